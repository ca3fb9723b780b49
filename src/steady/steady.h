// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The passes over a recording's samples that steady_forces needs. The rules that tell air from cuts
// work on the few straight pieces that come out of them, and are in inst/steady/private.

#ifndef MC_STEADY_H
#define MC_STEADY_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
  const double *force; // Channel after channel. A sample that is not finite is missing
  size_t samples, channels;
} mc_recording;

// The samples, or blocks of samples, from first up to but not including end.
typedef struct {
  size_t first, end;
} mc_interval;

// One channel in one interval, without its missing samples and its spikes.
typedef struct {
  double time, mean;         // The means of both; NaN if no sample counts
  double std;                // About the drift
  double trend, trend_error; // The slope beyond the drift, and its standard error
  double change;             // How far the level moves, beyond what noise explains
  size_t missing, spikes;
} mc_measurement;

// The first dropout that starts at or after a sample; empty if there is none.
mc_interval mc_next_dropout(const mc_recording *recording, size_t from);

// The longest period, in samples, of a strong ripple within a span; 0 if there is none. The sample
// rate is in Hz. False if out of memory.
bool mc_find_period(const mc_recording *recording, mc_interval span, double rate, double *period);

// The mean and the variance of a block of samples; NaN if all are missing.
void mc_block_moments(const double *force, mc_interval block, double *mean, double *variance);

// Split a series of block means, taken at rising places, into pieces that are straight to within
// the noise. Each block has its own variance, above zero. Writes where each piece ends, and returns
// their number; 0 if out of memory.
size_t mc_straight_pieces(const mc_recording *series, const double *place, const double *variance,
                          size_t *ends);

// The drift is the slope of the channel's zero, per unit of time. The period is that of a ripple,
// in samples, or 0.
mc_measurement mc_measure(const double *time, const double *force, mc_interval span, double drift,
                          double period);

// Whether a channel sits at the end of its range within a window.
bool mc_is_clipped(const double *force, size_t samples, mc_interval window, double offset);

static inline size_t mc_interval_length(mc_interval span) {
  return span.end - span.first;
}

static inline const double *mc_channel(const mc_recording *recording, size_t channel) {
  return recording->force + channel * recording->samples;
}

#endif
