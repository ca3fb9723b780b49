// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A slip-line field for ploughing by a rounded edge. Equation numbers are those of Waldorf, DeVor
// and Kapoor (1998), J. Manuf. Sci. Eng. 120(4), 693-699.

#include "mechanics/limits.h"
#include "mechanics/resolved.h"
#include "mechanics/slipline_field.h"

enum {
  RAKE,
  RADIUS,
  WIDTH,
  THICKNESS,
  EDGE,
  STRESS,
  SHEAR,
  FACTOR,
  PROW,
  CHIP_WIDTH,
  CENTRE_WIDTH
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED},
    [RADIUS] = {&mc_edge_radius, MC_REQUIRED},
    [WIDTH] = {&mc_width, MC_REQUIRED},
    [THICKNESS] = {&mc_thickness, MC_REQUIRED},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
    [STRESS] = {&mc_shear_stress, MC_REQUIRED,
                .defined_as = "the flow stress of a slip-line field, which has its own pressure "
                              "and ploughing force"},
    [SHEAR] = {&mc_shear_angle, MC_REQUIRED},
    [FACTOR] = {&mc_friction_factor, MC_OPTIONAL, 0.99, .recorded = MC_RESTORED},
    [PROW] = {&mc_prow_angle, MC_OPTIONAL, 0, .recorded = MC_RESTORED},
    [CHIP_WIDTH] = {&mc_chip_width, MC_OPTIONAL, .with = MC_BIT(CENTRE_WIDTH)},
    [CENTRE_WIDTH] = {&mc_centre_width, MC_OPTIONAL, .with = MC_BIT(CHIP_WIDTH)},
};

enum {
  F_CUT,
  F_THRUST,
  CUT_SHEAR,
  THRUST_SHEAR,
  CUT_PLOUGH,
  THRUST_PLOUGH,
  FAN_RADIUS,
  PLOUGH_LENGTH,
  SHEAR_ANGLE,
  PROW_FAN,
  EDGE_FAN,
  SLIP_ANGLE,
  PLOUGH_ANGLE,
  SHEAR_LENGTH,
  CHIP_THICKNESS,
  AB_PRESSURE,
  CA_PRESSURE,
  CA_NORMAL,
  CA_FRICTION,
  CUT_SHARE,
  THRUST_SHARE
};

static const mc_output outputs[] = {
    [F_CUT] = {&mc_f_cut},
    [F_THRUST] = {&mc_f_thrust},
    [CUT_SHEAR] = {&mc_f_cut_shear},
    [THRUST_SHEAR] = {&mc_f_thrust_shear},
    [CUT_PLOUGH] = {&mc_f_cut_plough},
    [THRUST_PLOUGH] = {&mc_f_thrust_plough},
    [FAN_RADIUS] = {MC_RESULT("fan_radius", MC_LENGTH, "radius of the field's two fans")},
    [PLOUGH_LENGTH] = {MC_RESULT("plough_length", MC_LENGTH, "length of the build-up's underside")},
    [SHEAR_ANGLE] = {&mc_shear_angle},
    [PROW_FAN] = {MC_RESULT("prow_fan_angle", MC_ANGLE, "angle of the fan at the prow")},
    [EDGE_FAN] = {MC_RESULT("edge_fan_angle", MC_ANGLE, "angle of the fan at the build-up")},
    [SLIP_ANGLE] = {MC_RESULT("slip_angle", MC_ANGLE,
                              "angle of the slip lines to the build-up's underside")},
    [PLOUGH_ANGLE] = {MC_RESULT("plough_angle", MC_ANGLE,
                                "angle of the build-up's underside to the cutting speed")},
    [SHEAR_LENGTH] = {&mc_shear_length, .on_request = true},
    [CHIP_THICKNESS] = {&mc_chip_thickness, .on_request = true},
    [AB_PRESSURE] = {&mc_normal_stress, .on_request = true},
    [CA_PRESSURE] = {MC_RESULT("plough_pressure", MC_STRESS,
                               "hydrostatic pressure under the build-up"),
                     .on_request = true},
    [CA_NORMAL] = {MC_RESULT("plough_normal_stress", MC_STRESS,
                             "normal stress on the build-up's underside"),
                   .on_request = true},
    [CA_FRICTION] = {MC_RESULT("plough_friction_stress", MC_STRESS,
                               "friction stress on the build-up's underside"),
                     .on_request = true},
    [CUT_SHARE] = {MC_RESULT("plough_share_cut", MC_NUMBER,
                             "ploughing's share of the cutting force"),
                   .may_be_nan = true, .on_request = true},
    [THRUST_SHARE] = {MC_RESULT("plough_share_thrust", MC_NUMBER,
                                "ploughing's share of the thrust force"),
                      .may_be_nan = true, .on_request = true},
};

enum { NODE_A, NODE_B, NODE_C, NODE_D, NODE_E, NODE_F, NODE_G, NODE_H, NODE_CENTRE, NODE_TANGENT };

static const mc_output nodes[] = {
    [NODE_A] = {MC_RESULT("A", MC_LENGTH, "tip of the build-up")},
    [NODE_B] = {MC_RESULT("B", MC_LENGTH, "top of the shear plane")},
    [NODE_C] = {MC_RESULT("C", MC_LENGTH, "lowest point of the edge")},
    [NODE_D] = {MC_RESULT("D", MC_LENGTH, "end of the fan at A toward C")},
    [NODE_E] = {MC_RESULT("E", MC_LENGTH, "end of the fan at A toward B")},
    [NODE_F] = {MC_RESULT("F", MC_LENGTH, "end of the fan at B toward A")},
    [NODE_G] = {MC_RESULT("G", MC_LENGTH, "end of the fan at B toward the prow")},
    [NODE_H] = {MC_RESULT("H", MC_LENGTH, "foot of the prow")},
    [NODE_CENTRE] = {MC_RESULT("centre", MC_LENGTH, "centre of the rounded edge")},
    [NODE_TANGENT] = {MC_RESULT("tangent", MC_LENGTH,
                                "where the rake face meets the rounded edge")},
};

static const mc_field_inputs PLACES = {RAKE, SHEAR, PROW, FACTOR, RADIUS};

MC_INLINE void solve_field(mc_block *restrict b, mc_field_angles *restrict a) {
  mc_find_field_angles(b, PLACES, a);
  const double *spread = b->in[mc_has(b->given, CHIP_WIDTH) ? CHIP_WIDTH : WIDTH];
  const double *centre = b->in[mc_has(b->given, CHIP_WIDTH) ? CENTRE_WIDTH : WIDTH];
  for (size_t k = 0; k < b->n; k++) {
    const mc_slipline_field f = mc_field_at(b, PLACES, a, k);
    const double ab = b->in[THICKNESS][k] / a->shear.sin[k]; // Eqs. 7 and 14
    const double stress = b->in[STRESS][k], sheared = ab * (spread[k] + centre[k]) / 2;

    b->out[CUT_SHEAR][k] = stress * sheared * f.on_ab.cut;
    b->out[THRUST_SHEAR][k] = stress * sheared * f.on_ab.thrust;
    b->out[CUT_PLOUGH][k] = stress * f.ca * spread[k] * f.on_ca.cut;
    b->out[THRUST_PLOUGH][k] = stress * f.ca * b->in[WIDTH][k] * f.on_ca.thrust;
    b->out[F_CUT][k] = b->out[CUT_SHEAR][k] + b->out[CUT_PLOUGH][k];
    b->out[F_THRUST][k] = b->out[THRUST_SHEAR][k] + b->out[THRUST_PLOUGH][k];
    b->out[FAN_RADIUS][k] = f.ca * a->slip.sin[k];
    b->out[PLOUGH_LENGTH][k] = f.ca;
    b->out[SHEAR_ANGLE][k] = b->in[SHEAR][k];
    b->out[PROW_FAN][k] = f.prow_fan;
    b->out[EDGE_FAN][k] = f.edge_fan;
    b->status[k] = mc_require(f.status, centre[k] <= spread[k], MC_CENTRE_TOO_WIDE);
  }
}

// The outputs that come on request.
static void report_details(mc_block *b, const mc_field_angles *a) {
  for (size_t k = 0; k < b->n; k++) {
    const mc_slipline_field f = mc_field_at(b, PLACES, a, k);
    const double stress = b->in[STRESS][k];
    b->out[SHEAR_LENGTH][k] = b->in[THICKNESS][k] / a->shear.sin[k];
    b->out[CHIP_THICKNESS][k] =
        b->in[THICKNESS][k] / mc_chip_ratio_of(mc_at(&a->rake, k), mc_at(&a->shear, k));
    b->out[AB_PRESSURE][k] = stress * f.ab_pressure;
    b->out[CA_PRESSURE][k] = stress * f.ca_pressure;
    b->out[CA_NORMAL][k] = stress * f.ca_normal;
    b->out[CA_FRICTION][k] = stress * b->in[FACTOR][k]; // Eq. 1
    b->out[CUT_SHARE][k] = b->out[CUT_PLOUGH][k] / b->out[F_CUT][k];
    b->out[THRUST_SHARE][k] = b->out[THRUST_PLOUGH][k] / b->out[F_THRUST][k];
  }
}

MC_KERNEL static void slipline_kernel(mc_block *b) {
  mc_field_angles angles;
  solve_field(b, &angles);
  mc_output_angle(b, SLIP_ANGLE, angles.slip.sin, angles.slip.cos);
  mc_output_angle(b, PLOUGH_ANGLE, angles.plough.sin, angles.plough.cos);
  if (b->wants_details)
    report_details(b, &angles);
}

typedef struct {
  double x, y;
} node;

// From a node, back against the work's motion and up at an angle.
static node upstream(node from, double length, mc_angle rise) {
  return (node){from.x - length * rise.cos, from.y + length * rise.sin};
}

// The work moves along +x, and the origin is at C. Row 0 holds x and row 1 holds y.
static void slipline_nodes(mc_block *b) {
  mc_field_angles a;
  solve_field(b, &a);
  const mc_angle rake = mc_at(&a.rake, 0), shear = mc_at(&a.shear, 0), prow = mc_at(&a.prow, 0);
  const mc_angle plough = mc_at(&a.plough, 0), right_angle = {1, 0},
                 half_right = {MC_SQRT2 / 2, MC_SQRT2 / 2};
  const double fan = b->out[FAN_RADIUS][0];
  const mc_angle below_shear = mc_minus(shear, right_angle), down_prow = {-prow.sin, prow.cos};

  node at[MC_COUNT(nodes)] = {[NODE_CENTRE] = {0, b->in[RADIUS][0]}};
  at[NODE_TANGENT] = upstream(at[NODE_CENTRE], b->in[RADIUS][0], rake);
  at[NODE_A] = upstream(at[NODE_C], b->out[PLOUGH_LENGTH][0], plough);
  at[NODE_B] = upstream(at[NODE_A], b->in[THICKNESS][0] / shear.sin, shear);
  at[NODE_D] =
      upstream(at[NODE_A], fan, mc_minus(mc_minus(plough, mc_at(&a.slip, 0)), right_angle));
  at[NODE_E] = upstream(at[NODE_A], fan, below_shear);
  at[NODE_F] = upstream(at[NODE_B], fan, below_shear);
  at[NODE_G] = upstream(at[NODE_B], fan, mc_minus(down_prow, half_right));
  at[NODE_H] = upstream(at[NODE_B], MC_SQRT2 * fan, down_prow);
  for (size_t k = 0; k < MC_COUNT(nodes); k++) {
    b->out[k][0] = at[k].x;
    b->out[k][1] = at[k].y;
  }
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_NOSE,
    MC_NO_VIBRATION,
    MC_NO_INCLINATION("armarego_oblique"),
    MC_NO_EDGE_FORCES(
        "this model works out the edge forces itself, from the \"edge_radius\"; leave them out"),
    {NULL}};

const mc_model mc_slipline_model = {
    .name = "slipline_plough",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .result = {slipline_kernel, outputs, MC_COUNT(outputs), .cost = 10},
    .trace = {slipline_nodes, nodes, MC_COUNT(nodes), .cost = 2},
    .trace_rows = 2,
};
