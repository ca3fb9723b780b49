// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The mean, the standard deviation and the trend of a channel over some of its samples.

#include "steady/steady.h"

#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>

enum {
  PARTS = 8,         // Whose means show a trend, whatever the autocorrelation of the samples
  FENCE_PARTS = 16,  // Whose extremes show the usual span of the samples
  PROBES = 256,      // The samples of each that are looked at
  FEWEST_SAMPLES = 4 // In each, for any sample to be called a spike
};

static const double spike_spans = 3; // A spike lies this many usual spans outside the usual span,
static const double spike_share = 0.25; // and this share of the level. No more samples than this
static const double most_spikes = 0.05; // share are spikes; more are the signal itself
static const double ripple_left = 0.25; // The share of a ripple that the parts' means may retain
static const double noise_range = 15;   // The range of their noise, in standard errors of the whole

// Samples outside these bounds are spikes.
typedef struct {
  double low, high;
} fence;

static const fence no_fence = {-HUGE_VAL, HUGE_VAL};

// Parts hold whole periods, if there are enough, so that a mill's teeth do not hide a trend.
static size_t start_of_part(mc_interval span, size_t k, size_t parts, double period) {
  const size_t even = k * mc_interval_length(span) / parts;
  if (k == parts || !(period >= 1 && period * (double)parts <= (double)mc_interval_length(span)))
    return span.first + even;
  return span.first + (size_t)round(period * round((double)even / period));
}

static mc_interval part_of(mc_interval span, size_t k, size_t parts, double period) {
  return (mc_interval){start_of_part(span, k, parts, period),
                       start_of_part(span, k + 1, parts, period)};
}

// The usual span is what a quarter of the parts reach: teeth recur in every part, and a burst of
// bad samples does not. Each part's most extreme probe is passed over, as spikes may be in every
// part. The probes step by the golden ratio, which cannot fall in step with a mill's teeth.
static fence find_fence(const double *force, mc_interval span) {
  double lows[FENCE_PARTS], highs[FENCE_PARTS], probes[PROBES];
  size_t parts = 0;
  for (size_t k = 0; k < FENCE_PARTS; k++) {
    const mc_interval part = part_of(span, k, FENCE_PARTS, 0);
    const size_t length = mc_interval_length(part);
    size_t n = 0;
    for (size_t j = 0; j < PROBES && j < length; j++) {
      const double turns = (double)j * 0.6180339887498949;
      const size_t at = length <= PROBES ? j : (size_t)((turns - floor(turns)) * (double)length);
      probes[n] = force[part.first + at];
      n += isfinite(probes[n]) != 0;
    }
    if (n >= FEWEST_SAMPLES) {
      lows[parts] = gsl_stats_select(probes, 1, n, 1);
      highs[parts++] = gsl_stats_select(probes, 1, n, n - 2);
    }
  }
  if (parts < FENCE_PARTS / 2)
    return no_fence;
  const double low = gsl_stats_select(lows, 1, parts, parts / 4);
  const double high = gsl_stats_select(highs, 1, parts, parts - 1 - parts / 4);
  const double margin = fmax(spike_spans * (high - low), spike_share * fmax(fabs(low), fabs(high)));
  return (fence){low - margin, high + margin};
}

void mc_block_moments(const double *force, mc_interval block, double *mean, double *variance) {
  double origin = (double)NAN, sum = 0, squares = 0, n = 0;
  for (size_t i = block.first; i < block.end; i++)
    if (isfinite(force[i])) {
      origin = n > 0 ? origin : force[i];
      sum += force[i] - origin;
      squares += (force[i] - origin) * (force[i] - origin);
      n++;
    }
  const bool is_known = n > 0 && isfinite(squares);
  *mean = is_known ? origin + sum / n : (double)NAN;
  *variance = is_known ? fmax(squares - sum * sum / n, 0) / n : (double)NAN;
}

// Sums run from the first sample that counts, so that a late start or a large offset costs no
// digits.
static mc_measurement measure_within(const double *time, const double *force, mc_interval span,
                                     double drift, double period, fence bounds) {
  mc_measurement m = {.time = (double)NAN, .mean = (double)NAN, .std = (double)NAN};
  double times[PARTS], means[PARTS], count = 0, time_sum = 0, sum = 0, squares = 0;
  size_t parts = 0, origin = span.end;
  for (size_t k = 0; k < PARTS; k++) {
    const mc_interval part = part_of(span, k, PARTS, period);
    double n = 0, part_time = 0, part_sum = 0;
    for (size_t i = part.first; i < part.end; i++) {
      if (!isfinite(force[i])) {
        m.missing++;
      } else if (force[i] < bounds.low || force[i] > bounds.high) {
        m.spikes++;
      } else {
        origin = origin < i ? origin : i;
        const double t = time[i] - time[origin], value = force[i] - force[origin] - drift * t;
        n++;
        part_time += t;
        part_sum += value;
        squares += value * value;
      }
    }
    if (n > 0) {
      times[parts] = part_time / n;
      means[parts++] = part_sum / n;
    }
    count += n;
    time_sum += part_time;
    sum += part_sum;
  }
  if (parts == 0)
    return m;
  m.time = time[origin] + time_sum / count;
  m.mean = force[origin] + (sum + drift * time_sum) / count;
  m.std = sqrt(fmax(squares - sum * sum / count, 0) / fmax(count - 1, 1));
  if (parts > 2) {
    double unused = 0, variance = 0, low = 0, high = 0;
    gsl_fit_linear(times, 1, means, 1, parts, &unused, &m.trend, &unused, &unused, &variance,
                   &unused);
    m.trend_error = sqrt(variance);
    gsl_stats_minmax(&low, &high, means, 1, parts);
    const double between = gsl_stats_tss(means, 1, parts) / (double)parts;
    const double within = sqrt(fmax(m.std * m.std - between, 0));
    m.change = fmax(high - low - within * fmax(ripple_left, noise_range / sqrt(count)), 0);
  }
  return m;
}

mc_measurement mc_measure(const double *time, const double *force, mc_interval span, double drift,
                          double period) {
  const mc_measurement m =
      measure_within(time, force, span, drift, period, find_fence(force, span));
  if ((double)m.spikes > most_spikes * (double)mc_interval_length(span))
    return measure_within(time, force, span, drift, period, no_fence);
  return m;
}
