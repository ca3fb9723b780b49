// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The constants of a material that depend on the rake and the thickness, in the form of Budak,
// Altintas and Armarego (1996). work_material supplies the coefficients from its table.

#include "core/model.h"

enum {
  RAKE,
  THICKNESS,
  EDGE,
  FRICTION,
  FRICTION_SLOPE,
  SCALE,
  SCALE_SLOPE,
  EXPONENT,
  EXPONENT_SLOPE
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_OPTIONAL},
    [THICKNESS] = {&mc_thickness, MC_OPTIONAL},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
    [FRICTION] = {MC_RESULT("friction_at_zero_rake", "deg", "friction angle at a rake of zero"),
                  MC_OPTIONAL},
    [FRICTION_SLOPE] = {MC_RESULT("friction_per_rake", "", "its rise per degree of rake"),
                        MC_OPTIONAL, .with = MC_BIT(FRICTION)},
    [SCALE] = {MC_RESULT("ratio_scale", "", "chip ratio at a rake of zero and a thickness of 1 mm"),
               MC_OPTIONAL},
    [SCALE_SLOPE] = {MC_RESULT("ratio_scale_per_rake", "", "its rise per degree of rake"),
                     MC_OPTIONAL, .with = MC_BIT(SCALE)},
    [EXPONENT] = {MC_RESULT("ratio_exponent", "", "power of the thickness in the chip ratio"),
                  MC_OPTIONAL, .with = MC_BIT(SCALE)},
    [EXPONENT_SLOPE] = {MC_RESULT("ratio_exponent_per_rake", "", "its rise per degree of rake"),
                        MC_OPTIONAL, .with = MC_BIT(SCALE)},
};

enum { FRICTION_ANGLE, CHIP_RATIO };

static const mc_output outputs[] = {
    [FRICTION_ANGLE] = {&mc_friction_angle, MC_BIT(FRICTION) | MC_BIT(RAKE)},
    [CHIP_RATIO] = {&mc_chip_ratio, MC_BIT(SCALE) | MC_BIT(RAKE) | MC_BIT(THICKNESS)},
};

enum { NO_FRICTION = MC_FIRST_REASON, NO_RATIO };

static double at_rake(const mc_block *b, size_t constant, size_t k) {
  return b->in[constant][k] + b->in[constant + 1][k] * b->in[RAKE][k];
}

static void material_kernel(mc_block *b) {
  for (size_t k = 0; k < b->count; k++) {
    const double friction = at_rake(b, FRICTION, k);
    const double ratio = at_rake(b, SCALE, k) * pow(b->in[THICKNESS][k], at_rake(b, EXPONENT, k));
    b->out[FRICTION_ANGLE][k] = friction;
    b->out[CHIP_RATIO][k] = ratio;
    if (friction < 0 || friction >= 90)
      b->status[k] = NO_FRICTION;
    else if (mc_has(b->wanted, CHIP_RATIO) && !(ratio > 0))
      b->status[k] = NO_RATIO;
  }
}

const mc_model mc_material_model = {
    .name = "work_material",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .result = {material_kernel, outputs, MC_COUNT(outputs), .cost = 20},
    .reasons =
        (const char *const[]){
            [NO_FRICTION] =
                "the material's friction angle is not between 0 and 90 degrees at this rake",
            [NO_RATIO] = "the material's chip ratio is not positive at this rake and thickness",
        },
};
