// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// One cut with one end mill, under one force law. A flat cutter whose teeth are alike has closed
// forms of its own (flat_mill.h); any other is cut into elements (shaped_mill.h).

#ifndef MC_MILL_H
#define MC_MILL_H

#include "models/milling/flat_mill.h"
#include "models/milling/shaped_mill.h"

// In the package's units, so angles are in degrees.
typedef struct {
  double diameter, corner, taper, helix, rake;
  size_t teeth;
  mc_list pitch; // Empty if it is even
  double runout, runout_angle;
  double depth, feed, speed;
  double radial; // Infinite if it is not given
  bool is_down, is_slot;
} mc_mill_cut;

typedef struct {
  const mc_doubt *impossible; // Why no such cutter could exist, or NULL
  bool is_flat;
  double radius, flat_section;
  union {
    mc_flat_mill flat;
    mc_shaped_mill shaped;
  };
} mc_mill;

extern const mc_quantity mc_radial_depth;
extern const char MC_TOO_WIDE[], MC_NOT_A_SLOT[];

// The option "direction". Conventional milling is up milling, and climb milling is down milling.
enum { MC_UP, MC_DOWN, MC_SLOT, MC_CONVENTIONAL, MC_CLIMB };

// clang-format off
#define MC_DIRECTION_OPTION {"direction", {[MC_UP] = {"up"}, [MC_DOWN] = {"down"},                 \
    [MC_SLOT] = {"slot"}, [MC_CONVENTIONAL] = {"conventional"}, [MC_CLIMB] = {"climb"}}}
// clang-format on

MC_INLINE bool mc_is_down_milling(size_t direction) {
  return direction == MC_DOWN || direction == MC_CLIMB;
}

// A shaped cutter has two widths: its diameter, and its width at the top of the cut. These are the
// radial depth over the larger, and over the smaller.
MC_INLINE mc_status mc_check_immersion(double of_larger, double of_smaller, bool is_slot) {
  const double rounding = 1e-12, least = is_slot ? 1 - rounding : 0;
  return mc_require(mc_require(MC_SOLVED, of_larger <= 1 + rounding, MC_TOO_WIDE),
                    of_smaller >= least, MC_NOT_A_SLOT);
}

// The functions below it may be called only if this succeeds.
mc_status mc_start_mill(mc_mill *mill, const mc_mill_cut *cut, const mc_law_inputs *law,
                        size_t lane, const mc_flute_rule *rule);

mc_mill_load mc_mill_means(mc_mill *mill);
mc_mill_load mc_mill_peaks(mc_mill *mill, mc_set parts);

// With the first tooth's tip at this angle, in radians. The status is of this angle alone.
mc_status mc_mill_load_at(mc_mill *mill, double angle, mc_mill_load *load);

// The area of the work that the pass removes, seen along the feed.
double mc_mill_section(const mc_mill *mill);

// What the force law has had to say so far.
static inline mc_status mc_mill_status(const mc_mill *mill) {
  return mill->is_flat ? mill->flat.status : mill->shaped.status;
}

static inline const mc_doubt *mc_mill_doubt(const mc_mill *mill) {
  return mill->is_flat ? mill->flat.law.doubt : mill->shaped.law.doubt;
}

#endif
