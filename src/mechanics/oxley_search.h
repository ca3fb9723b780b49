// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The search for the largest root of Oxley's residual from 5 to 45 degrees. Of several roots, that
// one has the least cutting force, which is Oxley's own rule.
//
// A search asks for one angle at a time and is told the residual there, so that the residuals of
// many cuts can be worked out together. GSL's solvers, which call the function, cannot do that.

#ifndef MC_OXLEY_SEARCH_H
#define MC_OXLEY_SEARCH_H

#include <stdbool.h>
#include <stddef.h>

// The residual at a shear angle for which the shear zone has no equilibrium.
enum { MC_OXLEY_NO_FIELD = -1000 };

typedef enum {
  MC_OXLEY_SCANNING,  // Down from 45 degrees, for a positive residual
  MC_OXLEY_SURVEYING, // There was none, so the highest sample is sought
  MC_OXLEY_CLIMBING,  // To the maximum beside that sample, which may be above zero
  MC_OXLEY_CLOSING,   // In on the root, which is now bracketed
  // The ends.
  MC_OXLEY_AT_ROOT, // The last angle that was tried is the root
  MC_OXLEY_ABOVE_45,
  MC_OXLEY_ALL_NEGATIVE,
  MC_OXLEY_BROKEN, // No angle has a field, or the sign changes only where the field ends
} mc_oxley_phase;

enum { MC_OXLEY_SAMPLES = 11 };

typedef struct {
  double angle, residual;
} mc_oxley_point;

typedef struct {
  mc_oxley_phase phase;
  double angle; // The next to be tried, in degrees

  size_t sample;                    // The scan's place
  double samples[MC_OXLEY_SAMPLES]; // Its residuals
  bool is_bound[MC_OXLEY_SAMPLES];
  double low, high;        // The bracket of the peak or of the root
  mc_oxley_point known[2]; // The latest two points; while climbing, the best alone
  int steps;
} mc_oxley_search;

static inline bool mc_oxley_is_over(const mc_oxley_search *search) {
  return search->phase >= MC_OXLEY_AT_ROOT;
}

void mc_start_oxley_search(mc_oxley_search *search);

// A search may open with upper bounds of the residual, which are cheaper, for as long as this
// returns true.
bool mc_take_oxley_bound(mc_oxley_search *search, double bound);

// True if the search wants another.
bool mc_take_oxley_residual(mc_oxley_search *search, double residual);

#endif
