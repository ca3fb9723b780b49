// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Evaluates a material's laws for a model of one straight edge, at the call's own rake and
// thickness. A tool that has elements evaluates them itself, for each element.

#include "core/names.h"
#include "laws/force_law.h"
#include "mechanics/material_laws.h"
#include "octave/call.h"

#include <string.h>

// The inputs that the model would need, or would read, if these were given.
static mc_set inputs_in_use(const mc_call *call, mc_set given, bool needed_only) {
  const mc_model *model = call->job.model;
  mc_set inputs = 0;
  for (size_t input = 0; input < model->input_count; input++)
    inputs |= model->inputs[input].need == MC_REQUIRED ? MC_BIT(input) : 0;
  for (size_t k = 0; k < mc_option_count(model); k++) {
    const mc_choice *choice =
        &model->options[k].choices[mc_choice_for(call, &model->options[k], given)];
    inputs |= choice->needs | (needed_only ? 0 : choice->takes);
  }
  return inputs;
}

static bool is_read_by(const mc_model *laws, const mc_quantity *quantity) {
  for (const mc_alias *alias = mc_aliases; alias->name; alias++)
    if (alias->name == quantity && mc_model_has_alias(laws, alias))
      return true;
  return mc_find_input(laws, quantity) != 0;
}

mc_set mc_supply_from_laws(mc_call *call) {
  const mc_model *model = call->job.model;
  const mc_set known = call->job.given | call->supplied;
  const mc_set friction = mc_find_input(model, &mc_friction_angle) & ~known,
               shear = mc_find_input(model, &mc_shear_angle) & ~known;
  const mc_set offered =
      (friction && mc_last_named(&call->arguments, mc_friction_at_zero_rake.name) ? friction : 0) |
      (shear && mc_last_named(&call->arguments, mc_ratio_scale.name) ? shear : 0);
  // A call that is complete without the laws stays as it is. An analysis takes only measurements.
  if (!offered || mc_takes_force_laws(model) || model->gives_constants ||
      !(offered & inputs_in_use(call, known, true)))
    return 0;
  const mc_set wanted = offered & inputs_in_use(call, known | offered, false);

  const mc_model *laws = mc_find_model("work_material");
  mc_arguments own = {.list = mxMalloc((call->arguments.count + 1) * sizeof(mc_argument)),
                      .name_bits = call->arguments.name_bits};
  for (size_t k = 0; k < call->arguments.count; k++) {
    const mc_argument *argument = &call->arguments.list[k];
    const mc_quantity *quantity = mc_find_quantity(argument->name);
    if (!quantity || !is_read_by(laws, quantity))
      continue;
    const bool of_friction =
        quantity == &mc_friction_at_zero_rake || quantity == &mc_friction_per_rake;
    if (quantity->role != MC_MATERIAL_LAW || (wanted & (of_friction ? friction : shear))) {
      own.list[own.count] = *argument;
      own.list[own.count++].origin = MC_RESULT_OF_CALL; // The call has had its warnings about these
    }
  }
  mxArray *result = NULL;
  mc_call_model(laws, 1, &result, own);
  const char *const names[] = {mc_friction_angle.name, mc_chip_ratio.name};
  for (size_t k = 0; k < MC_COUNT(names); k++)
    if (mxGetField(result, 0, names[k]))
      mc_prepend_argument(&call->arguments, (mc_argument){names[k], mxGetField(result, 0, names[k]),
                                                          .origin = MC_RESULT_OF_CALL});
  return wanted;
}
