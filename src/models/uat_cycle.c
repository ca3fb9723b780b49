// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The mean and the peak of each force through the cycle. While the force stays near the
// conventional one, a few fixed instants serve. Where it strays, GSL adapts to it.

#include "core/solve.h"
#include "models/uat.h"

#include <string.h>

static const double MOST_STRAYING = 0.15;

typedef struct {
  const mc_uat_cuts *cuts;
  size_t lane, axis;
} one_force;

static double force_at(double phase, void *which) {
  const one_force *force = which;
  return mc_uat_force(force->cuts, force->lane, phase, force->axis);
}

MC_INLINE double total_size(const mc_uat_instants *at, size_t k) {
  return fabs(at->force[0][k]) + fabs(at->force[1][k]) + fabs(at->force[2][k]);
}

// Instants of the cycle, and how far they have taken the force from the conventional one.
typedef struct {
  const mc_uat_cuts *cuts;
  const mc_uat_instants *steady;
  double phase[MC_BLOCK], straying[MC_BLOCK];
  mc_uat_instants now;
} probe;

MC_INLINE void start_probe(size_t n, probe *p, const mc_uat_cuts *cuts,
                           const mc_uat_instants *steady) {
  p->cuts = cuts;
  p->steady = steady;
  mc_fill(n, 0, p->straying);
}

MC_KERNEL static void take_instant(size_t n, probe *restrict p, mc_status *restrict status) {
  mc_uat_solve_instants(n, p->cuts, p->phase, &p->now, status);
  const mc_uat_instants *restrict steady = p->steady;
  for (size_t k = 0; k < n; k++) {
    double distance = 0;
    for (size_t axis = 0; axis < MC_AXES; axis++)
      distance += fabs(p->now.force[axis][k] - steady->force[axis][k]);
    p->straying[k] = mc_max(p->straying[k], distance);
  }
}

static bool has_strayed(const probe *p, size_t k) {
  return p->straying[k] > MOST_STRAYING * total_size(p->steady, k);
}

// The cut falls into four pieces: where the relative speed is held, the two halves of the free
// part, and where it is held again. Either held piece may be empty.
enum { PIECES = 4, HELD_NODES = 3, FREE_NODES = 8 };

MC_INLINE void find_pieces(size_t n, const mc_uat_cuts *cuts, double bounds[PIECES + 1][MC_BLOCK]) {
  mc_angles holding;
  double hold[MC_BLOCK];
  for (size_t k = 0; k < n; k++) {
    const double cosine = mc_max((mc_uat_held_speed(cuts->feed[k]) - 1) / cuts->swing[k], -1);
    mc_put(&holding, k, (mc_angle){sqrt(1 - cosine * cosine), cosine});
  }
  mc_atan2(n, holding.sin, holding.cos, hold);
  for (size_t k = 0; k < n; k++) {
    bounds[0][k] = cuts->entry[k];
    bounds[1][k] = mc_max(cuts->entry[k], -hold[k]);
    bounds[3][k] = mc_min(cuts->exit[k], hold[k]);
    bounds[2][k] = (bounds[1][k] + bounds[3][k]) / 2;
    bounds[4][k] = cuts->exit[k];
  }
}

// Adds the integral between two phases. The feed's effect goes as one over the relative speed, so
// in the free part the nodes crowd toward `from`, where that speed is least.
MC_INLINE void integrate_piece(size_t n, probe *p, const double *from, const double *to,
                               bool free_part, double (*means)[MC_BLOCK], mc_status *status) {
  if (memcmp(from, to, n * sizeof(double)) == 0)
    return;
  double nodes[FREE_NODES], weights[FREE_NODES];
  const size_t count = free_part ? FREE_NODES : HELD_NODES;
  mc_gauss_rule(count, nodes, weights);
  for (size_t j = 0; j < count; j++) {
    const double place = free_part ? nodes[j] * nodes[j] : nodes[j];
    const double weight = (free_part ? 2 * nodes[j] : 1) * weights[j] / 360;
    for (size_t k = 0; k < n; k++)
      p->phase[k] = from[k] + place * (to[k] - from[k]);
    take_instant(n, p, status);
    for (size_t axis = 0; axis < MC_AXES; axis++)
      for (size_t k = 0; k < n; k++)
        means[axis][k] += weight * fabs(to[k] - from[k]) * p->now.force[axis][k];
  }
}

static double mean_by_gsl(one_force force, double bounds[PIECES + 1][MC_BLOCK], double size) {
  const size_t k = force.lane;
  const double tolerance = 1e-7 * size * (bounds[PIECES][k] - bounds[0][k]);
  double integral = 0;
  for (size_t piece = 0; piece < PIECES; piece++)
    if (bounds[piece + 1][k] > bounds[piece][k])
      integral += mc_integral((gsl_function){force_at, &force}, bounds[piece][k],
                              bounds[piece + 1][k], tolerance);
  return integral / 360;
}

MC_KERNEL static void find_means(size_t n, const mc_uat_cuts *cuts, const mc_uat_instants *steady,
                                 double (*means)[MC_BLOCK], mc_status *status) {
  double bounds[PIECES + 1][MC_BLOCK];
  probe p;
  start_probe(n, &p, cuts, steady);
  find_pieces(n, cuts, bounds);
  for (size_t axis = 0; axis < MC_AXES; axis++)
    mc_fill(n, 0, means[axis]);
  // The ends of the cut are where a solution is first lost. An empty piece falls on them too, so
  // it changes nothing whether or not a neighbour makes it run.
  for (size_t end = 0; end <= PIECES; end += PIECES) {
    memcpy(p.phase, bounds[end], n * sizeof(double));
    take_instant(n, &p, status);
  }
  integrate_piece(n, &p, bounds[0], bounds[1], false, means, status);
  integrate_piece(n, &p, bounds[1], bounds[2], true, means, status);
  integrate_piece(n, &p, bounds[3], bounds[2], true, means, status);
  integrate_piece(n, &p, bounds[4], bounds[3], false, means, status);

  for (size_t k = 0; k < n; k++) {
    for (size_t axis = 0; axis < MC_AXES && status[k] == MC_SOLVED && has_strayed(&p, k); axis++) {
      means[axis][k] = mean_by_gsl((one_force){cuts, k, axis}, bounds, total_size(steady, k));
      status[k] = isnan(means[axis][k]) ? MC_FAILS_IN_CYCLE : MC_SOLVED;
    }
  }
}

void mc_uat_means(size_t n, const mc_uat_cuts *cuts, const mc_uat_instants *steady,
                  double (*means)[MC_BLOCK], mc_status *status) {
  find_means(n, cuts, steady, means, status);
}

// The peak is sought while the tool moves toward the work, which ends at u = 90. To first order a
// force has one turning point there. A node just inside each end shows whether that is the peak.
static const double SCAN[] = {0, 1e-5, 0.25, 0.5, 0.75, 1 - 1e-5, 1};
enum { SCAN_NODES = MC_COUNT(SCAN), MOST_CLIMBS = 12 };

MC_INLINE double phase_in_advance(const mc_uat_cuts *cuts, size_t k, double share) {
  const double start = mc_max(cuts->entry[k], -90);
  return start + share * (90 - start);
}

// Three shares of the advance, with the largest force in the middle.
typedef struct {
  double x[3][MC_BLOCK], f[3][MC_BLOCK], trial[MC_BLOCK];
  int64_t climbing[MC_BLOCK];
} humps;

MC_INLINE void bracket_humps(size_t n, double (*scan)[MC_BLOCK], humps *restrict h) {
  for (size_t k = 0; k < n; k++) {
    size_t top = 0;
    for (size_t j = 1; j < SCAN_NODES; j++)
      top = fabs(scan[j][k]) > fabs(scan[top][k]) ? j : top;
    h->climbing[k] = top > 0 && top + 1 < SCAN_NODES;
    for (size_t side = 0; side < 3; side++) {
      const size_t node = h->climbing[k] ? top + side - 1 : top;
      h->x[side][k] = SCAN[node];
      h->f[side][k] = scan[node][k];
    }
  }
}

// Aims at the top of the parabola through the three points. True if any lane has more to gain.
MC_INLINE bool aim_at_tops(size_t n, humps *restrict h, const mc_status *restrict status) {
  int64_t any_climbing = 0;
  for (size_t k = 0; k < n; k++) {
    const double left = h->x[1][k] - h->x[0][k], right = h->x[2][k] - h->x[1][k];
    const double rise = (h->f[1][k] - h->f[0][k]) / left, fall = (h->f[2][k] - h->f[1][k]) / right;
    const double bend = (fall - rise) / (left + right), slope = rise + bend * left;
    const double step = -slope / (2 * bend), enough = 1e-11 * fabs(h->f[1][k]);
    // The slope can be trusted only beside a near point, so the least step goes to make one.
    const double doubt = mc_min(left, right) > 1e-3 ? fabs(bend) : 0;
    const bool more = (fabs(slope * step) + doubt > enough) & (status[k] == MC_SOLVED);
    h->climbing[k] &= more ? 1 : 0;
    const double move = fabs(step) > 1e-6 ? step : copysign(1e-6, right - left);
    h->trial[k] = h->x[1][k] + (h->climbing[k] ? move : 0);
    any_climbing |= h->climbing[k];
  }
  return any_climbing != 0;
}

MC_INLINE void narrow_humps(size_t n, humps *restrict h, const double *restrict force) {
  for (size_t k = 0; k < n; k++) {
    const bool climbing = h->climbing[k] != 0,
               higher = climbing & (fabs(force[k]) > fabs(h->f[1][k]));
    const double outer_x = higher ? h->x[1][k] : h->trial[k],
                 outer_f = higher ? h->f[1][k] : force[k];
    const bool on_left = higher == (h->trial[k] > h->x[1][k]);
    const bool new_left = climbing & on_left, new_right = climbing & !on_left;
    h->x[0][k] = new_left ? outer_x : h->x[0][k];
    h->f[0][k] = new_left ? outer_f : h->f[0][k];
    h->x[2][k] = new_right ? outer_x : h->x[2][k];
    h->f[2][k] = new_right ? outer_f : h->f[2][k];
    h->x[1][k] = higher ? h->trial[k] : h->x[1][k];
    h->f[1][k] = higher ? force[k] : h->f[1][k];
  }
}

MC_KERNEL static void find_peaks(size_t n, const mc_uat_cuts *cuts, const mc_uat_instants *steady,
                                 double (*peaks)[MC_BLOCK], mc_status *status) {
  double scan[MC_AXES][SCAN_NODES][MC_BLOCK];
  probe p;
  start_probe(n, &p, cuts, steady);
  for (size_t j = 0; j < SCAN_NODES; j++) {
    for (size_t k = 0; k < n; k++)
      p.phase[k] = phase_in_advance(cuts, k, SCAN[j]);
    take_instant(n, &p, status);
    for (size_t axis = 0; axis < MC_AXES; axis++)
      memcpy(scan[axis][j], p.now.force[axis], n * sizeof(double));
  }

  for (size_t axis = 0; axis < MC_AXES; axis++) {
    humps h = {0};
    bracket_humps(n, scan[axis], &h);
    for (int pass = 0; aim_at_tops(n, &h, status) && pass < MOST_CLIMBS; pass++) {
      for (size_t k = 0; k < n; k++)
        p.phase[k] = phase_in_advance(cuts, k, h.trial[k]);
      mc_uat_solve_instants(n, cuts, p.phase, &p.now, status);
      narrow_humps(n, &h, p.now.force[axis]);
    }
    for (size_t k = 0; k < n; k++) {
      peaks[axis][k] = h.f[1][k];
      if (status[k] != MC_SOLVED || !(h.climbing[k] || has_strayed(&p, k)))
        continue;
      one_force force = {cuts, k, axis};
      peaks[axis][k] =
          mc_peak((gsl_function){force_at, &force}, phase_in_advance(cuts, k, 0), 90, 16);
      status[k] = isnan(peaks[axis][k]) ? MC_FAILS_IN_CYCLE : MC_SOLVED;
    }
  }
}

void mc_uat_peaks(size_t n, const mc_uat_cuts *cuts, const mc_uat_instants *steady,
                  double (*peaks)[MC_BLOCK], mc_status *status) {
  find_peaks(n, cuts, steady, peaks, status);
}
