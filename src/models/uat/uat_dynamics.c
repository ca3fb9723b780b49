// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The table of uat_dynamics, and its two kernels. The mechanics are behind uat.h.

#include "mechanics/limits.h"
#include "mechanics/resolved.h"
#include "models/uat/uat.h"

#include <string.h>

// clang-format off
const mc_quantity mc_amplitude = {"amplitude", MC_LENGTH, MC_OF_CUT,
    "amplitude of the vibration along the cutting speed", {MC_NOT_NEGATIVE}, .in_books = "a",
    .any_above = {0.5, "micrometres"}, .all_below = {1e-4, "metres"}};
const mc_quantity mc_frequency = {"frequency", MC_FREQUENCY, MC_OF_CUT,
    "frequency of the vibration", {MC_NOT_NEGATIVE}, .in_books = "f", .all_below = {100, "kHz"}};
const mc_quantity mc_inertia = {"inertia", MC_NUMBER, MC_SETTING,
    "whether the chip has mass", {MC_FLAG}};
// clang-format on

static const char NO_ADVANCE[] = "at a speed of zero nothing is cut";
const char MC_FAILS_IN_CYCLE[] = "the conventional cut has a solution, but some instant of the "
                                 "cycle has none; the chip is too heavy or the tool too extreme";

enum {
  RAKE,
  INCLINATION,
  EDGE,
  SPEED,
  FEED,
  DEPTH,
  DIAMETER,
  AMPLITUDE,
  FREQUENCY,
  STRESS,
  FRICTION,
  DENSITY,
  CONTACT,
  INERTIA,
  SAMPLES
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [SPEED] = {&mc_speed, MC_REQUIRED},
    [FEED] = {&mc_feed, MC_REQUIRED, .symbols = "h, f"},
    [DEPTH] = {&mc_depth, MC_REQUIRED, .symbols = "b, ap, depth_of_cut"},
    [DIAMETER] = {&mc_diameter, MC_OPTIONAL, HUGE_VAL},
    [AMPLITUDE] = {&mc_amplitude, MC_REQUIRED},
    [FREQUENCY] = {&mc_frequency, MC_REQUIRED},
    [STRESS] = {&mc_shear_stress, MC_REQUIRED},
    [FRICTION] = {&mc_friction_angle, MC_REQUIRED},
    [DENSITY] = {&mc_density, MC_REQUIRED},
    [CONTACT] = {&mc_contact_length, MC_OPTIONAL, 1},
    [INERTIA] = {&mc_inertia, MC_OPTIONAL, 1},
    [SAMPLES] = {&mc_samples, MC_ROW_COUNT, 360},
};

// The five angles of a conventional cut, in the order in which both outputs have them.
enum { CHIP_ANGLES = 5 };

#define ON_REQUEST(...) MC_RESULT(__VA_ARGS__), .on_request = true

enum {
  T_EXIT,
  T_ENTRY,
  DUTY,
  CRITICAL_SPEED,
  MEANS,
  PEAKS = MEANS + MC_AXES,
  CONVENTIONAL = PEAKS + MC_AXES,
  INERTIA_FORCE = CONVENTIONAL + MC_AXES,
  T_FARTHEST,
  T_NEXT_EXIT,
  FEED_RATE,
  STEADY_ANGLES,
  STEADY_F_RAKE = STEADY_ANGLES + CHIP_ANGLES
};

static const mc_output outputs[] = {
    [T_EXIT] = {MC_RESULT("t_exit", MC_TIME, "when the tool leaves the chip"), .may_be_nan = true},
    [T_ENTRY] = {MC_RESULT("t_entry", MC_TIME, "when the tool meets the chip again"),
                 .may_be_nan = true},
    [DUTY] = {MC_RESULT("duty", MC_NUMBER, "share of the cycle spent cutting")},
    [CRITICAL_SPEED] = {MC_RESULT("critical_speed", MC_SPEED,
                                  "speed from which the tool never leaves")},
    [MEANS] = {&mc_f_cut},
    {&mc_f_feed},
    {&mc_f_passive},
    [PEAKS] = {MC_RESULT("F_cut_peak", MC_FORCE, "largest cutting force")},
    {MC_RESULT("F_feed_peak", MC_FORCE, "largest feed force")},
    {MC_RESULT("F_passive_peak", MC_FORCE, "largest passive force")},
    [CONVENTIONAL] = {MC_RESULT("F_cut_conventional", MC_FORCE, "cutting force without vibration")},
    {MC_RESULT("F_feed_conventional", MC_FORCE, "feed force without vibration")},
    {MC_RESULT("F_passive_conventional", MC_FORCE, "passive force without vibration")},
    [INERTIA_FORCE] = {MC_RESULT("F_inertia_amplitude", MC_FORCE,
                                 "the chip's mass times the tool's greatest acceleration"),
                       .on_request = true},
    [T_FARTHEST] = {ON_REQUEST("t_farthest", MC_TIME, "when the tool is farthest from the chip"),
                    .may_be_nan = true},
    [T_NEXT_EXIT] = {ON_REQUEST("t_next_exit", MC_TIME, "when the tool leaves the chip again"),
                     .may_be_nan = true},
    [FEED_RATE] = {&mc_feed_rate, MC_BIT(DIAMETER), .on_request = true},
    [STEADY_ANGLES] = {ON_REQUEST("shear_angle_conventional", MC_ANGLE,
                                  "shear_angle without vibration")},
    {ON_REQUEST("shear_flow_conventional", MC_ANGLE, "shear_flow without vibration")},
    {ON_REQUEST("chip_flow_conventional", MC_ANGLE, "chip_flow without vibration")},
    {ON_REQUEST("force_angle_n_conventional", MC_ANGLE, "force_angle_n without vibration")},
    {ON_REQUEST("force_angle_i_conventional", MC_ANGLE, "force_angle_i without vibration")},
    [STEADY_F_RAKE] = {ON_REQUEST("F_rake_conventional", MC_FORCE, "F_rake without vibration")},
};

enum {
  TIME,
  CUTTING,
  POSITION,
  FEED_POSITION,
  SHEAR_ANGLE,
  SHEAR_FLOW,
  CHIP_FLOW,
  FORCE_ANGLE_N,
  FORCE_ANGLE_I,
  SHEAR_FORCE_N,
  SHEAR_FORCE_I,
  F_RAKE,
  F_SHEAR_PLANE,
  FORCES,
  // These come on request. Those before RELATIVE_SPEED are zero out of the cut.
  F_INERTIA = FORCES + MC_AXES,
  F_FRICTION,
  F_RAKE_NORMAL,
  F_SHEAR,
  F_SHEAR_NORMAL,
  SHEAR_LENGTH,
  SHEAR_AREA,
  UPRIGHT_AREA,
  CHIP_AREA,
  CHIP_VOLUME,
  CHIP_MASS,
  CHIP_SPEED,
  SHEAR_SPEED,
  ACCELERATION,
  REMOVAL_RATE,
  RELATIVE_SPEED,
  WORK_SPEED,
  FEED_TILT,
  INLET_AREA
};

static const mc_output cycle[] = {
    [TIME] = {&mc_time},
    [CUTTING] = {&(const mc_quantity){
        "cutting", MC_NUMBER, MC_OUTCOME, "whether the tool cuts", {MC_FLAG}}},
    [POSITION] = {MC_RESULT("position", MC_LENGTH, "the tool's travel along the cutting speed")},
    [FEED_POSITION] = {MC_RESULT("feed_position", MC_LENGTH, "the tool's travel along the feed")},
    [SHEAR_ANGLE] = {&mc_shear_angle, .may_be_nan = true},
    [SHEAR_FLOW] = {&mc_shear_flow, .may_be_nan = true},
    [CHIP_FLOW] = {&mc_chip_flow, .may_be_nan = true},
    [FORCE_ANGLE_N] = {&mc_force_angle_n, .may_be_nan = true},
    [FORCE_ANGLE_I] = {&mc_force_angle_i, .may_be_nan = true},
    [SHEAR_FORCE_N] = {MC_RESULT("shear_force_angle_n", MC_ANGLE,
                                 "force_angle_n on the shear plane"),
                       .may_be_nan = true},
    [SHEAR_FORCE_I] = {MC_RESULT("shear_force_angle_i", MC_ANGLE,
                                 "force_angle_i on the shear plane"),
                       .may_be_nan = true},
    [F_RAKE] = {MC_RESULT("F_rake", MC_FORCE, "whole force on the rake face")},
    [F_SHEAR_PLANE] = {MC_RESULT("F_shear_plane", MC_FORCE, "whole force on the shear plane")},
    [FORCES] = {&mc_f_cut},
    {&mc_f_feed},
    {&mc_f_passive},
    [F_INERTIA] = {ON_REQUEST("F_inertia", MC_FORCE, "the chip's mass times its acceleration")},
    [F_FRICTION] = {&mc_f_friction, .on_request = true},
    [F_RAKE_NORMAL] = {&mc_f_rake_normal, .on_request = true},
    [F_SHEAR] = {&mc_f_shear, .on_request = true},
    [F_SHEAR_NORMAL] = {&mc_f_shear_normal, .on_request = true},
    [SHEAR_LENGTH] = {&mc_shear_length, .on_request = true},
    [SHEAR_AREA] = {&mc_shear_area, .on_request = true},
    [UPRIGHT_AREA] = {ON_REQUEST("upright_area", MC_AREA,
                                 "the chip's section through the edge, square to the rake face")},
    [CHIP_AREA] = {ON_REQUEST("chip_area", MC_AREA, "the chip's section square to its flow")},
    [CHIP_VOLUME] = {ON_REQUEST("chip_volume", MC_VOLUME, "volume of chip that is accelerated")},
    [CHIP_MASS] = {ON_REQUEST("chip_mass", MC_MASS, "mass of chip that is accelerated")},
    [CHIP_SPEED] = {&mc_chip_speed, .on_request = true},
    [SHEAR_SPEED] = {&mc_shear_speed, .on_request = true},
    [ACCELERATION] = {ON_REQUEST("chip_acceleration", MC_ACCELERATION,
                                 "acceleration of the chip along its flow")},
    [REMOVAL_RATE] = {&mc_removal_rate, .on_request = true},
    [RELATIVE_SPEED] = {ON_REQUEST("relative_speed", MC_SPEED,
                                   "speed of the work past the vibrating tool")},
    [WORK_SPEED] = {&mc_work_speed, .on_request = true},
    [FEED_TILT] = {&mc_feed_tilt, .on_request = true},
    [INLET_AREA] = {ON_REQUEST("inlet_area", MC_AREA,
                               "the uncut chip's section square to the work's velocity")},
};

enum { ISO, PAPER };
static const double MM_PER_SECOND = 1000.0 / 60; // In one m/min

// The paper's inclination is minus the ISO one, and so are the angles that follow it.
MC_INLINE double sign_of_inclination(const mc_block *b) {
  return b->choice[0] == PAPER ? -1 : 1;
}

MC_INLINE double force_unit(const mc_block *b, size_t k) {
  return b->in[STRESS][k] * b->in[DEPTH][k] * b->in[FEED][k];
}

// Sets up the cuts without their vibration, and solves them.
MC_INLINE void solve_conventional(mc_block *restrict b, mc_uat_cuts *restrict cuts,
                                  mc_uat_instants *restrict steady) {
  mc_input_angles(b, INCLINATION, &cuts->inclination);
  mc_input_angles(b, EDGE, &cuts->edge);
  mc_input_angles(b, RAKE, &cuts->steady.rake);
  mc_input_angles(b, FRICTION, &cuts->steady.friction);
  const double sign = sign_of_inclination(b);
  for (size_t k = 0; k < b->n; k++) {
    cuts->inclination.sin[k] *= sign;
    cuts->feed[k] = mc_feed_ratio(b->in[FEED][k], b->in[DIAMETER][k]);
    cuts->swing[k] = cuts->inertia[k] = cuts->entry[k] = 0;
    mc_set_work_velocity(
        &cuts->steady, k,
        mc_work_velocity(mc_at(&cuts->inclination, k), mc_at(&cuts->edge, k), cuts->feed[k]));
    b->status[k] = mc_require(MC_SOLVED, b->in[SPEED][k] > 0, NO_ADVANCE);
  }
  mc_max_shear_slopes(b->n, &cuts->steady, cuts->slope);
  for (size_t k = 0; k < b->n; k++)
    cuts->sin_shear[k] =
        mc_collinear_chip(mc_approach_at(&cuts->steady, k), cuts->slope[k]).shear.sin;
  mc_uat_solve_instants(b->n, cuts, cuts->entry, MC_UAT_FINE, steady, b->status);
}

MC_INLINE void add_vibration(mc_block *restrict b, mc_uat_cuts *restrict cuts) {
  double advance[MC_BLOCK] = {0}, exit_phase[MC_BLOCK];
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle inclination = mc_at(&cuts->inclination, k);
    const double omega = 2 * MC_PI * b->in[FREQUENCY][k];
    const double fastest = b->in[AMPLITUDE][k] * omega / MM_PER_SECOND;
    // Eq. 46: the feed velocity has a part across the edge too.
    const double across =
        mc_work_velocity(inclination, mc_at(&cuts->edge, k), cuts->feed[k]).x / inclination.cos;
    b->out[CRITICAL_SPEED][k] = fastest / across;
    advance[k] = b->in[SPEED][k] / b->out[CRITICAL_SPEED][k];
    cuts->swing[k] = fastest / b->in[SPEED][k];
    // Eqs. 19 and 31 leave density * length * acceleration per uncut area; 1e-12 makes it MPa.
    const double stress = 1e-12 * b->in[INERTIA][k] * b->in[DENSITY][k] * b->in[CONTACT][k] *
                          b->in[AMPLITUDE][k] * omega * omega;
    b->out[INERTIA_FORCE][k] = stress * b->in[DEPTH][k] * b->in[FEED][k];
    cuts->inertia[k] =
        stress * cuts->steady.friction.cos[k] * inclination.cos / (MC_SQRT2 * b->in[STRESS][k]);
  }
  mc_uat_separation(b->n, advance, exit_phase, b->out[DUTY]);
  for (size_t k = 0; k < b->n; k++) {
    const double duty = b->out[DUTY][k], frequency_k = b->in[FREQUENCY][k];
    cuts->exit[k] = 90 + exit_phase[k];
    cuts->entry[k] = cuts->exit[k] - 360 * duty;
    b->out[T_EXIT][k] = advance[k] < 1 ? exit_phase[k] / (360 * frequency_k) : (double)NAN;
    b->out[T_ENTRY][k] = b->out[T_EXIT][k] + (1 - duty) / frequency_k;
  }
}

static double degrees_of(double y, double x) {
  return atan2(y, x) / MC_DEGREE;
}

// Sets two outputs, from `first` on: a force's angle in the normal plane, and its angle to it.
static void report_direction(mc_block *b, size_t k, size_t first, mc_vector force) {
  b->out[first][k] = degrees_of(force.z, force.x);
  b->out[first + 1][k] = degrees_of(sign_of_inclination(b) * force.y, hypot(force.x, force.z));
}

// Sets CHIP_ANGLES outputs, from `first` on.
static void report_angles(mc_block *b, size_t k, size_t first, mc_angle rake, mc_uat_state s) {
  const double sign = sign_of_inclination(b);
  const mc_vector slip = mc_shear_velocity(s.work, rake, s.chip);
  b->out[first][k] = degrees_of(s.chip.shear.sin, s.chip.shear.cos);
  b->out[first + 1][k] = degrees_of(sign * slip.y, mc_down_plane(slip, s.chip.shear));
  b->out[first + 2][k] = degrees_of(sign * s.chip.flow.sin, s.chip.flow.cos);
  report_direction(b, k, first + 3, s.on_rake);
}

// `cuts` must still be without their vibration.
static void report_conventional(mc_block *b, const mc_uat_cuts *cuts,
                                const mc_uat_instants *steady) {
  for (size_t k = 0; k < b->count; k++) {
    const mc_uat_state state = mc_uat_state_of(cuts, k, 0, steady);
    report_angles(b, k, STEADY_ANGLES, mc_at(&cuts->steady.rake, k), state);
    b->out[STEADY_F_RAKE][k] = mc_length(state.on_rake) * force_unit(b, k);
  }
}

// The tool stops backing away where it again has the speed at which it left.
static void report_times_and_feed(mc_block *b, const mc_uat_cuts *cuts) {
  for (size_t k = 0; k < b->count; k++) {
    b->out[T_FARTHEST][k] = 0.5 / b->in[FREQUENCY][k] - b->out[T_EXIT][k];
    b->out[T_NEXT_EXIT][k] = 1 / b->in[FREQUENCY][k] + b->out[T_EXIT][k]; // Eq. 47
    b->out[FEED_RATE][k] = 1000 * b->in[SPEED][k] * cuts->feed[k];
  }
}

MC_KERNEL static void uat_kernel(mc_block *b) {
  mc_uat_cuts cuts;
  mc_uat_instants steady;
  mc_status in_cycle[MC_BLOCK];
  solve_conventional(b, &cuts, &steady);
  if (b->wants_details)
    report_conventional(b, &cuts, &steady);
  add_vibration(b, &cuts);
  if (b->wants_details)
    report_times_and_feed(b, &cuts);
  memcpy(in_cycle, b->status, b->n * sizeof(mc_status));
  mc_uat_means(b->n, &cuts, &steady, &b->out[MEANS], in_cycle); // Also decides what is valid
  const bool peaks_wanted = b->wanted & ((MC_BIT(MC_AXES) - 1) << PEAKS);
  if (peaks_wanted)
    mc_uat_peaks(b->n, &cuts, &steady, &b->out[PEAKS], in_cycle);

  for (size_t axis = 0; axis < MC_AXES; axis++) {
    for (size_t k = 0; k < b->n; k++) {
      b->out[MEANS + axis][k] *= force_unit(b, k);
      b->out[CONVENTIONAL + axis][k] = steady.force[axis][k] * force_unit(b, k);
    }
    for (size_t k = 0; peaks_wanted && k < b->n; k++)
      b->out[PEAKS + axis][k] *= force_unit(b, k);
  }
  for (size_t k = 0; k < b->n; k++)
    b->status[k] = mc_require(b->status[k], in_cycle[k] == MC_SOLVED, MC_FAILS_IN_CYCLE);
}

static void report_unknowns(mc_block *b, size_t k, mc_angle rake, mc_uat_state s) {
  report_angles(b, k, SHEAR_ANGLE, rake, s);
  report_direction(b, k, SHEAR_FORCE_N, s.on_shear_plane);
  b->out[F_RAKE][k] = mc_length(s.on_rake) * force_unit(b, k);
  b->out[F_SHEAR_PLANE][k] = mc_length(s.on_shear_plane) * force_unit(b, k);
}

// The work's motion past the tool, which goes on out of the cut too. `turn` is the angle wt.
static void report_motion(mc_block *b, size_t k, const mc_uat_cuts *cuts, mc_angle turn) {
  const double relative = 1 - cuts->swing[k] * turn.sin, tilt = atan2(cuts->feed[k], relative);
  b->out[RELATIVE_SPEED][k] = b->in[SPEED][k] * relative;
  b->out[WORK_SPEED][k] = b->in[SPEED][k] * hypot(relative, cuts->feed[k]); // Eq. 26
  b->out[FEED_TILT][k] = tilt / MC_DEGREE;                                  // Eq. 27
  b->out[INLET_AREA][k] = b->in[DEPTH][k] * b->in[FEED][k] * cos(tilt);     // Eq. 28
}

// As in the paper, the chip's speed follows from the flow of material, to which the feed velocity
// adds nothing (Eq. 29), and its acceleration takes the angles as constant.
static void report_chip(mc_block *b, size_t k, const mc_uat_cuts *cuts, mc_uat_state s,
                        mc_angle turn) {
  const mc_angle rake = mc_at(&cuts->steady.rake, k), inclination = mc_at(&cuts->inclination, k);
  const mc_vector along = mc_cutting_direction(inclination);
  const double area = b->in[DEPTH][k] * b->in[FEED][k], speed = b->out[RELATIVE_SPEED][k];
  const double omega = 2 * MC_PI * b->in[FREQUENCY][k],
               ratio = mc_chip_speed_of(along, rake, s.chip);
  b->out[SHEAR_LENGTH][k] = b->in[FEED][k] * cuts->edge.sin[k] / s.chip.shear.sin;    // Eq. 16
  b->out[SHEAR_AREA][k] = area * mc_shear_area_ratio(inclination, s.chip.shear);      // Eq. 22
  b->out[UPRIGHT_AREA][k] = b->out[SHEAR_AREA][k] * mc_minus(s.chip.shear, rake).cos; // Eq. 23
  b->out[CHIP_AREA][k] = b->out[UPRIGHT_AREA][k] * s.chip.flow.cos; // Eqs. 18 and 24
  b->out[CHIP_VOLUME][k] = b->out[CHIP_AREA][k] * b->in[CONTACT][k];
  b->out[CHIP_MASS][k] =
      1e-9 * b->in[INERTIA][k] * b->in[DENSITY][k] * b->out[CHIP_VOLUME][k]; // Eq. 19
  b->out[REMOVAL_RATE][k] = 1000 * area * speed;                             // Eq. 29
  b->out[CHIP_SPEED][k] = ratio * speed;                                     // Eq. 30
  b->out[SHEAR_SPEED][k] = mc_length(mc_shear_velocity(along, rake, s.chip)) * speed;
  b->out[ACCELERATION][k] =
      -1e-3 * ratio * b->in[AMPLITUDE][k] * omega * omega * turn.cos; // Eq. 31
  b->out[F_INERTIA][k] = b->out[CHIP_MASS][k] * b->out[ACCELERATION][k];

  const mc_face_force on_rake = mc_on_rake_face(mc_scaled(force_unit(b, k), s.on_rake), rake);
  const mc_face_force on_plane =
      mc_on_shear_plane(mc_scaled(force_unit(b, k), s.on_shear_plane), s.chip.shear);
  b->out[F_FRICTION][k] = mc_tangential(on_rake);
  b->out[F_RAKE_NORMAL][k] = on_rake.normal;
  b->out[F_SHEAR][k] = mc_tangential(on_plane);
  b->out[F_SHEAR_NORMAL][k] = on_plane.normal;
}

// Equal steps of time from wt = 0. Out of the cut the forces are zero and the angles NaN.
static void uat_cycle_kernel(mc_block *b) {
  mc_uat_cuts cuts;
  mc_uat_instants now;
  double phase[MC_BLOCK] = {0};
  solve_conventional(b, &cuts, &now);
  add_vibration(b, &cuts);
  for (size_t k = 0; k < b->n; k++) {
    const double share = (double)(b->first_row + k) / (double)b->rows;
    const double time = b->in[FREQUENCY][k] > 0 ? share / b->in[FREQUENCY][k] : 0;
    const double travel = b->in[SPEED][k] * MM_PER_SECOND * time;
    const double u = 360 * share + (share < 0.25 ? 90 : -270);
    phase[k] = mc_clamp(u, cuts.entry[k], cuts.exit[k]);
    b->out[TIME][k] = time;
    b->out[CUTTING][k] = phase[k] == u;
    b->out[POSITION][k] =
        travel + b->in[AMPLITUDE][k] * cos(2 * MC_PI * b->in[FREQUENCY][k] * time);
    b->out[FEED_POSITION][k] = travel * cuts.feed[k];
  }
  mc_uat_solve_instants(b->n, &cuts, phase, MC_UAT_FINE / 100, &now, b->status);
  const size_t blank_to = b->wants_details ? RELATIVE_SPEED : F_INERTIA;
  for (size_t k = 0; k < b->count; k++) {
    const mc_uat_state state = mc_uat_state_of(&cuts, k, phase[k], &now);
    report_unknowns(b, k, mc_at(&cuts.steady.rake, k), state);
    for (size_t axis = 0; axis < MC_AXES; axis++)
      b->out[FORCES + axis][k] = now.force[axis][k] * force_unit(b, k);
    if (b->wants_details) {
      const mc_angle turn = mc_radians(2 * MC_PI * b->in[FREQUENCY][k] * b->out[TIME][k]);
      report_motion(b, k, &cuts, turn);
      report_chip(b, k, &cuts, state, turn);
    }
    for (size_t output = SHEAR_ANGLE; b->out[CUTTING][k] == 0 && output < blank_to; output++)
      b->out[output][k] = output < F_RAKE ? (double)NAN : 0;
  }
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_NOSE,
    MC_NO_EDGE_FORCES(MC_ADD_EDGE_FORCES),
    MC_NO_MEASURED_CHIP(
        "this model works out the chip itself, by maximum shear stress; for a measured chip "
        "without vibration, call armarego_oblique"),
    {"method", .neutral_word = "max_shear, " MC_LEE_SHAFFER,
     .advice = "this model always takes the shear angle of maximum shear stress"},
    {NULL}};

const mc_model mc_uat_model = {
    .name = "uat_dynamics",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options = {{"convention", {[ISO] = {"iso"}, [PAPER] = {"paper"}}}},
    .result = {uat_kernel, outputs, MC_COUNT(outputs), .cost = 600},
    .trace = {uat_cycle_kernel, cycle, MC_COUNT(cycle), .cost = 200},
};
