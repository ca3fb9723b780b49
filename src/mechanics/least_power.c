// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The chip velocity of least power (Fang's Eq. 40), with the force following the chip.
//
// Take the work's velocity into the rake face as the unit of speed. The chip leaves with u up the
// face and v along the edge: at the speed V and the chip flow angle eta, u = V cos(eta) and
// v = V sin(eta). The power is the shear stress times three factors:
//
// 1. The shear velocity is the work's less the chip's. Its components into, up and along the face
//    are 1, -T and along - v, where T = u - up. So its size is S = sqrt(1 + T^2 + (v - along)^2).
// 2. That velocity lies in the shear plane, so T = tan(shear angle - rake). The plane's area
//    goes as 1 / sin(shear angle), which goes as sqrt(1 + T^2) / H, where H = T + tan(rake).
// 3. With a normal force N on the rake face and mu = tan(friction angle), the whole power is N B,
//    where B = 1 + mu (up cos(eta) + along sin(eta)). Friction takes N mu V of it, which leaves N R
//    for shearing, where R = B - mu V. So the whole power is the shearing power times B / R.
//
//   power  ~  S  *  sqrt(1 + T^2) / H  *  B / R
//
// The physical branch is where H, R, V and cos(eta) are all positive.

#include "mechanics/shear_rules.h"

#include <float.h>
#include <gsl/gsl_multimin.h>

enum { MOST_STEPS = 14, GRID = 32, MOST_SIMPLEX_STEPS = 1000 };

typedef struct {
  double speed;
  mc_angle flow;
} chip_velocity;

typedef struct {
  double t, slip;            // T, and v - along
  double plane2, shear2;     // 1 + T^2, and S^2
  double height, b, reserve; // H, B and R
} factors;

MC_INLINE factors factors_of(mc_approach a, chip_velocity c) {
  const double mu = mc_tan(a.friction);
  const double t = c.speed * c.flow.cos - a.up, slip = c.speed * c.flow.sin - a.along;
  const double b = 1 + mu * (a.up * c.flow.cos + a.along * c.flow.sin);
  return (factors){
      t, slip, 1 + t * t, 1 + t * t + slip * slip, t + mc_tan(a.rake), b, b - mu * c.speed};
}

MC_INLINE bool on_branch(factors f, chip_velocity c) {
  return (f.height > 0) & (f.reserve > 0) & (c.speed > 0) & (c.flow.cos > 0);
}

typedef struct {
  chip_velocity next;
  double size; // Of the full step; NaN off the branch, or where the power is not convex
} newton_step;

// One step of Newton's method on L = ln(power) = g + ln B - ln R, where
//
//   g = ln(S^2) / 2 + ln(1 + T^2) / 2 - ln H.
//
// g is simplest in u and v. With p = T / S^2 and q = T / (1 + T^2), its derivatives are
//
//   g_u = p + q - 1 / H        g_uu = 1 / S^2 - 2 p^2 + 1 / (1 + T^2) - 2 q^2 + 1 / H^2
//   g_v = (v - along) / S^2    g_vv = 1 / S^2 - 2 g_v^2        g_uv = -2 p g_v
//
// B and R are simplest in the polar coordinates V and eta. So g's gradient and Hessian are rotated
// by eta, to the directions r along the chip's flow and t across it. The chain rule then gives
//
//   dg/dV = g_r         d2g/dV2 = g_rr    d2g/dV deta = V g_rt + g_t
//   dg/deta = V g_t     d2g/deta2 = V (V g_tt - g_r)
//
// For the rest, B does not depend on V, dR/dV = -mu, dR/deta = dB/deta, and d2B/deta2 = 1 - B.
// Below, d_v and d_eta are L's gradient in V and eta, and d_vv, d_veta and d_etaeta its Hessian.
MC_INLINE newton_step step_from(mc_approach a, chip_velocity c) {
  const factors f = factors_of(a, c);
  const double mu = mc_tan(a.friction), cs = c.flow.cos, sn = c.flow.sin, v = c.speed;

  const double per_shear2 = 1 / f.shear2, per_plane2 = 1 / f.plane2, per_height = 1 / f.height;
  const double p = f.t * per_shear2, q = f.t * per_plane2, g_v = f.slip * per_shear2;
  const double g_u = p + q - per_height;
  const double g_uu = per_shear2 - 2 * p * p + per_plane2 - 2 * q * q + per_height * per_height;
  const double g_uv = -2 * p * g_v, g_vv = per_shear2 - 2 * g_v * g_v;
  const double g_r = g_u * cs + g_v * sn, g_t = g_v * cs - g_u * sn;
  const double g_rr = g_uu * cs * cs + 2 * g_uv * cs * sn + g_vv * sn * sn;
  const double g_rt = (g_vv - g_uu) * cs * sn + g_uv * (cs * cs - sn * sn);
  const double g_tt = g_uu + g_vv - g_rr;

  const double per_b = 1 / f.b, per_reserve = 1 / f.reserve, gap = per_b - per_reserve;
  const double b_eta = mu * (a.along * cs - a.up * sn), drag = mu * per_reserve;
  const double d_v = g_r + drag, d_eta = v * g_t + b_eta * gap;
  const double d_vv = g_rr + drag * drag, d_veta = v * g_rt + g_t - drag * b_eta * per_reserve;
  const double d_etaeta =
      v * (v * g_tt - g_r) + gap * (1 - f.b - b_eta * b_eta * (per_b + per_reserve));

  // The step, as a share of V and as a turn in radians. Neither may exceed a quarter.
  const double determinant = d_vv * d_etaeta - d_veta * d_veta;
  const double growth = (d_veta * d_eta - d_etaeta * d_v) / (determinant * v);
  const double turn = (d_veta * d_v - d_vv * d_eta) / determinant;
  const double size = mc_max(fabs(growth), fabs(turn)), damping = mc_min(1, 0.25 / size);
  const bool sound = on_branch(f, c) & (determinant > 0) & (d_vv > 0);
  return (newton_step){{v * (1 + damping * growth),
                        mc_direction(sn + cs * damping * turn, cs - sn * damping * turn)},
                       sound ? size : (double)NAN};
}

static const double SETTLED = 1e-9; // The error after such a step is its square

MC_INLINE mc_chip chip_of(mc_approach a, chip_velocity c) {
  return (mc_chip){mc_plus(mc_direction(c.speed * c.flow.cos - a.up, 1), a.rake), c.flow};
}

// Stabler's chip flow, and Merchant's shear angle for the friction in the normal plane.
MC_INLINE chip_velocity first_guess(mc_approach a) {
  const mc_angle flow = mc_direction(a.along, sqrt(1 + a.up * a.up));
  const mc_angle sum = mc_plus(mc_direction(a.friction.sin * flow.cos, a.friction.cos), a.rake);
  return (chip_velocity){(a.up + sum.cos / (1 + sum.sin)) / flow.cos, flow};
}

// Where mu tan(rake) is below about -1/2, the chip of an orthogonal cut gains by leaving sideways.
// Near that, and at steep inclinations, the minimum next to the first guess need not be the least.
MC_INLINE bool has_one_minimum(mc_approach a) {
  return (mc_tan(a.friction) * a.up > -0.45) & (fabs(a.along) * a.rake.cos < 4);
}

// GSL's simplex knows no bounds, so this maps the whole x-y plane onto the physical branch: x sets
// the chip flow, and y places T between its least and its largest value.
static chip_velocity from_plane(mc_approach a, double x, double y) {
  const mc_angle flow = mc_direction(sinh(x), 1);
  const double slowest = mc_max(0, a.up - mc_tan(a.rake));
  const double fastest = factors_of(a, (chip_velocity){0, flow}).b * flow.cos / mc_tan(a.friction);
  const double low = atan(slowest - a.up), high = atan(fastest - a.up);
  return (chip_velocity){(a.up + tan(low + (high - low) / (1 + exp(-y)))) / flow.cos, flow};
}

static double power_at(mc_approach a, double x, double y) {
  const chip_velocity c = from_plane(a, x, y);
  const factors f = factors_of(a, c);
  return on_branch(f, c) ? sqrt(f.shear2 * f.plane2) * f.b / (f.height * f.reserve) : DBL_MAX;
}

static double power_for_gsl(const gsl_vector *at, void *a) {
  return power_at(*(const mc_approach *)a, gsl_vector_get(at, 0), gsl_vector_get(at, 1));
}

// Moves `point` downhill to a minimum. False if GSL cannot.
static bool descend(mc_approach a, double point[2]) {
  gsl_multimin_fminimizer *simplex =
      gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, 2);
  if (!simplex)
    return false;
  gsl_multimin_function power = {power_for_gsl, 2, &a};
  const gsl_vector_view start = gsl_vector_view_array(point, 2);
  const gsl_vector_const_view steps = gsl_vector_const_view_array((const double[]){0.1, 0.2}, 2);
  int status = gsl_multimin_fminimizer_set(simplex, &power, &start.vector, &steps.vector);
  for (int k = 0; status == GSL_SUCCESS && k < MOST_SIMPLEX_STEPS && simplex->size > 1e-6; k++)
    status = gsl_multimin_fminimizer_iterate(simplex);
  point[0] = gsl_vector_get(simplex->x, 0);
  point[1] = gsl_vector_get(simplex->x, 1);
  gsl_multimin_fminimizer_free(simplex);
  return status == GSL_SUCCESS;
}

// A grid over the branch, GSL's simplex from its lowest point, and Newton for the last digits.
// Of two chip flows that mirror each other, the one on the side to which the work moves along the
// edge takes less power, so only that side is searched.
static mc_status search_branch(mc_approach a, chip_velocity *c) {
  const double side = a.along < 0 ? -1 : 1;
  a.along = fabs(a.along);
  double best[2] = {0, 0}, least = DBL_MAX;
  for (int i = 0; i < GRID; i++) {
    for (int j = -3; j <= 3; j++) {
      const double x = (asinh(a.along) + 8) * i * i / (GRID * GRID), power = power_at(a, x, j);
      if (power < least) {
        least = power;
        best[0] = x;
        best[1] = j;
      }
    }
  }
  if (least == DBL_MAX || !descend(a, best))
    return mc_unsolved(MC_NO_MINIMUM);

  newton_step step = {from_plane(a, fabs(best[0]), best[1]), 1};
  for (int pass = 0; step.size > SETTLED && pass < MOST_STEPS; pass++)
    step = step_from(a, step.next);
  if (!(step.size <= SETTLED))
    return mc_unsolved(MC_NO_MINIMUM);
  if (a.along == 0 && fabs(step.next.flow.sin) > SETTLED)
    return mc_unsolved(MC_SEVERAL_SOLUTIONS);
  *c = step.next;
  c->flow.sin = a.along == 0 ? 0 : side * c->flow.sin;
  return MC_SOLVED;
}

typedef struct {
  double speed[MC_BLOCK];
  mc_angles flow;
  double last_step[MC_BLOCK];
} iterates;

MC_INLINE chip_velocity iterate_at(const iterates *all, size_t k) {
  return (chip_velocity){all->speed[k], mc_at(&all->flow, k)};
}

MC_INLINE void put_iterate(iterates *all, size_t k, chip_velocity c) {
  all->speed[k] = c.speed;
  mc_put(&all->flow, k, c.flow);
}

// A lane that has settled or failed stands still. True if any has not.
MC_INLINE bool step_lanes(size_t n, const mc_approaches *restrict cuts, iterates *restrict all) {
  int64_t any_moving = 0;
  for (size_t k = 0; k < n; k++) {
    const chip_velocity now = iterate_at(all, k);
    const newton_step step = step_from(mc_approach_at(cuts, k), now);
    const bool moving = all->last_step[k] > SETTLED;
    all->speed[k] = moving ? step.next.speed : now.speed;
    all->flow.sin[k] = moving ? step.next.flow.sin : now.flow.sin;
    all->flow.cos[k] = moving ? step.next.flow.cos : now.flow.cos;
    all->last_step[k] = moving ? step.size : all->last_step[k];
    any_moving |= all->last_step[k] > SETTLED ? 1 : 0;
  }
  return any_moving != 0;
}

MC_KERNEL static void least_power_chips(size_t n, const mc_approaches *restrict cuts,
                                        mc_chips *restrict chips, mc_status *restrict status) {
  iterates all;
  for (size_t k = 0; k < n; k++) {
    put_iterate(&all, k, first_guess(mc_approach_at(cuts, k)));
    all.last_step[k] = has_one_minimum(mc_approach_at(cuts, k)) ? 1 : (double)NAN;
  }
  for (int pass = 0; pass < MOST_STEPS; pass++)
    if (!step_lanes(n, cuts, &all))
      break;
  for (size_t k = 0; k < n; k++) {
    if (all.last_step[k] <= SETTLED || status[k] != MC_SOLVED)
      continue;
    chip_velocity found = iterate_at(&all, k);
    status[k] = search_branch(mc_approach_at(cuts, k), &found);
    put_iterate(&all, k, found);
  }
  for (size_t k = 0; k < n; k++)
    mc_put_chip(chips, k, chip_of(mc_approach_at(cuts, k), iterate_at(&all, k)));
}

void mc_solve_least_power(size_t n, const mc_approaches *cuts, mc_chips *chips, mc_status *status) {
  least_power_chips(n, cuts, chips, status);
}
