// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The shear zone and the chip's heat: steps 1 to 3 and 5 of Oxley's theory.

#include "mechanics/oxley_trial.h"

typedef mc_oxley_trials trials;
typedef mc_oxley_row row;

MC_INLINE double specific_heat(const trials *t, size_t k, double temperature) {
  return t->in[MC_OXLEY_HEAT][k] + t->in[MC_OXLEY_HEAT_SLOPE][k] * temperature;
}

MC_INLINE double conductivity(const trials *t, size_t k, double temperature) {
  return t->in[MC_OXLEY_CONDUCTIVITY][k] + t->in[MC_OXLEY_CONDUCTIVITY_SLOPE][k] * temperature;
}

MC_INLINE double mass_flow(const trials *t, size_t k) {
  return mc_mass_flow(t->in[MC_OXLEY_DENSITY][k], t->speed[k], t->thickness[k]);
}

// What follows from the two angles alone.
typedef struct {
  row hardening_term; // C0 n_eq: half the fall in pressure along the shear plane, over its stress
  row friction_ratio; // The stress on the rake face over that on the shear plane
  row shear_strain, chip_ratio;
} fields;

// Step 1. The normal stress on the rake face must be the same from the forces as from the pressure
// at the edge. That is a quadratic in C0 n_eq, free of the material. A lane without a useful root
// carries on with ones, since a NaN would slow the logarithms.
MC_INLINE bool find_fields(size_t n, trials *restrict t, fields *restrict f) {
  mc_angles shears;
  mc_sincos(n, t->shear_angle, &shears);
  int64_t any = 0;
  for (size_t k = 0; k < n; k++) {
    const mc_angle shear = mc_at(&shears, k);
    const mc_angle lean = mc_minus(shear, (mc_angle){t->rake_sin[k], t->rake_cos[k]});
    const double at_surface = 1 + MC_PI / 2 - 2 * MC_DEGREE * t->shear_angle[k];
    const double at_edge = 1 + MC_PI / 2 - 2 * MC_DEGREE * t->rake[k];
    const double u = lean.cos + at_surface * lean.sin, d = at_surface * at_edge - u * u;
    const double b = at_surface + at_edge * (1.0 / 3) - u * lean.sin;
    const double q = d / (b + sqrt(b * b - (4.0 / 3 - lean.sin * lean.sin) * d));
    const double tangent = at_surface - q;
    const double friction = tangent * lean.cos - lean.sin, normal = lean.cos + tangent * lean.sin;
    const bool exists = (q > 0) & (friction > 0) & (normal > 0) & (lean.cos > 0);
    const double per_normal = 1 / normal, per_sine = 1 / shear.sin, per_lean = 1 / fabs(lean.cos);
    const double contact = (tangent + q * (1.0 / 3)) * per_normal * per_sine;

    t->has_field[k] = exists ? 1 : 0;
    t->shear_sin[k] = shear.sin;
    t->shear_cos[k] = shear.cos;
    t->tan_resultant[k] = tangent;
    t->tan_friction[k] = friction * per_normal;
    t->chip_thickness[k] = t->thickness[k] * fabs(lean.cos) * per_sine;
    t->contact_length[k] = t->thickness[k] * (exists ? contact : 1);
    f->hardening_term[k] = exists ? q : 1;
    f->friction_ratio[k] = exists ? (at_edge - 2 * q) * friction * per_normal : 1;
    f->shear_strain[k] = t->rake_cos[k] * per_sine * per_lean;
    f->chip_ratio[k] = shear.sin * per_lean;
    any |= exists ? 1 : 0;
  }
  return any;
}

// The shear zone's strain and its rate, and the flow stress that they would give without heating.
MC_INLINE void strain_shear_zone(size_t n, trials *restrict t, const fields *restrict f,
                                 double *restrict cold_stress) {
  row power, log_rate;
  for (size_t k = 0; k < n; k++)
    power[k] = t->strain[k] = f->shear_strain[k] * (0.5 / MC_SQRT3);
  mc_raise(n, power, t->in[MC_OXLEY_HARDENING_EXPONENT]);
  for (size_t k = 0; k < n; k++) {
    const double hardening = t->in[MC_OXLEY_HARDENING][k] * power[k];
    const double hardened = t->in[MC_OXLEY_YIELD][k] + hardening;
    const double c0 =
        f->hardening_term[k] * hardened / (t->in[MC_OXLEY_HARDENING_EXPONENT][k] * hardening);
    t->strain_rate_constant[k] = c0;
    t->strain_rate[k] = c0 * f->shear_strain[k] * t->shear_sin[k] * t->shear_sin[k] * t->speed[k] /
                        t->thickness[k] * (1e3 / 60 / MC_SQRT3);
    log_rate[k] = mc_max(t->strain_rate[k] / t->in[MC_OXLEY_REFERENCE_RATE][k], 1);
    cold_stress[k] = hardened * (1 / MC_SQRT3);
  }
  mc_log(n, log_rate, log_rate);
  for (size_t k = 0; k < n; k++)
    cold_stress[k] *= 1 + t->in[MC_OXLEY_RATE_SENSITIVITY][k] * log_rate[k];
}

// Step 2: the temperature at which the shear zone's own work keeps it, and its stress there. Within
// `tolerance` degrees, the last step is taken along the tangents.
MC_INLINE void heat_shear_zone(size_t n, trials *restrict t, const fields *restrict f,
                               const double *restrict cold_stress) {
  const double tolerance = 1e-3;
  const double *work = t->in[MC_OXLEY_WORK_TEMPERATURE], *m = t->in[MC_OXLEY_SOFTENING_EXPONENT];
  mc_newton_lanes search;
  row heating, flow, per_heat, per_conductivity, log_number, lost;
  for (size_t k = 0; k < n; k++) {
    heating[k] = MC_SHEAR_PLANE_SHARE * 1e6 * cold_stress[k] * f->shear_strain[k] /
                 t->in[MC_OXLEY_DENSITY][k];
    flow[k] = mass_flow(t, k) * t->shear_sin[k] / t->shear_cos[k];
    search.low[k] = work[k];
    search.high[k] = t->in[MC_OXLEY_MELTING][k];
    search.x[k] = mc_clamp(t->shear_temperature[k], search.low[k], search.high[k]);
    search.open[k] = t->has_field[k];
  }
  for (int steps = 0; mc_any_open(n, &search) && steps < MC_BRACKETED_STEPS; steps++) {
    for (size_t k = 0; k < n; k++) {
      const double heat = specific_heat(t, k, search.x[k]),
                   homologous = mc_homologous(t, k, search.x[k]);
      per_heat[k] = 1 / heat;
      per_conductivity[k] = 1 / conductivity(t, k, search.x[k]);
      log_number[k] = flow[k] * heat * per_conductivity[k];
      lost[k] = homologous > 0 ? homologous : 1;
    }
    mc_log(n, log_number, log_number);
    mc_raise(n, lost, m);
    for (size_t k = 0; k < n; k++) {
      const double x = search.x[k], above = x - t->in[MC_OXLEY_REFERENCE_TEMPERATURE][k];
      const double fall = m[k] * lost[k] / above, kept = 1 - lost[k];
      const mc_sloped soft = {above > 0 ? kept : 1, above > 0 ? -fall : 0},
                      share = mc_share_in_chip(log_number[k]);
      const double heat_slope = t->in[MC_OXLEY_HEAT_SLOPE][k] * per_heat[k];
      const double number_slope =
          heat_slope - t->in[MC_OXLEY_CONDUCTIVITY_SLOPE][k] * per_conductivity[k];
      const double rise = heating[k] * per_heat[k];
      const double excess = x - work[k] - rise * share.value * soft.value;
      const double gain_slope = share.slope * number_slope * soft.value +
                                share.value * (soft.slope - soft.value * heat_slope);
      const double step = excess / (rise * gain_slope - 1);
      const bool settles = mc_max(fabs(excess), fabs(step)) < tolerance;
      const double last_step = settles ? step : 0;
      t->shear_temperature[k] = x + last_step;
      t->shear_stress[k] = cold_stress[k] * (soft.value + soft.slope * last_step);
      mc_take_newton_step(&search, k, excess, step, steps, settles);
    }
  }
}

// Step 3: the chip's mean temperature, and from it the layer's.
MC_INLINE void heat_chip(size_t n, trials *restrict t, const fields *restrict f) {
  for (size_t k = 0; k < n; k++) {
    const double work = t->in[MC_OXLEY_WORK_TEMPERATURE][k];
    const double entry = work + (t->shear_temperature[k] - work) * (1 / MC_SHEAR_PLANE_SHARE);
    const double per_chip = 1 / t->chip_thickness[k], slenderness = t->contact_length[k] * per_chip;
    const double stress = t->shear_stress[k] * f->friction_ratio[k];
    const double energy = stress * slenderness * 1e6 / t->in[MC_OXLEY_DENSITY][k];
    const double rise =
        mc_chip_rise(energy, specific_heat(t, k, entry), t->in[MC_OXLEY_HEAT_SLOPE][k]);
    const double solid = mc_min(entry + rise, t->in[MC_OXLEY_MELTING][k]);
    const double x = sqrt(mass_flow(t, k) * specific_heat(t, k, solid) /
                          (conductivity(t, k, solid) * slenderness));
    const double rate = t->speed[k] * f->chip_ratio[k] * per_chip * (1e3 / 60 / MC_SQRT3);
    t->interface_stress[k] = stress;
    t->entry_temperature[k] = entry;
    t->chip_temperature[k] = entry + rise;
    t->layer_strain[k] = slenderness * (0.5 / MC_SQRT3);
    t->layer_log_rate[k] = rate / t->in[MC_OXLEY_REFERENCE_RATE][k];
    t->rise[k] = rise * x * exp(0.06 * MC_LN10);
    t->decay[k] = 0.195 * MC_LN10 * x;
  }
  mc_log(n, t->layer_log_rate, t->layer_log_rate);
}

MC_KERNEL static void try_oxley_angles(size_t n, trials *restrict t, mc_oxley_precision precision) {
  fields f;
  row cold_stress, strength;
  if (!find_fields(n, t, &f)) {
    mc_fill(n, MC_OXLEY_NO_FIELD, t->residual);
    return;
  }
  strain_shear_zone(n, t, &f, cold_stress);
  heat_shear_zone(n, t, &f, cold_stress);
  heat_chip(n, t, &f);
  mc_find_weakest_layer(n, t, precision, strength);
  for (size_t k = 0; k < n; k++) {
    const double residual = (t->interface_stress[k] - strength[k]) / t->shear_stress[k]; // Step 5
    t->residual[k] = t->has_field[k] > 0 ? residual : MC_OXLEY_NO_FIELD;
  }
}

void mc_try_oxley(size_t n, trials *t, mc_oxley_precision precision) {
  try_oxley_angles(n, t, precision);
}

void mc_seat_oxley_cut(trials *t, size_t lane, const mc_oxley_cut *cut, mc_angle rake) {
  for (size_t input = 0; input < MC_OXLEY_INPUT_COUNT; input++)
    t->in[input][lane] = cut->in[input];
  t->rake[lane] = cut->rake;
  t->rake_sin[lane] = rake.sin;
  t->rake_cos[lane] = rake.cos;
  t->speed[lane] = cut->speed;
  t->thickness[lane] = cut->thickness;
  t->per_span[lane] = 1 / (cut->in[MC_OXLEY_MELTING] - cut->in[MC_OXLEY_REFERENCE_TEMPERATURE]);
}

void mc_read_oxley_trial(const trials *t, size_t lane, mc_oxley_solution *s) {
  const double stress = t->shear_stress[lane], tangent = t->tan_resultant[lane];
  const double cotangent = t->shear_cos[lane] / t->shear_sin[lane];
  s->shear_angle = t->shear_angle[lane];
  s->shear = (mc_angle){t->shear_sin[lane], t->shear_cos[lane]};
  s->friction = mc_direction(t->tan_friction[lane], 1);
  s->k = (mc_edge_force){stress * (cotangent + tangent), stress * (tangent * cotangent - 1), 0};
  s->shear_stress = stress;
  s->interface_stress = t->interface_stress[lane];
  s->chip_thickness = t->chip_thickness[lane];
  s->contact_length = t->contact_length[lane];
  s->strain = t->strain[lane];
  s->strain_rate = t->strain_rate[lane];
  s->strain_rate_constant = t->strain_rate_constant[lane];
  s->layer_ratio = exp(t->log_layer[lane]);
  const double rise = t->rise[lane] * exp(-t->decay[lane] * s->layer_ratio);
  s->shear_temperature = t->shear_temperature[lane];
  s->chip_temperature = t->chip_temperature[lane];
  s->interface_temperature = t->entry_temperature[lane] + MC_INTERFACE_SHARE * rise;
  s->peak_temperature = t->entry_temperature[lane] + rise;
}
