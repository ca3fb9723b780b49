// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// __machining__ ("steady_forces", step, force, span, ...) runs one pass over the samples of a span,
// which is [first, last] and counts from 1:
//
//   "dropouts"                       a row of [first, last] for each, from the span's start on
//   "period", rate                   in samples, or 0
//   "blocks", length                 [means, variances], a row for each whole block
//   "pieces", place, variance        the last row of each straight piece of the whole series
//   "measure", time, drift, offset, period
//                                    a struct of rows, with a column for each channel
//
// steady_forces.m words the errors for the user; the checks here only keep memory safe.

#include "octave/commands.h"
#include "steady/steady.h"

#include <math.h>
#include <string.h>

enum { STEP, FORCE, SPAN, FIRST_EXTRA };

typedef struct {
  mc_recording recording;
  mc_interval span;
  const mxArray **extras;
} request;

static void require(bool holds) {
  if (!holds)
    mc_fail("invalid-input", "this command is internal; call steady_forces itself");
}

static void require_room(bool had_room) {
  if (!had_room)
    mc_fail("too-large", "there is not enough memory to search the recording");
}

static const double *numbers(const mxArray *array, size_t count) {
  require(mc_is_doubles(array) && mxGetNumberOfElements(array) == count);
  return mxGetPr(array);
}

static mxArray *dropouts(const request *r) {
  size_t count = 0;
  for (mc_interval run = mc_next_dropout(&r->recording, r->span.first); run.first < run.end;
       run = mc_next_dropout(&r->recording, run.end))
    count++;
  mxArray *rows = mc_new_matrix(count, 2);
  mc_interval run = {r->span.first, r->span.first};
  for (size_t k = 0; k < count; k++) {
    run = mc_next_dropout(&r->recording, run.end);
    mxGetPr(rows)[k] = (double)run.first + 1;
    mxGetPr(rows)[count + k] = (double)run.end;
  }
  return rows;
}

static mxArray *period(const request *r) {
  const double rate = *numbers(r->extras[0], 1);
  double samples = 0;
  require(rate >= 0);
  require_room(mc_find_period(&r->recording, r->span, rate, &samples));
  return mxCreateDoubleScalar(samples);
}

static mxArray *blocks(const request *r) {
  const double length = *numbers(r->extras[0], 1);
  require(length >= 1);
  const size_t count = (size_t)((double)mc_interval_length(r->span) / length);
  const size_t channels = r->recording.channels;
  mxArray *result = mc_new_matrix(count, 2 * channels);
  double *mean = mxGetPr(result), *variance = mean + count * channels;
  for (size_t c = 0; c < channels; c++)
    for (size_t j = 0; j < count; j++) {
      const mc_interval block = {r->span.first + (size_t)round((double)j * length),
                                 r->span.first + (size_t)round((double)(j + 1) * length)};
      mc_block_moments(mc_channel(&r->recording, c), block, mean++, variance++);
    }
  return result;
}

static mxArray *pieces(const request *r) {
  const size_t n = r->recording.samples;
  const double *place = numbers(r->extras[0], n), *variance = numbers(r->extras[1], n);
  size_t *ends = mxCalloc(n, sizeof *ends);
  const size_t count = mc_straight_pieces(&r->recording, place, variance, ends);
  require_room(count > 0);
  mxArray *result = mc_new_matrix(count, 1);
  for (size_t k = 0; k < count; k++)
    mxGetPr(result)[k] = (double)ends[k];
  mxFree(ends);
  return result;
}

// Clipping is looked for only if there are offsets.
static mxArray *measure(const request *r) {
  static const char *const names[] = {"time",   "mean",    "std",    "trend",  "trend_error",
                                      "change", "missing", "spikes", "clipped"};
  enum { FIELDS = sizeof names / sizeof *names };
  const size_t samples = r->recording.samples, channels = r->recording.channels;
  const double *time = numbers(r->extras[0], samples), *drift = numbers(r->extras[1], channels);
  const double *offset = mxIsEmpty(r->extras[2]) ? NULL : numbers(r->extras[2], channels);
  const double ripple_period = *numbers(r->extras[3], 1);
  mxArray *result = mc_new_struct(), *fields[FIELDS];
  for (size_t f = 0; f < FIELDS; f++)
    fields[f] = mc_new_matrix(1, channels);
  for (size_t c = 0; c < channels; c++) {
    const double *force = mc_channel(&r->recording, c);
    const mc_measurement m = mc_measure(time, force, r->span, drift[c], ripple_period);
    const bool is_clipped = offset && mc_is_clipped(force, samples, r->span, offset[c]);
    const double values[FIELDS] = {
        m.time,           m.mean,    m.std, m.trend, m.trend_error, m.change, (double)m.missing,
        (double)m.spikes, is_clipped};
    for (size_t f = 0; f < FIELDS; f++)
      mxGetPr(fields[f])[c] = values[f];
    mc_allow_interrupt();
  }
  for (size_t f = 0; f < FIELDS; f++)
    mc_add_field(result, names[f], fields[f]);
  return result;
}

static const struct {
  const char *name;
  mxArray *(*run)(const request *);
  int extras;
} steps[] = {{"dropouts", dropouts, 0},
             {"period", period, 1},
             {"blocks", blocks, 1},
             {"pieces", pieces, 2},
             {"measure", measure, 4}};

void mc_steady_forces(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  char name[sizeof "dropouts"] = "";
  require(nrhs >= FIRST_EXTRA && mxIsChar(prhs[STEP]) && mc_is_doubles(prhs[FORCE]));
  require(mxGetString(prhs[STEP], name, sizeof name) == 0 && !mxIsEmpty(prhs[FORCE]));
  const mc_recording recording = {mxGetPr(prhs[FORCE]), mxGetM(prhs[FORCE]), mxGetN(prhs[FORCE])};
  const double *span = numbers(prhs[SPAN], 2);
  require(span[0] >= 1 && span[0] <= span[1] && span[1] <= (double)recording.samples);
  const request r = {recording, {(size_t)span[0] - 1, (size_t)span[1]}, prhs + FIRST_EXTRA};
  for (size_t k = 0; k < sizeof steps / sizeof *steps; k++)
    if (strcmp(name, steps[k].name) == 0 && nrhs == FIRST_EXTRA + steps[k].extras) {
      plhs[0] = steps[k].run(&r);
      return;
    }
  require(false);
}
