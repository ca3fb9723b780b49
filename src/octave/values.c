// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The classes and sizes of a call's values.

#include "octave/call.h"

static const double MOST_CASES = 1e12; // Keeps every count exact; memory runs out long before

static size_t length_of(const mxArray *value, size_t dimension) {
  if (mxGetNumberOfElements(value) == 1) // Asking for a scalar's dimensions is slow
    return 1;
  return dimension < (size_t)mxGetNumberOfDimensions(value)
             ? (size_t)mxGetDimensions(value)[dimension]
             : 1;
}

// An input's length in the broadcast, in which a list counts as one value.
static size_t length_in(const mc_call *call, size_t input, size_t dimension) {
  return call->bound[input] && call->job.model->inputs[input].need != MC_LIST
             ? length_of(call->bound[input]->value, dimension)
             : 1;
}

static bool is_list(const mxArray *value) {
  const size_t count = mxGetNumberOfElements(value);
  return count > 0 && count <= MC_LONGEST_LIST &&
         (length_of(value, 0) == count || length_of(value, 1) == count);
}

static void check_class(const mc_call *call, size_t input) {
  const mxArray *value = call->bound[input]->value;
  const mc_quantity *quantity = mc_given_as(call, input);
  const bool is_flag = quantity->range.kind == MC_FLAG;
  if ((!mxIsNumeric(value) || mxIsComplex(value)) && !(is_flag && mxIsLogical(value)))
    mc_fail("invalid-input", "\"%s\" must be %s, but it is %s%s", quantity->name,
            is_flag ? "true or false" : "a real number or an array of them",
            mc_describe_value(value).text,
            mxIsChar(value) && !is_flag ? "; write the value without quotes" : "");
  if (call->job.model->inputs[input].need == MC_ROW_COUNT && mxGetNumberOfElements(value) != 1)
    mc_fail("invalid-input", "\"%s\" must be one number, but it is %s", quantity->name,
            mc_describe_value(value).text);
  if (call->job.model->inputs[input].need == MC_LIST && !is_list(value))
    mc_fail("invalid-input", "\"%s\" must be one list for the whole call (%s), but it is %s",
            quantity->name, quantity->meaning, mc_describe_size(value).text);
}

static _Noreturn void refuse_sizes(const mc_call *call, size_t input, size_t dimension) {
  size_t other = 0;
  while (length_in(call, other, dimension) == 1)
    other++;
  mc_fail("size-mismatch",
          "\"%s\" is %s and \"%s\" is %s; give them one size, or make one a row and the other a "
          "column to get every combination",
          mc_given_as(call, other)->name, mc_describe_size(call->bound[other]->value).text,
          mc_given_as(call, input)->name, mc_describe_size(call->bound[input]->value).text);
}

static size_t broadcast_length(const mc_call *call, size_t dimension) {
  size_t length = 1;
  for (mc_set rest = call->job.given; rest; rest &= rest - 1) {
    const size_t input = mc_first(rest), own = length_in(call, input, dimension);
    if (own != 1 && length != 1 && own != length)
      refuse_sizes(call, input, dimension);
    length = own == 1 ? length : own;
  }
  return length;
}

static void add_dimension(mc_call *call, size_t dimension) {
  mc_shape *shape = &call->job.shape;
  for (size_t input = 0; input < call->job.model->input_count; input++)
    if (length_in(call, input, dimension) != 1)
      call->job.inputs[input].varies |= (uint64_t)1 << shape->rank;
  shape->size[shape->rank++] = (size_t)call->size[dimension];
}

void mc_find_shape(mc_call *call) {
  call->rank = 2;
  for (mc_set rest = call->job.given; rest; rest &= rest - 1) {
    const size_t input = mc_first(rest);
    check_class(call, input);
    const mxArray *value = call->bound[input]->value;
    if (mxGetNumberOfElements(value) != 1 && (size_t)mxGetNumberOfDimensions(value) > call->rank)
      call->rank = (size_t)mxGetNumberOfDimensions(value);
  }

  double count = 1;
  call->size = mxMalloc(call->rank * sizeof *call->size);
  for (size_t d = 0; d < call->rank; d++) {
    call->size[d] = (mwSize)broadcast_length(call, d);
    count *= (double)call->size[d];
  }
  if (!(count <= MOST_CASES))
    mc_fail("too-large",
            "the inputs broadcast to %.3g cases, which no memory holds; a row with a "
            "column gives every combination",
            count);
  call->job.shape.count = (size_t)count;
  for (size_t d = 0; d < call->rank && count > 0; d++)
    if (call->size[d] != 1)
      add_dimension(call, d);
}

void mc_take_values(mc_call *call) {
  for (mc_set rest = call->job.given; rest; rest &= rest - 1) {
    const size_t input = mc_first(rest);
    // A range or a sparse array beside an empty input may be far too large to expand.
    const size_t count = mxGetNumberOfElements(call->bound[input]->value);
    if (count == 1 || call->job.shape.count > 0)
      call->job.inputs[input].values = mc_doubles_of(call->bound[input]->value);
    if (call->job.model->inputs[input].need == MC_LIST)
      call->job.lists[input] = (mc_list){call->job.inputs[input].values, count};
  }
}
