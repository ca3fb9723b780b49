// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Fit problems without Octave: against GSL's own straight-line fit, and on forces made by a known
// law.

#include "cases.h"
#include "fit/empirical_problem.h"

#include <gsl/gsl_fit.h>

enum { TESTS = 40 };

static void *allocate(size_t bytes) {
  static double arena[1 << 18];
  static size_t used = 0;
  double *start = arena + used;
  used += bytes / sizeof(double) + 1;
  if (used > MC_COUNT(arena))
    abort();
  return start;
}

static void give(mc_job *job, const mc_quantity *quantity, const double *values, uint64_t varies) {
  const mc_set input = mc_find_input(job->model, quantity);
  job->inputs[mc_first(input)] = (mc_array){values, varies};
  job->given |= input;
}

static void check_straight_line(void) {
  const double width = 1;
  double thickness[TESTS], force[TESTS];
  unsigned char selected[TESTS];
  for (size_t k = 0; k < TESTS; k++) {
    thickness[k] = uniform(0.05, 0.4);
    force[k] = 1500 * thickness[k] + 30 + uniform(-10, 10);
    selected[k] = k < TESTS - 5;
  }

  const mc_fit *fit = mc_fits;
  while (strcmp(fit->model, "linear_forces") != 0)
    fit++;
  static mc_fit_table table;
  mc_describe_tests(&table, fit);
  mc_job job = {.model = &table.columns, .shape = {1, {TESTS}, TESTS}};
  give(&job, &mc_width, &width, 0);
  give(&job, &mc_thickness, thickness, 1);
  give(&job, &mc_f_cut, force, 1);
  const mc_fit_scope scope = mc_fit_scope_of(&table, job.given);
  mc_fit_solution s;
  mc_solve_fit(&(mc_fit_problem){&table, job, scope.groups, selected, allocate, never_pause}, &s);

  double edge = 0, slope = 0, v_edge = 0, covariance = 0, v_slope = 0, squares = 0;
  gsl_fit_linear(thickness, 1, force, 1, TESTS - 5, &edge, &slope, &v_edge, &covariance, &v_slope,
                 &squares);
  CHECK(!scope.missing && s.tests == TESTS - 5 && s.constant_count == 2 &&
        s.constants[0] == &mc_k_cut);
  CHECK_NEAR(s.estimates[0].value, slope, 1e-9);
  CHECK_NEAR(s.estimates[1].value, edge, 1e-9);
  CHECK_NEAR(s.covariance[0][0], v_slope, 1e-9);
  CHECK_NEAR(s.covariance[0][1], covariance, 1e-9);
  CHECK_NEAR(s.overall.rms, sqrt(squares / (TESTS - 5)), 1e-9);
  // The tests determine both constants. A K_cut in GPa, or one whose interval has zero in it, is
  // doubted.
  CHECK(!mc_is_doubtful(fit, &s, 0) && mc_most_correlated(&s, 0) == 0);
  s.estimates[0].low = -1;
  CHECK(mc_is_doubtful(fit, &s, 0));
  s.estimates[0] = (mc_estimate){1.5, 0.01, 1.48, 1.52};
  CHECK(mc_is_doubtful(fit, &s, 0));
}

// The depth never varies, and F_feed changes its sign.
static void check_empirical_law(void) {
  const double depth = 2;
  double feed[TESTS], cut[TESTS], side[TESTS];
  unsigned char selected[TESTS];
  for (size_t k = 0; k < TESTS; k++) {
    feed[k] = log_uniform(0.05, 0.5);
    cut[k] = 3000 * pow(feed[k], 0.85);
    side[k] = k == 7 ? -1 : cut[k] / 3;
    selected[k] = 1;
  }
  static mc_fit_table table;
  static mc_empirical_model model;
  static mc_empirical_fit fit;
  mc_describe_empirical_tests(&table, &model, false);
  mc_job job = {.model = &table.columns, .shape = {1, {TESTS}, TESTS}};
  give(&job, &mc_depth, &depth, 0);
  give(&job, &mc_feed, feed, 1);
  give(&job, &mc_f_cut, cut, 1);
  give(&job, &mc_f_feed, side, 1);
  const mc_fit_problem problem = {&table,   job,      mc_fit_scope_of(&table, job.given).groups,
                                  selected, allocate, never_pause};
  mc_solve_empirical(&problem, false, &fit);
  const mc_estimate *found = fit.solution.estimates;
  CHECK(fit.fault == MC_NO_FAULT && fit.law.forces == MC_BIT(0) && fit.left_out == MC_BIT(1));
  CHECK_NEAR(found[0].value / pow(fit.law.domain.centre[MC_BY_FEED], 0.85), 3000, 3);
  CHECK_NEAR(found[1 + MC_BY_FEED].value, 0.85, 1e-3);
  CHECK(!mc_has(fit.assumed, 1 + MC_BY_FEED) && mc_has(fit.assumed, 1 + MC_BY_DEPTH));

  feed[3] = 0;
  mc_solve_empirical(&problem, false, &fit);
  CHECK(fit.fault == MC_FACTOR_HAS_NO_LOGARITHM && fit.culprit == MC_BY_FEED &&
        fit.culprit_row == 3);
}

// Against a search of all earlier rows. There are enough rows for many to meet in one slot.
static void check_labels(void) {
  enum { ROWS = 2048 };
  static double a[ROWS], b[ROWS];
  static size_t rows[ROWS];
  for (size_t k = 0; k < ROWS; k++) {
    a[k] = floor(uniform(0, 50));
    b[k] = floor(uniform(0, 50)) / 10;
    rows[k] = k;
  }
  const mc_job table = {.inputs = {{a, 1}, {b, 1}}, .given = MC_BIT(0) | MC_BIT(1)};
  const mc_labels labels = mc_label_rows(&table, table.given, rows, ROWS, allocate);
  size_t distinct = 0;
  for (size_t k = 0; k < ROWS; k++) {
    size_t first = 0;
    while (a[first] != a[k] || b[first] != b[k])
      first++;
    CHECK(labels.label[k] == (first == k ? distinct : labels.label[first]));
    distinct += first == k;
  }
  CHECK(labels.count == distinct);
}

int main(void) {
  check_straight_line();
  check_empirical_law();
  check_labels();
  return check_failures != 0;
}
