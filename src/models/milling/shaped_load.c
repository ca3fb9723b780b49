// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The load on a shaped mill at one angle. Each flute is split where it enters or leaves the cut,
// and where it starts to cut another tooth's surface. Each smooth piece gets a quadrature of its
// own.

#include "core/solve.h"
#include "models/milling/shaped_mill.h"

// A part of one flute that lies on the side of the cutter which faces the feed.
typedef struct {
  mc_batch *batch;
  const mc_cutter *c;
  size_t tooth;
  double tip; // The angle of the flute's tip, less whole turns: this part has angles from 0 to pi
} stretch;

// The chip is sin(kappa) (p sin(phi) + q cos(phi)) thick.
static void add_smooth_piece(const stretch *s, double p, double q, double from, double to) {
  const mc_shaped_mill *m = s->batch->mill;
  const bool is_smooth = m->law.is_linear;
  const size_t count = is_smooth ? MC_SMOOTH_NODES : MC_FLUTE_NODES;
  const double *weights = is_smooth ? m->rule->smooth_weights : m->rule->weights;
  mc_profile_point points[MC_FLUTE_NODES];
  double degrees[MC_FLUTE_NODES];
  mc_angles phi;
  mc_profile_points(s->c, from, to, is_smooth ? m->rule->smooth_nodes : m->rule->nodes, count,
                    points);
  for (size_t k = 0; k < count; k++)
    degrees[k] = (s->tip - s->c->lead * points[k].z) * (1 / MC_DEGREE);
  mc_sincos(count, degrees, &phi);
  for (size_t k = 0; k < count; k++)
    mc_add_element(s->batch, points[k], mc_at(&phi, k),
                   points[k].kappa.sin * mc_max(p * phi.sin[k] + q * phi.cos[k], 0),
                   weights[k] * (to - from));
}

static void add_piece(const stretch *s, double p, double q, double from, double to) {
  const double joint = mc_clamp(s->c->joint, from, to);
  if (joint > from)
    add_smooth_piece(s, p, q, from, joint);
  if (to > joint)
    add_smooth_piece(s, p, q, joint, to);
}

// Along a flute, what each earlier tooth has left is a sinusoid in the lag. About the middle of the
// piece it is cos(d) (a + b tan(d)) at a further lag d, so the least of them follows the least of
// straight lines.
static void add_with_runout(const stretch *s, double from, double to) {
  const mc_cutter *c = s->c;
  const double low = mc_profile_at(c, from).z, high = mc_profile_at(c, to).z,
               middle = (low + high) / 2;
  const double tan_d = tan(fabs(c->lead) * (high - low) / 2); // At either end of the piece
  const mc_angle phi = mc_radians(s->tip - c->lead * middle);
  double feeds[MC_MOST_TEETH], a[MC_MOST_TEETH], b[MC_MOST_TEETH], slopes[MC_MOST_TEETH];
  mc_earlier_teeth(c, s->tooth, mc_radians(c->lead * middle), feeds, a, b);
  for (size_t m = 0; m < c->teeth; m++) {
    a[m] += feeds[m] * phi.sin;
    b[m] -= feeds[m] * phi.cos;
    slopes[m] = b[m] * copysign(tan_d, c->lead); // By x, which runs from -1 to 1 up the piece
  }
  mc_envelope chip;
  mc_lower_envelope(a, slopes, c->teeth, -1, 1, &chip);
  for (size_t k = 0; k < chip.count; k++) {
    const size_t m = chip.piece[k].line;
    const double x0 = chip.piece[k].from, x1 = chip.piece[k].to;
    add_piece(s, a[m] * phi.sin - b[m] * phi.cos, a[m] * phi.cos + b[m] * phi.sin,
              x0 > -1 ? mc_distance_at_height(c, middle + atan(x0 * tan_d) / fabs(c->lead)) : from,
              x1 < 1 ? mc_distance_at_height(c, middle + atan(x1 * tan_d) / fabs(c->lead)) : to);
  }
}

static void add_engaged(const stretch *s, double from, double to) {
  if (!(to > from))
    return;
  if (s->c->runout > 0)
    add_with_runout(s, from, to);
  else
    add_piece(s, mc_own_feed(s->c, s->tooth), 0, from, to);
}

// Half of the angle from the wall of the cut, where a tooth enters in up milling and leaves in down
// milling.
static mc_angle half_angle_from_wall(const stretch *s, double z) {
  const double phi = s->tip - s->c->lead * z;
  return mc_radians((s->c->is_down ? MC_PI - phi : phi) / 2);
}

// How far a place on the flute is from that wall, less the radial depth. It cuts where this is
// negative.
static double beyond_work(double distance, void *of) {
  const stretch *s = of;
  const mc_profile_point point = mc_profile_at(s->c, distance);
  const double sine = half_angle_from_wall(s, point.z).sin;
  return 2 * point.r * sine * sine - s->c->radial;
}

// This has the sign of that function's slope.
static double slope_beyond_work(double distance, void *of) {
  const stretch *s = of;
  const mc_profile_point point = mc_profile_at(s->c, distance);
  const mc_angle half = half_angle_from_wall(s, point.z);
  return point.kappa.cos * half.sin +
         (s->c->is_down ? 1 : -1) * s->c->lead * point.r * point.kappa.sin * half.cos;
}

// Where beyond_work is zero between a place in the cut and one out of it.
static double leaves_work(stretch *s, double inside, double outside) {
  const double root = mc_root((gsl_function){beyond_work, s}, inside, outside);
  return isnan(root) ? inside : root;
}

// The distance from the wall is log-concave in the height, so it has one maximum. The flute can
// therefore leave the work once and come back once, but no more.
static void add_stretch(stretch *s, double from, double to) {
  if (isinf(s->c->radial)) {
    add_engaged(s, from, to);
    return;
  }
  const bool starts_in = beyond_work(from, s) <= 0, ends_in = beyond_work(to, s) <= 0;
  double outside = starts_in ? to : from;
  if (starts_in && ends_in) {
    const bool turns_back = slope_beyond_work(from, s) > 0 && slope_beyond_work(to, s) < 0;
    outside = turns_back ? mc_root((gsl_function){slope_beyond_work, s}, from, to) : (double)NAN;
    if (isnan(outside) || beyond_work(outside, s) <= 0) {
      add_engaged(s, from, to);
      return;
    }
  }
  if (starts_in)
    add_engaged(s, from, leaves_work(s, from, outside));
  if (ends_in)
    add_engaged(s, leaves_work(s, to, outside), to);
}

// A long flute may wind past the side that faces the feed several times. Each passage is taken in
// two quarter turns, over which a short quadrature is exact enough and tan(d) above stays finite.
static void add_flute(mc_batch *batch, size_t tooth, double tip) {
  const mc_cutter *c = &batch->mill->cutter;
  const double top = tip - c->lead * c->depth, least = fmin(tip, top), most = fmax(tip, top);
  const long last = (long)floor((most + MC_NUDGE) / (2 * MC_PI));
  for (long turn = (long)floor((least + MC_NUDGE) / (2 * MC_PI)); turn <= last; turn++) {
    stretch s = {batch, c, tooth, tip - 2 * MC_PI * (double)turn};
    if (c->lead == 0 && s.tip + MC_NUDGE < MC_PI) {
      s.tip += MC_NUDGE;
      add_stretch(&s, 0, c->length);
    }
    for (int quarter = 0; quarter < 2 && c->lead != 0; quarter++) {
      const double z0 = (s.tip - quarter * MC_PI / 2) / c->lead, z1 = z0 - MC_PI / 2 / c->lead;
      if (fmax(z0, z1) > 0 && fmin(z0, z1) < c->depth)
        add_stretch(&s, mc_distance_at_height(c, fmin(z0, z1)),
                    mc_distance_at_height(c, fmax(z0, z1)));
    }
  }
}

mc_mill_load mc_shaped_load(mc_shaped_mill *mill, double angle) {
  mc_batch batch;
  mc_start_batch(&batch, mill);
  for (size_t j = 0; j < mill->cutter.teeth; j++)
    add_flute(&batch, j, angle - mill->cutter.theta[j]);
  mc_flush_batch(&batch);
  return batch.sum;
}
