// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Follows the chain of a TDMS file's segments, and takes the samples out of their raw data.

#include "binary/tdms.h"

#include <string.h>

enum { LEAD_IN_SIZE = 28, VERSION_1 = 4712, VERSION_2 = 4713 };

// The lead-in's "table of contents".
enum {
  HAS_METADATA = 1 << 1,
  NEW_LIST = 1 << 2,
  HAS_DATA = 1 << 3,
  INTERLEAVED = 1 << 5,
  BIG_ENDIAN_DATA = 1 << 6
};

// Whether these bytes start a segment. The table of contents is little-endian in any file.
static bool is_lead_in(const unsigned char *bytes) {
  if (memcmp(bytes, "TDSm", 4) != 0)
    return false;
  const uint64_t version = mc_unpack(bytes + 8, 4, bytes[4] & BIG_ENDIAN_DATA);
  return version == VERSION_1 || version == VERSION_2;
}

static void put_in_block(mc_tdms_block *block, mc_tdms_object *channel, uint64_t offset) {
  channel->row_offset = (size_t)offset;
  channel->next_in_block = block->channels;
  block->channels = channel;
}

// A buffer in which no channel of this segment has an input stays an empty block.
static bool place_daqmx(mc_tdms *tdms, mc_tdms_object *channel) {
  const mc_tdms_index *const index = &channel->index;
  while (tdms->block_count < channel->buffer_count)
    tdms->blocks[tdms->block_count++] = (mc_tdms_block){0};
  for (size_t b = 0; b < channel->buffer_count; b++) {
    mc_tdms_block *const block = &tdms->blocks[b];
    const uint32_t width = channel->buffer_widths[b];
    if (width == 0)
      continue;
    if (block->width != 0 && (block->width != width || block->rows != index->count))
      return false;
    block->width = width;
    block->rows = index->count;
  }
  put_in_block(&tdms->blocks[index->buffer], channel, index->offset);
  return index->offset + index->size <= tdms->blocks[index->buffer].width;
}

static bool place(mc_tdms *tdms, mc_tdms_object *channel, bool interleaved) {
  const mc_tdms_index *const index = &channel->index;
  if (index->content == MC_TDMS_TEXT) { // Only stepped over
    tdms->blocks[tdms->block_count++] = (mc_tdms_block){.width = 1, .rows = index->size};
    channel->samples++;
    return !interleaved || tdms->block_count == 1;
  }
  if (!interleaved || tdms->block_count == 0)
    tdms->blocks[tdms->block_count++] = (mc_tdms_block){.rows = index->count};
  mc_tdms_block *const block = &tdms->blocks[tdms->block_count - 1];
  const bool fits = block->rows == index->count && (block->width == 0 || block->channels != NULL);
  put_in_block(block, channel, block->width);
  block->width += index->size;
  return fits;
}

// Sets the blocks of a chunk, and returns its size in bytes; 0 if the channels make no chunk.
static uint64_t lay_out(mc_tdms *tdms, bool interleaved) {
  const uint64_t largest_block = UINT64_MAX / 2 / MC_TDMS_MAX_OBJECTS; // So no sum overflows
  const mc_tdms_object *first = NULL;
  tdms->block_count = 0;
  for (size_t i = 0; i < tdms->list_size; i++) {
    mc_tdms_object *const channel = tdms->list[i];
    if (!channel->has_data || channel->index.count == 0)
      continue;
    first = first == NULL ? channel : first;
    if (channel->index.daqmx != first->index.daqmx ||
        !(channel->index.daqmx ? place_daqmx(tdms, channel) : place(tdms, channel, interleaved)))
      return 0;
  }
  uint64_t size = 0;
  for (size_t b = 0; b < tdms->block_count; b++) {
    const mc_tdms_block *const block = &tdms->blocks[b];
    if (block->width > MC_INPUT_WINDOW ||
        (block->width > 0 && block->rows > largest_block / block->width))
      return 0;
    size += block->width * block->rows;
  }
  return size;
}

// A time is one integer of 128 bits, in units of 2^-64 s.
static void unpack_times(mc_tdms_object *channel, const unsigned char *from, size_t stride,
                         bool big_endian, size_t count) {
  for (size_t i = 0; i < count; i++, from += stride) {
    const uint64_t second = mc_unpack(from + (big_endian ? 0 : 8), 8, big_endian);
    const uint64_t fraction = mc_unpack(from + (big_endian ? 8 : 0), 8, big_endian);
    if (channel->samples + i == 0) {
      channel->first_second = second;
      channel->first_fraction = fraction;
    }
    channel->values[channel->samples + i] =
        (double)(int64_t)(second - channel->first_second) +
        ((double)fraction - (double)channel->first_fraction) * 0x1p-64;
  }
}

static bool read_block(mc_tdms *tdms, const mc_tdms_block *block, uint64_t rows) {
  mc_byte_cursor *const in = &tdms->in;
  bool wanted = false;
  for (const mc_tdms_object *channel = block->channels; channel; channel = channel->next_in_block) {
    wanted = wanted || channel->values != NULL;
    if (channel->values != NULL && channel->samples + rows > tdms->room)
      return mc_input_refuse(in, "it changed while it was being read");
  }
  const size_t width = (size_t)block->width;
  const uint64_t most = wanted ? MC_INPUT_WINDOW / width : rows;
  for (uint64_t done = 0; done < rows; done += most) {
    const uint64_t count = rows - done < most ? rows - done : most;
    const unsigned char *const bytes = wanted ? mc_input_take(in, (size_t)count * width) : NULL;
    if (in->failed)
      return false;
    for (mc_tdms_object *channel = block->channels; channel; channel = channel->next_in_block) {
      if (channel->values != NULL && channel->index.content == MC_TDMS_TIMES)
        unpack_times(channel, bytes + channel->row_offset, width, in->big_endian, (size_t)count);
      else if (channel->values != NULL)
        mc_unpack_numbers(bytes + channel->row_offset, width, channel->index.type, in->big_endian,
                          (size_t)count, channel->values + channel->samples);
      channel->samples += count;
    }
  }
  return true;
}

// Reads at most `rows` rows of each block of the chunk at `start`.
static bool read_chunk(mc_tdms *tdms, uint64_t start, uint64_t rows) {
  for (size_t b = 0; b < tdms->block_count; b++) {
    const mc_tdms_block *const block = &tdms->blocks[b];
    tdms->in.at = start;
    if (!read_block(tdms, block, rows < block->rows ? rows : block->rows))
      return false;
    start += block->width * block->rows;
  }
  return true;
}

// The rows that every channel has in a chunk of which `missing` bytes are lost.
static uint64_t whole_rows(const mc_tdms *tdms, uint64_t missing) {
  const mc_tdms_block *const last = &tdms->blocks[tdms->block_count - 1];
  for (size_t b = 0; b < tdms->block_count; b++)
    if (tdms->blocks[b].rows != last->rows)
      return 0;
  const uint64_t size = last->width * last->rows;
  return missing < size ? (size - missing) / last->width : 0;
}

// A writer that ends in good order can give its last chunk fewer rows than the others. The format's
// description does not say so; the reader npTDMS shares the bytes evenly among the channels, and so
// does this. Returns the rows that `size` bytes then hold, or 0 if they cannot be shared so.
static uint64_t rows_of_short_chunk(const mc_tdms *tdms, uint64_t size) {
  uint64_t width = 0;
  for (size_t b = 0; b < tdms->block_count; b++) {
    const mc_tdms_block *const block = &tdms->blocks[b];
    if (block->channels == NULL || block->channels->index.daqmx ||
        block->rows != tdms->blocks[0].rows)
      return 0;
    width += block->width;
  }
  return width > 0 && size % width == 0 ? size / width : 0;
}

// A segment whose length is garbled looks cut short, but has the next one where a chunk should be.
static bool hides_segment(mc_byte_cursor *in, uint64_t start, uint64_t step) {
  for (; start + LEAD_IN_SIZE <= in->end; start += step) {
    in->at = start;
    const unsigned char *const bytes = mc_input_take(in, LEAD_IN_SIZE);
    if (bytes == NULL || is_lead_in(bytes))
      return true;
  }
  return false;
}

static bool read_data(mc_tdms *tdms, bool interleaved) {
  mc_byte_cursor *const in = &tdms->in;
  uint64_t start = in->at;
  const uint64_t chunk = lay_out(tdms, interleaved);
  if (chunk == 0)
    return mc_input_damaged(in, "its data does not fit the description of its channels");
  const bool rows_alone = tdms->block_count == 1;
  const uint64_t step = rows_alone ? tdms->blocks[0].width : chunk;
  const uint64_t rest = (in->end - start) % step;
  const uint64_t short_rows = tdms->cut_short ? 0 : rows_of_short_chunk(tdms, rest);
  if ((tdms->cut_short || short_rows > 0) ? hides_segment(in, start, step) : rest != 0)
    return mc_input_damaged(in, "a segment's length does not fit its data");
  if (rows_alone) { // Its chunks make one long block.
    tdms->blocks[0].rows = (in->end - start) / step;
    return read_chunk(tdms, start, UINT64_MAX);
  }
  for (; in->end - start >= chunk; start += chunk)
    if (!read_chunk(tdms, start, UINT64_MAX))
      return false;
  if (short_rows == 0)
    return read_chunk(tdms, start, whole_rows(tdms, chunk - rest));
  tdms->short_chunk = true;
  for (size_t b = 0; b < tdms->block_count; b++)
    tdms->blocks[b].rows = short_rows;
  return read_chunk(tdms, start, short_rows);
}

// A logger that is stopped can leave the room that it had reserved.
static bool only_zeros_follow(mc_byte_cursor *in) {
  const uint64_t start = in->at;
  bool zeros = true;
  while (zeros && in->at < in->end) {
    const unsigned char *const byte = mc_input_take(in, 1);
    zeros = byte != NULL && *byte == 0;
  }
  in->at = start;
  return zeros;
}

static bool read_segment(mc_tdms *tdms) {
  mc_byte_cursor *const in = &tdms->in;
  in->end = in->file->size;
  tdms->cut_short = in->end - in->at < LEAD_IN_SIZE || only_zeros_follow(in);
  if (tdms->cut_short)
    return true;
  const unsigned char *const lead_in = mc_input_take(in, 12);
  if (lead_in == NULL || !is_lead_in(lead_in))
    return mc_input_damaged(in, "no segment starts where one should");
  const unsigned contents = lead_in[4];
  in->big_endian = contents & BIG_ENDIAN_DATA;
  const uint64_t length = mc_input_u64(in); // All ones if the writer was stopped
  const uint64_t metadata_length = mc_input_u64(in);
  const uint64_t left = in->end - in->at;
  if (metadata_length > length)
    return mc_input_damaged(in, "a segment is shorter than its own description");
  tdms->cut_short = length > left;
  if (metadata_length > left)
    return !hides_segment(in, in->at, 1) || mc_input_damaged(in, "a segment's length is garbled");

  const uint64_t data_start = in->at + metadata_length;
  const uint64_t end = tdms->cut_short ? in->end : in->at + length;
  in->end = data_start;
  if ((contents & HAS_METADATA) && (contents & NEW_LIST)) {
    tdms->list_size = 0;
    tdms->list_number++;
  }
  if ((contents & HAS_METADATA) && !mc_tdms_read_metadata(tdms))
    return false;
  in->at = data_start;
  in->end = end;
  if (end > data_start && !(contents & HAS_DATA))
    return mc_input_damaged(in, "a segment has data that it does not announce");
  if (end > data_start && !read_data(tdms, contents & INTERLEAVED))
    return false;
  in->at = end;
  return true;
}

bool mc_tdms_read(mc_tdms *tdms, const mc_binary_file *file) {
  mc_byte_cursor *const in = &tdms->in;
  tdms->list_number = 1;
  if (!mc_input_open(in, file))
    return false;
  while (in->at < file->size && !tdms->cut_short)
    if (!read_segment(tdms))
      return false;
  for (size_t i = 0; i < tdms->object_count; i++)
    if (tdms->objects[i].values != NULL)
      mc_tdms_scale(tdms, &tdms->objects[i]);
  return !in->failed;
}
