// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Splits text into records (a line, or several inside quotes) and records into fields; and
// quotes text so that it comes back as one field.

#ifndef MC_TABLE_RECORD_H
#define MC_TABLE_RECORD_H

#include "table/span.h"

enum {
  MC_MAX_COLUMNS = 4096,
  MC_MAX_LINE = 1 << 20,
  MC_MAX_FIELDS = 2 * MC_MAX_COLUMNS + 2 // Room for rows in which decimal commas split each number
};

// Separators that are not one character.
enum {
  MC_SEPARATOR_BLANKS = ' ', // Any run of spaces and tabs
  MC_SEPARATOR_WIDE = 'w',   // The same, but a single space belongs to the field
  MC_SEPARATOR_NONE = 'n'    // One column
};

typedef struct {
  mc_span rest;
  size_t line; // Of rest.begin, from 1
} mc_cursor;

typedef struct {
  mc_span text; // Trimmed, without the outer quotes; inner quotes are still doubled
  bool quoted;
} mc_field;

typedef struct {
  mc_span text;
  size_t line;
  size_t first_column, last_column; // Set by the owner: the fields to keep, from 1; 0 for all
  size_t count;                     // Fields, at most MC_MAX_FIELDS
  bool multi_line;                  // A quoted field holds a line end
  mc_field fields[MC_MAX_FIELDS];
} mc_record;

static inline bool mc_separator_is_blank(char separator) {
  return separator == MC_SEPARATOR_BLANKS || separator == MC_SEPARATOR_WIDE;
}

// An apostrophe inside the quotes marks text that is to stay exactly as it is.
static inline bool mc_field_is_guarded(mc_field field) {
  return field.quoted && mc_span_starts(field.text, "'");
}

// Without the blanks, visible or not, at either end.
mc_span mc_trim(mc_span s);

// Steps over LF, CR, CR LF, or the CR CR LF that a text converted twice on Windows has.
const char *mc_after_line_end(const char *p, const char *end);

// Reads the record at the cursor and steps past it. False if it is longer than MC_MAX_LINE.
bool mc_read_record(mc_cursor *cursor, char separator, mc_record *record);

// Reads a row of headings. Where blanks separate the columns, a heading may hold blanks itself, as
// "Fc [N]" does. So this looks for a way to split the row that gives `columns` fields.
void mc_read_headings(mc_cursor cursor, char separator, size_t columns, mc_record *record);

// The number of fields up to the last one that is not empty.
size_t mc_record_extent(const mc_record *record);

// The length of the #, % or // that makes the record a comment; 0 if there is none.
size_t mc_comment_mark(const mc_record *record);

// Whether the record holds only separators and blanks, or is a rule such as "-----".
bool mc_record_is_blank(const mc_record *record);

// Where the comma is both separator and decimal mark, joins fields in pairs to leave `columns`.
// Returns the number of ways to do that (0, 1, or 2 for several), and joins only if it is 1.
int mc_join_decimal_commas(mc_record *record, size_t columns);

// Copies a field's text without its guard or doubled quotes; returns the length. `out` may be NULL.
size_t mc_field_text(mc_field field, char *out);

static inline size_t mc_text_cell_size(size_t length) {
  return 2 * length + 3;
}

// Writes `text` in quotes, after an apostrophe if it could pass for a formula, a number or a
// missing value. `out` has room for mc_text_cell_size bytes; returns how many were used.
size_t mc_write_text_cell(mc_span text, char *out);

#endif
