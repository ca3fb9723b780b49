// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// __machining__ ("predict", fit, confidence, arguments...): runs a fit's own model on the
// arguments, and adds a prediction interval to each force that was fitted.

#include "core/names.h"
#include "fit/prediction.h"
#include "octave/call.h"
#include "octave/commands.h"

#include <string.h>

static _Noreturn void refuse_fit(void) {
  mc_fail("invalid-input",
          "this struct lacks the statistics that a prediction needs; pass a fit as it "
          "came from the fit's function, in this release of the package");
}

static const mxArray *part_of(const mxArray *from, const char *name) {
  const mxArray *value = mc_field_of(from, name);
  if (!value)
    refuse_fit();
  return value;
}

static double number_of(const mxArray *from, const char *name) {
  const mxArray *value = part_of(from, name);
  if (!mc_is_doubles(value) || mxGetNumberOfElements(value) != 1 || !(mxGetScalar(value) >= 0))
    refuse_fit();
  return mxGetScalar(value);
}

static const mc_fit *fit_of(const mxArray *fit) {
  const char *model = mc_text_of(part_of(part_of(fit, "basis"), "model"));
  for (const mc_fit *row = mc_fits; model && row->name; row++)
    if (strcspn(model, " ") == strlen(row->model) &&
        strncmp(model, row->model, strlen(row->model)) == 0)
      return row;
  refuse_fit();
}

static void take_constants(const mc_call *call, const mxArray *stats, mc_prediction *p) {
  const mxArray *se = part_of(stats, "se"), *covariance = part_of(stats, "covariance");
  const size_t count = mxIsStruct(se) ? (size_t)mxGetNumberOfFields(se) : 0;
  if (count > MC_FIT_CONSTANTS || !mc_is_doubles(covariance) ||
      mxGetNumberOfElements(covariance) != count * count)
    refuse_fit();
  p->constant_count = count;
  for (size_t k = 0; k < count; k++) {
    const mc_set input = mc_find_given(call, mc_find_quantity(mxGetFieldNameByNumber(se, (int)k)));
    if (!input || call->job.aliases[mc_first(input)] || call->job.inputs[mc_first(input)].varies)
      refuse_fit();
    p->constants[k] = mc_first(input);
    memcpy(p->covariance[k], mxGetPr(covariance) + k * count, count * sizeof(double));
  }
}

static double *add_bound(mxArray *result, const mc_call *call, const char *force,
                         const char *suffix) {
  mc_text name = {0};
  mc_append(&name, "%s_%s", force, suffix);
  mxArray *bound = mc_new_array(call->rank, call->size, false);
  mc_add_field(result, name.text, bound);
  return mxGetPr(bound);
}

// The fit goes last, so that no constant in a table or a material overrules it: the covariance
// holds only for the fit's own.
static mc_arguments with_fit_last(int count, const mxArray *values[], const mxArray *fit) {
  // The user's arguments are collected alone first, so that a last name without a value does not
  // take the fit for one.
  const mc_arguments users = mc_collect_arguments(count, values);
  for (size_t k = 0; k < users.count; k++)
    if (users.list[k].is_pair && mc_find_quantity(users.list[k].name) &&
        mxGetField(fit, 0, mc_find_quantity(users.list[k].name)->name))
      mc_fail(
          "unknown-input",
          "\"%.64s\" comes from the fit; to hold it at another value, give that pair to the fit",
          users.list[k].name);
  const mxArray **all = (const mxArray **)mxMalloc(((size_t)count + 1) * sizeof(const mxArray *));
  memcpy((void *)all, (const void *)values, (size_t)count * sizeof(const mxArray *));
  all[count] = fit;
  return mc_collect_arguments(count + 1, all);
}

void mc_predict_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_set_caller("predict_forces");
  if (nrhs < 2 || !mc_is_doubles(prhs[1]) || mxGetNumberOfElements(prhs[1]) != 1)
    mc_fail("invalid-input", "this command is internal; call predict_forces");
  const mc_fit *fit = fit_of(prhs[0]);
  const mxArray *stats = part_of(prhs[0], "stats"), *sigma = part_of(stats, "sigma");
  mc_call call = {.job.model = mc_find_model(fit->model),
                  .arguments = with_fit_last(nrhs - 2, prhs + 2, prhs[0])};
  mc_run_call(&call, 1, plhs);

  mc_prediction p = {&call.job, .in_logarithms = fit->form == MC_POWER_LAW,
                     .confidence = mxGetScalar(prhs[1]), .allocate = mxMalloc,
                     .pause = mc_show_progress};
  take_constants(&call, stats, &p);
  const mc_stage *stage = &call.job.model->result;
  for (size_t k = 0; k < stage->output_count && p.force_count < MC_FIT_FORCES; k++) {
    const char *name = stage->outputs[k].quantity->name;
    if (!call.job.outputs[k] || !mxIsStruct(sigma) || mxGetFieldNumber(sigma, name) < 0)
      continue;
    mc_require_memory(2 * (double)call.job.shape.count * sizeof(double), "the intervals");
    mc_predicted_force *force = &p.forces[p.force_count++];
    *force =
        (mc_predicted_force){k, number_of(sigma, name), number_of(part_of(stats, "dof"), name)};
    force->low = add_bound(plhs[0], &call, name, "low");
    force->high = add_bound(plhs[0], &call, name, "high");
  }
  if (call.job.shape.count > 0)
    mc_predict_intervals(&p);
  mc_end_progress();
}
