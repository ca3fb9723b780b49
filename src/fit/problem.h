// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One fit to one table of tests: a model, the constants that are free, and the rows.

#ifndef MC_FIT_PROBLEM_H
#define MC_FIT_PROBLEM_H

#include "core/job.h"
#include "fit/fits.h"

// A table of tests holds the model's inputs and the measured forces. So that it can be bound,
// checked and broadcast like any call, it is described as a model too: the real one's inputs in
// their own places, and then the forces. That model's kernel hands each input back as an output.
typedef struct {
  const mc_fit *fit;
  const mc_model *model;
  mc_model columns;
  mc_input inputs[MC_MAX_INPUTS];
  mc_output echoes[MC_MAX_INPUTS];
  mc_set forces; // The measured ones
  mc_set constants;
  mc_set not_taken; // The constants, and the other inputs that the caller must not give
} mc_fit_table;

void mc_describe_tests(mc_fit_table *table, const mc_fit *fit);
// The same, with a model that is not among mc_models().
void mc_describe_tests_of(mc_fit_table *table, const mc_fit *fit, const mc_model *model);

// The inputs among a list of at most `most` quantities.
mc_set mc_find_inputs(const mc_model *model, const mc_quantity *const *list, size_t most);

typedef struct {
  mc_set groups;  // Of the fit, that the given forces allow
  mc_set forces;  // That those groups use
  mc_set missing; // Forces without which nothing can be fitted, or a given force is of no use
} mc_fit_scope;

mc_fit_scope mc_fit_scope_of(const mc_fit_table *table, mc_set given);

typedef struct {
  const mc_fit_table *table;
  mc_job tests;            // Its model is table->columns
  mc_set groups;           // From mc_fit_scope_of
  unsigned char *selected; // A flag per test. It is cleared for those that turn out unusable
  // `pause` may unwind the stack, so the host must itself free what it allocates.
  void *(*allocate)(size_t bytes);
  void (*pause)(double done);

  mc_set held; // Constants, with their values by their places
  double held_values[MC_MAX_INPUTS];
  mc_set freed; // Other inputs that are fitted too, with their starting values in order
  double start[MC_FIT_SETTINGS];
  mc_unread_columns unread;
  const double *speeds; // Of every test, or NULL
} mc_fit_problem;

enum { MC_REPORTED_CONSTANTS = 24 }; // The empirical law has six for each of four forces

typedef struct {
  size_t tests;
  size_t *rows;         // The places in the table of the tests that were used
  size_t repeated;      // Tests that are copies of earlier ones, where there are enough to matter
  mc_failures unsolved; // Tests that the model cannot solve
  mc_fit_status status[MC_FIT_GROUPS];
  mc_set inseparable[MC_FIT_GROUPS]; // With MC_INSEPARABLE, the places of the constants at fault

  // Of the groups that could be fitted. The constants are in the order of the model's inputs.
  size_t constant_count, force_count;
  const mc_quantity *constants[MC_REPORTED_CONSTANTS], *forces[MC_FIT_FORCES];
  mc_estimate estimates[MC_REPORTED_CONSTANTS];
  double covariance[MC_REPORTED_CONSTANTS][MC_REPORTED_CONSTANTS];
  double *measured, *predicted; // A column of `tests` for each force
  mc_goodness overall, by_force[MC_FIT_FORCES];
  mc_set held, freed; // By their places in `constants`
  // For each force: the mean error in % with its condition left out, and the residual standard
  // deviation with its degrees of freedom. For a power law the deviation is that of the logarithm.
  double cv[MC_FIT_FORCES], sigma[MC_FIT_FORCES], dof[MC_FIT_FORCES];
  const mc_quantity *follows_speed; // A force whose residuals have a trend with the speed, or NULL
  double speed_effect;              // That trend over all the speeds, as a share of the force
} mc_fit_solution;

void mc_solve_fit(const mc_fit_problem *problem, mc_fit_solution *solution);

// Sets `overall` from the measured and the predicted forces.
void mc_judge_overall(mc_fit_solution *s);

// Whether the residuals are mere rounding, as when the model itself made the tests.
static inline bool mc_is_exact(const mc_fit_solution *s) {
  return !(s->overall.r2_zero < 1 - 1e-12);
}

// The value for `repeated`, given how many tests are distinct. Forces read to a few digits do
// coincide now and then, but a tenth of all rows is no coincidence.
static inline size_t mc_count_copies(size_t tests, size_t distinct) {
  return 10 * (tests - distinct) >= tests ? tests - distinct : 0;
}

static inline double *mc_fit_doubles(const mc_fit_problem *problem, size_t count) {
  return problem->allocate((count + 1) * sizeof(double));
}

// plausibility.c. A constant is known by its place `k` in the solution.

// Whether no real material has such a constant, or the tests hardly determine it.
bool mc_is_doubtful(const mc_fit *fit, const mc_fit_solution *s, size_t k);

// The constant whose errors are most correlated with this one's, if by more than 0.99; or else `k`.
size_t mc_most_correlated(const mc_fit_solution *s, size_t k);

// Ends each freed setting's interval where its legal range ends.
void mc_clip_intervals(mc_fit_solution *s);

#endif
