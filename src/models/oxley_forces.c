// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Oxley's theory for one straight edge in an orthogonal cut.

#include "mechanics/chip_heat.h"
#include "mechanics/limits.h"
#include "mechanics/oxley.h"

enum { RAKE = MC_OXLEY_INPUT_COUNT, SPEED, WIDTH, THICKNESS, EDGE };

static const mc_input inputs[] = {
    MC_OXLEY_INPUTS,
    [RAKE] = {&mc_rake, MC_REQUIRED, .recorded = MC_COMPARED},
    [SPEED] = {&mc_speed, MC_REQUIRED},
    [WIDTH] = {&mc_width, MC_REQUIRED},
    [THICKNESS] = {&mc_thickness, MC_REQUIRED, .recorded = MC_COMPARED},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
};

enum {
  F_CUT,
  F_THRUST,
  POWER,
  K_CUT,
  K_THRUST,
  KE_CUT,
  KE_THRUST,
  SHEAR_ANGLE,
  FRICTION_ANGLE,
  SHEAR_STRESS,
  INTERFACE_STRESS,
  CHIP_THICKNESS,
  CONTACT_LENGTH,
  LAYER_RATIO,
  STRAIN,
  STRAIN_RATE,
  RATE_CONSTANT,
  SHEAR_TEMPERATURE,
  CHIP_TEMPERATURE,
  INTERFACE_TEMPERATURE,
  PEAK_TEMPERATURE
};

static const mc_output outputs[] = {
    [F_CUT] = {&mc_f_cut},
    [F_THRUST] = {&mc_f_thrust},
    [POWER] = {&mc_power},
    [K_CUT] = {&mc_k_cut},
    [K_THRUST] = {&mc_k_thrust},
    [KE_CUT] = {&mc_ke_cut},
    [KE_THRUST] = {&mc_ke_thrust},
    [SHEAR_ANGLE] = {&mc_shear_angle},
    [FRICTION_ANGLE] = {&mc_friction_angle},
    [SHEAR_STRESS] = {&mc_shear_stress},
    [INTERFACE_STRESS] = {&mc_interface_stress},
    [CHIP_THICKNESS] = {&mc_chip_thickness},
    [CONTACT_LENGTH] = {&mc_contact_length},
    [LAYER_RATIO] = {MC_RESULT("layer_ratio", MC_NUMBER,
                               "thickness of the chip's sheared underside over the chip's")},
    [STRAIN] = {MC_RESULT("strain", MC_NUMBER, "equivalent strain on the shear plane")},
    [STRAIN_RATE] = {MC_RESULT("strain_rate", MC_STRAIN_RATE,
                               "equivalent strain rate on the shear plane")},
    [RATE_CONSTANT] = {MC_RESULT("strain_rate_constant", MC_NUMBER,
                                 "length of the shear zone over its thickness")},
    [SHEAR_TEMPERATURE] = {&mc_shear_temperature},
    [CHIP_TEMPERATURE] = {&mc_chip_temperature},
    [INTERFACE_TEMPERATURE] = {MC_RESULT("interface_temperature", MC_TEMPERATURE,
                                         "mean temperature on the rake face")},
    [PEAK_TEMPERATURE] = {MC_RESULT("peak_temperature", MC_TEMPERATURE,
                                    "highest temperature on the rake face")},
};

static const mc_doubt COLD_FACE = {
    "extrapolation",
    "the rake face comes out cooler than the chip's mean: the cut is too slow or thin for Oxley's "
    "formula for its heat. The forces stand, but do not trust the temperatures"};

static void report(mc_block *b, size_t k, const mc_oxley_solution *solution) {
  const double width = b->in[WIDTH][k];
  const mc_edge_force force =
      mc_linear_force(solution->k, width * b->in[THICKNESS][k], solution->ke, width);
  b->out[F_CUT][k] = force.cut;
  b->out[F_THRUST][k] = force.thrust;
  b->out[POWER][k] = mc_watts(force.cut, b->in[SPEED][k]);
  b->out[K_CUT][k] = solution->k.cut;
  b->out[K_THRUST][k] = solution->k.thrust;
  b->out[KE_CUT][k] = solution->ke.cut;
  b->out[KE_THRUST][k] = solution->ke.thrust;
  b->out[SHEAR_ANGLE][k] = solution->shear_angle;
  b->out[FRICTION_ANGLE][k] = atan(mc_tan(solution->friction)) / MC_DEGREE;
  b->out[SHEAR_STRESS][k] = solution->shear_stress;
  b->out[INTERFACE_STRESS][k] = solution->interface_stress;
  b->out[CHIP_THICKNESS][k] = solution->chip_thickness;
  b->out[CONTACT_LENGTH][k] = solution->contact_length;
  b->out[LAYER_RATIO][k] = solution->layer_ratio;
  b->out[STRAIN][k] = solution->strain;
  b->out[STRAIN_RATE][k] = solution->strain_rate;
  b->out[RATE_CONSTANT][k] = solution->strain_rate_constant;
  b->out[SHEAR_TEMPERATURE][k] = solution->shear_temperature;
  b->out[CHIP_TEMPERATURE][k] = solution->chip_temperature;
  b->out[INTERFACE_TEMPERATURE][k] = solution->interface_temperature;
  b->out[PEAK_TEMPERATURE][k] = solution->peak_temperature;
}

static void oxley_kernel(mc_block *b) {
  mc_oxley_cut cuts[MC_BLOCK];
  mc_oxley_solution solutions[MC_BLOCK];
  for (size_t k = 0; k < b->n; k++) {
    cuts[k] = (mc_oxley_cut){
        .rake = b->in[RAKE][k], .speed = b->in[SPEED][k], .thickness = b->in[THICKNESS][k]};
    for (size_t input = 0; input < MC_OXLEY_INPUT_COUNT; input++)
      cuts[k].in[input] = b->in[input][k];
  }
  mc_solve_oxley(b->count, cuts, solutions);

  const bool face_is_wanted =
      b->wanted & (MC_BIT(INTERFACE_TEMPERATURE) | MC_BIT(PEAK_TEMPERATURE));
  for (size_t k = 0; k < b->count; k++) {
    b->status[k] = solutions[k].status;
    report(b, k, &solutions[k]);
    mc_cast_doubt(b, k, solutions[k].doubt);
    if (face_is_wanted && solutions[k].peak_temperature < solutions[k].chip_temperature)
      mc_cast_doubt(b, k, &COLD_FACE);
  }
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_NOSE,
    MC_NO_VIBRATION,
    MC_NO_INCLINATION("armarego_oblique with this model's result, or turning_forces"),
    {NULL}};

const mc_model mc_oxley_model = {
    .name = "oxley_forces",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .result = {oxley_kernel, outputs, MC_COUNT(outputs), .cost = MC_OXLEY_COST},
    .gives_constants = true,
};
