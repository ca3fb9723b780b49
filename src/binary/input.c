// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "binary/input.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool mc_input_open(mc_byte_cursor *in, const mc_binary_file *file) {
  *in = (mc_byte_cursor){.file = file, .end = file->size};
  in->window = mc_input_allocate(in, MC_INPUT_WINDOW, 1);
  in->bytes = (const unsigned char *)in->window;
  return !in->failed;
}

mc_byte_cursor mc_input_within(const mc_byte_cursor *outer, const unsigned char *bytes,
                               size_t size) {
  return (mc_byte_cursor){.file = outer->file,
                          .bytes = bytes,
                          .last = size,
                          .end = size,
                          .big_endian = outer->big_endian};
}

bool mc_input_refuse(mc_byte_cursor *in, const char *format, ...) {
  if (!in->failed) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(in->message, sizeof in->message, format, arguments);
    va_end(arguments);
  }
  in->failed = true;
  return false;
}

bool mc_input_damaged(mc_byte_cursor *in, const char *what) {
  if (in->window == NULL)
    return mc_input_refuse(in, "it is damaged: %s", what);
  return mc_input_refuse(in, "it is damaged near byte %.0f: %s", (double)in->at, what);
}

void *mc_input_allocate(mc_byte_cursor *in, uint64_t count, size_t size) {
  void *const memory = !in->failed && count < SIZE_MAX / 2 / size
                           ? in->file->allocate((size_t)count * size + 1)
                           : NULL;
  if (memory == NULL)
    mc_input_refuse(in, "its contents take more memory than is free");
  return memory;
}

bool mc_input_has(mc_byte_cursor *in, uint64_t size) {
  if (in->at > in->end || size > in->end - in->at)
    return mc_input_damaged(in, "an entry is longer than the room for it");
  return !in->failed;
}

void mc_input_skip(mc_byte_cursor *in, uint64_t size) {
  if (mc_input_has(in, size))
    in->at += size;
}

const unsigned char *mc_input_take(mc_byte_cursor *in, size_t size) {
  if (!mc_input_has(in, size))
    return NULL;
  if (in->at < in->first || in->at + size > in->last) {
    const uint64_t left = in->file->size - in->at;
    const size_t filled = left < MC_INPUT_WINDOW ? (size_t)left : MC_INPUT_WINDOW;
    if (size > filled || !in->file->read(in->file->context, in->at, filled, in->window)) {
      mc_input_refuse(in, "it could not be read to its end");
      return NULL;
    }
    in->first = in->at;
    in->last = in->at + filled;
  }
  const unsigned char *const bytes = in->bytes + (in->at - in->first);
  in->at += size;
  return bytes;
}

bool mc_input_copy(mc_byte_cursor *in, size_t size, unsigned char *to) {
  for (size_t done = 0; done < size; done += MC_INPUT_WINDOW) {
    const size_t piece = size - done < MC_INPUT_WINDOW ? size - done : MC_INPUT_WINDOW;
    const unsigned char *const bytes = mc_input_take(in, piece);
    if (bytes == NULL)
      return false;
    memcpy(to + done, bytes, piece);
  }
  return !in->failed;
}

uint32_t mc_input_u32(mc_byte_cursor *in) {
  const unsigned char *const bytes = mc_input_take(in, 4);
  return bytes == NULL ? 0 : (uint32_t)mc_unpack(bytes, 4, in->big_endian);
}

uint64_t mc_input_u64(mc_byte_cursor *in) {
  const unsigned char *const bytes = mc_input_take(in, 8);
  return bytes == NULL ? 0 : mc_unpack(bytes, 8, in->big_endian);
}

bool mc_input_numbers(mc_byte_cursor *in, mc_number_type type, size_t count, double *to) {
  const size_t size = mc_number_size(type);
  const size_t most = MC_INPUT_WINDOW / size;
  for (size_t done = 0; done < count; done += most) {
    const size_t piece = count - done < most ? count - done : most;
    const unsigned char *const bytes = mc_input_take(in, piece * size);
    if (bytes == NULL)
      return false;
    mc_unpack_numbers(bytes, size, type, in->big_endian, piece, to + done);
  }
  return !in->failed;
}

size_t mc_number_size(mc_number_type type) {
  static const size_t sizes[] = {
      [MC_NO_NUMBER] = 1, [MC_INT8] = 1,    [MC_UINT8] = 1,  [MC_INT16] = 2,
      [MC_UINT16] = 2,    [MC_INT32] = 4,   [MC_UINT32] = 4, [MC_INT64] = 8,
      [MC_UINT64] = 8,    [MC_FLOAT32] = 4, [MC_FLOAT64] = 8};
  return sizes[type];
}

// The bytes of one number, in this machine's order. It compiles to a load, and a swap if need be.
static inline void load(const unsigned char *from, size_t size, bool swapped, void *to) {
  unsigned char bytes[8];
  memcpy(bytes, from, size);
  for (size_t k = 0; swapped && k < size; k++)
    bytes[k] = from[size - 1 - k];
  memcpy(to, bytes, size);
}

#define UNPACK_AS(stored)                                                                          \
  for (size_t i = 0; i < count; i++) {                                                             \
    stored value;                                                                                  \
    load(from + i * stride, sizeof value, swapped, &value);                                        \
    to[i] = (double)value;                                                                         \
  }                                                                                                \
  break

// NOLINTNEXTLINE(readability-function-cognitive-complexity): one flat loop for each type
void mc_unpack_numbers(const unsigned char *from, size_t stride, mc_number_type type,
                       bool big_endian, size_t count, double *to) {
  const bool swapped = big_endian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__);
  switch (type) {
  case MC_INT8:
    UNPACK_AS(int8_t);
  case MC_UINT8:
    UNPACK_AS(uint8_t);
  case MC_INT16:
    UNPACK_AS(int16_t);
  case MC_UINT16:
    UNPACK_AS(uint16_t);
  case MC_INT32:
    UNPACK_AS(int32_t);
  case MC_UINT32:
    UNPACK_AS(uint32_t);
  case MC_INT64:
    UNPACK_AS(int64_t);
  case MC_UINT64:
    UNPACK_AS(uint64_t);
  case MC_FLOAT32:
    UNPACK_AS(float);
  case MC_FLOAT64:
    UNPACK_AS(double);
  case MC_NO_NUMBER:
    break;
  }
}
