// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Inputs that can be given under another name: a width as a depth, a shear angle as a chip ratio.

#ifndef MC_ALIAS_H
#define MC_ALIAS_H

#include "core/model.h"

typedef enum { MC_OVER_SINE, MC_TIMES_SINE, MC_FROM_RATIO, MC_FROM_CHIP } mc_conversion;

typedef struct {
  const mc_quantity *name, *target;
  mc_conversion conversion;
} mc_alias;

// In order of preference where one struct holds several. Ends with a NULL name.
extern const mc_alias mc_aliases[];

// A model has an alias when it takes the target and what the conversion reads, but not the name.
bool mc_model_has_alias(const mc_model *model, const mc_alias *alias);

// The other inputs that the conversion reads.
mc_set mc_alias_reads(const mc_model *model, const mc_alias *alias);

// Turns the alias's values, which stand in the target's place, into the target's. A shear angle
// that does not exist becomes NaN. Lengths must be converted before the shear angle.
void mc_convert_alias(const mc_model *model, const mc_alias *alias, mc_block *block);

#endif
