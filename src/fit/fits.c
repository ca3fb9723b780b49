// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fit/fits.h"

#define CUT "K_cut", "Ke_cut"
#define THRUST "K_thrust", "Ke_thrust"
#define LATERAL "K_lateral", "Ke_lateral"
#define KIENZLE(force)                                                                             \
  {                                                                                                \
    {"F_" force}, {                                                                                \
      "k11_" force, "m_" force                                                                     \
    }                                                                                              \
  }

const mc_fit mc_fits[] = {
    {
        // Section 8.1 fits F_normal and F_edge. They are these two turned, so the squares agree.
        .name = "tlb_fit",
        .model = "tlb_forces",
        .form = MC_SCALED,
        .groups = {{{"F_cut", "F_lateral"}, {"shear_stress", "stress_factor"}},
                   {{"F_cut"}, {"shear_stress", "stress_factor"}}},
        .turned_by = "inclination",
        .advice = "add tests at other inclinations, with F_lateral, or at other shear angles",
    },
    {
        .name = "slipline_fit",
        .model = "slipline_plough",
        .groups = {{{"F_cut", "F_thrust"}, {"shear_stress"}},
                   {{"F_cut"}, {"shear_stress"}},
                   {{"F_thrust"}, {"shear_stress"}}},
        .advice = "add tests, for example at other thicknesses",
    },
    {
        .name = "edge_force_fit",
        .model = "turning_forces",
        .only_with = "nose_radius",
        .groups = {{{"F_cut"}, {CUT}},
                   {{"F_feed", "F_passive"}, {THRUST, LATERAL}},
                   {{"F_thrust", "F_lateral"}, {THRUST, LATERAL}},
                   {{"F_feed"}, {THRUST}},
                   {{"F_passive"}, {THRUST}},
                   {{"F_thrust"}, {THRUST}}},
        .unused = "speed force_law rake inclination shear_stress friction_angle shear_angle",
        .advice = "vary the feed, over three tests or more",
    },
    {
        .name = "edge_force_fit",
        .model = "linear_forces",
        .groups = {{{"F_cut"}, {CUT}},
                   {{"F_thrust"}, {THRUST}},
                   {{"F_feed", "F_passive"}, {THRUST, LATERAL}},
                   {{"F_feed", "F_lateral"}, {THRUST, LATERAL}},
                   {{"F_passive", "F_lateral"}, {THRUST, LATERAL}},
                   {{"F_lateral"}, {LATERAL}},
                   {{"F_feed"}, {THRUST}},
                   {{"F_passive"}, {THRUST}}},
        .unused = "speed",
        .advice = "vary the thickness (the feed), over three tests or more",
    },
    {
        .name = "kienzle_fit",
        .model = "kienzle_forces",
        .form = MC_POWER_LAW,
        .groups = {KIENZLE("cut"), KIENZLE("thrust"), KIENZLE("lateral"), KIENZLE("feed"),
                   KIENZLE("passive")},
        .unused = "speed",
        .advice = "vary the thickness (the feed), over three tests or more",
    },
    {
        .name = "milling_fit",
        .model = "milling_forces",
        .groups = {{{"F_x", "F_y"}, {CUT, THRUST}}, {{"F_z"}, {LATERAL}}},
        .unused = "samples",
        .optional = "diameter",
        .advice = "vary the feed, over three tests or more",
    },
    {NULL},
};
