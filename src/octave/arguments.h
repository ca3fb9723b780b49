// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A call's structs and pairs, flattened into one list of named values.

#ifndef MC_ARGUMENTS_H
#define MC_ARGUMENTS_H

#include "octave/host.h"

typedef struct {
  const char *name; // As the user typed it
  const mxArray *value;
  size_t position; // Of its struct or pair in the call: the later one wins
  bool is_pair;
  bool claimed; // The function takes this name
} mc_argument;

typedef struct {
  mc_argument *list;
  size_t count;
} mc_arguments;

mc_arguments mc_collect_arguments(int count, const mxArray *values[]);

// The last argument of this name, or NULL. Marks all of that name as claimed.
const mc_argument *mc_claim(mc_arguments *arguments, const char *name);

// A row of text, or NULL for any other value.
const char *mc_text_of(const mxArray *value);

// Such as "a 2x3 cell" or "the text \"abc\"".
mc_text mc_describe_value(const mxArray *value);
mc_text mc_describe_size(const mxArray *value);

#endif
