// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// From a fit's model to a linear regression. The model is run at trial values of its constants,
// called probes, and each form of fit (mc_form) says how those runs make the regression's columns.

#ifndef MC_FIT_DESIGN_H
#define MC_FIT_DESIGN_H

#include "fit/problem.h"

// Each array has a value for every test of the table, used or not. Forces and constants are found
// by their rank among the table's.
typedef struct {
  const mc_fit_problem *problem;
  mc_job job;                       // Of the real model
  double settings[MC_FIT_SETTINGS]; // The values of the freed inputs, which `job` points to
  double *measured[MC_FIT_FORCES];
  double *probes[MC_FIT_FORCES][MC_FIT_CONSTANTS];
} mc_probes;

// Runs every probe of the groups. Returns the failures of the run that had most. Unless `usable` is
// NULL, it is cleared for the tests that the model cannot solve, and Ctrl-C may unwind the stack.
mc_failures mc_run_probes(mc_probes *probes, mc_set groups, unsigned char *usable);

// How a coefficient of the regression gives a constant.
typedef enum {
  MC_ITSELF,
  MC_OVER_PREVIOUS, // Divided by the coefficient before it
  MC_EXPONENTIAL,
  MC_MINUS_EXPONENTIAL,
} mc_transform;

// The regression of some groups together, over some tests.
typedef struct {
  mc_regression regression;
  size_t inputs[MC_FIT_CONSTANTS]; // For each column, the place of its constant
  mc_transform transforms[MC_FIT_CONSTANTS];
  size_t forces[MC_FIT_FORCES]; // Places among the table's columns
} mc_design;

// Makes room for the groups' free constants and for `spare` more columns.
void mc_allocate_design(const mc_fit_problem *problem, mc_set groups, size_t tests, size_t spare,
                        mc_design *design);

// Fills it from the probes. False if a force has no logarithm where the form needs one.
bool mc_fill_design(const mc_probes *probes, mc_set groups, const size_t *rows, size_t tests,
                    mc_design *design);

// settings.c: moves probes->settings to where the groups fit best, and leaves the design with its
// residuals there and a further column for each setting: the forces' derivative by it.
mc_fit_status mc_fit_settings(mc_probes *probes, mc_set groups, const size_t *rows, size_t tests,
                              mc_design *design, double *b);

// The residuals with each condition left out, from a new search for each. It starts from
// probes->settings, and leaves `probes` at other settings.
void mc_refit_each_condition(mc_probes *probes, mc_set groups, const size_t *rows, size_t tests,
                             const mc_conditions *conditions, double *left_out);

static inline size_t mc_rank_in(mc_set set, size_t place) {
  return mc_size(set & (MC_BIT(place) - 1));
}

#endif
