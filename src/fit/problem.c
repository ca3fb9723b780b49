// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Solves a fit. Each group of forces is one linear regression. Freed settings act on all the
// groups, which are then solved together.

#include "core/threads.h"
#include "fit/design.h"

#include <gsl/gsl_cdf.h>

// Cross-validation repeats the search for freed settings with each condition left out, as long as
// conditions times tests is at most this. In a larger table one condition moves the fit so little
// that the linearised formula serves.
static const double MOST_REFITTED = 4e4;

typedef struct {
  mc_probes probes;
  mc_conditions conditions;
  double *r2_angle;
  mc_estimate estimates[MC_MAX_INPUTS]; // By the constant's place
  mc_set fitted;
} work;

static void read_measured(work *w, mc_fit_solution *s) {
  const mc_fit_problem *p = w->probes.problem;
  mc_job job = p->tests;
  job.valid = w->probes.job.valid;
  for (mc_set rest = job.given & p->table->forces; rest; rest &= rest - 1)
    job.outputs[mc_first(rest)] = w->probes.measured[mc_rank_in(p->table->forces, mc_first(rest))] =
        mc_fit_doubles(p, job.shape.count);
  if (p->table->fit->r2_axes)
    job.outputs[mc_first(mc_find_input(job.model, p->table->fit->r2_axes))] = w->r2_angle =
        mc_fit_doubles(p, job.shape.count);
  s->unsolved = mc_run(&job, p->pause);
  for (size_t k = 0; k < job.shape.count; k++)
    p->selected[k] &= job.valid[k];
}

static void set_up_probes(const mc_fit_problem *p, mc_probes *probes) {
  mc_job *job = &probes->job;
  probes->problem = p;
  *job = p->tests;
  job->model = p->table->model;
  job->holding_nan &= ~p->table->forces;
  job->given = (job->given & ~p->table->forces) | p->freed;
  job->valid = p->allocate(job->shape.count + 1);
  size_t i = 0;
  for (mc_set rest = p->freed; rest; rest &= rest - 1, i++) {
    probes->settings[i] = p->start[i];
    job->inputs[mc_first(rest)] = (mc_array){&probes->settings[i], 0};
  }
}

// From the regression's coefficients to the model's constants, to first order in the errors (the
// delta method). The covariance goes to the constants' ranks among `all`.
static void record_constants(work *w, const mc_design *d, const double *b, const mc_uncertainty *u,
                             mc_set all, mc_fit_solution *s) {
  const size_t count = d->regression.count;
  mc_fit_matrix slopes = {{0}};
  double values[MC_FIT_CONSTANTS];
  for (size_t i = 0; i < count; i++) {
    values[i] = b[i];
    slopes[i][i] = 1;
    if (d->transforms[i] == MC_OVER_PREVIOUS && i > 0) {
      values[i] = b[i] / b[i - 1];
      slopes[i][i - 1] = -values[i] / b[i - 1];
      slopes[i][i] = 1 / b[i - 1];
    } else if (d->transforms[i] != MC_ITSELF) {
      values[i] = slopes[i][i] = d->transforms[i] == MC_EXPONENTIAL ? exp(b[i]) : -exp(b[i]);
    }
  }
  for (size_t i = 0; i < count; i++) {
    const size_t at = mc_rank_in(all, d->inputs[i]);
    for (size_t j = 0; j <= i; j++) {
      double sum = 0;
      for (size_t k = 0; k < count * count; k++)
        sum += slopes[i][k / count] * u->covariance[k / count][k % count] * slopes[j][k % count];
      s->covariance[at][mc_rank_in(all, d->inputs[j])] =
          s->covariance[mc_rank_in(all, d->inputs[j])][at] = sum;
    }
    const double se = sqrt(fmax(s->covariance[at][at], 0)), half = u->t[i] * se;
    mc_estimate *e = &w->estimates[d->inputs[i]];
    *e = (mc_estimate){values[i], se, values[i] - half, values[i] + half};
    if (d->transforms[i] >= MC_EXPONENTIAL) // The interval of the logarithm is exact
      *e = (mc_estimate){values[i], se, values[i] * exp(-half / values[i]),
                         values[i] * exp(half / values[i])};
    w->fitted |= MC_BIT(d->inputs[i]);
  }
}

static void predict_from(bool in_logarithms, const double *measured, const double *residuals,
                         size_t count, double *predicted) {
  for (size_t k = 0; k < count; k++)
    predicted[k] = in_logarithms ? measured[k] * exp(-residuals[k]) : measured[k] - residuals[k];
}

static void record_forces(const work *w, const mc_design *d, const mc_uncertainty *u,
                          double *left_out, mc_fit_solution *s) {
  const mc_fit_table *table = w->probes.problem->table;
  const bool in_logarithms = table->fit->form == MC_POWER_LAW;
  for (size_t f = 0; f < d->regression.forces; f++) {
    const size_t j = s->force_count++;
    const double *all = w->probes.measured[mc_rank_in(table->forces, d->forces[f])];
    double *measured = s->measured + j * s->tests, *predicted = s->predicted + j * s->tests,
           *apart = left_out + f * s->tests;
    for (size_t k = 0; k < s->tests; k++)
      measured[k] = all[s->rows[k]];
    predict_from(in_logarithms, measured, d->regression.y + f * s->tests, s->tests, predicted);
    predict_from(in_logarithms, measured, apart, s->tests, apart);
    s->forces[j] = table->inputs[d->forces[f]].quantity;
    s->by_force[j] = mc_goodness_of(measured, predicted, s->tests);
    s->cv[j] = mc_goodness_of(measured, apart, s->tests).mape;
    s->sigma[j] = u->sigma[f];
    s->dof[j] = u->dof[f];
  }
}

// Appends the groups' forces to the solution, if they can be fitted.
static mc_fit_status solve_groups(work *w, mc_set groups, mc_set all, mc_fit_solution *s) {
  const mc_fit_problem *p = w->probes.problem;
  mc_design d;
  mc_normal_equations normal;
  mc_uncertainty u;
  double b[MC_FIT_CONSTANTS] = {0};
  mc_allocate_design(p, groups, s->tests, mc_size(p->freed), &d);
  if (!mc_fill_design(&w->probes, groups, s->rows, s->tests, &d))
    return s->tests < 2 ? MC_TOO_FEW : MC_NO_LOGARITHM;
  mc_fit_status status = mc_form_normal_equations(&d.regression, &normal);
  if (status == MC_FITTED && p->freed) {
    status = mc_fit_settings(&w->probes, groups, s->rows, s->tests, &d, b);
    status = status == MC_FITTED ? mc_form_normal_equations(&d.regression, &normal) : status;
  } else if (status == MC_FITTED) {
    mc_least_squares(&d.regression, &normal, b);
  }
  for (size_t i = 0; status == MC_INSEPARABLE && i < d.regression.count; i++)
    s->inseparable[mc_first(groups)] |= mc_has(normal.inseparable, i) ? MC_BIT(d.inputs[i]) : 0;
  if (status == MC_FITTED)
    status = mc_find_uncertainty(&d.regression, &normal, p->table->fit->pooled_variance, &u);
  if (status != MC_FITTED)
    return status;

  double *left_out = mc_fit_doubles(p, d.regression.forces * s->tests);
  if (p->freed && (double)w->conditions.count * (double)s->tests <= MOST_REFITTED)
    mc_refit_each_condition(&w->probes, groups, s->rows, s->tests, &w->conditions, left_out);
  else
    mc_left_out_residuals(&d.regression, &normal, &w->conditions, left_out);
  record_constants(w, &d, b, &u, all, s);
  record_forces(w, &d, &u, left_out, s);
  return MC_FITTED;
}

// The covariance was laid out for `all` constants. Those of a group that failed are taken out.
static void list_constants(const work *w, mc_set all, mc_fit_solution *s) {
  const mc_fit_problem *p = w->probes.problem;
  const mc_set kept = w->fitted | p->held;
  for (mc_set rest = kept; rest; rest &= rest - 1) {
    const size_t input = mc_first(rest), at = s->constant_count++;
    const double held = p->held_values[input];
    s->constants[at] = p->table->inputs[input].quantity;
    s->estimates[at] =
        mc_has(p->held, input) ? (mc_estimate){held, 0, held, held} : w->estimates[input];
    s->held |= mc_has(p->held, input) ? MC_BIT(at) : 0;
    s->freed |= mc_has(p->freed, input) ? MC_BIT(at) : 0;
    for (mc_set others = kept; others; others &= others - 1)
      s->covariance[at][mc_rank_in(kept, mc_first(others))] =
          s->covariance[mc_rank_in(all, input)][mc_rank_in(all, mc_first(others))];
  }
}

// A pair of forces in the axes of mc_fit.r2_axes.
static const double *in_r2_axes(const work *w, const mc_fit_solution *s, const double *forces) {
  double *result = mc_fit_doubles(w->probes.problem, 2 * s->tests), degrees[MC_BLOCK] = {0};
  mc_angles axes;
  for (size_t first = 0; first < s->tests; first += MC_BLOCK) {
    const size_t count = s->tests - first < MC_BLOCK ? s->tests - first : MC_BLOCK;
    for (size_t k = 0; k < count; k++)
      degrees[k] = w->r2_angle[s->rows[first + k]];
    mc_sincos(mc_padded(count), degrees, &axes);
    for (size_t k = 0; k < count; k++) {
      const mc_angle rotated =
          mc_minus(mc_at(&axes, k), (mc_angle){forces[s->tests + first + k], forces[first + k]});
      result[first + k] = rotated.cos;
      result[s->tests + first + k] = rotated.sin;
    }
  }
  return result;
}

// Over several forces, R^2 takes each about its own mean. About one mean, two forces of unlike size
// would make any fit look perfect.
void mc_judge_overall(mc_fit_solution *s) {
  const size_t count = s->tests * s->force_count;
  double total_squares = 0;
  for (size_t j = 0; j < s->force_count; j++)
    total_squares += mc_sum_of_squares(s->measured + j * s->tests, s->tests);
  s->overall = mc_goodness_of(s->measured, s->predicted, count);
  s->overall.r2 = 1 - s->overall.rms * s->overall.rms * (double)count / total_squares;
}

// Regresses each force's residuals on its prediction times the logarithm of the speed. A trend
// counts if chance would give it less than once in a hundred fits, and it is worth 5% over the
// tested speeds.
static void look_for_speed_effect(const double *speeds, mc_fit_solution *s) {
  double low = HUGE_VAL, high = 0, mean = 0;
  for (size_t k = 0; k < s->tests; k++) {
    low = mc_min(low, speeds[s->rows[k]]);
    high = mc_max(speeds[s->rows[k]], high);
  }
  for (size_t k = 0; high > low && k < s->tests; k++)
    mean += log(speeds[s->rows[k]]) / (double)s->tests;
  for (size_t j = 0; high > low && j < s->force_count; j++) {
    double xx = 0, xe = 0, ee = 0;
    for (size_t k = 0; k < s->tests; k++) {
      const double predicted = s->predicted[j * s->tests + k],
                   e = s->measured[j * s->tests + k] - predicted;
      const double x = predicted * (log(speeds[s->rows[k]]) - mean);
      xx += x * x;
      xe += x * e;
      ee += e * e;
    }
    const double dof = s->dof[j] - 1, effect = xe / xx * log(high / low);
    const double t = fabs(xe) / sqrt(fmax(xx * ee - xe * xe, 0) / dof);
    if (dof >= 0.99 && fabs(effect) > fmax(0.05, fabs(s->speed_effect)) &&
        t > gsl_cdf_tdist_Qinv(0.005, dof)) {
      s->speed_effect = effect;
      s->follows_speed = s->forces[j];
    }
  }
}

static size_t count_repeated(const work *w, const mc_fit_solution *s) {
  const mc_fit_problem *p = w->probes.problem;
  if (w->conditions.count == s->tests || mc_is_exact(s))
    return 0;
  return mc_count_copies(
      s->tests, mc_label_rows(&p->tests, p->tests.given, s->rows, s->tests, p->allocate).count);
}

void mc_solve_fit(const mc_fit_problem *p, mc_fit_solution *s) {
  const size_t count = p->tests.shape.count, forces = mc_size(p->tests.given & p->table->forces);
  work w = {.fitted = 0};
  *s = (mc_fit_solution){.rows = p->allocate((count + 1) * sizeof(size_t))};
  set_up_probes(p, &w.probes);
  read_measured(&w, s);
  const mc_failures failures = mc_run_probes(&w.probes, p->groups, p->selected);
  s->unsolved = failures.count > s->unsolved.count ? failures : s->unsolved;
  for (size_t k = 0; k < count; k++)
    if (p->selected[k])
      s->rows[s->tests++] = k;
  s->measured = mc_fit_doubles(p, s->tests * forces);
  s->predicted = mc_fit_doubles(p, s->tests * forces);
  w.conditions = mc_group_rows(
      mc_label_conditions(&p->tests, ~p->table->forces, &p->unread, s->rows, s->tests, p->allocate),
      s->tests, p->allocate);

  const mc_set all = p->table->constants | p->freed;
  if (p->freed)
    s->status[mc_first(p->groups)] = solve_groups(&w, p->groups, all, s);
  for (mc_set rest = p->freed ? 0 : p->groups; rest; rest &= rest - 1)
    s->status[mc_first(rest)] = solve_groups(&w, MC_BIT(mc_first(rest)), all, s);
  list_constants(&w, all, s);
  mc_judge_overall(s);
  if (w.r2_angle && s->force_count == 2) // The paper takes its two forces about one mean
    s->overall.r2 = mc_goodness_of(in_r2_axes(&w, s, s->measured), in_r2_axes(&w, s, s->predicted),
                                   2 * s->tests)
                        .r2;
  s->repeated = count_repeated(&w, s);
  if (p->speeds)
    look_for_speed_effect(p->speeds, s);
}
