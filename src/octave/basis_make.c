// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Records what a fit's or an analysis's constants were found with.

#include "octave/basis.h"

static void add_range(mxArray *range, const char *name, mc_extent extent) {
  if (mc_has_values(extent) && mxGetFieldNumber(range, name) < 0)
    mc_add_field(range, name, mc_matrix_of((const double[]){extent.low, extent.high}, 1, 2));
}

// Constants hold for the speed and the tool's angles of their tests, even if the model reads none.
mc_extent mc_add_unread_range(mxArray *range, const mc_call *call, const mc_quantity *quantity,
                              const unsigned char *selected) {
  size_t count = 0;
  const double *values = mc_numbers_named(&call->arguments, quantity->name, &count);
  mc_extent extent = {HUGE_VAL, -HUGE_VAL, 0};
  for (size_t k = 0; k < count; k++) {
    if (!selected || count != call->job.shape.count || selected[k]) {
      extent.low = fmin(extent.low, values[k]);
      extent.high = fmax(extent.high, values[k]);
    }
  }
  add_range(range, quantity->name, extent);
  return extent;
}

mxArray *mc_basis_of(const mc_call *call, const char *tests, const unsigned char *selected) {
  const mc_model *model = call->job.model;
  mxArray *basis = mc_new_struct(), *settings = mc_new_struct(), *range = mc_new_struct();
  for (size_t k = 0; k < mc_option_count(model); k++)
    if (model->options[k].recorded)
      mc_add_field(settings, model->options[k].name,
                   mxCreateString(model->options[k].choices[call->job.choice[k]].word));
  for (size_t input = 0; input < model->input_count; input++) {
    const mc_input *entry = &model->inputs[input];
    const mc_extent extent = mc_extent_of_input(call, input);
    const bool is_uniform = extent.low == extent.high;
    if (entry->recorded && is_uniform)
      mc_add_field(settings, entry->quantity->name, mxCreateDoubleScalar(extent.low));
    const mc_quantity *given = mc_main_name(mc_given_as(call, input));
    const mc_role role = given->role;
    if (call->bound[input] &&
        (role == MC_OF_TOOL || role == MC_OF_CUT || (entry->recorded && !is_uniform)))
      add_range(range, given->name, extent);
  }
  mc_add_unread_range(range, call, &mc_speed, selected);
  mc_add_unread_range(range, call, &mc_rake, selected);
  mc_add_unread_range(range, call, &mc_inclination, selected);

  mc_text name = {0};
  mc_append(&name, "%s", model->constants_for ? model->constants_for : model->name);
  if (tests)
    mc_append(&name, " (%s tests)", tests);
  mc_add_field(basis, "model", mxCreateString(name.text));
  mc_add_field(basis, "settings", settings);
  mc_add_field(basis, "range", range);
  return basis;
}
