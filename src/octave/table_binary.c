// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The commands that read TDMS and MAT files, from a source that has the open file's `fid` and its
// `size`. For a file that is refused, the result is the reason as text.

#include "binary/mat.h"
#include "binary/tdms.h"
#include "core/lanes.h"
#include "octave/commands.h"
#include "octave/table_source.h"
#include "table/encoding.h"

static const double largest_count = 0x1p53;

static bool read_piece(const void *source, uint64_t offset, size_t size, char *to) {
  mc_allow_interrupt();
  return mc_read_from_file(source, offset, size, to);
}

static void *allocate(size_t size) {
  mc_require_memory((double)size, "the file's contents");
  return mxMalloc(size);
}

static mc_binary_file file_of(const mxArray *source) {
  mc_table_require(mc_count_field(source, "fid", INT32_MAX) > 2);
  return (mc_binary_file){mc_count_field(source, "size", largest_count), read_piece, allocate,
                          mxFree, source};
}

// Octave's regexp refuses what is not UTF-8. Old writers use their code page, so Latin-1 is
// assumed.
static mxArray *text_array(const char *text) {
  const size_t size = strlen(text);
  if (size == 0 || strcmp(mc_find_encoding((const unsigned char *)text, size), "UTF-8") == 0)
    return mxCreateString(text);
  char *const utf8 = mxCalloc(2 * size + 1, 1);
  char *to = utf8;
  for (const unsigned char *p = (const unsigned char *)text; *p != '\0'; p++) {
    if (*p >= 0x80)
      *to++ = (char)(0xC0 | *p >> 6);
    *to++ = (char)(*p >= 0x80 ? *p & 0xBF : *p);
  }
  mxArray *const array = mxCreateString(utf8);
  mxFree(utf8);
  return array;
}

static void set_fields(mxArray *list, size_t index, mxArray *const *values, size_t count) {
  for (size_t k = 0; k < count; k++)
    mxSetFieldByNumber(list, (mwIndex)index, (int)k, values[k]);
}

static mc_tdms *new_tdms(void) {
  return mxCalloc(1, sizeof(mc_tdms));
}

static mxArray *object_number(const mc_tdms *tdms, const mc_tdms_object *object) {
  return mc_count_array(object == NULL ? 0 : (size_t)(object - tdms->objects) + 1);
}

static mxArray *describe_objects(const mc_tdms *tdms) {
  const char *names[] = {"group", "name", "parent", "samples", "is_time", "obstacle"};
  mxArray *const list =
      mxCreateStructMatrix(1, (mwSize)tdms->object_count, (int)MC_COUNT(names), names);
  for (size_t i = 0; i < tdms->object_count; i++) {
    const mc_tdms_object *const object = &tdms->objects[i];
    const char *const obstacle = mc_tdms_obstacle(tdms, object);
    mxArray *const values[] = {text_array(object->group == NULL ? "" : object->group),
                               text_array(object->name == NULL ? "" : object->name),
                               object_number(tdms, mc_tdms_parent(tdms, object)),
                               mxCreateDoubleScalar((double)object->samples),
                               mxCreateLogicalScalar(object->index.content == MC_TDMS_TIMES),
                               mxCreateString(obstacle == NULL ? "" : obstacle)};
    set_fields(list, i, values, MC_COUNT(values));
  }
  return list;
}

static mxArray *describe_properties(const mc_tdms *tdms) {
  const char *names[] = {"owner", "name", "value", "changed"};
  mxArray *const list =
      mxCreateStructMatrix(1, (mwSize)tdms->property_count, (int)MC_COUNT(names), names);
  size_t i = tdms->property_count;
  for (const mc_tdms_property *p = tdms->properties; p != NULL; p = p->next) {
    mxArray *const values[] = {object_number(tdms, p->owner), text_array(p->name),
                               p->text != NULL ? text_array(p->text)
                                               : mxCreateDoubleScalar(p->number),
                               mxCreateLogicalScalar(p->changed)};
    set_fields(list, --i, values, MC_COUNT(values));
  }
  return list;
}

// (source): the objects, their properties, and whether the file or a chunk is short.
void mc_tdms_contents_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_table_require(nrhs == 1);
  const mc_binary_file file = file_of(prhs[0]);
  mc_tdms *const tdms = new_tdms();
  if (!mc_tdms_read(tdms, &file)) {
    plhs[0] = mxCreateString(tdms->in.message);
    return;
  }
  plhs[0] = mc_new_struct();
  mc_add_field(plhs[0], "objects", describe_objects(tdms));
  mc_add_field(plhs[0], "properties", describe_properties(tdms));
  mc_add_field(plhs[0], "cut_short", mxCreateLogicalScalar(tdms->cut_short));
  mc_add_field(plhs[0], "short_chunk", mxCreateLogicalScalar(tdms->short_chunk));
}

// (source, objects, rows): the samples of channels of one length, column after column.
void mc_tdms_samples_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_table_require(nrhs == 3 && mc_is_doubles(prhs[1]));
  const mc_binary_file file = file_of(prhs[0]);
  const size_t columns = mxGetNumberOfElements(prhs[1]);
  const double *const chosen = mxGetPr(prhs[1]);
  const size_t rows = mc_count_of(prhs[2], largest_count);
  mc_require_memory((double)rows * (double)columns * sizeof(double), "the file's numbers");
  plhs[0] = mc_new_matrix(rows * columns, 1);
  double *const values = mxGetPr(plhs[0]);
  mc_tdms *const tdms = new_tdms();
  tdms->room = rows;
  for (size_t j = 0; j < columns; j++) {
    mc_table_require(chosen[j] >= 1 && chosen[j] <= MC_TDMS_MAX_OBJECTS);
    tdms->objects[(size_t)chosen[j] - 1].values = values + j * rows;
  }
  mc_tdms_read(tdms, &file);
  for (size_t j = 0; j < columns; j++)
    if (tdms->objects[(size_t)chosen[j] - 1].samples != rows)
      mc_input_refuse(&tdms->in, "it changed while it was being read");
  if (tdms->in.failed)
    plhs[0] = mxCreateString(tdms->in.message);
}

typedef struct {
  size_t count;
  mxArray *fields[MC_MAT_MAX_ARRAYS][3];
} array_list;

static void add_array(array_list *list, const char *path, mxArray *value, const char *obstacle) {
  mxArray **const fields = list->fields[list->count++];
  fields[0] = text_array(path);
  fields[1] = value;
  fields[2] = mxCreateString(obstacle);
}

static double *receive_numbers(void *list, const char *path, size_t rows, size_t columns) {
  // Octave copies an array that comes back inside a struct.
  mc_require_memory(2 * (double)rows * (double)columns * sizeof(double), "the file's numbers");
  mxArray *const value = mxCreateDoubleMatrix((mwSize)rows, (mwSize)columns, mxREAL);
  add_array(list, path, value, "");
  return mxGetPr(value);
}

static void receive_text(void *list, const char *path, const char *lines, size_t size) {
  static const double octave_bytes_per_string = 500;
  size_t count = 0;
  for (size_t i = 0; i < size; i++)
    count += lines[i] == '\0';
  mc_require_memory(octave_bytes_per_string * (double)count + 4 * (double)size, "the file's text");
  mxArray *const value = mxCreateCellMatrix((mwSize)count, 1);
  for (size_t k = 0; k < count; k++, lines += strlen(lines) + 1)
    mxSetCell(value, (mwIndex)k, text_array(lines));
  add_array(list, path, value, "");
}

static void receive_unread(void *list, const char *path, const char *obstacle) {
  add_array(list, path, mxCreateDoubleMatrix(0, 0, mxREAL), obstacle);
}

// (source): each array's path, its value (doubles, or a column of strings) and what kept it unread.
void mc_mat_arrays_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_table_require(nrhs == 1);
  const mc_binary_file file = file_of(prhs[0]);
  array_list *const list = mxCalloc(1, sizeof *list);
  mc_byte_cursor in;
  if (!mc_input_open(&in, &file) ||
      !mc_mat_read(&in, &(mc_mat_receiver){receive_numbers, receive_text, receive_unread, list})) {
    plhs[0] = mxCreateString(in.message);
    return;
  }
  plhs[0] = mxCreateStructMatrix(1, (mwSize)list->count, 3,
                                 (const char *[]){"path", "value", "obstacle"});
  for (size_t i = 0; i < list->count; i++)
    set_fields(plhs[0], i, list->fields[i], 3);
}

// (bytes): see mc_mat_level.
void mc_mat_level_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  (void)nlhs;
  mc_table_require(nrhs == 1);
  const mc_span head = mc_bytes_of(prhs[0]);
  plhs[0] =
      mxCreateDoubleScalar(mc_mat_level((const unsigned char *)head.begin, mc_span_length(head)));
}
