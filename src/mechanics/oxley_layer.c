// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Step 4 of Oxley's theory: the chip's underside shears in the layer that is weakest. A thin layer
// is strained further and faster, which hardens it, but it is hotter too.

#include "mechanics/oxley_trial.h"

typedef mc_oxley_trials trials;
typedef mc_oxley_row row;

// Oxley's range of delta, in equal steps of its logarithm.
#define THINNEST 0.005
#define THICKEST 0.2
enum { STEPS = 4 };

MC_INLINE double log_delta_at(size_t step) {
  return log(THINNEST) + (double)step * (log(THICKEST / THINNEST) / STEPS);
}

// A function of ln delta, with its first two derivatives.
typedef struct {
  double value, slope, curvature;
} curve;

MC_INLINE curve product(curve a, curve b) {
  return (curve){a.value * b.value, a.slope * b.value + a.value * b.slope,
                 a.curvature * b.value + 2 * a.slope * b.slope + a.value * b.curvature};
}

// The parts of a layer's flow stress that need a logarithm or an exponential.
typedef struct {
  row delta, log_delta;
  row gained, power;          // The strain that it gains, and its whole strain to the power n
  row rise, homologous, lost; // Its mean rise in temperature; T*; and T*^m
} layers;

MC_INLINE void choose_layers(size_t n, size_t step, layers *restrict l) {
  const double log_delta = log_delta_at(step), delta = exp(log_delta);
  for (size_t k = 0; k < n; k++) {
    l->log_delta[k] = log_delta;
    l->delta[k] = delta;
  }
}

MC_INLINE void strain_layers(size_t n, const trials *restrict t, layers *restrict l) {
  for (size_t k = 0; k < n; k++) {
    l->gained[k] = t->layer_strain[k] / l->delta[k];
    l->power[k] = mc_min(2 * t->strain[k] + l->gained[k], t->in[MC_OXLEY_STRAIN_LIMIT][k]);
  }
  mc_raise(n, l->power, t->in[MC_OXLEY_HARDENING_EXPONENT]);
}

// The temperature may pass melting here, so that the slope still points to the weakest layer.
MC_INLINE void heat_layers(size_t n, const trials *restrict t, layers *restrict l) {
  for (size_t k = 0; k < n; k++)
    l->rise[k] = -t->decay[k] * l->delta[k];
  mc_exp(n, l->rise, l->rise);
  for (size_t k = 0; k < n; k++) {
    l->rise[k] *= MC_INTERFACE_SHARE * t->rise[k];
    l->homologous[k] = mc_homologous(t, k, t->entry_temperature[k] + l->rise[k]);
    l->lost[k] = l->homologous[k] > 0 ? l->homologous[k] : 1;
  }
  mc_raise(n, l->lost, t->in[MC_OXLEY_SOFTENING_EXPONENT]);
}

// Johnson and Cook's flow stress in shear is the product of these two.
MC_INLINE curve cold_stress(const trials *t, const layers *l, size_t k) {
  const double n = t->in[MC_OXLEY_HARDENING_EXPONENT][k], strain = 2 * t->strain[k] + l->gained[k];
  const double share = l->gained[k] / strain,
               w = strain < t->in[MC_OXLEY_STRAIN_LIMIT][k] ? share : 0;
  const double hardening = t->in[MC_OXLEY_HARDENING][k] * l->power[k];
  const double log_rate = t->layer_log_rate[k] - l->log_delta[k];
  const double sensitivity = t->in[MC_OXLEY_RATE_SENSITIVITY][k],
               c = log_rate > 0 ? sensitivity : 0;
  return product((curve){t->in[MC_OXLEY_YIELD][k] + hardening, -n * hardening * w,
                         n * hardening * w * (n * w + 1 - w)},
                 (curve){(1 + c * log_rate) * (1 / MC_SQRT3), -c * (1 / MC_SQRT3), 0});
}

MC_INLINE curve softening(const trials *t, const layers *l, size_t k) {
  const double m = t->in[MC_OXLEY_SOFTENING_EXPONENT][k], u = t->decay[k] * l->delta[k];
  const double homologous = l->homologous[k], power = l->lost[k], lost = homologous > 0 ? power : 0;
  const double cooling = u * l->rise[k] * t->per_span[k] / (homologous > 0 ? homologous : 1);
  return (curve){1 - lost, m * lost * cooling, m * lost * cooling * (1 - u + (1 - m) * cooling)};
}

MC_INLINE curve flow_stress(const trials *t, const layers *l, size_t k) {
  return product(cold_stress(t, l, k), softening(t, l, k));
}

// No layer is less hardened than the thickest, or hotter than the thinnest. If that one melts,
// there is no bound.
MC_INLINE void bound_stress(size_t n, const trials *restrict t, double *restrict stress) {
  layers thick, thin;
  thick.power[0] = 1; // Or gcc warns that it is unset when n is zero
  choose_layers(n, STEPS, &thick);
  choose_layers(n, 0, &thin);
  strain_layers(n, t, &thick);
  heat_layers(n, t, &thin);
  for (size_t k = 0; k < n; k++)
    stress[k] = cold_stress(t, &thick, k).value * softening(t, &thin, k).value;
}

// Finds the minimum in each open bracket, and keeps it where it is below `stress`.
MC_INLINE void find_minima(size_t n, trials *restrict t, mc_newton_lanes *restrict search,
                           double *restrict stress) {
  layers l;
  for (int steps = 0; mc_any_open(n, search); steps++) {
    for (size_t k = 0; k < n; k++)
      l.log_delta[k] = search->x[k];
    mc_exp(n, l.log_delta, l.delta);
    strain_layers(n, t, &l);
    heat_layers(n, t, &l);
    const double steps_done = steps;
    for (size_t k = 0; k < n; k++) {
      const curve f = flow_stress(t, &l, k);
      const double step = -f.slope / f.curvature;
      // The last step is taken along the parabola.
      const bool close = (fabs(step) < 1e-4) & (f.curvature > 0);
      const bool settles = close | (steps_done >= MC_BRACKETED_STEPS);
      const double last_step = close ? step : 0, least = f.value + f.slope * last_step / 2;
      const bool wins = settles & (search->open[k] > 0) & (least < stress[k]);
      t->log_layer[k] = wins ? l.log_delta[k] + last_step : t->log_layer[k];
      stress[k] = wins ? least : stress[k];
      mc_take_newton_step(search, k, f.slope, step, steps_done, settles);
    }
  }
}

// Brackets, in each lane, the last step over which the slope turns from falling to rising, and
// strikes it from `turns`. False if no lane has one.
MC_INLINE bool bracket_minima(size_t n, row *restrict turns, const double *restrict guess,
                              mc_newton_lanes *restrict search) {
  int64_t any = 0;
  for (size_t k = 0; k < n; k++) {
    search->open[k] = 0;
    search->low[k] = search->high[k] = search->x[k] = log_delta_at(0);
  }
  for (size_t step = STEPS; step-- > 0;) {
    const double low = log_delta_at(step), high = log_delta_at(step + 1);
    for (size_t k = 0; k < n; k++) {
      const double turn = turns[step][k], near = guess[k];
      const bool takes = (turn > 0) & (search->open[k] == 0);
      const double start = ((near > low) & (near < high)) ? near : low + (high - low) * turn;
      search->low[k] = takes ? low : search->low[k];
      search->high[k] = takes ? high : search->high[k];
      search->x[k] = takes ? start : search->x[k];
      search->open[k] = takes ? 1 : search->open[k];
      turns[step][k] = takes ? 0 : turn;
      any |= takes ? 1 : 0;
    }
  }
  return any;
}

// The stress may have a minimum at either end as well as between them.
MC_INLINE void minimise_stress(size_t n, trials *restrict t, double *restrict stress) {
  layers l;
  row values[STEPS + 1], slopes[STEPS + 1], guess;
  row turns[STEPS]; // How far through each step a line puts the slope's rise through zero, or 0
  for (size_t step = 0; step <= STEPS; step++) {
    choose_layers(n, step, &l);
    strain_layers(n, t, &l);
    heat_layers(n, t, &l);
    for (size_t k = 0; k < n; k++) {
      const curve f = flow_stress(t, &l, k);
      values[step][k] = f.value;
      slopes[step][k] = f.slope * t->has_field[k];
    }
  }
  for (size_t step = 0; step < STEPS; step++) {
    for (size_t k = 0; k < n; k++) {
      const double before = slopes[step][k], after = slopes[step + 1][k],
                   part = before / (before - after);
      turns[step][k] = ((before < 0) & (after >= 0)) ? part : 0;
    }
  }
  for (size_t k = 0; k < n; k++) {
    guess[k] = t->log_layer[k];
    t->log_layer[k] = values[STEPS][k] < values[0][k] ? log_delta_at(STEPS) : log_delta_at(0);
    stress[k] = mc_min(values[STEPS][k], values[0][k]);
  }
  mc_newton_lanes search;
  while (bracket_minima(n, turns, guess, &search))
    find_minima(n, t, &search, stress);
}

MC_KERNEL static void weakest_layers(size_t n, trials *restrict t, mc_oxley_precision precision,
                                     double *restrict stress) {
  if (precision == MC_OXLEY_BOUND)
    bound_stress(n, t, stress);
  else
    minimise_stress(n, t, stress);
}

void mc_find_weakest_layer(size_t n, trials *t, mc_oxley_precision precision, double *stress) {
  weakest_layers(n, t, precision, stress);
}
