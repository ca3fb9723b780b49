// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Parallel rays that start on an insert's edge and cross its uncut chip, in the plane of insert.h.

#ifndef MC_SWEEP_H
#define MC_SWEEP_H

#include "models/turning/insert.h"

// The engaged edge, measured by its length from the end on the minor side.
typedef struct {
  mc_insert_cut cut;
  mc_engagement ends;
  double back;               // The edge angle at which it starts is minus this, in radians
  double nose_from, nose_to; // The lengths at which the nose begins and ends
  double length;
} mc_engaged_edge;

mc_engaged_edge mc_engaged_edge_of(mc_insert_cut cut);

typedef struct {
  double x, y;
  mc_angle angle; // The edge's own edge angle there
} mc_edge_place;

mc_edge_place mc_place_on_edge(const mc_engaged_edge *edge, double length);

// A ray's heading is the edge angle of an element to which it is normal, so it runs along
// (-sin, cos). This is how far it goes before it leaves the uncut chip.
double mc_ray_length(const mc_engaged_edge *edge, mc_edge_place from, mc_angle heading);

enum { MC_SWEEP_NODES = 8, MC_MOST_RAYS = 40 * MC_SWEEP_NODES };

// A quadrature along the edge: `weight` is a ray's length times the length of edge that it stands
// for.
typedef struct {
  size_t count;
  double weight[MC_MOST_RAYS];
  double sin[MC_MOST_RAYS], cos[MC_MOST_RAYS]; // Of the edge angle where the ray starts
} mc_rays;

// `nodes` and `weights` are a rule of MC_SWEEP_NODES points from 0 to 1.
void mc_sweep_edge(const mc_engaged_edge *edge, double heading, const double *nodes,
                   const double *weights, mc_rays *rays);

#endif
