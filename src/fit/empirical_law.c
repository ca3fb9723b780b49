// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The empirical law's factors, terms and priors.

#include "fit/empirical.h"

static const double WEAR_UNIT = 0.3; // mm: the usual limit of a tool's life

// The priors were set by judgement on nine public sets of tests, and then checked unchanged on ten
// others. Tuning them to any one table would make the law worse on the next.
static const double USUAL_EXPONENTS[MC_EMPIRICAL_FORCES][MC_FACTORS] = {
    {0.7, 0.9, -0.1, 0.3}, // F_cut
    {0.4, 1.1, -0.1, 0.7}, // F_feed
    {0.5, 0.5, -0.1, 0.7}, // F_passive
    {0.4, 1.0, -0.1, 0.7}, // F_thrust
};
static const double EXPONENT_DEVIATIONS[MC_FACTORS] = {0.2, 0.3, 0.1, 0.5};
static const double PRODUCT_DEVIATION = 0.15, LOG_F0_DEVIATION = 10;

const mc_quantity *mc_factor_quantity(bool orthogonal, size_t factor) {
  const mc_quantity *const factors[] = {orthogonal ? &mc_thickness : &mc_feed,
                                        orthogonal ? &mc_width : &mc_depth, &mc_speed,
                                        &mc_flank_wear};
  return factors[factor];
}

const mc_quantity *mc_empirical_constant(bool orthogonal, size_t force, size_t constant) {
  const mc_empirical_names *n = &mc_empirical_forces[force];
  const mc_quantity *const constants[] = {n->f0,
                                          orthogonal ? n->thickness : n->feed,
                                          orthogonal ? n->width : n->depth,
                                          n->speed,
                                          n->wear,
                                          n->scatter};
  return constants[constant];
}

double mc_factor_scale(size_t factor, double value) {
  return factor == MC_BY_WEAR ? value / WEAR_UNIT : log(value);
}

double mc_factor_value(size_t factor, double scaled) {
  return factor == MC_BY_WEAR ? scaled * WEAR_UNIT : exp(scaled);
}

mc_set mc_factors_in(size_t term) {
  enum { F = 1 << MC_BY_FEED, D = 1 << MC_BY_DEPTH, S = 1 << MC_BY_SPEED, W = 1 << MC_BY_WEAR };
  // clang-format off
  static const mc_set factors[MC_TERMS] = {
      0, F, D, S, W,
      F, F | D, F | S, F | W,
      D, D | S, D | W,
      S, S | W,
      W};
  // clang-format on
  return factors[term];
}

void mc_empirical_terms(const double z[MC_FACTORS], double terms[MC_TERMS]) {
  size_t product = MC_FIRST_PRODUCT;
  terms[0] = 1;
  for (size_t i = 0; i < MC_FACTORS; i++) {
    terms[1 + i] = z[i];
    for (size_t j = i; j < MC_FACTORS; j++)
      terms[product++] = z[i] * z[j];
  }
}

mc_empirical_prior mc_prior_of(bool orthogonal, size_t force) {
  mc_empirical_prior prior = {.deviation = {LOG_F0_DEVIATION}};
  for (size_t i = 0; i < MC_FACTORS; i++) {
    prior.mean[1 + i] = USUAL_EXPONENTS[force][i];
    prior.deviation[1 + i] = EXPONENT_DEVIATIONS[i];
  }
  for (size_t term = MC_FIRST_PRODUCT; term < MC_TERMS; term++)
    prior.deviation[term] = PRODUCT_DEVIATION / (mc_size(mc_factors_in(term)) == 1 ? MC_SQRT2 : 1);
  if (orthogonal) // In plane strain every force is proportional to the width
    prior.mean[1 + MC_BY_DEPTH] = 1;
  return prior;
}

// The products of a factor change its exponent away from the centre. So to hold an exponent, they
// are held at zero.
void mc_hold_constant(mc_empirical_prior *prior, size_t constant, double value) {
  if (constant == MC_SCATTER) {
    prior->held_scatter = value;
    return;
  }
  prior->mean[constant] = constant == 0 ? log(fabs(value)) : value;
  prior->deviation[constant] = 0;
  for (size_t term = MC_FIRST_PRODUCT; term < MC_TERMS; term++)
    if (mc_factors_in(term) & mc_factors_in(constant))
      prior->deviation[term] = 0;
}
