// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A fit as Octave gets it: the constants, and `stats`.

#include "octave/fit_call.h"

#include <string.h>

static mxArray *matrix_of(const double *values, size_t rows, size_t columns) {
  mxArray *matrix = mc_new_matrix(rows, columns);
  memcpy(mxGetPr(matrix), values, rows * columns * sizeof(double));
  return matrix;
}

static const double *turned(const mc_fit_result *r, const double *forces) {
  double *result = mxMalloc(2 * r->tests * sizeof(double));
  for (size_t k = 0; k < r->tests; k++) {
    const mc_angle pair = {forces[r->tests + k], forces[k]};
    const mc_angle other = mc_minus(mc_radians(r->turn[r->rows[k]] * MC_DEGREE), pair);
    result[k] = other.cos;
    result[r->tests + k] = other.sin;
  }
  return result;
}

static mc_goodness overall_goodness(const mc_fit_result *r) {
  const size_t count = r->tests * r->force_count;
  mc_goodness goodness = mc_goodness_of(r->measured, r->predicted, count);
  if (r->turn && r->force_count == 2)
    goodness.r2 = mc_goodness_of(turned(r, r->measured), turned(r, r->predicted), count).r2;
  return goodness;
}

static mxArray *add_goodness(mxArray *to, mc_goodness goodness) {
  mc_add_field(to, "r2", mxCreateDoubleScalar(goodness.r2));
  mc_add_field(to, "r2_zero", mxCreateDoubleScalar(goodness.r2_zero));
  mc_add_field(to, "rms", mxCreateDoubleScalar(goodness.rms));
  mc_add_field(to, "mape", mxCreateDoubleScalar(goodness.mape));
  return to;
}

static void add_tests(mxArray *stats, const mc_fit_result *r) {
  mxArray *residuals = matrix_of(r->measured, r->tests, r->force_count),
          *rows = mc_new_matrix(r->tests, 1);
  double *residual = mxGetPr(residuals), *row = mxGetPr(rows);
  for (size_t k = 0; k < r->tests * r->force_count; k++)
    residual[k] -= r->predicted[k];
  for (size_t k = 0; k < r->tests; k++)
    row[k] = (double)r->rows[k] + 1;
  mxArray *names = mxCreateCellMatrix(1, (mwSize)r->force_count), *by_force = mc_new_struct();
  for (size_t j = 0; j < r->force_count; j++) {
    mxSetCell(names, (mwIndex)j, mxCreateString(r->forces[j]));
    mc_add_field(
        by_force, r->forces[j],
        add_goodness(mc_new_struct(), mc_goodness_of(r->measured + j * r->tests,
                                                     r->predicted + j * r->tests, r->tests)));
  }
  mc_add_field(stats, "residuals", residuals);
  mc_add_field(stats, "measured", matrix_of(r->measured, r->tests, r->force_count));
  mc_add_field(stats, "predicted", matrix_of(r->predicted, r->tests, r->force_count));
  mc_add_field(stats, "forces", names);
  mc_add_field(stats, "rows", rows);
  mc_add_field(stats, "by_force", by_force);
}

// In the order of the fit's fields.
static mxArray *covariance_of(const mc_fit_result *r) {
  const size_t count = (size_t)__builtin_popcount(r->constants);
  mxArray *matrix = mc_new_matrix(count, count);
  double *cell = mxGetPr(matrix);
  for (size_t i = 0; i < MC_MAX_INPUTS; i++)
    for (size_t j = 0; j < MC_MAX_INPUTS; j++)
      if (mc_has(r->constants, i) && mc_has(r->constants, j))
        *cell++ = (r->covariance[i][j] + r->covariance[j][i]) / 2;
  return matrix;
}

mxArray *mc_fit_struct(const mc_fit_call *fitting, const mc_fit_result *r) {
  mxArray *fit = mc_new_struct(), *stats = mc_new_struct(), *se = mc_new_struct(),
          *ci95 = mc_new_struct();
  mc_text doubts = {0};
  for (size_t input = 0; input < fitting->model->input_count; input++) {
    if (!mc_has(r->constants, input))
      continue;
    const mc_quantity *constant = fitting->model->inputs[input].quantity;
    const mc_estimate estimate = r->estimates[input];
    mc_add_field(fit, constant->name, mxCreateDoubleScalar(estimate.value));
    mc_add_field(se, constant->name, mxCreateDoubleScalar(estimate.se));
    mc_add_field(ci95, constant->name,
                 matrix_of((const double[]){estimate.low, estimate.high}, 1, 2));
    if (!mc_is_plausible(constant->name, estimate))
      mc_append(&doubts, "%s\"%s\" comes out as %.4g (%.4g to %.4g)", doubts.length ? ", and " : "",
                constant->name, estimate.value, estimate.low, estimate.high);
  }
  if (doubts.length)
    mc_warn("poor-fit",
            "%s, which is not like any material or is hardly determined; check the forces' signs, "
            "axes and units and the cut's inputs, or %s",
            doubts.text, fitting->fit->advice);
  mc_add_field(stats, "n", mxCreateDoubleScalar((double)r->tests));
  mc_add_field(stats, "se", se);
  mc_add_field(stats, "ci95", ci95);
  mc_add_field(stats, "covariance", covariance_of(r));
  add_goodness(stats, overall_goodness(r));
  add_tests(stats, r);
  mc_add_field(fit, "stats", stats);
  return fit;
}
