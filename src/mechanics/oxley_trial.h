// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Oxley's equations at one trial shear angle for each of several cuts, one in each lane.

#ifndef MC_OXLEY_TRIAL_H
#define MC_OXLEY_TRIAL_H

#include "mechanics/chip_heat.h"
#include "mechanics/oxley.h"
#include "mechanics/oxley_search.h"

// Fewer than a block's, so that all the arrays stay in the first cache.
enum { MC_OXLEY_LANES = 32 };
typedef double mc_oxley_row[MC_OXLEY_LANES];

typedef struct {
  mc_oxley_row in[MC_OXLEY_INPUT_COUNT], rake, rake_sin, rake_cos, speed, thickness;
  mc_oxley_row per_span; // 1 / (melting temperature - reference temperature)

  mc_oxley_row shear_angle;
  mc_oxley_row shear_temperature, log_layer; // Go in as guesses. The second is ln delta

  // The stress on the rake face less the chip's strength there, over the shear stress. It is
  // MC_OXLEY_NO_FIELD, and the rest is meaningless, where `has_field` is 0: the shear zone then has
  // no stress field in equilibrium.
  mc_oxley_row residual, has_field;
  mc_oxley_row shear_sin, shear_cos, tan_friction;
  mc_oxley_row tan_resultant; // Of the angle between the resultant force and the shear plane
  mc_oxley_row chip_thickness, contact_length, strain, strain_rate, strain_rate_constant;
  mc_oxley_row shear_stress, interface_stress, chip_temperature;

  // The sheared layer on the chip's underside, which is delta times as thick as the chip. It leaves
  // the shear zone at entry_temperature. It gains a strain of layer_strain / delta, at a rate whose
  // ln (rate / reference) is layer_log_rate - ln delta, and at most rise * exp (-decay * delta)
  // degrees.
  mc_oxley_row entry_temperature, layer_strain, layer_log_rate, rise, decay;
} mc_oxley_trials;

// An upper bound of the residual needs no search for the weakest layer.
typedef enum { MC_OXLEY_BOUND, MC_OXLEY_EXACT } mc_oxley_precision;

// Copies a cut into a lane.
void mc_seat_oxley_cut(mc_oxley_trials *trials, size_t lane, const mc_oxley_cut *cut,
                       mc_angle rake);

// `n` is a multiple of MC_LANES. Lanes do not affect one another.
void mc_try_oxley(size_t n, mc_oxley_trials *trials, mc_oxley_precision precision);

// After an exact trial. It leaves the status, the doubt and the ploughing alone.
void mc_read_oxley_trial(const mc_oxley_trials *trials, size_t lane, mc_oxley_solution *solution);

// oxley_layer.c. The least flow stress of any layer, or a lower bound of it, for `n` lanes.
void mc_find_weakest_layer(size_t n, mc_oxley_trials *trials, mc_oxley_precision precision,
                           double *stress);

// What both files use.

#define MC_SQRT3 1.73205080756887729353

// The share of the whole rise in temperature that is reached on average along the rake face:
// Oxley's psi.
#define MC_INTERFACE_SHARE 0.9

// Johnson and Cook's T*.
MC_INLINE double mc_homologous(const mc_oxley_trials *t, size_t k, double temperature) {
  return (temperature - t->in[MC_OXLEY_REFERENCE_TEMPERATURE][k]) * t->per_span[k];
}

// In place, for x > 0. It is faster than mc_pow, and its few lost bits do not matter here.
MC_INLINE void mc_raise(size_t n, double *restrict x, const double *restrict exponent) {
  mc_log(n, x, x);
  for (size_t k = 0; k < n; k++)
    x[k] *= exponent[k];
  mc_exp(n, x, x);
}

// Newton's method in each lane, on a function that rises through zero within a bracket. A lane
// whose `open` is 0 has settled, and stands still.
typedef struct {
  mc_oxley_row low, high, x, open;
} mc_newton_lanes;

// Flow stress has kinks, around which Newton's steps may cycle, so bisection takes over after a
// few.
enum { MC_NEWTON_STEPS = 8, MC_BRACKETED_STEPS = 48 };

// Moves on from x, where the function is `value` and Newton's step is `step`.
MC_INLINE void mc_take_newton_step(mc_newton_lanes *s, size_t k, double value, double step,
                                   double steps_done, bool settles) {
  const double x = s->x[k], next = x + step;
  const double low = value < 0 ? x : s->low[k], high = value < 0 ? s->high[k] : x;
  const bool trusted = (steps_done < MC_NEWTON_STEPS) & (next >= low) & (next <= high);
  const double open = settles ? 0 : s->open[k];
  s->low[k] = low;
  s->high[k] = high;
  s->x[k] = open > 0 ? (trusted ? next : (low + high) / 2) : x;
  s->open[k] = open;
}

MC_INLINE bool mc_any_open(size_t n, const mc_newton_lanes *s) {
  int64_t any = 0;
  for (size_t k = 0; k < n; k++)
    any |= s->open[k] > 0 ? 1 : 0;
  return any;
}

#endif
