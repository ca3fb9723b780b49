// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Finds a second table that stands beside the first, as people put them on one sheet.
//
// The sign is a column that is empty throughout, with headings on one side of it at a line where
// the other side already has rows of numbers:
//
//   Run,f,  Fc, ,     ,
//   1,  0.1,250,,Level,A
//   2,  0.2,450,,1,    5

#include "table/sample.h"

// The cells of one line on one side of the gap.
typedef struct {
  size_t numbers, words;
} cell_count;

// What the lines so far have shown on one side. Its headings are taken to be its widest line, down
// to the first that has a number.
typedef struct {
  size_t numbers;
  size_t widest;    // The count of cells in the headings
  bool headed;      // There has been a line of words alone
  bool starts_late; // The headings stand beside a row of the other side's data
} side;

static cell_count count_cells(const mc_record *record, size_t from, size_t to) {
  cell_count count = {0};
  for (size_t j = from; j < to && j < record->count; j++) {
    double value = 0;
    const mc_cell_kind kind = mc_read_cell(record->fields[j].text, 0, &value);
    count.numbers += mc_cell_is_number(kind);
    count.words += kind == MC_CELL_WORD;
  }
  return count;
}

static void follow(side *own, cell_count line, bool beside_data) {
  if (own->numbers == 0 && line.numbers + line.words > own->widest) {
    own->widest = line.numbers + line.words;
    own->starts_late = line.words > 0 && beside_data;
  }
  own->headed = own->headed || (line.numbers == 0 && line.words > 0);
  own->numbers += line.numbers;
}

static bool is_data(const side *own, cell_count line) {
  return own->headed && line.numbers > 0 && line.numbers >= line.words;
}

static bool next_line(mc_table *table, mc_cursor *cursor, mc_cursor start) {
  enum { MOST_BYTES = 1 << 18 };
  return !mc_span_empty(cursor->rest) && cursor->rest.begin - start.rest.begin < MOST_BYTES &&
         (table->options.last_line == 0 || cursor->line <= table->options.last_line) &&
         mc_read_record(cursor, table->layout.separator, &table->record);
}

// Whether the empty column `gap` parts two tables; if so, limits table->record to the main one.
// `next` is the filled column after the gap, and `first` the first filled one. All count from 0.
static bool split_at(mc_table *table, mc_cursor start, size_t gap, size_t next, size_t first) {
  side left = {0};
  side right = {0};
  for (mc_cursor cursor = start; next_line(table, &cursor, start);) {
    const cell_count on_left = count_cells(&table->record, 0, gap);
    const cell_count on_right = count_cells(&table->record, gap, MC_MAX_FIELDS);
    follow(&left, on_left, is_data(&right, on_right));
    follow(&right, on_right, is_data(&left, on_left));
  }
  if (left.numbers == 0 || right.numbers == 0 || !(left.starts_late || right.starts_late))
    return false;
  const bool keep_right = left.starts_late && right.numbers > left.numbers;
  table->record.first_column = keep_right ? next + 1 : 0;
  table->record.last_column = keep_right ? 0 : gap;
  table->layout.side_column = (keep_right ? first : next) + 1;
  return true;
}

void mc_leave_out_side_table(mc_table *table, mc_cursor start) {
  enum { MOST_COLUMNS = 256, MOST_GAPS = 8 };
  bool filled[MOST_COLUMNS] = {false};
  for (mc_cursor cursor = start; next_line(table, &cursor, start);)
    for (size_t j = 0; j < table->record.count && j < MOST_COLUMNS; j++)
      filled[j] = filled[j] || !mc_span_empty(table->record.fields[j].text);

  size_t first = 0;
  while (first < MOST_COLUMNS && !filled[first])
    first++;
  for (size_t j = first + 1, last = first, gaps = 0; j < MOST_COLUMNS && gaps < MOST_GAPS; j++) {
    if (!filled[j])
      continue;
    if (j > last + 1 && split_at(table, start, last + 1, j, first))
      return;
    gaps += j > last + 1;
    last = j;
  }
}
