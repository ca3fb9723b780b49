// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Runs a fit for Octave, and says what went wrong or is doubtful.

#include "octave/basis.h"
#include "octave/fit_call.h"

#include <string.h>

static mc_text joined(const mc_quantity *const *list, size_t most) {
  mc_text text = {0};
  for (size_t k = 0; k < most && list[k]; k++)
    mc_append(&text, "%s%s", k ? ", " : "", list[k]->name);
  return text;
}

static mc_text names_of(const mc_fit_table *table, mc_set inputs) {
  mc_text text = {0};
  for (; inputs; inputs &= inputs - 1)
    mc_append(&text, "%s%s", text.length ? ", " : "",
              table->inputs[mc_first(inputs)].quantity->name);
  return text;
}

static _Noreturn void refuse_group(const mc_fit_call *f, const mc_fit_problem *p, size_t g,
                                   const mc_fit_solution *s) {
  const mc_fit_group *group = &f->table.fit->groups[g];
  const mc_fit_status status = s->status[g];
  const size_t tests = s->tests;
  const mc_set own =
      (mc_find_inputs(f->table.model, group->constants, MC_GROUP_CONSTANTS) & ~p->held) | p->freed;
  const mc_text constants =
                    names_of(&f->table, status == MC_INSEPARABLE && (mc_size(own) > 2 || p->freed)
                                            ? s->inseparable[g]
                                            : own),
                forces = joined(group->forces, MC_GROUP_FORCES);
  switch (status) {
  case MC_TOO_FEW:
    mc_fail("cannot-fit",
            "too few tests for %s and their errors: %.0f of %.0f are selected, complete and "
            "solvable%s; %s",
            constants.text, (double)tests, (double)f->call.job.shape.count, f->gaps.text,
            f->table.fit->advice);
  case MC_INSEPARABLE:
    mc_fail("cannot-fit", "%s in these tests cannot determine %s; %s%s", forces.text,
            constants.text, group->advice ? group->advice : f->table.fit->advice,
            mc_size(s->inseparable[g]) > 1
                ? ". A change in one can be made up for by the other, so you may also hold one of "
                  "them, by giving it as a pair"
                : "");
  case MC_NO_OPTIMUM:
    mc_fail("cannot-fit", "no values of %s were found at which the model solves all these tests",
            names_of(&f->table, p->freed).text);
  case MC_NO_LOGARITHM:
    mc_fail("invalid-input",
            "a power law needs \"%s\" of one sign and never zero, and a width and a thickness "
            "above zero; leave the other tests out with \"rows\"",
            forces.text);
  default:
    mc_fail("too-large", "the fit needs more memory than is free");
  }
}

void mc_warn_of_no_logarithm(const mc_quantity *force) {
  mc_warn("poor-fit", "\"%s\" is left out: it is zero or changes sign, which no power law does",
          force->name);
}

static void report_groups(const mc_fit_call *f, const mc_fit_problem *p, const mc_fit_solution *s) {
  for (size_t g = 0; g < MC_FIT_GROUPS; g++) {
    const mc_fit_group *group = &f->table.fit->groups[g];
    // A side force that changes sign should not cost the user the cutting force's constants.
    if (s->status[g] == MC_NO_LOGARITHM && g != mc_first(p->groups))
      mc_warn_of_no_logarithm(group->forces[0]);
    else if (s->status[g] != MC_FITTED)
      refuse_group(f, p, g, s);
    if (mc_has(p->groups, g) && group->absorbs &&
        !(mc_find_input(f->table.model, group->absorbs) & p->held))
      mc_warn("poor-fit",
              "\"%s\" is taken as zero, and its effect goes into the other constants; %s",
              group->absorbs->name, group->advice);
  }
  if (mc_size(s->held) == s->constant_count)
    mc_fail("cannot-fit", "every constant is held, so there is nothing to fit; call %s with them",
            f->table.model->name);
}

static void doubt_constants(const mc_fit *fit, const mc_fit_solution *s) {
  mc_text doubts = {0}, pair = {0};
  for (size_t k = 0; k < s->constant_count; k++) {
    if (!mc_is_doubtful(fit, s, k))
      continue;
    mc_append(&doubts, "%s\"%s\" comes out as %.4g (%.4g to %.4g)", doubts.length ? ", and " : "",
              s->constants[k]->name, s->estimates[k].value, s->estimates[k].low,
              s->estimates[k].high);
    const size_t partner = mc_most_correlated(s, k);
    if (partner != k && !pair.length)
      mc_append(&pair,
                ". These tests hardly tell \"%s\" from \"%s\"; you may hold one of them, by giving "
                "it as a pair",
                s->constants[k]->name, s->constants[partner]->name);
  }
  if (doubts.length)
    mc_warn("poor-fit",
            "%s, which is not like any material or is hardly determined; check the forces' signs, "
            "axes and units and the cut's inputs, or %s%s",
            doubts.text, fit->advice, pair.text);
}

bool mc_has_column(const mc_arguments *arguments, const mc_quantity *quantity) {
  const mc_argument *argument = mc_last_meaning(arguments, quantity->name);
  size_t count = 0;
  const double *values = mc_numbers_named(arguments, quantity->name, &count);
  return argument && (count == 0 || mc_extent_of(values, count).nans < count);
}

// Whether this row of mc_fits suits the call. A column of `only_with` that is all NaN does not
// count, but is claimed, so that it is not reported as unknown.
static bool applies(const mc_fit *fit, mc_arguments *arguments) {
  for (size_t k = 0; arguments && k < MC_FIT_LIST && fit->only_with[k]; k++) {
    const mc_argument *column = mc_last_meaning(arguments, fit->only_with[k]->name);
    if (column && mc_claim(arguments, column->name) && mc_has_column(arguments, fit->only_with[k]))
      return true;
  }
  return !arguments || !fit->only_with[0];
}

const mc_fit *mc_find_fit(const char *name, mc_arguments *arguments) {
  for (const mc_fit *fit = mc_fits; fit->name; fit++)
    if (strcmp(fit->name, name) == 0 && applies(fit, arguments))
      return fit;
  return NULL;
}

// A passive force comes from a lathe tool's nose or its edge angle. An orthogonal cut has none.
static const char *kind_of_tests(const mc_fit *fit, const mc_fit_solution *s) {
  for (size_t k = 0; k < s->force_count && !fit->tests; k++)
    if (s->forces[k] == &mc_f_passive)
      return "turning";
  return fit->tests ? fit->tests : "orthogonal";
}

void mc_warn_of_repeats(size_t repeated, size_t tests) {
  if (repeated)
    mc_warn(
        "poor-fit",
        "%.0f of the %.0f tests repeat an earlier row exactly, forces and all. Each is counted as "
        "a test of its own, so the intervals are too narrow; list each cut once, or pick with "
        "\"rows\"",
        (double)repeated, (double)tests);
}

mxArray *mc_call_fit(const char *name, mc_arguments arguments) {
  mc_fit_call f = {.call.arguments = arguments};
  mc_describe_tests(&f.table, mc_find_fit(name, &f.call.arguments));
  const mc_fit_problem problem = mc_bind_tests(&f);
  mc_fit_solution solution;
  mc_solve_fit(&problem, &solution);
  mc_warn_of_failures(&f.call, solution.unsolved, "left out of the fit");
  report_groups(&f, &problem, &solution);
  doubt_constants(f.table.fit, &solution);
  mc_warn_of_repeats(solution.repeated, solution.tests);
  if (solution.follows_speed)
    mc_warn("ignored-input",
            "this fit has no term for the \"speed\", but what it leaves of %s %s by %.0f%% from "
            "the least speed to the largest. "
            "empirical_fit has such a term; or fit each speed apart, with \"rows\"",
            solution.follows_speed->name, solution.speed_effect > 0 ? "rises" : "falls",
            100 * fabs(solution.speed_effect));
  mc_clip_intervals(&solution);
  // A freed setting is now one of the fit's constants, and so no part of the basis.
  mc_unbind(&f.call, problem.freed);
  f.call.supplied |= problem.freed;
  mxArray *fit = mc_fit_constants(&solution);
  mc_add_field(fit, "stats", mc_fit_stats(&solution));
  mc_add_field(fit, "basis",
               mc_basis_of(&f.call, kind_of_tests(f.table.fit, &solution), problem.selected));
  return fit;
}
