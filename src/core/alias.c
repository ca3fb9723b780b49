// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/alias.h"

const mc_alias mc_aliases[] = {
    {&mc_depth, &mc_width, MC_OVER_SINE},
    {&mc_feed, &mc_thickness, MC_TIMES_SINE},
    {&mc_f_feed, &mc_f_thrust, MC_OVER_SINE}, // Only orthogonal models take F_thrust alone
    {&mc_chip_ratio, &mc_shear_angle, MC_FROM_RATIO},
    {&mc_chip_thickness, &mc_shear_angle, MC_FROM_CHIP},
    {NULL, NULL, MC_OVER_SINE},
};

static bool takes(const mc_model *model, const mc_quantity *quantity) {
  return mc_find_input(model, quantity) < MC_MAX_INPUTS;
}

static mc_set place_of(const mc_model *model, const mc_quantity *quantity) {
  return MC_BIT(mc_find_input(model, quantity));
}

mc_set mc_alias_reads(const mc_model *model, const mc_alias *alias) {
  switch (alias->conversion) {
  case MC_FROM_RATIO:
    return place_of(model, &mc_rake);
  case MC_FROM_CHIP:
    return place_of(model, &mc_rake) |
           (takes(model, &mc_thickness)
                ? place_of(model, &mc_thickness)
                : place_of(model, &mc_feed) | place_of(model, &mc_edge_angle));
  default:
    return place_of(model, &mc_edge_angle);
  }
}

bool mc_model_has_alias(const mc_model *model, const mc_alias *alias) {
  return takes(model, alias->target) && !takes(model, alias->name) &&
         !mc_has(mc_alias_reads(model, alias), MC_MAX_INPUTS);
}

MC_KERNEL static void scale_by_edge_angle(const mc_model *model, const mc_block *block,
                                          mc_conversion conversion, double *values) {
  mc_angles edge;
  mc_input_angles(block, mc_find_input(model, &mc_edge_angle), &edge);
  for (size_t k = 0; k < block->n; k++)
    values[k] = conversion == MC_OVER_SINE ? values[k] / edge.sin[k] : values[k] * edge.sin[k];
}

static void chip_thickness_to_ratio(const mc_model *model, const mc_block *block, double *values) {
  const bool from_feed = !takes(model, &mc_thickness);
  const double *uncut = block->in[mc_find_input(model, from_feed ? &mc_feed : &mc_thickness)];
  for (size_t k = 0; k < block->n; k++)
    values[k] = uncut[k] / values[k];
  if (from_feed)
    scale_by_edge_angle(model, block, MC_TIMES_SINE, values);
}

// tan(shear angle) = ratio cos(rake) / (1 - ratio sin(rake))
MC_KERNEL static void ratio_to_shear_angle(const mc_model *model, const mc_block *block,
                                           double *values) {
  mc_angles rake, shear;
  mc_input_angles(block, mc_find_input(model, &mc_rake), &rake);
  for (size_t k = 0; k < block->n; k++)
    mc_put(&shear, k, (mc_angle){values[k] * rake.cos[k], 1 - values[k] * rake.sin[k]});
  mc_atan2(block->n, shear.sin, shear.cos, values);
  for (size_t k = 0; k < block->n; k++)
    values[k] = values[k] > 0 && values[k] < 90 ? values[k] : (double)NAN;
}

void mc_convert_alias(const mc_model *model, const mc_alias *alias, mc_block *block) {
  double *values = block->in[mc_find_input(model, alias->target)];
  if (alias->conversion == MC_FROM_CHIP)
    chip_thickness_to_ratio(model, block, values);
  if (alias->target == &mc_shear_angle)
    ratio_to_shear_angle(model, block, values);
  else
    scale_by_edge_angle(model, block, alias->conversion, values);
}
