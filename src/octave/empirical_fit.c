// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// empirical_fit: from the arguments to the tests, and from the fitted law to Octave's struct.

#include "fit/empirical_problem.h"
#include "octave/commands.h"
#include "octave/empirical.h"
#include "octave/fit_call.h"

static bool are_orthogonal(const mc_arguments *arguments) {
  return (mc_has_column(arguments, &mc_thickness) || mc_has_column(arguments, &mc_width)) &&
         !(mc_has_column(arguments, &mc_feed) && mc_has_column(arguments, &mc_depth));
}

static mc_fit_problem bind_tests(mc_fit_call *f) {
  mc_fit_table *table = &f->table;
  const mc_model *model = table->model;
  mc_arguments *arguments = &f->call.arguments;
  const mc_argument *freed = mc_last_named(arguments, "fit");
  if (freed && freed->is_pair)
    mc_fail("unknown-input", "this law has no setting for \"fit\" to free; all its constants are "
                             "fitted, unless given as pairs");
  // A column of speeds or of wear that nobody filled in is no reason to drop every test.
  for (size_t i = MC_BY_SPEED; i < MC_FACTORS; i++)
    if (!mc_has_column(arguments, model->inputs[i].quantity) &&
        mc_claim(arguments, model->inputs[i].quantity->name))
      table->not_taken |= MC_BIT(i);
  const mc_fit_problem problem = mc_bind_tests(f);
  // Other functions pass over such a column of a table in silence, but here it would have counted.
  const mc_argument *spindle = mc_last_named(arguments, mc_spindle_speed.name);
  if (spindle && spindle->origin == MC_TESTS && !f->call.bound[MC_BY_SPEED] &&
      mc_has_column(arguments, &mc_spindle_speed))
    mc_warn("ignored-input",
            "the fit has no speed: \"spindle_speed\" stands for it only with the work's "
            "\"diameter\", so add that");
  return problem;
}

static void report_fault(const mc_fit_call *f, const mc_fit_problem *p,
                         const mc_empirical_fit *fit) {
  const char *name = mc_given_as(&f->call, fit->culprit)->name;
  switch (fit->fault) {
  case MC_NO_FAULT:
    return;
  case MC_UNDER_THREE_TESTS:
    mc_fail("cannot-fit",
            "too few tests: %.0f of %.0f are selected and complete%s, and it takes three",
            (double)fit->solution.tests, (double)p->tests.shape.count, f->gaps.text);
  case MC_FACTOR_HAS_NO_LOGARITHM:
    mc_fail("invalid-input",
            "\"%s\" is %g in test %.0f, which this law cannot take; leave that test out with "
            "\"rows\"",
            name, fit->culprit_value, (double)fit->culprit_row + 1);
  case MC_FORCE_HAS_NO_LOGARITHM:
    mc_fail("invalid-input",
            "a power law needs \"%s\" of one sign and never zero; leave the other tests out with "
            "\"rows\"",
            name);
  case MC_HELD_WITHOUT_FORCE:
    mc_fail("missing-input", "\"%s\" is held, but the tests have no \"%s\"", name,
            mc_empirical_forces[mc_force_of_constant(p->table, fit->culprit)].force->name);
  case MC_HELD_WITH_OTHER_SIGN:
    mc_fail("invalid-input", "\"%s\" is held at %g, but it must have the sign of the forces", name,
            p->held_values[fit->culprit]);
  case MC_CONSTANT_OVERFLOWS:
    mc_fail("cannot-fit", "\"%s\" overflows; check the sizes and units of the inputs", name);
  }
}

static void report_doubts(const mc_empirical_fit *fit, size_t force) {
  const bool orthogonal = fit->law.domain.orthogonal;
  const mc_force_surface *surface = &fit->law.surfaces[force];
  const mc_quantity *quantity = mc_empirical_forces[force].force;
  if (mc_has(fit->left_out, force))
    mc_warn_of_no_logarithm(quantity);
  if (mc_has(fit->scattered, force)) {
    mc_warn("poor-fit",
            "\"%s\" scatters about the law by 40%% or more, so its intervals may be too narrow; "
            "look in stats.residuals for a mistyped value, or for tests of another tool or work",
            quantity->name);
    return;
  }
  for (mc_set rest = fit->unusual[force]; rest; rest &= rest - 1)
    mc_warn("poor-fit",
            "\"%s\" comes out as %.3g, where about %g is usual; check that each column is what "
            "its name says",
            mc_empirical_constant(orthogonal, force, mc_first(rest))->name,
            surface->coefficients[mc_first(rest)],
            mc_prior_of(orthogonal, force).mean[mc_first(rest)]);
  if (quantity == &mc_f_cut && surface->sign < 0)
    mc_warn("poor-fit", "\"%s\" is negative, and so are its predictions; check the axis",
            quantity->name);
}

// The range is that of the factors themselves, also where they were given as a spindle speed or
// the like.
static mxArray *basis_of(const mc_call *call, const mc_fit_problem *p,
                         const mc_empirical_domain *domain) {
  mxArray *basis = mc_new_struct(), *range = mc_new_struct();
  for (size_t i = 0; i < MC_FACTORS; i++)
    if (!isnan(domain->low[i]))
      mc_add_field(range, mc_factor_quantity(domain->orthogonal, i)->name,
                   mc_matrix_of((const double[]){domain->low[i], domain->high[i]}, 1, 2));
  mc_record_tool(call, p->selected, range);
  mc_add_field(basis, "model",
               mxCreateString(domain->orthogonal ? "empirical_fit (orthogonal tests)"
                                                 : "empirical_fit (turning tests)"));
  mc_add_field(basis, "settings", mc_new_struct());
  mc_add_field(basis, "range", range);
  return basis;
}

void mc_empirical_fit_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_fit_call f = {.call.arguments = mc_collect_arguments(nrhs, prhs)};
  const bool orthogonal = are_orthogonal(&f.call.arguments);
  mc_empirical_model model;
  mc_describe_empirical_tests(&f.table, &model, orthogonal);
  const mc_fit_problem problem = bind_tests(&f);
  mc_empirical_fit fit;
  mc_solve_empirical(&problem, orthogonal, &fit);

  const mc_fit_solution *s = &fit.solution;
  mc_warn_of_failures(&f.call, s->unsolved, "left out of the fit");
  for (size_t force = 0; force < MC_EMPIRICAL_FORCES; force++)
    report_doubts(&fit, force);
  report_fault(&f, &problem, &fit);
  mc_warn_of_repeats(s->repeated, s->tests);

  mxArray *stats = mc_fit_stats(s);
  mc_add_field(stats, "assumed", mc_constant_names(s, fit.assumed));
  plhs[0] = mc_fit_constants(s);
  mc_add_field(plhs[0], "empirical", mc_empirical_struct(&fit.law));
  mc_add_field(plhs[0], "stats", stats);
  mc_add_field(plhs[0], "basis", basis_of(&f.call, &problem, &fit.law.domain));
}
