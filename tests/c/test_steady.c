// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The passes over a recording, on known signals and on hostile ones under the sanitizers. The rules
// that build on them are tested in tests/steady.

#include "check.h"
#include "steady/steady.h"

#include <gsl/gsl_math.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_rng.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum { SAMPLES = 8000 };

static double times[SAMPLES], forces[2 * SAMPLES], variances[SAMPLES];
static size_t ends[SAMPLES];
static const mc_recording recording = {forces, SAMPLES, 1};
static const mc_interval all = {0, SAMPLES};
static gsl_rng *generator;

static void fill_with_noise(double level) {
  for (size_t i = 0; i < SAMPLES; i++) {
    times[i] = (double)i;
    forces[i] = level + gsl_ran_gaussian_ziggurat(generator, 1);
    variances[i] = 1;
  }
}

static void test_dropouts(void) {
  fill_with_noise(5);
  CHECK(mc_next_dropout(&recording, 0).first == SAMPLES);
  for (size_t i = 0; i < 100; i++) {
    forces[1000 + i] = 99; // Clipped
    forces[3000 + i] = 5;
    forces[SAMPLES - 1 - i] = 0;
  }
  const mc_interval stuck = mc_next_dropout(&recording, 0);
  const mc_interval padding = mc_next_dropout(&recording, stuck.end);
  CHECK(stuck.first == 3000 && stuck.end == 3100);
  CHECK(padding.first == SAMPLES - 100 && padding.end == SAMPLES);
}

static void test_period(void) {
  double period = 1;
  fill_with_noise(0);
  CHECK(mc_find_period(&recording, all, 1000, &period) && period == 0);
  for (size_t i = 0; i < SAMPLES; i++)
    forces[i] += 50 * fmax(sin(2 * M_PI * (double)i / 73.4), 0);
  CHECK(mc_find_period(&recording, all, 1000, &period) && fabs(period - 73.4) < 0.02);
}

// Noise is one piece. A step, and a ramp up to a level, add three corners.
static void test_pieces(void) {
  fill_with_noise(1e6);
  CHECK(mc_straight_pieces(&recording, times, variances, ends) == 1 && ends[0] == SAMPLES);
  for (size_t i = 2000; i < SAMPLES; i++)
    forces[i] += 30 + fmin(fmax((double)i - 4000, 0), 1000);
  CHECK(mc_straight_pieces(&recording, times, variances, ends) == 4);
  CHECK(ends[0] == 2000 && fabs((double)ends[1] - 4000) < 10 && fabs((double)ends[2] - 5000) < 10);
}

static void test_measure(void) {
  fill_with_noise(1e6);
  const double mean = gsl_stats_mean(forces + 3, 1, SAMPLES - 3);
  const double std = gsl_stats_sd(forces + 3, 1, SAMPLES - 3);
  for (size_t i = 0; i < SAMPLES; i++)
    forces[i] += 0.01 * times[i];
  forces[0] = (double)NAN;
  forces[1] = forces[2] = 2e6;
  const mc_measurement m = mc_measure(times, forces, all, 0.01, 0);
  CHECK(m.missing == 1 && m.spikes == 2 && fabs(m.time - (SAMPLES + 2) / 2.0) < 1e-9);
  CHECK(fabs(m.mean - 0.01 * m.time - mean) < 1e-8 && fabs(m.std - std) < 1e-8 && m.change == 0);
  // The standard error of a slope in unit noise is sqrt(12 / n^3).
  CHECK(fabs(mc_measure(times, forces, all, 0, 0).trend - 0.01) < 5 * sqrt(12 / pow(SAMPLES, 3)));
}

// Whatever the samples are, every result lies within the recording.
static void test_hostile_samples(void) {
  const double odd[] = {0, 1, -1, (double)NAN, HUGE_VAL, -HUGE_VAL, 1e300, -1e300, 1e-310};
  for (size_t trial = 0; trial < 600; trial++) {
    const size_t n = trial < 300 ? trial / 4 + 1 : 50 + gsl_rng_uniform_int(generator, 1500);
    const double change = pow(0.005, gsl_rng_uniform(generator));
    double value = 0, period = 0, mean = 0, variance = 0;
    for (size_t i = 0; i < 2 * n; i++) {
      if (gsl_rng_uniform(generator) < change)
        value = odd[gsl_rng_uniform_int(generator, trial % 3 ? sizeof odd / sizeof *odd : 3)];
      forces[i] = value;
    }
    const mc_recording hostile = {forces, n, 2};
    const mc_interval span = {0, n};
    CHECK(mc_next_dropout(&hostile, 0).end <= n);
    CHECK(mc_find_period(&hostile, span, 100, &period) && period <= (double)n);
    const size_t pieces = mc_straight_pieces(&hostile, times, variances, ends);
    CHECK(pieces > 0 && ends[pieces - 1] == n);
    mc_block_moments(forces, span, &mean, &variance);
    CHECK(!isinf(mean) && !(variance < 0));
    const mc_measurement m = mc_measure(times, forces, span, 0, period);
    CHECK(m.missing + m.spikes <= n);
    mc_is_clipped(forces, n, span, 0);
  }
}

int main(void) {
  generator = gsl_rng_alloc(gsl_rng_mt19937);
  test_dropouts();
  test_period();
  test_pieces();
  test_measure();
  test_hostile_samples();
  gsl_rng_free(generator);
  return check_failures != 0;
}
