// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Decides which argument feeds each input and option of a model.

#include "core/names.h"
#include "octave/basis.h"

static void attach(mc_call *call, size_t input, const mc_argument *argument,
                   const mc_alias *alias) {
  call->bound[input] = argument;
  call->job.aliases[input] = alias;
  call->job.given |= MC_BIT(input);
}

static void bind_alias(mc_call *call, mc_set inputs, const mc_alias *alias) {
  const mc_model *model = call->job.model;
  if (!mc_last_named(&call->arguments, alias->name->name) || !mc_model_has_alias(model, alias))
    return;
  const size_t input = mc_first(mc_find_input(model, alias->target));
  if (!mc_has(inputs, input))
    return;
  const mc_argument *own = call->bound[input],
                    *other = mc_claim(&call->arguments, alias->name->name);
  const bool is_last_resort =
      alias->is_last_resort || (alias->is_incidental && other->origin == MC_RESULT_OF_CALL);
  if (!own || (other->position > own->position && !is_last_resort))
    attach(call, input, other, alias);
}

// Binds each of these inputs by its own name or by an alias. `unusable` is an alias to pass over,
// or NULL.
static void bind_inputs(mc_call *call, mc_set inputs, const mc_alias *unusable) {
  const mc_model *model = call->job.model;
  for (size_t input = 0; input < model->input_count; input++) {
    const char *name = model->inputs[input].quantity->name;
    const mc_argument *argument = mc_has(inputs, input) ? mc_claim(&call->arguments, name) : NULL;
    if (argument)
      attach(call, input, argument, NULL);
  }
  for (const mc_alias *alias = mc_aliases; alias->name; alias++)
    if (alias != unusable)
      bind_alias(call, inputs, alias);
}

void mc_unbind(mc_call *call, mc_set inputs) {
  for (mc_set rest = inputs & call->job.given; rest; rest &= rest - 1) {
    call->bound[mc_first(rest)] = NULL;
    call->job.aliases[mc_first(rest)] = NULL;
  }
  call->job.given &= ~inputs;
}

static mc_set inputs_with_need(const mc_model *model, mc_need need) {
  mc_set inputs = 0;
  for (size_t input = 0; input < model->input_count; input++)
    if (model->inputs[input].need == need)
      inputs |= MC_BIT(input);
  return inputs;
}

// The inputs that do not count as missing: those that are given, inferred or dispensable.
static mc_set excused_inputs(const mc_call *call) {
  mc_set inputs = mc_known_inputs(call);
  for (size_t input = 0; call->names_outputs && input < call->job.model->input_count; input++)
    inputs |= call->job.model->inputs[input].dispensable ? MC_BIT(input) : 0;
  return inputs;
}

static bool is_read_by_alias(const mc_call *call, const mc_quantity *quantity) {
  for (mc_set rest = call->job.given; rest; rest &= rest - 1)
    if (call->job.aliases[mc_first(rest)] &&
        call->job.aliases[mc_first(rest)]->or_needs == quantity)
      return true;
  return false;
}

static mc_set read_with(const mc_call *call, size_t input) {
  const mc_alias *alias = call->job.aliases[input];
  return alias ? mc_alias_needs(call->job.model, alias, call->job.given) : 0;
}

// Unbinds the incidental aliases that lack an input: a spindle speed without a diameter gives no
// cutting speed. A pair stays bound, so that check_companions reports the lack, unless another
// alias reads it, as "feed_rate" reads the spindle speed.
static void drop_idle_aliases(mc_call *call) {
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    const mc_set target = alias->is_incidental ? mc_find_given(call, alias->target) : 0;
    if (!target || call->job.aliases[mc_first(target)] != alias)
      continue;
    const size_t input = mc_first(target);
    const mc_set missing = read_with(call, input) & ~call->job.given;
    const bool is_of_use = is_read_by_alias(call, alias->name);
    if (!missing || (call->bound[input]->is_pair && !is_of_use))
      continue;
    const bool is_expected = call->bound[input]->origin == MC_TYPED && !is_of_use &&
                             call->job.model->inputs[input].need != MC_FOR_ALIAS;
    mc_unbind(call, target);
    bind_inputs(call, target, alias);
    if (is_expected)
      mc_warn("ignored-input",
              "the field \"%s\" is ignored: it stands for \"%s\" only with a \"%s\"",
              alias->name->name, alias->target->name,
              call->job.model->inputs[mc_first(missing)].quantity->name);
  }
}

// Drops what only an unused alias would have read, and checks what each input needs beside it.
static void check_companions(mc_call *call) {
  const mc_model *model = call->job.model;
  mc_set read = call->job.given & ~inputs_with_need(model, MC_FOR_ALIAS);
  for (mc_set rest = read; rest;) {
    const size_t input = mc_first(rest);
    const mc_alias *alias = call->job.aliases[input];
    const mc_set more = (read_with(call, input) | model->inputs[input].uses |
                         (alias ? mc_find_input(model, alias->uses) : 0)) &
                        call->job.given & ~read;
    read |= more;
    rest = (rest & ~MC_BIT(input)) | more;
  }
  mc_unbind(call, ~read);

  const mc_set excused = excused_inputs(call);
  for (mc_set rest = read; rest; rest &= rest - 1) {
    const size_t input = mc_first(rest);
    const mc_set missing =
        (model->inputs[input].with & ~excused) | (read_with(call, input) & ~call->job.given);
    if (missing) {
      mc_text needed_by = {0};
      mc_append(&needed_by, "\"%s\"", mc_given_as(call, input)->name);
      mc_fail_missing(call, missing, needed_by.text);
    }
    call->forces |= model->inputs[input].determines;
  }
}

void mc_bind(mc_call *call) {
  const mc_model *model = call->job.model;
  mc_restore_settings(call);
  bind_inputs(call, ~call->supplied, NULL);
  for (size_t k = 0; k < mc_option_count(model); k++)
    if (!model->options[k].fixed)
      mc_claim(&call->arguments, model->options[k].name);
  mc_report_unclaimed(call);
  mc_warn_of_contradictions(call); // Ahead of a missing input, which it may explain
  drop_idle_aliases(call);
  const mc_set from_laws = mc_supply_from_laws(call);
  if (from_laws)
    bind_inputs(call, from_laws, NULL);

  const mc_set missing =
      inputs_with_need(model, MC_REQUIRED) & ~(excused_inputs(call) | call->supplied);
  if (missing)
    mc_fail_missing(call, missing, NULL);
  for (size_t k = 0; k < mc_option_count(model); k++)
    if (!model->options[k].fixed)
      mc_choose(call, k);
  check_companions(call);
  mc_warn_of_unhonoured(call);
}
