// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The search for the least depth that chatters.
//
// Stability is not monotonic in the depth: a thin unstable band may lie below a stable one. So the
// search climbs from a depth that is surely stable, and before it trusts a limit, it goes back to
// every gap between its trials in which such a band could hide. tests/c/test_chatter.c compares it
// with a fine scan.

#include "chatter/periodic.h"
#include "chatter/multipliers.h"

enum { MOST_TRIALS = 400 };

// Gaps are measured as the logarithm of the ratio of two depths.
static const double WIDEST_GAP = 0.6, NARROWEST_GAP = 0.004;

// The margin's curvature is taken as bounded. Between two stable trials with margins a and b, it
// then cannot fall to zero if the gap is below GAP_PER_ROOT * (sqrt(a) + sqrt(b)).
static const double GAP_PER_ROOT = 0.3;

static const double ON_THE_LIMIT = 1e-7; // For the margin, and for the last gap

static const char UNSETTLED[] = "the search for the limit did not settle";

// Each of these is positive while the cut is stable. The margin is 1 - |largest multiplier|, as a
// share of the free tool's.
enum { MARGIN, FLIP_TEST, TESTS };

typedef struct {
  double depth, test[TESTS];
} trial;

// By rising depth. Only the last may be unstable.
typedef struct {
  trial at[MOST_TRIALS];
  size_t count;
  trial latest[2]; // In the order of their making
} trials;

static bool is_stable(const trial *t) {
  return t->test[MARGIN] > ON_THE_LIMIT;
}

static void insert(trials *all, trial next) {
  size_t place = all->count;
  for (; place > 0 && all->at[place - 1].depth > next.depth; place--)
    all->at[place] = all->at[place - 1];
  all->at[place] = next;
  all->count = is_stable(&next) ? all->count + 1 : place + 1;
  all->latest[0] = all->latest[1];
  all->latest[1] = next;
}

static double root_of_margin(const trial *t) {
  return sqrt(mc_clamp(t->test[MARGIN], 0, 1));
}

// The middle of the gap above `low`, if it is too wide to be trusted. Otherwise zero.
static double in_wide_gap(const trial *low) {
  const double trusted = GAP_PER_ROOT * (root_of_margin(low) + root_of_margin(low + 1));
  return low[1].depth > low->depth * exp(mc_max(trusted, 2 * NARROWEST_GAP))
             ? sqrt(low->depth * low[1].depth)
             : 0;
}

// The lowest point of the parabola through three trials, if a test dips well towards zero there.
static double in_dip(const trial *t, size_t test) {
  const double left = (t[1].test[test] - t[0].test[test]) / (t[1].depth - t[0].depth),
               right = (t[2].test[test] - t[1].test[test]) / (t[2].depth - t[1].depth),
               bend = (right - left) / (t[2].depth - t[0].depth);
  const double depth = (t[0].depth + t[1].depth - left / bend) / 2;
  const trial *low = depth < t[1].depth ? t : t + 1;
  if (!(bend > 0 && depth > low->depth * (1 + NARROWEST_GAP) &&
        depth < low[1].depth * (1 - NARROWEST_GAP)))
    return 0;
  const double lowest =
      t[0].test[test] + (depth - t[0].depth) * (left + bend * (depth - t[1].depth));
  return lowest < 0.5 * mc_max(low->test[test], low[1].test[test]) ? depth : 0;
}

static double secant(const trial *a, const trial *b) {
  return b->depth - b->test[MARGIN] * (b->depth - a->depth) / (b->test[MARGIN] - a->test[MARGIN]);
}

// The next depth above the deepest trial. The step is as long as in_wide_gap will accept, if the
// margin goes on falling as it has.
static double above_all(const trials *all) {
  const trial *top = &all->at[all->count - 1];
  const double limit = all->count > 1 ? secant(top - 1, top) : 0, root = root_of_margin(top);
  double gap = mc_min(1.8 * GAP_PER_ROOT * root, WIDEST_GAP);
  if (limit > top->depth) {
    const double left = 1 - top->depth * expm1(gap) / (limit - top->depth);
    gap = mc_min(gap, 0.95 * GAP_PER_ROOT * root * (1 + sqrt(mc_max(left, 0))));
  }
  return top->depth * exp(mc_max(gap, NARROWEST_GAP));
}

// The secant method, or bisection where that leaves the bracket or is slow. Zero once it is done.
static double in_bracket(const trials *all) {
  const trial *high = &all->at[all->count - 1], *low = high - 1;
  if (high->test[MARGIN] >= -ON_THE_LIMIT || high->depth < low->depth * (1 + ON_THE_LIMIT))
    return 0;
  const double depth = secant(&all->latest[0], &all->latest[1]);
  const bool is_slow = fabs(all->latest[1].test[MARGIN]) > fabs(all->latest[0].test[MARGIN]) &&
                       is_stable(&all->latest[0]) == is_stable(&all->latest[1]);
  return depth > low->depth && depth < high->depth && !is_slow ? depth
                                                               : (low->depth + high->depth) / 2;
}

// Zero if there is nothing left to try.
static double next_depth(const trials *all) {
  double depth = 0;
  for (size_t k = 0; depth == 0 && k + 1 < all->count; k++) {
    depth = in_wide_gap(&all->at[k]);
    for (size_t test = 0; depth == 0 && k + 2 < all->count && test < TESTS; test++)
      depth = in_dip(&all->at[k], test);
  }
  if (depth > 0)
    return depth;
  if (is_stable(&all->at[all->count - 1]))
    return above_all(all);
  return all->count > 1 ? in_bracket(all) : 0;
}

// By the small-gain theorem: below this, no vibration comes back larger than it went out.
static double surely_stable_depth(const mc_modes *modes, const mc_regenerative_cut *cut) {
  double peaks = 0;
  for (const mc_mode *mode = modes->mode; mode < modes->mode + modes->count; mode++) {
    const double zeta = mode->damping_ratio;
    peaks += 1 / (2 * zeta * mode->stiffness * sqrt(1 - zeta * zeta));
  }
  return 1 / (2 * mc_largest_factor(cut) * peaks);
}

static double free_margin(const mc_modes *modes, double delay) {
  double slowest = HUGE_VAL;
  for (const mc_mode *mode = modes->mode; mode < modes->mode + modes->count; mode++)
    slowest = mc_min(slowest, 2 * MC_PI * mode->frequency * mode->damping_ratio);
  return -expm1(-slowest * delay);
}

static mc_status search(mc_multipliers *found, double depth, double scale,
                        mc_stability_limit *limit) {
  trials all = {0};
  for (size_t made = 0; made == 0 || depth > 0; made++) {
    if (depth > MC_DEEPEST_CUT)
      return MC_SOLVED;
    const mc_status status =
        made < MOST_TRIALS ? mc_find_multipliers(found, depth) : mc_unsolved(UNSETTLED);
    if (status != MC_SOLVED)
      return status;
    const trial next = {depth, {(1 - cabs(found->largest)) / scale, found->flip_test}};
    insert(&all, next);
    depth = next_depth(&all);
  }
  limit->depth = all.at[all.count - 1].depth;
  const mc_status status =
      all.latest[1].depth == limit->depth ? MC_SOLVED : mc_find_multipliers(found, limit->depth);
  if (status == MC_SOLVED) {
    limit->is_flip = cimag(found->largest) == 0 && creal(found->largest) < 0;
    limit->frequency = mc_chatter_frequency(found);
  }
  return status;
}

mc_status mc_periodic_limit(const mc_modes *modes, const mc_regenerative_cut *cut, double fineness,
                            mc_stability_limit *limit) {
  *limit = (mc_stability_limit){HUGE_VAL, (double)NAN};
  const double start = surely_stable_depth(modes, cut);
  if (!(start > 0))
    return mc_unsolved(MC_OVERFLOW);
  mc_multipliers found = {mc_new_period_map(modes, cut, fineness), 2 * modes->count, true};
  const mc_status status = found.map ? search(&found, start, free_margin(modes, cut->delay), limit)
                                     : mc_unsolved(MC_CHATTER_NO_MEMORY);
  mc_free_multipliers(&found);
  return status;
}

mc_status mc_largest_multiplier(const mc_modes *modes, const mc_regenerative_cut *cut, double depth,
                                double *size) {
  mc_multipliers found = {mc_new_period_map(modes, cut, 1), 2 * modes->count};
  const mc_status status =
      found.map ? mc_find_multipliers(&found, depth) : mc_unsolved(MC_CHATTER_NO_MEMORY);
  *size = status == MC_SOLVED ? cabs(found.largest) : (double)NAN;
  mc_free_multipliers(&found);
  return status;
}
