// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The fits. Each names a model, and which of its inputs each measured force determines. The
// regression's columns come from running that model, so a fit inverts exactly what it predicts.

#ifndef MC_FITS_H
#define MC_FITS_H

#include "core/model.h"
#include "fit/regression.h"

enum { MC_MOST_FORCES = 2, MC_MOST_GROUPS = 8 };

// Forces that share constants, and so one regression.
typedef struct {
  const char *forces[MC_MOST_FORCES], *constants[MC_MOST_CONSTANTS];
  const char *advice; // In place of the fit's
} mc_fit_group;

typedef struct {
  const char *name, *model;
  const char *only_with; // An input without which the next fit of this name applies
  mc_form form;
  bool one_scatter; // Even a group's two forces share it
  // In order: a group is used if its forces are given and no earlier one has its constants.
  mc_fit_group groups[MC_MOST_GROUPS];
  const char *unused;   // The model's inputs and options that the fit has no use for
  const char *ignored;  // Those that describe the cut, but do not change its measured forces
  const char *optional; // Those that the model requires and the fit does not
  // An angle by which the source turns its two forces before it takes their spread for R^2.
  const char *turned_by;
  const char *advice; // What to vary
} mc_fit;

// Whether a real material could have this constant.
bool mc_is_plausible(const char *constant, mc_estimate estimate);

// Ends with a NULL name.
extern const mc_fit mc_fits[];

#endif
