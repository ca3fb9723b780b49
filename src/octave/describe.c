// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What the M-files can ask about the package itself.

#include "core/names.h"
#include "core/threads.h"
#include "octave/call.h"
#include "octave/commands.h"

#include <gsl/gsl_version.h>

void mc_describe_quantities(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs, (void)nrhs, (void)prhs;
  const mc_quantity *const *words = mc_vocabulary();
  mwSize count = 0;
  while (words[count])
    count++;
  plhs[0] = mxCreateStructMatrix(count, 1, 3, (const char *[]){"name", "unit", "meaning"});
  for (mwSize k = 0; k < count; k++) {
    mxSetField(plhs[0], k, "name", mxCreateString(words[k]->name));
    mxSetField(plhs[0], k, "unit", mxCreateString(words[k]->unit));
    mxSetField(plhs[0], k, "meaning", mxCreateString(words[k]->meaning));
  }
}

void mc_describe_build(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs, (void)nrhs, (void)prhs;
  plhs[0] = mc_new_struct();
  mc_add_field(plhs[0], "instruction_set", mxCreateString(mc_instruction_set()));
  mc_add_field(plhs[0], "maths_library", mxCreateString(mc_maths_library()));
  mc_add_field(plhs[0], "openmp", mxCreateLogicalScalar(mc_has_openmp()));
  mc_add_field(plhs[0], "threads", mxCreateDoubleScalar(mc_thread_limit()));
#ifdef __clang__
  mc_add_field(plhs[0], "compiler", mxCreateString(__VERSION__));
#else
  mc_add_field(plhs[0], "compiler", mxCreateString("gcc " __VERSION__));
#endif
  mc_add_field(plhs[0], "gsl", mxCreateString(gsl_version));
}

// (name, names): the index of the nearest of a cell of names.
void mc_nearest_of(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  const size_t count = nrhs == 2 && mxIsCell(prhs[1]) ? mxGetNumberOfElements(prhs[1]) : 0;
  const char **names = (const char **)mxMalloc((count + 1) * sizeof(const char *));
  bool all_text = count > 0 && mc_text_of(prhs[0]);
  for (size_t k = 0; all_text && k < count; k++) {
    names[k] = mc_text_of(mxGetCell(prhs[1], (mwIndex)k));
    all_text = names[k] != NULL;
  }
  if (!all_text)
    mc_fail("invalid-input", "takes a name and a cell of names");
  plhs[0] = mxCreateDoubleScalar((double)mc_nearest(mc_text_of(prhs[0]), names, count) + 1);
}

// (name, value): judges one number as a model would.
void mc_check_constant(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs, (void)plhs;
  const char *name = nrhs == 2 ? mc_text_of(prhs[0]) : NULL;
  if (!name)
    mc_fail("invalid-input", "takes a name and a value");
  const bool is_number =
      mxIsNumeric(prhs[1]) && !mxIsComplex(prhs[1]) && mxGetNumberOfElements(prhs[1]) == 1;
  const double value = is_number ? *mc_doubles_of(prhs[1]) : (double)NAN;
  if (!isfinite(value))
    mc_fail("invalid-input", "\"%.64s\" must be one finite real number", name);
  for (const mc_quantity *const *word = mc_vocabulary(); *word; word++)
    if (mc_same_name(name, (*word)->name))
      mc_check_numbers(*word, &value, 1);
}
