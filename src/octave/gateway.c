// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// __machining__ (name, ...): the one door from Octave into the C code.

#include "core/threads.h"
#include "octave/call.h"
#include "octave/commands.h"

#include <gsl/gsl_errno.h>
#include <string.h>

// [failure, results...] = __machining__ ("model_for", caller, model, arguments...) runs a model
// with its errors and warnings in the name of `caller`. The no-solution warning is not issued: its
// text, or "", is `failure`.
static void run_model_for(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  const char *caller = nrhs < 2 ? NULL : mc_text_of(prhs[0]);
  const char *name = caller ? mc_text_of(prhs[1]) : NULL;
  const mc_model *model = name ? mc_find_model(name) : NULL;
  if (!model || nlhs < 2)
    mc_fail("invalid-input", "this command is internal; call the model itself");
  mc_set_caller(caller);
  static mc_text failure; // Static, as the host keeps its address past an error
  failure = (mc_text){0};
  mc_hold_warning("no-solution", &failure);
  mc_call_model(model, nlhs - 1, plhs + 1, mc_collect_arguments(nrhs - 2, prhs + 2));
  plhs[0] = mxCreateString(failure.text);
}

static const struct {
  const char *name;
  mc_command *run;
} commands[] = {
    {"text_encoding", mc_text_encoding_command},
    {"ascii_lines", mc_ascii_lines_command},
    {"table_layout", mc_table_layout_command},
    {"table_numbers", mc_table_numbers_command},
    {"table_text", mc_table_text_command},
    {"table_rows", mc_table_rows_command},
    {"tdms_contents", mc_tdms_contents_command},
    {"tdms_samples", mc_tdms_samples_command},
    {"mat_arrays", mc_mat_arrays_command},
    {"mat_level", mc_mat_level_command},
    {"step_range", mc_step_range_command},
    {"require_memory", mc_require_memory_command},
    {"known_choice", mc_known_choice_command},
    {"nearest_quantity", mc_nearest_quantity_command},
    {"quantities", mc_quantities_command},
    {"options", mc_options_command},
    {"build", mc_build_command},
    {"nearest_of", mc_nearest_of_command},
    {"check_constant", mc_check_constant_command},
    {"model_for", run_model_for},
    {"cutter_surface", mc_cutter_surface_command},
    {"predict", mc_predict_command},
    {"empirical_fit", mc_empirical_fit_command},
    {"predict_empirical", mc_predict_empirical_command},
    {"steady_forces", mc_steady_forces},
};

// A model's wrapper passes its `varargin` as one cell. To spread it would take Octave a twentieth
// of the time of a call for one case.
static mc_arguments arguments_of_model(int count, const mxArray *values[]) {
  if (count != 1 || !mxIsCell(values[0]))
    return mc_collect_arguments(count, values);
  const size_t length = mxGetNumberOfElements(values[0]);
  const mxArray **spread = (const mxArray **)mxMalloc((length + 1) * sizeof(const mxArray *));
  for (size_t k = 0; k < length; k++)
    spread[k] = mxGetCell(values[0], (mwIndex)k);
  return mc_collect_arguments((int)length, spread);
}

static void restore_gsl_handler(gsl_error_handler_t *const *handler) {
  gsl_set_error_handler(*handler);
}

__attribute__((visibility("default"))) void mexFunction(int nlhs, mxArray *plhs[], int nrhs,
                                                        const mxArray *prhs[]) {
  // GSL's default error handler ends the process, so it is off during a call. Other packages share
  // it, and get theirs back however the call ends: a cleanup also runs when an error unwinds.
  __attribute__((cleanup(restore_gsl_handler), unused)) gsl_error_handler_t *const others_handler =
      gsl_set_error_handler_off();
  mexAtExit(mc_release_threads);

  mc_reset_progress();

  char name[64];
  mc_set_caller("__machining__");
  if (nrhs < 1 || !mxIsChar(prhs[0]) || mxGetM(prhs[0]) != 1 ||
      mxGetString(prhs[0], name, sizeof name) != 0)
    mc_fail("invalid-input",
            "this function is internal; see \"help machining\" for the public ones");

  mc_set_caller(name);
  const mc_model *model = mc_find_model(name);
  if (model) {
    mc_call_model(model, nlhs, plhs, arguments_of_model(nrhs - 1, prhs + 1));
    return;
  }
  if (mc_find_fit(name, NULL)) {
    plhs[0] = mc_call_fit(name, mc_collect_arguments(nrhs - 1, prhs + 1));
    return;
  }
  for (size_t k = 0; k < MC_COUNT(commands); k++) {
    if (strcmp(name, commands[k].name) == 0) {
      commands[k].run(nlhs, plhs, nrhs - 1, prhs + 1);
      return;
    }
  }
  mc_set_caller("__machining__");
  mc_fail("invalid-input", "there is no command \"%s\"", name);
}
