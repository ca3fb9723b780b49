// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The table of fits. Each names a model, and says which of its constants each measured force
// determines. A fit runs that very model, so it inverts exactly what the model predicts.

#ifndef MC_FITS_H
#define MC_FITS_H

#include "core/model.h"
#include "fit/regression.h"

// How the constants make a force. Each form is linear in something.
typedef enum {
  MC_LINEAR,    // F = c1 a1 + c2 a2 + ...
  MC_SCALED,    // F = c1 (a + c2 b): linear in c1 and c1 c2
  MC_POWER_LAW, // F = c1 a (b / a)^c2: linear in logarithms
} mc_form;

enum {
  MC_GROUP_CONSTANTS = 6,
  MC_FIT_SETTINGS = 3,
  MC_GROUP_FORCES = 3,
  MC_FIT_GROUPS = 8,
  MC_FIT_LIST = 4
};

// Forces that share constants, and so are fitted together. Unused places are NULL.
typedef struct {
  const mc_quantity *forces[MC_GROUP_FORCES], *constants[MC_GROUP_CONSTANTS];
  const char *advice;         // In place of the fit's
  const mc_quantity *absorbs; // A constant that is taken as zero, with a warning, unless it is held
} mc_fit_group;

typedef struct {
  const char *name, *model;
  // Several rows may have one name. The first one is used that has no `only_with`, or of whose
  // `only_with` the call gives any. So edge_force_fit runs turning_forces if there is a
  // "nose_radius".
  const mc_quantity *only_with[MC_FIT_LIST];
  mc_form form;
  bool pooled_variance; // A group's forces share one residual variance; else each has its own
  // In order of preference. A group is used if all its forces are given and no earlier group has
  // fitted its constants.
  mc_fit_group groups[MC_FIT_GROUPS];
  const mc_quantity *refused[MC_FIT_LIST];  // Inputs of the model that are not inputs of the fit
  const mc_quantity *ignored[MC_FIT_LIST];  // Accepted, but they do not change the measured forces
  const mc_quantity *optional[MC_FIT_LIST]; // The model requires them, and the fit does not
  // Where the paper takes R^2 over its two forces in other axes: the angle to those axes.
  const mc_quantity *r2_axes;
  const char *tests; // Their kind, for the basis. Without one it is told from the forces
  // A constant that in these tests is above zero, unless an axis is reversed.
  const mc_quantity *positive;
  const char *advice; // What to vary, when the tests do not determine the constants
} mc_fit;

// Ends with a NULL name.
extern const mc_fit mc_fits[];

#endif
