// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Decides which argument feeds each input and option of a model.

#include "core/names.h"
#include "octave/call.h"

static void bind_input(mc_call *call, size_t input) {
  const mc_model *model = call->job.model;
  const mc_quantity *quantity = model->inputs[input].quantity;
  call->bound[input] = mc_claim(&call->arguments, quantity->name);
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    if (alias->target != quantity || !mc_model_has_alias(model, alias))
      continue;
    const mc_argument *other = mc_claim(&call->arguments, alias->name->name);
    if (other && (!call->bound[input] || other->position > call->bound[input]->position)) {
      call->bound[input] = other;
      call->job.aliases[input] = alias;
    }
  }
  if (call->bound[input])
    call->job.given |= MC_BIT(input);
}

void mc_unbind(mc_call *call, size_t input) {
  call->bound[input] = NULL;
  call->job.aliases[input] = NULL;
  call->job.given &= ~MC_BIT(input);
}

static size_t choice_count(const mc_option *option) {
  size_t count = 0;
  while (count < MC_MAX_CHOICES && option->choices[count].word)
    count++;
  return count;
}

static _Noreturn void refuse_choice(const mc_option *option, const mxArray *value) {
  mc_text words = {0};
  for (size_t c = 0; c < choice_count(option); c++)
    mc_append(&words, "%s\"%s\"", c ? ", " : "", option->choices[c].word);
  mc_fail("invalid-input", "\"%s\" is %s; it must be one of %s", option->name,
          mc_describe_value(value).text, words.text);
}

// The last choice that the caller made, or MC_MAX_CHOICES. A struct may be another function's
// result, so its choice is passed over if only that function has it.
static size_t stated_choice(const mc_call *call, const mc_option *option) {
  for (size_t k = call->arguments.count; k-- > 0;) {
    const mc_argument *argument = &call->arguments.list[k];
    if (!mc_same_name(argument->name, option->name))
      continue;
    const char *word = mc_text_of(argument->value);
    for (size_t c = 0; word && c < choice_count(option); c++)
      if (mc_same_name(word, option->choices[c].word))
        return c;
    if (argument->is_pair || !word || !mc_is_known_choice(option->name, word))
      refuse_choice(option, argument->value);
  }
  return MC_MAX_CHOICES;
}

// Where no choice has all that it needs, the first that has some of it.
static size_t default_choice(const mc_option *option, mc_set given) {
  for (size_t c = 0; c < choice_count(option); c++) {
    const mc_set needs = option->choices[c].needs, takes = option->choices[c].takes;
    if ((needs & ~given) == 0 && (needs || !takes || (takes & given)))
      return c;
  }
  for (size_t c = 0; c < choice_count(option); c++)
    if (option->choices[c].needs & given)
      return c;
  return 0;
}

static mc_set inputs_of(const mc_choice *choice) {
  return choice->needs | choice->takes;
}

static _Noreturn void refuse_unread_pair(const mc_call *call, const mc_option *option,
                                         const mc_choice *chosen, size_t input) {
  mc_text readers = {0};
  for (size_t c = 0; c < choice_count(option); c++)
    if (mc_has(inputs_of(&option->choices[c]), input))
      mc_append(&readers, "%s\"%s\"", readers.length ? " or " : "", option->choices[c].word);
  mc_fail("unknown-input", "\"%s\" is not used with %s \"%s\"; leave it out, or set \"%s\" to %s",
          mc_given_as(call, input)->name, option->name, chosen->word, option->name, readers.text);
}

static void apply_choice(mc_call *call, const mc_option *option, const mc_choice *chosen) {
  mc_set unread = 0;
  for (size_t c = 0; c < choice_count(option); c++)
    unread |= inputs_of(&option->choices[c]) & ~inputs_of(chosen);
  for (size_t input = 0; input < call->job.model->input_count; input++) {
    if (!mc_has(unread, input) || !call->bound[input])
      continue;
    if (call->bound[input]->is_pair)
      refuse_unread_pair(call, option, chosen, input);
    mc_unbind(call, input);
  }
  const mc_set missing = chosen->needs & ~(call->job.given | call->supplied);
  if (missing) {
    mc_text needed_by = {0};
    mc_append(&needed_by, "%s \"%s\"", option->name, chosen->word);
    mc_fail_missing(call, missing, needed_by.text);
  }
}

static void bind_option(mc_call *call, size_t index) {
  const mc_option *option = &call->job.model->options[index];
  size_t choice = stated_choice(call, option);
  if (choice == MC_MAX_CHOICES)
    choice = default_choice(option, call->job.given | call->supplied);
  call->job.choice[index] = choice;
  call->available |= option->choices[choice].provides;
  apply_choice(call, option, &option->choices[choice]);
}

static mc_set inputs_with_need(const mc_model *model, mc_need need) {
  mc_set inputs = 0;
  for (size_t input = 0; input < model->input_count; input++)
    if (model->inputs[input].need == need)
      inputs |= MC_BIT(input);
  return inputs;
}

// Checks what each input needs beside it, and drops what only an unused alias would have read.
static void check_companions(mc_call *call) {
  const mc_model *model = call->job.model;
  const mc_set edge_angle = MC_BIT(mc_find_input(model, &mc_edge_angle)); // It has a default
  mc_set read_by_aliases = 0;
  for (size_t input = 0; input < model->input_count; input++) {
    if (!call->bound[input])
      continue;
    const mc_alias *alias = call->job.aliases[input];
    const mc_set reads = alias ? mc_alias_reads(model, alias) : 0;
    const mc_set missing = (model->inputs[input].with | (reads & ~edge_angle)) & ~call->job.given;
    if (missing) {
      mc_text needed_by = {0};
      mc_append(&needed_by, "\"%s\"", mc_given_as(call, input)->name);
      mc_fail_missing(call, missing, needed_by.text);
    }
    read_by_aliases |= reads;
  }
  for (size_t input = 0; input < model->input_count; input++)
    if (model->inputs[input].need == MC_FOR_ALIAS && !mc_has(read_by_aliases, input))
      mc_unbind(call, input);
}

void mc_bind(mc_call *call) {
  const mc_model *model = call->job.model;
  for (size_t input = 0; input < model->input_count; input++)
    if (!mc_has(call->supplied, input))
      bind_input(call, input);
  for (size_t k = 0; k < MC_MAX_OPTIONS && model->options[k].name; k++)
    mc_claim(&call->arguments, model->options[k].name);
  mc_report_unclaimed(call);

  const mc_set missing = inputs_with_need(model, MC_REQUIRED) & ~(call->job.given | call->supplied);
  if (missing)
    mc_fail_missing(call, missing, NULL);
  for (size_t k = 0; k < MC_MAX_OPTIONS && model->options[k].name; k++)
    bind_option(call, k);
  check_companions(call);
  call->available |= call->job.given | call->supplied;
}
