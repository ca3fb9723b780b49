// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The empirical law fitted to one table of tests. It takes the problem of problem.h, and gives its
// solution too.

#ifndef MC_EMPIRICAL_PROBLEM_H
#define MC_EMPIRICAL_PROBLEM_H

#include "fit/empirical.h"
#include "fit/problem.h"

// `model` is filled in too, and must last as long as the table.
void mc_describe_empirical_tests(mc_fit_table *table, mc_empirical_model *model, bool orthogonal);

// Why there is no fit. Each but the first two has a culprit among the table's columns.
typedef enum {
  MC_NO_FAULT,
  MC_UNDER_THREE_TESTS,
  MC_FACTOR_HAS_NO_LOGARITHM,
  MC_FORCE_HAS_NO_LOGARITHM, // F_cut, or the only force left, is zero or changes sign
  MC_HELD_WITHOUT_FORCE,
  MC_HELD_WITH_OTHER_SIGN,
  MC_CONSTANT_OVERFLOWS,
} mc_empirical_fault;

typedef struct {
  mc_empirical_law law;
  mc_fit_solution solution;
  mc_set assumed; // Exponents that the tests did not determine, by their places in the solution

  // Doubts, by the places in mc_empirical_forces.
  mc_set left_out;                     // Side forces that are zero somewhere, or change sign
  mc_set scattered;                    // Forces that scatter about the law by over 40%
  mc_set unusual[MC_EMPIRICAL_FORCES]; // The terms whose exponents are far from their priors

  mc_empirical_fault fault;
  size_t culprit;
  size_t culprit_row;   // For a factor
  double culprit_value; // Likewise
} mc_empirical_fit;

void mc_solve_empirical(const mc_fit_problem *problem, bool orthogonal, mc_empirical_fit *fit);

// The place in mc_empirical_forces of the force that a constant of the table belongs to.
static inline size_t mc_force_of_constant(const mc_fit_table *table, size_t input) {
  return (input - mc_first(table->constants)) / MC_NAMED_CONSTANTS;
}

#endif
