// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Every model's and every fit's table: it keeps within the limits, and its names are sound.

#include "check.h"
#include "core/names.h"
#include "fit/empirical_problem.h"
#include "laws/force_law.h"

#include <string.h>

static bool within(mc_set set, size_t count) {
  return count >= MC_MAX_INPUTS || set >> count == 0;
}

// It must do as the name of a field, and Octave's have at most 63 characters.
static bool is_field_name(const char *name) {
  const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
  return name && strlen(name) < 64 && name[0] > '9' && strspn(name, letters) == strlen(name);
}

static void check_vocabulary(void) {
  size_t count = 0;
  for (const mc_quantity *const *word = mc_vocabulary(); *word; word++, count++) {
    const mc_quantity *q = *word;
    CHECK_OF(q->name, is_field_name(q->name) && q->meaning && mc_unit(q) && mc_role_names[q->role]);
    CHECK_OF(q->name, mc_find_quantity(q->name) == q); // No two quantities share a name
    CHECK_OF(q->name, !mc_is_known_choice(q->name, NULL));
    for (const mc_quantity *const *other = mc_vocabulary(); *other; other++)
      CHECK_OF(q->name, *other == q || *other == mc_main_name(q) ||
                            !mc_name_in_list(q->name, (*other)->headings));
  }
  CHECK(count > 100 && count < MC_MAX_VOCABULARY);
}

static bool has_choice(const mc_model *model, const char *word) {
  for (size_t k = 0; k < mc_option_count(model); k++)
    for (size_t c = 0; c < mc_choice_count(&model->options[k]); c++)
      if (strcmp(model->options[k].choices[c].word, word) == 0)
        return true;
  return false;
}

static void check_stage(const mc_model *model, const mc_stage *stage) {
  CHECK_OF(model->name, stage->output_count <= MC_MAX_OUTPUTS && stage->cost > 0);
  for (size_t k = 0; k < stage->output_count; k++) {
    const mc_output *output = &stage->outputs[k];
    CHECK_OF(model->name, is_field_name(output->quantity->name));
    CHECK_OF(model->name, within(output->needs, model->input_count));
    CHECK_OF(model->name, !output->only_with || has_choice(model, output->only_with));
    for (size_t other = 0; other < k; other++)
      CHECK_OF(model->name,
               !mc_same_name(stage->outputs[other].quantity->name, output->quantity->name));
  }
}

static void check_options(const mc_model *model) {
  for (size_t k = 0; k < MC_MAX_OPTIONS; k++) {
    const mc_option *option = &model->options[k];
    CHECK_OF(model->name, (k < mc_option_count(model)) == (mc_choice_count(option) > 0));
    for (size_t c = 0; c < MC_MAX_CHOICES; c++) {
      const mc_choice *choice = &option->choices[c];
      CHECK_OF(model->name, (c < mc_choice_count(option)) == (choice->word != NULL));
      CHECK_OF(model->name, within(choice->needs | choice->takes, model->input_count));
    }
  }
}

static void check_laws(const mc_model *tool) {
  for (size_t c = 0; mc_force_laws[c]; c++) {
    const mc_force_law *law = mc_force_laws[c];
    CHECK_OF(law->name, c < MC_MAX_CHOICES && law->input_count <= MC_MAX_LAW_INPUTS);
    CHECK_OF(law->name, !law->uses_tool_angles || mc_find_input(tool, &mc_rake));
    for (size_t k = 0; k < law->input_count; k++) // It found room in the tool's table
      CHECK_OF(law->name, mc_find_input(tool, law->inputs[k].quantity));
  }
}

static void check_model(const mc_model *model) {
  CHECK_OF(model->name, model->input_count <= MC_MAX_INPUTS);
  for (const mc_unhonoured *row = model->unhonoured; row && row->name; row++)
    CHECK_OF(row->name, mc_is_known_name(row->name));
  for (size_t k = 0; k < model->input_count; k++) {
    const mc_input *input = &model->inputs[k];
    CHECK_OF(model->name, mc_find_input(model, input->quantity) == MC_BIT(k));
    CHECK_OF(model->name, mc_find_quantity(input->quantity->name) == input->quantity);
    CHECK_OF(model->name, within(input->with, model->input_count));
  }
  check_options(model);
  check_stage(model, &model->result);
  if (model->trace.kernel)
    check_stage(model, &model->trace);
  if (mc_takes_force_laws(model))
    check_laws(model);
}

static bool all_inputs(const mc_model *model, const mc_quantity *const *list, size_t most) {
  for (size_t k = 0; k < most; k++)
    if (list[k] && !mc_find_input(model, list[k]))
      return false;
  return true;
}

static void check_fit(const mc_fit *fit) {
  CHECK_OF(fit->name, mc_find_model(fit->model) && !mc_find_model(fit->name) && fit->advice);
  if (!mc_find_model(fit->model))
    return;
  static mc_fit_table table;
  mc_describe_tests(&table, fit);
  mc_set constants = 0;
  for (size_t g = 0; g < MC_FIT_GROUPS; g++) {
    // A force is among the columns only if it is an output of the model, and found room.
    CHECK_OF(fit->name, all_inputs(&table.columns, fit->groups[g].forces, MC_GROUP_FORCES));
    CHECK_OF(fit->name, all_inputs(table.model, fit->groups[g].constants, MC_GROUP_CONSTANTS));
    constants |= mc_find_inputs(table.model, fit->groups[g].constants, MC_GROUP_CONSTANTS);
  }
  CHECK_OF(fit->name, mc_size(constants) + MC_FIT_SETTINGS <= MC_FIT_CONSTANTS &&
                          mc_size(table.forces) <= MC_FIT_FORCES);
  CHECK_OF(fit->name, all_inputs(table.model, fit->refused, MC_FIT_LIST) &&
                          all_inputs(table.model, fit->ignored, MC_FIT_LIST) &&
                          all_inputs(table.model, fit->optional, MC_FIT_LIST) &&
                          all_inputs(table.model, fit->only_with, MC_FIT_LIST) &&
                          all_inputs(table.model, &fit->r2_axes, 1));
}

// Its model is made for each call, and so is not among mc_models().
static void check_empirical(bool orthogonal) {
  static mc_fit_table table;
  static mc_empirical_model model;
  mc_describe_empirical_tests(&table, &model, orthogonal);
  check_model(&model.model);
  CHECK(mc_size(table.forces) == MC_EMPIRICAL_FORCES);
  for (size_t force = 0; force < MC_EMPIRICAL_FORCES; force++) {
    for (size_t k = 0; k < MC_NAMED_CONSTANTS; k++) {
      const mc_set input = mc_find_input(table.model, mc_empirical_constant(orthogonal, force, k));
      CHECK((input & table.constants) && mc_force_of_constant(&table, mc_first(input)) == force);
    }
  }
}

static size_t block_length_at(double cost) {
  const mc_model model = {.result.cost = cost};
  const mc_job job = {.model = &model, .shape.count = 100};
  return mc_plan_job(&job).block_length;
}

int main(void) {
  check_vocabulary();
  for (const mc_model *const *model = mc_models(); *model; model++) {
    CHECK_OF((*model)->name, mc_find_model((*model)->name) == *model);
    check_model(*model);
  }
  check_empirical(false);
  check_empirical(true);
  for (const mc_model *const *model = mc_declared_models; *model; model++)
    CHECK_OF((*model)->name, (*model)->input_count + 2 <= MC_MAX_INPUTS);
  for (const mc_fit *fit = mc_fits; fit->name; fit++)
    check_fit(fit);

  // A hundred slow cases make enough tasks for several threads, and a very slow case is one task.
  CHECK(block_length_at(10) == MC_BLOCK && block_length_at(1e4) <= 16 && block_length_at(1e9) == 1);
  return check_failures != 0;
}
