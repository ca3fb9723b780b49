// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/alias.h"

// clang-format off
const mc_quantity mc_chip_length_ratio = {"chip_length_ratio", MC_NUMBER, MC_OUTCOME,
    "length of the chip over that of the work that it was cut from", {MC_POSITIVE},
    .in_books = "rl", .any_above = {1.6, "uncut over cut length"}};
// It is not "yield_stress": that is the unstrained metal's, and far below the stress in a cut.
const mc_quantity mc_uniaxial_flow_stress = {"uniaxial_flow_stress", MC_STRESS, MC_OUTCOME,
    "flow stress in tension, at the strain and the rate of cutting", {MC_POSITIVE},
    .in_books = "Y", .any_above = {35000, "Pa"}, .all_below = {2, "GPa"}};
// clang-format on

static size_t place_of(const mc_block *block, const mc_quantity *quantity) {
  return mc_first(mc_find_input(block->model, quantity));
}

MC_KERNEL static void over_edge_sine(const mc_block *block, double *values) {
  mc_angles edge;
  mc_input_angles(block, place_of(block, &mc_edge_angle), &edge);
  for (size_t k = 0; k < block->n; k++)
    values[k] /= edge.sin[k];
}

MC_KERNEL static void times_edge_sine(const mc_block *block, double *values) {
  mc_angles edge;
  mc_input_angles(block, place_of(block, &mc_edge_angle), &edge);
  for (size_t k = 0; k < block->n; k++)
    values[k] *= edge.sin[k];
}

// tan(shear angle) = ratio cos(rake) / (1 - ratio sin(rake))
MC_KERNEL static void from_chip_ratio(const mc_block *block, double *values) {
  mc_angles rake, shear;
  mc_input_angles(block, place_of(block, &mc_rake), &rake);
  for (size_t k = 0; k < block->n; k++)
    mc_put(&shear, k, (mc_angle){values[k] * rake.cos[k], 1 - values[k] * rake.sin[k]});
  mc_atan2(block->n, shear.sin, shear.cos, values);
  for (size_t k = 0; k < block->n; k++)
    values[k] = values[k] > 0 && values[k] < 90 ? values[k] : (double)NAN;
}

static void divide_into(const mc_block *block, const mc_quantity *numerator, double *values) {
  const double *above = block->in[place_of(block, numerator)];
  for (size_t k = 0; k < block->n; k++)
    values[k] = above[k] / values[k];
}

static void from_chip_and_thickness(const mc_block *block, double *values) {
  divide_into(block, &mc_thickness, values);
  from_chip_ratio(block, values);
}

static void from_chip_and_feed(const mc_block *block, double *values) {
  divide_into(block, &mc_feed, values);
  times_edge_sine(block, values);
  from_chip_ratio(block, values);
}

static const double *if_given(const mc_block *block, const mc_quantity *quantity) {
  const mc_set input = mc_find_input(block->model, quantity) & block->given;
  return input ? block->in[mc_first(input)] : NULL;
}

// The chip keeps its volume, and its width changes by cos(chip flow) / cos(inclination): Law's
// Eq. 3a. Without a chip flow, Stabler's rule makes the two ratios equal.
static void from_length_ratio(const mc_block *block, double *values) {
  if (if_given(block, &mc_chip_flow)) {
    mc_angles flow, inclination;
    mc_input_angles(block, place_of(block, &mc_chip_flow), &flow);
    mc_input_angles(block, place_of(block, &mc_inclination), &inclination);
    for (size_t k = 0; k < block->n; k++)
      values[k] *= flow.cos[k] / inclination.cos[k];
  }
  from_chip_ratio(block, values);
}

// Von Mises's criterion: Waldorf's Eq. 2.
static void from_uniaxial_stress(const mc_block *block, double *values) {
  for (size_t k = 0; k < block->n; k++)
    values[k] /= sqrt(3);
}

static void from_spindle_speed(const mc_block *block, double *values) {
  const double *diameter = block->in[place_of(block, &mc_diameter)];
  for (size_t k = 0; k < block->n; k++)
    values[k] *= MC_PI * diameter[k] / 1000;
}

// A cutting speed that is given overrules the spindle's, or has been worked out from it.
static void from_feed_rate(const mc_block *block, double *values) {
  const double *speed = if_given(block, &mc_speed), *diameter = if_given(block, &mc_diameter),
               *teeth = if_given(block, &mc_teeth),
               *spindle = block->in[place_of(block, &mc_spindle_speed)];
  for (size_t k = 0; k < block->n; k++) {
    const double turns =
        speed && diameter ? mc_spindle_speed_of(speed[k], diameter[k]) : spindle[k];
    values[k] = turns > 0 ? values[k] / (turns * (teeth ? teeth[k] : 1)) : (double)NAN;
  }
}

static void thickness_from_feed_rate(const mc_block *block, double *values) {
  from_feed_rate(block, values);
  times_edge_sine(block, values);
}

static void from_friction_coefficient(const mc_block *block, double *values) {
  for (size_t k = 0; k < block->n; k++)
    values[k] = mc_min(90 - 1e-12, atan(values[k]) / MC_DEGREE);
}

// Merchant's relation: 2 shear angle + friction angle - rake = constant
static void from_merchant_constant(const mc_block *block, double *values) {
  const double *rake = block->in[place_of(block, &mc_rake)],
               *friction = block->in[place_of(block, &mc_friction_angle)];
  for (size_t k = 0; k < block->n; k++) {
    const double shear = (values[k] - friction[k] + rake[k]) / 2;
    values[k] = shear > 0 && shear < 90 ? shear : (double)NAN;
  }
}

const char MC_NO_MERCHANT_ANGLE[] = "Merchant's relation gives no shear angle between 0 and 90 "
                                    "degrees with this \"merchant_constant\"";

static void from_cutting_speed(const mc_block *block, double *values) {
  const double *diameter = block->in[place_of(block, &mc_diameter)];
  for (size_t k = 0; k < block->n; k++)
    values[k] = mc_spindle_speed_of(values[k], diameter[k]);
}

static const char NO_FEED[] = "a \"feed_rate\" gives no feed while the spindle stands still";
static const char NO_SHEAR_ANGLE[] = "the chip ratio (uncut over cut thickness) gives no shear "
                                     "angle between 0 and 90 degrees at this rake";

// NOLINTNEXTLINE(readability-non-const-parameter)
static void unchanged(const mc_block *block, double *values) {
  (void)block, (void)values;
}

// clang-format off
const mc_alias mc_aliases[] = {
    {&mc_depth, &mc_width, over_edge_sine, .uses = &mc_edge_angle, .is_exact = true,
     .advice = "\"depth\" is that of a lathe's cut, and sets the chip's width. What a textbook "
               "calls the depth of an orthogonal cut is \"thickness\" here"},
    {&mc_feed, &mc_thickness, times_edge_sine, .uses = &mc_edge_angle, .is_exact = true},
    {&mc_spindle_speed, &mc_speed, from_spindle_speed, {&mc_diameter}, NULL, MC_NAN_INPUT, true,
     .is_incidental = true},
    {&mc_speed, &mc_spindle_speed, from_cutting_speed, {&mc_diameter}, NULL, MC_NAN_INPUT, true,
     .is_incidental = true},
    {&mc_feed_rate, &mc_feed, from_feed_rate, {&mc_speed, &mc_diameter}, NULL, NO_FEED,
     .or_needs = &mc_spindle_speed, .is_incidental = true},
    {&mc_feed_rate, &mc_thickness, thickness_from_feed_rate, {&mc_speed, &mc_diameter},
     &mc_edge_angle, NO_FEED, .or_needs = &mc_spindle_speed, .is_incidental = true},
    {&mc_friction_coefficient, &mc_friction_angle, from_friction_coefficient, .is_exact = true},
    // This holds only without a lateral force. A model that has one takes F_feed itself.
    {&mc_f_feed, &mc_f_thrust, over_edge_sine, .uses = &mc_edge_angle},
    {&mc_corner_radius, &mc_nose_radius, unchanged, .is_exact = true, .is_synonym = true},
    {&mc_helix, &mc_inclination, unchanged, .is_last_resort = true},
    {&mc_chip_ratio, &mc_shear_angle, from_chip_ratio, {&mc_rake}, NULL, NO_SHEAR_ANGLE, true},
    {&mc_chip_thickness, &mc_shear_angle, from_chip_and_thickness, {&mc_rake, &mc_thickness}, NULL,
     NO_SHEAR_ANGLE, true},
    {&mc_chip_thickness, &mc_shear_angle, from_chip_and_feed, {&mc_rake, &mc_feed}, &mc_edge_angle,
     NO_SHEAR_ANGLE, true},
    {&mc_chip_length_ratio, &mc_shear_angle, from_length_ratio, {&mc_rake}, NULL, NO_SHEAR_ANGLE},
    {&mc_uniaxial_flow_stress, &mc_shear_stress, from_uniaxial_stress, .is_exact = true},
    {&mc_merchant_constant, &mc_shear_angle, from_merchant_constant, {&mc_rake, &mc_friction_angle},
     NULL, MC_NO_MERCHANT_ANGLE},
    {NULL}};
// clang-format on

const mc_quantity *mc_main_name(const mc_quantity *quantity) {
  for (const mc_alias *alias = mc_aliases; alias->name; alias++)
    if (alias->is_synonym && alias->name == quantity)
      return alias->target;
  return quantity;
}

mc_set mc_alias_needs(const mc_model *model, const mc_alias *alias, mc_set given) {
  mc_set inputs = 0;
  for (size_t k = 0; k < MC_COUNT(alias->needs) && alias->needs[k]; k++)
    inputs |= mc_find_input(model, alias->needs[k]);
  return (inputs & ~given) && alias->or_needs ? mc_find_input(model, alias->or_needs) : inputs;
}

bool mc_model_has_alias(const mc_model *model, const mc_alias *alias) {
  for (size_t k = 0; k < MC_COUNT(alias->needs) && alias->needs[k]; k++)
    if (!mc_find_input(model, alias->needs[k]))
      return false;
  const mc_set own = mc_find_input(model, alias->name);
  return (!alias->uses || mc_find_input(model, alias->uses)) &&
         mc_find_input(model, alias->target) &&
         (!own || model->inputs[mc_first(own)].need == MC_FOR_ALIAS);
}
