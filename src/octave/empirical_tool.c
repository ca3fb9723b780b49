// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The empirical law has no term for the tool: its constants belong to the one that was tested.

#include "octave/basis.h"
#include "octave/empirical.h"

// Two tools count as one within these margins, which are our own.
static bool exceeds_margin(const mc_quantity *quantity, double from, double to) {
  return quantity->dimension == MC_ANGLE ? to > from + 2 : to > from * 1.1;
}

void mc_record_tool(const mc_call *call, const unsigned char *selected, mxArray *range) {
  for (size_t k = 0; k < MC_TOOL_QUANTITIES; k++) {
    const mc_quantity *quantity = mc_empirical_tool[k];
    const mc_extent tested = mc_add_unread_range(range, call, quantity, selected);
    if (tested.low < tested.high && exceeds_margin(quantity, tested.low, tested.high))
      mc_warn("ignored-input",
              "\"%s\" varies in these tests, from %g to %g %s, but the law has no term for it, so "
              "its effect counts as scatter. Fit each tool apart, with \"rows\"",
              quantity->name, tested.low, tested.high, mc_unit(quantity));
  }
}

void mc_compare_tool(const mc_call *call, const mxArray *fit) {
  const mxArray *range = mc_field_of(mc_field_of(fit, "basis"), "range");
  for (size_t k = 0; k < MC_TOOL_QUANTITIES; k++) {
    const mc_quantity *quantity = mc_empirical_tool[k];
    const mc_argument *given = mc_last_meaning(&call->arguments, quantity->name);
    if (!given)
      continue;
    const mc_extent now = mc_extent_in(given->value),
                    then = mc_extent_in(mc_field_of(range, quantity->name));
    const bool was_stated = mc_has_values(then), is_read = mc_find_given(call, quantity) != 0;
    const bool is_below = exceeds_margin(quantity, now.low, then.low);
    if (was_stated && (is_below || exceeds_margin(quantity, then.high, now.high)))
      mc_warn("mismatch",
              "\"%s\" is %g %s here, and was %g in the tests. The law has no term for it, so these "
              "are the forces on the tested tool; for another tool, fit with edge_force_fit",
              quantity->name, is_below ? now.low : now.high, mc_unit(quantity),
              is_below ? then.low : then.high);
    else if (!was_stated && !is_read && (given->is_pair || now.low < now.high))
      mc_warn("ignored-input",
              "\"%s\" is ignored: the law has no term for it, so these are the forces on the "
              "tested tool",
              quantity->name);
  }
}
