// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What a model tells the gateway about itself, and the block of cases that its kernel is given.
// doc/adding-a-model.md walks through an example. tests/c/test_tables.c checks every model against
// the limits here.

#ifndef MC_MODEL_H
#define MC_MODEL_H

#include "core/quantities.h"
#include "core/status.h"

enum { MC_MAX_INPUTS = 64, MC_MAX_OUTPUTS = 64, MC_MAX_OPTIONS = 4, MC_MAX_CHOICES = 12 };

// A set of inputs or outputs: a bit for each place in the model's table.
typedef uint64_t mc_set;
#define MC_BIT(place) ((mc_set)1 << (place))

MC_INLINE bool mc_has(mc_set set, size_t place) {
  return (set & MC_BIT(place)) != 0;
}

// The lowest place in a set that is not empty.
MC_INLINE size_t mc_first(mc_set set) {
  return (size_t)__builtin_ctzll(set);
}

MC_INLINE size_t mc_size(mc_set set) {
  return (size_t)__builtin_popcountll(set);
}

// Which forces the given constants determine, as bits. A tool leaves out the outputs that its force
// law cannot give: with K_cut alone there is a cutting force, but no feed force.
typedef unsigned mc_forces;
enum { MC_CUTTING_FORCE = 1, MC_SIDE_FORCES = 2, MC_ALL_FORCES = 3 };

typedef enum {
  MC_REQUIRED,
  MC_OPTIONAL,  // Holds `fallback` when it is left out
  MC_FOR_ALIAS, // Optional, and read only to convert another input (see alias.h)
  MC_ROW_COUNT, // Optional, and one number for the whole call: the rows of the second output
  MC_LIST,      // Optional, and one list for the whole call, which is not broadcast
} mc_need;

enum { MC_LONGEST_LIST = 10000000 }; // A measured response is one list

typedef struct {
  const double *values;
  size_t count;
} mc_list;

// Constants that were found with a model carry a `basis` (octave/basis.h). This says whether an
// input is recorded among the settings there, and what a later call does with the record.
typedef enum {
  MC_UNRECORDED,
  MC_COMPARED, // As for "rake": a later call gives its own, and is warned if that differs
  MC_RESTORED, // As for "prow_angle": a later call takes it, unless it gives its own
} mc_recording_kind;

typedef struct {
  const mc_quantity *quantity;
  mc_need need;
  double fallback;
  mc_set with; // Inputs that must be given when this one is
  mc_set uses; // Inputs that count when this one is given, even where a fit otherwise ignores them
  double cost; // Nanoseconds that it adds to a case, when it is given
  mc_forces determines;
  const char *symbols; // In place of the quantity's, where this model's literature has its own
  const char *hint;    // Ends the message when the input is missing
  const mc_quantity *stands_for; // A needed input that may be left out if this one is given
  bool may_be_nan;               // NaN in it spoils only the outputs that are worked out from it
  // It is required, but may be left out if "outputs" names only outputs whose `needs` lack it. So
  // orthogonal_analysis gives the specific energy without a "rake".
  bool dispensable;
  mc_recording_kind recorded;
  const char *defined_as; // Its meaning in this theory, if that is not the usual one
} mc_input;

typedef struct {
  const mc_quantity *quantity;
  mc_set needs; // Optional inputs without which the output is left out
  mc_forces needs_forces;
  bool may_be_nan;       // It is undefined for some cases that are valid
  bool on_request;       // It comes only when "outputs" names it, or is "all"
  double cost;           // Nanoseconds that it adds to a case
  const char *only_with; // The word of the one choice under which it exists
  mc_set brings;         // Outputs that come with it when "outputs" names it
} mc_output;

// One value of an option, such as "stabler" for "method". An input that appears in any choice is
// ignored under the others: "chip_flow" is in "measured" alone, so "stabler" does not read it.
typedef struct {
  const char *word;
  mc_set needs; // Inputs that must all be given
  mc_set takes; // Further inputs that it reads
  mc_forces determines;
  double cost;             // Nanoseconds that it adds to a case
  mc_set needs_shared;     // Inputs that must be given, but that the other choices read too
  mc_set predicts;         // Needs that it can predict, if the caller names this choice
  const char *other_words; // Further names for it, as a list with commas. A result gives `word`
  const char *meaning;     // A few words, for the message that lists the choices
} mc_choice;

// An option that the caller leaves out takes the first choice whose needs are given. If a choice
// has inputs that determine forces, it needs one of those too.
typedef struct {
  const char *name;
  mc_choice choices[MC_MAX_CHOICES];
  bool reported; // The result names the choice
  bool recorded; // It is a setting in the basis of constants, and goes back in with them
  bool fixed;    // The caller cannot set it, as a fit cannot change its tool's force law
  // The option is "force_law". As a material's field it is only a preference, and as a field of an
  // earlier result it is ignored.
  bool is_force_law;
  mc_set outrank_material; // Choices that beat that preference, if their inputs are given
  bool is_common_word; // A field of this name that holds no text is the user's own, and is ignored
} mc_option;

// A field that would change the answer, but that the model cannot take into account. Given in a
// struct, it draws a warning. Any other field that the model does not use is harmless.
typedef struct {
  const char *name;
  double neutral;                    // The value at which it changes nothing. NaN if there is none
  const char *neutral_word;          // Or several, with commas
  const mc_quantity *with, *without; // It matters only if this input is given, or is not
  const char *advice;
} mc_unhonoured;

// A reason to doubt a case that does have a solution. `id` is the warning's, after "machining:".
typedef struct {
  const char *id, *text;
  bool is_error; // The inputs describe nothing that could exist, so the whole call is refused
} mc_doubt;

typedef struct mc_model mc_model;

// The cases that a kernel solves in one go, one in each lane. Every input of every lane is finite
// and in its range. That holds for the padding too, which repeats the last case.
typedef struct {
  _Alignas(64) double in[MC_MAX_INPUTS][MC_BLOCK];
  double out[MC_MAX_OUTPUTS][MC_BLOCK];
  mc_status status[MC_BLOCK];       // Arrives as MC_SOLVED
  const mc_doubt *doubts[MC_BLOCK]; // Set by mc_cast_doubt. Valid only if any_doubt
  bool any_doubt;
  const mc_model *model;
  const mc_list *lists; // By input, for those that are an MC_LIST and are given
  size_t n;             // Lanes, padded to a multiple of MC_LANES
  size_t count;         // Lanes before the padding; a loop that does not vectorise may stop here
  mc_set given;         // Inputs that the caller gave
  mc_set uniform;       // Inputs that are the same in every lane
  mc_set wanted;        // Outputs that will be read; the others may be skipped
  bool wants_details;   // Some wanted output is one that comes on request
  size_t choice[MC_MAX_OPTIONS];
  // For the second output every lane holds the same case, and lane k is row first_row + k of
  // `rows`.
  size_t first_row, rows;
} mc_block;

typedef struct {
  void (*kernel)(mc_block *block);
  const mc_output *outputs;
  size_t output_count;
  double cost; // Rough nanoseconds per lane. It sets the length of a block, and when threads pay
} mc_stage;

struct mc_model {
  const char *name;
  const mc_input *inputs;
  size_t input_count;
  mc_option options[MC_MAX_OPTIONS];
  mc_stage result;
  mc_stage trace; // The second output, with a column for each case; there is none without a kernel
  size_t trace_rows;               // Its rows, where no input is an MC_ROW_COUNT
  const mc_unhonoured *unhonoured; // Ends with a NULL name
  bool gives_constants;            // Its result is for other models to use, and so has a `basis`
  const char *constants_for;       // The model that the basis names, if that is not this one
  // The inputs that the kernel works out for itself from the given ones. They count as given where
  // an input is required, or needed by an output. NULL if there are never any.
  mc_set (*infer)(mc_set given);
  // Adds to the table, once, what cannot be written in it: a tool adds the force laws' inputs.
  // `table` is its `inputs`, with room for MC_MAX_INPUTS.
  void (*complete)(mc_model *model, mc_input *table);
};

// Every `const mc_model mc_*` in src/models, completed. The list ends with NULL.
const mc_model *const *mc_models(void);

// The model of this name, or NULL.
const mc_model *mc_find_model(const char *name);

// The input that is this quantity, as a set: the empty set if the model does not take it.
mc_set mc_find_input(const mc_model *model, const mc_quantity *quantity);

// Appends an input to a model that is being completed, unless it has that quantity already. If the
// table is full it is left out, which tests/c/test_tables.c reports. Returns it as a set.
mc_set mc_add_input(mc_model *model, mc_input *table, mc_input input);

size_t mc_option_count(const mc_model *model);
size_t mc_choice_count(const mc_option *option);

// The sine and cosine of an input, worked out only once if it is uniform.
void mc_input_angles(const mc_block *block, size_t input, mc_angles *angles);

// Sets an output to atan2 (y, x) in degrees, if it is wanted.
void mc_output_angle(mc_block *block, size_t output, const double *y, const double *x);

// Marks the case in lane k. The first doubt of a case counts, and a NULL one is none.
void mc_cast_doubt(mc_block *block, size_t k, const mc_doubt *doubt);

// Copies an input to an output, if that is wanted.
void mc_echo_input(mc_block *block, size_t output, size_t input);

// What registry.sh collects from the source. The lists end with NULL.
extern const mc_model *const mc_declared_models[];
extern const mc_quantity *const mc_declared_quantities[];
typedef struct {
  mc_model model;
  mc_input inputs[MC_MAX_INPUTS];
} mc_model_room;
extern mc_model_room mc_model_storage[];
extern const mc_model *mc_completed_models[];

#endif
