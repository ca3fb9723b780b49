// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The block trigonometry against the C library in long double, and the extents against a plain
// loop.

#include "cases.h"

#include <float.h>

static void check_sines(double *degrees) {
  mc_angles angles;
  double back[MC_BLOCK];
  mc_sincos(MC_BLOCK, degrees, &angles);
  mc_atan2(MC_BLOCK, angles.sin, angles.cos, back);
  for (size_t k = 0; k < MC_BLOCK; k++) {
    const long double x = degrees[k] * acosl(-1) / 180, slack = 8 * LDBL_EPSILON * fabsl(x);
    CHECK(fabsl(angles.sin[k] - sinl(x)) <= 2 * DBL_EPSILON * fabsl(sinl(x)) + slack);
    CHECK(fabsl(angles.cos[k] - cosl(x)) <= 2 * DBL_EPSILON * fabsl(cosl(x)) + slack);
    CHECK_NEAR(remainder(back[k] - degrees[k], 360), 0, 8 * DBL_EPSILON * fabs(degrees[k]));
    CHECK(fmod(degrees[k], 90) != 0 || angles.sin[k] * angles.cos[k] == 0);
  }
}

static void check_extent(size_t count) {
  double values[4 * MC_BLOCK], low = HUGE_VAL, high = -HUGE_VAL;
  size_t nans = 0;
  for (size_t k = 0; k < count; k++) {
    values[k] = uniform(0, 1) < 0.2 ? (double)NAN : uniform(-1, 1);
    low = fmin(low, values[k]);
    high = fmax(high, values[k]);
    nans += isnan(values[k]) ? 1 : 0;
  }
  const mc_extent extent = mc_extent_of(values, count);
  CHECK(extent.low == low && extent.high == high && extent.nans == nans);
}

int main(void) {
  for (int pass = 0; pass < 3000; pass++) {
    double degrees[MC_BLOCK];
    for (size_t k = 0; k < MC_BLOCK; k++)
      degrees[k] =
          k % 2 ? uniform(-270, 270) : 45 * round(uniform(-5, 5)) + or_zero(log_uniform(1e-12, 1));
    check_sines(degrees);
    check_extent((size_t)pass % ((size_t)4 * MC_BLOCK));
  }
  return check_failures != 0;
}
