// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "binary/mat.h"

#include "binary/inflate.h"

#include <stdio.h>
#include <string.h>

enum { HEADER_SIZE = 128, TAG_SIZE = 8, LEVEL_4_HEADER_SIZE = 20, NAME_SIZE = 64 };

// The types of data elements, and the classes of arrays, that are told apart here.
enum { MATRIX = 14, COMPRESSED = 15, UTF8 = 16 };
enum {
  CELL = 1,
  STRUCT = 2,
  CHAR = 4,
  SPARSE = 5,
  DOUBLE = 6,
  UINT64 = 15,
  FUNCTION = 16,
  OPAQUE = 17
};

typedef struct {
  const mc_mat_receiver *receiver;
  char path[MC_MAT_PATH_SIZE];
  size_t arrays, depth;
} walk;

typedef struct {
  uint32_t type;
  uint64_t size, next; // `next` is where the following element starts
} element;

typedef struct {
  unsigned class_code;
  bool complex, flat; // Flat: no more than two dimensions exceed 1
  uint64_t rows, columns, next;
  char name[NAME_SIZE];
} array;

static mc_number_type number_type(uint32_t type) {
  static const mc_number_type types[] = {
      [1] = MC_INT8,     [2] = MC_UINT8,   [3] = MC_INT16,   [4] = MC_UINT16, [5] = MC_INT32,
      [6] = MC_UINT32,   [7] = MC_FLOAT32, [9] = MC_FLOAT64, [12] = MC_INT64, [13] = MC_UINT64,
      [UTF8] = MC_UINT8, [17] = MC_UINT16, [18] = MC_UINT32};
  return type < sizeof types / sizeof *types ? types[type] : MC_NO_NUMBER;
}

// Leaves the cursor at the element's data. Up to four bytes of it may share the tag.
static element read_tag(mc_byte_cursor *in) {
  const uint32_t word = mc_input_u32(in);
  const bool small = word >> 16 != 0;
  const uint32_t size = small ? word >> 16 : mc_input_u32(in);
  const uint64_t padded = small ? 4 : word == COMPRESSED ? size : (size + 7ULL) / 8 * 8;
  if (size > padded)
    mc_input_damaged(in, "the size of an entry is garbled");
  if (!mc_input_has(in, size))
    return (element){.next = in->end};
  return (element){word & 0xFFFF, size, padded < in->end - in->at ? in->at + padded : in->end};
}

// A name that fills `size` bytes, or ends with a zero within them.
static void read_name(mc_byte_cursor *in, uint64_t size, char name[NAME_SIZE]) {
  const size_t kept = size < NAME_SIZE ? (size_t)size : NAME_SIZE - 1;
  memset(name, 0, NAME_SIZE);
  mc_input_copy(in, kept, (unsigned char *)name);
  mc_input_skip(in, size - kept);
}

// Leaves the cursor at the array's contents.
static array read_array_header(mc_byte_cursor *in) {
  enum { IS_COMPLEX = 1 << 11 };
  const element whole = read_tag(in);
  array a = {.class_code = DOUBLE, .flat = true, .next = whole.next};
  if (whole.type != MATRIX)
    mc_input_damaged(in, "no variable starts where one should");
  if (whole.size == 0) // An empty cell or field
    return a;
  element part = read_tag(in);
  const uint32_t flags = mc_input_u32(in);
  a.class_code = flags & 0xFF;
  a.complex = flags & IS_COMPLEX;
  a.rows = a.columns = 1;
  in->at = part.next;
  if (a.class_code != OPAQUE) { // Which has no dimensions
    part = read_tag(in);
    for (uint64_t d = 0; d < part.size / 4 && !in->failed; d++) {
      const uint32_t length = mc_input_u32(in);
      if (d == 0 || (d > 1 && a.rows == 1))
        a.rows = length;
      else if (a.columns == 1)
        a.columns = length;
      else
        a.flat = a.flat && length == 1;
    }
    in->at = part.next;
  }
  part = read_tag(in);
  read_name(in, part.size, a.name);
  in->at = part.next;
  return a;
}

static bool read_numbers(walk *w, mc_byte_cursor *in, mc_number_type type, uint64_t rows,
                         uint64_t columns) {
  if (rows * columns > in->end || !mc_input_has(in, rows * columns * mc_number_size(type)))
    return mc_input_damaged(in, "a variable has fewer numbers than its size says");
  double *const to =
      w->receiver->numbers(w->receiver->context, w->path, (size_t)rows, (size_t)columns);
  if (to == NULL)
    return mc_input_refuse(in, "its contents take more memory than is free");
  return mc_input_numbers(in, type, (size_t)(rows * columns), to);
}

// Half of a surrogate pair, like any other unit that is no character of its own, becomes "?".
static char *put_utf8(char *to, double unit) {
  const bool valid = unit >= 1 && unit < 0x10000 && (unit < 0xD800 || unit >= 0xE000);
  const unsigned code = valid ? (unsigned)unit : '?';
  const unsigned followers = (unsigned)(code >= 0x80) + (code >= 0x800);
  *to++ = (char)((followers == 0 ? 0 : followers == 1 ? 0xC0U : 0xE0U) | code >> 6 * followers);
  for (unsigned k = followers; k-- > 0;)
    *to++ = (char)(0x80 | (code >> 6 * k & 0x3F));
  return to;
}

// Writes the rows of a character array, and returns their end. They take no more than four bytes
// for each that is read, and one.
static char *read_characters(mc_byte_cursor *in, const array *a, char *to) {
  const element data = a->rows * a->columns == 0 ? (element){.type = UTF8} : read_tag(in);
  const mc_number_type type = number_type(data.type);
  const size_t count = (size_t)data.size / mc_number_size(type);
  const size_t rows = count == 0 || a->rows > count ? 1 : (size_t)a->rows;
  double *const units = mc_input_allocate(in, count, sizeof *units);
  if (units == NULL)
    return to;
  if (type == MC_NO_NUMBER)
    mc_input_damaged(in, "a variable's type is garbled");
  if (mc_input_numbers(in, type, count, units)) {
    for (size_t row = 0; row < rows; row++, *to++ = '\0')
      for (size_t i = row; i < count; i += rows)
        if (data.type == UTF8 && units[i] != 0)
          *to++ = (char)(unsigned char)units[i];
        else
          to = put_utf8(to, units[i]);
  }
  in->file->release(units);
  return to;
}

// Whether the cells that follow each hold a row of text or nothing. Leaves the cursor as it was.
static bool holds_lines(mc_byte_cursor *in, uint64_t cells) {
  const uint64_t start = in->at;
  bool lines = true;
  for (uint64_t k = 0; k < cells && lines && !in->failed; k++) {
    const array cell = read_array_header(in);
    lines = cell.rows * cell.columns == 0 || (cell.class_code == CHAR && cell.rows == 1);
    in->at = cell.next;
  }
  in->at = start;
  return lines;
}

static void read_text(walk *w, mc_byte_cursor *in, const array *a) {
  char *const lines = mc_input_allocate(in, in->end - in->at + 1, 4);
  if (lines == NULL)
    return;
  const uint64_t record_end = in->end;
  char *end = a->class_code == CHAR ? read_characters(in, a, lines) : lines;
  for (uint64_t k = 0; a->class_code == CELL && k < a->rows * a->columns && !in->failed; k++) {
    const array cell = read_array_header(in);
    in->end = cell.next;
    end = read_characters(in, &cell, end);
    in->at = cell.next;
    in->end = record_end;
  }
  if (!in->failed)
    w->receiver->text(w->receiver->context, w->path, lines, (size_t)(end - lines));
  in->file->release(lines);
}

// NOLINTBEGIN(misc-no-recursion): structs and cells nest, up to MC_MAT_MAX_DEPTH

static void read_array(walk *w, mc_byte_cursor *in);

static void read_cells(walk *w, mc_byte_cursor *in, uint64_t count) {
  const size_t stem = strlen(w->path);
  for (uint64_t k = 0; k < count && !in->failed; k++) {
    (void)snprintf(w->path + stem, sizeof w->path - stem, "{%.0f}", (double)k + 1);
    read_array(w, in);
  }
}

static void read_structs(walk *w, mc_byte_cursor *in, uint64_t count) {
  const element length = read_tag(in);
  const uint32_t name_size = mc_input_u32(in);
  in->at = length.next;
  const element list = read_tag(in);
  const uint64_t fields = name_size == 0 ? 0 : list.size / name_size;
  if (fields > MC_MAT_MAX_ARRAYS) {
    mc_input_damaged(in, "the names of a struct's fields are garbled");
    return;
  }
  char(*const names)[NAME_SIZE] = mc_input_allocate(in, fields, NAME_SIZE);
  if (names == NULL)
    return;
  for (uint64_t f = 0; f < fields; f++)
    read_name(in, name_size, names[f]);
  in->at = list.next;
  const size_t stem = strlen(w->path);
  for (uint64_t k = 0; k < count && fields > 0 && !in->failed; k++) {
    for (uint64_t f = 0; f < fields && !in->failed; f++) {
      if (count == 1)
        (void)snprintf(w->path + stem, sizeof w->path - stem, ".%s", names[f]);
      else
        (void)snprintf(w->path + stem, sizeof w->path - stem, "(%.0f).%s", (double)k + 1, names[f]);
      read_array(w, in);
    }
  }
  in->file->release(names);
}

static const char *obstacle_of(const walk *w, const array *a) {
  if (a->class_code == FUNCTION)
    return "is a function handle";
  if (a->class_code == SPARSE)
    return "is a sparse matrix";
  if (a->class_code != CELL && a->class_code != STRUCT && a->class_code != CHAR &&
      (a->class_code < DOUBLE || a->class_code > UINT64))
    return "is an object, such as a table (save its columns as plain vectors)";
  if (a->complex)
    return "holds complex numbers";
  if (!a->flat)
    return "has more than two dimensions";
  return w->depth > MC_MAT_MAX_DEPTH ? "is nested too deeply" : NULL;
}

static void read_contents(walk *w, mc_byte_cursor *in, const array *a) {
  const uint64_t count = a->rows * a->columns;
  const char *const obstacle = obstacle_of(w, a);
  if (obstacle != NULL) {
    w->receiver->unread(w->receiver->context, w->path, obstacle);
  } else if (a->class_code == CHAR || (a->class_code == CELL && holds_lines(in, count))) {
    read_text(w, in, a);
  } else if (a->class_code == CELL) {
    read_cells(w, in, count);
  } else if (a->class_code == STRUCT) {
    read_structs(w, in, count);
  } else { // Whatever the class, the numbers may be stored in a smaller type.
    const element data = read_tag(in);
    const mc_number_type type = number_type(data.type);
    if (type == MC_NO_NUMBER || data.size / mc_number_size(type) != count)
      mc_input_damaged(in, "a variable's numbers do not fit its size");
    else
      read_numbers(w, in, type, a->rows, a->columns);
  }
}

static bool count_array(walk *w, mc_byte_cursor *in) {
  return ++w->arrays <= MC_MAT_MAX_ARRAYS ||
         mc_input_refuse(in, "it has more than %d variables, fields and cells, which is the limit",
                         MC_MAT_MAX_ARRAYS);
}

static void read_array(walk *w, mc_byte_cursor *in) {
  const uint64_t outer_end = in->end;
  const array a = read_array_header(in);
  if (w->depth == 0)
    memcpy(w->path, a.name, sizeof a.name);
  in->end = a.next;
  w->depth++;
  // The variable without a name is MATLAB's own store for objects.
  if (count_array(w, in) && !in->failed && w->path[0] != '\0' && a.rows * a.columns > 0)
    read_contents(w, in, &a);
  w->depth--;
  in->at = a.next;
  in->end = outer_end;
}

// NOLINTEND(misc-no-recursion)

// The record is one packed variable, whose own tag tells its size.
static void read_compressed(walk *w, mc_byte_cursor *in) {
  static const char garbled[] = "a compressed variable cannot be unpacked";
  const uint64_t start = in->at;
  unsigned char tag[TAG_SIZE] = {0};
  const mc_inflate_status status = mc_inflate(in, tag, sizeof tag);
  const uint64_t size = TAG_SIZE + mc_unpack(tag + 4, 4, in->big_endian);
  in->at = start;
  if (status == MC_INFLATE_DAMAGED || size / MC_INFLATE_MAX_RATIO > in->end - start) {
    mc_input_damaged(in, garbled);
    return;
  }
  unsigned char *const bytes = mc_input_allocate(in, size, 1);
  if (bytes == NULL)
    return;
  if (mc_inflate(in, bytes, (size_t)size) == MC_INFLATE_WHOLE) {
    mc_byte_cursor unpacked = mc_input_within(in, bytes, (size_t)size);
    read_array(w, &unpacked);
    if (unpacked.failed)
      mc_input_refuse(in, "%s", unpacked.message);
  } else {
    mc_input_damaged(in, garbled);
  }
  in->file->release(bytes);
}

static void read_level_5(walk *w, mc_byte_cursor *in) {
  const uint64_t start = in->at;
  const element variable = read_tag(in);
  if (variable.type == COMPRESSED) {
    in->end = variable.next;
    read_compressed(w, in);
  } else {
    in->at = start;
    read_array(w, in);
  }
  in->at = variable.next;
  in->end = in->file->size;
}

// Level 4 has five integers before each variable: its type, rows, columns, whether it is complex,
// and the length of its name. The type's digits are byte order, 0, precision, and full, text or
// sparse.
static bool is_level_4(const unsigned char *header, bool big_endian) {
  const uint64_t type = mc_unpack(header, 4, big_endian);
  const uint64_t name_size = mc_unpack(header + 16, 4, big_endian);
  return type / 100 == (big_endian ? 10 : 0) && type / 10 % 10 <= 5 && type % 10 <= 2 &&
         mc_unpack(header + 12, 4, big_endian) <= 1 && name_size >= 2 && name_size <= NAME_SIZE;
}

static void read_level_4(walk *w, mc_byte_cursor *in) {
  static const mc_number_type types[] = {MC_FLOAT64, MC_FLOAT32, MC_INT32,
                                         MC_INT16,   MC_UINT16,  MC_UINT8};
  enum { FULL, TEXT };
  const unsigned char *const header = mc_input_take(in, LEVEL_4_HEADER_SIZE);
  if (header == NULL || !(is_level_4(header, false) || is_level_4(header, true))) {
    mc_input_damaged(in, "no variable starts where one should");
    return;
  }
  in->big_endian = is_level_4(header, true);
  in->at -= LEVEL_4_HEADER_SIZE;
  const uint32_t code = mc_input_u32(in);
  const mc_number_type type = types[code / 10 % 10];
  array a = {.class_code = code % 10 > TEXT ? SPARSE : DOUBLE, .flat = true};
  a.rows = mc_input_u32(in);
  a.columns = mc_input_u32(in);
  a.complex = mc_input_u32(in);
  read_name(in, mc_input_u32(in), w->path);
  const uint64_t count = a.rows * a.columns;
  const uint64_t size =
      count > in->end ? UINT64_MAX : count * mc_number_size(type) * (a.complex ? 2 : 1);
  if (!mc_input_has(in, size) || !count_array(w, in))
    return;
  const uint64_t next = in->at + size;
  const char *const obstacle = code % 10 == TEXT ? "holds text" : obstacle_of(w, &a);
  if (obstacle != NULL)
    w->receiver->unread(w->receiver->context, w->path, obstacle);
  else if (count > 0)
    read_numbers(w, in, type, a.rows, a.columns);
  in->at = next;
}

int mc_mat_level(const unsigned char *head, size_t size) {
  if (size >= HEADER_SIZE &&
      (memcmp(head + 126, "IM", 2) == 0 || memcmp(head + 126, "MI", 2) == 0)) {
    const uint64_t version = mc_unpack(head + 124, 2, head[126] == 'M');
    // UTF-16 text could end so too, but level 5 has no zero among its first four bytes.
    if ((version == 0x100 || version == 0x200) && memchr(head, 0, 4) == NULL)
      return version == 0x100 ? 5 : 7;
  }
  return size > LEVEL_4_HEADER_SIZE && (is_level_4(head, false) || is_level_4(head, true)) ? 4 : 0;
}

bool mc_mat_read(mc_byte_cursor *in, const mc_mat_receiver *receiver) {
  walk w = {.receiver = receiver};
  const size_t size = in->end < HEADER_SIZE ? (size_t)in->end : HEADER_SIZE;
  const unsigned char *const head = mc_input_take(in, size);
  const int level = head == NULL ? 0 : mc_mat_level(head, size);
  if (level != 4 && level != 5)
    return mc_input_refuse(in, "it is no MAT file of version 4, 6 or 7");
  in->big_endian = level == 5 && head[126] == 'M';
  in->at = level == 5 ? HEADER_SIZE : 0;
  while (in->at < in->end && !in->failed)
    (level == 5 ? read_level_5 : read_level_4)(&w, in);
  return !in->failed;
}
