// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fit/regression.h"

#include <gsl/gsl_blas.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdbool.h>

// Below this, after balancing, the columns differ by little more than the rounding of the inputs.
static const double LEAST_RCOND = 1e-9;

void mc_probe_constants(mc_form form, size_t column, double constants[MC_MOST_CONSTANTS]) {
  for (size_t k = 0; k < MC_MOST_CONSTANTS; k++)
    constants[k] = k == column ? 1 : 0;
  if (form != MC_LINEAR)
    constants[0] = 1;
  if (form == MC_SCALED) // At 1 and 2: at zero the model might have no solution
    constants[1] += 1;
}

// Turns the probes into the design matrix. `y` is what is regressed on it.
static bool linearise(mc_regression p, double *y) {
  for (size_t k = 0; k < p.observations; k++) {
    double *row = p.probes + k * p.constants;
    y[k] = p.measured[k];
    if (p.form == MC_SCALED) {
      row[1] -= row[0];
      row[0] -= row[1];
    } else if (p.form == MC_POWER_LAW) {
      y[k] = log(copysign(1, p.measured[0]) * p.measured[k] / row[0]);
      row[1] = log(row[1] / row[0]);
      row[0] = 1;
      if (!isfinite(y[k]) || !isfinite(row[1]))
        return false;
    }
  }
  return true;
}

// A force that the model makes zero whatever the constants, such as the lateral force without
// inclination, says nothing of the scatter.
static void count_informative(mc_regression p, const double *y, double *count, double *squares) {
  *count = *squares = 0;
  for (size_t k = 0; k < p.observations; k++) {
    bool informative = false;
    for (size_t c = 0; c < p.constants; c++)
      informative |= p.probes[k * p.constants + c] != 0;
    if (informative) {
      *count += 1;
      *squares += y[k] * y[k];
    }
  }
}

// Leaves the residuals in `y`, and the covariance for a scatter of one in `covariance`.
static mc_fit_status least_squares(mc_regression p, gsl_vector *y, gsl_vector *solution,
                                   gsl_matrix *covariance) {
  gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(p.observations, p.constants);
  if (!work)
    return MC_NO_MEMORY;
  const gsl_matrix_const_view design =
      gsl_matrix_const_view_array(p.probes, p.observations, p.constants);
  double squares = 0;
  const bool solved =
      gsl_multifit_linear(&design.matrix, y, solution, covariance, &squares, work) == GSL_SUCCESS &&
      gsl_multifit_linear_rcond(work) > LEAST_RCOND;
  gsl_multifit_linear_free(work);
  if (!solved)
    return MC_INSEPARABLE;
  gsl_blas_dgemv(CblasNoTrans, -1, &design.matrix, solution, 1, y);
  if (squares > 0)
    gsl_matrix_scale(covariance, (double)(p.observations - p.constants) / squares);
  return MC_FITTED;
}

// From the regression's coefficients to the model's constants, to first order in the errors.
static void unlinearise(mc_regression p, const double *b, const gsl_matrix *covariance, double t,
                        mc_estimate *estimates) {
  double slopes[MC_MOST_CONSTANTS][MC_MOST_CONSTANTS] = {{0}};
  for (size_t c = 0; c < p.constants; c++) {
    estimates[c] = (mc_estimate){.value = b[c]};
    slopes[c][c] = 1;
  }
  if (p.form == MC_SCALED) {
    estimates[1].value = b[1] / b[0];
    slopes[1][0] = -b[1] / (b[0] * b[0]);
    slopes[1][1] = 1 / b[0];
  } else if (p.form == MC_POWER_LAW) {
    estimates[0].value = slopes[0][0] = copysign(exp(b[0]), p.measured[0]);
  }

  for (size_t c = 0; c < p.constants; c++) {
    mc_estimate *e = &estimates[c];
    for (size_t other = 0; other < p.constants; other++)
      for (size_t i = 0; i < p.constants; i++)
        for (size_t j = 0; j < p.constants; j++)
          e->covariance[other] +=
              slopes[c][i] * gsl_matrix_get(covariance, i, j) * slopes[other][j];
    e->se = sqrt(fmax(e->covariance[c], 0));
    e->low = e->value - t * e->se;
    e->high = e->value + t * e->se;
  }
  if (p.form == MC_POWER_LAW) { // The interval of the logarithm is exact
    const double factor = exp(t * estimates[0].se / estimates[0].value);
    estimates[0].low = estimates[0].value / factor;
    estimates[0].high = estimates[0].value * factor;
  }
}

mc_fit_status mc_regress(mc_regression p, mc_estimate *estimates) {
  if (p.observations <= p.constants)
    return MC_TOO_FEW;
  double *residuals = p.predicted, solution[MC_MOST_CONSTANTS],
         cells[MC_MOST_CONSTANTS * MC_MOST_CONSTANTS];
  if (!linearise(p, residuals))
    return MC_NO_LOGARITHM;
  gsl_vector_view y = gsl_vector_view_array(residuals, p.observations);
  gsl_vector_view b = gsl_vector_view_array(solution, p.constants);
  gsl_matrix_view covariance = gsl_matrix_view_array(cells, p.constants, p.constants);
  const mc_fit_status status = least_squares(p, &y.vector, &b.vector, &covariance.matrix);
  if (status != MC_FITTED)
    return status;

  double count = 0, squares = 0;
  count_informative(p, residuals, &count, &squares);
  const double freedom = count - (double)p.constants;
  if (freedom < 1)
    return MC_TOO_FEW;
  gsl_matrix_scale(&covariance.matrix, squares / freedom);
  unlinearise(p, solution, &covariance.matrix, gsl_cdf_tdist_Pinv(0.975, freedom), estimates);
  for (size_t k = 0; k < p.observations; k++)
    p.predicted[k] =
        p.form == MC_POWER_LAW ? p.measured[k] * exp(-residuals[k]) : p.measured[k] - residuals[k];
  return MC_FITTED;
}

mc_goodness mc_goodness_of(const double *measured, const double *predicted, size_t count) {
  double squares = 0, shares = 0, nonzero = 0;
  for (size_t k = 0; k < count; k++) {
    const double error = measured[k] - predicted[k];
    squares += error * error;
    shares += measured[k] != 0 ? fabs(error / measured[k]) : 0;
    nonzero += measured[k] != 0;
  }
  return (mc_goodness){1 - squares / gsl_stats_tss(measured, 1, count),
                       1 - squares / gsl_stats_tss_m(measured, 1, count, 0),
                       sqrt(squares / (double)count), 100 * shares / nonzero};
}
