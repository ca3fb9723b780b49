// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fit/fits.h"

#define CUT &mc_k_cut, &mc_ke_cut
#define THRUST &mc_k_thrust, &mc_ke_thrust
#define LATERAL &mc_k_lateral, &mc_ke_lateral

static const char PASSIVE_ALONE[] = "give F_feed too: F_passive alone shows the thrust only at "
                                    "several feeds, and not on a straight edge at 90 degrees";
static const char NEEDS_F_Z[] = "a cutter with a corner or a taper needs F_z too, at several "
                                "feeds; or hold K_lateral and Ke_lateral, by giving them as pairs";
static const char VARY_FEED[] = "vary the feed, over three tests or more";
static const char VARY_THICKNESS[] = "vary the thickness (the feed), over three tests or more";

const mc_fit mc_fits[] = {
    {
        // The paper's section 8.1 fits F_normal and F_edge. They are F_cut and F_lateral in rotated
        // axes, so the sum of squares, and with it the fit, is the same.
        .name = "tlb_fit",
        .model = "tlb_forces",
        .tests = "oblique",
        .form = MC_SCALED,
        .pooled_variance = true,
        .groups = {{{&mc_f_cut, &mc_f_lateral}, {&mc_shear_stress, &mc_stress_factor}},
                   {{&mc_f_cut}, {&mc_shear_stress, &mc_stress_factor}}},
        .r2_axes = &mc_inclination,
        .advice = "add tests at other inclinations, with F_lateral, or at other shear angles",
    },
    {
        .name = "slipline_fit",
        .model = "slipline_plough",
        .groups = {{{&mc_f_cut, &mc_f_thrust}, {&mc_shear_stress}},
                   {{&mc_f_cut}, {&mc_shear_stress}},
                   {{&mc_f_thrust}, {&mc_shear_stress}}},
        .advice = "add tests, for example at other thicknesses",
    },
    {
        .name = "edge_force_fit",
        .model = "turning_forces",
        .only_with = {&mc_nose_radius},
        .tests = "turning",
        .groups = {{{&mc_f_cut}, {CUT}},
                   {{&mc_f_feed, &mc_f_passive}, {THRUST, LATERAL}},
                   {{&mc_f_thrust, &mc_f_lateral}, {THRUST, LATERAL}},
                   {{&mc_f_feed}, {THRUST}},
                   {{&mc_f_passive}, {THRUST}, PASSIVE_ALONE},
                   {{&mc_f_thrust}, {THRUST}}},
        .ignored = {&mc_speed, &mc_diameter},
        .advice = VARY_FEED,
    },
    {
        .name = "edge_force_fit",
        .model = "linear_forces",
        .groups = {{{&mc_f_cut}, {CUT}},
                   {{&mc_f_thrust}, {THRUST}},
                   {{&mc_f_feed, &mc_f_passive}, {THRUST, LATERAL}},
                   {{&mc_f_feed, &mc_f_lateral}, {THRUST, LATERAL}},
                   {{&mc_f_passive, &mc_f_lateral}, {THRUST, LATERAL}},
                   {{&mc_f_lateral}, {LATERAL}},
                   {{&mc_f_feed}, {THRUST}},
                   {{&mc_f_passive}, {THRUST}, PASSIVE_ALONE}},
        .ignored = {&mc_speed},
        .advice = VARY_THICKNESS,
    },
    {
        .name = "kienzle_fit",
        .model = "kienzle_forces",
        .form = MC_POWER_LAW,
        .groups = {{{&mc_f_cut}, {&mc_k11_cut, &mc_m_cut}},
                   {{&mc_f_thrust}, {&mc_k11_thrust, &mc_m_thrust}},
                   {{&mc_f_lateral}, {&mc_k11_lateral, &mc_m_lateral}},
                   {{&mc_f_feed}, {&mc_k11_feed, &mc_m_feed}},
                   {{&mc_f_passive}, {&mc_k11_passive, &mc_m_passive}}},
        .ignored = {&mc_speed},
        .advice = VARY_THICKNESS,
    },
    {
        // Where the edge is not parallel to the axis, the thrust and the lateral force each show in
        // all three measured forces.
        .name = "milling_fit",
        .model = "milling_forces",
        .only_with = {&mc_nose_radius, &mc_taper},
        .tests = "milling",
        .positive = &mc_k_thrust,
        .groups = {{{&mc_f_x, &mc_f_y, &mc_f_z}, {CUT, THRUST, LATERAL}},
                   {{&mc_f_x, &mc_f_y}, {CUT, THRUST}, NEEDS_F_Z, &mc_k_lateral}},
        .refused = {&mc_samples},
        .ignored = {&mc_speed, &mc_helix},
        .optional = {&mc_diameter},
        .advice = VARY_FEED,
    },
    {
        .name = "milling_fit",
        .model = "milling_forces",
        .tests = "milling",
        .positive = &mc_k_thrust,
        .groups = {{{&mc_f_x, &mc_f_y}, {CUT, THRUST}}, {{&mc_f_z}, {LATERAL}}},
        .refused = {&mc_samples},
        .ignored = {&mc_speed, &mc_helix},
        .optional = {&mc_diameter},
        .advice = VARY_FEED,
    },
    {NULL},
};
