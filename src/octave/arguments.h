// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A call's structs and pairs, flattened into one list of named values.

#ifndef MC_ARGUMENTS_H
#define MC_ARGUMENTS_H

#include "core/broadcast.h"
#include "octave/host.h"

#include <stdint.h>

// Where an argument comes from, as far as the fields of its struct show.
typedef enum {
  MC_TYPED,          // A pair, or a struct that is none of the following
  MC_TESTS,          // It has a measured force, or was read from a file
  MC_CONSTANTS,      // A fit or a material
  MC_RESULT_OF_CALL, // It has "valid"
} mc_origin;

typedef struct {
  const char *name; // As the user typed it
  const mxArray *value;
  size_t position; // Of its struct or pair in the call, from one: the later one wins
  bool is_pair;
  bool claimed; // The function takes this name
  mc_origin origin;
  const mxArray *basis; // Of its struct, or NULL: see basis.h
} mc_argument;

typedef struct {
  mc_argument *list;
  size_t count;
  const mxArray **bases;
  size_t basis_count;
  uint64_t name_bits; // A Bloom filter of the names in the list
} mc_arguments;

mc_arguments mc_collect_arguments(int count, const mxArray *values[]);

// The last argument of this name, or NULL. Marks all of that name as claimed.
const mc_argument *mc_claim(mc_arguments *arguments, const char *name);

// The same, without claiming it.
const mc_argument *mc_last_named(const mc_arguments *arguments, const char *name);

// The same, or a later one under a synonym, as "corner_radius" is for "nose_radius".
const mc_argument *mc_last_meaning(const mc_arguments *arguments, const char *name);

// Adds an argument that every other one overrules. Pointers to the others stay good, but are to
// copies that are no longer in the list.
void mc_prepend_argument(mc_arguments *arguments, mc_argument argument);

// The values of an array of real numbers, for a field that nothing has checked. For any other
// value, or a missing field, the count is zero.
const double *mc_numbers_of(const mxArray *value, size_t *count);
const double *mc_numbers_named(const mc_arguments *arguments, const char *name, size_t *count);
mc_extent mc_extent_in(const mxArray *value); // Of those values
const double *mc_doubles_of(const mxArray *value);

// A row of text, or NULL for any other value.
const char *mc_text_of(const mxArray *value);

// Such as "a 2x3 cell" or "the text \"abc\"".
mc_text mc_describe_value(const mxArray *value);
mc_text mc_describe_size(const mxArray *value);

#endif
