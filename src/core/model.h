// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What a model tells the gateway, and what it is given. doc/adding-a-model.md walks through one.

#ifndef MC_MODEL_H
#define MC_MODEL_H

#include "core/lanes.h"
#include "core/quantities.h"

#include <stdint.h>

enum { MC_MAX_INPUTS = 24, MC_MAX_OUTPUTS = 24, MC_MAX_OPTIONS = 2, MC_MAX_CHOICES = 8 };

// A set of inputs or outputs, by their places in the model's table.
typedef uint32_t mc_set;
#define MC_BIT(index) ((mc_set)1 << (index))

MC_INLINE bool mc_has(mc_set set, size_t index) {
  return (set & MC_BIT(index)) != 0;
}

typedef enum {
  MC_REQUIRED,
  MC_OPTIONAL,  // Holds `fallback` when it is left out
  MC_FOR_ALIAS, // Optional, and read only to convert another input (see alias.h)
  MC_ROW_COUNT, // Optional, and one number for all cases: the rows of the second output
} mc_need;

typedef struct {
  const mc_quantity *quantity;
  mc_need need;
  double fallback;
  mc_set with;         // Inputs that must be given when this one is
  const char *symbols; // Where this model's field reads a symbol in its own way
  const char *hint;    // For the message when it is missing
} mc_input;

typedef struct {
  const mc_quantity *quantity;
  mc_set needs;    // Optional inputs without which it is left out
  bool may_be_nan; // Undefined for some cases that are valid
} mc_output;

// An input that any choice names is read only under the choices that name it.
typedef struct {
  const char *word;
  mc_set needs, takes;
  mc_set provides; // Inputs that it works out itself
} mc_choice;

// Left out, an option takes its first choice whose needs are met. A choice that only takes inputs
// needs one of them.
typedef struct {
  const char *name;
  mc_choice choices[MC_MAX_CHOICES];
  bool reported; // The result names the choice
} mc_option;

// As wide as a double, so that a kernel can set it without leaving the vector registers. A model
// counts its own reasons from MC_FIRST_REASON.
typedef int64_t mc_status;
enum { MC_SOLVED, MC_NAN_INPUT, MC_OUT_OF_BOUNDS, MC_NO_SHEAR_ANGLE, MC_OVERFLOW, MC_FIRST_REASON };

// Every input of every lane is finite and in its range, the padding too.
typedef struct {
  _Alignas(64) double in[MC_MAX_INPUTS][MC_BLOCK];
  double out[MC_MAX_OUTPUTS][MC_BLOCK];
  mc_status status[MC_BLOCK]; // Arrives as MC_SOLVED
  size_t n;                   // Lanes, padded to a multiple of MC_LANES
  size_t count;               // Lanes before the padding; slow loops may stop here
  mc_set given;               // Inputs that the caller gave
  mc_set uniform;             // Inputs that are the same in every lane
  mc_set wanted;              // Outputs that will be read; the others may be skipped
  size_t choice[MC_MAX_OPTIONS];
  size_t first_row, rows; // In a trace every lane is the same case, and lane k is first_row + k
} mc_block;

typedef struct {
  void (*kernel)(mc_block *block);
  const mc_output *outputs;
  size_t output_count;
  double cost; // Rough nanoseconds per lane, to decide when threads pay
} mc_stage;

typedef struct {
  const char *name;
  const mc_input *inputs;
  size_t input_count;
  mc_set one_of; // Optional inputs, one of which is needed unless "outputs" says otherwise
  mc_option options[MC_MAX_OPTIONS];
  mc_stage result;
  mc_stage trace;             // The second output, a column per case; none without a kernel
  size_t trace_rows;          // Where no input is an MC_ROW_COUNT
  const char *const *reasons; // Why a case has no solution, by status
} mc_model;

// Every `const mc_model mc_*_model` in src/models, collected by the build. Ends with NULL.
extern const mc_model *const mc_models[];

// The model of this name, or NULL.
const mc_model *mc_find_model(const char *name);

// The sine and cosine of an input, taken once if it is uniform.
void mc_input_angles(const mc_block *block, size_t input, mc_angles *angles);

// Sets an output to atan2 (y, x) in degrees, if it is wanted.
void mc_output_angle(mc_block *block, size_t output, const double *y, const double *x);

void mc_echo_input(mc_block *block, size_t output, size_t input);

// The place of a quantity among a model's inputs, or MC_MAX_INPUTS.
size_t mc_find_input(const mc_model *model, const mc_quantity *quantity);

const char *mc_reason(const mc_model *model, mc_status status);

#endif
