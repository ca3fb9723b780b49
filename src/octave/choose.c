// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Decides the value of each of a model's options, and so which inputs it reads.

#include "core/names.h"
#include "laws/force_law.h"
#include "octave/call.h"

enum { NONE = MC_MAX_CHOICES };

mc_set mc_inputs_determining(const mc_model *model, mc_forces forces) {
  mc_set inputs = 0;
  for (size_t input = 0; input < model->input_count; input++)
    inputs |= (model->inputs[input].determines & forces) ? MC_BIT(input) : 0;
  return inputs;
}

bool mc_has_constants(const mc_call *call) {
  for (mc_set rest = call->job.given | call->supplied; rest; rest &= rest - 1) {
    const mc_role role = call->job.model->inputs[mc_first(rest)].quantity->role;
    if (role == MC_OF_MATERIAL || role == MC_MATERIAL_LAW)
      return true;
  }
  return false;
}

static void list_choices(mc_text *to, const mc_option *option, mc_set choices,
                         const char *between) {
  for (mc_set rest = choices; rest; rest &= rest - 1)
    mc_append(to, "%s\"%s\"", rest == choices ? "" : between, option->choices[mc_first(rest)].word);
}

static _Noreturn void refuse_choice(const mc_option *option, const mxArray *value) {
  mc_text words = {0};
  for (size_t c = 0; c < mc_choice_count(option); c++) {
    mc_append(&words, "%s\"%s\"", c ? ", " : "", option->choices[c].word);
    if (option->choices[c].meaning)
      mc_append(&words, " (%s)", option->choices[c].meaning);
  }
  mc_fail("invalid-input", "\"%s\" is %s; it must be one of %s", option->name,
          mc_describe_value(value).text, words.text);
}

// The last choice that the user made or, with `by_material`, that a material prefers. A struct may
// be another function's result: its method "max_shear" is then passed over by a model that has no
// such method.
static size_t stated_choice(const mc_call *call, const mc_option *option, bool by_material) {
  for (size_t k = call->arguments.count; k-- > 0;) {
    const mc_argument *argument = &call->arguments.list[k];
    if (!mc_same_name(argument->name, option->name) ||
        (option->is_force_law && (argument->origin == MC_RESULT_OF_CALL ||
                                  (argument->origin == MC_CONSTANTS) != by_material)))
      continue;
    const char *word = mc_text_of(argument->value);
    if (option->is_common_word && !argument->is_pair && !word)
      continue;
    for (size_t c = 0; word && c < mc_choice_count(option); c++)
      if (mc_names_choice(word, &option->choices[c]))
        return c;
    if (argument->is_pair || !word || !mc_is_known_choice(option->name, word))
      refuse_choice(option, argument->value);
  }
  return NONE;
}

// Also the inputs that a given one stands for, as a law for the friction does for its angle.
static mc_set with_stand_ins(const mc_model *model, mc_set given) {
  for (mc_set rest = given; rest; rest &= rest - 1)
    if (model->inputs[mc_first(rest)].stands_for)
      given |= mc_find_input(model, model->inputs[mc_first(rest)].stands_for);
  return given;
}

static mc_set needs_of(const mc_choice *choice) {
  return choice->needs | choice->needs_shared;
}

// The choices that have all that they need.
static mc_set possible_choices(const mc_model *model, const mc_option *option, mc_set given) {
  const mc_set determining = mc_inputs_determining(model, MC_ALL_FORCES);
  mc_set possible = 0;
  for (size_t c = 0; c < mc_choice_count(option); c++) {
    const mc_set one_of = option->choices[c].takes & determining;
    if (!(needs_of(&option->choices[c]) & ~given) && (!one_of || (one_of & given)))
      possible |= MC_BIT(c);
  }
  return possible;
}

// The first that is possible, unless a material prefers a later one. If none is, the one that the
// user most likely meant, so that the error names what was forgotten.
static size_t default_choice(const mc_call *call, const mc_option *option, mc_set given) {
  const mc_model *model = call->job.model;
  const size_t preferred = option->is_force_law ? stated_choice(call, option, true) : NONE;
  const mc_set outranking = possible_choices(model, option, given) & option->outrank_material;
  given = with_stand_ins(model, given);
  const mc_set possible = possible_choices(model, option, given);
  if (outranking)
    return mc_first(outranking);
  if (preferred != NONE && (mc_has(possible, preferred) || !possible))
    return preferred;
  if (possible)
    return mc_first(possible);
  size_t best = 0;
  for (size_t c = 0; c < mc_choice_count(option); c++)
    if (mc_size(option->choices[c].needs & given) > mc_size(option->choices[best].needs & given))
      best = c;
  return best;
}

size_t mc_choice_for(const mc_call *call, const mc_option *option, mc_set given) {
  const size_t stated = stated_choice(call, option, false);
  return stated != NONE ? stated : default_choice(call, option, given);
}

static mc_set inputs_of(const mc_choice *choice) {
  return choice->needs | choice->takes;
}

// Whether an unread pair may pass. A script may describe one tool in pairs and try it under many
// laws, not all of which read its rake. An array of rakes does not pass, since the result would not
// have its size.
static bool describes_tool_only(const mc_call *call, const mc_option *option, size_t input) {
  const size_t choice = call->job.choice[option - call->job.model->options];
  return option->is_force_law && choice != MC_COEFFICIENTS_LAW &&
         call->job.model->inputs[input].quantity->role == MC_OF_TOOL &&
         mxGetNumberOfElements(call->bound[input]->value) == 1;
}

// An input that the choice does not read: a pair is an error, and a field may be worth a warning.
// Returns whether there has been a warning.
static bool report_unread(const mc_call *call, const mc_option *option, const mc_choice *chosen,
                          size_t input, bool has_warned) {
  const bool is_pair = call->bound[input]->is_pair;
  if (is_pair ? describes_tool_only(call, option, input)
              : has_warned || !mc_is_missed(call, option, chosen, input))
    return has_warned;
  mc_set readers = 0;
  for (size_t c = 0; c < mc_choice_count(option); c++)
    readers |= mc_has(inputs_of(&option->choices[c]), input) ? MC_BIT(c) : 0;
  mc_text message = {0};
  mc_append(&message, "\"%s\" is not used with %s \"%s\"; leave it out, or set \"%s\" to ",
            mc_given_as(call, input)->name, option->name, chosen->word, option->name);
  list_choices(&message, option, readers, " or ");
  if (is_pair)
    mc_fail("unknown-input", "%s", message.text);
  mc_warn("ignored-input", "the field %s", message.text);
  return true;
}

// The other laws for which the call has a material's constants, whatever it lacks of the tool.
static void note_other_laws(mc_call *call, const mc_option *option, size_t choice) {
  const mc_model *model = call->job.model;
  mc_set given = with_stand_ins(model, call->job.given);
  for (size_t input = 0; input < model->input_count; input++)
    given |= model->inputs[input].quantity->role == MC_OF_MATERIAL ? 0 : MC_BIT(input);
  call->other_laws = possible_choices(model, option, given) & ~MC_BIT(choice);
}

void mc_name_other_laws(mc_text *to, const mc_call *call) {
  if (!call->other_laws)
    return;
  mc_append(to, ". The constants also allow \"force_law\" to be ");
  list_choices(to, &call->job.model->options[MC_LAW_OPTION], call->other_laws, " or ");
}

void mc_choose(mc_call *call, size_t index) {
  const mc_option *option = &call->job.model->options[index];
  // A call for the geometry alone needs no law. If it names a force, that output reports the lack.
  if (option->is_force_law && call->names_outputs && !mc_has_constants(call) &&
      stated_choice(call, option, false) == NONE && stated_choice(call, option, true) == NONE) {
    call->job.choice[index] = MC_COEFFICIENTS_LAW;
    return;
  }
  const size_t choice = mc_choice_for(call, option, call->job.given | call->supplied);
  const mc_choice *chosen = &option->choices[choice];
  call->job.choice[index] = choice;
  call->forces |= chosen->determines;
  if (option->is_force_law)
    note_other_laws(call, option, choice);

  mc_set unread = 0;
  for (size_t c = 0; c < mc_choice_count(option); c++)
    unread |= inputs_of(&option->choices[c]) & ~inputs_of(chosen);
  bool has_warned = false;
  for (mc_set rest = unread & call->job.given; rest; rest &= rest - 1)
    has_warned = report_unread(call, option, chosen, mc_first(rest), has_warned);
  mc_unbind(call, unread);

  const mc_set given = with_stand_ins(call->job.model, call->job.given | call->supplied);
  const mc_set one_of = chosen->takes & mc_inputs_determining(call->job.model, MC_ALL_FORCES);
  // Under the first law a call may want the geometry alone; the missing constant is reported later.
  const mc_set missing = (needs_of(chosen) & ~chosen->predicts & ~given) |
                         (choice > 0 && one_of && !(one_of & given) ? MC_BIT(mc_first(one_of)) : 0);
  if (missing) {
    mc_text needed_by = {0};
    mc_append(&needed_by, "%s \"%s\"", option->name, chosen->word);
    mc_fail_missing(call, missing, needed_by.text);
  }
}
