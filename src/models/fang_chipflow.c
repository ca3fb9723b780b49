// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Oblique turning with the feed velocity. Equation numbers are those of Fang (1998),
// J. Mater. Process. Technol. 79, 79-85.

#include "mechanics/limits.h"
#include "mechanics/resolved.h"
#include "mechanics/shear_rules.h"

enum { RAKE, INCLINATION, EDGE, SPEED, FEED, DEPTH, DIAMETER, STRESS, FRICTION, SHEAR, FLOW };

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
    [FEED] = {&mc_feed, MC_REQUIRED},
    [DEPTH] = {&mc_depth, MC_REQUIRED},
    [DIAMETER] = {&mc_diameter, MC_OPTIONAL, HUGE_VAL},
    [STRESS] = {&mc_shear_stress, MC_REQUIRED},
    [FRICTION] = {&mc_friction_angle, MC_REQUIRED},
    [SHEAR] = {&mc_shear_angle, MC_OPTIONAL},
    [FLOW] = {&mc_chip_flow, MC_OPTIONAL},
};

enum {
  CHIP_FLOW,
  CHIP_RATIO,
  SHEAR_ANGLE,
  CHIP_SPEED,
  SHEAR_SPEED,
  EFFECTIVE_RAKE,
  EFFECTIVE_SHEAR,
  F_CUT,
  F_FEED,
  F_PASSIVE,
  F_SHEAR,
  F_FRICTION,
  POWER,
  FEED_RATE,
  ECHO_FEED,
  WORK_SPEED,
  FEED_TILT,
  SURFACE_SHEAR,
  UNCUT_IN_PLANE,
  CHIP_IN_PLANE,
  F_RESULTANT,
  F_RAKE_NORMAL
};

static const mc_output outputs[] = {
    [CHIP_FLOW] = {&mc_chip_flow},
    [CHIP_RATIO] = {&mc_chip_ratio},
    [SHEAR_ANGLE] = {&mc_shear_angle},
    [CHIP_SPEED] = {&mc_chip_speed, MC_BIT(SPEED)},
    [SHEAR_SPEED] = {&mc_shear_speed, MC_BIT(SPEED)},
    [EFFECTIVE_RAKE] = {MC_RESULT("effective_rake", MC_ANGLE,
                                  "rake in the plane of the work's and the chip's velocities")},
    [EFFECTIVE_SHEAR] = {&mc_effective_shear_angle},
    [F_CUT] = {&mc_f_cut},
    [F_FEED] = {&mc_f_feed},
    [F_PASSIVE] = {&mc_f_passive},
    [F_SHEAR] = {&mc_f_shear},
    [F_FRICTION] = {&mc_f_friction},
    [POWER] = {&mc_power, MC_BIT(SPEED)},
    [FEED_RATE] = {&mc_feed_rate, MC_BIT(SPEED) | MC_BIT(DIAMETER), .on_request = true},
    [ECHO_FEED] = {&mc_feed, .on_request = true}, // For a call that gave the feed rate
    [WORK_SPEED] = {&mc_work_speed, MC_BIT(SPEED), .on_request = true},
    [FEED_TILT] = {&mc_feed_tilt, .on_request = true},
    [SURFACE_SHEAR] = {MC_RESULT("surface_shear_angle", MC_ANGLE,
                                 "effective shear angle, but measured from the uncut surface"),
                       .on_request = true},
    [UNCUT_IN_PLANE] = {MC_RESULT("effective_thickness", MC_LENGTH,
                                  "uncut thickness in the plane of the two velocities"),
                        .on_request = true},
    [CHIP_IN_PLANE] = {MC_RESULT("effective_chip_thickness", MC_LENGTH,
                                 "chip thickness in the plane of the two velocities"),
                       .on_request = true},
    [F_RESULTANT] = {&mc_f_resultant, .on_request = true},
    [F_RAKE_NORMAL] = {&mc_f_rake_normal, .on_request = true},
};

enum { METHOD, CONVENTION };
enum { MIN_ENERGY, MEASURED };
enum { ISO, PAPER };

typedef struct {
  mc_angles inclination, edge;
  double feed[MC_BLOCK]; // The feed velocity over the cutting speed
  mc_approaches approach;
  mc_chips chip;
} fang_cuts;

MC_INLINE mc_vector work_velocity(const fang_cuts *cuts, size_t k) {
  return mc_work_velocity(mc_at(&cuts->inclination, k), mc_at(&cuts->edge, k),
                          cuts->feed[k]); // Eq. 9
}

// The angle from the base plane to the chip, in the plane of the chip and the work: Eqs. 28, 30.
MC_INLINE mc_angle effective_rake(mc_vector chip, mc_vector work, mc_angle inclination) {
  const double forward = mc_dot(chip, mc_cutting_direction(inclination));
  return (mc_angle){forward * mc_length(mc_cross(chip, work)), 1 - forward * mc_dot(chip, work)};
}

MC_INLINE void evaluate_cuts(mc_block *restrict b, const fang_cuts *restrict cuts) {
  mc_angles rake_in_plane, shear_in_plane;
  for (size_t k = 0; k < b->n; k++) {
    const mc_approach a = mc_approach_at(&cuts->approach, k);
    const mc_chip chip = mc_chip_at(&cuts->chip, k);
    const mc_angle inclination = mc_at(&cuts->inclination, k);
    const mc_vector work = work_velocity(cuts, k);
    const mc_vector slip = mc_shear_velocity(work, a.rake, chip);          // Eq. 11
    const mc_vector r = mc_force_direction(a.rake, a.friction, chip.flow); // Eq. 37
    const double chip_speed = mc_chip_speed_of(work, a.rake, chip), shear_speed = mc_length(slip);
    const double shear_force = b->in[STRESS][k] * b->in[DEPTH][k] * b->in[FEED][k] *
                               mc_shear_area_ratio(inclination, chip.shear);      // Eq. 36
    const double part = mc_dot(r, slip) / shear_speed, size = shear_force / part; // Eq. 38
    const mc_lathe_force force =
        mc_in_lathe_axes(mc_in_edge_axes(mc_scaled(size, r), inclination), mc_at(&cuts->edge, k));

    b->out[CHIP_RATIO][k] = mc_chip_ratio_of(a.rake, chip.shear);
    b->out[CHIP_SPEED][k] = chip_speed * b->in[SPEED][k];
    b->out[SHEAR_SPEED][k] = shear_speed * b->in[SPEED][k];
    b->out[F_CUT][k] = force.cut;
    b->out[F_FEED][k] = force.feed;
    b->out[F_PASSIVE][k] = force.passive;
    b->out[F_SHEAR][k] = shear_force;
    b->out[F_FRICTION][k] = size * a.friction.sin; // Eq. 39
    b->out[POWER][k] = mc_watts(shear_force * shear_speed + size * a.friction.sin * chip_speed,
                                b->in[SPEED][k]); // Eq. 40
    mc_put(&rake_in_plane, k,
           effective_rake(mc_chip_direction(a.rake, chip.flow), work, inclination));
    mc_put(&shear_in_plane, k, (mc_angle){mc_length(mc_cross(work, slip)), mc_dot(work, slip)});

    mc_status status = mc_require_real_chip(b->status[k], a.rake, chip.shear);
    status = mc_require(status, chip_speed > 0, MC_FEED_TOO_FAST);
    b->status[k] = mc_require(status, part > 1e-12, MC_FORCE_AGAINST_SHEAR);
  }
  mc_output_angle(b, EFFECTIVE_RAKE, rake_in_plane.sin, rake_in_plane.cos);
  mc_output_angle(b, EFFECTIVE_SHEAR, shear_in_plane.sin, shear_in_plane.cos);
}

static mc_vector unit(mc_vector a) {
  return mc_scaled(1 / mc_length(a), a);
}

// The outputs that come on request. Eqs. 32 and 33 are garbled or approximate, so the thicknesses
// come from their definitions: distances between two planes, within the deformation plane.
static void report_details(mc_block *b, const fang_cuts *cuts) {
  const mc_vector off_surface = {0, 0, 1};
  mc_angles tilt, to_surface;
  for (size_t k = 0; k < b->n; k++) {
    const mc_approach a = mc_approach_at(&cuts->approach, k);
    const mc_chip chip = mc_chip_at(&cuts->chip, k);
    const mc_vector work = work_velocity(cuts, k), slip = mc_shear_velocity(work, a.rake, chip);
    const mc_vector plane = unit(mc_cross(mc_chip_direction(a.rake, chip.flow), work)); // Eq. 16
    const mc_vector on_surface = mc_cross(plane, off_surface);                          // Eq. 29
    const double thickness = b->in[FEED][k] * cuts->edge.sin[k];
    mc_put(&tilt, k, (mc_angle){work.z, mc_dot(work, on_surface)});        // Eq. 31
    mc_put(&to_surface, k, (mc_angle){-slip.z, mc_dot(slip, on_surface)}); // Eq. 34
    b->out[FEED_RATE][k] = 1000 * b->in[SPEED][k] * fabs(cuts->feed[k]);   // Eq. 8
    b->out[WORK_SPEED][k] = b->in[SPEED][k] * mc_length(work);
    b->out[UNCUT_IN_PLANE][k] = thickness / mc_length(on_surface);
    b->out[CHIP_IN_PLANE][k] =
        thickness / (b->out[CHIP_RATIO][k] * mc_length(mc_cross(plane, mc_rake_normal(a.rake))));
    b->out[F_RESULTANT][k] =
        mc_length((mc_vector){b->out[F_CUT][k], b->out[F_FEED][k], b->out[F_PASSIVE][k]});
    b->out[F_RAKE_NORMAL][k] = b->out[F_RESULTANT][k] * a.friction.cos;
  }
  mc_echo_input(b, ECHO_FEED, FEED);
  mc_output_angle(b, FEED_TILT, tilt.sin, tilt.cos);
  mc_output_angle(b, SURFACE_SHEAR, to_surface.sin, to_surface.cos);
}

MC_INLINE void solve_cuts(mc_block *restrict b, fang_cuts *restrict cuts) {
  mc_input_angles(b, INCLINATION, &cuts->inclination);
  mc_input_angles(b, EDGE, &cuts->edge);
  mc_input_angles(b, RAKE, &cuts->approach.rake);
  mc_input_angles(b, FRICTION, &cuts->approach.friction);
  const double sign = b->choice[CONVENTION] == PAPER ? -1 : 1; // Eq. 8 has the tool's velocity
  for (size_t k = 0; k < b->n; k++) {
    cuts->feed[k] = sign * mc_feed_ratio(b->in[FEED][k], b->in[DIAMETER][k]);
    const mc_vector work = work_velocity(cuts, k);
    mc_set_work_velocity(&cuts->approach, k, work);
    const double least = mc_min(work.x, mc_into_face(work, mc_at(&cuts->approach.rake, k)));
    b->status[k] = mc_require(MC_SOLVED, least > 0, MC_FEED_TOO_FAST);
  }

  if (b->choice[METHOD] == MEASURED) {
    mc_input_angles(b, SHEAR, &cuts->chip.shear);
    mc_input_angles(b, FLOW, &cuts->chip.flow);
  } else {
    mc_solve_least_power(b->n, &cuts->approach, &cuts->chip, b->status);
  }
}

MC_KERNEL static void fang_kernel(mc_block *b) {
  fang_cuts cuts;
  solve_cuts(b, &cuts);
  if (b->choice[METHOD] == MEASURED) {
    mc_echo_input(b, SHEAR_ANGLE, SHEAR);
    mc_echo_input(b, CHIP_FLOW, FLOW);
  } else {
    mc_output_angle(b, SHEAR_ANGLE, cuts.chip.shear.sin, cuts.chip.shear.cos);
    mc_output_angle(b, CHIP_FLOW, cuts.chip.flow.sin, cuts.chip.flow.cos);
  }
  evaluate_cuts(b, &cuts);
  if (b->wants_details)
    report_details(b, &cuts);
}

enum {
  ALONG_EDGE,
  UP_RAKE,
  OFF_RAKE,
  OFF_SURFACE,
  OFF_SHEAR,
  OFF_DEFORMATION,
  WORK,
  CHIP,
  SLIP,
  ON_CHIP
};

static const mc_output vectors[] = {
    [ALONG_EDGE] = {MC_RESULT("edge", MC_NUMBER, "direction along the edge")},
    [UP_RAKE] = {MC_RESULT("up_rake", MC_NUMBER, "direction up the rake face")},
    [OFF_RAKE] = {MC_RESULT("off_rake", MC_NUMBER, "normal out of the rake face")},
    [OFF_SURFACE] = {MC_RESULT("off_surface", MC_NUMBER, "normal to the uncut surface")},
    [OFF_SHEAR] = {MC_RESULT("off_shear", MC_NUMBER, "normal to the shear plane")},
    [OFF_DEFORMATION] = {MC_RESULT("off_deformation", MC_NUMBER,
                                   "normal to the plane of the two velocities")},
    [WORK] = {MC_RESULT("work", MC_NUMBER, "the work's velocity over the cutting speed")},
    [CHIP] = {MC_RESULT("chip", MC_NUMBER, "the chip's velocity, likewise")},
    [SLIP] = {MC_RESULT("shear", MC_NUMBER, "the chip's velocity less the work's, likewise")},
    [ON_CHIP] = {MC_RESULT("on_chip", MC_NUMBER, "direction of the tool's force on the chip")},
};

// The three rows are the paper's axes: x along the passive force, y along the feed force, and z
// against the work's motion.
static void vectors_kernel(mc_block *b) {
  fang_cuts cuts;
  solve_cuts(b, &cuts);
  const mc_approach a = mc_approach_at(&cuts.approach, 0);
  const mc_chip chip = mc_chip_at(&cuts.chip, 0);
  const mc_vector work = work_velocity(&cuts, 0), flow = mc_chip_direction(a.rake, chip.flow);
  const mc_vector all[] = {
      [ALONG_EDGE] = {0, 1, 0},                           // Eq. 1
      [UP_RAKE] = {a.rake.sin, 0, a.rake.cos},            // Eq. 2
      [OFF_RAKE] = mc_scaled(-1, mc_rake_normal(a.rake)), // Eq. 18
      [OFF_SURFACE] = {0, 0, 1},                          // Eq. 21
      [OFF_SHEAR] = {chip.shear.sin, 0, chip.shear.cos},  // Eq. 20
      [OFF_DEFORMATION] = unit(mc_cross(flow, work)),     // Eq. 16
      [WORK] = work,
      [CHIP] = mc_scaled(mc_chip_speed_of(work, a.rake, chip), flow),
      [SLIP] = mc_scaled(-1, mc_shear_velocity(work, a.rake, chip)),
      [ON_CHIP] = mc_scaled(-1, mc_force_direction(a.rake, a.friction, chip.flow)), // Eq. 37
  };
  for (size_t k = 0; k < MC_COUNT(all); k++) {
    const mc_lathe_force turned = mc_in_lathe_axes(
        mc_in_edge_axes(all[k], mc_at(&cuts.inclination, 0)), mc_at(&cuts.edge, 0));
    b->out[k][0] = turned.passive;
    b->out[k][1] = turned.feed;
    b->out[k][2] = -turned.cut;
  }
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH, MC_NO_NOSE, MC_NO_VIBRATION, MC_NO_EDGE_FORCES(MC_ADD_EDGE_FORCES), {NULL}};

const mc_model mc_fang_model = {
    .name = "fang_chipflow",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options =
        {
            [METHOD] = {"method",
                        {[MIN_ENERGY] = {"min_energy", .other_words = MC_MERCHANT,
                                         .meaning = "or \"merchant\": the chip of least power"},
                         [MEASURED] = {"measured", MC_BIT(SHEAR) | MC_BIT(FLOW),
                                       .meaning = "a given shear angle and chip flow"}}},
            [CONVENTION] = {"convention", {[ISO] = {"iso"}, [PAPER] = {"paper"}}},
        },
    .result = {fang_kernel, outputs, MC_COUNT(outputs), .cost = 50},
    .trace = {vectors_kernel, vectors, MC_COUNT(vectors), .cost = 4},
    .trace_rows = 3,
};
