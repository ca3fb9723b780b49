// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A quantity is one of the package's words, such as "rake", with all that is known about it. The
// models, the messages and the readers of tables take their names, units and symbols from here.
//
// The build collects every `const mc_quantity mc_*`. One that a single model uses may be defined
// beside that model's table.

#ifndef MC_QUANTITIES_H
#define MC_QUANTITIES_H

#include "core/lanes.h"

// Each dimension has one unit in the package: see mc_units.
typedef enum {
  MC_NUMBER,
  MC_ANGLE,
  MC_LENGTH,
  MC_AREA,
  MC_VOLUME,
  MC_MASS,
  MC_ACCELERATION,
  MC_TIME,
  MC_FREQUENCY,
  MC_SPEED,
  MC_FORCE,
  MC_FORCE_PER_LENGTH,
  MC_STRESS,
  MC_TORQUE,
  MC_POWER,
  MC_DENSITY,
  MC_ROTATION,
  MC_FEED_RATE,
  MC_VOLUME_RATE,
  MC_TEMPERATURE,
  MC_STRAIN_RATE,
  MC_CONDUCTIVITY,
  MC_CONDUCTIVITY_SLOPE,
  MC_SPECIFIC_HEAT,
  MC_SPECIFIC_HEAT_SLOPE,
  MC_SHOP_TIME, // Of a job or a tool's life: in minutes, like the speeds
} mc_dimension;

// What a quantity describes.
typedef enum {
  MC_OUTCOME,      // What a cut results in, predicted or measured: a force, the chip's flow
  MC_OF_TOOL,      // The tool's geometry
  MC_OF_CUT,       // The cutting conditions
  MC_OF_MATERIAL,  // A constant of the work material, which a file of materials can hold
  MC_MATERIAL_LAW, // Likewise, but a coefficient of a formula that gives such a constant
  MC_SETTING,      // An assumption of one model, or the size of an output
} mc_role;

typedef enum {
  MC_ANY,          // Any finite number
  MC_POSITIVE,     // x > 0
  MC_NOT_NEGATIVE, // x >= 0
  MC_OPEN,         // low < x < high
  MC_HALF_OPEN,    // low <= x < high
  MC_CLOSED,       // low <= x <= high
  MC_WHOLE,        // A whole number from low to high
  MC_FLAG,         // True or false
  MC_UPPER_LIMIT,  // x > 0, where infinity means no limit
} mc_range_kind;

typedef struct {
  mc_range_kind kind;
  double low, high;
} mc_range;

// A size beyond which a value was almost surely typed in `unit`, and not in the package's.
typedef struct {
  double limit;
  const char *unit;
  double floor; // For all_below: sizes up to this are as good as zero, and raise no suspicion
} mc_suspicion;

typedef struct {
  const char *name;
  mc_dimension dimension;
  mc_role role;
  const char *meaning;
  mc_range range; // A value outside it is an error

  // Other names, as lists with commas. Case, spaces and underscores do not matter in them. No
  // function takes them as inputs, but its message then names the right word.
  const char *headings; // Each means this quantity alone, so a reader takes a column so headed
  const char *symbols;  // Ambiguous alone. A reader accepts one after the words, as in "Feed f"
  const char *in_books; // Further symbols, which mean nothing in a heading

  mc_suspicion any_above, all_below;
} mc_quantity;

extern const char *const mc_units[]; // By dimension
extern const char *const mc_role_names[];

static inline const char *mc_unit(const mc_quantity *quantity) {
  return mc_units[quantity->dimension];
}

// The power of a force in N at a speed in m/min.
static inline double mc_watts(double force, double speed) {
  return force * speed * (1.0 / 60);
}

// In rev/min, for a cutting speed in m/min and a diameter in mm.
static inline double mc_spindle_speed_of(double speed, double diameter) {
  return 1000 * speed / (MC_PI * diameter);
}

bool mc_in_range(mc_range range, double value);

// constants.c: the material
extern const mc_quantity mc_shear_stress, mc_stress_factor, mc_friction_angle, mc_friction_factor,
    mc_density, mc_shear_angle, mc_chip_ratio;
extern const mc_quantity mc_k_cut, mc_k_thrust, mc_k_lateral, mc_ke_cut, mc_ke_thrust,
    mc_ke_lateral;
extern const mc_quantity mc_k11_cut, mc_k11_thrust, mc_k11_lateral, mc_k11_feed, mc_k11_passive,
    mc_m_cut, mc_m_thrust, mc_m_lateral, mc_m_feed, mc_m_passive;

// thermal_constants.c: Johnson and Cook's flow stress, heat, and the work's state
extern const mc_quantity mc_yield_stress, mc_hardening_modulus, mc_hardening_exponent,
    mc_rate_sensitivity, mc_softening_exponent, mc_reference_rate, mc_reference_temperature,
    mc_melting_temperature;
extern const mc_quantity mc_conductivity, mc_conductivity_slope, mc_specific_heat,
    mc_specific_heat_slope;
extern const mc_quantity mc_work_temperature, mc_strain_limit;

// quantities.c: the tool, the cut, the chip, the forces, and second outputs
extern const mc_quantity mc_rake, mc_inclination, mc_edge_angle, mc_nose_radius, mc_edge_radius,
    mc_helix;
extern const mc_quantity mc_flank_wear;
extern const mc_quantity mc_corner_radius, mc_taper, mc_pitch, mc_runout, mc_runout_angle;
extern const mc_quantity mc_width, mc_thickness, mc_depth, mc_feed, mc_speed, mc_diameter;
extern const mc_quantity mc_spindle_speed, mc_feed_rate, mc_removal_rate, mc_teeth, mc_torque,
    mc_friction_coefficient;
extern const mc_quantity mc_cut_length, mc_machining_time, mc_merchant_constant;
extern const mc_quantity mc_chip_thickness, mc_chip_flow, mc_shear_flow, mc_effective_shear_angle,
    mc_force_angle_n, mc_force_angle_i, mc_chip_speed, mc_shear_speed, mc_shear_area,
    mc_contact_length;
extern const mc_quantity mc_f_cut, mc_f_thrust, mc_f_lateral, mc_f_feed, mc_f_passive, mc_f_x,
    mc_f_y, mc_f_z, mc_f_shear, mc_f_friction, mc_power;
extern const mc_quantity mc_f_cut_low, mc_f_cut_high, mc_f_thrust_low, mc_f_thrust_high,
    mc_f_feed_low, mc_f_feed_high, mc_f_passive_low, mc_f_passive_high;
extern const mc_quantity mc_samples, mc_time;

// Defines, in its place in a table, a quantity that is an output of one model and nothing else.
#define MC_RESULT(name, dimension, meaning)                                                        \
  (&(const mc_quantity){(name), (dimension), MC_OUTCOME, (meaning)})

#endif
