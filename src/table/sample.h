// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Finds, in the first lines of a text, the block that is the table.

#ifndef MC_TABLE_SAMPLE_H
#define MC_TABLE_SAMPLE_H

#include "table/table.h"

// Indices into table->sample: rows of words from `top`, then data from `first` to before `end`.
typedef struct {
  size_t top, first, end;
  bool headed;                        // Some row of words could head the data
  size_t widths[MC_MAX_HEADING_ROWS]; // mc_heading_row's `width`, for the rows from `top`
  double score;      // About the count of numbers that the block explains; 0 for no block
  size_t rival_line; // An earlier block that looks like a table too, or 0
  size_t long_line;  // The line over MC_MAX_LINE that ended the sample, or 0
} mc_table_region;

// Fills table->sample for the separator and comments in table->layout, and returns the best block.
mc_table_region mc_find_region(mc_table *table, mc_cursor start);

// beside.c. If two tables stand side by side, keeps table->record to the columns of the main one.
void mc_leave_out_side_table(mc_table *table, mc_cursor start);

#endif
