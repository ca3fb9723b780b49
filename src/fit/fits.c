// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fit/fits.h"

#include <string.h>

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
        .one_scatter = true,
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
                   {{"F_passive"},
                    {THRUST},
                    "give F_feed too: F_passive alone shows the thrust only at several feeds, and "
                    "not on a straight edge at 90 degrees"},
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
                   {{"F_passive"},
                    {THRUST},
                    "give F_feed too: F_passive alone shows the thrust only at several feeds, and "
                    "not on a straight edge at 90 degrees"}},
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
        .ignored = "speed helix",
        .optional = "diameter",
        .advice = "vary the feed, over three tests or more",
    },
    {NULL},
};

// These bounds are our own, and wide: they are to catch a wrong sign, axis or unit.
bool mc_is_plausible(const char *constant, mc_estimate estimate) {
  static const struct {
    const char *name;
    double low, high;
  } bounds[] = {
      {"shear_stress", 3, 1e4}, {"stress_factor", -0.25, 2.5}, {"K_cut", 10, 1e5},
      {"K_thrust", -500, 1e5},  {"k11_cut", 10, 1e5},          {"m_cut", -0.25, 1},
  };
  for (size_t k = 0; k < MC_COUNT(bounds); k++)
    if (strcmp(constant, bounds[k].name) == 0)
      return estimate.value >= bounds[k].low && estimate.value <= bounds[k].high &&
             (bounds[k].low < 0 || estimate.low > 0);
  return true;
}
