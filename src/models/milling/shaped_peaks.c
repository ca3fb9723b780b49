// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The peaks of a shaped mill's load. One scan serves all parts: equal steps, and both sides of each
// angle at which the load is known to have a kink or a jump. The highest local maxima are then
// refined.

#include "core/solve.h"
#include "models/milling/shaped_mill.h"

#include <gsl/gsl_sort_double.h>

enum { STEPS_PER_TURN = 180, LEAST_STEPS = 24, CANDIDATES = 16 };
enum { PLACES = 5, KINKS_PER_PLACE = 5 };
enum { MOST_ANGLES = STEPS_PER_TURN + LEAST_STEPS + 2 * PLACES * KINKS_PER_PLACE * MC_MOST_TEETH };

static const double KINK_WIDTH = 1000 * MC_NUDGE;

// Each place on a flute meets the work's side at some angle of the cutter. This has the sign of
// that angle's derivative along the profile.
static double slope_of_meeting(double distance, void *cutter) {
  const mc_cutter *c = cutter;
  const mc_profile_point p = mc_profile_at(c, distance);
  return c->lead * p.r * p.kappa.sin * sqrt(fmax(2 * p.r - c->radial, 0)) +
         (c->is_down ? 1 : -1) * p.kappa.cos * sqrt(c->radial);
}

// The place at which a helical flute only touches the work's side, or the tip if there is none.
static double grazing_place(mc_cutter *c) {
  const double slot = mc_end_of_slot(c);
  const double place =
      slot < c->length ? mc_root((gsl_function){slope_of_meeting, c}, slot, c->length) : 0;
  return isnan(place) ? 0 : place;
}

// With runout, a tooth that stands back cuts only from this angle to its supplement.
static double start_of_chip(const mc_cutter *c, size_t tooth, double z) {
  if (c->runout == 0)
    return 0;
  double feeds[MC_MOST_TEETH], excess[MC_MOST_TEETH], slopes[MC_MOST_TEETH];
  mc_envelope chip;
  mc_earlier_teeth(c, tooth, mc_radians(c->lead * z), feeds, excess, slopes);
  mc_lower_envelope(excess, feeds, c->teeth, 0, 1, &chip);
  return chip.count > 0 ? asin(chip.piece[0].from) : 0;
}

// The load has a kink when one of a few places on a flute passes the wall of a slot or the work's
// side, or starts or stops cutting.
static size_t list_angles(mc_cutter *c, double period, double *angles) {
  const size_t steps = (size_t)fmax(LEAST_STEPS, STEPS_PER_TURN * period / (2 * MC_PI));
  const double places[PLACES] = {0, c->joint, c->length, mc_end_of_slot(c), grazing_place(c)};
  size_t count = 0;
  for (; count < steps; count++)
    angles[count] = period * ((double)count + 0.5) / (double)steps;
  for (size_t k = 0; k < PLACES * (mc_teeth_are_alike(c) ? 1 : c->teeth); k++) {
    const size_t tooth = k / PLACES;
    const mc_profile_point point = mc_profile_at(c, places[k % PLACES]);
    const double arc = c->radial < 2 * point.r ? acos(1 - c->radial / point.r) : MC_PI,
                 start = start_of_chip(c, tooth, point.z);
    const double kinks[KINKS_PER_PLACE] = {0, MC_PI, c->is_down ? MC_PI - arc : arc, start,
                                           MC_PI - start};
    for (size_t side = 0; side < 2 * MC_COUNT(kinks); side++) {
      const double beside = kinks[side / 2] + c->theta[tooth] + c->lead * point.z +
                            (side % 2 ? 100 : -100) * MC_NUDGE;
      angles[count++] = beside - period * floor(beside / period);
    }
  }
  gsl_sort(angles, 1, count);
  size_t distinct = 1;
  for (size_t k = 1; k < count; k++)
    if (angles[k] > angles[distinct - 1] + 10 * MC_NUDGE)
      angles[distinct++] = angles[k];
  return distinct;
}

typedef struct {
  double value, from, at, to;
} candidate;

// Keeps the largest, in falling order of size.
static void offer(candidate *best, candidate one) {
  for (size_t k = 0; k < CANDIDATES; k++) {
    if (fabs(one.value) > fabs(best[k].value)) {
      const candidate displaced = best[k];
      best[k] = one;
      one = displaced;
    }
  }
}

typedef struct {
  mc_shaped_mill *mill;
  size_t part;
} one_part;

static double part_at(double angle, void *which) {
  const one_part *p = which;
  return mc_shaped_load(p->mill, angle).part[p->part];
}

// Between two steps the load rises by far less than a tenth, so lower candidates cannot win.
static double refine(one_part which, const candidate *best) {
  double peak = best[0].value;
  for (size_t k = 0; k < CANDIDATES && fabs(best[k].value) > 0.9 * fabs(best[0].value); k++) {
    const double ends[] = {best[k].from, best[k].at, best[k].to};
    for (size_t side = 0; side < 2; side++) {
      const double own =
          ends[side + 1] - ends[side] > KINK_WIDTH
              ? mc_peak((gsl_function){part_at, &which}, ends[side], ends[side + 1], 1)
              : 0;
      peak = fabs(own) > fabs(peak) ? own : peak;
    }
  }
  return peak;
}

mc_mill_load mc_shaped_peaks(mc_shaped_mill *mill, mc_set parts) {
  mc_cutter *c = &mill->cutter;
  const double period = 2 * MC_PI / (mc_teeth_are_alike(c) ? (double)c->teeth : 1);
  double angles[MOST_ANGLES + 2];
  const size_t count = list_angles(c, period, angles + 1);
  angles[0] = angles[count] - period; // The scan wraps round
  angles[count + 1] = angles[1] + period;

  candidate best[MC_PEAKED_PARTS][CANDIDATES] = {{{0}}};
  mc_mill_load before = mc_shaped_load(mill, angles[0]), now = mc_shaped_load(mill, angles[1]),
               peaks = {{0}};
  for (size_t k = 1; k <= count; k++) {
    const mc_mill_load after = mc_shaped_load(mill, angles[k + 1]);
    for (size_t part = 0; part < MC_PEAKED_PARTS; part++) {
      // Each side of a kink is judged by its neighbour on that side alone.
      const double size = fabs(now.part[part]);
      if ((angles[k] - angles[k - 1] < KINK_WIDTH || size >= fabs(before.part[part])) &&
          (angles[k + 1] - angles[k] < KINK_WIDTH || size >= fabs(after.part[part])))
        offer(best[part], (candidate){now.part[part], angles[k - 1], angles[k], angles[k + 1]});
    }
    before = now;
    now = after;
  }
  for (size_t part = 0; part < MC_PEAKED_PARTS; part++)
    if (mc_has(parts, part))
      peaks.part[part] = refine((one_part){mill, part}, best[part]);
  return peaks;
}
