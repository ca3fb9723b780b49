// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Splits measured forces into shearing and ploughing, and finds the shear stress without the
// ploughing. Equation numbers are those of Waldorf, DeVor and Kapoor (1998).
//
// The paper takes a stress from Eq. 18, subtracts the ploughing that goes with it, and applies
// Eq. 18 again. Ploughing is proportional to the stress, so the limit of repeating that has a
// closed form.

#include "mechanics/limits.h"
#include "mechanics/slipline_field.h"

enum {
  RAKE,
  RADIUS,
  WIDTH,
  THICKNESS,
  EDGE,
  SHEAR,
  CUT,
  THRUST,
  FACTOR,
  PROW,
  CHIP_WIDTH,
  CENTRE_WIDTH
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED, .recorded = MC_COMPARED},
    [RADIUS] = {&mc_edge_radius, MC_REQUIRED},
    [WIDTH] = {&mc_width, MC_REQUIRED},
    [THICKNESS] = {&mc_thickness, MC_REQUIRED},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
    [SHEAR] = {&mc_shear_angle, MC_REQUIRED},
    [CUT] = {&mc_f_cut, MC_REQUIRED},
    [THRUST] = {&mc_f_thrust, MC_REQUIRED},
    [FACTOR] = {&mc_friction_factor, MC_OPTIONAL, 0.99, .recorded = MC_RESTORED},
    [PROW] = {&mc_prow_angle, MC_OPTIONAL, 0, .recorded = MC_RESTORED},
    [CHIP_WIDTH] = {&mc_chip_width, MC_OPTIONAL},
    [CENTRE_WIDTH] = {&mc_centre_width, MC_OPTIONAL, .with = MC_BIT(CHIP_WIDTH)},
};

enum {
  STRESS,
  UNCORRECTED,
  CUT_SHEAR,
  THRUST_SHEAR,
  CUT_PLOUGH,
  THRUST_PLOUGH,
  SHEAR_ANGLE,
  MEAN_WIDTH
};

static const mc_output outputs[] = {
    [STRESS] = {&mc_shear_stress},
    [UNCORRECTED] = {MC_RESULT("uncorrected_shear_stress", MC_STRESS,
                               "shear stress with the ploughing left in the forces")},
    [CUT_SHEAR] = {&mc_f_cut_shear},
    [THRUST_SHEAR] = {&mc_f_thrust_shear},
    [CUT_PLOUGH] = {&mc_f_cut_plough},
    [THRUST_PLOUGH] = {&mc_f_thrust_plough},
    [SHEAR_ANGLE] = {&mc_shear_angle},
    [MEAN_WIDTH] = {MC_RESULT("mean_width", MC_LENGTH, "width over which the shear stress acts")},
};

static const char NO_STRESS[] =
    "the forces leave no shear force on the shear plane; check their signs and their order. In a "
    "cut this thin, slipline_fit may do better";
static const char ALL_PLOUGHING[] =
    "the ploughing alone would exceed the measured cutting force; check the \"edge_radius\"";
static const mc_doubt ILL_CONDITIONED = {
    "poor-fit", "ploughing changes the shear force by more than half, so a small error in a force "
                "moves the shear stress far; use a thicker cut, or slipline_fit on several"};

static const mc_field_inputs PLACES = {RAKE, SHEAR, PROW, FACTOR, RADIUS};

MC_KERNEL static void slipline_analysis_kernel(mc_block *b) {
  mc_field_angles a;
  mc_find_field_angles(b, PLACES, &a);
  const bool has_centre = mc_has(b->given, CENTRE_WIDTH);
  const double *spread = b->in[mc_has(b->given, CHIP_WIDTH) ? CHIP_WIDTH : WIDTH];
  const double *centre = b->in[has_centre ? CENTRE_WIDTH : WIDTH];
  // A chip may be narrower than the work, so only a given centre width is compared with it.
  const double *widest_centre = has_centre ? spread : centre;
  for (size_t k = 0; k < b->n; k++) {
    const mc_slipline_field f = mc_field_at(b, PLACES, &a, k);
    const mc_angle shear = mc_at(&a.shear, k);
    const mc_vector measured = {b->in[CUT][k], 0, b->in[THRUST][k]};
    const mc_vector unit_plough = {f.ca * spread[k] * f.on_ca.cut, 0,
                                   f.ca * b->in[WIDTH][k] * f.on_ca.thrust};
    const double width = (spread[k] + centre[k]) / 2,
                 area = width * b->in[THICKNESS][k] / shear.sin;
    const double stress =
        mc_down_plane(measured, shear) / (area + mc_down_plane(unit_plough, shear));

    b->out[STRESS][k] = stress;
    b->out[UNCORRECTED][k] = mc_down_plane(measured, shear) / area; // Eq. 18
    b->out[CUT_PLOUGH][k] = stress * unit_plough.x;
    b->out[THRUST_PLOUGH][k] = stress * unit_plough.z;
    b->out[CUT_SHEAR][k] = measured.x - b->out[CUT_PLOUGH][k];
    b->out[THRUST_SHEAR][k] = measured.z - b->out[THRUST_PLOUGH][k];
    b->out[SHEAR_ANGLE][k] = b->in[SHEAR][k];
    b->out[MEAN_WIDTH][k] = width;
    mc_status status = mc_require(f.status, centre[k] <= widest_centre[k], MC_CENTRE_TOO_WIDE);
    status = mc_require(status, stress > 0, NO_STRESS);
    b->status[k] = mc_require(status, b->out[CUT_SHEAR][k] > 0, ALL_PLOUGHING);
  }
  for (size_t k = 0; k < b->count; k++)
    if (fabs(b->out[UNCORRECTED][k] - b->out[STRESS][k]) > 0.5 * b->out[STRESS][k])
      mc_cast_doubt(b, k, &ILL_CONDITIONED);
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_NOSE,
    MC_NO_VIBRATION,
    MC_NO_INCLINATION("oblique_analysis"),
    MC_NO_EDGE_FORCES(
        "this analysis works out the edge forces itself, from the \"edge_radius\"; leave them out"),
    {NULL}};

const mc_model mc_slipline_analysis_model = {
    .name = "slipline_analysis",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .result = {slipline_analysis_kernel, outputs, MC_COUNT(outputs), .cost = 15},
    .gives_constants = true,
    .constants_for = "slipline_plough",
};
