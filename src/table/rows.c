// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "table/rows.h"

#include "table/summary.h"

enum { POLL_BYTES = 1 << 20 };

typedef enum {
  LINE_DATA,
  LINE_BLANK,
  LINE_IGNORED,  // Comments and repeated headings
  LINE_NOTE,     // Words alone
  LINE_SET_ASIDE // Numbers that are not a test: a total, or a row that is commented out
} line_kind;

static bool repeats_heading(const mc_table *table) {
  mc_span line = table->record.text;
  line.begin += mc_span_starts(line, "\xEF\xBB\xBF");
  const size_t length = mc_span_length(line);
  for (size_t i = 0; i < table->layout.heading_count; i++) {
    const mc_span heading = table->layout.headings[i].at.rest;
    if (mc_span_length(heading) > length && mc_is_line_end(heading.begin[length]) &&
        memcmp(heading.begin, line.begin, length) == 0)
      return true;
  }
  return false;
}

// Where the first column labels the tests, "Min" or "Max" may be a test's name. They are then a
// statistic only in a run of rows that also has a sure label such as "Mean".
static bool is_summary(const mc_table *table, const mc_row_reader *reader, mc_span label) {
  const mc_summary found = mc_summary_of(label);
  return found == MC_SURE_SUMMARY ||
         (found == MC_LIKELY_SUMMARY &&
          (!table->layout.labelled || reader->after_summary ||
           mc_summary_follows(reader->cursor.rest, table->layout.separator)));
}

static size_t count_numbers(const mc_record *record) {
  size_t numbers = 0;
  for (size_t i = 0; i < record->count; i++) {
    double value = 0;
    numbers += mc_cell_is_number(mc_read_cell(record->fields[i].text, 0, &value));
  }
  return numbers;
}

// For a comment, whose mark spoils the first cell: it is as wide as the table, and half of its
// other cells are numbers.
static bool looks_like_data(const mc_record *record, size_t columns) {
  const size_t numbers = count_numbers(record);
  return record->count >= columns && numbers > 0 && 2 * numbers >= columns - 1;
}

// Words alone are a note unless they could be a test's label with all of its values missing.
static bool is_note(const mc_table *table, const mc_row_reader *reader) {
  const mc_table_layout *const layout = &table->layout;
  const mc_record *const record = &table->record;
  const mc_span first = record->fields[0].text;
  if (mc_span_empty(first) || (mc_is_digit(*first.begin) && !mc_span_has(first, ' ')))
    return false;
  if (layout->columns == 1)
    return reader->after_gap;
  if (mc_separator_is_blank(layout->separator)) { // A sentence then splits into cells too.
    const bool fits = record->count == layout->columns;
    if (layout->labelled)
      return !fits && count_numbers(record) == 0;
    return (!fits || reader->after_gap) && 2 * count_numbers(record) < record->count;
  }
  if (layout->comments && first.end[-1] == ':' && !record->fields[0].quoted)
    return true;
  if (count_numbers(record) > 0)
    return false;
  const bool alone = mc_record_extent(record) == 1;
  return record->count < layout->required || (alone && (!layout->labelled || reader->after_gap));
}

static line_kind classify(const mc_table *table, mc_row_reader *reader) {
  const mc_table_layout *const layout = &table->layout;
  const mc_record *const record = &table->record;
  size_t i = 0;
  while (i + 1 < record->count && mc_span_empty(record->fields[i].text))
    i++;
  const mc_span first = record->fields[i].text;
  // The usual case, decided quickly: the row starts with a number.
  if (!layout->labelled && !mc_span_empty(first) && mc_is_digit(first.end[-1]) &&
      (mc_is_digit(*first.begin) || *first.begin == '-'))
    return LINE_DATA;

  if (mc_record_is_blank(record))
    return LINE_BLANK;
  if (repeats_heading(table))
    return LINE_IGNORED;
  if (layout->comments && mc_comment_mark(record) > 0)
    return looks_like_data(record, layout->columns) ? LINE_SET_ASIDE : LINE_IGNORED;
  double value = 0;
  if (mc_read_cell(first, 0, &value) != MC_CELL_WORD)
    return LINE_DATA;
  if (layout->format == MC_FORMAT_LVM && !mc_is_digit(*first.begin) && i == 0)
    return LINE_IGNORED; // The header of the next segment
  if (layout->format == MC_FORMAT_DYNOWARE && mc_span_starts(first, "cycle no"))
    return LINE_IGNORED;
  if (is_summary(table, reader, first)) {
    mc_keep_label(&reader->skipped, first);
    reader->after_summary = true;
    return LINE_SET_ASIDE;
  }
  return is_note(table, reader) ? LINE_NOTE : LINE_DATA;
}

// Two stray quotes on different lines would hide the rows between them in one cell.
static bool swallows_rows(const mc_table *table) {
  const mc_record *const record = &table->record;
  for (size_t i = 0; record->multi_line && i < record->count; i++) {
    const mc_span s = record->fields[i].text;
    if (mc_field_is_guarded(record->fields[i]) || !(mc_span_has(s, '\n') || mc_span_has(s, '\r')))
      continue;
    size_t separators = 0;
    bool digits = false;
    for (const char *p = s.begin; p < s.end; p++) {
      separators += *p == table->layout.separator;
      digits = digits || (mc_is_digit(*p) && (p == s.begin || mc_is_line_end(p[-1]) ||
                                              p[-1] == table->layout.separator));
    }
    if (digits && separators + 1 >= table->layout.columns)
      return true;
  }
  return false;
}

static void pad(mc_record *record, size_t columns) {
  while (record->count < columns)
    record->fields[record->count++] = (mc_field){{record->text.end, record->text.end}, false};
}

static bool refuse_count(mc_table *table, bool at_end) {
  const mc_table_layout *const layout = &table->layout;
  const mc_record *const record = &table->record;
  const bool few = record->count < layout->columns;
  const char *advice =
      "mend the line, or give \"separator\", \"header_line\" or \"bad_rows\", \"skip\"";
  if (few && at_end)
    advice = "if the file is cut off, give \"bad_rows\", \"skip\"; if the last cells are empty, "
             "\"bad_rows\", \"fill\"";
  else if (few)
    advice = "if the last cells are the empty ones, give \"bad_rows\", \"fill\"; to leave such "
             "rows out, \"bad_rows\", \"skip\"";
  else if (layout->separator == ',' && !layout->decimal_commas)
    advice = "if the comma is also the decimal mark, give \"decimal\", \",\"; else put cells with "
             "commas in quotes, or give \"bad_rows\", \"skip\"";
  return mc_table_refuse(
      table, record->line, "it has %d cell(s) where the table has %d columns; %s",
      (int)(few ? record->count : mc_record_extent(record)), (int)layout->columns, advice);
}

// Gives the record one field for each column, or says why that cannot be done for sure.
static bool fit_row(mc_table *table, bool at_end) {
  const mc_table_layout *const layout = &table->layout;
  mc_record *const record = &table->record;
  const bool fill = table->options.bad_rows == MC_BAD_ROWS_FILL;
  if (swallows_rows(table))
    return mc_table_refuse(table, record->line,
                           "a quote opens here and closes in a later row; remove it");
  if (layout->decimal_commas) {
    if (layout->trailing_separator && mc_record_extent(record) < record->count)
      record->count--;
    const int ways = mc_join_decimal_commas(record, layout->columns);
    if (ways > 1 && !fill)
      return mc_table_refuse(
          table, record->line,
          "the row is ambiguous: the comma is both separator and decimal mark, and it splits into "
          "%d numbers in more than one way; "
          "export it with another separator, or give \"bad_rows\", \"skip\" to leave such rows out",
          (int)layout->columns);
    if (ways == 0)
      return refuse_count(table, at_end);
    if (ways > 1)
      record->count = 0;
  }
  if ((record->count < layout->required && !fill) ||
      (record->count > layout->columns && mc_record_extent(record) > layout->columns))
    return refuse_count(table, at_end);
  pad(record, layout->columns);
  return true;
}

// Keeps more than the longest line, with its line end, ahead of the cursor.
static bool refill(mc_table *table, mc_row_reader *reader) {
  const mc_table_source *const source = &table->source;
  const size_t kept = mc_span_length(reader->cursor.rest);
  const size_t left = source->tail_size - reader->tail_read;
  if (left == 0 || kept > MC_MAX_LINE + 3)
    return true;
  const size_t size = left < MC_WINDOW_SIZE - kept ? left : MC_WINDOW_SIZE - kept;
  memmove(table->window, reader->cursor.rest.begin, kept);
  if (!source->read_tail(source->context, reader->tail_read, size, table->window + kept))
    return mc_table_refuse(table, 0, "it could not be read to its end");
  reader->tail_read += size;
  reader->cursor.rest = (mc_span){table->window, table->window + kept + size};
  return true;
}

static mc_row_status next_record(mc_table *table, mc_row_reader *reader) {
  const mc_table_options *const options = &table->options;
  mc_cursor *const cursor = &reader->cursor;
  if (!refill(table, reader))
    return MC_ROW_REFUSED;
  if (mc_span_empty(cursor->rest) || (options->last_line != 0 && cursor->line > options->last_line))
    return MC_ROW_END;
  if (!mc_read_record(cursor, table->layout.separator, &table->record)) {
    mc_table_refuse_long_line(table, cursor->line);
    return MC_ROW_REFUSED;
  }
  // A short row costs as much as the cells that it is padded with.
  reader->since_poll += mc_span_length(table->record.text) + table->layout.columns;
  if (options->poll != NULL && reader->since_poll > POLL_BYTES) {
    reader->since_poll = 0;
    options->poll();
  }
  return MC_ROW_READ;
}

mc_row_status mc_next_row(mc_table *table, mc_row_reader *reader) {
  mc_row_status status = MC_ROW_READ;
  while ((status = next_record(table, reader)) == MC_ROW_READ) {
    const size_t line = table->record.line;
    const line_kind kind = classify(table, reader);
    if (kind == LINE_DATA && fit_row(table, mc_span_empty(reader->cursor.rest))) {
      if (reader->notes > 0)
        mc_count_skipped(&reader->skipped, reader->notes, reader->first_note_line);
      reader->notes = 0;
      reader->after_gap = false;
      return MC_ROW_READ;
    }
    if (kind == LINE_DATA && table->options.bad_rows != MC_BAD_ROWS_SKIP)
      return MC_ROW_REFUSED;
    if (kind == LINE_DATA || kind == LINE_SET_ASIDE)
      mc_count_skipped(&reader->skipped, 1, line);
    // In a single column, an empty line may be a missing value.
    const bool note = kind == LINE_NOTE || (kind == LINE_BLANK && table->layout.columns == 1);
    if (note && reader->notes++ == 0)
      reader->first_note_line = line;
    reader->after_gap = reader->after_gap || kind == LINE_BLANK;
  }
  return status;
}
