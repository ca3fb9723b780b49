// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "models/milling/cutter.h"

void mc_shape_cutter(mc_cutter *c) {
  c->lead = mc_tan(c->helix) / c->radius;
  const double corner_height = c->corner * (1 - c->taper.sin);
  const bool reaches_flank = c->depth >= corner_height;
  c->joint = 0;
  if (c->corner > 0)
    c->joint = c->corner * (reaches_flank ? atan2(c->taper.cos, c->taper.sin)
                                          : 2 * asin(sqrt(c->depth / (2 * c->corner))));
  c->length = c->joint + (reaches_flank ? (c->depth - corner_height) / c->taper.cos : 0);

  c->theta[0] = 0;
  for (size_t j = 0; j < c->teeth; j++)
    c->theta[j + 1] = c->theta[j] + (c->pitch ? c->pitch[j] : 1);
  // A list may add up to 360 only within its rounding.
  const double scale = 2 * MC_PI / c->theta[c->teeth];
  for (size_t j = 0; j <= c->teeth; j++)
    c->theta[j] *= scale;
  for (size_t j = 0; j < c->teeth && c->runout > 0; j++)
    c->eccentricity[j] = mc_radians(c->theta[j] - c->runout_angle);
}

static mc_angle flank_angle(const mc_cutter *c) {
  return (mc_angle){c->taper.cos, c->taper.sin};
}

mc_profile_point mc_profile_at(const mc_cutter *c, double distance) {
  const bool on_flank = c->corner == 0 || (distance >= c->joint && c->length > c->joint);
  return mc_profile_with(c, distance, on_flank ? flank_angle(c) : mc_radians(distance / c->corner));
}

double mc_distance_at_height(const mc_cutter *c, double z) {
  const double corner_height = c->corner * (1 - c->taper.sin);
  if (z <= 0 || z >= c->depth)
    return z <= 0 ? 0 : c->length;
  return z < corner_height ? 2 * c->corner * asin(sqrt(z / (2 * c->corner)))
                           : c->joint + (z - corner_height) / c->taper.cos;
}

double mc_end_of_slot(const mc_cutter *c) {
  const double r = c->radial / 2, flat = c->radius - c->corner,
               at_joint = mc_profile_at(c, c->joint).r;
  if (r <= flat)
    return 0;
  if (r < at_joint)
    return fmin(c->corner * asin((r - flat) / c->corner), c->joint);
  return c->taper.sin > 0 ? fmin(c->joint + (r - at_joint) / c->taper.sin, c->length) : c->length;
}

double mc_section_of_cut(const mc_cutter *c) {
  const double slot = mc_end_of_slot(c), on_corner = fmin(slot, c->joint);
  const mc_profile_point corner = mc_profile_at(c, on_corner), top = mc_profile_at(c, slot);
  const double round = c->corner * (on_corner - c->corner * corner.kappa.sin * corner.kappa.cos);
  const double above = slot < c->length ? c->radial * (c->depth - top.z) : 0;
  return 2 * (c->radius - c->corner) * corner.z + round + (corner.r + top.r) * (top.z - corner.z) +
         above;
}

void mc_profile_points(const mc_cutter *c, double from, double to, const double *nodes,
                       size_t count, mc_profile_point *points) {
  const bool on_corner = from < c->joint;
  double degrees[MC_FLUTE_NODES] = {0};
  mc_angles kappa;
  if (on_corner) {
    const double per_mm = 1 / (c->corner * MC_DEGREE);
    for (size_t k = 0; k < count; k++)
      degrees[k] = (from + nodes[k] * (to - from)) * per_mm;
    mc_sincos(mc_padded(count), degrees, &kappa);
  }
  for (size_t k = 0; k < count; k++)
    points[k] = mc_profile_with(c, from + nodes[k] * (to - from),
                                on_corner ? mc_at(&kappa, k) : flank_angle(c));
}

void mc_earlier_teeth(const mc_cutter *c, size_t j, mc_angle psi, double *feeds, double *excess,
                      double *excess_slope) {
  const double per_radian = c->feed * (double)c->teeth / (2 * MC_PI);
  const mc_angle own = mc_plus(c->eccentricity[j], psi);
  for (size_t m = 1; m <= c->teeth; m++) {
    const size_t earlier = m <= j ? j - m : j + c->teeth - m;
    const mc_angle other = mc_plus(c->eccentricity[earlier], psi);
    feeds[m - 1] = per_radian * (c->theta[j] - c->theta[earlier] + (m <= j ? 0 : 2 * MC_PI));
    excess[m - 1] = c->runout * (own.cos - other.cos);
    excess_slope[m - 1] = c->runout * (other.sin - own.sin);
  }
}

static void add_positive_part(mc_envelope *envelope, size_t line, double a, double b, double from,
                              double to) {
  if (b > 0)
    from = fmax(from, -a / b);
  else if (b < 0)
    to = fmin(to, -a / b);
  if (to > from && (b != 0 || a > 0)) {
    envelope->piece[envelope->count].from = from;
    envelope->piece[envelope->count].to = to;
    envelope->piece[envelope->count++].line = line;
  }
}

// Walks from left to right. The lowest line can be crossed only by one of smaller slope, so no line
// is the lowest twice.
void mc_lower_envelope(const double *a, const double *b, size_t lines, double from, double to,
                       mc_envelope *envelope) {
  size_t least = 0;
  for (size_t m = 1; m < lines; m++)
    least = a[m] + b[m] * from < a[least] + b[least] * from ? m : least;
  envelope->count = 0;
  while (least < lines) {
    size_t next = lines;
    double until = to;
    for (size_t m = 0; m < lines; m++) {
      const double crossing =
          b[m] < b[least] ? fmax((a[m] - a[least]) / (b[least] - b[m]), from) : to;
      if (crossing < until) {
        until = crossing;
        next = m;
      }
    }
    add_positive_part(envelope, least, a[least], b[least], from, until);
    from = until;
    least = next;
  }
}

double mc_thickness_at(const mc_cutter *c, size_t j, mc_profile_point point, double phi) {
  const mc_angle at = mc_radians(phi);
  if (at.sin < 0 || point.r * (1 + (c->is_down ? at.cos : -at.cos)) > c->radial)
    return 0;
  double least = mc_own_feed(c, j) * at.sin;
  if (c->runout > 0) {
    double feeds[MC_MOST_TEETH], excess[MC_MOST_TEETH], slopes[MC_MOST_TEETH];
    mc_earlier_teeth(c, j, mc_radians(c->lead * point.z), feeds, excess, slopes);
    least = HUGE_VAL;
    for (size_t m = 0; m < c->teeth; m++)
      least = fmin(least, feeds[m] * at.sin + excess[m]);
  }
  return point.kappa.sin * fmax(least, 0);
}
