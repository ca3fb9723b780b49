// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The frame that the oblique models share: x across the edge in the cut surface, y along the edge,
// z normal to the cut surface. Written in vectors, nothing is singular at zero inclination.

#ifndef MC_EDGE_FRAME_H
#define MC_EDGE_FRAME_H

#include "core/model.h"

// Reasons for no solution, in reasons.c.
extern const char MC_NO_CHIP[], MC_SHEAR_PLANE_OUTSIDE[], MC_FORCE_AGAINST_SHEAR[], MC_NO_POWER[],
    MC_NO_ROOT[], MC_NO_MINIMUM[], MC_SEVERAL_SOLUTIONS[], MC_FEED_TOO_FAST[];

typedef struct {
  double x, y, z;
} mc_vector;

MC_INLINE double mc_dot(mc_vector a, mc_vector b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

MC_INLINE double mc_length(mc_vector a) {
  return sqrt(mc_dot(a, a));
}

MC_INLINE mc_vector mc_cross(mc_vector a, mc_vector b) {
  return (mc_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

MC_INLINE mc_vector mc_scaled(double factor, mc_vector a) {
  return (mc_vector){factor * a.x, factor * a.y, factor * a.z};
}

MC_INLINE mc_vector mc_cutting_direction(mc_angle inclination) {
  return (mc_vector){inclination.cos, inclination.sin, 0};
}

// The work's velocity past the tool. It and `feed`, the feed velocity, are in units of the cutting
// speed.
MC_INLINE mc_vector mc_work_velocity(mc_angle inclination, mc_angle edge, double feed) {
  const double lateral = feed * edge.cos;
  return (mc_vector){inclination.cos + lateral * inclination.sin,
                     inclination.sin - lateral * inclination.cos, feed * edge.sin};
}

// The feed velocity over the cutting speed. It is zero without a diameter, whose default is
// infinite.
MC_INLINE double mc_feed_ratio(double feed, double diameter) {
  return feed / (MC_PI * diameter);
}

typedef struct {
  mc_angle shear, flow;
} mc_chip;

MC_INLINE mc_vector mc_chip_direction(mc_angle rake, mc_angle flow) {
  return (mc_vector){flow.cos * rake.sin, flow.sin, flow.cos * rake.cos};
}

// The rake face's normal, which points into the tool.
MC_INLINE mc_vector mc_rake_normal(mc_angle rake) {
  return (mc_vector){rake.cos, 0, -rake.sin};
}

// The direction of the force on the tool, with friction along the chip's flow.
MC_INLINE mc_vector mc_force_direction(mc_angle rake, mc_angle friction, mc_angle flow) {
  const mc_vector drag = mc_scaled(friction.sin, mc_chip_direction(rake, flow));
  return (mc_vector){friction.cos * rake.cos + drag.x, drag.y, drag.z - friction.cos * rake.sin};
}

// A vector's component normal to the shear plane, and the one in that plane toward the edge.
MC_INLINE double mc_across_plane(mc_vector a, mc_angle shear) {
  return a.x * shear.sin + a.z * shear.cos;
}

MC_INLINE double mc_down_plane(mc_vector a, mc_angle shear) {
  return a.x * shear.cos - a.z * shear.sin;
}

// Continuity: the work and the chip have the same velocity normal to the shear plane.
MC_INLINE double mc_chip_speed_of(mc_vector work, mc_angle rake, mc_chip chip) {
  return mc_across_plane(work, chip.shear) / (chip.flow.cos * mc_minus(chip.shear, rake).cos);
}

// The work's velocity less the chip's, which lies in the shear plane.
MC_INLINE mc_vector mc_shear_velocity(mc_vector work, mc_angle rake, mc_chip chip) {
  const mc_vector away =
      mc_scaled(mc_chip_speed_of(work, rake, chip), mc_chip_direction(rake, chip.flow));
  return (mc_vector){work.x - away.x, work.y - away.y, work.z - away.z};
}

MC_INLINE double mc_chip_ratio_of(mc_angle rake, mc_angle shear) {
  return shear.sin / mc_minus(shear, rake).cos;
}

// The shear plane's area over the uncut chip's.
MC_INLINE double mc_shear_area_ratio(mc_angle inclination, mc_angle shear) {
  return 1 / (inclination.cos * shear.sin);
}

// In the axes of a straight edge: along the speed, normal to the cut surface, and across both.
typedef struct {
  double cut, thrust, lateral;
} mc_edge_force;

// In the axes of a lathe.
typedef struct {
  double cut, feed, passive;
} mc_lathe_force;

MC_INLINE mc_edge_force mc_in_edge_axes(mc_vector force, mc_angle inclination) {
  return (mc_edge_force){force.x * inclination.cos + force.y * inclination.sin, force.z,
                         force.x * inclination.sin - force.y * inclination.cos};
}

MC_INLINE mc_lathe_force mc_in_lathe_axes(mc_edge_force force, mc_angle edge) {
  return (mc_lathe_force){force.cut, force.thrust * edge.sin + force.lateral * edge.cos,
                          force.thrust * edge.cos - force.lateral * edge.sin};
}

// The inverses of those two.
MC_INLINE mc_vector mc_from_edge_axes(mc_edge_force force, mc_angle inclination) {
  return (mc_vector){force.cut * inclination.cos + force.lateral * inclination.sin,
                     force.cut * inclination.sin - force.lateral * inclination.cos, force.thrust};
}

MC_INLINE mc_edge_force mc_from_lathe_axes(mc_lathe_force force, mc_angle edge) {
  return (mc_edge_force){force.cut, force.feed * edge.sin + force.passive * edge.cos,
                         force.feed * edge.cos - force.passive * edge.sin};
}

// F = K area + Ke length
MC_INLINE mc_edge_force mc_linear_force(mc_edge_force k, double area, mc_edge_force ke,
                                        double length) {
  return (mc_edge_force){k.cut * area + ke.cut * length, k.thrust * area + ke.thrust * length,
                         k.lateral * area + ke.lateral * length};
}

// A shear angle that is zero but for rounding would give a huge force that means nothing.
MC_INLINE mc_status mc_require_real_chip(mc_status so_far, mc_angle rake, mc_angle shear) {
  const double rounding = 1e-12;
  so_far = mc_require(so_far, mc_min(shear.sin, shear.cos) > rounding, MC_SHEAR_PLANE_OUTSIDE);
  return mc_require(so_far, mc_minus(shear, rake).cos > rounding, MC_NO_CHIP);
}

// How the work approaches the rake face, which is all that fixes the shear and chip flow angles.
// `up` and `along` are the work's velocity up the rake face and along the edge, each divided by its
// velocity into that face. In an orthogonal cut, up = tan(rake) and along = 0.
typedef struct {
  mc_angle rake, friction;
  double up, along;
} mc_approach;

MC_INLINE double mc_into_face(mc_vector work, mc_angle rake) {
  return work.x * rake.cos - work.z * rake.sin;
}

MC_INLINE mc_approach mc_approach_of(mc_vector work, mc_angle rake, mc_angle friction) {
  const double per_into = 1 / mc_into_face(work, rake);
  return (mc_approach){rake, friction, (work.x * rake.sin + work.z * rake.cos) * per_into,
                       work.y * per_into};
}

// An mc_approach and an mc_chip for each lane of a block.
typedef struct {
  mc_angles rake, friction;
  double up[MC_BLOCK], along[MC_BLOCK];
} mc_approaches;

typedef struct {
  mc_angles shear, flow;
} mc_chips;

MC_INLINE mc_approach mc_approach_at(const mc_approaches *all, size_t k) {
  return (mc_approach){mc_at(&all->rake, k), mc_at(&all->friction, k), all->up[k], all->along[k]};
}

// Sets `up` and `along`. The rake and the friction must have been set.
MC_INLINE void mc_set_work_velocity(mc_approaches *all, size_t k, mc_vector work) {
  const mc_approach one = mc_approach_of(work, mc_at(&all->rake, k), mc_at(&all->friction, k));
  all->up[k] = one.up;
  all->along[k] = one.along;
}

MC_INLINE mc_chip mc_chip_at(const mc_chips *all, size_t k) {
  return (mc_chip){mc_at(&all->shear, k), mc_at(&all->flow, k)};
}

MC_INLINE void mc_put_chip(mc_chips *all, size_t k, mc_chip chip) {
  mc_put(&all->shear, k, chip.shear);
  mc_put(&all->flow, k, chip.flow);
}

#endif
