// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// National Instruments' TDMS files, after "TDMS File Format Internal Structure" (ni.com).
//
// A file is a chain of segments. Each has a lead-in, metadata that says what has changed since the
// last segment, and raw data in chunks of one layout. The objects are the file, its groups and
// their channels; any of them may have properties.

#ifndef MC_BINARY_TDMS_H
#define MC_BINARY_TDMS_H

#include "binary/input.h"

enum {
  MC_TDMS_MAX_OBJECTS = 8192,
  MC_TDMS_MAX_PROPERTIES = 1 << 18,
  MC_TDMS_MAX_BUFFERS = 64,
  MC_TDMS_TEXT_SIZE = 256, // Of a property's name or text; the rest is cut off
  MC_TDMS_PATH_SIZE = 4096,
  MC_TDMS_BUCKETS = 1 << 14
};

typedef enum {
  MC_TDMS_NO_DATA,
  MC_TDMS_NUMBERS,
  MC_TDMS_TIMES, // Read as seconds since the channel's first
  MC_TDMS_TEXT,
  MC_TDMS_OTHER // Complex numbers, and DAQmx's digital lines and channels of several inputs
} mc_tdms_content;

// How a channel lies in a chunk: its "raw data index".
typedef struct {
  mc_tdms_content content;
  mc_number_type type;
  uint64_t count;
  uint64_t size; // Of a value; for text, of all of them
  bool daqmx;
  uint32_t buffer, offset; // DAQmx: which of the buffers, and where in each of its rows
} mc_tdms_index;

typedef struct mc_tdms_object {
  const char *path;         // As the file has it: /'group'/'channel'
  const char *group, *name; // NULL where the path ends before it
  mc_tdms_index index;
  uint32_t *buffer_widths; // DAQmx: bytes in a row of each buffer; 0 where it has no input
  size_t buffer_count;     // Up to the last in which it has one
  uint64_t samples;        // So far
  double *values;          // Where they go, or NULL

  uint64_t list;                         // The last of the object lists that it was in
  bool has_data;                         // In the present segment
  uint64_t first_second, first_fraction; // Of a channel of times
  size_t row_offset;
  struct mc_tdms_object *next_in_block, *next_in_bucket;
} mc_tdms_object;

typedef struct mc_tdms_property {
  const mc_tdms_object *owner;
  const char *name;
  char *text;    // NULL for a number
  double number; // NaN for text, a time or a complex number
  bool changed;  // It got another number after its channel's first samples
  struct mc_tdms_property *next, *next_in_bucket;
} mc_tdms_property;

// A chunk is a run of blocks, and a block is rows with a value for each of its channels. Contiguous
// data has a block for each channel, interleaved data one for all, DAQmx one for each buffer.
typedef struct {
  uint64_t width, rows;
  mc_tdms_object *channels;
} mc_tdms_block;

// About 2 MB: allocate it, zeroed.
typedef struct {
  mc_byte_cursor in;
  mc_tdms_object objects[MC_TDMS_MAX_OBJECTS];
  size_t object_count, property_count;
  mc_tdms_property *properties;
  uint64_t room;    // Of each object's `values`
  bool cut_short;   // The last segment is not whole; its whole rows count
  bool short_chunk; // A whole segment ends with a chunk of fewer rows than it describes

  mc_tdms_object *list[MC_TDMS_MAX_OBJECTS]; // The present segment's objects, in the data's order
  size_t list_size;
  uint64_t list_number;
  mc_tdms_block blocks[MC_TDMS_MAX_OBJECTS];
  size_t block_count;
  mc_tdms_object *object_buckets[MC_TDMS_BUCKETS];
  mc_tdms_property *property_buckets[MC_TDMS_BUCKETS];
} mc_tdms;

// Goes through the file, and counts each channel's samples. Those of objects whose `values` were
// set beforehand are stored, scaled. An object has the same place in `objects` on every reading.
bool mc_tdms_read(mc_tdms *tdms, const mc_binary_file *file);

// Why a channel's values cannot be had, to follow its name in a sentence; NULL if they can.
const char *mc_tdms_obstacle(const mc_tdms *tdms, const mc_tdms_object *channel);

// tdms_metadata.c
bool mc_tdms_read_metadata(mc_tdms *tdms);
const mc_tdms_object *mc_tdms_parent(const mc_tdms *tdms, const mc_tdms_object *object);
const mc_tdms_property *mc_tdms_find(const mc_tdms *tdms, const mc_tdms_object *owner,
                                     const char *name);

// tdms_scales.c
void mc_tdms_scale(const mc_tdms *tdms, const mc_tdms_object *channel);

#endif
