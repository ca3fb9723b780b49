// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "mechanics/oxley_search.h"

#include <math.h>

typedef mc_oxley_search search;
typedef mc_oxley_point point;

enum { LAST_SAMPLE = MC_OXLEY_SAMPLES - 1 };

// Steps of 4 degrees. The first is just short of 45, where a rake of 45 has no field.
static double angle_of(size_t sample) {
  return sample == 0 ? 45 - 1e-7 : 45 - 4 * (double)sample;
}

static void ask_for_sample(search *s, size_t sample) {
  s->sample = sample;
  s->angle = angle_of(sample);
}

void mc_start_oxley_search(search *s) {
  *s = (search){MC_OXLEY_SCANNING, angle_of(0)};
}

// The slope of the angle against the residual.
static double inverse_slope(point a, point b) {
  return (a.angle - b.angle) / (a.residual - b.residual);
}

// `upper` may hold a mere bound: it only guides the first steps.
static void start_closing(search *s, point positive, point upper) {
  s->phase = MC_OXLEY_CLOSING;
  s->low = positive.angle;
  s->high = upper.angle;
  s->known[0] = positive;
  s->known[1] = upper;
  s->angle = positive.angle - positive.residual * inverse_slope(positive, upper);
}

// Inverse quadratic interpolation, with bisection where that leaves the bracket or is slow.
static void close_in(search *s, point now) {
  enum { INTERPOLATED_STEPS = 12 };
  *(now.residual > 0 ? &s->low : &s->high) = now.angle;
  if (fabs(now.residual) < 1e-10 || !(s->high - s->low > 1e-11)) {
    s->phase = fabs(now.residual) < 1e-5 ? MC_OXLEY_AT_ROOT : MC_OXLEY_BROKEN;
    return;
  }
  const point last = s->known[0], older = s->known[1];
  const double slope = inverse_slope(now, last);
  const double bend = (slope - inverse_slope(last, older)) / (now.residual - older.residual);
  const double next = now.angle - now.residual * (slope - bend * last.residual);
  const bool trusted = s->steps++ < INTERPOLATED_STEPS && next > s->low && next < s->high;
  s->angle = trusted ? next : (s->low + s->high) / 2;
  s->known[1] = last;
  s->known[0] = now;
}

static point sample_above(const search *s) {
  const size_t sample = s->sample > 0 ? s->sample - 1 : 0;
  return (point){angle_of(sample), s->samples[sample]};
}

// A golden-section search for the residual's maximum, which ends at the first positive value.
static void climb(search *s, point now) {
  const point best = s->known[0];
  if (now.residual > 0) {
    start_closing(s, now, sample_above(s));
    return;
  }
  if (!isnan(best.angle)) {
    const point left = now.angle < best.angle ? now : best,
                right = now.angle < best.angle ? best : now;
    const bool left_wins = left.residual >= right.residual;
    *(left_wins ? &s->high : &s->low) = left_wins ? right.angle : left.angle;
    now = left_wins ? left : right;
  }
  s->known[0] = now;
  s->angle = s->low + s->high - now.angle;
  if (s->high - s->low < 1e-3)
    s->phase = MC_OXLEY_ALL_NEGATIVE;
}

// Finds the highest sample. If that is only an upper bound, its exact value is asked for first.
static void survey(search *s) {
  size_t best = LAST_SAMPLE;
  for (size_t sample = LAST_SAMPLE; sample-- > 0;)
    best = s->samples[sample] > s->samples[best] ? sample : best;
  ask_for_sample(s, best);
  if (!(s->samples[best] > MC_OXLEY_NO_FIELD)) {
    s->phase = MC_OXLEY_BROKEN;
  } else if (s->is_bound[best]) {
    s->phase = MC_OXLEY_SURVEYING;
  } else {
    s->phase = MC_OXLEY_CLIMBING;
    s->low = angle_of(best < LAST_SAMPLE ? best + 1 : best);
    s->high = sample_above(s).angle;
    s->angle = s->low + (3 - sqrt(5)) / 2 * (s->high - s->low);
    s->known[0].angle = (double)NAN;
  }
}

// After a sample that is not positive.
static void move_on(search *s, double residual, bool is_bound) {
  s->samples[s->sample] = residual;
  s->is_bound[s->sample] = is_bound;
  if (s->phase == MC_OXLEY_SCANNING && s->sample < LAST_SAMPLE)
    ask_for_sample(s, s->sample + 1);
  else
    survey(s);
}

bool mc_take_oxley_bound(search *s, double bound) {
  if (bound >= 0)
    return false;
  move_on(s, bound, true);
  return s->phase == MC_OXLEY_SCANNING;
}

bool mc_take_oxley_residual(search *s, double residual) {
  const point now = {s->angle, residual};
  if (s->phase == MC_OXLEY_CLOSING)
    close_in(s, now);
  else if (s->phase == MC_OXLEY_CLIMBING)
    climb(s, now);
  else if (!(residual > 0))
    move_on(s, residual, false);
  else if (s->sample > 0)
    start_closing(s, now, sample_above(s));
  else
    s->phase = MC_OXLEY_ABOVE_45;
  return !mc_oxley_is_over(s);
}
