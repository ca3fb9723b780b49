// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The parsers of TDMS and MAT files under the sanitizers, on whole files and on damaged ones.

#include "../fuzz/exercise_binary.h"
#include "check.h"

// Two chunks of two int16 for each of two channels, big-endian.
static const char tdms[] = "TDSm\x4E\0\0\0\0\0\x12\x69\0\0\0\0\0\0\0\x5C\0\0\0\0\0\0\0\x4C\0\0\0\2"
                           "\0\0\0\x08/'g'/'x'\0\0\0\x14\0\0\0\2\0\0\0\1\0\0\0\0\0\0\0\2\0\0\0\0"
                           "\0\0\0\x08/'g'/'y'\0\0\0\x14\0\0\0\2\0\0\0\1\0\0\0\0\0\0\0\2\0\0\0\0"
                           "\0\1\0\2\xFF\xFF\1\0\0\3\0\4\0\5\0\6";

// From zlib itself, with codes of its own: "0,1,4,...", which is k * k % 97 for k up to 59.
static const unsigned char packed[] = {
    120, 218, 29,  140, 201, 13,  4,   65,  8,   196, 18,  242, 163, 185, 33,  255, 196,
    182, 118, 36,  132, 56,  236, 122, 24,  201, 97,  141, 23,  209, 228, 209, 201, 26,
    129, 39,  57,  140, 227, 132, 209, 206, 137, 8,   230, 97,  78,  5,   39,  90,  174,
    2,   52,  39,  245, 88,  186, 240, 97,  151, 74,  220, 89,  165, 41,  170, 48,  99,
    155, 150, 177, 132, 99,  34,  185, 96,  139, 57,  70,  61,  190, 250, 86,  29,  245,
    234, 63,  36,  84,  130, 52,  201, 63,  28,  18,  33,  62};

static void test_tdms(void) {
  static mc_tdms reading;
  double y[4] = {0};
  const mc_binary_file file = file_in_memory((const unsigned char *)tdms, sizeof tdms - 1);
  reading.objects[1].values = y;
  reading.room = 4;
  CHECK(mc_tdms_read(&reading, &file) && !reading.cut_short && reading.objects[0].samples == 4);
  CHECK(y[0] == -1 && y[1] == 256 && y[2] == 5 && y[3] == 6);
  release_all_blocks();
}

// Into memory of exactly that size, so that a write past the end is caught.
static mc_inflate_status unpack(const unsigned char *bytes, size_t size, const char *expected,
                                size_t room) {
  mc_byte_cursor in = mc_input_within(&(mc_byte_cursor){0}, bytes, size);
  unsigned char *const out = malloc(room);
  const mc_inflate_status status = mc_inflate(&in, out, room);
  CHECK(status != MC_INFLATE_WHOLE || memcmp(out, expected, room) == 0);
  free(out);
  return status;
}

static void test_inflate(void) {
  char text[256];
  size_t length = 0;
  for (int k = 0; k < 60; k++)
    length += (size_t)snprintf(text + length, sizeof text - length, "%d,", k * k % 97);
  CHECK(unpack(packed, sizeof packed, text, length) == MC_INFLATE_WHOLE);
  CHECK(unpack(packed, sizeof packed, text, length - 1) == MC_INFLATE_MORE);
  CHECK(unpack(packed, sizeof packed, text, length + 1) == MC_INFLATE_DAMAGED);
  for (size_t size = 0; size < sizeof packed; size++)
    CHECK(unpack(packed, size, text, length) != MC_INFLATE_WHOLE);
  for (size_t bit = 0; bit < 8 * sizeof packed; bit++) {
    unsigned char copy[sizeof packed];
    memcpy(copy, packed, sizeof copy);
    copy[bit / 8] ^= (unsigned char)(1U << bit % 8);
    unpack(copy, sizeof copy, text, length);
  }
}

static void test_damage(const unsigned char *whole, size_t size) {
  static const unsigned char wrong[] = {0, 1, 14, 0x80, 0xFF};
  unsigned char *const copy = malloc(size);
  for (size_t at = 0; at < size; at++) {
    CHECK(exercise_binary(whole, at));
    for (size_t k = 0; k < sizeof wrong; k++) {
      memcpy(copy, whole, size);
      copy[at] = wrong[k];
      CHECK(exercise_binary(copy, size));
    }
  }
  free(copy);
}

// A cell that holds the vector [7, 8], stored as bytes.
static void test_mat(void) {
  static const unsigned char words[] = {14, 96, 6, 8, 1, 0, 5, 8, 1, 1, 1, 0, 14,
                                        48, 6,  8, 6, 0, 5, 8, 1, 2, 1, 0, 2, 0};
  unsigned char file[128 + 4 * sizeof words] = "MATLAB";
  for (size_t k = 0; k < sizeof words; k++)
    file[128 + 4 * k] = words[k];
  memcpy(file + 124, (const char[]){0, 1, 'I', 'M'}, 4);
  memcpy(file + 128 + 40, (const char[]){1, 0, 1, 0, 'c'}, 5);
  memcpy(file + 128 + 96, (const char[]){2, 0, 2, 0, 7, 8}, 6);
  const mc_binary_file in_memory = file_in_memory(file, sizeof file);
  bool kept = true;
  mc_byte_cursor in;
  CHECK(mc_input_open(&in, &in_memory) &&
        mc_mat_read(&in, &(mc_mat_receiver){take_numbers, take_text, take_unread, &kept}));
  const double *const numbers = blocks[block_count - 1];
  CHECK(kept && block_count == 2 && numbers[0] == 7 && numbers[1] == 8);
  release_all_blocks();
  test_damage(file, sizeof file);
}

int main(void) {
  test_tdms();
  test_damage((const unsigned char *)tdms, sizeof tdms - 1);
  test_inflate();
  test_mat();
  return check_failures != 0;
}
