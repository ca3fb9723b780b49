// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The empirical force law. For each force apart,
//
//   ln |F| = ln |F0| + sum a_i z_i + sum(i <= j) q_ij z_i z_j + e,   e ~ N(0, scatter^2)
//
// where z is (ln feed, ln depth, ln speed, flank_wear / 0.3 mm), less its mean over the tests. It
// is fitted by Bayesian linear regression: a constant that the tests do not determine stays at its
// prior mean, and its variance widens the intervals. doc/empirical_fit.md has the priors.

#ifndef MC_EMPIRICAL_H
#define MC_EMPIRICAL_H

#include "core/empirical_constants.h"
#include "fit/regression.h"

// The factors. In orthogonal tests the first two are the thickness and the width.
enum { MC_BY_FEED, MC_BY_DEPTH, MC_BY_SPEED, MC_BY_WEAR, MC_FACTORS };

// The terms: one, each z, and then the products z_i z_j with i <= j, row by row.
enum { MC_FIRST_PRODUCT = 1 + MC_FACTORS, MC_TERMS = 15 };

// The constants of a force that have names: F0, an exponent for each factor, and the scatter.
enum { MC_SCATTER = MC_FIRST_PRODUCT, MC_NAMED_CONSTANTS };

// The half width of a 95% interval, in standard deviations.
#define MC_EMPIRICAL_HALF_WIDTH 2.0

// The factors of the tests, in the user's units.
typedef struct {
  bool orthogonal;
  double low[MC_FACTORS], high[MC_FACTORS]; // NaN for a factor that the tests did not give
  double centre[MC_FACTORS]; // Where z is zero. Without values, NaN for speed and zero for wear
} mc_empirical_domain;

typedef struct {
  double sign;
  double coefficients[MC_TERMS]; // The first is ln |F0|
  double covariance[MC_TERMS][MC_TERMS];
  double scatter;
} mc_force_surface;

typedef struct {
  mc_empirical_domain domain;
  mc_set forces; // By their places in mc_empirical_forces
  mc_force_surface surfaces[MC_EMPIRICAL_FORCES];
} mc_empirical_law;

// empirical_law.c

const mc_quantity *mc_factor_quantity(bool orthogonal, size_t factor);
const mc_quantity *mc_empirical_constant(bool orthogonal, size_t force, size_t constant);

// A factor on the scale of z, before the centre is taken off; and back.
double mc_factor_scale(size_t factor, double value);
double mc_factor_value(size_t factor, double scaled);

// The factors that a term holds, as a set.
mc_set mc_factors_in(size_t term);
void mc_empirical_terms(const double z[MC_FACTORS], double terms[MC_TERMS]);

// Independent normal distributions. A deviation of zero holds a coefficient at its mean.
typedef struct {
  double mean[MC_TERMS], deviation[MC_TERMS];
  double held_scatter; // Or zero
} mc_empirical_prior;

mc_empirical_prior mc_prior_of(bool orthogonal, size_t force);
void mc_hold_constant(mc_empirical_prior *prior, size_t constant, double value);

// empirical_solve.c

typedef struct {
  size_t count;
  const double (*z)[MC_FACTORS]; // Of each test
  mc_set varied;                 // The factors whose z is not zero throughout
  mc_conditions conditions;
  void (*pause)(double done);
} mc_empirical_tests;

// Fits forces that all have one sign. Sets each test's force as `predicted`, and as it would be
// predicted with its condition `left_out`. Returns the standard deviation of ln scatter.
double mc_fit_surface(const mc_empirical_tests *tests, const mc_empirical_prior *prior,
                      const double *measured, mc_force_surface *surface, double *predicted,
                      double *left_out);

// empirical_model.c

// The law as a model, whose first inputs are the factors. It is not among mc_models(), since its
// kernel needs a fitted law beside the inputs.
typedef struct {
  mc_model model; // First, so that the kernel finds the rest from block->model
  mc_input inputs[MC_MAX_INPUTS];
  mc_output outputs[3 * MC_EMPIRICAL_FORCES + 1];
  const mc_empirical_law *law;
  double half_width;             // Of the interval, in standard deviations
  mc_doubt far_from[MC_FACTORS]; // For a case far outside a factor's range. The caller words them
} mc_empirical_model;

// What describes the tool. The law has no term for these, so they are only compared.
enum { MC_TOOL_QUANTITIES = 4 };
extern const mc_quantity *const mc_empirical_tool[MC_TOOL_QUANTITIES];

// For a table of tests: every force is an output, and every named constant an input.
void mc_model_for_fitting(mc_empirical_model *m, bool orthogonal);
void mc_model_for_predicting(mc_empirical_model *m, const mc_empirical_law *law, double confidence);

#endif
