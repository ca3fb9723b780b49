// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Which of a fit's constants should not be trusted.

#include "fit/problem.h"

// These bounds are our own, and wide: they are to catch a wrong sign, axis or unit. A constant that
// must be positive is also doubted when its interval reaches zero.
static bool is_plausible(const mc_fit *fit, const mc_quantity *constant, mc_estimate estimate) {
  static const struct {
    const mc_quantity *constant;
    double low, high;
  } bounds[] = {
      {&mc_shear_stress, 3, 1e4}, {&mc_stress_factor, -0.25, 2.5}, {&mc_k_cut, 10, 1e5},
      {&mc_k_thrust, -500, 1e5},  {&mc_k11_cut, 10, 1e5},          {&mc_m_cut, -0.25, 1},
  };
  if (constant == fit->positive && estimate.high < 0)
    return false;
  for (size_t k = 0; k < MC_COUNT(bounds); k++)
    if (constant == bounds[k].constant)
      return estimate.value >= bounds[k].low && estimate.value <= bounds[k].high &&
             (bounds[k].low < 0 || estimate.low > 0);
  return true;
}

// The size of the correlation coefficient of two constants' errors.
static double correlation(const mc_fit_solution *s, size_t k, size_t j) {
  return fabs(s->covariance[k][j]) / (s->estimates[k].se * s->estimates[j].se);
}

size_t mc_most_correlated(const mc_fit_solution *s, size_t k) {
  size_t partner = k;
  double most = 0.99;
  for (size_t j = 0; j < s->constant_count; j++) {
    if (j != k && correlation(s, k, j) > most) {
      most = correlation(s, k, j);
      partner = j;
    }
  }
  return partner;
}

bool mc_is_doubtful(const mc_fit *fit, const mc_fit_solution *s, size_t k) {
  const mc_estimate e = s->estimates[k];
  const mc_range range = s->constants[k]->range;
  if (mc_has(s->held, k))
    return false;
  // A freed setting is doubtful if its interval covers half of its legal range. Without such a
  // range, it is if the interval is twice as wide as the value.
  if (mc_has(s->freed, k))
    return e.high - e.low >
           (range.high > range.low ? (range.high - range.low) / 2 : 2 * fabs(e.value));
  const size_t partner = mc_most_correlated(s, k);
  const bool is_collinear = partner != k && correlation(s, k, partner) > 0.999;
  return !is_plausible(fit, s->constants[k], e) ||
         (is_collinear && e.se > fabs(e.value) / 2 && !mc_is_exact(s));
}

void mc_clip_intervals(mc_fit_solution *s) {
  for (mc_set rest = s->freed; rest; rest &= rest - 1) {
    mc_estimate *e = &s->estimates[mc_first(rest)];
    const mc_range range = s->constants[mc_first(rest)]->range;
    if (range.kind != MC_ANY)
      e->low = fmax(e->low, range.low);
    if (range.high > range.low)
      e->high = fmin(e->high, range.high);
  }
}
