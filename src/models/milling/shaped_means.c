// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The mean load on a shaped mill: a quadrature along the profile of an integral over the flute's
// angle. That inner integral is in closed form unless the law's K depends on the thickness.
//
// Down milling is up milling in a mirror, so angles here run from zero to the arc of the cut, and
// in down milling the cosine turns its sign.

#include "models/milling/shaped_mill.h"

typedef struct {
  double radians;
  mc_angle angle;
} flute_angle;

// A place on the profile, with the length of edge that it stands for in the mean over a revolution.
typedef struct {
  mc_profile_point point;
  double length;
  flute_angle arc;
} ring;

// The chip is sin(kappa) (a + b sin(phi)) thick from one angle to another.
MC_INLINE void add_in_closed_form(mc_batch *batch, const ring *at, double a, double b,
                                  flute_angle from, flute_angle to) {
  const mc_angle p = from.angle, q = to.angle;
  const double mirror = batch->mill->cutter.is_down ? -1 : 1,
               scale = at->length * at->point.kappa.sin;
  const double one = to.radians - from.radians, s = p.cos - q.cos, c = mirror * (q.sin - p.sin);
  const double ss = (one - (q.sin * q.cos - p.sin * p.cos)) / 2,
               sc = mirror * (q.sin * q.sin - p.sin * p.sin) / 2;
  const size_t e = mc_new_element(batch, at->point, batch->mill->cutter.feed);
  mc_set_weights(&batch->area, e, scale * (a * one + b * s), scale * (a * s + b * ss),
                 scale * (a * c + b * sc));
  mc_set_weights(&batch->length, e, at->length * one, at->length * s, at->length * c);
}

static void add_by_quadrature(mc_batch *batch, const ring *at, double a, double b, double from,
                              double to) {
  const mc_flute_rule *rule = batch->mill->rule;
  double degrees[MC_FLUTE_NODES];
  mc_angles phi;
  for (size_t k = 0; k < MC_FLUTE_NODES; k++)
    degrees[k] = (from + rule->nodes[k] * (to - from)) / MC_DEGREE;
  mc_sincos(MC_FLUTE_NODES, degrees, &phi);
  for (size_t k = 0; k < MC_FLUTE_NODES; k++)
    mc_add_element(batch, at->point,
                   (mc_angle){phi.sin[k], batch->mill->cutter.is_down ? -phi.cos[k] : phi.cos[k]},
                   at->point.kappa.sin * mc_max(a + b * phi.sin[k], 0),
                   at->length * rule->weights[k] * (to - from));
}

MC_INLINE void add_range(mc_batch *batch, const ring *at, double a, double b, flute_angle from,
                         flute_angle to) {
  if (to.radians > at->arc.radians)
    to = at->arc;
  if (to.radians <= from.radians)
    return;
  if (batch->mill->law.is_linear)
    add_in_closed_form(batch, at, a, b, from, to);
  else
    add_by_quadrature(batch, at, a, b, from.radians, to.radians);
}

static flute_angle rising_to(double sine) {
  return (flute_angle){asin(sine), {sine, sqrt((1 - sine) * (1 + sine))}};
}

static flute_angle mirrored(flute_angle a) {
  return (flute_angle){MC_PI - a.radians, {a.angle.sin, -a.angle.cos}};
}

// With runout, the earlier tooth whose surface is being cut changes with sin(phi).
static void add_tooth_with_runout(mc_batch *batch, const ring *at, size_t j, mc_angle psi) {
  const mc_cutter *c = &batch->mill->cutter;
  double feeds[MC_MOST_TEETH], excess[MC_MOST_TEETH], slopes[MC_MOST_TEETH];
  mc_envelope chip;
  mc_earlier_teeth(c, j, psi, feeds, excess, slopes);
  mc_lower_envelope(excess, feeds, c->teeth, 0, 1, &chip);
  for (size_t k = 0; k < chip.count; k++) {
    const size_t m = chip.piece[k].line;
    const flute_angle from = rising_to(chip.piece[k].from), to = rising_to(chip.piece[k].to);
    add_range(batch, at, excess[m], feeds[m], from, to);
    add_range(batch, at, excess[m], feeds[m], mirrored(to), mirrored(from));
  }
}

static void add_panel(mc_batch *batch, double from, double to) {
  const mc_cutter *c = &batch->mill->cutter;
  const mc_flute_rule *rule = batch->mill->rule;
  mc_profile_point points[MC_FLUTE_NODES];
  mc_angles arcs;
  double degrees[MC_FLUTE_NODES];
  mc_profile_points(c, from, to, rule->nodes, MC_FLUTE_NODES, points);
  for (size_t k = 0; k < MC_FLUTE_NODES; k++) {
    const double versine = c->radial < 2 * points[k].r ? c->radial / points[k].r : 2;
    mc_put(&arcs, k, mc_from_versine(versine));
  }
  mc_atan2(MC_FLUTE_NODES, arcs.sin, arcs.cos, degrees);

  const size_t kinds = mc_teeth_are_alike(c) ? 1 : c->teeth;
  const double share = (to - from) * (double)c->teeth / ((double)kinds * 2 * MC_PI);
  for (size_t k = 0; k < MC_FLUTE_NODES; k++) {
    const ring at = {
        points[k], rule->weights[k] * share, {degrees[k] * MC_DEGREE, mc_at(&arcs, k)}};
    const mc_angle psi = c->runout > 0 ? mc_radians(c->lead * at.point.z) : (mc_angle){0, 1};
    for (size_t j = 0; j < kinds; j++) {
      if (c->runout > 0)
        add_tooth_with_runout(batch, &at, j, psi);
      else
        add_range(batch, &at, 0, mc_own_feed(c, j), (flute_angle){0, {0, 1}}, at.arc);
    }
  }
}

// Runout makes kinks at heights that have no closed form, so it gets short panels: about eight for
// each piece of the profile, and more for each quarter turn of the helix. That leaves errors near
// 1e-6.
static size_t panels_between(const mc_cutter *c, double from, double to) {
  const double lag = fabs(c->lead) * (to - from);
  return c->runout > 0 && lag > 0 ? 8 + (size_t)(lag * 16 / MC_PI) : 1;
}

mc_mill_load mc_shaped_means(mc_shaped_mill *mill) {
  const mc_cutter *c = &mill->cutter;
  const double slot = mc_end_of_slot(c),
               joints[] = {0, fmin(slot, c->joint), fmax(slot, c->joint), c->length};
  mc_batch batch;
  mc_start_batch(&batch, mill);
  for (size_t piece = 0; piece + 1 < MC_COUNT(joints); piece++) {
    const double from = joints[piece], span = joints[piece + 1] - from;
    const size_t panels = span > 0 ? panels_between(c, from, from + span) : 0;
    for (size_t k = 0; k < panels; k++)
      add_panel(&batch, from + span * (double)k / (double)panels,
                from + span * (double)(k + 1) / (double)panels);
  }
  mc_flush_batch(&batch);
  return batch.sum;
}

// Under a law whose K is one, the cutting force is the chip's area. Under one whose K is the
// thickness, it is the integral of the thickness squared.
static mc_status load_geometry(mc_law_case *one, const mc_elements *elements,
                               mc_element_loads *loads) {
  for (size_t e = 0; e < elements->count; e++)
    loads->k[e] = (mc_edge_force){.cut = one->is_linear ? 1 : elements->thickness[e]};
  return MC_SOLVED;
}

mc_mean_chip mc_shaped_chip(const mc_shaped_mill *mill) {
  static const mc_force_law geometry = {.load = load_geometry};
  static const mc_law_inputs inputs = {&geometry};
  mc_shaped_mill bare = {mill->cutter, mill->rule, {&inputs, .is_linear = true}};
  const mc_mill_load area = mc_shaped_means(&bare);
  const double total = area.part[MC_TANGENTIAL];
  if (!(total > 0))
    return (mc_mean_chip){0, mill->cutter.radius};
  bare.law.is_linear = false;
  return (mc_mean_chip){mc_shaped_means(&bare).part[MC_TANGENTIAL] / total,
                        area.part[MC_TORQUE_PART] / total};
}
