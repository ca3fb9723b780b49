// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/broadcast.h"

#include "core/lanes.h"

#include <string.h>

// The place in `array` of a case of the shape.
static size_t offset_of(const mc_shape *shape, mc_array array, size_t index) {
  size_t offset = 0, stride = 1;
  for (size_t d = 0; d < shape->rank; d++) {
    if (array.varies >> d & 1) {
      offset += index % shape->size[d] * stride;
      stride *= shape->size[d];
    }
    index /= shape->size[d];
  }
  return offset;
}

void mc_gather(const mc_shape *shape, mc_array array, size_t first, size_t count, double *to) {
  if (array.varies == 0) {
    mc_fill(count, array.values[0], to);
    return;
  }
  if (array.varies == mc_dense(shape)) {
    memcpy(to, array.values + first, count * sizeof(double));
    return;
  }
  for (size_t done = 0; done < count;) {
    const double *from = array.values + offset_of(shape, array, first + done);
    const size_t rest_of_column = shape->size[0] - (first + done) % shape->size[0];
    const size_t run = rest_of_column < count - done ? rest_of_column : count - done;
    if (array.varies & 1)
      memcpy(to + done, from, run * sizeof(double));
    else
      mc_fill(run, *from, to + done);
    done += run;
  }
}

// The compiler may not reorder a minimum, so each lane keeps its own.
typedef struct {
  double low[MC_BLOCK], high[MC_BLOCK];
} lane_extents;

MC_KERNEL static size_t widen_extents(const double *restrict values, size_t count,
                                      lane_extents *restrict lanes) {
  size_t nans = 0;
  for (size_t k = 0; k < count; k++) {
    lanes->low[k] = mc_min(values[k], lanes->low[k]);
    lanes->high[k] = mc_max(values[k], lanes->high[k]);
    nans += isnan(values[k]) ? 1 : 0;
  }
  return nans;
}

mc_extent mc_extent_of(const double *values, size_t count) {
  const size_t used = count < MC_BLOCK ? count : MC_BLOCK;
  mc_extent extent = {HUGE_VAL, -HUGE_VAL, 0};
  lane_extents lanes;
  mc_fill(used, extent.low, lanes.low);
  mc_fill(used, extent.high, lanes.high);
  for (size_t first = 0; first < count; first += used)
    extent.nans +=
        widen_extents(values + first, count - first < used ? count - first : used, &lanes);
  for (size_t k = 0; k < used; k++) {
    extent.low = mc_min(lanes.low[k], extent.low);
    extent.high = mc_max(lanes.high[k], extent.high);
  }
  return extent;
}
