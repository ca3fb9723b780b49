// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One call of a fit, on its way from Octave's arguments to a problem, and back.

#ifndef MC_FIT_CALL_H
#define MC_FIT_CALL_H

#include "fit/problem.h"
#include "octave/call.h"

typedef struct {
  mc_fit_table table;
  mc_call call;
  mc_text gaps; // For a message: the inputs that are NaN in a selected test
} mc_fit_call;

// fit_rows.c: binds the arguments, and picks the rows and the forces.
mc_fit_problem mc_bind_tests(mc_fit_call *fitting);

// fit_constants.c. The first two come before the binding, and the last after the values' check.
void mc_take_held(mc_fit_call *f, mc_fit_problem *problem);
void mc_take_freed(mc_fit_call *f, mc_fit_problem *problem);
void mc_take_starts(const mc_fit_call *f, mc_fit_problem *problem);

// call_fit.c. A column that is all NaN is one that a table has, but that nobody filled in.
bool mc_has_column(const mc_arguments *arguments, const mc_quantity *quantity);
void mc_warn_of_no_logarithm(const mc_quantity *force);
void mc_warn_of_repeats(size_t repeated, size_t tests);

// fit_result.c: a struct of a fit's constants; its `stats`; and a cell with some constants' names.
mxArray *mc_fit_constants(const mc_fit_solution *s);
mxArray *mc_fit_stats(const mc_fit_solution *s);
mxArray *mc_constant_names(const mc_fit_solution *s, mc_set places);

#endif
