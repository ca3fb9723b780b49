// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Oblique cutting on a thin shear plane, after M. Law, "Oblique Cutting", ME361, IIT Kanpur.

#include "core/alias.h"
#include "mechanics/limits.h"
#include "mechanics/oblique.h"
#include "mechanics/report.h"
#include "mechanics/resolved.h"

enum {
  RAKE,
  INCLINATION,
  STRESS,
  FRICTION,
  SHEAR,
  FLOW,
  WIDTH,
  THICKNESS,
  EDGE,
  KE_CUT,
  KE_THRUST,
  KE_LATERAL,
  SPEED
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [STRESS] = {&mc_shear_stress, MC_REQUIRED},
    [FRICTION] = {&mc_friction_angle, MC_REQUIRED},
    [SHEAR] = {&mc_shear_angle, MC_OPTIONAL},
    [FLOW] = {&mc_chip_flow, MC_OPTIONAL},
    [WIDTH] = {&mc_width, MC_OPTIONAL},
    [THICKNESS] = {&mc_thickness, MC_OPTIONAL},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [KE_CUT] = {&mc_ke_cut, MC_OPTIONAL, 0},
    [KE_THRUST] = {&mc_ke_thrust, MC_OPTIONAL, 0},
    [KE_LATERAL] = {&mc_ke_lateral, MC_OPTIONAL, 0},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
};

enum {
  SHEAR_ANGLE,
  SHEAR_FLOW,
  CHIP_FLOW,
  CHIP_RATIO,
  FORCE_ANGLE_N,
  FORCE_ANGLE_I,
  K_CUT,
  K_THRUST,
  K_LATERAL,
  ECHO_KE_CUT,
  ECHO_KE_THRUST,
  ECHO_KE_LATERAL,
  F_CUT,
  F_THRUST,
  F_LATERAL,
  F_FEED,
  F_PASSIVE,
  POWER,
  NORMAL_FRICTION,
  LENGTH_RATIO,
  CHIP_SPEED,
  SHEAR_SPEED,
  SHEAR_AREA,
  F_RESULTANT,
  F_SHEAR,
  F_SHEAR_NORMAL,
  F_FRICTION,
  F_RAKE_NORMAL
};

#define AREA (MC_BIT(WIDTH) | MC_BIT(THICKNESS))

static const mc_output outputs[] = {
    [SHEAR_ANGLE] = {&mc_shear_angle},
    [SHEAR_FLOW] = {&mc_shear_flow},
    [CHIP_FLOW] = {&mc_chip_flow},
    [CHIP_RATIO] = {&mc_chip_ratio},
    [FORCE_ANGLE_N] = {&mc_force_angle_n},
    [FORCE_ANGLE_I] = {&mc_force_angle_i},
    [K_CUT] = {&mc_k_cut},
    [K_THRUST] = {&mc_k_thrust},
    [K_LATERAL] = {&mc_k_lateral},
    // Handed on, so that the result alone is a full set of coefficients for a real tool.
    [ECHO_KE_CUT] = {&mc_ke_cut, MC_BIT(KE_CUT)},
    [ECHO_KE_THRUST] = {&mc_ke_thrust, MC_BIT(KE_THRUST)},
    [ECHO_KE_LATERAL] = {&mc_ke_lateral, MC_BIT(KE_LATERAL)},
    [F_CUT] = {&mc_f_cut, AREA},
    [F_THRUST] = {&mc_f_thrust, AREA},
    [F_LATERAL] = {&mc_f_lateral, AREA},
    [F_FEED] = {&mc_f_feed, AREA | MC_BIT(EDGE)},
    [F_PASSIVE] = {&mc_f_passive, AREA | MC_BIT(EDGE)},
    [POWER] = {&mc_power, AREA | MC_BIT(SPEED)},
    [NORMAL_FRICTION] = {&mc_normal_friction_angle, .on_request = true},
    [LENGTH_RATIO] = {&mc_chip_length_ratio, .on_request = true},
    [CHIP_SPEED] = {&mc_chip_speed, MC_BIT(SPEED), .on_request = true},
    [SHEAR_SPEED] = {&mc_shear_speed, MC_BIT(SPEED), .on_request = true},
    [SHEAR_AREA] = {&mc_shear_area, AREA, .on_request = true},
    [F_RESULTANT] = {&mc_f_resultant, AREA, .on_request = true},
    [F_SHEAR] = {&mc_f_shear, AREA, .on_request = true},
    [F_SHEAR_NORMAL] = {&mc_f_shear_normal, AREA, .on_request = true},
    [F_FRICTION] = {&mc_f_friction, AREA, .on_request = true},
    [F_RAKE_NORMAL] = {&mc_f_rake_normal, AREA, .on_request = true},
};

MC_INLINE void report_directions(mc_block *restrict b, const mc_oblique_cuts *restrict cuts) {
  mc_angles shear_flow;
  double in_normal_plane[MC_BLOCK];
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle rake = mc_at(&cuts->approach.rake, k);
    const mc_chip chip = mc_chip_at(&cuts->chip, k);
    const mc_vector slip =
        mc_shear_velocity(mc_cutting_direction(mc_at(&cuts->inclination, k)), rake, chip);
    mc_put(&shear_flow, k, (mc_angle){slip.y, mc_down_plane(slip, chip.shear)}); // Eq. 3
    in_normal_plane[k] = sqrt(cuts->x[k] * cuts->x[k] + cuts->z[k] * cuts->z[k]);
    b->out[CHIP_RATIO][k] = mc_chip_ratio_of(rake, chip.shear);
  }
  mc_output_angle(b, SHEAR_FLOW, shear_flow.sin, shear_flow.cos);
  mc_output_angle(b, FORCE_ANGLE_I, cuts->y, in_normal_plane);
}

MC_INLINE void report_forces(mc_block *b) {
  const mc_force_outputs places = {F_CUT, F_THRUST, F_LATERAL, F_FEED, F_PASSIVE, POWER};
  mc_angles edge;
  mc_input_angles(b, EDGE, &edge);
  for (size_t k = 0; k < b->n; k++) {
    const mc_edge_force coefficient = {b->out[K_CUT][k], b->out[K_THRUST][k], b->out[K_LATERAL][k]};
    const mc_edge_force force =
        mc_linear_force(coefficient, b->in[WIDTH][k] * b->in[THICKNESS][k],
                        mc_edge_inputs(b, k, KE_CUT, KE_THRUST, KE_LATERAL), b->in[WIDTH][k]);
    mc_report_force(b, k, places, force, mc_at(&edge, k), b->in[SPEED][k]);
  }
}

// The outputs that come on request. Their forces are the chip's alone, without the edge forces.
static void report_details(mc_block *b, const mc_oblique_cuts *cuts) {
  mc_angles normal_friction;
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle rake = mc_at(&cuts->approach.rake, k), i = mc_at(&cuts->inclination, k);
    const mc_chip chip = mc_chip_at(&cuts->chip, k);
    const mc_vector work = mc_cutting_direction(i), unit = mc_specific_force(cuts, k);
    const double area = b->in[WIDTH][k] * b->in[THICKNESS][k], scale = b->in[STRESS][k] * area;
    const mc_face_force on_rake = mc_on_rake_face(unit, rake);
    mc_put(&normal_friction, k, (mc_angle){on_rake.across, on_rake.normal});
    b->out[LENGTH_RATIO][k] = mc_chip_speed_of(work, rake, chip);
    b->out[CHIP_SPEED][k] = b->in[SPEED][k] * b->out[LENGTH_RATIO][k];
    b->out[SHEAR_SPEED][k] = b->in[SPEED][k] * mc_length(mc_shear_velocity(work, rake, chip));
    b->out[SHEAR_AREA][k] = area * mc_shear_area_ratio(i, chip.shear);
    b->out[F_RESULTANT][k] = scale * mc_length(unit);
    b->out[F_SHEAR][k] = b->in[STRESS][k] * b->out[SHEAR_AREA][k];
    b->out[F_SHEAR_NORMAL][k] = scale * mc_across_plane(unit, chip.shear);
    b->out[F_FRICTION][k] = scale * mc_tangential(on_rake);
    b->out[F_RAKE_NORMAL][k] = scale * on_rake.normal;
  }
  mc_output_angle(b, NORMAL_FRICTION, normal_friction.sin, normal_friction.cos);
}

MC_INLINE void solve_cuts(mc_block *restrict b, mc_oblique_cuts *restrict cuts) {
  mc_input_angles(b, INCLINATION, &cuts->inclination);
  mc_input_angles(b, RAKE, &cuts->approach.rake);
  mc_input_angles(b, FRICTION, &cuts->approach.friction);
  if (mc_has(b->given, SHEAR))
    mc_input_angles(b, SHEAR, &cuts->chip.shear);
  else if (b->choice[0] == MC_STABLER)
    mc_predict_stablers_shear(b->n, cuts);
  if (mc_has(b->given, FLOW))
    mc_input_angles(b, FLOW, &cuts->chip.flow);
  mc_solve_oblique(b->n, (mc_oblique_method)b->choice[0], cuts, b->status);
}

MC_KERNEL static void armarego_kernel(mc_block *b) {
  const mc_oblique_method method = (mc_oblique_method)b->choice[0];
  mc_oblique_cuts cuts;
  solve_cuts(b, &cuts);
  for (size_t k = 0; k < b->n; k++) {
    const mc_edge_force coefficient = mc_in_edge_axes(
        mc_scaled(b->in[STRESS][k], mc_specific_force(&cuts, k)), mc_at(&cuts.inclination, k));
    b->out[K_CUT][k] = coefficient.cut;
    b->out[K_THRUST][k] = coefficient.thrust;
    b->out[K_LATERAL][k] = coefficient.lateral;
  }
  // An angle that was given comes back as it was, not through its sine and cosine.
  if (mc_has(b->given, SHEAR) && method != MC_WHITFIELD)
    mc_echo_input(b, SHEAR_ANGLE, SHEAR);
  else
    mc_output_angle(b, SHEAR_ANGLE, cuts.chip.shear.sin, cuts.chip.shear.cos);
  if (method == MC_STABLER || mc_has(b->given, FLOW))
    mc_echo_input(b, CHIP_FLOW, method == MC_STABLER ? INCLINATION : FLOW);
  else
    mc_output_angle(b, CHIP_FLOW, cuts.chip.flow.sin, cuts.chip.flow.cos);
  mc_output_angle(b, FORCE_ANGLE_N, cuts.z, cuts.x);
  if (b->wanted & (MC_BIT(SHEAR_FLOW) | MC_BIT(CHIP_RATIO) | MC_BIT(FORCE_ANGLE_I)))
    report_directions(b, &cuts);
  mc_echo_input(b, ECHO_KE_CUT, KE_CUT);
  mc_echo_input(b, ECHO_KE_THRUST, KE_THRUST);
  mc_echo_input(b, ECHO_KE_LATERAL, KE_LATERAL);
  // A negative Ke_cut can make a case invalid, and "valid" must not depend on "outputs".
  const bool may_lack_power = mc_has(b->given, KE_CUT) && (b->given & AREA) == AREA;
  const mc_set forces = MC_BIT(F_CUT) | MC_BIT(F_THRUST) | MC_BIT(F_LATERAL) | MC_BIT(F_FEED) |
                        MC_BIT(F_PASSIVE) | MC_BIT(POWER);
  if ((b->wanted & forces) || may_lack_power)
    report_forces(b);
  if (b->wants_details)
    report_details(b, &cuts);
}

enum { WORK, LATERAL, UP_RAKE, INTO_RAKE, UP_SHEAR, OFF_SHEAR, CHIP, SLIP, COEFFICIENT, FORCE };

static const mc_output vectors[] = {
    [WORK] = {MC_RESULT("work", MC_NUMBER, "direction of the work's velocity")},
    [LATERAL] = {MC_RESULT("lateral", MC_NUMBER, "direction of the lateral force")},
    [UP_RAKE] = {MC_RESULT("up_rake", MC_NUMBER, "direction up the rake face")},
    [INTO_RAKE] = {MC_RESULT("into_rake", MC_NUMBER, "normal into the rake face")},
    [UP_SHEAR] = {MC_RESULT("up_shear", MC_NUMBER, "direction up the shear plane")},
    [OFF_SHEAR] = {MC_RESULT("off_shear", MC_NUMBER, "normal to the shear plane")},
    [CHIP] = {MC_RESULT("chip", MC_NUMBER, "the chip's velocity over the cutting speed")},
    [SLIP] = {MC_RESULT("shear", MC_NUMBER, "the chip's velocity less the work's, likewise")},
    [COEFFICIENT] = {MC_RESULT("K", MC_STRESS, "force on the tool per area of uncut chip")},
    [FORCE] = {MC_RESULT("force", MC_FORCE, "force on the tool"), AREA},
};

// The three rows are x, y and z in the frame of edge_frame.h.
static void vectors_kernel(mc_block *b) {
  mc_oblique_cuts cuts;
  solve_cuts(b, &cuts);
  const mc_angle i = mc_at(&cuts.inclination, 0), rake = mc_at(&cuts.approach.rake, 0);
  const mc_chip chip = mc_chip_at(&cuts.chip, 0);
  const mc_vector work = mc_cutting_direction(i);
  const mc_vector coefficient = mc_scaled(b->in[STRESS][0], mc_specific_force(&cuts, 0));
  const mc_edge_force force =
      mc_linear_force(mc_in_edge_axes(coefficient, i), b->in[WIDTH][0] * b->in[THICKNESS][0],
                      mc_edge_inputs(b, 0, KE_CUT, KE_THRUST, KE_LATERAL), b->in[WIDTH][0]);
  const mc_vector all[] = {
      [WORK] = work,
      [LATERAL] = {i.sin, -i.cos, 0},
      [UP_RAKE] = {rake.sin, 0, rake.cos},
      [INTO_RAKE] = mc_rake_normal(rake),
      [UP_SHEAR] = {-chip.shear.cos, 0, chip.shear.sin},
      [OFF_SHEAR] = {chip.shear.sin, 0, chip.shear.cos},
      [CHIP] = mc_scaled(mc_chip_speed_of(work, rake, chip), mc_chip_direction(rake, chip.flow)),
      [SLIP] = mc_scaled(-1, mc_shear_velocity(work, rake, chip)),
      [COEFFICIENT] = coefficient,
      [FORCE] = mc_from_edge_axes(force, i),
  };
  for (size_t k = 0; k < MC_COUNT(all); k++) {
    b->out[k][0] = all[k].x;
    b->out[k][1] = all[k].y;
    b->out[k][2] = all[k].z;
  }
}

static const mc_unhonoured unhonoured[] = {MC_NO_VIBRATION, {NULL}};

const mc_model mc_armarego_model = {
    .name = "armarego_oblique",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options =
        {{"method",
          {
              [MC_STABLER] = {"stabler", MC_BIT(SHEAR), .predicts = MC_BIT(SHEAR),
                              .meaning = "the chip flows at the inclination"},
              [MC_MIN_ENERGY] = {"min_energy", .other_words = MC_MERCHANT,
                                 .meaning = "or \"merchant\": least power"},
              [MC_MEASURED] = {"measured", MC_BIT(SHEAR) | MC_BIT(FLOW),
                               .meaning = "a given shear angle and chip flow"},
              [MC_WHITFIELD] = {"whitfield", MC_BIT(SHEAR),
                                .meaning = "the chip is as long as in an orthogonal test"},
              [MC_MAX_SHEAR] = {"max_shear", .other_words = MC_LEE_SHAFFER,
                                .meaning = "or \"lee_shaffer\": shear at 45 degrees to the force"},
              [MC_MIN_ENERGY_COUPLED] = {"min_energy_coupled",
                                         .meaning =
                                             "least power, with the force following the chip"},
              [MC_MEASURED_PROJECTED] =
                  {"measured_projected", MC_BIT(SHEAR) | MC_BIT(FLOW),
                   .meaning = "given angles, with the stress along the shear velocity"},
          },
          .reported = true}},
    .result = {armarego_kernel, outputs, MC_COUNT(outputs), .cost = 20},
    .trace = {vectors_kernel, vectors, MC_COUNT(vectors), .cost = 2},
    .trace_rows = 3,
};
