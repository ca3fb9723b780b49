// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "octave/arguments.h"

#include "core/alias.h"
#include "core/memory.h"
#include "core/names.h"

#include <string.h>

const char *mc_text_of(const mxArray *value) {
  if (!value || !mxIsChar(value) || mxGetNumberOfDimensions(value) != 2 || mxGetM(value) > 1)
    return NULL;
  // Octave never frees what mxArrayToString returns.
  const size_t room = mxGetNumberOfElements(value) + 1;
  char *text = mxCalloc(room, 1);
  if (room > 1)
    mxGetString(value, text, (mwSize)room);
  return text;
}

mc_text mc_describe_size(const mxArray *value) {
  mc_text size = {0};
  for (mwSize d = 0; d < mxGetNumberOfDimensions(value); d++)
    mc_append(&size, "%s%.0f", d ? "x" : "", (double)mxGetDimensions(value)[d]);
  return size;
}

mc_text mc_describe_value(const mxArray *value) {
  mc_text description = {0};
  const char *text = mc_text_of(value);
  if (text)
    mc_append(&description, "the text \"%.40s\"", text);
  else if (mxIsNumeric(value) || mxIsLogical(value) || mxIsChar(value) || mxIsCell(value) ||
           mxIsStruct(value))
    mc_append(&description, "a %s %s%s", mc_describe_size(value).text,
              mxIsComplex(value) ? "complex " : "", mxGetClassName(value));
  else
    mc_append(&description, "an object or a function");
  return description;
}

// A call is asked for some hundred names, and has about ten. So each name has one bit of 64, from
// its first two letters in either case, and a name whose bit is not set needs no search.
static uint64_t bit_of(const char *name) {
  return name[0] ? (uint64_t)1 << (unsigned)(5 * (name[0] | 32) + (name[1] | 32)) % 64 : 0;
}

static void append(mc_arguments *arguments, mc_argument argument) {
  arguments->list[arguments->count++] = argument;
  arguments->name_bits |= bit_of(argument.name);
}

static size_t count_arguments(size_t count, const mxArray *values[]) {
  size_t total = 0;
  for (size_t k = 0; k < count; k++)
    total += mxIsStruct(values[k]) ? (size_t)mxGetNumberOfFields(values[k]) : 1;
  return total;
}

static void note_origin(mc_arguments *arguments, mc_argument *fields, size_t count) {
  mc_origin origin = MC_TYPED;
  const mxArray *basis = NULL;
  bool has_source = false;
  for (const mc_argument *field = fields; field < fields + count; field++) {
    mc_origin shown = strncmp(field->name, "F_", 2) == 0 || strcmp(field->name, "other") == 0
                          ? MC_TESTS
                          : MC_TYPED;
    if (strcmp(field->name, "basis") == 0)
      basis = field->value;
    has_source |= strcmp(field->name, "source") == 0;
    if (field->value == basis || strcmp(field->name, "stats") == 0)
      shown = MC_CONSTANTS;
    if (strcmp(field->name, "valid") == 0)
      shown = MC_RESULT_OF_CALL;
    origin = shown > origin ? shown : origin;
  }
  if (has_source && origin == MC_TYPED) // A table of tests may name its source too
    origin = MC_CONSTANTS;
  for (size_t k = 0; k < count; k++) {
    fields[k].origin = origin;
    fields[k].basis = basis;
  }
  if (basis)
    arguments->bases[arguments->basis_count++] = basis;
}

static void add_fields(mc_arguments *arguments, const mxArray *value, size_t position) {
  if (mxGetNumberOfElements(value) != 1)
    mc_fail("invalid-input",
            "argument %.0f is a %s struct array; give one struct whose fields are arrays, as in "
            "struct (\"rake\", [0 5 10]), without braces",
            (double)position + 1, mc_describe_size(value).text);
  const size_t first = arguments->count;
  for (int field = 0; field < mxGetNumberOfFields(value); field++) {
    const mxArray *content = mxGetFieldByNumber(value, 0, field);
    append(arguments, (mc_argument){.name = mxGetFieldNameByNumber(value, field),
                                    .value = content ? content : mxCreateDoubleMatrix(0, 0, mxREAL),
                                    .position = position + 1});
  }
  note_origin(arguments, arguments->list + first, arguments->count - first);
}

// In `"rake", "width", 2` the 2 stands where a name should, but the slip is rake's missing value.
static void refuse_argument(const mc_arguments *arguments, const mxArray *value, size_t position) {
  const mc_argument *last = arguments->count ? &arguments->list[arguments->count - 1] : NULL;
  const char *last_text = last && last->is_pair ? mc_text_of(last->value) : NULL;
  if (last_text && mc_is_known_name(last_text))
    mc_fail("invalid-input", "\"%.64s\" has no value: \"%s\" follows it", last->name, last_text);
  mc_fail("invalid-input",
          "argument %.0f is %s, where a name in quotes or a struct should be; give each value "
          "after its name, as in (\"rake\", 5, \"width\", 2)",
          (double)position + 1, mc_describe_value(value).text);
}

mc_arguments mc_collect_arguments(int count, const mxArray *values[]) {
  const size_t total = (size_t)count;
  const size_t most = count_arguments(total, values) + 1;
  mc_arguments arguments = {.list =
                                mxMalloc(most * (sizeof(mc_argument) + sizeof(const mxArray *)))};
  arguments.bases = (const mxArray **)(void *)(arguments.list + most);
  for (size_t k = 0; k < total; k++) {
    if (mxIsStruct(values[k])) {
      add_fields(&arguments, values[k], k);
      continue;
    }
    const char *name = mc_text_of(values[k]);
    if (!name)
      refuse_argument(&arguments, values[k], k);
    if (k + 1 == total)
      mc_fail("invalid-input", "\"%.64s\" has no value after it; %s", name,
              mc_is_known_name(name) ? "inputs are names and values in turn"
                                     : "for a material or a table, pass work_material (NAME), "
                                       "machining_data (NAME) or read_cutting_tests (FILE)");
    append(&arguments,
           (mc_argument){.name = name, .value = values[k + 1], .position = k + 1, .is_pair = true});
    k++;
  }
  return arguments;
}

const mc_argument *mc_claim(mc_arguments *arguments, const char *name) {
  if (!(arguments->name_bits & bit_of(name)))
    return NULL;
  const mc_argument *last = NULL;
  for (size_t k = 0; k < arguments->count; k++) {
    if (mc_same_name(arguments->list[k].name, name)) {
      arguments->list[k].claimed = true;
      last = &arguments->list[k];
    }
  }
  return last;
}

const mc_argument *mc_last_named(const mc_arguments *arguments, const char *name) {
  if (!(arguments->name_bits & bit_of(name)))
    return NULL;
  for (size_t k = arguments->count; k-- > 0;)
    if (mc_same_name(arguments->list[k].name, name))
      return &arguments->list[k];
  return NULL;
}

const mc_argument *mc_last_meaning(const mc_arguments *arguments, const char *name) {
  const mc_argument *last = mc_last_named(arguments, name);
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    if (!alias->is_synonym || !mc_same_name(alias->target->name, name))
      continue;
    const mc_argument *other = mc_last_named(arguments, alias->name->name);
    last = other && (!last || other->position > last->position) ? other : last;
  }
  return last;
}

void mc_prepend_argument(mc_arguments *arguments, mc_argument argument) {
  mc_argument *longer = mxMalloc((arguments->count + 1) * sizeof *longer);
  longer[0] = argument;
  memcpy(longer + 1, arguments->list, arguments->count++ * sizeof *longer);
  arguments->list = longer;
  arguments->name_bits |= bit_of(argument.name);
}

static const mxArray *converted(const char *function, const mxArray *value) {
  // mexCallMATLAB changes no argument, but its prototype does not say so.
  const union {
    const mxArray *constant;
    mxArray *plain;
  } argument = {value};
  mxArray *arguments[] = {mxCreateString(function), argument.plain}, *result = NULL;
  mexCallMATLAB(1, &result, 2, arguments, "builtin");
  return result;
}

const double *mc_doubles_of(const mxArray *value) {
  if (mxIsSparse(value))
    value = converted("full", value);
  if (!mxIsDouble(value))
    value = converted("double", value);
  return mxGetPr(value);
}

const double *mc_numbers_of(const mxArray *value, size_t *count) {
  // A range or a sparse array may be far too large to expand.
  const bool usable = value && mxIsNumeric(value) && !mxIsComplex(value) &&
                      mc_memory_available((double)mxGetNumberOfElements(value) * sizeof(double));
  *count = usable ? mxGetNumberOfElements(value) : 0;
  return *count ? mc_doubles_of(value) : NULL;
}

mc_extent mc_extent_in(const mxArray *value) {
  size_t count = 0;
  const double *values = mc_numbers_of(value, &count);
  return mc_extent_of(values, count);
}

const double *mc_numbers_named(const mc_arguments *arguments, const char *name, size_t *count) {
  const mc_argument *argument = mc_last_meaning(arguments, name);
  return mc_numbers_of(argument ? argument->value : NULL, count);
}
