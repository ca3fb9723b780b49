// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The uncut chip is what lies inside the tool, below the work's surface, and outside the tool of
// the pass before. The tool is convex: a wedge whose corner is rounded.

#include "models/turning/sweep.h"

#include <gsl/gsl_sort_double.h>

mc_engaged_edge mc_engaged_edge_of(mc_insert_cut cut) {
  const mc_engagement e = mc_engagement_of(cut);
  const double back = atan2(e.back.angle.sin, e.back.angle.cos);
  const double nose_to =
      e.back.straight + cut.radius * (back + atan2(e.top.angle.sin, e.top.angle.cos));
  return (mc_engaged_edge){cut, e, back, e.back.straight, nose_to, nose_to + e.top.straight};
}

mc_edge_place mc_place_on_edge(const mc_engaged_edge *edge, double length) {
  const double radius = edge->cut.radius,
               on_nose = mc_clamp(length, edge->nose_from, edge->nose_to);
  mc_angle angle = edge->ends.top.angle;
  if (length < edge->nose_from)
    angle = (mc_angle){-edge->ends.back.angle.sin, edge->ends.back.angle.cos};
  else if (length < edge->nose_to)
    angle = mc_radians((length - edge->nose_from) / radius - edge->back);
  return (mc_edge_place){radius * angle.sin + (length - on_nose) * angle.cos,
                         radius * mc_versine(angle) + (length - on_nose) * angle.sin, angle};
}

// The distances along a line between which it is inside the tool. It misses if enters > leaves.
typedef struct {
  double enters, leaves;
} crossing;

// The line passes through (x, y), counted from the centre of the nose, in the direction (dx, dy).
static crossing cross_tool(mc_insert_cut cut, double x, double y, double dx, double dy) {
  const mc_angle faces[] = {cut.major, {-cut.minor.sin, cut.minor.cos}};
  crossing inside = {-HUGE_VAL, HUGE_VAL};
  bool enters_corner = false, leaves_corner = false;
  for (size_t k = 0; k < MC_COUNT(faces); k++) {
    const mc_angle face = faces[k];
    const double clearance = cut.radius - (x * face.sin - y * face.cos),
                 outward = dx * face.sin - dy * face.cos;
    if (outward == 0 && clearance < 0)
      return (crossing){HUGE_VAL, -HUGE_VAL};
    const double at = clearance / outward,
                 along = (x + at * dx) * face.cos + (y + at * dy) * face.sin;
    // The corner is the part of the wedge that the nose has rounded off.
    const bool in_corner = cut.radius > 0 && (k == 0 ? along < 0 : along > 0);
    if (outward < 0 && at > inside.enters) {
      inside.enters = at;
      enters_corner = in_corner;
    } else if (outward > 0 && at < inside.leaves) {
      inside.leaves = at;
      leaves_corner = in_corner;
    }
  }
  if (inside.enters > inside.leaves || !(enters_corner || leaves_corner))
    return inside;
  const double nearest = -(x * dx + y * dy), offset = x * dy - y * dx,
               half2 = cut.radius * cut.radius - offset * offset;
  if (half2 < 0)
    return (crossing){HUGE_VAL, -HUGE_VAL};
  return (crossing){enters_corner ? nearest - sqrt(half2) : inside.enters,
                    leaves_corner ? nearest + sqrt(half2) : inside.leaves};
}

double mc_ray_length(const mc_engaged_edge *edge, mc_edge_place from, mc_angle heading) {
  const mc_insert_cut cut = edge->cut;
  if (mc_minus(from.angle, heading).cos <= 0) // It points into the work that stays
    return 0;
  const double dx = -heading.sin, dy = heading.cos;
  const crossing last_pass = cross_tool(cut, from.x + cut.feed, from.y - cut.radius, dx, dy);
  double length = cross_tool(cut, from.x, from.y - cut.radius, dx, dy).leaves;
  if (dy > 0)
    length = fmin(length, (cut.depth - from.y) / dy);
  if (last_pass.enters < last_pass.leaves && last_pass.leaves > 0)
    length = fmin(length, last_pass.enters);
  return fmax(length, 0);
}

// A ray's length is smooth along the edge, except where the ray meets a corner of the chip or
// grazes a nose. Each of those is a line, which is known by its offset across the heading.
enum { SPECIAL_LINES = 10 };

static void find_special_lines(const mc_engaged_edge *edge, mc_angle heading, double *offsets) {
  const mc_insert_cut cut = edge->cut;
  const double r = cut.radius, top = edge->ends.top.x;
  const double points[][2] = {{top, cut.depth},
                              {top - cut.feed, cut.depth},
                              {-edge->ends.back.x, edge->ends.ridge},
                              {r * cut.major.sin, r * mc_versine(cut.major)},
                              {r * cut.major.sin - cut.feed, r * mc_versine(cut.major)},
                              {-r * cut.minor.sin, r * mc_versine(cut.minor)}};
  size_t count = 0;
  for (; count < MC_COUNT(points); count++)
    offsets[count] = points[count][0] * heading.cos + points[count][1] * heading.sin;
  for (int k = 0; k < 4; k++)
    offsets[count++] = r * heading.sin + (k % 2 ? r : -r) - (k / 2 ? cut.feed * heading.cos : 0);
}

// Where the rays at these offsets start. Returns how many such lengths there are, the edge's own
// ends and joints among them.
static size_t find_breaks(const mc_engaged_edge *edge, double heading, const double *offsets,
                          double *breaks) {
  const mc_angle h = mc_radians(heading);
  const double joints[] = {0, edge->nose_from, edge->nose_to, edge->length};
  size_t count = 0;
  for (size_t part = 0; part < 3; part++) {
    const double from = joints[part], to = joints[part + 1];
    breaks[count++] = from;
    const mc_edge_place start = mc_place_on_edge(edge, from);
    for (size_t k = 0; k < SPECIAL_LINES && to > from; k++) {
      const double radius = edge->cut.radius;
      const double at = part == 1
                            ? from + radius * (edge->back + heading +
                                               asin(mc_clamp(offsets[k] / radius - h.sin, -1, 1)))
                            : from + (offsets[k] - start.x * h.cos - start.y * h.sin) /
                                         mc_minus(start.angle, h).cos;
      if (at > from && at < to)
        breaks[count++] = at;
    }
  }
  breaks[count++] = edge->length;
  gsl_sort(breaks, 1, count);
  return count;
}

void mc_sweep_edge(const mc_engaged_edge *edge, double heading, const double *nodes,
                   const double *weights, mc_rays *rays) {
  _Static_assert(3 * (SPECIAL_LINES + 1) * MC_SWEEP_NODES <= MC_MOST_RAYS, "room for every piece");
  const mc_angle h = mc_radians(heading);
  double offsets[SPECIAL_LINES], breaks[3 * (SPECIAL_LINES + 1) + 1];
  find_special_lines(edge, h, offsets);
  const size_t count = find_breaks(edge, heading, offsets, breaks);
  rays->count = 0;
  for (size_t piece = 0; piece + 1 < count; piece++) {
    const double span = breaks[piece + 1] - breaks[piece];
    for (size_t k = 0; k < MC_SWEEP_NODES && span > 1e-14 * edge->length; k++) {
      const mc_edge_place place = mc_place_on_edge(edge, breaks[piece] + nodes[k] * span);
      rays->weight[rays->count] = weights[k] * span * mc_ray_length(edge, place, h);
      rays->sin[rays->count] = place.angle.sin;
      rays->cos[rays->count++] = place.angle.cos;
    }
  }
}
