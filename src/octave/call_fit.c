// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Runs a fit for Octave: the model on each probe, then one regression for each group of forces.

#include "core/threads.h"
#include "octave/fit_call.h"

#include <string.h>

// The table as the model sees it. Each array has a value for every case, used or not.
typedef struct {
  unsigned char *usable;
  double *measured[MC_MAX_INPUTS];                  // By the force's place among the inputs
  double *probes[MC_MAX_INPUTS][MC_MOST_CONSTANTS]; // Likewise
  double *turn;
  mc_failures failures;
} table;

static size_t name_count(const char *const *names, size_t most) {
  size_t count = 0;
  while (count < most && names[count])
    count++;
  return count;
}

static double *new_doubles(size_t count) {
  return mxMalloc((count + 1) * sizeof(double));
}

static void run_over(mc_job *job, table *t) {
  job->valid = mxMalloc(job->shape.count);
  const mc_failures failures = mc_run(job, mc_allow_interrupt);
  t->failures = failures.count > t->failures.count ? failures : t->failures;
  for (size_t k = 0; k < job->shape.count; k++)
    t->usable[k] &= job->valid[k];
  mxFree(job->valid);
}

static void read_measured(const mc_fit_call *f, table *t) {
  mc_job job = f->call.job;
  for (size_t input = f->model->input_count; input < f->extended.input_count; input++)
    if (mc_has(job.given, input))
      job.outputs[input] = t->measured[input] = new_doubles(job.shape.count);
  if (f->fit->turned_by)
    job.outputs[mc_input_named(f->model, f->fit->turned_by)] = t->turn =
        new_doubles(job.shape.count);
  run_over(&job, t);
}

static void run_probe(const mc_fit_call *f, const mc_fit_group *group, size_t column, table *t) {
  double constants[MC_MOST_CONSTANTS];
  mc_probe_constants(f->fit->form, column, constants);
  mc_job job = f->call.job;
  job.model = f->model;
  job.holding_nan &= MC_BIT(f->model->input_count) - 1;
  for (size_t c = 0; c < name_count(group->constants, MC_MOST_CONSTANTS); c++) {
    const size_t input = mc_input_named(f->model, group->constants[c]);
    job.inputs[input] = (mc_array){&constants[c], 0};
    job.given |= MC_BIT(input);
  }
  const mc_set forces = mc_inputs_named(&f->extended, group->forces, MC_MOST_FORCES);
  for (size_t output = 0; output < f->model->result.output_count; output++) {
    const size_t force = mc_find_input(&f->extended, f->model->result.outputs[output].quantity);
    if (mc_has(forces, force))
      job.outputs[output] = t->probes[force][column] = new_doubles(job.shape.count);
  }
  run_over(&job, t);
}

static mc_text joined(const char *const *names, size_t most) {
  mc_text text = {0};
  for (size_t k = 0; k < name_count(names, most); k++)
    mc_append(&text, "%s%s", k ? ", " : "", names[k]);
  return text;
}

static _Noreturn void refuse_group(const mc_fit_call *f, const mc_fit_group *group,
                                   mc_fit_status status, size_t tests) {
  const mc_text constants = joined(group->constants, MC_MOST_CONSTANTS),
                forces = joined(group->forces, MC_MOST_FORCES);
  switch (status) {
  case MC_TOO_FEW:
    mc_fail("cannot-fit",
            "too few tests for %s and their errors: %.0f of %.0f are selected, complete and "
            "solvable%s; %s",
            constants.text, (double)tests, (double)f->call.job.shape.count, f->gaps.text,
            f->fit->advice);
  case MC_INSEPARABLE:
    mc_fail("cannot-fit", "%s in these tests cannot determine %s; %s", forces.text, constants.text,
            group->advice ? group->advice : f->fit->advice);
  case MC_NO_LOGARITHM:
    mc_fail("invalid-input",
            "a power law needs \"%s\" of one sign and never zero, and a width and a thickness "
            "above zero; "
            "leave the other tests out with \"rows\"",
            forces.text);
  default:
    mc_fail("too-large", "the fit needs more memory than is free");
  }
}

// Appends the group's forces and constants to the result, if it can be fitted.
static mc_fit_status fit_group(const mc_fit_call *f, const mc_fit_group *group, const table *t,
                               mc_fit_result *r) {
  const size_t forces = name_count(group->forces, MC_MOST_FORCES),
               constants = name_count(group->constants, MC_MOST_CONSTANTS);
  double *measured = r->measured + r->force_count * r->tests;
  const mc_regression problem = {.form = f->fit->form,
                                 .observations = forces * r->tests,
                                 .constants = constants,
                                 .scatters = f->fit->one_scatter ? 1 : forces,
                                 .probes = new_doubles(forces * r->tests * constants),
                                 .measured = measured,
                                 .predicted = r->predicted + r->force_count * r->tests};
  for (size_t j = 0; j < forces; j++) {
    const size_t force = mc_input_named(&f->extended, group->forces[j]);
    r->forces[r->force_count + j] = group->forces[j];
    for (size_t k = 0; k < r->tests; k++) {
      measured[j * r->tests + k] = t->measured[force][r->rows[k]];
      for (size_t c = 0; c < constants; c++)
        problem.probes[(j * r->tests + k) * constants + c] = t->probes[force][c][r->rows[k]];
    }
  }
  mc_estimate estimates[MC_MOST_CONSTANTS];
  const mc_fit_status status = r->tests < 2 ? MC_TOO_FEW : mc_regress(problem, estimates);
  mxFree(problem.probes);
  if (status != MC_FITTED)
    return status;
  r->force_count += forces;
  for (size_t c = 0; c < constants; c++) {
    const size_t input = mc_input_named(f->model, group->constants[c]);
    r->constants |= MC_BIT(input);
    r->estimates[input] = estimates[c];
    for (size_t other = 0; other < constants; other++)
      r->covariance[input][mc_input_named(f->model, group->constants[other])] =
          estimates[c].covariance[other];
  }
  return status;
}

static mc_fit_result fit_groups(const mc_fit_call *f, const table *t) {
  size_t *rows = mxMalloc(f->call.job.shape.count * sizeof *rows);
  mc_fit_result result = {.rows = rows, .turn = t->turn};
  for (size_t k = 0; k < f->call.job.shape.count; k++)
    if (t->usable[k])
      rows[result.tests++] = k;
  const size_t cells = result.tests * (f->extended.input_count - f->model->input_count);
  result.measured = new_doubles(cells);
  result.predicted = new_doubles(cells);

  for (size_t g = 0; g < MC_MOST_GROUPS; g++) {
    const mc_fit_group *group = &f->fit->groups[g];
    const mc_fit_status status = mc_has(f->groups, g) ? fit_group(f, group, t, &result) : MC_FITTED;
    // A side force that changes sign should not cost the user the cutting force's constants.
    if (status == MC_NO_LOGARITHM && result.constants)
      mc_warn("poor-fit", "\"%s\" is left out: it is zero or changes sign, which no power law does",
              group->forces[0]);
    else if (status != MC_FITTED)
      refuse_group(f, group, status, result.tests);
  }
  return result;
}

static const mc_fit *find_fit(const char *name) {
  for (const mc_fit *fit = mc_fits; fit->name; fit++)
    if (strcmp(fit->name, name) == 0)
      return fit;
  return NULL;
}

bool mc_call_fit(const char *name, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mc_fit_call f = {.fit = find_fit(name)};
  if (!f.fit)
    return false;
  mc_set_caller(name);
  f.call.arguments = mc_collect_arguments(nrhs, prhs);
  if (f.fit->only_with && !mc_claim(&f.call.arguments, f.fit->only_with))
    f.fit++;
  f.model = mc_find_model(f.fit->model);

  table t = {.usable = mc_bind_tests(&f)};
  read_measured(&f, &t);
  for (size_t g = 0; g < MC_MOST_GROUPS; g++)
    for (size_t c = 0;
         mc_has(f.groups, g) && c < name_count(f.fit->groups[g].constants, MC_MOST_CONSTANTS); c++)
      run_probe(&f, &f.fit->groups[g], c, &t);
  mc_warn_of_failures(&f.call.job, t.failures, "left out of the fit");
  const mc_fit_result result = fit_groups(&f, &t);
  plhs[0] = mc_fit_struct(&f, &result);
  return true;
}
