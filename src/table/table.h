// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The parser of tables in UTF-8 text: mc_table_open finds the table, mc_table_numbers reads it and
// mc_table_text fetches a column of words. It allocates nothing, so `poll` may leave it by an
// exception, as Ctrl-C does, without a leak.

#ifndef MC_TABLE_H
#define MC_TABLE_H

#include "table/cell.h"
#include "table/date.h"
#include "table/record.h"

enum {
  MC_MAX_TITLE_LINES = 1000,
  MC_SAMPLE_LINES = MC_MAX_TITLE_LINES + 200, // The layout is judged from this many
  MC_MAX_HEADING_ROWS = 8,
  MC_MESSAGE_SIZE = 512,
  MC_EXCERPT_SIZE = 41,
  MC_LABELS_SIZE = 80,
  MC_WINDOW_SIZE = 3 * MC_MAX_LINE
};

typedef enum { MC_FORMAT_PLAIN, MC_FORMAT_DYNOWARE, MC_FORMAT_LVM } mc_table_format;
typedef enum { MC_BAD_ROWS_ERROR, MC_BAD_ROWS_SKIP, MC_BAD_ROWS_FILL } mc_bad_rows;

// A file's text. Of a large file only the head is in memory, and the tail is read in pieces. The
// head ends at the end of a line, and is long enough to show the layout.
typedef struct {
  mc_span head;
  size_t tail_size, tail_lines;
  bool (*read_tail)(const void *context, size_t offset, size_t size, char *to);
  const void *context;
} mc_table_source;

// Zero, in any field, leaves the matter to the parser. Lines count from 1.
typedef struct {
  char separator, decimal;
  bool no_headings;
  size_t header_line, data_line, last_line;
  size_t first_column, last_column;
  mc_bad_rows bad_rows;
  void (*poll)(void); // Called every megabyte or so
} mc_table_options;

// Lines that were left out, but might have been data.
typedef struct {
  size_t count, first_line;
  char labels[MC_LABELS_SIZE]; // Of those such as "Mean", each ended by a line feed
} mc_skipped_lines;

// A row of words above the data: a title, the headings, the units or a note.
typedef struct {
  mc_cursor at;
  size_t width; // Its cells up to the last filled one, if by its shape it could head the data; or 0
} mc_heading_row;

// Where the table lies, and how it is written. Until the options have a `header_line`, `columns`
// is only what the data shows; with one, it follows the headings.
typedef struct {
  mc_table_format format;
  char separator;
  bool comments;           // Lines that start with #, %, // or "key:" are not data
  bool decimal_commas;     // The comma is separator and decimal mark at once
  bool trailing_separator; // Every row ends with one
  bool labelled;           // The first column holds words
  size_t columns;
  size_t required; // A row may leave out only the columns after these, which hold no numbers
  mc_cursor data;
  size_t rival_line;                 // An earlier block of numbers that was passed over, or 0
  size_t side_column;                // Where a second table beside this one starts, or 0
  mc_skipped_lines summaries;        // Rows such as "Mean" above the data
  size_t first_fields, first_extent; // Of the first row of data, as in mc_line_shape
  size_t heading_count;
  mc_heading_row headings[MC_MAX_HEADING_ROWS];
} mc_table_layout;

typedef struct {
  size_t count[MC_CELL_KINDS];
  size_t first_line[MC_CELL_KINDS];
  char first[MC_CELL_KINDS][MC_EXCERPT_SIZE];
  char mark; // The decimal mark, or 0 to take it from each cell
  mc_day_count dates;
} mc_table_column;

// What the search for the layout keeps of a line.
typedef struct {
  mc_cursor at;
  size_t fields, numbers, words;
  size_t extent;                // Fields up to the last that is not empty
  size_t number_extent;         // Fields up to the last number
  bool comment, labelled, data; // Labelled: the first field is a word
  bool point, padded;           // Some number has a decimal point; has a leading zero
} mc_line_shape;

// About 6 MB: allocate it.
typedef struct {
  mc_table_source source;
  mc_table_options options;
  mc_table_layout layout;
  size_t rows;
  mc_skipped_lines skipped;
  mc_table_column column[MC_MAX_COLUMNS];
  char message[MC_MESSAGE_SIZE]; // Why a call returned false
  mc_record record;
  mc_line_shape sample[MC_SAMPLE_LINES];
  char window[MC_WINDOW_SIZE]; // The part of the tail that is being read
} mc_table;

// Finds the layout. The text must outlive the table.
bool mc_table_open(mc_table *table, mc_table_source source, const mc_table_options *options);

// The lines that start in s after its first byte and are not empty.
size_t mc_count_line_starts(mc_span s);

// The table has no more rows than this.
size_t mc_table_row_bound(const mc_table *table);

// Reads all cells into `values`, which has room for bound * columns. On return it holds
// rows * columns of them, column after column, and `column` says what each held.
bool mc_table_numbers(mc_table *table, double *values, size_t bound);

// Joins the cells of a column into `text` and gives their lengths, as far as there is room. Sets
// `rows` and returns the total length, so a first call with no room tells how much is needed.
size_t mc_table_text(mc_table *table, size_t column, char *text, size_t text_room, double *lengths,
                     size_t row_room);

// Sets the message and returns false.
__attribute__((format(printf, 3, 4))) bool mc_table_refuse(mc_table *table, size_t line,
                                                           const char *format, ...);
bool mc_table_refuse_long_line(mc_table *table, size_t line);

#endif
