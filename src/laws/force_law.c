// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The list of force laws, and how their inputs join a tool's table.

#include "laws/force_law.h"

const mc_force_law *const mc_force_laws[] = {
    [MC_COEFFICIENTS_LAW] = &mc_coefficients_law,
    [MC_OBLIQUE_LAW] = &mc_oblique_law,
    [MC_OXLEY_LAW] = &mc_oxley_law,
    [MC_KIENZLE_LAW] = &mc_kienzle_law,
    NULL,
};

static mc_choice add_law(mc_model *tool, mc_input *table, const mc_force_law *law) {
  mc_choice choice = {law->name, .determines = law->determines};
  if (law->uses_tool_angles) {
    choice.needs = mc_find_input(tool, &mc_rake);
    choice.takes = mc_find_input(tool, &mc_inclination);
  }
  choice.needs_shared = law->uses_speed ? mc_find_input(tool, &mc_speed) : 0;
  mc_set places[MC_MAX_LAW_INPUTS] = {0}; // Laws may share an input, which the tool then has once
  for (size_t k = 0; k < law->input_count; k++) {
    mc_input input = law->inputs[k];
    input.need = MC_OPTIONAL; // It is required only under its own law
    input.with = 0;
    input.recorded = MC_UNRECORDED;
    places[k] = mc_add_input(tool, table, input);
    *(law->inputs[k].need == MC_REQUIRED ? &choice.needs : &choice.takes) |= places[k];
  }
  for (size_t k = 0; k < law->input_count; k++)
    for (mc_set rest = places[k] ? law->inputs[k].with : 0; rest; rest &= rest - 1)
      table[mc_first(places[k])].with |= places[mc_first(rest)];
  return choice;
}

void mc_add_force_laws(mc_model *tool, mc_input *table, double elements) {
  mc_option *option = &tool->options[MC_LAW_OPTION];
  *option = (mc_option){"force_law", .reported = true, .is_force_law = true,
                        .outrank_material = MC_BIT(MC_COEFFICIENTS_LAW)};
  for (size_t k = 0; mc_force_laws[k]; k++) {
    option->choices[k] = add_law(tool, table, mc_force_laws[k]);
    option->choices[k].cost =
        mc_force_laws[k]->cut_cost + elements * mc_force_laws[k]->element_cost;
  }
}

bool mc_takes_force_laws(const mc_model *model) {
  return model->options[MC_LAW_OPTION].is_force_law;
}

mc_law_inputs mc_law_inputs_of(const mc_block *block) {
  mc_law_inputs inputs = {mc_force_laws[block->choice[MC_LAW_OPTION]]};
  for (size_t k = 0; k < inputs.law->input_count; k++) {
    const size_t place = mc_first(mc_find_input(block->model, inputs.law->inputs[k].quantity));
    inputs.in[k] = block->in[place];
    inputs.given |= mc_has(block->given, place) ? MC_BIT(k) : 0;
  }
  return inputs;
}
