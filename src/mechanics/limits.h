// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Rows that several models share in their tables of what they cannot honour (mc_unhonoured).

#ifndef MC_LIMITS_H
#define MC_LIMITS_H

// clang-format off
#define MC_CALL_MILLING "for a milling cutter, call milling_forces, or milling_fit for its tests"
#define MC_NO_TEETH {"teeth", .neutral = (double)NAN, .advice = MC_CALL_MILLING},                  \
    {"radial_depth", .neutral = (double)NAN, .advice = MC_CALL_MILLING},                           \
    {"runout", .advice = MC_CALL_MILLING}, {"taper", .advice = MC_CALL_MILLING}

#define MC_TAKEN_AS_SLOT                                                                           \
    "the cut is taken as a full slot; give the width of a milling cut as \"radial_depth\""

#define MC_NO_NOSE {"nose_radius",                                                                 \
    .advice = "this model has one straight edge; for an insert with a nose, call turning_forces"}

#define MC_NO_INCLINATION(call) {"inclination",                                                    \
    .advice = "this model is of an orthogonal cut; for an oblique one, call " call}

#define MC_NO_VIBRATION {"amplitude",                                                              \
    .advice = "this model's tool does not vibrate; for one that does, call uat_dynamics"}

#define MC_ADD_EDGE_FORCES "this model has no edge forces; add Ke times the width to its forces, " \
    "or call armarego_oblique or turning_forces, which do that"
#define MC_NO_EDGE_FORCES(text)                                                                    \
    {"Ke_cut", .advice = (text)}, {"Ke_thrust", .advice = (text)}, {"Ke_lateral", .advice = (text)}

#define MC_NO_MEASURED_CHIP(text) {"shear_angle", .neutral = (double)NAN, .advice = (text)},       \
    {"chip_ratio", .neutral = (double)NAN, .advice = (text)},                                      \
    {"chip_length_ratio", .neutral = (double)NAN, .advice = (text)},                               \
    {"chip_thickness", .neutral = (double)NAN, .advice = (text)},                                  \
    {"chip_flow", .neutral = (double)NAN, .advice = (text)}

// Other words for two methods, after the orthogonal rules that they reduce to.
#define MC_MERCHANT "merchant, ernst_merchant"
#define MC_LEE_SHAFFER "lee_shaffer, lee_and_shaffer"
#define MC_MIN_ENERGY_WORDS "min_energy, " MC_MERCHANT

// A tool under the law "oblique" has no choice of method.
#define MC_OWN_METHOD "each element of this tool follows Stabler's rule if there is a shear "      \
    "angle, and minimum energy if there is none; for another method, pass on the coefficients "    \
    "that armarego_oblique gives"
#define MC_NO_METHOD                                                                               \
    {"method", .neutral_word = "stabler", .with = &mc_shear_angle, .advice = MC_OWN_METHOD},       \
    {"method", .neutral_word = MC_MIN_ENERGY_WORDS, .with = &mc_shear_stress,                      \
     .without = &mc_shear_angle, .advice = MC_OWN_METHOD},                                         \
    {"chip_flow", .neutral = (double)NAN, .with = &mc_shear_stress, .advice = MC_OWN_METHOD}
// clang-format on

#endif
