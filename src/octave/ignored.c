// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Fields that the call does not use, but that the user probably expects to count.

#include "core/names.h"
#include "octave/call.h"

#include <string.h>

// The shear angle, and the measures of the chip that stand for it.
static bool describes_chip(const mc_quantity *quantity) {
  for (const mc_alias *alias = mc_aliases; alias->name; alias++)
    if (alias->target == &mc_shear_angle && alias->name == quantity)
      return true;
  return quantity == &mc_shear_angle;
}

// A result or a table of tests may be passed on whole. What it holds of a cut's outcome, such as a
// measured shear angle, is then not meant as an input.
static bool is_mere_outcome(const mc_argument *field) {
  const mc_quantity *quantity = mc_find_quantity(field->name);
  if (quantity)
    return (quantity->role == MC_OUTCOME || describes_chip(quantity)) && field->origin != MC_TYPED;
  return field->origin == MC_RESULT_OF_CALL; // Such as the method that it reports
}

static bool is_neutral(const mc_unhonoured *row, const mxArray *value) {
  if (row->neutral_word)
    return !mc_text_of(value) || mc_name_in_list(mc_text_of(value), row->neutral_word);
  const mc_extent extent = mc_extent_in(value);
  return !mc_has_values(extent) || (extent.low == row->neutral && extent.high == row->neutral);
}

// Whether `used` takes the place of the measured `field`. A material is given to an analysis for
// its edge forces, and brings a chip along; a result is given for its chip, and brings forces
// along.
static bool replaces(const mc_argument *used, const mc_quantity *input, const mc_argument *field) {
  if (field->origin != MC_TESTS)
    return false;
  if (used->origin == MC_CONSTANTS)
    return input == &mc_shear_angle && describes_chip(mc_find_quantity(field->name));
  return used->origin == MC_RESULT_OF_CALL && input->dimension == MC_FORCE &&
         mc_same_name(field->name, used->name);
}

static void warn_of_replaced_measurement(const mc_call *call) {
  for (mc_set rest = call->job.given; rest; rest &= rest - 1) {
    const mc_argument *used = call->bound[mc_first(rest)];
    for (const mc_argument *field = call->arguments.list; field < used; field++) {
      if (!replaces(used, call->job.model->inputs[mc_first(rest)].quantity, field))
        continue;
      const char *culprit = used->origin == MC_CONSTANTS ? "material" : "prediction";
      mc_warn("ignored-input",
              "the measured \"%s\" is ignored: the %s comes later, so its \"%s\" is used. Put the "
              "%s before the tests",
              field->name, culprit, used->name, culprit);
      return;
    }
  }
}

// A material may hold an empirical law beside constants that this model does use.
static void warn_of_empirical_fit(const mc_call *call) {
  const mc_argument *law = mc_last_named(&call->arguments, "empirical");
  if (!law || call->supplied)
    return;
  for (mc_set rest = call->job.given; rest; rest &= rest - 1)
    if (call->bound[mc_first(rest)]->position == law->position)
      return;
  mc_warn("mismatch", "the empirical fit is ignored: it is a law of its own, and has no constants "
                      "for this function. Call predict_forces with it");
}

static void warn_of_rows(const mc_call *call, const mc_unhonoured *rows) {
  const char *said = "";
  for (const mc_unhonoured *row = rows; row && row->name; row++) {
    const mc_argument *field = mc_last_meaning(&call->arguments, row->name);
    if (!field || field->claimed || strcmp(row->advice, said) == 0 || is_mere_outcome(field) ||
        (row->with && !mc_find_given(call, row->with)) ||
        (row->without && mc_find_given(call, row->without)) || is_neutral(row, field->value))
      continue;
    mc_warn("ignored-input", "the field \"%s\" is ignored: %s", field->name, row->advice);
    said = row->advice;
  }
}

void mc_warn_of_unhonoured(const mc_call *call) {
  static const mc_unhonoured in_every_model[] = {
      {"flank_wear", .advice = "only empirical_fit has a term for wear"}, {NULL}};
  if (call->job.model->gives_constants || call->supplied) // An analysis or a fit
    warn_of_replaced_measurement(call);
  warn_of_rows(call, call->job.model->unhonoured);
  warn_of_rows(call, in_every_model);
  warn_of_empirical_fit(call);
}

// The position of the argument that decided an option: the option itself, or else the last of the
// inputs that made this choice the default. Zero if there is neither.
static size_t position_of_decision(const mc_call *call, const mc_option *option,
                                   const mc_choice *chosen) {
  const mc_argument *stated = mc_last_named(&call->arguments, option->name);
  if (stated && mc_text_of(stated->value) && mc_names_choice(mc_text_of(stated->value), chosen))
    return stated->position;
  size_t position = 0;
  for (mc_set rest = (chosen->needs | chosen->takes) & call->job.given; rest; rest &= rest - 1) {
    const mc_argument *field = call->bound[mc_first(rest)];
    position = field->position > position ? field->position : position;
  }
  return position;
}

bool mc_is_missed(const mc_call *call, const mc_option *option, const mc_choice *chosen,
                  size_t input) {
  const mc_argument *field = call->bound[input];
  const mc_role role = call->job.model->inputs[input].quantity->role;
  if (role == MC_OF_TOOL || role == MC_OF_CUT || field->origin == MC_RESULT_OF_CALL ||
      field->origin == MC_TESTS)
    return false;
  const size_t decision = position_of_decision(call, option, chosen);
  // A field that comes after the decision was probably meant to overrule it. If nothing decided,
  // only a typed field is missed, since a material has constants for many models.
  if (field->position > decision && (decision > 0 || field->origin == MC_TYPED))
    return true;
  // So is half of a measured chip: the chip flow, say, where the choice reads only the shear angle.
  return role == MC_OUTCOME && chosen->needs;
}

// Fields that say the same thing in two ways agree within the rounding of a table.
static const double AGREEMENT = 0.05;

// One of two fields for the same input, and the alias that it is, if any.
typedef struct {
  const mc_argument *argument;
  const mc_alias *alias;
} rival;

typedef struct {
  const double *values;
  size_t count;
} column;

// Loads the cases from `first` on. A scalar is repeated.
static void load_column(column from, size_t first, const mc_block *block, double *to) {
  for (size_t k = 0; k < block->n; k++)
    to[k] = from.values[from.count == 1 ? 0 : first + (k < block->count ? k : 0)];
}

static column column_of(const mc_argument *field) {
  column result = {NULL, 0};
  if (field)
    result.values = mc_numbers_of(field->value, &result.count);
  return result;
}

// Loads an input that a conversion reads. False if it is not there as plain numbers for these
// cases.
static bool load_input(const mc_call *call, const mc_quantity *quantity, size_t count, size_t first,
                       mc_block *block) {
  const size_t input = mc_first(mc_find_input(call->job.model, quantity));
  const mc_argument *field = mc_last_named(&call->arguments, quantity->name);
  const column from =
      field ? column_of(field) : (column){&call->job.model->inputs[input].fallback, 1};
  if (call->job.aliases[input] || (from.count != 1 && from.count != count) ||
      (!field && *from.values == 0))
    return false;
  load_column(from, first, block, block->in[input]);
  return true;
}

// A field's values as the quantity that it stands for.
static bool load_as_target(const mc_call *call, rival field, size_t count, size_t first,
                           mc_block *block, double *to) {
  const column from = column_of(field.argument);
  if (from.count != 1 && from.count != count)
    return false;
  load_column(from, first, block, to);
  if (!field.alias)
    return true;
  for (size_t k = 0; k < MC_COUNT(field.alias->needs) && field.alias->needs[k]; k++)
    if (!load_input(call, field.alias->needs[k], count, first, block))
      return false;
  if (field.alias->uses && !load_input(call, field.alias->uses, count, first, block))
    return false;
  field.alias->convert(block, to);
  return true;
}

// Without an edge angle, a table's width and thickness may belong to one that it does not state.
// They then have the same product as its depth and feed.
static bool areas_agree(const mc_call *call, size_t index) {
  const mc_quantity *const sizes[] = {&mc_width, &mc_thickness, &mc_depth, &mc_feed};
  double ratio = 1;
  for (size_t k = 0; k < MC_COUNT(sizes); k++) {
    const column size = column_of(mc_last_named(&call->arguments, sizes[k]->name));
    if (size.count != 1 && size.count <= index)
      return false;
    ratio *= pow(size.values[size.count == 1 ? 0 : index], k < 2 ? 1 : -1);
  }
  return fabs(ratio - 1) < AGREEMENT && !mc_last_named(&call->arguments, mc_edge_angle.name);
}

static void compare(const mc_call *call, rival used, rival other) {
  const size_t own = column_of(used.argument).count, others = column_of(other.argument).count;
  const size_t count = own > others ? own : others;
  const mc_alias *alias = used.alias ? used.alias : other.alias;
  mc_block block;
  block.model = call->job.model;
  block.uniform = 0;
  double a[MC_BLOCK] = {0}, b[MC_BLOCK] = {0};
  for (size_t first = 0; first < count; first += MC_BLOCK) {
    block.count = count - first < MC_BLOCK ? count - first : MC_BLOCK;
    block.n = mc_padded(block.count);
    if (!load_as_target(call, used, count, first, &block, a) ||
        !load_as_target(call, other, count, first, &block, b))
      return;
    for (size_t k = 0; k < block.count; k++) {
      if (!(fabs(a[k] - b[k]) > AGREEMENT * fmax(fabs(a[k]), fabs(b[k]))) ||
          (alias->uses == &mc_edge_angle && !alias->needs[0] && areas_agree(call, first + k)))
        continue;
      mc_text where = {0};
      if (count > 1)
        mc_append(&where, " at index %.0f", (double)(first + k) + 1);
      mc_warn(
          "ignored-input",
          "\"%s\" and \"%s\" disagree%s: as \"%s\" they come to %.4g and %.4g. The first is used. "
          "Give only one of them%s%s",
          used.argument->name, other.argument->name, where.text, alias->target->name, a[k], b[k],
          alias->advice ? "; " : "", alias->advice ? alias->advice : "");
      return;
    }
  }
}

// In different structs, or in a struct and a pair, the later one is meant to overrule the earlier.
static bool stand_together(const mc_argument *a, const mc_argument *b) {
  return a && b && a != b && a->origin != MC_RESULT_OF_CALL &&
         (a->position == b->position || (a->is_pair && b->is_pair));
}

// The model takes the alias's target, and the call gives it in two ways.
static void compare_with_alias(const mc_call *call, const mc_alias *alias) {
  const mc_argument *named = mc_last_named(&call->arguments, alias->name->name);
  const mc_set target = named ? mc_find_given(call, alias->target) : 0;
  if (!target || !mc_model_has_alias(call->job.model, alias))
    return;
  const rival used = {call->bound[mc_first(target)], call->job.aliases[mc_first(target)]};
  const rival other = used.alias == alias
                          ? (rival){mc_last_named(&call->arguments, alias->target->name), NULL}
                          : (rival){named, alias};
  if (stand_together(used.argument, other.argument))
    compare(call, used, other);
}

// The model takes the alias in its own right, as turning_forces takes the feed, and has no use for
// the thickness beside it.
static void compare_with_target(const mc_call *call, const mc_alias *alias) {
  const mc_argument *other =
      alias->uses ? mc_last_named(&call->arguments, alias->target->name) : NULL;
  const mc_set own = other ? mc_find_given(call, alias->name) : 0;
  if (own && mc_find_input(call->job.model, alias->uses) &&
      !mc_model_has_alias(call->job.model, alias) &&
      stand_together(call->bound[mc_first(own)], other))
    compare(call, (rival){call->bound[mc_first(own)], alias}, (rival){other, NULL});
}

void mc_warn_of_contradictions(const mc_call *call) {
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    if (alias->is_exact) {
      compare_with_alias(call, alias);
      compare_with_target(call, alias);
    }
  }
}
