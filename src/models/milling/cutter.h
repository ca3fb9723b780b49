// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// An end mill of any shape: a rounded corner, a taper, runout and unequal pitch.
//
// A place on the profile is known by its distance from the tip along the profile: first round the
// corner, then up the flank. Its edge angle kappa runs from 0 at the tip to 90 degrees less the
// taper. At the height z a flute lags its tip by lead * z. There the tooth j has the angle phi, and
// stands out by e from the nominal radius:
//
//   phi  = angle - theta[j] - lead * z
//   e[j] = runout * cos(theta[j] + lead * z - runout_angle)
//
// It cuts the least that any earlier tooth has left. With f[m] the feed since the tooth j - m,
//
//   thickness = sin(kappa) * min over m of (f[m] sin(phi) + e[j] - e[j - m])

#ifndef MC_CUTTER_H
#define MC_CUTTER_H

#include "models/milling/mill_load.h"

enum { MC_MOST_TEETH = 200 };

typedef struct {
  // The caller sets these.
  double radius, corner, depth, feed;
  double radial; // The step from the last pass; infinite in a slot
  bool is_down;
  mc_angle taper, rake, helix;
  size_t teeth;
  const double *pitch; // A list in degrees, or NULL if it is even
  double runout, runout_angle;

  // mc_shape_cutter sets these.
  double lead;
  double joint, length; // Where the corner ends or leaves the cut, and where the profile does
  double theta[MC_MOST_TEETH + 1];
  mc_angle eccentricity[MC_MOST_TEETH]; // theta - runout_angle, with runout only
} mc_cutter;

void mc_shape_cutter(mc_cutter *c);

static inline bool mc_teeth_are_alike(const mc_cutter *c) {
  return c->runout == 0 && !c->pitch;
}

// The feed that the tooth j cuts when there is no runout.
static inline double mc_own_feed(const mc_cutter *c, size_t j) {
  const size_t earlier = j > 0 ? j - 1 : c->teeth - 1;
  return c->feed * (double)c->teeth * (c->theta[earlier + 1] - c->theta[earlier]) / (2 * MC_PI);
}

typedef struct {
  double z, r;
  mc_angle kappa;
} mc_profile_point;

// With kappa known: on the corner it is distance / corner.
MC_INLINE mc_profile_point mc_profile_with(const mc_cutter *c, double distance, mc_angle kappa) {
  const double flank = mc_max(distance - c->joint, 0);
  return (mc_profile_point){c->corner * kappa.sin * kappa.sin / (1 + kappa.cos) + flank * kappa.sin,
                            c->radius - c->corner + c->corner * kappa.sin + flank * kappa.cos,
                            kappa};
}

mc_profile_point mc_profile_at(const mc_cutter *c, double distance);
double mc_distance_at_height(const mc_cutter *c, double z);

// Below this place the cutter is narrower than the radial depth, and so cuts a slot.
double mc_end_of_slot(const mc_cutter *c);

// The area that a pass removes, seen along the feed.
double mc_section_of_cut(const mc_cutter *c);

// The points of a rule from `from` to `to`, which are on the same side of the joint.
void mc_profile_points(const mc_cutter *c, double from, double to, const double *nodes,
                       size_t count, mc_profile_point *points);

// Sets f[m] and e[j] - e[j - m] of the formula above, at the lag psi = lead * z, and the second's
// derivative by psi. Element 0 of each array is for m = 1.
void mc_earlier_teeth(const mc_cutter *c, size_t j, mc_angle psi, double *feeds, double *excess,
                      double *excess_slope);

// The least of the lines a + b x, from `from` to `to`, as far as it is above zero.
typedef struct {
  size_t count;
  struct {
    double from, to;
    size_t line;
  } piece[MC_MOST_TEETH];
} mc_envelope;

void mc_lower_envelope(const double *a, const double *b, size_t lines, double from, double to,
                       mc_envelope *envelope);

// The uncut chip's thickness on the tooth j at this place, where it has the angle phi. Zero out of
// the cut.
double mc_thickness_at(const mc_cutter *c, size_t j, mc_profile_point point, double phi);

#endif
