// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Runs the whole parser on any bytes and says whether it kept its promises. The fuzzer and the C
// test share it.

#ifndef MC_EXERCISE_TABLE_H
#define MC_EXERCISE_TABLE_H

#include "table/decimal.h"
#include "table/encoding.h"
#include "table/table.h"

#include <math.h>
#include <stdlib.h>

static mc_table exercised;

static bool numbers_survive_writing(const double *values, size_t count) {
  for (size_t i = 0; i < count && i < 64; i++) {
    char text[MC_DECIMAL_TEXT_SIZE];
    const size_t length = mc_decimal_text(values[i], ',', true, text);
    double back = 0;
    const mc_cell_kind kind = mc_read_cell((mc_span){text, text + length}, 0, &back);
    if (kind == MC_CELL_COMMA_UNSURE || (back != values[i] && !isnan(values[i])))
      return false;
  }
  return true;
}

static bool text_survives_writing(mc_span text) {
  const size_t length = mc_span_length(text);
  char *const cell = malloc(mc_text_cell_size(length) + length);
  mc_cursor cursor = {{cell, cell + mc_write_text_cell(text, cell)}, 1};
  char *const back = cell + mc_text_cell_size(length);
  exercised.record.first_column = exercised.record.last_column = 0;
  const bool same =
      !mc_read_record(&cursor, ',', &exercised.record) ||
      (exercised.record.count == 1 && mc_field_text(exercised.record.fields[0], back) == length &&
       memcmp(back, text.begin, length) == 0);
  free(cell);
  return same;
}

static bool columns_agree(mc_table *table) {
  const size_t rows = table->rows;
  const size_t last = table->layout.columns - 1;
  size_t cells = 0;
  for (int kind = 0; kind < MC_CELL_KINDS; kind++)
    cells += table->column[last].count[kind];
  const size_t length = mc_table_text(table, last, NULL, 0, NULL, 0);
  char *const text = malloc(length + 1);
  double *const lengths = malloc(rows * sizeof *lengths);
  const bool agree = cells == rows && table->rows == rows &&
                     mc_table_text(table, last, text, length, lengths, rows) == length;
  free(text);
  free(lengths);
  return agree;
}

static bool exercise_with(mc_span text, const mc_table_options *options) {
  mc_table *const table = &exercised;
  table->message[0] = '\0';
  if (!mc_table_open(table, (mc_table_source){.head = text}, options))
    return table->message[0] != '\0';
  const size_t columns = table->layout.columns;
  if (columns == 0 || columns > MC_MAX_COLUMNS)
    return false;
  for (size_t i = 0; i < table->layout.heading_count; i++)
    mc_read_headings(table->layout.headings[i].at, table->layout.separator, columns,
                     &table->record);

  const size_t bound = mc_table_row_bound(table);
  double *const values = malloc(bound * columns * sizeof *values);
  const bool kept = mc_table_numbers(table, values, bound)
                        ? table->rows <= bound &&
                              numbers_survive_writing(values, table->rows * columns) &&
                              columns_agree(table)
                        : table->message[0] != '\0';
  free(values);
  return kept;
}

// Once with no options, and once with options that the last bytes choose.
static bool exercise_table(const unsigned char *bytes, size_t size) {
  const mc_span text = {(const char *)bytes, (const char *)bytes + size};
  if (mc_find_encoding(bytes, size) == NULL || !text_survives_writing(text) ||
      !exercise_with(text, &(mc_table_options){0}))
    return false;
  if (size < 3)
    return true;
  const unsigned char *const choice = bytes + size - 3;
  const mc_table_options options = {.separator = "\0,;\t| wn"[choice[0] % 8],
                                    .decimal = "\0.,"[choice[0] / 8 % 3],
                                    .bad_rows = (mc_bad_rows)(choice[0] / 32 % 3),
                                    .no_headings = choice[1] % 8 == 7,
                                    .header_line = choice[1] % 8U % 7,
                                    .data_line = choice[1] / 8U % 8,
                                    .last_line = choice[2] % 16U,
                                    .first_column = choice[2] / 16U % 4,
                                    .last_column = choice[2] / 64U};
  return exercise_with((mc_span){text.begin, text.end - 3}, &options);
}

#endif
