// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The uncut chip of a turning insert, and how it is shared among the elements of the edge.
//
// Everything is seen along the cutting speed: x runs along the feed, and y is the height above the
// tool's lowest point. A place on the edge is known by its own edge angle, which runs from minus
// the minor edge angle, round the nose, to the major edge angle.
//
// Two passes leave a ridge between them, the feed mark. Above the ridge the chip is one feed wide,
// and an element cuts the horizontal strip at its own height. Below the ridge the chip is the whole
// tip of the tool. That is cut like a pie: an element's slice is the triangle between it and the
// midpoint of the tip's upper side. The shares add up to the exact area.

#ifndef MC_INSERT_H
#define MC_INSERT_H

#include "core/lanes.h"

typedef struct {
  mc_angle major, minor; // Edge angles, with a sum below 180 degrees
  double radius, feed, depth;
} mc_insert_cut;

// A point of the edge: round the nose to `angle`, and then `straight` mm along the straight edge.
typedef struct {
  mc_angle angle;
  double straight, x;
} mc_edge_point;

// The part of the edge that cuts runs from `back`, past `front`, to `top`.
typedef struct {
  double ridge;        // Its height, which is the roughness
  mc_edge_point back;  // At the ridge's height on the minor side, where angle and x count backward
  mc_edge_point front; // At the ridge's height on the major side
  mc_edge_point top;   // At the work's surface
} mc_engagement;

// Where the side of the tool that has this edge angle is at a given height.
MC_INLINE mc_edge_point mc_point_at_height(double height, mc_angle edge, double radius) {
  const double above_nose = height - radius * mc_versine(edge);
  const bool on_nose = (above_nose < 0) | (height == 0);
  const mc_angle round = mc_from_versine(height > 0 ? height / radius : 0);
  const mc_angle angle = {on_nose ? round.sin : edge.sin, on_nose ? round.cos : edge.cos};
  const double straight = on_nose ? 0 : above_nose / edge.sin;
  return (mc_edge_point){angle, straight, radius * angle.sin + straight * edge.cos};
}

// The ridge is at the height where the tool is one feed wide. That width may span the nose alone,
// or run from the nose to the flatter edge, or from one edge to the other.
MC_INLINE double mc_ridge_height(mc_insert_cut c) {
  const bool minor_is_flatter = c.minor.cos > c.major.cos;
  const mc_angle flatter = {minor_is_flatter ? c.minor.sin : c.major.sin,
                            mc_max(c.minor.cos, c.major.cos)};
  const mc_angle both = mc_plus(c.major, c.minor);
  const double half = c.feed / (2 * c.radius);
  const double across_nose = c.radius * mc_versine((mc_angle){half, sqrt(1 - half * half)});
  const double nose_to_edge =
      c.radius * mc_versine(mc_minus(mc_from_versine(c.feed * flatter.sin / c.radius), flatter));
  const double edge_to_edge =
      (c.feed * c.major.sin * c.minor.sin -
       c.radius * (mc_versine(c.major) * c.minor.sin + mc_versine(c.minor) * c.major.sin)) /
      both.sin;
  const double wide =
      c.feed * flatter.sin < c.radius * mc_versine(both) ? nose_to_edge : edge_to_edge;
  return c.feed < 2 * c.radius * flatter.sin ? across_nose : wide;
}

MC_INLINE mc_engagement mc_engagement_of(mc_insert_cut c) {
  const double ridge = mc_clamp(mc_ridge_height(c), 0, c.depth);
  mc_edge_point back = mc_point_at_height(ridge, c.minor, c.radius);
  const bool is_wiper = (c.minor.sin == 0) & (c.depth > 0); // The limit of a small minor angle
  back.straight = is_wiper ? c.feed : back.straight;
  back.x = is_wiper ? c.feed : back.x;
  return (mc_engagement){ridge, back, mc_point_at_height(ridge, c.major, c.radius),
                         mc_point_at_height(c.depth, c.major, c.radius)};
}

// Twice the thickness of an element's slice of the tip: the distance from the element's tangent to
// the midpoint of the tip's upper side.
MC_INLINE double mc_slice_height(mc_insert_cut c, mc_engagement e, mc_angle normal) {
  const double midpoint = (e.front.x - e.back.x) / 2;
  return c.radius * mc_versine(normal) - midpoint * normal.sin + e.ridge * normal.cos;
}

// The angles, in radians, through which the engaged edge turns on the nose.
typedef struct {
  double back, front, top;
} mc_nose_angles;

enum { MC_ARC_NODES = 12 };

// The Gauss-Legendre rule that places the elements on an arc of the nose.
typedef struct {
  double nodes[MC_ARC_NODES], weights[MC_ARC_NODES];
} mc_arc_rule;

// Cuts the edge into at least one element, and returns how many. The arrays are padded to whole
// lanes. `normal` gets each element's own edge angle.
size_t mc_divide_edge(mc_insert_cut cut, mc_nose_angles nose, const mc_arc_rule *rule,
                      mc_angles *normal, double *thickness, double *length);

enum { MC_OUTLINE_POINTS = 100 };

// Along this pass's edge from the ridge to the surface, and back along the last pass's edge.
void mc_chip_outline(mc_insert_cut cut, double *x, double *y);

#endif
