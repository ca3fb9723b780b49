// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Reading an input as if it had the broadcast size, without expanding it.

#ifndef MC_BROADCAST_H
#define MC_BROADCAST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A shape omits dimensions of length one. So each one at least doubles the count, and no array that
// fits in memory has more than this.
enum { MC_MAX_RANK = 63 };

typedef struct {
  size_t rank, size[MC_MAX_RANK];
  size_t count;
} mc_shape;

typedef struct {
  const double *values;
  uint64_t varies; // Bit d is set if it varies along dimension d. A scalar has none
} mc_array;

// The bits of an array that has the whole shape.
static inline uint64_t mc_dense(const mc_shape *shape) {
  return ((uint64_t)1 << shape->rank) - 1;
}

// Copies the cases from `first` to `first + count - 1`.
void mc_gather(const mc_shape *shape, mc_array array, size_t first, size_t count, double *to);

// The least and the largest of some values.
typedef struct {
  double low, high; // Without NaN. Where there is no number, low > high
  size_t nans;
} mc_extent;

// False for the extent of no values, or of NaN alone.
static inline bool mc_has_values(mc_extent extent) {
  return extent.low <= extent.high;
}

mc_extent mc_extent_of(const double *values, size_t count);

#endif
