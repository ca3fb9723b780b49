// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/model.h"

#include <string.h>

const mc_model *mc_find_model(const char *name) {
  const mc_model *const *model = mc_models;
  while (*model && strcmp((*model)->name, name) != 0)
    model++;
  return *model;
}

void mc_input_angles(const mc_block *block, size_t input, mc_angles *angles) {
  if (mc_has(block->uniform, input)) {
    mc_sincos(MC_LANES, block->in[input], angles);
    mc_fill(block->n, angles->sin[0], angles->sin);
    mc_fill(block->n, angles->cos[0], angles->cos);
  } else {
    mc_sincos(block->n, block->in[input], angles);
  }
}

void mc_output_angle(mc_block *block, size_t output, const double *y, const double *x) {
  if (mc_has(block->wanted, output))
    mc_atan2(block->n, y, x, block->out[output]);
}

void mc_echo_input(mc_block *block, size_t output, size_t input) {
  memcpy(block->out[output], block->in[input], block->n * sizeof(double));
}

size_t mc_find_input(const mc_model *model, const mc_quantity *quantity) {
  for (size_t input = 0; input < model->input_count; input++)
    if (model->inputs[input].quantity == quantity)
      return input;
  return MC_MAX_INPUTS;
}

const char *mc_reason(const mc_model *model, mc_status status) {
  switch (status) {
  case MC_NO_SHEAR_ANGLE:
    return "the chip ratio (uncut over cut thickness) gives no shear angle between 0 and 90 "
           "degrees at this rake";
  case MC_OVERFLOW:
    return "a result is too large for a double, or is zero over zero";
  default:
    return model->reasons[status];
  }
}
