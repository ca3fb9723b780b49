// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// From a table of tests to the empirical law. empirical_solve.c does the regression for each force.

#include "fit/empirical_problem.h"

#include "core/threads.h"

_Static_assert((int)MC_EMPIRICAL_FORCES *MC_NAMED_CONSTANTS <= MC_REPORTED_CONSTANTS,
               "room in a solution");

void mc_describe_empirical_tests(mc_fit_table *table, mc_empirical_model *model, bool orthogonal) {
  // Each force is a group of its own. A group needs a constant, and F0 serves.
  static mc_fit row = {.name = "empirical_fit"};
  for (size_t force = 0; force < MC_EMPIRICAL_FORCES; force++)
    row.groups[force] =
        (mc_fit_group){{mc_empirical_forces[force].force}, {mc_empirical_forces[force].f0}};
  mc_model_for_fitting(model, orthogonal);
  mc_describe_tests_of(table, &row, &model->model);
  for (size_t input = 0; input < model->model.input_count; input++)
    table->constants |= model->inputs[input].quantity->role == MC_OF_MATERIAL ? MC_BIT(input) : 0;
  table->not_taken |= table->constants;
}

// Each step below returns false after it has recorded a fault.
typedef struct {
  const mc_fit_problem *problem;
  mc_empirical_fit *fit;
  double *columns[MC_MAX_INPUTS]; // Of the factors and the forces, with aliases converted
  mc_empirical_tests tests;
} work;

static bool refuse(const work *w, mc_empirical_fault fault, size_t culprit) {
  w->fit->fault = fault;
  w->fit->culprit = culprit;
  return false;
}

static size_t column_of(const work *w, const mc_quantity *quantity) {
  return mc_first(mc_find_input(&w->problem->table->columns, quantity));
}

// Also lists the tests that are selected and complete.
static bool read_columns(work *w) {
  const mc_fit_problem *p = w->problem;
  mc_fit_solution *s = &w->fit->solution;
  mc_job job = p->tests;
  const mc_set read = job.given & (p->table->forces | (MC_BIT(MC_FACTORS) - 1));
  for (mc_set rest = read; rest; rest &= rest - 1)
    job.outputs[mc_first(rest)] = w->columns[mc_first(rest)] = mc_fit_doubles(p, job.shape.count);
  job.valid = p->allocate(job.shape.count + 1);
  s->unsolved = mc_run(&job, p->pause);

  s->rows = p->allocate((job.shape.count + 1) * sizeof(size_t));
  for (size_t k = 0; k < job.shape.count; k++) {
    p->selected[k] &= job.valid[k];
    if (p->selected[k])
      s->rows[s->tests++] = k;
  }
  return s->tests >= 3 || refuse(w, MC_UNDER_THREE_TESTS, 0);
}

// Rows are alike if they are equal in these columns, whatever else the table holds.
static mc_labels label_rows(const work *w, mc_set columns) {
  mc_job table = {.given = 0};
  for (size_t input = 0; input < MC_MAX_INPUTS; input++) {
    table.inputs[input] = (mc_array){w->columns[input], 1};
    table.given |= w->columns[input] ? MC_BIT(input) : 0;
  }
  return mc_label_rows(&table, columns, w->fit->solution.rows, w->fit->solution.tests,
                       w->problem->allocate);
}

// Sets one factor's z for each test, and its part of the domain.
static bool place_factor(work *w, size_t factor, double (*z)[MC_FACTORS]) {
  mc_empirical_domain *domain = &w->fit->law.domain;
  const mc_fit_solution *s = &w->fit->solution;
  double low = HUGE_VAL, high = 0, mean = 0;
  for (size_t k = 0; k < s->tests; k++) {
    const double value = w->columns[factor][s->rows[k]];
    z[k][factor] = mc_factor_scale(factor, value);
    if (!isfinite(z[k][factor])) {
      w->fit->culprit_row = s->rows[k];
      w->fit->culprit_value = value;
      return refuse(w, MC_FACTOR_HAS_NO_LOGARITHM, factor);
    }
    low = fmin(low, value);
    high = fmax(high, value);
    mean += z[k][factor] / (double)s->tests;
  }
  for (size_t k = 0; k < s->tests; k++)
    z[k][factor] = low < high ? z[k][factor] - mean : 0;
  w->tests.varied |= low < high ? MC_BIT(factor) : 0;
  domain->low[factor] = low;
  domain->high[factor] = high;
  domain->centre[factor] = low < high ? mc_factor_value(factor, mean) : low;
  return true;
}

static bool place_tests(work *w) {
  const mc_fit_problem *p = w->problem;
  const size_t count = w->fit->solution.tests;
  mc_empirical_domain *domain = &w->fit->law.domain;
  double(*z)[MC_FACTORS] = p->allocate(count * sizeof *z);
  mc_fill(count * MC_FACTORS, 0, (double *)z);
  w->tests = (mc_empirical_tests){count, (const double(*)[MC_FACTORS])z, .pause = p->pause};
  for (size_t i = 0; i < MC_FACTORS; i++) {
    domain->low[i] = domain->high[i] = (double)NAN;
    domain->centre[i] = i == MC_BY_WEAR ? 0 : (double)NAN;
    if (w->columns[i] && !place_factor(w, i, z))
      return false;
  }
  w->tests.conditions = mc_group_rows(label_rows(w, MC_BIT(MC_FACTORS) - 1), count, p->allocate);
  return true;
}

static bool hold_constants(const work *w, size_t force, double sign, mc_empirical_prior *prior) {
  for (size_t k = 0; k < MC_NAMED_CONSTANTS; k++) {
    const size_t input =
        column_of(w, mc_empirical_constant(w->fit->law.domain.orthogonal, force, k));
    if (!mc_has(w->problem->held, input))
      continue;
    if (k == 0 && !(w->problem->held_values[input] * sign > 0))
      return refuse(w, MC_HELD_WITH_OTHER_SIGN, input);
    mc_hold_constant(prior, k, w->problem->held_values[input]);
  }
  return true;
}

// F0 and the scatter are estimated as logarithms.
static mc_estimate estimate_of(double value, double deviation, bool of_logarithm) {
  const double margin = MC_EMPIRICAL_HALF_WIDTH * deviation, factor = exp(copysign(margin, value));
  return of_logarithm
             ? (mc_estimate){value, fabs(value) * deviation, value / factor, value * factor}
             : (mc_estimate){value, deviation, value - margin, value + margin};
}

// An exponent counts as assumed unless the tests have at least halved its prior deviation.
static bool list_constants(work *w, size_t force, const mc_empirical_prior *prior,
                           double scatter_deviation) {
  mc_fit_solution *s = &w->fit->solution;
  const mc_force_surface *surface = &w->fit->law.surfaces[force];
  const size_t first = s->constant_count;
  const double f0 = surface->sign * exp(surface->coefficients[0]);
  for (size_t k = 0; k < MC_NAMED_CONSTANTS; k++) {
    const size_t at = s->constant_count++;
    s->constants[at] = mc_empirical_constant(w->fit->law.domain.orthogonal, force, k);
    const size_t input = column_of(w, s->constants[at]);
    const double deviation = k == MC_SCATTER ? scatter_deviation : sqrt(surface->covariance[k][k]);
    double value = k == MC_SCATTER ? surface->scatter : surface->coefficients[k];
    value = k == 0 ? f0 : value;
    if (mc_has(w->problem->held, input)) {
      s->held |= MC_BIT(at);
      value = w->problem->held_values[input];
    }
    s->estimates[at] = estimate_of(value, deviation, k == 0 || k == MC_SCATTER);
    if (!isfinite(s->estimates[at].low + s->estimates[at].high))
      return refuse(w, MC_CONSTANT_OVERFLOWS, input);
    s->covariance[at][at] = s->estimates[at].se * s->estimates[at].se;
    for (size_t j = 0; k < MC_SCATTER && j < k; j++)
      s->covariance[at][first + j] = s->covariance[first + j][at] =
          surface->covariance[k][j] * (j == 0 ? f0 : 1);
    if (k > 0 && k < MC_SCATTER && deviation > prior->deviation[k] / 2)
      w->fit->assumed |= MC_BIT(at);
  }
  return true;
}

// These limits are our own, and wide: they are to catch a wrong column, sign or unit.
static void doubt_force(mc_empirical_fit *fit, size_t force, const mc_empirical_prior *prior) {
  const mc_force_surface *surface = &fit->law.surfaces[force];
  if (surface->scatter > 0.4 && prior->held_scatter == 0)
    fit->scattered |= MC_BIT(force);
  for (size_t k = 1; k < MC_FIRST_PRODUCT; k++)
    if (fabs(surface->coefficients[k] - prior->mean[k]) > 4 * prior->deviation[k])
      fit->unusual[force] |= MC_BIT(k);
}

// `left_out` is room for the forces that cross-validation predicts.
static bool fit_force(work *w, size_t force, double *left_out) {
  mc_empirical_fit *fit = w->fit;
  mc_fit_solution *s = &fit->solution;
  const size_t j = s->force_count, input = column_of(w, mc_empirical_forces[force].force);
  double *measured = s->measured + j * s->tests, *predicted = s->predicted + j * s->tests;
  const double sign = copysign(1, w->columns[input][s->rows[0]]);
  for (size_t k = 0; k < s->tests; k++) {
    measured[k] = w->columns[input][s->rows[k]];
    if (measured[k] * sign > 0)
      continue;
    if (force == 0 || (fit->left_out | MC_BIT(force)) == w->problem->groups)
      return refuse(w, MC_FORCE_HAS_NO_LOGARITHM, input);
    fit->left_out |= MC_BIT(force);
    return true;
  }
  mc_empirical_prior prior = mc_prior_of(fit->law.domain.orthogonal, force);
  if (!hold_constants(w, force, sign, &prior))
    return false;
  const double scatter_deviation =
      mc_fit_surface(&w->tests, &prior, measured, &fit->law.surfaces[force], predicted, left_out);
  if (!list_constants(w, force, &prior, scatter_deviation))
    return false;
  fit->law.forces |= MC_BIT(force);
  s->forces[s->force_count++] = mc_empirical_forces[force].force;
  s->by_force[j] = mc_goodness_of(measured, predicted, s->tests);
  s->cv[j] = mc_goodness_of(measured, left_out, s->tests).mape;
  s->sigma[j] = fit->law.surfaces[force].scatter;
  s->dof[j] = HUGE_VAL; // The intervals are normal, and not Student's
  doubt_force(fit, force, &prior);
  return true;
}

static bool fit_forces(work *w) {
  const mc_fit_problem *p = w->problem;
  mc_fit_solution *s = &w->fit->solution;
  for (mc_set rest = p->held; rest; rest &= rest - 1)
    if (!mc_has(p->groups, mc_force_of_constant(p->table, mc_first(rest))))
      return refuse(w, MC_HELD_WITHOUT_FORCE, mc_first(rest));
  double *left_out = mc_fit_doubles(p, s->tests);
  s->measured = mc_fit_doubles(p, s->tests * mc_size(p->groups));
  s->predicted = mc_fit_doubles(p, s->tests * mc_size(p->groups));
  for (mc_set rest = p->groups; rest; rest &= rest - 1)
    if (!fit_force(w, mc_first(rest), left_out))
      return false;
  return true;
}

void mc_solve_empirical(const mc_fit_problem *problem, bool orthogonal, mc_empirical_fit *fit) {
  *fit = (mc_empirical_fit){.law.domain.orthogonal = orthogonal};
  work w = {problem, fit};
  if (!read_columns(&w) || !place_tests(&w) || !fit_forces(&w))
    return;
  mc_fit_solution *s = &fit->solution;
  mc_judge_overall(s);
  if (w.tests.conditions.count < s->tests)
    s->repeated = mc_count_copies(s->tests, label_rows(&w, ~(mc_set)0).count);
}
