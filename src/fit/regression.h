// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Ordinary least squares over one or more forces, with the coefficients' uncertainty and the errors
// of cross-validation.

#ifndef MC_REGRESSION_H
#define MC_REGRESSION_H

#include "fit/conditions.h"

enum { MC_FIT_CONSTANTS = 16, MC_FIT_FORCES = 8 };

typedef double mc_fit_matrix[MC_FIT_CONSTANTS][MC_FIT_CONSTANTS];

// Each array has the tests of the first force, then those of the second, and so on.
typedef struct {
  size_t tests, forces, count;
  double *columns[MC_FIT_CONSTANTS]; // The design matrix X, with `count` columns
  double *y;
  // False where the model gives zero whatever its constants, as for F_lateral without inclination.
  // Such an observation says nothing of the variance.
  unsigned char *informative;
} mc_regression;

typedef enum {
  MC_FITTED,
  MC_TOO_FEW,
  MC_INSEPARABLE,
  MC_NO_LOGARITHM,
  MC_NO_MEMORY,
  MC_NO_OPTIMUM
} mc_fit_status;

typedef struct {
  mc_fit_matrix gram[MC_FIT_FORCES]; // X'X over each force's rows
  mc_fit_matrix inverse;             // Of their sum
  mc_fit_matrix whitening;           // W, with inverse = W'W
  mc_set inseparable;                // With MC_INSEPARABLE, the columns that are collinear
} mc_normal_equations;

mc_fit_status mc_form_normal_equations(const mc_regression *r, mc_normal_equations *normal);

// Sets the coefficients, and turns y into the residuals.
void mc_least_squares(const mc_regression *r, const mc_normal_equations *normal, double *b);

// y -= X b
void mc_subtract_columns(const mc_regression *r, const double *b);

typedef struct {
  mc_fit_matrix covariance;
  double t[MC_FIT_CONSTANTS]; // Student's t for each coefficient's 95% interval
  // Each force's residual standard deviation, and its degrees of freedom.
  double sigma[MC_FIT_FORCES], dof[MC_FIT_FORCES];
} mc_uncertainty;

// From the residuals in y. Each force has its own variance unless they are `pooled`, or are too
// few.
mc_fit_status mc_find_uncertainty(const mc_regression *r, const mc_normal_equations *normal,
                                  bool pooled, mc_uncertainty *u);

// From the residuals in y: those that each test would have if its condition were left out of the
// fit. They are NaN where the other conditions do not determine the coefficients. The columns are
// overwritten.
void mc_left_out_residuals(const mc_regression *r, const mc_normal_equations *normal,
                           const mc_conditions *conditions, double *left_out);

typedef struct {
  double value, se, low, high; // With the 95% interval
} mc_estimate;

typedef struct {
  double r2, r2_zero; // About the mean, and about zero
  double rms;
  double mape; // Per cent, over the measurements that are not zero
} mc_goodness;

// Predictions that are NaN are left out of the mape.
mc_goodness mc_goodness_of(const double *measured, const double *predicted, size_t count);

// Sums of `count` products, and of the squares about the mean.
double mc_dot_product(const double *a, const double *b, size_t count);
double mc_sum_of_squares(const double *values, size_t count);

#endif
