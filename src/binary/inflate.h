// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Unpacks a zlib stream (RFC 1950 and 1951), as in a compressed MAT file. With this here, the
// package builds where zlib's headers are not installed.

#ifndef MC_BINARY_INFLATE_H
#define MC_BINARY_INFLATE_H

#include "binary/input.h"

// No stream unpacks to more than this many times its size.
enum { MC_INFLATE_MAX_RATIO = 1032 };

typedef enum {
  MC_INFLATE_WHOLE, // It filled the room exactly, and its checksum holds
  MC_INFLATE_MORE,  // It filled the room, and goes on
  MC_INFLATE_DAMAGED
} mc_inflate_status;

// The stream is what remains of the input's record.
mc_inflate_status mc_inflate(mc_byte_cursor *in, unsigned char *to, size_t room);

#endif
