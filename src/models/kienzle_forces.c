// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Kienzle's power law, F = k11 width thickness^(1 - m) with the thickness in mm, for each force.

#include "laws/force_law.h"
#include "mechanics/limits.h"

// Each force has a k11, an m and an output, at its own offset from K11, M and zero.
enum { CUT, THRUST, LATERAL, FEED, PASSIVE, FORCE_COUNT };
enum { WIDTH, THICKNESS, EDGE, SPEED, K11, M = K11 + FORCE_COUNT };
enum { POWER = FORCE_COUNT };

static const mc_input inputs[] = {
    [WIDTH] = {&mc_width, MC_REQUIRED},
    [THICKNESS] = {&mc_thickness, MC_REQUIRED},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90, .recorded = MC_COMPARED},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
    MC_KIENZLE_INPUTS(K11 + CUT, mc_k11_cut, M + CUT, mc_m_cut, MC_CUTTING_FORCE),
    MC_KIENZLE_INPUTS(K11 + THRUST, mc_k11_thrust, M + THRUST, mc_m_thrust, MC_SIDE_FORCES),
    MC_KIENZLE_INPUTS(K11 + LATERAL, mc_k11_lateral, M + LATERAL, mc_m_lateral, MC_SIDE_FORCES),
    MC_KIENZLE_INPUTS(K11 + FEED, mc_k11_feed, M + FEED, mc_m_feed, MC_SIDE_FORCES),
    MC_KIENZLE_INPUTS(K11 + PASSIVE, mc_k11_passive, M + PASSIVE, mc_m_passive, MC_SIDE_FORCES),
};

static const mc_output outputs[] = {
    [CUT] = {&mc_f_cut, MC_BIT(K11 + CUT)},
    [THRUST] = {&mc_f_thrust, MC_BIT(K11 + THRUST)},
    [LATERAL] = {&mc_f_lateral, MC_BIT(K11 + LATERAL)},
    [FEED] = {&mc_f_feed, MC_BIT(K11 + FEED)},
    [PASSIVE] = {&mc_f_passive, MC_BIT(K11 + PASSIVE)},
    [POWER] = {&mc_power, MC_BIT(K11 + CUT) | MC_BIT(SPEED)},
};

MC_KERNEL static void kienzle_kernel(mc_block *b) {
  double exponent[MC_BLOCK];
  for (size_t force = 0; force < FORCE_COUNT; force++) {
    if (!mc_has(b->given, K11 + force))
      continue;
    for (size_t k = 0; k < b->n; k++)
      exponent[k] = 1 - b->in[M + force][k];
    mc_pow(b->n, b->in[THICKNESS], exponent, b->out[force]);
    for (size_t k = 0; k < b->n; k++)
      b->out[force][k] *= b->in[K11 + force][k] * b->in[WIDTH][k];
  }
  for (size_t k = 0; mc_has(b->wanted, POWER) && k < b->n; k++)
    b->out[POWER][k] = mc_watts(b->out[CUT][k], b->in[SPEED][k]);
}

static const mc_unhonoured unhonoured[] = {MC_NO_TEETH, MC_NO_VIBRATION, {NULL}};

const mc_model mc_kienzle_model = {
    .name = "kienzle_forces",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .result = {kienzle_kernel, outputs, MC_COUNT(outputs), .cost = 6},
};
