// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The normal equations are used, not a factorisation of X: they take one vectorised pass over the
// tests, and leaving a condition out is a subtraction from them. Their loss of digits is made good
// by scaling the columns and by one step of iterative refinement.

#include "fit/regression.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_eigen.h>
#include <string.h>

// Below this ratio of eigenvalues, the scaled columns differ by less than a millionth.
static const double LEAST_EIGENVALUE = 1e-12;

// A compiler may not reorder a sum to vectorise it, so this many partial sums run side by side.
enum { SUMS = 4 * MC_LANES };

MC_INLINE double total_of(const double *sums) {
  double total = 0;
  for (size_t lane = 0; lane < SUMS; lane++)
    total += sums[lane];
  return total;
}

// The sum of (a - offset) (b - offset).
MC_KERNEL static double sum_of_products(const double *a, const double *b, double offset,
                                        size_t count) {
  double sums[SUMS] = {0};
  size_t k = 0;
  for (; k + SUMS <= count; k += SUMS)
    for (size_t lane = 0; lane < SUMS; lane++)
      sums[lane] += (a[k + lane] - offset) * (b[k + lane] - offset);
  for (; k < count; k++)
    sums[k % SUMS] += (a[k] - offset) * (b[k] - offset);
  return total_of(sums);
}

double mc_dot_product(const double *a, const double *b, size_t count) {
  return sum_of_products(a, b, 0, count);
}

double mc_sum_of_squares(const double *values, size_t count) {
  double sum = 0;
  for (size_t k = 0; k < count; k++)
    sum += values[k];
  return sum_of_products(values, values, sum / (double)count, count);
}

MC_KERNEL static void add_multiple(double *restrict to, double factor, const double *restrict from,
                                   size_t count) {
  for (size_t k = 0; k < count; k++)
    to[k] += factor * from[k];
}

void mc_subtract_columns(const mc_regression *r, const double *b) {
  for (size_t i = 0; i < r->count; i++)
    add_multiple(r->y, -b[i], r->columns[i], r->tests * r->forces);
}

static bool decompose(size_t count, mc_fit_matrix matrix, double *values, mc_fit_matrix vectors) {
  gsl_eigen_symmv_workspace *work = gsl_eigen_symmv_alloc(count);
  if (!work)
    return false;
  gsl_matrix_view a = gsl_matrix_view_array_with_tda(matrix[0], count, count, MC_FIT_CONSTANTS),
                  v = gsl_matrix_view_array_with_tda(vectors[0], count, count, MC_FIT_CONSTANTS);
  gsl_vector_view lambda = gsl_vector_view_array(values, count);
  gsl_eigen_symmv(&a.matrix, &lambda.vector, &v.matrix, work);
  gsl_eigen_symmv_free(work);
  return true;
}

static void add_up_grams(const mc_regression *r, mc_normal_equations *normal, mc_fit_matrix sum) {
  for (size_t f = 0; f < r->forces; f++) {
    for (size_t i = 0; i < r->count; i++) {
      for (size_t j = 0; j <= i; j++) {
        normal->gram[f][i][j] = normal->gram[f][j][i] =
            mc_dot_product(r->columns[i] + f * r->tests, r->columns[j] + f * r->tests, r->tests);
        sum[j][i] = sum[i][j] += normal->gram[f][i][j];
      }
    }
  }
}

static void invert_from_whitening(size_t count, mc_normal_equations *normal) {
  for (size_t i = 0; i < count; i++) {
    for (size_t j = 0; j < count; j++) {
      normal->inverse[i][j] = 0;
      for (size_t k = 0; k < count; k++)
        normal->inverse[i][j] += normal->whitening[k][i] * normal->whitening[k][j];
    }
  }
}

mc_fit_status mc_form_normal_equations(const mc_regression *r, mc_normal_equations *normal) {
  const size_t count = r->count;
  normal->inseparable = 0;
  if (r->tests < 2 || r->tests * r->forces <= count)
    return MC_TOO_FEW;
  mc_fit_matrix sum = {{0}}, vectors;
  double scale[MC_FIT_CONSTANTS], values[MC_FIT_CONSTANTS];
  add_up_grams(r, normal, sum);
  for (size_t i = 0; i < count; i++) {
    normal->inseparable |= isfinite(sum[i][i]) ? 0 : MC_BIT(i);
    scale[i] = sum[i][i] > 0 ? 1 / sqrt(sum[i][i]) : 1;
  }
  if (normal->inseparable)
    return MC_INSEPARABLE;
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < count; j++)
      sum[i][j] = sum[i][j] * scale[i] * scale[j];
  if (count > 0 && !decompose(count, sum, values, vectors))
    return MC_NO_MEMORY;

  // An eigenvector whose value is zero is a change of the coefficients that changes no force.
  for (size_t k = 0; k < count; k++) {
    for (size_t i = 0; i < count; i++) {
      normal->inseparable |=
          values[k] < LEAST_EIGENVALUE && fabs(vectors[i][k]) > 0.01 ? MC_BIT(i) : 0;
      normal->whitening[k][i] = vectors[i][k] * scale[i] / sqrt(values[k]);
    }
  }
  invert_from_whitening(count, normal);
  return normal->inseparable ? MC_INSEPARABLE : MC_FITTED;
}

void mc_least_squares(const mc_regression *r, const mc_normal_equations *normal, double *b) {
  memset(b, 0, r->count * sizeof *b);
  for (int pass = 0; pass < 2; pass++) {
    double moments[MC_FIT_CONSTANTS], step[MC_FIT_CONSTANTS] = {0};
    for (size_t i = 0; i < r->count; i++)
      moments[i] = mc_dot_product(r->columns[i], r->y, r->tests * r->forces);
    for (size_t i = 0; i < r->count; i++) {
      for (size_t j = 0; j < r->count; j++)
        step[i] += normal->inverse[i][j] * moments[j];
      b[i] += step[i];
    }
    mc_subtract_columns(r, step);
  }
}

// One force's share of the covariance is its variance times `sandwich`, which is inverse * gram *
// inverse. Each of its observations brings one degree of freedom, less its leverage.
typedef struct {
  mc_fit_matrix sandwich;
  double squares, dof;
} variance_part;

static void add_force(const mc_regression *r, const mc_normal_equations *normal, size_t f,
                      variance_part *part) {
  double squares = 0, observations = 0;
  for (size_t k = f * r->tests; k < (f + 1) * r->tests; k++) {
    squares += r->informative[k] ? r->y[k] * r->y[k] : 0;
    observations += r->informative[k];
  }
  part->squares += squares;
  part->dof += observations;
  for (size_t i = 0; i < r->count; i++) {
    for (size_t k = 0; k < r->count; k++) {
      double product = 0;
      for (size_t j = 0; j < r->count; j++)
        product += normal->inverse[i][j] * normal->gram[f][j][k];
      part->dof -= i == k ? product : 0;
      for (size_t j = 0; j < r->count; j++)
        part->sandwich[i][j] += product * normal->inverse[k][j];
    }
  }
}

// False if a variance cannot be estimated. A coefficient's degrees of freedom are Welch and
// Satterthwaite's.
static bool find_with_variances(const mc_regression *r, const mc_normal_equations *normal,
                                size_t variances, mc_uncertainty *u) {
  variance_part parts[MC_FIT_FORCES];
  memset(parts, 0, variances * sizeof *parts);
  for (size_t f = 0; f < r->forces; f++)
    add_force(r, normal, f, &parts[f % variances]);
  for (size_t f = 0; f < r->forces; f++) {
    u->dof[f] = parts[f % variances].dof;
    if (!(u->dof[f] >= 0.5))
      return false;
    u->sigma[f] = sqrt(parts[f % variances].squares / u->dof[f]);
  }
  memset(u->covariance, 0, sizeof u->covariance);
  for (size_t i = 0; i < r->count; i++) {
    double welch_sum = 0;
    for (size_t f = 0; f < variances; f++) {
      const double variance = u->sigma[f] * u->sigma[f], own = variance * parts[f].sandwich[i][i];
      for (size_t j = 0; j < r->count; j++)
        u->covariance[i][j] += variance * parts[f].sandwich[i][j];
      welch_sum += own * own / u->dof[f];
    }
    const double dof = u->covariance[i][i] * u->covariance[i][i] / welch_sum;
    u->t[i] = gsl_cdf_tdist_Pinv(0.975, isfinite(dof) ? fmax(dof, 1) : 1);
  }
  return true;
}

mc_fit_status mc_find_uncertainty(const mc_regression *r, const mc_normal_equations *normal,
                                  bool pooled, mc_uncertainty *u) {
  const bool found = (!pooled && r->forces > 1 && find_with_variances(r, normal, r->forces, u)) ||
                     find_with_variances(r, normal, 1, u);
  return found ? MC_FITTED : MC_TOO_FEW;
}

MC_KERNEL static mc_goodness goodness_of(const double *measured, const double *predicted,
                                         size_t count) {
  double squares[SUMS] = {0}, shares[SUMS] = {0}, counted[SUMS] = {0};
  for (size_t first = 0; first < count; first += SUMS) {
    const size_t lanes = count - first < SUMS ? count - first : SUMS;
    for (size_t lane = 0; lane < lanes; lane++) {
      const double force = measured[first + lane], error = force - predicted[first + lane];
      const double share = fabs(error / force);
      squares[lane] += error * error;
      shares[lane] += share < HUGE_VAL ? share : 0;
      counted[lane] += share < HUGE_VAL ? 1 : 0;
    }
  }
  const double sum = total_of(squares);
  return (mc_goodness){1 - sum / mc_sum_of_squares(measured, count),
                       1 - sum / mc_dot_product(measured, measured, count),
                       sqrt(sum / (double)count), 100 * total_of(shares) / total_of(counted)};
}

mc_goodness mc_goodness_of(const double *measured, const double *predicted, size_t count) {
  return goodness_of(measured, predicted, count);
}
