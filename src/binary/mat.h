// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The numbers and the text in a MAT file, after MathWorks' "MAT-File Format": level 4, and level 5,
// which `save -v6` and `save -v7` write.
//
// Octave's `load` is not used, since it evaluates the text of a stored function handle. Here such a
// variable, like any object, is stepped over unread.

#ifndef MC_BINARY_MAT_H
#define MC_BINARY_MAT_H

#include "binary/input.h"

enum { MC_MAT_MAX_ARRAYS = 1 << 16, MC_MAT_MAX_DEPTH = 16, MC_MAT_PATH_SIZE = 512 };

// Each array goes to one of these, with a path such as "run(2).force" or "trials{3}".
typedef struct {
  // Gives room for the numbers, column after column; NULL if there is none.
  double *(*numbers)(void *context, const char *path, size_t rows, size_t columns);
  // The rows of a character array or the cells of a cell array of text, each ended by a zero byte.
  void (*text)(void *context, const char *path, const char *lines, size_t size);
  // `obstacle` follows the path in a sentence: "is a function handle".
  void (*unread)(void *context, const char *path, const char *obstacle);
  void *context;
} mc_mat_receiver;

// 4 or 5 if a file that starts with these bytes is of that level, 7 for version 7.3, and else 0.
int mc_mat_level(const unsigned char *head, size_t size);

bool mc_mat_read(mc_byte_cursor *in, const mc_mat_receiver *receiver);

#endif
