// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A cursor over the bytes of a binary file, of which only a window is in memory.
//
// A failure sticks: every later read gives zero. So a parser reads a whole record, and then asks
// once whether that went well.

#ifndef MC_BINARY_INPUT_H
#define MC_BINARY_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MC_INPUT_WINDOW = 1 << 18, MC_INPUT_MESSAGE_SIZE = 400 };

// What the parsers need from their caller. The caller owns all that `allocate` gave, so any of
// these may leave by an exception, as Ctrl-C does, without a leak.
typedef struct {
  uint64_t size;
  bool (*read)(const void *context, uint64_t offset, size_t size, char *to);
  void *(*allocate)(size_t size); // Not zeroed; NULL if there is no room
  void (*release)(void *memory);
  const void *context;
} mc_binary_file;

typedef struct {
  const mc_binary_file *file;
  const unsigned char *bytes; // Those from `first` to before `last`
  uint64_t first, last;
  char *window;     // NULL if all bytes are in memory
  uint64_t at, end; // `end` is that of the record being read
  bool big_endian, failed;
  char message[MC_INPUT_MESSAGE_SIZE];
} mc_byte_cursor;

typedef enum {
  MC_NO_NUMBER,
  MC_INT8,
  MC_UINT8,
  MC_INT16,
  MC_UINT16,
  MC_INT32,
  MC_UINT32,
  MC_INT64,
  MC_UINT64,
  MC_FLOAT32,
  MC_FLOAT64
} mc_number_type;

bool mc_input_open(mc_byte_cursor *in, const mc_binary_file *file);

// A cursor over bytes in memory, with the byte order and the allocator of `outer`.
mc_byte_cursor mc_input_within(const mc_byte_cursor *outer, const unsigned char *bytes,
                               size_t size);

// Each keeps the first message, and returns false. The second says "it is damaged: WHAT".
__attribute__((format(printf, 2, 3))) bool mc_input_refuse(mc_byte_cursor *in, const char *format,
                                                           ...);
bool mc_input_damaged(mc_byte_cursor *in, const char *what);

// Room for `count` items, or NULL after a refusal.
void *mc_input_allocate(mc_byte_cursor *in, uint64_t count, size_t size);

// Whether `size` more bytes lie within the record. Refuses the file if not.
bool mc_input_has(mc_byte_cursor *in, uint64_t size);
void mc_input_skip(mc_byte_cursor *in, uint64_t size);

// Steps over at most MC_INPUT_WINDOW bytes, and shows them until the next read. NULL on failure.
const unsigned char *mc_input_take(mc_byte_cursor *in, size_t size);

bool mc_input_copy(mc_byte_cursor *in, size_t size, unsigned char *to);
uint32_t mc_input_u32(mc_byte_cursor *in);
uint64_t mc_input_u64(mc_byte_cursor *in);
bool mc_input_numbers(mc_byte_cursor *in, mc_number_type type, size_t count, double *to);

size_t mc_number_size(mc_number_type type);

// An unsigned integer of up to 8 bytes.
static inline uint64_t mc_unpack(const unsigned char *from, size_t size, bool big_endian) {
  uint64_t bits = 0;
  for (size_t k = 0; k < size; k++)
    bits |= (uint64_t)from[k] << 8 * (big_endian ? size - 1 - k : k);
  return bits;
}

// `count` numbers that lie `stride` bytes apart.
void mc_unpack_numbers(const unsigned char *from, size_t stride, mc_number_type type,
                       bool big_endian, size_t count, double *to);

#endif
