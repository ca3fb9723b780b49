// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The words that more than one model uses. A model defines the words that are its own beside its
// table; the package knows every word that is in some table.

#ifndef MC_QUANTITIES_H
#define MC_QUANTITIES_H

#include <math.h>
#include <stdbool.h>

typedef enum {
  MC_ANY,      // Any finite number
  MC_POSITIVE, // Above zero
  MC_NOT_NEGATIVE,
  MC_OPEN,      // low < x < high
  MC_HALF_OPEN, // low <= x < high
  MC_CLOSED,    // low <= x <= high
  MC_WHOLE,     // A whole number from low to high
  MC_FLAG,      // True or false
} mc_range_kind;

typedef struct {
  mc_range_kind kind;
  double low, high;
} mc_range;

// A size past which a value is almost surely in `unit`, not in ours.
typedef struct {
  double limit;
  const char *unit;
} mc_suspicion;

typedef struct {
  const char *name, *unit, *meaning;
  const char *symbols; // What books call it, between spaces. Never accepted, only recognised
  mc_range range;
  mc_suspicion any_above, all_below;
} mc_quantity;

// The tool
extern const mc_quantity mc_rake, mc_inclination, mc_edge_angle, mc_nose_radius;
// The cut
extern const mc_quantity mc_width, mc_thickness, mc_depth, mc_feed, mc_speed, mc_diameter;
// The work and the rake face
extern const mc_quantity mc_shear_stress, mc_friction_angle;
// The chip
extern const mc_quantity mc_shear_angle, mc_chip_ratio, mc_chip_thickness, mc_chip_flow,
    mc_shear_flow, mc_effective_shear_angle, mc_force_angle_n, mc_force_angle_i, mc_chip_speed,
    mc_shear_speed;
// Forces and their coefficients
extern const mc_quantity mc_f_cut, mc_f_thrust, mc_f_lateral, mc_f_feed, mc_f_passive, mc_f_shear,
    mc_f_friction, mc_power, mc_k_cut, mc_k_thrust, mc_k_lateral, mc_ke_cut, mc_ke_thrust,
    mc_ke_lateral;
// Second outputs
extern const mc_quantity mc_samples, mc_time;

// Defines a word that is only ever an output.
#define MC_RESULT(word, its_unit, its_meaning)                                                     \
  (&(const mc_quantity){.name = (word), .unit = (its_unit), .meaning = (its_meaning)})

#endif
