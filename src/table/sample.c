// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "table/sample.h"

enum { SAMPLE_BYTES = 4 << 20 };

// A block of rows scores a point for each number in it, and the best block under the best separator
// is the table. A row scores less if it does not fit the words above it, if there are none, or if
// it is a setting such as "Rake,5". So "12,5" under one heading is one number, and not two without
// headings.
static const double misfit_weight = 0.5, headless_weight = 0.45, key_value_weight = 0.25;

static mc_line_shape shape_of(const mc_record *record, mc_cursor at, bool comments) {
  mc_line_shape shape = {.at = at, .fields = record->count, .extent = mc_record_extent(record)};
  for (size_t i = 0; i < shape.extent; i++) {
    double value = 0;
    const mc_cell_kind kind = mc_read_cell(record->fields[i].text, 0, &value);
    if (mc_cell_is_number(kind)) {
      shape.numbers++;
      shape.number_extent = i + 1;
      shape.point = shape.point || mc_span_has(record->fields[i].text, '.');
      shape.padded = shape.padded || kind == MC_CELL_PADDED;
    } else if (kind != MC_CELL_MISSING) {
      shape.words++;
      shape.labelled = shape.labelled || i == 0;
    }
  }
  const mc_span first = record->fields[0].text;
  const bool setting = comments && shape.labelled && !record->fields[0].quoted &&
                       (first.end[-1] == ':' || first.end[-1] == '=');
  shape.comment = comments && mc_comment_mark(record) > 0;
  shape.data = shape.numbers > 0 && !shape.comment && !setting;
  return shape;
}

// Fills table->sample with the shapes of the first lines that are not blank; returns their count.
static size_t take_sample(mc_table *table, mc_cursor cursor, size_t *long_line) {
  const mc_table_options *const options = &table->options;
  const char *const start = cursor.rest.begin;
  size_t count = 0;
  while (count < MC_SAMPLE_LINES && !mc_span_empty(cursor.rest) &&
         cursor.rest.begin - start < SAMPLE_BYTES &&
         (options->last_line == 0 || cursor.line <= options->last_line)) {
    const mc_cursor at = cursor;
    if (!mc_read_record(&cursor, table->layout.separator, &table->record)) {
      *long_line = at.line;
      break;
    }
    if (mc_record_is_blank(&table->record))
      continue;
    mc_line_shape *const shape = &table->sample[count++];
    *shape = shape_of(&table->record, at, table->layout.comments);
    if (at.line <= options->header_line || at.line < options->data_line)
      shape->data = false;
  }
  return count;
}

// Unmarks rows that passed for data because of a number among their headings or units, as in
// "mm,N,1". Such a row has at least two words where the next has numbers.
static void find_numbered_headings(mc_line_shape *sample, size_t count) {
  for (size_t i = 0; i + 1 < count; i++) {
    const mc_line_shape *const next = &sample[i + 1];
    if (sample[i].data && (i == 0 || !sample[i - 1].data) && next->data &&
        sample[i].words >= sample[i].numbers && sample[i].words >= next->words + 2 &&
        next->numbers >= sample[i].numbers + 2)
      sample[i].data = false;
  }
  // Channels may be headed by numbers: "Time,1,2" above the units "s,N,N". Such a row starts with a
  // word, as the data below does not, and is as wide as the row of words under it.
  bool above_plain_data = false;
  for (size_t i = count; i-- > 1;) {
    if (sample[i].data)
      above_plain_data = !sample[i].labelled;
    else if (above_plain_data && sample[i - 1].labelled && sample[i - 1].extent == sample[i].extent)
      sample[i - 1].data = false;
  }
}

// The extent of a row of words if it could head `row`, else 0. It must be at least half as wide,
// with words over a third of the columns. A lone word is a title, unless the table has one column.
static size_t width_as_heading(mc_table *table, const mc_line_shape *words,
                               const mc_line_shape *row) {
  mc_read_headings(words->at, table->layout.separator, row->fields, &table->record);
  const size_t extent = mc_record_extent(&table->record);
  if (table->layout.separator == MC_SEPARATOR_NONE || words->at.line == table->options.header_line)
    return extent;
  if (extent == 1 && row->extent == 1 && (words->fields > 1 || table->layout.columns == 1))
    return 1;
  return extent >= 2 && 2 * extent >= row->extent && 3 * words->words >= row->extent ? extent : 0;
}

// Starts a block at the data row `first`, with the rows of words above it. Which of them holds the
// headings is not decided here: choose_headings.m does that, and gives it back as `header_line`.
static mc_table_region open_block(mc_table *table, size_t first) {
  const mc_line_shape *const sample = table->sample;
  const size_t header_line = table->options.header_line;
  mc_table_region block = {.top = first, .first = first, .end = first};
  if (table->options.no_headings)
    return block;
  if (header_line != 0)
    block.top = 0;
  else
    while (block.top > 0 && !sample[block.top - 1].data && first - block.top < MC_MAX_HEADING_ROWS)
      block.top--;

  const size_t last = header_line != 0 && first > 0 ? 1 : first;
  for (size_t i = block.top; i < last; i++) {
    block.widths[i - block.top] = width_as_heading(table, &sample[i], &sample[first]);
    block.headed = block.headed || block.widths[i - block.top] > 0;
  }
  return block;
}

// A row's points under headings of this width, or under none if it is 0.
static double row_score(const mc_line_shape *row, size_t width) {
  const double numbers = (double)row->numbers;
  const double score = row->labelled && row->numbers == 1 ? key_value_weight : numbers;
  if (row->extent <= width && width <= row->fields)
    return score;
  return score * (width > 0 ? misfit_weight : headless_weight) * numbers /
         (double)(row->numbers + row->words);
}

// The sum of the rows' points, under whichever row of words above them gives the most.
static double block_score(const mc_line_shape *sample, const mc_table_region *block) {
  double best = 0;
  for (size_t k = 0; k < MC_MAX_HEADING_ROWS; k++) {
    double score = 0;
    for (size_t i = block->first; i < block->end; i++)
      score += sample[i].data ? row_score(&sample[i], block->widths[k]) : 0;
    best = score > best ? score : best;
  }
  return best;
}

// Extends a block down to the next row of headings. One without headings that starts with words may
// be a list of settings, so it also ends at a row of plain numbers of another width.
static void grow_block(mc_table *table, mc_table_region *block, size_t count) {
  const mc_line_shape *const sample = table->sample;
  const bool fixed = table->options.header_line != 0 || table->options.data_line != 0;
  for (size_t i = block->first; i < count; i++) {
    if (!sample[i].data)
      continue;
    if (i > block->first && !fixed) {
      if (!sample[i - 1].data && !(block->headed && sample[i - 1].comment) &&
          open_block(table, i).headed)
        return;
      if (!block->headed && sample[block->first].words > 0 && sample[i].words == 0 &&
          sample[i].fields != sample[block->first].fields)
        return;
    }
    block->end = i + 1;
  }
}

// Whether block `a` is the top of block `b`'s table, which a row of words has cut in two.
static bool same_table(const mc_line_shape *sample, const mc_table_region *a,
                       const mc_table_region *b) {
  const mc_line_shape *const x = &sample[a->first];
  const mc_line_shape *const y = &sample[b->first];
  return x->fields == y->fields && x->labelled == y->labelled &&
         (a->headed ? x->numbers >= 2 || x->numbers == y->numbers
                    : x->words == 0 && x->numbers == y->numbers);
}

// The first block that starts in the rows from `from` to before `to`; its `end` is 0 if none does.
static mc_table_region next_block(mc_table *table, size_t from, size_t to, size_t count) {
  while (from < to && !table->sample[from].data)
    from++;
  if (from >= to)
    return (mc_table_region){0};
  mc_table_region block = open_block(table, from);
  grow_block(table, &block, count);
  block.score = block_score(table->sample, &block);
  return block;
}

mc_table_region mc_find_region(mc_table *table, mc_cursor start) {
  size_t long_line = 0;
  const size_t count = take_sample(table, start, &long_line);
  if (table->options.data_line == 0)
    find_numbered_headings(table->sample, count);

  mc_table_region best = {0};
  for (mc_table_region block = {0}; (block = next_block(table, block.end, count, count)).end > 0;)
    if (block.score > best.score)
      best = block;

  // An earlier block is the top of the same table, or another table that the user should hear of.
  size_t rival_line = 0;
  for (mc_table_region block = {0};
       (block = next_block(table, block.end, best.first, count)).end > 0;) {
    const mc_line_shape *const row = &table->sample[block.first];
    if (same_table(table->sample, &block, &best)) {
      block.score += best.score;
      block.end = best.end;
      best = block;
    } else if (rival_line == 0 && block.headed && row->numbers >= 2 && row->numbers > row->words) {
      rival_line = row->at.line;
    }
  }
  best.rival_line = rival_line;
  best.long_line = long_line;
  return best;
}
