// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One call of a model, on its way from Octave's arguments to a job.

#ifndef MC_CALL_H
#define MC_CALL_H

#include "core/job.h"
#include "fit/fits.h"
#include "octave/arguments.h"

typedef struct {
  mc_job job;
  mc_arguments arguments;
  const mc_argument *bound[MC_MAX_INPUTS]; // NULL for an input that is not given
  mc_extent extents[MC_MAX_INPUTS];        // Of the given inputs, once they are checked
  mc_set supplied;                         // Inputs that a fit sets itself, or has no use for
  mc_forces forces;                        // That the given inputs and the choices determine
  mc_set other_laws;      // Choices of "force_law" for which the call has the constants too
  const char *own_option; // "outputs" or "rows", which the caller has claimed
  bool names_outputs;     // It asks for some outputs only, and so may need fewer inputs
  size_t rank;            // The broadcast size, as Octave has it
  mwSize *size;
} mc_call;

// The name under which an input was given: its own, or an alias.
static inline const mc_quantity *mc_given_as(const mc_call *call, size_t input) {
  const mc_alias *alias = call->job.aliases[input];
  return alias ? alias->name : call->job.model->inputs[input].quantity;
}

// The input that is this quantity, as a set: the empty set unless it is given.
static inline mc_set mc_find_given(const mc_call *call, const mc_quantity *quantity) {
  for (mc_set rest = call->job.given; rest; rest &= rest - 1)
    if (call->job.model->inputs[mc_first(rest)].quantity == quantity)
      return MC_BIT(mc_first(rest));
  return 0;
}

// The inputs that are given, or that the model works out from those.
static inline mc_set mc_known_inputs(const mc_call *call) {
  const mc_model *model = call->job.model;
  return call->job.given | (model->infer ? model->infer(call->job.given) : 0);
}

// bind.c: matches names to inputs and options; fails if any is unknown or missing.
void mc_bind(mc_call *call);
void mc_unbind(mc_call *call, mc_set inputs);

// choose.c: the options. mc_choice_for is the value that one would take if these inputs were given.
void mc_choose(mc_call *call, size_t index);
size_t mc_choice_for(const mc_call *call, const mc_option *option, mc_set given);
void mc_name_other_laws(mc_text *to, const mc_call *call);
bool mc_has_constants(const mc_call *call); // Whether any given input is a material's
mc_set mc_inputs_determining(const mc_model *model, mc_forces forces);

// supply.c: adds the arguments that a material's laws give. Returns the inputs that they are for.
mc_set mc_supply_from_laws(mc_call *call);

// advice.c: the messages about names.
void mc_report_unclaimed(const mc_call *call);
_Noreturn void mc_fail_missing(const mc_call *call, mc_set missing, const char *needed_by);

// values.c: works out the broadcast size, then takes each input as doubles.
void mc_find_shape(mc_call *call);
void mc_take_values(mc_call *call);

// ranges.c: fails on a value outside its range, warns of one in another unit, and notes NaN.
void mc_check_values(mc_call *call, size_t input, size_t count);
mc_extent mc_check_numbers(const mc_quantity *quantity, const double *values, size_t count);
void mc_check_all_values(mc_call *call);
void mc_check_proportions(const mc_call *call);

// The least and largest value of an input, given or not; and of any quantity, whether or not the
// model reads it. The second is empty if the call has no value for it.
mc_extent mc_extent_of_input(const mc_call *call, size_t input);
mc_extent mc_extent_named(const mc_call *call, const mc_quantity *quantity);

// ignored.c: warns of fields that do not count, though they look as if they would.
void mc_warn_of_unhonoured(const mc_call *call);
void mc_warn_of_contradictions(const mc_call *call);
// Whether the user would miss this input, which the chosen value of an option does not read.
bool mc_is_missed(const mc_call *call, const mc_option *option, const mc_choice *chosen,
                  size_t input);

// call_fit.c. Without arguments, mc_find_fit gives the first fit of the name, or NULL.
const mc_fit *mc_find_fit(const char *name, mc_arguments *arguments);
mxArray *mc_call_fit(const char *name, mc_arguments arguments);

// call_model.c. mc_run_call needs the call's model and arguments, and fills in the rest.
void mc_run_call(mc_call *call, int nlhs, mxArray *plhs[]);
void mc_call_model(const mc_model *model, int nlhs, mxArray *plhs[], mc_arguments arguments);
void mc_warn_of_failures(const mc_call *call, mc_failures failures, const char *consequence);

#endif
