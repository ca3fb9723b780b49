// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Finds a table's format, separator, headings and first row of data.

#include "table/sample.h"
#include "table/summary.h"

#include <stdarg.h>
#include <stdio.h>

bool mc_table_refuse(mc_table *table, size_t line, const char *format, ...) {
  const int used = line == 0 ? 0
                             : snprintf(table->message, MC_MESSAGE_SIZE,
                                        "line %llu: ", (unsigned long long)line);
  va_list arguments;
  va_start(arguments, format);
  (void)vsnprintf(table->message + used, MC_MESSAGE_SIZE - (size_t)used, format, arguments);
  va_end(arguments);
  return false;
}

bool mc_table_refuse_long_line(mc_table *table, size_t line) {
  return mc_table_refuse(table, line, "it is longer than %d bytes, which is the limit",
                         MC_MAX_LINE);
}

// Without the byte-order mark, the zero bytes that a stopped logger leaves, and DOS's Ctrl-Z.
static mc_span trimmed(mc_span text) {
  text.begin += mc_span_starts(text, "\xEF\xBB\xBF");
  while (!mc_span_empty(text) && (text.end[-1] == '\0' || text.end[-1] == '\x1A'))
    text.end--;
  return text;
}

static void skip_line(mc_cursor *cursor) {
  const char *p = cursor->rest.begin;
  while (p < cursor->rest.end && !mc_is_line_end(*p))
    p++;
  cursor->rest.begin = p < cursor->rest.end ? mc_after_line_end(p, cursor->rest.end) : p;
  cursor->line++;
}

static size_t line_starts(mc_cursor cursor, const char *prefix) {
  const size_t quote = mc_span_starts(cursor.rest, "\"");
  const size_t length =
      mc_span_starts((mc_span){cursor.rest.begin + quote, cursor.rest.end}, prefix);
  return length == 0 ? 0 : quote + length;
}

// Excel's "sep=;" on the first line.
static void read_declared_separator(mc_table *table, mc_cursor *start) {
  const size_t length = line_starts(*start, "sep=");
  if (length == 0 || length == mc_span_length(start->rest))
    return;
  const char declared = start->rest.begin[length];
  if (table->options.separator == 0 && declared != '\0' && strchr(",;\t|", declared) != NULL)
    table->options.separator = declared;
  skip_line(start);
}

static void find_format(mc_table *table, mc_cursor cursor) {
  mc_table_layout *const layout = &table->layout;
  for (; cursor.line <= MC_MAX_TITLE_LINES && !mc_span_empty(cursor.rest); skip_line(&cursor)) {
    if (cursor.rest.begin - layout->data.rest.begin > MC_MAX_LINE)
      return;
    if (line_starts(cursor, "dynoware") || line_starts(cursor, "cycle no:"))
      layout->format = MC_FORMAT_DYNOWARE;
    if (line_starts(cursor, "labview measurement"))
      layout->format = MC_FORMAT_LVM;
    if (layout->format == MC_FORMAT_LVM && line_starts(cursor, "x_value")) {
      if (table->options.header_line == 0 && !table->options.no_headings)
        table->options.header_line = cursor.line;
      return;
    }
  }
}

static mc_table_region split_with(mc_table *table, mc_cursor start, char separator) {
  const mc_table_options *const options = &table->options;
  table->layout.separator = separator;
  table->layout.side_column = 0;
  table->record.first_column = options->first_column;
  table->record.last_column = options->last_column;
  if (options->first_column + options->last_column == 0 &&
      table->layout.format == MC_FORMAT_PLAIN && !mc_separator_is_blank(separator))
    mc_leave_out_side_table(table, start);
  return mc_find_region(table, start);
}

// Takes the separator with the best score. A tie goes to the earlier in the list, since a tab or a
// semicolon is less likely than a comma or a space to be part of a cell.
static mc_table_region choose_separator(mc_table *table, mc_cursor start) {
  static const char separators[] = {
      '\t', ';', '|', ',', MC_SEPARATOR_BLANKS, MC_SEPARATOR_WIDE, MC_SEPARATOR_NONE};
  char chosen = table->options.separator;
  double best = -1;
  for (size_t i = 0; table->options.separator == 0 && i < sizeof separators; i++) {
    const mc_table_region block = split_with(table, start, separators[i]);
    const bool splits = separators[i] == MC_SEPARATOR_NONE ||
                        (block.score > 0 && table->sample[block.first].fields > 1);
    if (splits && block.score > best) {
      best = block.score;
      chosen = separators[i];
      // Splitting at blanks would hide the empty column, and score the second table's numbers too.
      if (chosen == '\t' && table->layout.side_column > 0)
        break;
    }
    if (table->options.poll != NULL)
      table->options.poll();
  }
  return split_with(table, start, chosen);
}

typedef struct {
  size_t most_fields, least_fields, extent, number_extent;
  bool point, padded, trailing_separator;
} block_summary;

static block_summary summarise(const mc_table *table, const mc_table_region *block) {
  block_summary all = {.least_fields = MC_MAX_FIELDS, .trailing_separator = true};
  for (size_t i = block->first; i < block->end; i++) {
    const mc_line_shape *const row = &table->sample[i];
    if (!row->data)
      continue;
    all.most_fields = row->fields > all.most_fields ? row->fields : all.most_fields;
    all.least_fields = row->fields < all.least_fields ? row->fields : all.least_fields;
    all.extent = row->extent > all.extent ? row->extent : all.extent;
    all.number_extent =
        row->number_extent > all.number_extent ? row->number_extent : all.number_extent;
    all.point = all.point || row->point;
    all.padded = all.padded || row->padded;
    all.trailing_separator = all.trailing_separator && row->extent < row->fields;
  }
  return all;
}

static size_t count_columns(mc_table *table, const mc_table_region *block,
                            const block_summary *all) {
  const mc_line_shape *const first = &table->sample[block->first];
  if (!block->headed || table->options.header_line == 0)
    return all->trailing_separator ? all->extent : first->fields;
  const size_t width = block->widths[0];
  // Under "f,Fc," the rows "0.1,250,worn" have a third column. It counts if the headings have a
  // field for it, unless the extra cells are numbers that decimal commas could explain.
  mc_read_headings(table->sample[block->top].at, table->layout.separator, first->fields,
                   &table->record);
  const bool unheaded =
      all->most_fields == table->record.count && all->extent > width &&
      (all->point || table->layout.separator != ',' || all->number_extent <= width);
  return unheaded ? all->extent : width;
}

// With commas between the cells and no decimal point anywhere, decides whether "1,5" is one number.
static bool settle_commas(mc_table *table, const mc_table_region *block, const block_summary *all) {
  mc_table_layout *const layout = &table->layout;
  const mc_table_options *const options = &table->options;
  if (layout->separator != ',' || options->decimal == '.' || all->point)
    return true;
  if (block->headed) {
    const bool all_doubled =
        all->least_fields >= 2 * layout->columns && all->extent == 2 * layout->columns;
    layout->decimal_commas = options->decimal == ',' || layout->format == MC_FORMAT_DYNOWARE ||
                             (all->extent > layout->columns && (all->padded || all_doubled));
    return true;
  }
  if (options->decimal == ',' ? all->extent > 2 || options->separator != 0
                              : options->separator != 0 || (all->extent != 2 && !all->padded))
    return true;
  return mc_table_refuse(
      table, layout->data.line,
      "with no headings, its commas may be separators or decimal marks; give "
      "\"decimal\", \".\" if they separate, or \"separator\", \"none\" for one column");
}

static bool describe(mc_table *table, const mc_table_region *block) {
  mc_table_layout *const layout = &table->layout;
  const block_summary all = summarise(table, block);
  const mc_line_shape *const first = &table->sample[block->first];
  for (size_t i = block->top;
       block->headed && i < block->first && layout->heading_count < MC_MAX_HEADING_ROWS; i++)
    layout->headings[layout->heading_count++] =
        (mc_heading_row){table->sample[i].at, block->widths[i - block->top]};
  layout->first_fields = first->fields;
  layout->first_extent = first->extent;
  layout->data = first->at;
  for (size_t i = block->first; table->options.data_line != 0 && i > 0 &&
                                table->sample[i - 1].at.line >= table->options.data_line;
       i--)
    layout->data = table->sample[i - 1].at;
  while (layout->heading_count > 0 &&
         layout->headings[layout->heading_count - 1].at.line >= layout->data.line)
    layout->heading_count--;

  layout->columns = count_columns(table, block, &all);
  if (layout->columns > MC_MAX_COLUMNS)
    return mc_table_refuse(table, first->at.line, "it has more than %d columns, which is the limit",
                           MC_MAX_COLUMNS);
  layout->labelled = first->labelled;
  layout->trailing_separator = all.trailing_separator;
  if (layout->format != MC_FORMAT_LVM)
    layout->required = all.number_extent < layout->columns ? all.number_extent : layout->columns;
  layout->rival_line = block->rival_line;
  mc_find_summaries_above(table, block->first);
  return settle_commas(table, block, &all);
}

bool mc_table_open(mc_table *table, mc_table_source source, const mc_table_options *options) {
  mc_cursor start = {trimmed(source.head), 1};
  table->source = source;
  table->options = *options;
  table->layout = (mc_table_layout){.comments = true, .data = start};
  table->rows = 0;
  read_declared_separator(table, &start);
  find_format(table, start);
  const size_t first_line = options->no_headings ? options->data_line : table->options.header_line;
  while (start.line < first_line && !mc_span_empty(start.rest))
    skip_line(&start);

  mc_table_region block = choose_separator(table, start);
  if (block.score == 0 && block.long_line == 0) { // The rows may be labelled #1, #2, ...
    table->layout.comments = false;
    block = choose_separator(table, start);
  }
  if (block.score > 0 && !block.headed && summarise(table, &block).most_fields == 1) {
    // A separator was given, but splits nothing. In a single column, a lone word is a heading.
    table->layout.columns = 1;
    block = mc_find_region(table, start);
  }
  if (block.long_line != 0)
    return mc_table_refuse_long_line(table, block.long_line);
  if (block.score == 0)
    return mc_table_refuse(
        table, 0,
        "there is no row of numbers; if over %d lines stand above the table, give \"header_line\"",
        MC_MAX_TITLE_LINES);
  if (options->header_line != 0 && table->sample[0].at.line != options->header_line)
    return mc_table_refuse(table, options->header_line,
                           "it is the \"header_line\", but holds no headings");
  return describe(table, &block);
}
