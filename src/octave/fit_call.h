// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One call of a fit. Its arguments are bound to a model made for the purpose: the real model's
// inputs, then the measured forces.

#ifndef MC_FIT_CALL_H
#define MC_FIT_CALL_H

#include "fit/fits.h"
#include "octave/call.h"

typedef struct {
  const mc_fit *fit;
  const mc_model *model; // The real one
  mc_model extended;
  mc_input inputs[MC_MAX_INPUTS];
  mc_output echoes[MC_MAX_INPUTS];
  mc_call call;
  mc_set groups; // Those in use
  mc_text gaps;  // Names the inputs that have NaN in a selected test
} mc_fit_call;

// What has been fitted, and to what.
typedef struct {
  size_t tests;
  const size_t *rows; // The tests' places in the table
  mc_set constants;   // By their places among the inputs, as are the estimates
  mc_estimate estimates[MC_MAX_INPUTS];
  double covariance[MC_MAX_INPUTS][MC_MAX_INPUTS];
  size_t force_count;
  const char *forces[MC_MAX_INPUTS];
  double *measured, *predicted; // A column of `tests` per force
  const double *turn;           // The angle of fit->turned_by for every case, or NULL
} mc_fit_result;

size_t mc_input_named(const mc_model *model, const char *name);

// fit_tests.c: binds the arguments, and returns a flag per case for the rows that were asked for.
unsigned char *mc_bind_tests(mc_fit_call *fitting);
mc_set mc_inputs_named(const mc_model *model, const char *const *names, size_t most);

// fit_result.c
mxArray *mc_fit_struct(const mc_fit_call *fitting, const mc_fit_result *result);

#endif
