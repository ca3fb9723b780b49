// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The law "kienzle": K = k11 / thickness^m at each element's own thickness. There is no edge force,
// since the exponent stands for it.
//
// k11_thrust and k11_lateral act in the element's own axes. k11_feed and k11_passive were measured
// along a lathe's axes, with the effect of the nose in them, so on a lathe they act along those
// axes whichever way an element faces. A mill has no such axes, and takes their resultant for its
// thrust.

#include "laws/force_law.h"

enum { CUT, THRUST, LATERAL, FEED, PASSIVE, FORCE_COUNT };
enum { K11, M = K11 + FORCE_COUNT };

static const mc_input inputs[] = {
    MC_KIENZLE_INPUTS(K11 + CUT, mc_k11_cut, M + CUT, mc_m_cut, MC_CUTTING_FORCE),
    MC_KIENZLE_INPUTS(K11 + THRUST, mc_k11_thrust, M + THRUST, mc_m_thrust, MC_SIDE_FORCES),
    MC_KIENZLE_INPUTS(K11 + LATERAL, mc_k11_lateral, M + LATERAL, mc_m_lateral, 0),
    MC_KIENZLE_INPUTS(K11 + FEED, mc_k11_feed, M + FEED, mc_m_feed, MC_SIDE_FORCES),
    MC_KIENZLE_INPUTS(K11 + PASSIVE, mc_k11_passive, M + PASSIVE, mc_m_passive, 0),
};

static mc_status solve_cut(mc_law_case *one) {
  (void)one;
  return MC_SOLVED;
}

// Zero for a force that has no constants, and for an element that cuts nothing.
static void specific_force(const mc_law_case *one, const mc_elements *elements, size_t force,
                           double *k) {
  const size_t lanes = mc_padded(elements->count);
  if (!mc_has(one->inputs->given, K11 + force)) {
    mc_fill(lanes, 0, k);
    return;
  }
  double exponent[MC_BLOCK];
  mc_fill(lanes, -mc_law_input(one, M + force), exponent);
  mc_pow(lanes, elements->thickness, exponent, k);
  for (size_t e = 0; e < lanes; e++)
    k[e] = elements->thickness[e] > 0 ? k[e] * mc_law_input(one, K11 + force) : 0;
}

static mc_status load(mc_law_case *one, const mc_elements *elements, mc_element_loads *loads) {
  const bool in_edge_axes = mc_has(one->inputs->given, K11 + THRUST);
  double cut[MC_BLOCK], first[MC_BLOCK], second[MC_BLOCK];
  specific_force(one, elements, CUT, cut);
  specific_force(one, elements, in_edge_axes ? THRUST : FEED, first);
  specific_force(one, elements, in_edge_axes ? LATERAL : PASSIVE, second);
  for (size_t e = 0; e < elements->count; e++) {
    mc_edge_force k = {cut[e], first[e], second[e]};
    if (!in_edge_axes && !one->whole.on_lathe) {
      k = (mc_edge_force){cut[e], sqrt(first[e] * first[e] + second[e] * second[e]), 0};
    } else if (!in_edge_axes && !mc_has(one->inputs->given, K11 + PASSIVE)) {
      k.thrust /= one->whole.edge.sin; // The feed force alone is taken as a part of the thrust
    } else if (!in_edge_axes) {
      k = mc_from_lathe_axes((mc_lathe_force){cut[e], first[e], second[e]},
                             mc_at(&elements->edge, e));
    }
    loads->k[e] = k;
    loads->chip[e] = (mc_edge_force){.thrust = 1};
  }
  return MC_SOLVED;
}

const mc_force_law mc_kienzle_law = {
    .name = "kienzle",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .element_cost = 12,
    .solve_cut = solve_cut,
    .load = load,
};
