// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Merchant's circle: what a measured orthogonal cut says of the work and the rake face.

#include "core/alias.h"
#include "mechanics/chip_heat.h"
#include "mechanics/edge_frame.h"
#include "mechanics/limits.h"
#include "mechanics/resolved.h"

enum {
  RAKE,
  WIDTH,
  THICKNESS,
  EDGE,
  SHEAR,
  CUT,
  THRUST,
  KE_CUT,
  KE_THRUST,
  SPEED,
  MERCHANT,
  CONTACT,
  DENSITY,
  CONDUCTIVITY,
  CONDUCTIVITY_SLOPE,
  HEAT,
  HEAT_SLOPE,
  WORK_TEMPERATURE,
  MELTING
};

#define ENERGY_ALONE                                                                               \
  "For the specific energy from \"F_cut\" alone, add \"outputs\", \"specific_energy\""

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED, .hint = ENERGY_ALONE, .dispensable = true,
              .recorded = MC_COMPARED},
    [WIDTH] = {&mc_width, MC_OPTIONAL},
    [THICKNESS] = {&mc_thickness, MC_OPTIONAL},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
    // The fallback is for a call without a chip. At so small an angle, any positive F_cut passes
    // the check of the shear force.
    [SHEAR] = {&mc_shear_angle, MC_REQUIRED, 1e-6, .dispensable = true,
               .hint = "Without a chip, give both forces and assume a \"merchant_constant\", such "
                       "as 90. " ENERGY_ALONE},
    [CUT] = {&mc_f_cut, MC_OPTIONAL, .with = MC_BIT(THRUST)},
    [THRUST] = {&mc_f_thrust, MC_OPTIONAL, .with = MC_BIT(CUT), .hint = ENERGY_ALONE,
                .dispensable = true},
    [KE_CUT] = {&mc_ke_cut, MC_OPTIONAL, 0, .with = MC_BIT(WIDTH), .recorded = MC_COMPARED},
    [KE_THRUST] = {&mc_ke_thrust, MC_OPTIONAL, 0, .with = MC_BIT(WIDTH), .recorded = MC_COMPARED},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
    [MERCHANT] = {&mc_merchant_constant, MC_OPTIONAL,
                  .hint = "Or give the chip, \"F_cut\" and \"F_thrust\""},
    [CONTACT] = {&mc_contact_length, MC_OPTIONAL, .may_be_nan = true},
    [DENSITY] = {&mc_density, MC_OPTIONAL, .may_be_nan = true},
    [CONDUCTIVITY] = {&mc_conductivity, MC_OPTIONAL},
    [CONDUCTIVITY_SLOPE] = {&mc_conductivity_slope, MC_OPTIONAL, 0},
    [HEAT] = {&mc_specific_heat, MC_OPTIONAL},
    [HEAT_SLOPE] = {&mc_specific_heat_slope, MC_OPTIONAL, 0},
    [WORK_TEMPERATURE] = {&mc_work_temperature, MC_OPTIONAL, 20},
    [MELTING] = {&mc_melting_temperature, MC_OPTIONAL, HUGE_VAL},
};

// Merchant's relation, 2 shear angle + friction angle - rake = constant, ties together the chip,
// the direction of the force and the constant. Any two give the third.
static mc_set infer(mc_set given) {
  if (!mc_has(given, THRUST) || !mc_has(given, RAKE))
    return 0;
  return (mc_has(given, SHEAR) ? MC_BIT(MERCHANT) : 0) |
         (mc_has(given, MERCHANT) ? MC_BIT(SHEAR) : 0);
}

enum {
  SHEAR_ANGLE,
  CHIP_RATIO,
  STRAIN,
  FRICTION_ANGLE,
  FRICTION_COEFFICIENT,
  F_SHEAR,
  F_SHEAR_NORMAL,
  F_FRICTION,
  F_RAKE_NORMAL,
  SHEAR_STRESS,
  NORMAL_STRESS,
  ENERGY,
  CHIP_SPEED,
  SHEAR_SPEED,
  POWER,
  ECHO_KE_CUT,
  ECHO_KE_THRUST,
  CONSTANT,
  SHEAR_ENERGY,
  FRICTION_ENERGY,
  SHEAR_SHARE,
  FRICTION_SHARE,
  FACE_SHEAR,
  FACE_PRESSURE,
  HEAT_TO_WORK,
  SHEAR_TEMPERATURE,
  EXIT_TEMPERATURE,
  CHIP_TEMPERATURE
};

#define CHIP (MC_BIT(RAKE) | MC_BIT(SHEAR))
#define FRICTION (CHIP | MC_BIT(MERCHANT))
#define AREA (MC_BIT(WIDTH) | MC_BIT(THICKNESS))
#define FORCES (CHIP | MC_BIT(CUT) | MC_BIT(THRUST))
#define STRESSES (FORCES | AREA)
#define FACE (FORCES | MC_BIT(WIDTH) | MC_BIT(CONTACT))
#define HEATING (STRESSES | MC_BIT(SPEED) | MC_BIT(DENSITY) | MC_BIT(CONDUCTIVITY) | MC_BIT(HEAT))

static const mc_output outputs[] = {
    [SHEAR_ANGLE] = {&mc_shear_angle, CHIP},
    [CHIP_RATIO] = {&mc_chip_ratio, CHIP},
    [STRAIN] = {MC_RESULT("shear_strain", MC_NUMBER, "shear strain in the chip"), CHIP},
    [FRICTION_ANGLE] = {&mc_friction_angle, FRICTION},
    [FRICTION_COEFFICIENT] = {&mc_friction_coefficient, FRICTION},
    [F_SHEAR] = {&mc_f_shear, FORCES},
    [F_SHEAR_NORMAL] = {&mc_f_shear_normal, FORCES},
    [F_FRICTION] = {&mc_f_friction, FORCES},
    [F_RAKE_NORMAL] = {&mc_f_rake_normal, FORCES},
    [SHEAR_STRESS] = {&mc_shear_stress, STRESSES},
    [NORMAL_STRESS] = {&mc_normal_stress, STRESSES},
    [ENERGY] = {MC_RESULT("specific_energy", MC_STRESS,
                          "work per volume of chip, without the edge force"),
                MC_BIT(CUT) | AREA},
    [CHIP_SPEED] = {&mc_chip_speed, CHIP | MC_BIT(SPEED)},
    [SHEAR_SPEED] = {&mc_shear_speed, CHIP | MC_BIT(SPEED)},
    [POWER] = {&mc_power, MC_BIT(CUT) | MC_BIT(SPEED)},
    // Handed on, since the other constants account only for the rest of the force.
    [ECHO_KE_CUT] = {&mc_ke_cut, MC_BIT(KE_CUT)},
    [ECHO_KE_THRUST] = {&mc_ke_thrust, MC_BIT(KE_THRUST)},
    [CONSTANT] = {&mc_merchant_constant, FRICTION, .on_request = true},
    [SHEAR_ENERGY] = {MC_RESULT("shear_energy", MC_STRESS, "work of shearing per volume of chip"),
                      STRESSES, .on_request = true},
    [FRICTION_ENERGY] = {MC_RESULT("friction_energy", MC_STRESS,
                                   "work of friction per volume of chip"),
                         STRESSES, .on_request = true},
    [SHEAR_SHARE] = {MC_RESULT("shear_share", MC_NUMBER, "shearing's share of the specific energy"),
                     FORCES, .on_request = true},
    [FRICTION_SHARE] = {MC_RESULT("friction_share", MC_NUMBER,
                                  "friction's share of the specific energy"),
                        FORCES, .on_request = true},
    [FACE_SHEAR] = {&mc_interface_stress, FACE, .may_be_nan = true},
    [FACE_PRESSURE] = {MC_RESULT("interface_pressure", MC_STRESS, "normal stress on the rake face"),
                       FACE, .may_be_nan = true},
    [HEAT_TO_WORK] = {MC_RESULT("heat_to_work", MC_NUMBER,
                                "share of the shear zone's heat that goes into the work"),
                      HEATING, .may_be_nan = true, .cost = 100},
    [SHEAR_TEMPERATURE] = {&mc_shear_temperature, HEATING, .may_be_nan = true, .cost = 100},
    [EXIT_TEMPERATURE] = {MC_RESULT("shear_exit_temperature", MC_TEMPERATURE,
                                    "temperature of the chip as it leaves the shear zone"),
                          HEATING, .may_be_nan = true, .cost = 100},
    [CHIP_TEMPERATURE] = {&mc_chip_temperature, HEATING, .may_be_nan = true, .cost = 100},
};

static const char NO_SHEAR_FORCE[] = "the forces leave no shear force on the shear plane; check "
                                     "their signs, their order and the edge forces";
static const char NO_RAKE_FORCE[] = "the forces give a friction angle below 0 or above 90 degrees; "
                                    "check their signs and the edge forces";
static const char NO_FRICTION_ANGLE[] = "Merchant's relation gives a friction angle below 0 or "
                                        "above 90 degrees for this chip and \"merchant_constant\"";

static const mc_doubt OVERRULED = {
    "ignored-input", "\"merchant_constant\" is ignored: the chip and the forces give another. "
                     "Leave out the chip or the forces to have Merchant's relation stand for them"};
static const mc_doubt NO_HEAT = {
    "extrapolation", "the temperatures are NaN: the density, the conductivity and the specific "
                     "heat must all be positive, at the shear plane's temperature too"};
static const mc_doubt MOLTEN = {"extrapolation",
                                "the chip comes out above its melting temperature; check the "
                                "forces, the size of the cut and the thermal constants"};

// The force that makes the chip: the measured one less the edge's.
MC_INLINE mc_vector chip_force(const mc_block *b, size_t k) {
  return (mc_vector){b->in[CUT][k] - b->in[KE_CUT][k] * b->in[WIDTH][k], 0,
                     b->in[THRUST][k] - b->in[KE_THRUST][k] * b->in[WIDTH][k]};
}

// The friction angle less the rake, in degrees.
static double force_direction(const mc_block *b, size_t k) {
  return atan2(chip_force(b, k).z, chip_force(b, k).x) / MC_DEGREE;
}

static void assume_shear_angles(mc_block *b, double *shear) {
  for (size_t k = 0; k < b->n; k++) {
    shear[k] = (b->in[MERCHANT][k] - force_direction(b, k)) / 2;
    b->status[k] = mc_require(MC_SOLVED, shear[k] > 0 && shear[k] < 90, MC_NO_MERCHANT_ANGLE);
  }
}

static void assume_friction(mc_block *b) {
  for (size_t k = 0; k < b->count; k++) {
    const double friction = b->in[MERCHANT][k] - 2 * b->in[SHEAR][k] + b->in[RAKE][k];
    b->out[FRICTION_ANGLE][k] = friction;
    b->out[FRICTION_COEFFICIENT][k] = tan(friction * MC_DEGREE);
    b->out[CONSTANT][k] = b->in[MERCHANT][k];
    b->status[k] = mc_require(b->status[k], friction >= 0 && friction < 90, NO_FRICTION_ANGLE);
  }
}

static void measure_constant(mc_block *b) {
  for (size_t k = 0; k < b->count; k++) {
    b->out[CONSTANT][k] = 2 * b->out[SHEAR_ANGLE][k] + force_direction(b, k);
    if (mc_has(b->given, MERCHANT) && fabs(b->out[CONSTANT][k] - b->in[MERCHANT][k]) > 0.5)
      mc_cast_doubt(b, k, &OVERRULED);
  }
}

// Friction works at the chip's speed, and shearing takes the rest. The stresses on the rake face
// are means over the contact.
static void share_out(mc_block *b) {
  for (size_t k = 0; k < b->count; k++) {
    const double share = b->out[F_FRICTION][k] * b->out[CHIP_RATIO][k] / chip_force(b, k).x;
    b->out[FRICTION_SHARE][k] = share;
    b->out[SHEAR_SHARE][k] = 1 - share;
    b->out[FRICTION_ENERGY][k] = share * b->out[ENERGY][k];
    b->out[SHEAR_ENERGY][k] = (1 - share) * b->out[ENERGY][k];
    const double contact = b->in[WIDTH][k] * b->in[CONTACT][k];
    b->out[FACE_SHEAR][k] = contact > 0 ? b->out[F_FRICTION][k] / contact : (double)NAN;
    b->out[FACE_PRESSURE][k] = contact > 0 ? b->out[F_RAKE_NORMAL][k] / contact : (double)NAN;
  }
}

static void find_temperatures(mc_block *b, const mc_angles *shears) {
  for (size_t k = 0; k < b->count; k++) {
    const mc_chip_temperatures t = mc_heat_chip(
        (mc_heated_cut){b->out[SHEAR_ENERGY][k], b->out[FRICTION_ENERGY][k], b->in[SPEED][k],
                        b->in[THICKNESS][k], mc_tan(mc_at(shears, k)), b->in[DENSITY][k],
                        b->in[CONDUCTIVITY][k], b->in[CONDUCTIVITY_SLOPE][k], b->in[HEAT][k],
                        b->in[HEAT_SLOPE][k], b->in[WORK_TEMPERATURE][k]});
    b->out[HEAT_TO_WORK][k] = 1 - t.share_in_chip;
    b->out[SHEAR_TEMPERATURE][k] = t.shear_plane;
    b->out[EXIT_TEMPERATURE][k] = t.shear_exit;
    b->out[CHIP_TEMPERATURE][k] = t.chip;
    mc_cast_doubt(b, k, isnan(t.chip) && !isnan(b->in[DENSITY][k]) ? &NO_HEAT : NULL);
    mc_cast_doubt(b, k, t.chip > b->in[MELTING][k] ? &MOLTEN : NULL);
  }
}

MC_KERNEL static void merchant_kernel(mc_block *b) {
  mc_angles rakes, shears;
  double assumed[MC_BLOCK];
  const bool is_assumed = !mc_has(b->given, SHEAR) && mc_has(infer(b->given), SHEAR);
  const double *degrees = is_assumed ? assumed : b->in[SHEAR];
  mc_input_angles(b, RAKE, &rakes);
  if (is_assumed) {
    assume_shear_angles(b, assumed);
    mc_sincos(b->n, assumed, &shears);
  } else {
    mc_input_angles(b, SHEAR, &shears);
  }
  // Forces that are not given are zero, and these two let them pass the checks below. They are
  // doubles, since a bool would keep that loop from vectorising.
  const double without_forces = mc_has(b->given, CUT) ? 0 : 1;
  const double without_friction = mc_has(b->given, THRUST) && mc_has(b->given, RAKE) ? 0 : 1;
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle rake = mc_at(&rakes, k), shear = mc_at(&shears, k);
    const double area = b->in[WIDTH][k] * b->in[THICKNESS][k];
    const mc_vector force = chip_force(b, k);
    const double shear_speed = rake.cos / mc_minus(shear, rake).cos;
    b->out[SHEAR_ANGLE][k] = degrees[k];
    b->out[CHIP_RATIO][k] = mc_chip_ratio_of(rake, shear);
    b->out[STRAIN][k] = shear_speed / shear.sin;
    b->out[F_SHEAR][k] = mc_down_plane(force, shear);
    b->out[F_SHEAR_NORMAL][k] = mc_across_plane(force, shear);
    b->out[F_FRICTION][k] = force.x * rake.sin + force.z * rake.cos;
    b->out[F_RAKE_NORMAL][k] = mc_into_face(force, rake);
    b->out[FRICTION_COEFFICIENT][k] = b->out[F_FRICTION][k] / b->out[F_RAKE_NORMAL][k];
    b->out[SHEAR_STRESS][k] = b->out[F_SHEAR][k] * shear.sin / area;
    b->out[NORMAL_STRESS][k] = b->out[F_SHEAR_NORMAL][k] * shear.sin / area;
    b->out[ENERGY][k] = force.x / area;
    b->out[CHIP_SPEED][k] = b->out[CHIP_RATIO][k] * b->in[SPEED][k];
    b->out[SHEAR_SPEED][k] = shear_speed * b->in[SPEED][k];
    b->out[POWER][k] = mc_watts(b->in[CUT][k], b->in[SPEED][k]);

    // Rounding may leave a frictionless cut's friction force just below zero.
    const bool rubs = b->out[F_FRICTION][k] >= -1e-12 * b->out[F_RAKE_NORMAL][k];
    b->out[F_FRICTION][k] = mc_max(b->out[F_FRICTION][k], 0);
    mc_status status = mc_require_real_chip(b->status[k], rake, shear);
    status = mc_require(status, mc_max(b->out[F_SHEAR][k], without_forces) > 0, NO_SHEAR_FORCE);
    b->status[k] = mc_require(
        status, (without_friction > 0) | (rubs & (b->out[F_RAKE_NORMAL][k] > 0)), NO_RAKE_FORCE);
  }
  mc_output_angle(b, FRICTION_ANGLE, b->out[F_FRICTION], b->out[F_RAKE_NORMAL]);
  mc_echo_input(b, ECHO_KE_CUT, KE_CUT);
  mc_echo_input(b, ECHO_KE_THRUST, KE_THRUST);

  if (mc_has(b->given, MERCHANT) && mc_has(b->given, SHEAR) && !mc_has(b->given, THRUST))
    assume_friction(b);
  else if (mc_has(b->given, THRUST) && (mc_has(b->given, MERCHANT) || mc_has(b->wanted, CONSTANT)))
    measure_constant(b);
  const mc_set of_face = MC_BIT(FACE_SHEAR) | MC_BIT(FACE_PRESSURE);
  const mc_set of_heat = MC_BIT(HEAT_TO_WORK) | MC_BIT(SHEAR_TEMPERATURE) |
                         MC_BIT(EXIT_TEMPERATURE) | MC_BIT(CHIP_TEMPERATURE);
  if (b->wants_details || (b->wanted & (of_face | of_heat)))
    share_out(b);
  if (b->wanted & of_heat)
    find_temperatures(b, &shears);
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_VIBRATION,
    MC_NO_INCLINATION("oblique_analysis"),
    {"nose_radius", .with = &mc_f_cut,
     .advice = "the cut is taken as orthogonal, which is fair where the depth is many times the "
               "radius; otherwise call edge_force_fit, which allows for the nose"},
    {NULL}};

const mc_model mc_orthogonal_model = {
    .name = "orthogonal_analysis",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .result = {merchant_kernel, outputs, MC_COUNT(outputs), .cost = 12},
    .gives_constants = true,
    .infer = infer,
};
