// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Runs the parsers of TDMS and MAT files on any bytes and says whether they kept their promises.
// The fuzzer and the C test share it.

#ifndef MC_EXERCISE_BINARY_H
#define MC_EXERCISE_BINARY_H

#include "binary/inflate.h"
#include "binary/mat.h"
#include "binary/tdms.h"

#include <stdlib.h>
#include <string.h>

// As Octave does, this frees what a parser leaves. It grants no more than a small file can need.
enum { MOST_BLOCKS = 1 << 14, LARGEST_BLOCK = 1 << 24 };
static void *blocks[MOST_BLOCKS];
static size_t block_count;

static void *allocate_block(size_t size) {
  if (block_count == MOST_BLOCKS || size > LARGEST_BLOCK)
    return NULL;
  return blocks[block_count++] = malloc(size);
}

static void release_block(void *memory) {
  size_t k = block_count - 1;
  while (blocks[k] != memory)
    k--;
  free(memory);
  blocks[k] = blocks[--block_count];
}

static void release_all_blocks(void) {
  while (block_count > 0)
    free(blocks[--block_count]);
}

static bool read_bytes(const void *bytes, uint64_t offset, size_t size, char *to) {
  memcpy(to, (const char *)bytes + offset, size);
  return true;
}

static mc_binary_file file_in_memory(const unsigned char *bytes, size_t size) {
  return (mc_binary_file){size, read_bytes, allocate_block, release_block, bytes};
}

// The second reading stores the longest channels, and must find the samples that the first counted.
static bool exercise_tdms(const mc_binary_file *file) {
  static mc_tdms first;
  static mc_tdms second;
  memset(&first, 0, sizeof first);
  if (!mc_tdms_read(&first, file))
    return first.in.message[0] != '\0';
  memset(&second, 0, sizeof second);
  for (size_t i = 0; i < first.object_count; i++)
    if (first.objects[i].samples > second.room)
      second.room = first.objects[i].samples;
  if (second.room > file->size)
    return false;
  for (size_t i = 0; i < first.object_count; i++)
    if (mc_tdms_obstacle(&first, &first.objects[i]) == NULL)
      second.objects[i].values = allocate_block((size_t)second.room * sizeof(double) + 1);
  bool same = mc_tdms_read(&second, file) && second.object_count == first.object_count;
  for (size_t i = 0; i < first.object_count; i++)
    same = same && second.objects[i].samples == first.objects[i].samples;
  return same;
}

static double *take_numbers(void *kept, const char *path, size_t rows, size_t columns) {
  *(bool *)kept &= strlen(path) < MC_MAT_PATH_SIZE && rows > 0 && columns > 0;
  return allocate_block(rows * columns * sizeof(double));
}

static void take_text(void *kept, const char *path, const char *lines, size_t size) {
  *(bool *)kept &= strlen(path) > 0 && size > 0 && lines[size - 1] == '\0';
}

static void take_unread(void *kept, const char *path, const char *obstacle) {
  *(bool *)kept &= strlen(path) < MC_MAT_PATH_SIZE && strlen(obstacle) > 0;
}

static bool exercise_mat(const mc_binary_file *file) {
  bool kept = true;
  mc_byte_cursor in;
  const bool read =
      mc_input_open(&in, file) &&
      mc_mat_read(&in, &(mc_mat_receiver){take_numbers, take_text, take_unread, &kept});
  return kept && (read || in.message[0] != '\0');
}

static bool exercise_binary(const unsigned char *bytes, size_t size) {
  const mc_binary_file file = file_in_memory(bytes, size);
  const bool kept =
      size >= 4 && memcmp(bytes, "TDSm", 4) == 0 ? exercise_tdms(&file) : exercise_mat(&file);
  release_all_blocks();
  return kept;
}

#endif
