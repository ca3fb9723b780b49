// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Piecewise linear regression: the split into pieces with the least chi-square, plus a penalty for
// each piece. It is found exactly, by dynamic programming with the pruning of R. Killick, P.
// Fearnhead and I. A. Eckley (PELT), J. Am. Stat. Assoc. 107 (2012) 1590-1598.

#include "steady/steady.h"

#include <math.h>
#include <stdlib.h>

// A real corner lowers chi-square by this many times the logarithm of the number of blocks.
// Schwarz's criterion has 3 for a corner, a level and a slope; the rest allows for the
// autocorrelation that is left between block means.
static const double penalty_factor = 5;
static const double fewest_blocks = 48; // Fewer pay as much, since their noise is poorly known

// A piece that may be the last so far. It has the weighted sums for a regression of y on x, both
// measured from its first block so that a large offset costs no digits.
typedef struct {
  size_t first;
  double cost_before, cost; // Of the best split of the blocks before it, and with it
  double weight, x, xx, yy; // yy is summed over the channels
  double variances;         // The plain sum of its blocks' own
  double *y, *xy;           // One for each channel
} piece;

static void extend(piece *p, const mc_recording *series, const double *place,
                   const double *variance, size_t block) {
  const double weight = 1 / variance[block], x = place[block] - place[p->first];
  const double blocks = (double)(block - p->first + 1);
  p->weight += weight;
  p->x += weight * x;
  p->xx += weight * x * x;
  p->variances += variance[block];
  const double per_weight = 1 / p->weight, mean_x = p->x * per_weight;
  double by_level = 0, by_slope = 0;
  for (size_t c = 0; c < series->channels; c++) {
    const double y = mc_channel(series, c)[block] - mc_channel(series, c)[p->first];
    p->y[c] += weight * y;
    p->xy[c] += weight * x * y;
    p->yy += weight * y * y;
    by_level += p->y[c] * p->y[c];
    by_slope += (p->xy[c] - mean_x * p->y[c]) * (p->xy[c] - mean_x * p->y[c]);
  }
  // A line passes through any two blocks, even across a step, so two are fitted by a constant.
  const double chi_square =
      p->yy - by_level * per_weight - (blocks > 2 ? by_slope / (p->xx - mean_x * p->x) : 0);
  // This is the rest of -2 log-likelihood. It rises when quiet blocks and noisy ones share a piece,
  // which keeps the foot of a ramp out of the air beside it.
  const double noise = blocks * log(p->variances / blocks);
  p->cost = p->cost_before + chi_square + noise;
}

// Writes to firsts[k] where the last piece starts in the best split of blocks 0 to k.
static void find_best_splits(const mc_recording *series, const double *place,
                             const double *variance, piece *open, double *sums, size_t *firsts) {
  const double penalty = penalty_factor * log(fmax((double)series->samples, fewest_blocks));
  size_t count = 0;
  double least = 0;
  for (size_t block = 0; block < series->samples; block++) {
    double *y = sums + 2 * block * series->channels;
    open[count++] =
        (piece){.first = block, .cost_before = least + penalty, .y = y, .xy = y + series->channels};
    least = HUGE_VAL;
    firsts[block] = block;
    for (size_t k = 0; k < count; k++) {
      extend(open + k, series, place, variance, block);
      if (open[k].cost < least) {
        least = open[k].cost;
        firsts[block] = open[k].first;
      }
    }
    // A piece that has fallen behind by the price of a new one can never catch up. The newest is
    // spared until it has a slope.
    size_t kept = 0;
    for (size_t k = 0; k < count; k++)
      if (open[k].cost <= least + penalty || open[k].first + 2 > block) {
        if (kept < k)
          open[kept] = open[k];
        kept++;
      }
    count = kept;
  }
}

size_t mc_straight_pieces(const mc_recording *series, const double *place, const double *variance,
                          size_t *ends) {
  const size_t n = series->samples;
  piece *open = calloc(n, sizeof *open);
  double *sums = calloc(2 * n * series->channels, sizeof *sums);
  size_t *firsts = calloc(n, sizeof *firsts);
  size_t count = 0;
  if (open && sums && firsts) {
    find_best_splits(series, place, variance, open, sums, firsts);
    for (size_t end = n; end > 0; end = firsts[end - 1])
      count++;
    for (size_t end = n, k = count; end > 0; end = firsts[end - 1])
      ends[--k] = end;
  }
  free(open);
  free(sums);
  free(firsts);
  return count;
}
