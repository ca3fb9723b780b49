// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The empirical law as a model: what it takes, and its forces with their prediction intervals.

#include "fit/empirical.h"
#include "mechanics/limits.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>

// Outside the tested range the law's form is in doubt too, so the interval is this much wider. It
// is part of the law, set with the priors.
static const double WIDENING_OUTSIDE = 1.3;

// A case is far outside the range beyond this factor, as for all constants, or beyond this wear in
// mm. The second is our own: by the priors it adds 10% to the cutting force.
static const double FAR_FACTOR = 2, FAR_WEAR = 0.1;

static const double ROUNDING = 1 + 1e-9; // A speed from a spindle speed may miss the range by this

static const char NO_LOGARITHM[] =
    "a power law needs the sizes of the cut and its speed above zero";

const mc_quantity *const mc_empirical_tool[] = {&mc_nose_radius, &mc_edge_angle, &mc_rake,
                                                &mc_inclination};

// Sets z, and widens the interval or casts doubt where the factor is outside the tests.
static void place_factor(const mc_empirical_model *m, size_t factor, mc_block *b, double *z,
                         double *half_width) {
  const mc_empirical_domain *domain = &m->law->domain;
  const double centre = domain->centre[factor], *value = b->in[factor];
  if (!mc_has(b->given, factor) || isnan(centre)) {
    mc_fill(b->n, 0, z);
    return;
  }
  const bool is_wear = factor == MC_BY_WEAR, was_tested = !isnan(domain->low[factor]);
  const double low = (was_tested ? domain->low[factor] : centre) / ROUNDING,
               high = (was_tested ? domain->high[factor] : centre) * ROUNDING;
  const double times = is_wear ? 1 : FAR_FACTOR, plus = is_wear && was_tested ? FAR_WEAR : 0;
  const double origin = mc_factor_scale(factor, centre);
  for (size_t k = 0; k < b->n; k++) {
    z[k] =
        k > 0 && value[k] == value[k - 1] ? z[k - 1] : mc_factor_scale(factor, value[k]) - origin;
    b->status[k] = mc_require(b->status[k], is_wear || value[k] > 0, NO_LOGARITHM);
    half_width[k] =
        value[k] < low || value[k] > high ? m->half_width * WIDENING_OUTSIDE : half_width[k];
    if (value[k] < low / times - plus || value[k] > high * times + plus)
      mc_cast_doubt(b, k, &m->far_from[factor]);
  }
}

// ln |F| = x'b, and the variance of a new test is scatter^2 + x'Cx.
MC_KERNEL static void evaluate_surface(const mc_force_surface *surface, size_t n,
                                       double (*restrict terms)[MC_BLOCK],
                                       double *restrict log_force, double *restrict deviation) {
  for (size_t first = 0; first < n; first += MC_LANES) {
    double mean[MC_LANES] = {0}, variance[MC_LANES] = {0};
    for (size_t i = 0; i < MC_TERMS; i++) {
      double row[MC_LANES] = {0};
      for (size_t j = 0; j < i; j++)
        for (size_t k = 0; k < MC_LANES; k++)
          row[k] += surface->covariance[i][j] * terms[j][first + k];
      for (size_t k = 0; k < MC_LANES; k++) {
        const double x = terms[i][first + k];
        mean[k] += surface->coefficients[i] * x;
        variance[k] += x * (2 * row[k] + surface->covariance[i][i] * x);
      }
    }
    for (size_t k = 0; k < MC_LANES; k++) {
      log_force[first + k] = mean[k];
      deviation[first + k] = sqrt(surface->scatter * surface->scatter + variance[k]);
    }
  }
}

// Among the outputs, each force is followed by the two ends of its interval.
static mc_set with_bounds(size_t force) {
  return MC_BIT(force) | MC_BIT(force + 1) | MC_BIT(force + 2);
}

// `out` takes the force, and then the two ends of its interval.
static void predict_force(const mc_force_surface *surface, size_t n, double (*terms)[MC_BLOCK],
                          const double *half_width, double (*out)[MC_BLOCK]) {
  double e[MC_BLOCK], log_force[MC_BLOCK], margin[MC_BLOCK];
  evaluate_surface(surface, n, terms, log_force, margin);
  for (size_t k = 0; k < n; k++)
    margin[k] *= surface->sign * half_width[k];
  mc_fill(n, M_E, e);
  mc_pow(n, e, log_force, out[0]);
  mc_pow(n, e, margin, out[2]);
  for (size_t k = 0; k < n; k++) {
    out[0][k] *= surface->sign;
    out[1][k] = out[0][k] / out[2][k];
    out[2][k] *= out[0][k];
  }
}

static void empirical_kernel(mc_block *b) {
  const mc_empirical_model *m = (const mc_empirical_model *)b->model;
  double terms[MC_TERMS][MC_BLOCK], half_width[MC_BLOCK];
  mc_fill(b->n, m->half_width, half_width);
  mc_fill(b->n, 1, terms[0]);
  for (size_t i = 0; i < MC_FACTORS; i++)
    place_factor(m, i, b, terms[1 + i], half_width);
  for (size_t i = 0, product = MC_FIRST_PRODUCT; i < MC_FACTORS; i++)
    for (size_t j = i; j < MC_FACTORS; j++, product++)
      for (size_t k = 0; k < b->n; k++)
        terms[product][k] = terms[1 + i][k] * terms[1 + j][k];

  const size_t power = 3 * mc_size(m->law->forces);
  size_t output = 0;
  for (mc_set rest = m->law->forces; rest; rest &= rest - 1, output += 3)
    if ((b->wanted & with_bounds(output)) || (output == 0 && mc_has(b->wanted, power)))
      predict_force(&m->law->surfaces[mc_first(rest)], b->n, terms, half_width, b->out + output);
  for (size_t k = 0; mc_has(b->wanted, power) && k < b->n; k++)
    b->out[power][k] = mc_watts(b->out[0][k], b->in[MC_BY_SPEED][k]);
}

static void describe_cut(mc_empirical_model *m, bool orthogonal) {
  static const mc_unhonoured unhonoured[] = {MC_NO_TEETH, MC_NO_VIBRATION, {NULL}};
  mc_model *model = &m->model;
  *model = (mc_model){.name = "empirical_fit",
                      .inputs = m->inputs,
                      .unhonoured = unhonoured,
                      .result = {empirical_kernel, m->outputs, .cost = 60}};
  for (size_t i = 0; i < MC_FACTORS; i++)
    mc_add_input(
        model, m->inputs,
        (mc_input){mc_factor_quantity(orthogonal, i), i < MC_BY_SPEED ? MC_REQUIRED : MC_OPTIONAL});
  mc_add_input(model, m->inputs, (mc_input){&mc_diameter, MC_FOR_ALIAS});
  mc_add_input(model, m->inputs, (mc_input){&mc_spindle_speed, MC_FOR_ALIAS});
  mc_add_input(model, m->inputs, (mc_input){&mc_edge_angle, MC_FOR_ALIAS, 90});
  for (size_t k = 0; k < MC_TOOL_QUANTITIES; k++)
    mc_add_input(model, m->inputs, (mc_input){mc_empirical_tool[k], MC_FOR_ALIAS});
}

static void add_output(mc_empirical_model *m, mc_output output) {
  m->outputs[m->model.result.output_count++] = output;
}

void mc_model_for_fitting(mc_empirical_model *m, bool orthogonal) {
  describe_cut(m, orthogonal);
  for (size_t force = 0; force < MC_EMPIRICAL_FORCES; force++) {
    add_output(m, (mc_output){mc_empirical_forces[force].force});
    for (size_t k = 0; k < MC_NAMED_CONSTANTS; k++)
      mc_add_input(&m->model, m->inputs,
                   (mc_input){mc_empirical_constant(orthogonal, force, k), MC_OPTIONAL});
  }
}

void mc_model_for_predicting(mc_empirical_model *m, const mc_empirical_law *law,
                             double confidence) {
  describe_cut(m, law->domain.orthogonal);
  m->law = law;
  m->half_width = MC_EMPIRICAL_HALF_WIDTH * gsl_cdf_ugaussian_Qinv((1 - confidence) / 2) /
                  gsl_cdf_ugaussian_Qinv(0.025);
  // A factor that had one value in all tests may be left out, and then has that value.
  for (size_t i = MC_BY_SPEED; i < MC_FACTORS; i++)
    if (law->domain.low[i] < law->domain.high[i])
      m->inputs[i] = (mc_input){m->inputs[i].quantity, MC_REQUIRED,
                                .hint = "It varied in the tests: see the fit's basis.range"};
  for (mc_set rest = law->forces; rest; rest &= rest - 1) {
    const mc_empirical_names *names = &mc_empirical_forces[mc_first(rest)];
    const mc_set all_three = with_bounds(m->model.result.output_count);
    add_output(m, (mc_output){names->force, .brings = all_three});
    add_output(m, (mc_output){names->low, .brings = all_three});
    add_output(m, (mc_output){names->high, .brings = all_three});
  }
  if (mc_has(law->forces, 0))
    add_output(m, (mc_output){&mc_power, MC_BIT(MC_BY_SPEED), .on_request = true});
}
