// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One call of a model, on its way from Octave's arguments to a job.

#ifndef MC_CALL_H
#define MC_CALL_H

#include "core/job.h"
#include "octave/arguments.h"

typedef struct {
  mc_job job;
  mc_arguments arguments;
  const mc_argument *bound[MC_MAX_INPUTS]; // NULL for an input that is not given
  mc_set supplied;                         // Inputs that a fit sets itself, not its caller
  mc_set available;                        // Given, supplied, or provided by a choice
  const char *own_option;                  // "outputs" or "rows", which the caller has claimed
  size_t rank;                             // The broadcast size, as Octave has it
  mwSize *size;
} mc_call;

// The name under which an input was given: its own, or an alias.
static inline const mc_quantity *mc_given_as(const mc_call *call, size_t input) {
  const mc_alias *alias = call->job.aliases[input];
  return alias ? alias->name : call->job.model->inputs[input].quantity;
}

// bind.c: matches names to inputs and options; fails if any is unknown or missing.
void mc_bind(mc_call *call);
void mc_unbind(mc_call *call, size_t input);

// advice.c: the messages about names.
void mc_report_unclaimed(const mc_call *call);
_Noreturn void mc_fail_missing(const mc_call *call, mc_set missing, const char *needed_by);
size_t mc_nearest(const char *name, const char *const *candidates, size_t count);

// values.c: works out the broadcast size, then takes each input as doubles.
void mc_find_shape(mc_call *call);
void mc_take_values(mc_call *call);
const double *mc_doubles_of(const mxArray *value);

// ranges.c: fails on a value outside its range, warns of one in another unit, and notes NaN.
void mc_check_values(mc_call *call, size_t input, size_t count);
bool mc_check_numbers(const mc_quantity *quantity, const double *values, size_t count); // Any NaN?
// Leaves a large input to be checked as the job reads it, if that can be done. Returns whether.
bool mc_defer_check(mc_job *job, size_t input, const mc_quantity *quantity);
bool mc_in_range(mc_range range, double value);

// call_fit.c. False if there is no fit of this name.
bool mc_call_fit(const char *name, mxArray *plhs[], int nrhs, const mxArray *prhs[]);

// call_model.c
void mc_call_model(const mc_model *model, int nlhs, mxArray *plhs[], mc_arguments arguments);
void mc_warn_of_failures(const mc_job *job, mc_failures failures, const char *consequence);

#endif
