// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Inputs that can be given as another quantity: a width as a depth, a shear angle as a chip ratio.

#ifndef MC_ALIAS_H
#define MC_ALIAS_H

#include "core/model.h"

typedef struct {
  const mc_quantity *name, *target;
  // Turns the values of `name` into those of `target`, in place. NaN means that there is none.
  void (*convert)(const mc_block *block, double *values);
  const mc_quantity *needs[3]; // Other inputs that the conversion reads, which must be given
  const mc_quantity *uses;     // One that it reads as well, but whose default will do
  const char *failure;         // The reason for a NaN
  bool is_exact;       // The two say the same thing, so where both are given they must agree
  bool is_last_resort; // It counts only if the target is not given at all, even earlier
  const mc_quantity *or_needs; // One input that will do in place of `needs`
  // Tables and results often hold this quantity by the way, as they do "spindle_speed". So a field
  // of this name is passed over if its `needs` are missing, which for a pair is an error. In a
  // result it is a last resort.
  bool is_incidental;
  // It is the same quantity under another name, even for a model that takes neither.
  bool is_synonym;
  const char *advice; // For when the two disagree
} mc_alias;

extern const mc_quantity mc_chip_length_ratio, mc_uniaxial_flow_stress;

// The list ends with a NULL name. Aliases are converted in this order, and where one struct holds
// several for one input, the first counts.
extern const mc_alias mc_aliases[];

extern const char MC_NO_MERCHANT_ANGLE[];

// The quantity of which this one is a synonym, or else itself.
const mc_quantity *mc_main_name(const mc_quantity *quantity);

// A model has an alias when it takes the target and what the conversion reads, but not the name
// in its own right.
bool mc_model_has_alias(const mc_model *model, const mc_alias *alias);

// The inputs that it reads when these are given.
mc_set mc_alias_needs(const mc_model *model, const mc_alias *alias, mc_set given);

#endif
