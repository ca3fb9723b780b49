// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The table parser's commands. Each takes a source (see table_source.m) and keeps nothing between
// calls. For a file that is refused, the result is the reason as text; see refuse_if_text.m.

#include "core/lanes.h"
#include "octave/commands.h"
#include "octave/table_source.h"

#include <math.h>

// Sets the result, and returns NULL, if the file is refused.
static mc_table *open_table(mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mc_table_require(nrhs >= 2);
  const mc_table_options options = {
      .separator = (char)mc_count_field(prhs[1], "separator", 127),
      .decimal = (char)mc_count_field(prhs[1], "decimal", 127),
      .no_headings = mc_count_field(prhs[1], "no_headings", 1) != 0,
      .header_line = mc_count_field(prhs[1], "header_line", UINT32_MAX),
      .data_line = mc_count_field(prhs[1], "data_line", UINT32_MAX),
      .last_line = mc_count_field(prhs[1], "last_line", UINT32_MAX),
      .first_column = mc_count_field(prhs[1], "first_column", MC_MAX_COLUMNS),
      .last_column = mc_count_field(prhs[1], "last_column", MC_MAX_COLUMNS),
      .bad_rows = (mc_bad_rows)mc_count_field(prhs[1], "bad_rows", MC_BAD_ROWS_FILL),
      .poll = mc_allow_interrupt};
  mc_table *const table = mxMalloc(sizeof *table);
  if (mc_table_open(table, mc_source_of(prhs[0]), &options))
    return table;
  plhs[0] = mxCreateString(table->message);
  return NULL;
}

static mxArray *new_text(size_t length) {
  return mxCreateCharArray(2, (const mwSize[]){length > 0, (mwSize)length});
}

// At most 200 bytes, since a regular expression could take very long on a megabyte.
static mxArray *heading_text(mc_field field) {
  field.text = mc_span_cut(field.text, 200);
  mxArray *const text = new_text(mc_field_text(field, NULL));
  if (!mxIsEmpty(text))
    mc_field_text(field, mxGetData(text));
  return text;
}

// The rows of words above the data, from which choose_headings.m picks the headings and the units.
static mxArray *rows_above(mc_table *table) {
  const mc_table_layout *const layout = &table->layout;
  const char *names[] = {"cells", "is_word", "line", "comment", "width"};
  mxArray *const rows =
      mxCreateStructMatrix(1, (mwSize)layout->heading_count, (int)MC_COUNT(names), names);
  for (size_t i = 0; i < layout->heading_count; i++) {
    mc_record *const record = &table->record;
    mc_read_headings(layout->headings[i].at, layout->separator, layout->first_fields, record);
    mxArray *const cells = mxCreateCellMatrix(1, (mwSize)record->count);
    mxArray *const is_word = mxCreateLogicalMatrix(1, (mwSize)mxGetN(cells));
    for (size_t j = 0; j < mxGetN(cells); j++) {
      double value = 0;
      mxSetCell(cells, (mwIndex)j, heading_text(record->fields[j]));
      mxGetLogicals(is_word)[j] = mc_read_cell(record->fields[j].text, 0, &value) == MC_CELL_WORD;
    }
    mxSetField(rows, (mwIndex)i, "is_word", is_word);
    mxSetField(rows, (mwIndex)i, "cells", cells);
    mxSetField(rows, (mwIndex)i, "line", mc_count_array(layout->headings[i].at.line));
    mxSetField(rows, (mwIndex)i, "width", mc_count_array(layout->headings[i].width));
    mxSetField(rows, (mwIndex)i, "comment", mxCreateLogicalScalar(mc_comment_mark(record) > 0));
  }
  return rows;
}

static mxArray *describe_skipped(const mc_skipped_lines *skipped) {
  mxArray *const result = mc_new_struct();
  mc_add_field(result, "count", mc_count_array(skipped->count));
  mc_add_field(result, "first_line", mc_count_array(skipped->first_line));
  mc_add_field(result, "labels", mxCreateString(skipped->labels));
  return result;
}

void mc_table_layout_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  static const char *const formats[] = {
      [MC_FORMAT_PLAIN] = "table", [MC_FORMAT_DYNOWARE] = "dynoware", [MC_FORMAT_LVM] = "lvm"};
  (void)nlhs;
  mc_table *const table = open_table(plhs, nrhs, prhs);
  if (table == NULL)
    return;
  const mc_table_layout *const layout = &table->layout;
  plhs[0] = mc_new_struct();
  mc_add_field(plhs[0], "format", mxCreateString(formats[layout->format]));
  mc_add_field(plhs[0], "separator", mxCreateString((const char[]){layout->separator, '\0'}));
  mc_add_field(plhs[0], "columns", mc_count_array(layout->columns));
  mc_add_field(plhs[0], "data_width", mc_count_array(layout->first_extent));
  mc_add_field(plhs[0], "data_line", mc_count_array(layout->data.line));
  mc_add_field(plhs[0], "rival_line", mc_count_array(layout->rival_line));
  mc_add_field(plhs[0], "side_column", mc_count_array(layout->side_column));
  mc_add_field(plhs[0], "first_column", mc_count_array(table->record.first_column));
  mc_add_field(plhs[0], "last_column", mc_count_array(table->record.last_column));
  mc_add_field(plhs[0], "summaries", describe_skipped(&layout->summaries));
  mc_add_field(plhs[0], "title_size",
               mc_count_array((size_t)(layout->data.rest.begin - table->source.head.begin)));
  mc_add_field(plhs[0], "above", rows_above(table));
}

static mxArray *describe_columns(const mc_table *table) {
  const char *names[] = {"index", "words", "clocks", "padded", "filled", "word", "word_line"};
  mxArray *const list =
      mxCreateStructMatrix(1, (mwSize)table->layout.columns, (int)MC_COUNT(names), names);
  for (size_t j = 0; j < table->layout.columns; j++) {
    const mc_table_column *const column = &table->column[j];
    const mc_cell_kind kind = column->count[MC_CELL_WORD] > 0 ? MC_CELL_WORD : MC_CELL_CLOCK;
    mxArray *const values[] = {mc_count_array(j + 1),
                               mc_count_array(column->count[MC_CELL_WORD]),
                               mc_count_array(column->count[MC_CELL_CLOCK]),
                               mc_count_array(column->count[MC_CELL_PADDED]),
                               mc_count_array(table->rows - column->count[MC_CELL_MISSING]),
                               mxCreateString(column->first[kind]),
                               mc_count_array(column->first_line[kind])};
    for (size_t k = 0; k < MC_COUNT(values); k++)
      mxSetFieldByNumber(list, (mwIndex)j, (int)k, values[k]);
  }
  return list;
}

// The numbers are the second result, column after column. Octave would copy them out of a struct.
void mc_table_numbers_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mc_table_require(nlhs == 2);
  plhs[1] = mxCreateDoubleMatrix(0, 0, mxREAL);
  mc_table *const table = open_table(plhs, nrhs, prhs);
  if (table == NULL)
    return;
  const size_t bound = mc_table_row_bound(table);
  mc_require_memory((double)bound * (double)table->layout.columns * sizeof(double),
                    "the file's numbers");
  plhs[1] = mc_new_matrix(bound * table->layout.columns, 1);
  if (!mc_table_numbers(table, mxGetPr(plhs[1]), bound)) {
    plhs[0] = mxCreateString(table->message);
    return;
  }
  plhs[0] = mc_new_struct();
  mc_add_field(plhs[0], "rows", mc_count_array(table->rows));
  mc_add_field(plhs[0], "columns", describe_columns(table));
  mc_add_field(plhs[0], "skipped", describe_skipped(&table->skipped));
}

void mc_table_text_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  static const double octave_bytes_per_string = 250;
  mc_table_require(nlhs == 2 && nrhs == 3);
  mc_table *const table = open_table(plhs, nrhs, prhs);
  mc_table_require(table != NULL);
  const size_t column = mc_count_of(prhs[2], (double)table->layout.columns);
  mc_table_require(column >= 1);
  const size_t length = mc_table_text(table, column - 1, NULL, 0, NULL, 0);
  mc_require_memory(3 * (double)length + octave_bytes_per_string * (double)table->rows,
                    "a column of text");
  plhs[0] = new_text(length);
  plhs[1] = mc_new_matrix(table->rows, 1);
  mc_table_text(table, column - 1, mxGetData(plhs[0]), length, mxGetPr(plhs[1]), table->rows);
}

// (time): the least and the largest step. min (diff (time)) would allocate as much as the column.
void mc_step_range_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  mc_table_require(nlhs == 2 && nrhs == 1 && mc_is_doubles(prhs[0]));
  const double *const time = mxGetPr(prhs[0]);
  const size_t count = mxGetNumberOfElements(prhs[0]);
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  for (size_t i = 1; i < count; i++) {
    const double step = time[i] - time[i - 1];
    least = step < least ? step : least;
    most = step > most ? step : most;
  }
  plhs[0] = mxCreateDoubleScalar(least);
  plhs[1] = mxCreateDoubleScalar(most);
}
