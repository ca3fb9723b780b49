// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A fit as Octave gets it: the constants, and `stats`.

#include "octave/fit_call.h"

#include <string.h>

static mxArray *add_goodness(mxArray *to, mc_goodness goodness) {
  mc_add_field(to, "r2", mxCreateDoubleScalar(goodness.r2));
  mc_add_field(to, "r2_zero", mxCreateDoubleScalar(goodness.r2_zero));
  mc_add_field(to, "rms", mxCreateDoubleScalar(goodness.rms));
  mc_add_field(to, "mape", mxCreateDoubleScalar(goodness.mape));
  return to;
}

static void add_tests(mxArray *stats, const mc_fit_solution *s) {
  mxArray *residuals = mc_matrix_of(s->measured, s->tests, s->force_count),
          *rows = mc_new_matrix(s->tests, 1);
  double *residual = mxGetPr(residuals), *row = mxGetPr(rows);
  for (size_t k = 0; k < s->tests * s->force_count; k++)
    residual[k] -= s->predicted[k];
  for (size_t k = 0; k < s->tests; k++)
    row[k] = (double)s->rows[k] + 1;
  mxArray *names = mxCreateCellMatrix(1, (mwSize)s->force_count), *by_force = mc_new_struct();
  for (size_t j = 0; j < s->force_count; j++) {
    mxSetCell(names, (mwIndex)j, mxCreateString(s->forces[j]->name));
    mc_add_field(by_force, s->forces[j]->name, add_goodness(mc_new_struct(), s->by_force[j]));
  }
  mc_add_field(stats, "residuals", residuals);
  mc_add_field(stats, "measured", mc_matrix_of(s->measured, s->tests, s->force_count));
  mc_add_field(stats, "predicted", mc_matrix_of(s->predicted, s->tests, s->force_count));
  mc_add_field(stats, "forces", names);
  mc_add_field(stats, "rows", rows);
  mc_add_field(stats, "by_force", by_force);
}

static mxArray *covariance_of(const mc_fit_solution *s) {
  mxArray *matrix = mc_new_matrix(s->constant_count, s->constant_count);
  for (size_t k = 0; k < s->constant_count; k++)
    memcpy(mxGetPr(matrix) + k * s->constant_count, s->covariance[k],
           s->constant_count * sizeof(double));
  return matrix;
}

static mxArray *for_each_force(const mc_fit_solution *s, const double *values) {
  mxArray *by_name = mc_new_struct();
  for (size_t j = 0; j < s->force_count; j++)
    mc_add_field(by_name, s->forces[j]->name, mxCreateDoubleScalar(values[j]));
  return by_name;
}

mxArray *mc_constant_names(const mc_fit_solution *s, mc_set places) {
  mxArray *names = mxCreateCellMatrix(1, (mwSize)mc_size(places));
  for (mwIndex k = 0; places; places &= places - 1)
    mxSetCell(names, k++, mxCreateString(s->constants[mc_first(places)]->name));
  return names;
}

mxArray *mc_fit_stats(const mc_fit_solution *s) {
  mxArray *stats = mc_new_struct(), *se = mc_new_struct(), *ci95 = mc_new_struct();
  for (size_t k = 0; k < s->constant_count; k++) {
    const char *name = s->constants[k]->name;
    const mc_estimate estimate = s->estimates[k];
    mc_add_field(se, name, mxCreateDoubleScalar(estimate.se));
    mc_add_field(ci95, name, mc_matrix_of((const double[]){estimate.low, estimate.high}, 1, 2));
  }
  mc_add_field(stats, "n", mxCreateDoubleScalar((double)s->tests));
  mc_add_field(stats, "se", se);
  mc_add_field(stats, "ci95", ci95);
  mc_add_field(stats, "covariance", covariance_of(s));
  add_goodness(stats, s->overall);
  add_tests(stats, s);
  mc_add_field(stats, "cv", for_each_force(s, s->cv));
  mc_add_field(stats, "sigma", for_each_force(s, s->sigma));
  mc_add_field(stats, "dof", for_each_force(s, s->dof));
  mc_add_field(stats, "held", mc_constant_names(s, s->held));
  return stats;
}

mxArray *mc_fit_constants(const mc_fit_solution *s) {
  mxArray *fit = mc_new_struct();
  for (size_t k = 0; k < s->constant_count; k++)
    mc_add_field(fit, s->constants[k]->name, mxCreateDoubleScalar(s->estimates[k].value));
  return fit;
}
