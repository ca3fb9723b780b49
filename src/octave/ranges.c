// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Values outside physics, and values in the wrong unit.

#include "core/threads.h"
#include "octave/call.h"

static mc_text describe_range(const mc_quantity *quantity) {
  const mc_range range = quantity->range;
  mc_text text = {0};
  switch (range.kind) {
  case MC_POSITIVE:
    mc_append(&text, "finite and above 0");
    break;
  case MC_NOT_NEGATIVE:
    mc_append(&text, "finite and at least 0");
    break;
  case MC_OPEN:
    mc_append(&text, "above %g and below %g", range.low, range.high);
    break;
  case MC_HALF_OPEN:
    mc_append(&text, "at least %g and below %g", range.low, range.high);
    break;
  case MC_CLOSED:
  case MC_WHOLE:
    mc_append(&text, "%sfrom %.10g to %.10g", range.kind == MC_WHOLE ? "a whole number " : "",
              range.low, range.high);
    break;
  case MC_UPPER_LIMIT:
    mc_append(&text, "above 0, or Inf for no limit");
    break;
  case MC_FLAG:
    mc_append(&text, "true or false");
    break;
  default:
    mc_append(&text, "a finite number");
  }
  if (*mc_unit(quantity))
    mc_append(&text, " (%s)", mc_unit(quantity));
  return text;
}

static _Noreturn void refuse_value(const mc_quantity *quantity, double value, size_t index,
                                   size_t count) {
  mc_text what = {0};
  if (isfinite(value))
    mc_append(&what, "%.15g", value);
  else
    mc_append(&what, "%s%s", value < 0 ? "-" : "", isnan(value) ? "NaN" : "Inf");
  if (count > 1)
    mc_append(&what, " at index %.0f", (double)index + 1);
  mc_fail("invalid-input", "\"%s\" is %s; it must be %s", quantity->name, what.text,
          describe_range(quantity).text);
}

// Such as deg2rad (10). Nobody types 0.174532925 and means degrees.
static bool is_round_angle_in_radians(double size) {
  const double half_degrees = 2 * size / MC_DEGREE;
  return half_degrees > 0.5 && size < MC_PI && fabs(half_degrees - round(half_degrees)) < 1e-9;
}

static const char *suspected_unit(const mc_quantity *quantity, double size) {
  if (quantity->any_above.unit && size > quantity->any_above.limit)
    return quantity->any_above.unit;
  if (size > quantity->all_below.floor && size < quantity->all_below.limit)
    return quantity->all_below.unit;
  return quantity->dimension == MC_ANGLE && is_round_angle_in_radians(size) ? "radians" : NULL;
}

static const char *our_unit(const mc_quantity *quantity) {
  if (quantity->dimension == MC_ANGLE)
    return "degrees";
  return *mc_unit(quantity) ? mc_unit(quantity) : quantity->meaning;
}

static mc_extent check_extent(const mc_quantity *quantity, const double *values, size_t count,
                              mc_extent extent) {
  if (extent.nans == count)
    return extent;

  const mc_range range = quantity->range;
  if (range.kind == MC_WHOLE || range.kind == MC_FLAG || !mc_in_range(range, extent.low) ||
      !mc_in_range(range, extent.high))
    for (size_t k = 0; k < count; k++)
      if (!isnan(values[k]) && !mc_in_range(range, values[k]))
        refuse_value(quantity, values[k], k, count);

  const double largest = -extent.low > extent.high ? extent.low : extent.high;
  const char *unit = suspected_unit(quantity, fabs(largest));
  if (unit)
    mc_warn("unit-suspect", "\"%s\" %s %g, which is taken in %s but looks as if it is in %s",
            quantity->name, count > 1 ? "reaches" : "is", largest, our_unit(quantity), unit);
  return extent;
}

mc_extent mc_check_numbers(const mc_quantity *quantity, const double *values, size_t count) {
  return check_extent(quantity, values, count, mc_extent_of(values, count));
}

static void check_input(mc_call *call, size_t input, size_t count, mc_extent extent) {
  const double *values = call->job.inputs[input].values;
  const mc_need need = call->job.model->inputs[input].need;
  call->extents[input] = check_extent(mc_given_as(call, input), values, count, extent);
  if (call->extents[input].nans == 0 || call->job.model->inputs[input].may_be_nan)
    return;
  for (size_t k = 0; (need == MC_ROW_COUNT || need == MC_LIST) && k < count; k++)
    if (isnan(values[k]))
      refuse_value(mc_given_as(call, input), values[k], k, count);
  call->job.holding_nan |= MC_BIT(input);
}

void mc_check_values(mc_call *call, size_t input, size_t count) {
  count = call->job.model->inputs[input].need == MC_LIST ? call->job.lists[input].count : count;
  check_input(call, input, count, mc_extent_of(call->job.inputs[input].values, count));
}

void mc_check_all_values(mc_call *call) {
  mc_list arrays[MC_MAX_INPUTS] = {{NULL}};
  mc_extent extents[MC_MAX_INPUTS];
  size_t inputs[MC_MAX_INPUTS], count = 0;
  for (size_t input = 0; input < call->job.model->input_count; input++) {
    if (call->job.inputs[input].values) {
      arrays[count] = (mc_list){call->job.inputs[input].values,
                                mxGetNumberOfElements(call->bound[input]->value)};
      inputs[count++] = input;
    }
  }
  mc_find_extents(count, arrays, extents);
  for (size_t k = 0; k < count; k++)
    check_input(call, inputs[k], arrays[k].count, extents[k]);
}

mc_extent mc_extent_of_input(const mc_call *call, size_t input) {
  const mc_input *entry = &call->job.model->inputs[input];
  if (call->bound[input] && call->job.inputs[input].values)
    return call->extents[input];
  const bool has_default = !call->bound[input] && !mc_has(call->supplied, input) &&
                           (entry->recorded || entry->fallback != 0);
  return mc_extent_of(&entry->fallback, has_default ? 1 : 0);
}

mc_extent mc_extent_named(const mc_call *call, const mc_quantity *quantity) {
  for (mc_set rest = call->job.given; rest; rest &= rest - 1)
    if (mc_main_name(mc_given_as(call, mc_first(rest))) == quantity)
      return mc_extent_of_input(call, mc_first(rest));
  size_t count = 0;
  const double *values = mc_numbers_named(&call->arguments, quantity->name, &count);
  const mc_set input = mc_find_input(call->job.model, quantity);
  return count == 0 && input ? mc_extent_of_input(call, mc_first(input))
                             : mc_extent_of(values, count);
}

// Values that could be right for a large diameter, but hardly for the one that is given.
void mc_check_proportions(const mc_call *call) {
  static const struct {
    const mc_quantity *quantity;
    double least, per_diameter;
    const char *suspicion;
  } rules[] = {{&mc_speed, 500, 60000 * MC_PI / 1000,
                "over 60,000 rev/min, so it looks as if it is in rev/min; the cutting speed in "
                "m/min is pi * diameter * rev/min / 1000"},
               {&mc_feed, 0.5, 0.25,
                "over a quarter of it, so it looks as if it is in mm/min or micrometres"}};
  const mc_set diameter = mc_find_given(call, &mc_diameter);
  for (size_t k = 0; diameter && k < MC_COUNT(rules); k++) {
    const mc_set input = mc_find_given(call, rules[k].quantity);
    if (!input || call->job.aliases[mc_first(input)])
      continue;
    const double value = call->extents[mc_first(input)].high,
                 size = call->extents[mc_first(diameter)].high;
    if (size > 0 && value > fmax(rules[k].least, rules[k].per_diameter * size) &&
        value <= rules[k].quantity->any_above.limit)
      mc_warn("unit-suspect",
              "\"%s\" reaches %g, which is taken in %s; on a diameter of %g mm that is %s",
              rules[k].quantity->name, value, mc_unit(rules[k].quantity), size, rules[k].suspicion);
  }
}
