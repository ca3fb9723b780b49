// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "table/record.h"

#include "table/cell.h"

// Spaces that cannot be seen: no-break, narrow, thin, ideographic, zero width, a byte-order mark.
static const char *const invisible[] = {
    "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "\xE3\x80\x80", "\xE2\x80\x8B", "\xEF\xBB\xBF",
    NULL};

static size_t invisible_length(const char *begin, const char *end) {
  return (unsigned char)*begin < 0x80 ? 0 : mc_span_starts_any((mc_span){begin, end}, invisible);
}

static inline const char *skip_padding(const char *p, const char *end, char separator) {
  while (p < end) {
    const size_t length =
        mc_is_blank(*p) && (*p != '\t' || separator != '\t') ? 1 : invisible_length(p, end);
    if (length == 0)
      break;
    p += length;
  }
  return p;
}

static inline mc_span trim_end(mc_span s) {
  while (!mc_span_empty(s)) {
    if (mc_is_blank(s.end[-1]))
      s.end--;
    else if (mc_span_length(s) >= 2 && invisible_length(s.end - 2, s.end) == 2)
      s.end -= 2;
    else if (mc_span_length(s) >= 3 && invisible_length(s.end - 3, s.end) == 3)
      s.end -= 3;
    else
      break;
  }
  return s;
}

mc_span mc_trim(mc_span s) {
  return trim_end((mc_span){skip_padding(s.begin, s.end, 0), s.end});
}

static const char *end_of_field(const char *p, const char *end, char separator) {
  if (mc_separator_is_blank(separator)) {
    for (; p < end && !mc_is_line_end(*p) && *p != '\t'; p++)
      if (*p == ' ' && (separator == MC_SEPARATOR_BLANKS || (p + 1 < end && mc_is_blank(p[1]))))
        break;
    return p;
  }
  const int stop = separator == MC_SEPARATOR_NONE ? '\n' : separator;
  while (p < end && *p != stop && !mc_is_line_end(*p))
    p++;
  return p;
}

const char *mc_after_line_end(const char *p, const char *end) {
  if (end - p >= 3 && p[0] == '\r' && p[1] == '\r' && p[2] == '\n')
    return p + 3;
  return end - p >= 2 && p[0] == '\r' && p[1] == '\n' ? p + 2 : p + 1;
}

// Reads the field that opens with a quote at p, and returns its end. NULL if the closing quote does
// not end a field: the opening one was then part of the text.
static const char *read_quoted(const char *p, const char *end, char separator, mc_field *field,
                               size_t *line_ends) {
  const char *close = p + 1;
  size_t lines = 0;
  while (close < end && (*close != '"' || (close + 1 < end && close[1] == '"'))) {
    if (mc_is_line_end(*close)) {
      close = mc_after_line_end(close, end);
      lines++;
    } else {
      close += *close == '"' ? 2 : 1;
    }
  }
  if (close == end)
    return NULL;
  const char *const stop = end_of_field(close + 1, end, separator);
  if (skip_padding(close + 1, stop, separator) != stop)
    return NULL;
  *field = (mc_field){{p + 1, close}, true};
  if (!mc_field_is_guarded(*field))
    field->text = mc_trim(field->text);
  *line_ends += lines;
  return stop;
}

// Leaves one empty field if the line ends before the first column.
static size_t keep_columns(mc_record *record, size_t count) {
  if (record->last_column != 0 && count > record->last_column)
    count = record->last_column;
  if (record->first_column <= 1)
    return count;
  const size_t dropped = record->first_column - 1;
  if (count <= dropped) {
    record->fields[0] = (mc_field){{record->text.end, record->text.end}, false};
    return 1;
  }
  memmove(record->fields, record->fields + dropped, (count - dropped) * sizeof *record->fields);
  return count - dropped;
}

bool mc_read_record(mc_cursor *cursor, char separator, mc_record *record) {
  const char *p = cursor->rest.begin;
  const bool capped = mc_span_length(cursor->rest) > MC_MAX_LINE;
  const char *const end = capped ? p + MC_MAX_LINE + 1 : cursor->rest.end;
  const bool blanks = mc_separator_is_blank(separator);
  size_t count = 0;
  size_t line_ends = 0;
  for (;; p++) {
    p = skip_padding(p, end, separator);
    if (blanks && count > 0 && (p == end || mc_is_line_end(*p)))
      break;
    mc_field *const field = &record->fields[count < MC_MAX_FIELDS ? count++ : count - 1];
    const char *stop =
        p < end && *p == '"' ? read_quoted(p, end, separator, field, &line_ends) : NULL;
    if (stop == NULL) {
      stop = end_of_field(p, end, separator);
      *field = (mc_field){trim_end((mc_span){p, stop}), false};
    }
    p = stop;
    if (p == end || mc_is_line_end(*p))
      break;
  }
  record->text = (mc_span){cursor->rest.begin, p};
  record->line = cursor->line;
  record->count = keep_columns(record, count);
  record->multi_line = line_ends > 0;
  if (capped && p == end)
    return false;
  cursor->rest.begin = p == end ? p : mc_after_line_end(p, cursor->rest.end);
  cursor->line += line_ends + 1;
  return true;
}

static bool opens_bracket(mc_span s) {
  return mc_span_starts(s, "[") || mc_span_starts(s, "(");
}

// Joins "Fc", "[N]" and "Fc", "/", "N" into one field each.
static void attach_units(mc_record *record) {
  static const char *const links[] = {"/", "in", NULL};
  size_t count = 1;
  bool linked = false;
  for (size_t i = 1; i < record->count; i++) {
    const mc_field field = record->fields[i];
    mc_field *const last = &record->fields[count - 1];
    const bool link = !linked && i + 1 < record->count && mc_span_is_any(field.text, links);
    const bool joins = link || linked || (opens_bracket(field.text) && !opens_bracket(last->text));
    if (joins && !field.quoted && !last->quoted)
      last->text.end = field.text.end;
    else
      record->fields[count++] = field;
    linked = link;
  }
  record->count = count;
}

// Ways to split a row of headings: at two blanks or more; at any blank, but with each unit joined
// to its label; at any blank.
typedef enum { WIDE, ATTACHED, PLAIN } heading_split;

static size_t split_headings(mc_cursor at, heading_split split, mc_record *record) {
  (void)mc_read_record(&at, split == WIDE ? MC_SEPARATOR_WIDE : MC_SEPARATOR_BLANKS, record);
  if (split == ATTACHED)
    attach_units(record);
  return record->count;
}

static bool some_split_gives(size_t columns, mc_cursor at, mc_record *record) {
  return split_headings(at, WIDE, record) == columns ||
         split_headings(at, ATTACHED, record) == columns ||
         split_headings(at, PLAIN, record) == columns;
}

void mc_read_headings(mc_cursor cursor, char separator, size_t columns, mc_record *record) {
  mc_cursor next_line = cursor;
  (void)mc_read_record(&next_line, separator, record);
  if (!mc_separator_is_blank(separator))
    return;
  mc_cursor unmarked = cursor;
  const size_t mark = mc_comment_mark(record);
  if (mark > 0)
    unmarked.rest.begin = record->fields[0].text.begin + mark;

  // A leading # mostly marks a comment, but it may also head the column of the tests' numbers.
  if (some_split_gives(columns, unmarked, record) || some_split_gives(columns, cursor, record))
    return;
  // The last heading may have no cell under it, as with a column for notes.
  if (split_headings(unmarked, WIDE, record) < columns)
    (void)split_headings(unmarked, ATTACHED, record);
}

size_t mc_record_extent(const mc_record *record) {
  size_t extent = record->count;
  while (extent > 0 && mc_span_empty(record->fields[extent - 1].text))
    extent--;
  return extent;
}

size_t mc_comment_mark(const mc_record *record) {
  static const char *const marks[] = {"##", "#", "%", "//", NULL};
  const mc_field first = record->fields[0];
  if (first.quoted || mc_spreadsheet_error(first.text) > 0)
    return 0;
  return mc_span_starts_any(first.text, marks);
}

bool mc_record_is_blank(const mc_record *record) {
  bool rule = false;
  bool other = false;
  for (size_t i = 0; i < record->count; i++) {
    const mc_span s = record->fields[i].text;
    for (const char *p = s.begin; p < s.end; p++)
      if (*p == '\0' || strchr("-=_*+:|~ ", *p) == NULL)
        return false;
    rule = rule || mc_span_length(s) >= 3;
    other = other || !mc_span_empty(s);
  }
  return rule || !other;
}

size_t mc_field_text(mc_field field, char *out) {
  size_t length = 0;
  for (const char *p = field.text.begin + mc_field_is_guarded(field); p < field.text.end;
       p++, length++) {
    if (out != NULL)
      out[length] = *p;
    if (field.quoted && *p == '"' && p + 1 < field.text.end)
      p++;
  }
  return length;
}

static bool needs_guard(mc_span text) {
  if (mc_span_empty(text))
    return false;
  double value = 0;
  return strchr("=+-@'", *text.begin) != NULL || mc_span_has(text, '\n') ||
         mc_span_has(text, '\r') || mc_span_length(mc_trim(text)) != mc_span_length(text) ||
         mc_read_cell(text, 0, &value) != MC_CELL_WORD;
}

size_t mc_write_text_cell(mc_span text, char *out) {
  size_t length = 0;
  out[length++] = '"';
  if (needs_guard(text))
    out[length++] = '\'';
  for (const char *p = text.begin; p < text.end; p++) {
    out[length++] = *p;
    if (*p == '"')
      out[length++] = '"';
  }
  out[length++] = '"';
  return length;
}
