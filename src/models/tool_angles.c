// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The slope of a flat rake face, in the three ways that standards give it. Its tangents in any two
// planes at right angles are the components of one vector, so a change of planes is a rotation
// (ISO 3002-1).

#include "core/model.h"

// clang-format off
const mc_quantity mc_back_rake = {"back_rake", MC_ANGLE, MC_OF_TOOL,
    "slope of the rake face across the feed", {MC_OPEN, -90, 90},
    .headings = "back rake angle", .in_books = "gamma_p, gamma_y, alpha_b"};
const mc_quantity mc_side_rake = {"side_rake", MC_ANGLE, MC_OF_TOOL,
    "slope of the rake face along the feed", {MC_OPEN, -90, 90},
    .headings = "side rake angle", .in_books = "gamma_f, gamma_x, alpha_s"};
const mc_quantity mc_orthogonal_rake = {"orthogonal_rake", MC_ANGLE, MC_OF_TOOL,
    "rake in the plane that holds the cutting speed and crosses the edge", {MC_OPEN, -90, 90},
    .headings = "orthogonal rake angle", .in_books = "gamma_o, alpha_o"};
const mc_quantity mc_side_cutting_edge_angle = {"side_cutting_edge_angle", MC_ANGLE, MC_OF_TOOL,
    "90 degrees less the edge angle", {MC_OPEN, -90, 90}, .in_books = "scea, Cs, psi_r"};
// clang-format on

// The outputs are the inputs, in the same order.
enum { RAKE, INCLINATION, EDGE, ORTHOGONAL, BACK, SIDE, LEAD };

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_OPTIONAL,
              .hint = "Or give \"orthogonal_rake\", or both \"back_rake\" and \"side_rake\""},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [ORTHOGONAL] = {&mc_orthogonal_rake, MC_OPTIONAL},
    [BACK] = {&mc_back_rake, MC_OPTIONAL},
    [SIDE] = {&mc_side_rake, MC_OPTIONAL},
    [LEAD] = {&mc_side_cutting_edge_angle, MC_OPTIONAL, 0},
};

static const mc_output outputs[] = {
    [RAKE] = {&mc_rake},
    [INCLINATION] = {&mc_inclination},
    [EDGE] = {&mc_edge_angle},
    [ORTHOGONAL] = {&mc_orthogonal_rake},
    [BACK] = {&mc_back_rake},
    [SIDE] = {&mc_side_rake},
    [LEAD] = {&mc_side_cutting_edge_angle},
};

enum { NORMAL_SYSTEM, ORTHOGONAL_SYSTEM, ASA_SYSTEM };

static const char TWO_EDGES[] = "\"edge_angle\" and \"side_cutting_edge_angle\" must add up to 90 "
                                "degrees; give only one of them";

static const mc_doubt TWO_RAKES = {"ignored-input",
                                   "the angles of two systems are given, and they describe "
                                   "different tools; give those of one system only"};

typedef struct {
  double first, second;
} slopes;

// From the side and back rakes to the orthogonal rake and the inclination. With the edge's cosine
// negated, it gives the inverse.
static slopes turned(slopes s, double edge_sin, double edge_cos) {
  return (slopes){s.first * edge_sin + s.second * edge_cos,
                  s.second * edge_sin - s.first * edge_cos};
}

static double tangent(const mc_block *b, size_t input, size_t k) {
  return tan(b->in[input][k] * MC_DEGREE);
}

static slopes slopes_at_edge(const mc_block *b, size_t k, mc_angle edge) {
  if (b->choice[0] == ASA_SYSTEM)
    return turned((slopes){tangent(b, SIDE, k), tangent(b, BACK, k)}, edge.sin, edge.cos);
  const double along = tangent(b, INCLINATION, k);
  return (slopes){b->choice[0] == ORTHOGONAL_SYSTEM ? tangent(b, ORTHOGONAL, k)
                                                    : tangent(b, RAKE, k) * hypot(1, along),
                  along};
}

static void tool_angles_kernel(mc_block *b) {
  for (size_t k = 0; k < b->n; k++) {
    b->out[EDGE][k] = mc_has(b->given, EDGE) ? b->in[EDGE][k] : 90 - b->in[LEAD][k];
    b->out[LEAD][k] = 90 - b->out[EDGE][k];
    b->status[k] = mc_require(
        MC_SOLVED, !mc_has(b->given, LEAD) || fabs(b->out[LEAD][k] - b->in[LEAD][k]) < 1e-6,
        TWO_EDGES);
  }
  mc_angles edges;
  mc_sincos(b->n, b->out[EDGE], &edges);
  for (size_t k = 0; k < b->count; k++) {
    const slopes edge = slopes_at_edge(b, k, mc_at(&edges, k));
    const slopes lathe = turned(edge, edges.sin[k], -edges.cos[k]);
    b->out[RAKE][k] = atan(edge.first / hypot(1, edge.second)) / MC_DEGREE;
    b->out[ORTHOGONAL][k] = atan(edge.first) / MC_DEGREE;
    b->out[INCLINATION][k] = atan(edge.second) / MC_DEGREE;
    b->out[SIDE][k] = atan(lathe.first) / MC_DEGREE;
    b->out[BACK][k] = atan(lathe.second) / MC_DEGREE;
    // Every given angle comes back: as it is, or else with a doubt.
    for (mc_set rest = b->given; rest; rest &= rest - 1) {
      const size_t angle = mc_first(rest);
      const double difference = fabs(b->out[angle][k] - b->in[angle][k]);
      b->out[angle][k] = difference < 1e-9 ? b->in[angle][k] : b->out[angle][k];
      mc_cast_doubt(b, k, difference > 0.5 ? &TWO_RAKES : NULL);
    }
  }
}

// The needs are shared, so that the kernel sees the angles of every system and can compare them.
const mc_model mc_tool_angles_model = {
    .name = "tool_angles",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .options = {{"system",
                 {[NORMAL_SYSTEM] = {"normal", .needs_shared = MC_BIT(RAKE)},
                  [ORTHOGONAL_SYSTEM] = {"orthogonal", .needs_shared = MC_BIT(ORTHOGONAL)},
                  [ASA_SYSTEM] = {"asa", .needs_shared = MC_BIT(BACK) | MC_BIT(SIDE)}}}},
    .result = {tool_angles_kernel, outputs, MC_COUNT(outputs), .cost = 150},
};
