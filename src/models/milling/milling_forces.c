// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The table of milling_forces, and its kernels. The mechanics are behind mill.h.

#include "mechanics/limits.h"
#include "models/milling/mill.h"

#include <string.h>

// clang-format off
const mc_quantity mc_radial_depth = {"radial_depth", MC_LENGTH, MC_OF_CUT,
    "width of the cut across the feed", {MC_NOT_NEGATIVE},
    .headings = "radial depth of cut, arbeitseingriff, eingriffsbreite", .in_books = "ae, stepover"};
// clang-format on

enum { DIAMETER, TEETH, HELIX, DEPTH, RADIAL, FEED, SPEED, RAKE, SAMPLES, TRAVEL };
enum { CORNER = TRAVEL + 1, TAPER, RUNOUT, RUNOUT_ANGLE, PITCH };

static const mc_input inputs[] = {
    [DIAMETER] = {&mc_diameter, MC_REQUIRED, 1}, // milling_fit does without it in a slot
    [TEETH] = {&mc_teeth, MC_REQUIRED},
    [HELIX] = {&mc_helix, MC_OPTIONAL, 0},
    [DEPTH] = {&mc_depth, MC_REQUIRED},
    [RADIAL] = {&mc_radial_depth, MC_OPTIONAL, .with = MC_BIT(DIAMETER)},
    [FEED] = {&mc_feed, MC_REQUIRED},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
    [RAKE] = {&mc_rake, MC_OPTIONAL,
              .hint = "Or give \"K_cut\" and \"K_thrust\": armarego_oblique gives the coefficients "
                      "from a material, and milling_fit from tests"},
    [SAMPLES] = {&mc_samples, MC_ROW_COUNT, 360},
    [TRAVEL] = {&mc_cut_length, MC_OPTIONAL, .may_be_nan = true},
    [CORNER] = {&mc_nose_radius, MC_OPTIONAL, .with = MC_BIT(DIAMETER), .cost = 500},
    [TAPER] = {&mc_taper, MC_OPTIONAL, .with = MC_BIT(DIAMETER), .cost = 500},
    [RUNOUT] = {&mc_runout, MC_OPTIONAL, .with = MC_BIT(DIAMETER), .uses = MC_BIT(HELIX),
                .cost = 5000},
    [RUNOUT_ANGLE] = {&mc_runout_angle, MC_OPTIONAL, .with = MC_BIT(RUNOUT)},
    [PITCH] = {&mc_pitch, MC_LIST, .cost = 500},
};

// The means and the peaks are in the order of a load's parts.
enum {
  MEANS,
  PEAKS = MEANS + MC_PEAKED_PARTS,
  POWER = PEAKS + MC_PEAKED_PARTS,
  F_CUT,
  REMOVAL,
  SPINDLE,
  FEED_RATE,
  DURATION
};

#define PEAK(name, dimension, meaning, forces)                                                     \
  { MC_RESULT(name, dimension, meaning), .needs_forces = (forces), .cost = 500 }

static const mc_output outputs[] = {
    [MEANS + MC_X] = {&mc_f_x, .needs_forces = MC_ALL_FORCES},
    [MEANS + MC_Y] = {&mc_f_y, .needs_forces = MC_ALL_FORCES},
    [MEANS + MC_Z] = {&mc_f_z, .needs_forces = MC_ALL_FORCES},
    [MEANS + MC_TORQUE_PART] = {&mc_torque, .needs_forces = MC_CUTTING_FORCE},
    [PEAKS + MC_X] = PEAK("F_x_peak", MC_FORCE, "F_x of largest size", MC_ALL_FORCES),
    [PEAKS + MC_Y] = PEAK("F_y_peak", MC_FORCE, "F_y of largest size", MC_ALL_FORCES),
    [PEAKS + MC_Z] = PEAK("F_z_peak", MC_FORCE, "F_z of largest size", MC_ALL_FORCES),
    [PEAKS + MC_TORQUE_PART] = PEAK("torque_peak", MC_TORQUE, "largest torque", MC_CUTTING_FORCE),
    [POWER] = {&mc_power, MC_BIT(SPEED), MC_CUTTING_FORCE},
    [F_CUT] = {&mc_f_cut, .needs_forces = MC_CUTTING_FORCE},
    [REMOVAL] = {&mc_removal_rate, MC_BIT(SPEED)},
    [SPINDLE] = {&mc_spindle_speed, MC_BIT(SPEED)},
    [FEED_RATE] = {&mc_feed_rate, MC_BIT(SPEED)},
    [DURATION] = {&mc_machining_time, MC_BIT(SPEED) | MC_BIT(TRAVEL), .may_be_nan = true},
};

enum { ANGLE, TIME, LOADS, F_CUT_NOW = LOADS + MC_PEAKED_PARTS };

static const mc_output revolution[] = {
    [ANGLE] = {MC_RESULT("angle", MC_ANGLE, "angle of the first flute's tip")},
    [TIME] = {&mc_time, MC_BIT(SPEED), .may_be_nan = true},
    [LOADS + MC_X] = {&mc_f_x, .needs_forces = MC_ALL_FORCES},
    [LOADS + MC_Y] = {&mc_f_y, .needs_forces = MC_ALL_FORCES},
    [LOADS + MC_Z] = {&mc_f_z, .needs_forces = MC_ALL_FORCES},
    [LOADS + MC_TORQUE_PART] = {&mc_torque, .needs_forces = MC_CUTTING_FORCE},
    [F_CUT_NOW] = {&mc_f_cut, .needs_forces = MC_CUTTING_FORCE},
};

enum { DIRECTION = MC_LAW_OPTION + 1 };

// Without a radial depth the cut is a slot.
MC_INLINE const double *radial_depths(const mc_block *b) {
  return b->in[mc_has(b->given, RADIAL) ? RADIAL : DIAMETER];
}

MC_INLINE size_t mean_output(size_t part) {
  return part == MC_TANGENTIAL ? F_CUT : MEANS + part;
}

// The means from given coefficients, for a whole block. A flute sweeps from 0 to the angle s in up
// milling, where cos(s) = 1 - 2 immersion. Down milling mirrors that, which turns the cosine's
// sign.
MC_INLINE void means_in_closed_form(mc_block *restrict b, const mc_law_inputs *law) {
  const double *radial = radial_depths(b),
               mirror = mc_is_down_milling(b->choice[DIRECTION]) ? -1 : 1;
  const bool is_slot = b->choice[DIRECTION] == MC_SLOT;
  mc_angles sweep;
  double degrees[MC_BLOCK], versine[MC_BLOCK], means[MC_MILL_PARTS][MC_BLOCK];
  for (size_t k = 0; k < b->n; k++) {
    const double immersion = radial[k] / b->in[DIAMETER][k];
    versine[k] = 2 * mc_min(immersion, 1);
    mc_put(&sweep, k, mc_from_versine(versine[k]));
    b->status[k] = mc_check_immersion(immersion, immersion, is_slot);
  }
  mc_atan2(b->n, sweep.sin, sweep.cos, degrees);
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle s = mc_at(&sweep, k);
    const double angle = degrees[k] * MC_DEGREE,
                 scale = b->in[TEETH][k] * b->in[DEPTH][k] * (0.5 / MC_PI);
    const mc_mill_load integral = mc_linear_mill_load(
        mc_linear_force(mc_given_k(law, k), b->in[FEED][k], (mc_edge_force){0}, 0),
        mc_given_ke(law, k),
        (mc_sine_moments){angle, versine[k], mirror * s.sin, mirror * s.sin * s.sin / 2,
                          (angle - s.sin * s.cos) / 2});
    for (size_t part = 0; part < MC_MILL_PARTS; part++)
      means[part][k] = scale * integral.part[part];
    means[MC_TORQUE_PART][k] = means[MC_TANGENTIAL][k] * b->in[DIAMETER][k] / 2;
  }
  for (size_t part = 0; part < MC_MILL_PARTS; part++)
    memcpy(b->out[mean_output(part)], means[part], b->n * sizeof(double));
}

static mc_status start_mill(mc_block *b, size_t k, const mc_law_inputs *law,
                            const mc_flute_rule *rule, mc_mill *mill) {
  const mc_mill_cut cut = {.diameter = b->in[DIAMETER][k],
                           .corner = b->in[CORNER][k],
                           .taper = b->in[TAPER][k],
                           .helix = b->in[HELIX][k],
                           .rake = b->in[RAKE][k],
                           .teeth = (size_t)b->in[TEETH][k],
                           .pitch = mc_has(b->given, PITCH) ? b->lists[PITCH] : (mc_list){NULL, 0},
                           .runout = b->in[RUNOUT][k],
                           .runout_angle = b->in[RUNOUT_ANGLE][k],
                           .depth = b->in[DEPTH][k],
                           .feed = b->in[FEED][k],
                           .speed = b->in[SPEED][k],
                           .radial = mc_has(b->given, RADIAL) ? b->in[RADIAL][k] : HUGE_VAL,
                           .is_down = mc_is_down_milling(b->choice[DIRECTION]),
                           .is_slot = b->choice[DIRECTION] == MC_SLOT};
  const mc_status status = mc_start_mill(mill, &cut, law, k, rule);
  mc_cast_doubt(b, k, mill->impossible);
  return status;
}

// The parts of the load whose peaks are wanted.
MC_INLINE mc_set wanted_peaks(const mc_block *b) {
  return (b->wanted >> PEAKS) & (MC_BIT(MC_PEAKED_PARTS) - 1);
}

// A flat cutter keeps the means that the closed form gave it. Otherwise its last digits would
// depend on whether a shaped cutter happens to be in the same block.
static void solve_each_case(mc_block *b, const mc_law_inputs *law, bool has_closed_form) {
  const mc_set peaks = wanted_peaks(b);
  mc_flute_rule rule;
  mc_make_flute_rule(&rule);
  for (size_t part = 0; !has_closed_form && part < MC_MILL_PARTS; part++)
    mc_fill(b->n, 0, b->out[mean_output(part)]);
  for (size_t k = 0; k < b->count; k++) {
    mc_mill mill;
    b->status[k] = start_mill(b, k, law, &rule, &mill);
    if (b->status[k] != MC_SOLVED)
      continue;
    const bool has_means = has_closed_form && mill.is_flat;
    const mc_mill_load none = {{0}}, means = has_means ? none : mc_mill_means(&mill),
                       largest = peaks ? mc_mill_peaks(&mill, peaks) : none;
    for (size_t part = 0; !has_means && part < MC_MILL_PARTS; part++)
      b->out[mean_output(part)][k] = means.part[part];
    for (size_t part = 0; part < MC_PEAKED_PARTS; part++)
      b->out[PEAKS + part][k] = largest.part[part];
    if (mc_has(b->wanted, REMOVAL))
      b->out[REMOVAL][k] = mc_mill_section(&mill);
    b->status[k] = mc_mill_status(&mill);
    mc_cast_doubt(b, k, mc_mill_doubt(&mill));
  }
}

// A flat cutter is often given with a corner radius of zero. A block of those needs only the closed
// form, and not mc_start_mill for each case.
MC_INLINE bool are_all_flat(const mc_block *b) {
  double largest = 0;
  for (size_t input = CORNER; input <= RUNOUT; input++)
    for (size_t k = 0; mc_has(b->given, input) && k < b->n; k++)
      largest = mc_max(largest, b->in[input][k]);
  return largest == 0 && !mc_has(b->given, PITCH);
}

MC_KERNEL static void milling_kernel(mc_block *b) {
  const mc_law_inputs law = mc_law_inputs_of(b);
  const size_t n = b->n;
  const double *radial = radial_depths(b);
  // REMOVAL holds the cut's section until it is multiplied by the feed rate below. This is a flat
  // cutter's; solve_each_case replaces it for a shaped one.
  for (size_t k = 0; mc_has(b->given, SPEED) && k < n; k++)
    b->out[REMOVAL][k] = b->in[DEPTH][k] * radial[k];

  const bool has_closed_form = law.law == &mc_coefficients_law;
  if (has_closed_form)
    means_in_closed_form(b, &law);
  if (!has_closed_form || !are_all_flat(b) || wanted_peaks(b))
    solve_each_case(b, &law, has_closed_form);

  for (size_t k = 0; k < n; k++)
    b->status[k] = mc_require(b->status[k], !(b->out[F_CUT][k] < 0), MC_NO_POWER);
  for (size_t k = 0; mc_has(b->given, SPEED) && k < n; k++) {
    b->out[SPINDLE][k] = mc_spindle_speed_of(b->in[SPEED][k], b->in[DIAMETER][k]);
    b->out[POWER][k] =
        b->out[MEANS + MC_TORQUE_PART][k] * b->out[SPINDLE][k] * (2 * MC_PI / 60 / 1000);
    b->out[FEED_RATE][k] = b->out[SPINDLE][k] * b->in[TEETH][k] * b->in[FEED][k];
    b->out[REMOVAL][k] *= b->out[FEED_RATE][k];
    b->out[DURATION][k] = b->in[TRAVEL][k] / b->out[FEED_RATE][k];
  }
}

static void revolution_kernel(mc_block *b) {
  const mc_law_inputs law = mc_law_inputs_of(b);
  mc_flute_rule rule;
  mc_mill mill;
  mc_make_flute_rule(&rule);
  const mc_status status = start_mill(b, 0, &law, &rule, &mill);
  const double seconds = 60 / mc_spindle_speed_of(b->in[SPEED][0], b->in[DIAMETER][0]);
  for (size_t k = 0; k < b->count; k++) {
    const double row = (double)(b->first_row + k), rows = (double)b->rows;
    mc_mill_load now = {{0}};
    b->status[k] =
        status == MC_SOLVED ? mc_mill_load_at(&mill, 2 * MC_PI * row / rows, &now) : status;
    b->out[ANGLE][k] = 360 * row / rows;
    b->out[TIME][k] = seconds * row / rows;
    for (size_t part = 0; part < MC_MILL_PARTS; part++)
      b->out[LOADS + part][k] = now.part[part];
  }
}

static void add_laws(mc_model *model, mc_input *table) {
  mc_add_force_laws(model, table, 4 * MC_FLUTE_NODES);
  // Each force of a mill has the cutting force in it.
  model->options[MC_LAW_OPTION].choices[MC_COEFFICIENTS_LAW].needs |=
      mc_find_input(model, &mc_k_cut);
  // Books on milling call the thrust radial, and the lateral force axial.
  table[mc_first(mc_find_input(model, &mc_k_thrust))].symbols = "Krc, Kr";
  table[mc_first(mc_find_input(model, &mc_k_lateral))].symbols = "Kac, Ka";
  table[mc_first(mc_find_input(model, &mc_ke_thrust))].symbols = "Kre";
  table[mc_first(mc_find_input(model, &mc_ke_lateral))].symbols = "Kae";
}

static const mc_unhonoured unhonoured[] = {
    {"width", .neutral = (double)NAN, .without = &mc_radial_depth, .advice = MC_TAKEN_AS_SLOT},
    {"edge_angle", .neutral = 90,
     .advice = "the cutter is taken as an end mill, whose edge angle is 90 degrees"},
    {"inclination", .with = &mc_shear_stress, .without = &mc_helix,
     .advice = "a flute's inclination is its \"helix\"; give that"},
    MC_NO_VIBRATION,
    MC_NO_METHOD,
    {NULL}};

const mc_model mc_milling_model = {
    .name = "milling_forces",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options = {[DIRECTION] = MC_DIRECTION_OPTION},
    .result = {milling_kernel, outputs, MC_COUNT(outputs), .cost = 10},
    .trace = {revolution_kernel, revolution, MC_COUNT(revolution), .cost = 50},
    .complete = add_laws,
};
