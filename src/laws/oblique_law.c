// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The law "oblique": each element is a straight oblique edge, as in armarego_oblique. With a shear
// angle its chip flows by Stabler's rule, and without one by minimum energy. A material's laws for
// the friction and the chip ratio are evaluated at each element's own rake and thickness.

#include "laws/force_law.h"
#include "mechanics/material_laws.h"
#include "mechanics/oblique.h"

enum {
  STRESS,
  FRICTION,
  SHEAR,
  KE_CUT,
  KE_THRUST,
  KE_LATERAL,
  FRICTION_LAW,
  FRICTION_SLOPE,
  SCALE,
  SCALE_SLOPE,
  POWER,
  POWER_SLOPE
};

static const mc_input inputs[] = {
    [STRESS] = {&mc_shear_stress, MC_REQUIRED},
    [FRICTION] = {&mc_friction_angle, MC_REQUIRED},
    [SHEAR] = {&mc_shear_angle, MC_OPTIONAL},
    [KE_CUT] = {&mc_ke_cut, MC_OPTIONAL},
    [KE_THRUST] = {&mc_ke_thrust, MC_OPTIONAL},
    [KE_LATERAL] = {&mc_ke_lateral, MC_OPTIONAL},
    [FRICTION_LAW] = {&mc_friction_at_zero_rake, MC_OPTIONAL, .stands_for = &mc_friction_angle},
    [FRICTION_SLOPE] = {&mc_friction_per_rake, MC_OPTIONAL},
    [SCALE] = {&mc_ratio_scale, MC_OPTIONAL},
    [SCALE_SLOPE] = {&mc_ratio_scale_per_rake, MC_OPTIONAL},
    [POWER] = {&mc_ratio_exponent, MC_OPTIONAL},
    [POWER_SLOPE] = {&mc_ratio_exponent_per_rake, MC_OPTIONAL},
};

// A turning call that gives the friction angle is complete without the material's laws. As in
// release 1.0.0, it then takes the shear angle of minimum energy.
static bool takes_ratio_from_law(const mc_law_case *one) {
  const mc_set given = one->inputs->given;
  return mc_has(given, SCALE) && !mc_has(given, SHEAR) &&
         !(mc_has(given, FRICTION) && one->whole.on_lathe);
}

static double at_rake(const mc_law_case *one, size_t at_zero, size_t slope, double rake) {
  return mc_law_input(one, at_zero) + mc_law_input(one, slope) * rake;
}

static mc_status solve_cut(mc_law_case *one) {
  const double friction = mc_has(one->inputs->given, FRICTION)
                              ? mc_law_input(one, FRICTION)
                              : at_rake(one, FRICTION_LAW, FRICTION_SLOPE, one->whole.rake);
  if (!(friction >= 0 && friction < 90))
    return mc_unsolved(MC_NO_FRICTION_BY_LAW);
  mc_angles given;
  mc_sincos(MC_LANES, (const double[MC_LANES]){friction, mc_law_input(one, SHEAR)}, &given);
  one->shear_stress = mc_law_input(one, STRESS);
  one->friction = mc_at(&given, 0);
  one->shear = mc_at(&given, 1);
  one->is_linear = !takes_ratio_from_law(one);
  one->has_shear = mc_has(one->inputs->given, SHEAR) || !one->is_linear;
  one->ke = (mc_edge_force){mc_law_input(one, KE_CUT), mc_law_input(one, KE_THRUST),
                            mc_law_input(one, KE_LATERAL)};
  return MC_SOLVED;
}

MC_INLINE void set_up_cuts(const mc_law_case *one, const mc_elements *restrict elements,
                           mc_oblique_cuts *restrict cuts) {
  for (size_t e = 0; e < mc_padded(elements->count); e++) {
    mc_put(&cuts->inclination, e, mc_at(&elements->inclination, e));
    mc_put(&cuts->approach.rake, e, mc_at(&elements->rake, e));
    mc_put(&cuts->approach.friction, e, one->friction);
    mc_put(&cuts->chip.shear, e, one->shear);
  }
}

MC_KERNEL static mc_status solve_cuts(const mc_law_case *one, size_t count,
                                      mc_oblique_cuts *restrict cuts,
                                      mc_element_loads *restrict loads) {
  mc_status status[MC_BLOCK], first = MC_SOLVED;
  for (size_t e = 0; e < mc_padded(count); e++)
    status[e] = MC_SOLVED;
  mc_solve_oblique(mc_padded(count), one->has_shear ? MC_STABLER : MC_MIN_ENERGY, cuts, status);
  for (size_t e = 0; e < count; e++) {
    const mc_angle inclination = mc_at(&cuts->inclination, e);
    loads->k[e] =
        mc_in_edge_axes(mc_scaled(one->shear_stress, mc_specific_force(cuts, e)), inclination);
    loads->chip[e] = mc_in_edge_axes(
        mc_chip_direction(mc_at(&cuts->approach.rake, e), mc_at(&cuts->chip.flow, e)), inclination);
  }
  for (size_t e = 0; e < count; e++)
    first = mc_first_reason(first, status[e]);
  return first;
}

mc_status mc_load_oblique(mc_law_case *one, const mc_elements *elements, mc_element_loads *loads) {
  mc_oblique_cuts cuts;
  set_up_cuts(one, elements, &cuts);
  return solve_cuts(one, elements->count, &cuts, loads);
}

static mc_status apply_friction_law(const mc_law_case *one, size_t lanes, const double *rake,
                                    mc_oblique_cuts *cuts) {
  double friction[MC_BLOCK] = {0};
  bool is_angle = true;
  for (size_t e = 0; e < lanes; e++) {
    friction[e] = at_rake(one, FRICTION_LAW, FRICTION_SLOPE, rake[e]);
    is_angle &= friction[e] >= 0 && friction[e] < 90;
  }
  mc_sincos(lanes, friction, &cuts->approach.friction);
  return mc_require(MC_SOLVED, is_angle, MC_NO_FRICTION_BY_LAW);
}

static mc_status apply_ratio_law(mc_law_case *one, const mc_elements *elements, const double *rake,
                                 mc_oblique_cuts *cuts) {
  // At no thickness the law has no shear angle, and K is infinite. The force is zero there anyway.
  const double thinnest = 1e-12;
  const size_t lanes = mc_padded(elements->count);
  double thickness[MC_BLOCK] = {0}, exponent[MC_BLOCK] = {0}, power[MC_BLOCK];
  for (size_t e = 0; e < lanes; e++) {
    thickness[e] = mc_max(elements->thickness[e], thinnest);
    exponent[e] = at_rake(one, POWER, POWER_SLOPE, rake[e]);
  }
  mc_pow(lanes, thickness, exponent, power);
  bool is_positive = true;
  for (size_t e = 0; e < lanes; e++) {
    const double ratio = at_rake(one, SCALE, SCALE_SLOPE, rake[e]) * power[e];
    mc_put(&cuts->chip.shear, e,
           mc_direction(ratio * elements->rake.cos[e], 1 - ratio * elements->rake.sin[e]));
    is_positive &= ratio > 0;
    one->doubt = ratio > 1 && e < elements->count ? &MC_THIN_CHIP : one->doubt;
  }
  return mc_require(MC_SOLVED, is_positive, MC_NO_RATIO_BY_LAW);
}

static mc_status load(mc_law_case *one, const mc_elements *elements, mc_element_loads *loads) {
  const bool has_friction = mc_has(one->inputs->given, FRICTION);
  if (has_friction && one->is_linear)
    return mc_load_oblique(one, elements, loads);
  mc_oblique_cuts cuts;
  double rake[MC_BLOCK];
  set_up_cuts(one, elements, &cuts);
  mc_atan2(mc_padded(elements->count), elements->rake.sin, elements->rake.cos, rake);
  mc_status status =
      has_friction ? MC_SOLVED : apply_friction_law(one, mc_padded(elements->count), rake, &cuts);
  if (!one->is_linear)
    status = mc_first_reason(status, apply_ratio_law(one, elements, rake, &cuts));
  return mc_first_reason(status, solve_cuts(one, elements->count, &cuts, loads));
}

const mc_force_law mc_oblique_law = {
    .name = "oblique",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .uses_tool_angles = true,
    .determines = MC_ALL_FORCES,
    .element_cost = 30,
    .solve_cut = solve_cut,
    .load = load,
};
