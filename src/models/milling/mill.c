// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "models/milling/mill.h"

#include "core/solve.h"

const char MC_TOO_WIDE[] = "\"radial_depth\" exceeds \"diameter\"";
const char MC_NOT_A_SLOT[] =
    "a slot has a \"radial_depth\" equal to the \"diameter\"; say \"up\" or \"down\"";
static const char TOO_WOUND[] =
    "within the \"depth\", a flute winds round the cutter more than 100 times";

// Where a flute enters or leaves at no thickness, a force such as thickness^0.75 has an infinite
// slope, which defeats Gauss's rule. The substitution x = 3 t^2 - 2 t^3 crowds the nodes toward
// both ends, and restores about seven digits.
void mc_make_flute_rule(mc_flute_rule *rule) {
  mc_gauss_rule(MC_SMOOTH_NODES, rule->smooth_nodes, rule->smooth_weights);
  mc_gauss_rule(MC_FLUTE_NODES, rule->nodes, rule->weights);
  for (size_t k = 0; k < MC_FLUTE_NODES; k++) {
    const double t = rule->nodes[k];
    rule->nodes[k] = t * t * (3 - 2 * t);
    rule->weights[k] *= 6 * t * (1 - t);
  }
}

static const mc_doubt *check_cutter(const mc_mill_cut *cut) {
  static const mc_doubt large_corner = {"invalid-input",
                                        "\"corner_radius\" (or \"nose_radius\") is larger than the "
                                        "cutter's radius; a ball's is half of its \"diameter\"",
                                        true},
                        other_length =
                            {"invalid-input",
                             "\"pitch\" must have as many angles as there are \"teeth\", such as "
                             "[70 110 70 110] for 4; leave it out if they are evenly spaced",
                             true},
                        other_sum = {"invalid-input",
                                     "the angles in \"pitch\" must add up to 360 degrees; each is "
                                     "the angle from one tooth to the next",
                                     true};
  if (cut->corner > cut->diameter / 2 * (1 + 1e-12))
    return &large_corner;
  if (cut->pitch.count == 0)
    return NULL;
  double sum = 0;
  for (size_t j = 0; j < cut->pitch.count; j++)
    sum += cut->pitch.values[j];
  if (cut->pitch.count != cut->teeth)
    return &other_length;
  return fabs(sum - 360) > 0.05 ? &other_sum : NULL; // Seven angles of 51.43 will do
}

static bool is_even(mc_list pitch) {
  for (size_t j = 1; j < pitch.count; j++)
    if (pitch.values[j] != pitch.values[0])
      return false;
  return true;
}

enum { RAKE, HELIX, TAPER };

static mc_status start_flat(mc_flat_mill *m, const mc_mill_cut *cut, const mc_angles *angles,
                            const mc_law_inputs *law, size_t lane, const mc_flute_rule *rule) {
  const double immersion = isinf(cut->radial) ? 1 : cut->radial / cut->diameter;
  const double sweep = 2 * asin(sqrt(fmin(immersion, 1)));
  *m = (mc_flat_mill){.feed = cut->feed,
                      .depth = cut->depth,
                      .entry = cut->is_down ? MC_PI - sweep : 0,
                      .exit = cut->is_down ? MC_PI : sweep,
                      .pitch = 2 * MC_PI / (double)cut->teeth,
                      .lag = 2 * cut->depth * mc_tan(mc_at(angles, HELIX)) / cut->diameter,
                      .rake = mc_at(angles, RAKE),
                      .helix = mc_at(angles, HELIX),
                      .rule = rule};
  m->status = mc_require(mc_check_immersion(immersion, immersion, cut->is_slot), isfinite(m->lag),
                         MC_OVERFLOW);
  if (m->status == MC_SOLVED)
    m->status = mc_start_case(&m->law, law, lane,
                              (mc_whole_cut){mc_loaded_thickness(m), cut->speed, cut->rake});
  if (m->status == MC_SOLVED)
    mc_prepare_flat_mill(m);
  return m->status;
}

// Member by member, since a cutter has long arrays that need not be cleared.
static mc_status shape_cutter(mc_cutter *c, const mc_mill_cut *cut, const mc_angles *angles) {
  c->radius = cut->diameter / 2;
  c->corner = fmin(cut->corner, c->radius);
  c->depth = cut->depth;
  c->feed = cut->feed;
  c->radial = cut->is_slot ? HUGE_VAL : cut->radial;
  c->is_down = cut->is_down;
  c->taper = mc_at(angles, TAPER);
  c->rake = mc_at(angles, RAKE);
  c->helix = mc_at(angles, HELIX);
  c->teeth = cut->teeth;
  c->pitch = is_even(cut->pitch) ? NULL : cut->pitch.values;
  c->runout = cut->runout;
  c->runout_angle = fmod(cut->runout_angle, 360) * MC_DEGREE;
  mc_shape_cutter(c);
  const mc_status status = mc_require(mc_require(MC_SOLVED, isfinite(c->length), MC_OVERFLOW),
                                      fabs(c->lead * c->depth) <= 200 * MC_PI, TOO_WOUND);
  if (status != MC_SOLVED || isinf(cut->radial))
    return status;
  const double top = 2 * mc_profile_at(c, c->length).r;
  return mc_check_immersion(cut->radial / fmax(top, cut->diameter),
                            top > 0 ? cut->radial / fmin(top, cut->diameter) : 1, cut->is_slot);
}

// A law that solves the cut as a whole gets the mean chip, at the speed of that chip's own radius.
static mc_status start_shaped(mc_shaped_mill *m, const mc_mill_cut *cut, const mc_angles *angles,
                              const mc_law_inputs *law, size_t lane, const mc_flute_rule *rule) {
  m->rule = rule;
  m->status = shape_cutter(&m->cutter, cut, angles);
  if (m->status != MC_SOLVED)
    return m->status;
  const mc_mean_chip chip =
      law->law->uses_speed ? mc_shaped_chip(m) : (mc_mean_chip){cut->feed, m->cutter.radius};
  m->status = mc_start_case(
      &m->law, law, lane,
      (mc_whole_cut){chip.thickness, cut->speed * chip.radius / m->cutter.radius, cut->rake});
  return m->status;
}

mc_status mc_start_mill(mc_mill *mill, const mc_mill_cut *cut, const mc_law_inputs *law,
                        size_t lane, const mc_flute_rule *rule) {
  mill->impossible = check_cutter(cut);
  if (mill->impossible)
    return mc_unsolved(mill->impossible->text);
  mc_angles angles;
  mc_sincos(
      MC_LANES,
      (const double[MC_LANES]){[RAKE] = cut->rake, [HELIX] = cut->helix, [TAPER] = cut->taper},
      &angles);
  mill->is_flat = cut->corner == 0 && cut->taper == 0 && cut->runout == 0 && is_even(cut->pitch);
  mill->radius = cut->diameter / 2;
  mill->flat_section = cut->depth * (isinf(cut->radial) ? cut->diameter : cut->radial);
  return mill->is_flat ? start_flat(&mill->flat, cut, &angles, law, lane, rule)
                       : start_shaped(&mill->shaped, cut, &angles, law, lane, rule);
}

static mc_mill_load with_torque(const mc_mill *mill, mc_mill_load flat) {
  flat.part[MC_TORQUE_PART] = flat.part[MC_TANGENTIAL] * mill->radius;
  return flat;
}

mc_mill_load mc_mill_means(mc_mill *mill) {
  return mill->is_flat ? with_torque(mill, mill->flat.mean) : mc_shaped_means(&mill->shaped);
}

mc_mill_load mc_mill_peaks(mc_mill *mill, mc_set parts) {
  if (!mill->is_flat)
    return mc_shaped_peaks(&mill->shaped, parts);
  mc_mill_load peaks = {{0}};
  for (; parts; parts &= parts - 1) {
    const size_t part = mc_first(parts) == MC_TORQUE_PART ? MC_TANGENTIAL : mc_first(parts);
    peaks.part[part] = mc_flat_mill_peak(&mill->flat, part);
  }
  return with_torque(mill, peaks);
}

mc_status mc_mill_load_at(mc_mill *mill, double angle, mc_mill_load *load) {
  mc_status *status = mill->is_flat ? &mill->flat.status : &mill->shaped.status;
  *status = MC_SOLVED;
  *load = mill->is_flat ? with_torque(mill, mc_flat_mill_load(&mill->flat, angle))
                        : mc_shaped_load(&mill->shaped, angle);
  return *status;
}

double mc_mill_section(const mc_mill *mill) {
  return mill->is_flat ? mill->flat_section : mc_section_of_cut(&mill->shaped.cutter);
}
