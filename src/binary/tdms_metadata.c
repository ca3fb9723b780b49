// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A TDMS segment's metadata: its objects, where their data lies, and their properties.

#include "binary/tdms.h"

#include <math.h>
#include <string.h>

// What may stand in place of the length of a raw data index. For digital lines the format's
// description has 0x1369, and DAQmx writes 0x126A.
static const uint32_t no_data = 0xFFFFFFFF, same_index = 0, daqmx_analog = 0x1269,
                      daqmx_digital = 0x126A, daqmx_digital_as_described = 0x1369;

// The format's tdsDataType. A type that is not here has no content.
static mc_tdms_index value_type(uint32_t code) {
  static const mc_number_type numbers[] = {
      [1] = MC_INT8,    [2] = MC_INT16,    [3] = MC_INT32,      [4] = MC_INT64,
      [5] = MC_UINT8,   [6] = MC_UINT16,   [7] = MC_UINT32,     [8] = MC_UINT64,
      [9] = MC_FLOAT32, [10] = MC_FLOAT64, [0x19] = MC_FLOAT32, [0x1A] = MC_FLOAT64,
      [0x21] = MC_UINT8};
  enum { STRING = 0x20, TIME_STAMP = 0x44, COMPLEX_SINGLE = 0x08000C, COMPLEX_DOUBLE = 0x10000D };
  if (code < sizeof numbers / sizeof *numbers && numbers[code] != MC_NO_NUMBER)
    return (mc_tdms_index){MC_TDMS_NUMBERS, numbers[code], .size = mc_number_size(numbers[code])};
  if (code == COMPLEX_SINGLE || code == COMPLEX_DOUBLE)
    return (mc_tdms_index){MC_TDMS_OTHER, .size = code == COMPLEX_SINGLE ? 8 : 16};
  if (code == TIME_STAMP)
    return (mc_tdms_index){MC_TDMS_TIMES, .size = 16};
  return (mc_tdms_index){code == STRING ? MC_TDMS_TEXT : MC_TDMS_NO_DATA};
}

static bool refuse_type(mc_byte_cursor *in, uint32_t code) {
  return mc_input_refuse(in,
                         "near byte %.0f it is damaged, or has a type of data (0x%X) that is not "
                         "read, such as extended precision or fixed point",
                         (double)in->at, (unsigned)code);
}

// FNV-1a.
static size_t bucket_of(const char *text, size_t seed) {
  uint32_t hash = 2166136261U ^ (uint32_t)seed;
  for (; *text != '\0'; text++)
    hash = (hash ^ (unsigned char)*text) * 16777619U;
  return (hash ^ hash >> 16) % MC_TDMS_BUCKETS;
}

// Keeps what fits of a string, up to a whole character.
static bool read_text(mc_byte_cursor *in, char *to, size_t room) {
  const uint32_t length = mc_input_u32(in);
  const size_t shown = length < room ? length : room;
  const unsigned char *const bytes = mc_input_take(in, shown);
  to[0] = '\0';
  if (bytes == NULL)
    return false;
  size_t kept = shown;
  if (kept == room)
    for (kept--; kept > 0 && (bytes[kept] & 0xC0) == 0x80;)
      kept--;
  memcpy(to, bytes, kept);
  to[kept] = '\0';
  mc_input_skip(in, length - shown);
  return !in->failed;
}

static char *kept_text(mc_byte_cursor *in, const char *text) {
  char *const copy = mc_input_allocate(in, strlen(text) + 1, 1);
  return copy == NULL ? NULL : memcpy(copy, text, strlen(text) + 1);
}

// Steps over /'name', in which a quote is doubled, and returns the name. NULL if there is none.
static const char *path_part(mc_byte_cursor *in, const char **path) {
  char name[MC_TDMS_PATH_SIZE];
  const char *p = *path;
  if (strncmp(p, "/'", 2) != 0)
    return NULL;
  size_t length = 0;
  for (p += 2; *p != '\0' && (*p != '\'' || p[1] == '\''); p += *p == '\'' ? 2 : 1)
    name[length++] = *p;
  name[length] = '\0';
  if (*p == '\0')
    return NULL;
  *path = p + 1;
  return kept_text(in, name);
}

static mc_tdms_object *find_object(const mc_tdms *tdms, const char *path) {
  mc_tdms_object *object = tdms->object_buckets[bucket_of(path, 0)];
  while (object != NULL && strcmp(object->path, path) != 0)
    object = object->next_in_bucket;
  return object;
}

static mc_tdms_object *add_object(mc_tdms *tdms, const char *path) {
  mc_byte_cursor *const in = &tdms->in;
  if (tdms->object_count == MC_TDMS_MAX_OBJECTS) {
    mc_input_refuse(in, "it has more than %d groups and channels, which is the limit",
                    MC_TDMS_MAX_OBJECTS);
    return NULL;
  }
  mc_tdms_object *const object = &tdms->objects[tdms->object_count++];
  const char *rest = path;
  object->path = kept_text(in, path);
  object->group = path_part(in, &rest);
  object->name = path_part(in, &rest);
  if (object->group == NULL ? strcmp(path, "/") != 0 : *rest != '\0')
    mc_input_damaged(in, "a channel's name is garbled");
  if (in->failed)
    return NULL;
  mc_tdms_object **const bucket = &tdms->object_buckets[bucket_of(path, 0)];
  object->next_in_bucket = *bucket;
  *bucket = object;
  return object;
}

const mc_tdms_object *mc_tdms_parent(const mc_tdms *tdms, const mc_tdms_object *object) {
  if (object->group == NULL)
    return NULL;
  if (object->name != NULL) {
    size_t length = strlen("/''");
    for (const char *p = object->group; *p != '\0'; p++)
      length += *p == '\'' ? 2 : 1;
    char path[MC_TDMS_PATH_SIZE] = "";
    memcpy(path, object->path, length);
    const mc_tdms_object *const group = find_object(tdms, path);
    if (group != NULL)
      return group;
  }
  return find_object(tdms, "/");
}

// The codes of DAQmx's types are not those of tdsDataType.
static mc_tdms_index daqmx_type(uint32_t code) {
  static const mc_number_type types[] = {MC_UINT8, MC_INT8,   MC_UINT16, MC_INT16,   MC_UINT32,
                                         MC_INT32, MC_UINT64, MC_INT64,  MC_FLOAT32, MC_FLOAT64};
  static const uint32_t time_stamp = 0xFFFFFFFF;
  if (code < sizeof types / sizeof *types)
    return (mc_tdms_index){MC_TDMS_NUMBERS, types[code], .size = mc_number_size(types[code])};
  return code == time_stamp ? (mc_tdms_index){MC_TDMS_TIMES, .size = 16}
                            : (mc_tdms_index){MC_TDMS_OTHER};
}

// DAQmx logs the buffers of its devices as they are. A channel has a "scaler" for each of its
// inputs, which says where in them that lies. Only a channel of one analog input is read, but the
// buffers of the others take up room in a chunk too.
static mc_tdms_index read_daqmx_scalers(mc_byte_cursor *in, bool digital, mc_tdms_object *channel) {
  mc_tdms_index index = {MC_TDMS_OTHER};
  bool has_input[MC_TDMS_MAX_BUFFERS] = {false};
  channel->buffer_count = 0;
  const uint32_t scalers = mc_input_u32(in);
  for (uint32_t k = 0; k < scalers && !in->failed; k++) {
    const uint32_t code = mc_input_u32(in);
    const uint32_t buffer = mc_input_u32(in);
    const uint32_t offset = mc_input_u32(in);
    mc_input_skip(in, digital ? 5 : 8); // The sample's format and the scale's number
    if (buffer >= MC_TDMS_MAX_BUFFERS) {
      mc_input_damaged(in, "it lists too many DAQmx buffers");
      break;
    }
    if (scalers == 1 && !digital) {
      index = daqmx_type(code);
      index.offset = offset;
    }
    index.buffer = buffer;
    has_input[buffer] = true;
    channel->buffer_count = buffer < channel->buffer_count ? channel->buffer_count : buffer + 1;
  }

  const uint32_t buffers = mc_input_u32(in);
  if (scalers == 0 || buffers < channel->buffer_count)
    mc_input_damaged(in, "a channel lies in none of the DAQmx buffers");
  if (channel->buffer_widths == NULL)
    channel->buffer_widths = mc_input_allocate(in, MC_TDMS_MAX_BUFFERS, sizeof(uint32_t));
  for (size_t b = 0; b < channel->buffer_count && !in->failed; b++) {
    const uint32_t width = mc_input_u32(in);
    if (has_input[b] && width == 0)
      mc_input_damaged(in, "a DAQmx buffer has no width");
    channel->buffer_widths[b] = has_input[b] ? width : 0;
  }
  mc_input_skip(in, (buffers - channel->buffer_count) * sizeof(uint32_t));
  index.daqmx = true;
  return index;
}

static bool read_index(mc_tdms *tdms, mc_tdms_object *object) {
  mc_byte_cursor *const in = &tdms->in;
  const uint32_t form = mc_input_u32(in);
  object->has_data = form != no_data;
  if (form == no_data)
    return true;
  if (form == same_index) // After a listing with no data, that is still none.
    return object->list != 0 || mc_input_damaged(in, "a channel has data, but no type");

  const uint32_t code = mc_input_u32(in);
  mc_tdms_index index = value_type(code);
  const uint32_t dimension = mc_input_u32(in);
  const uint64_t count = mc_input_u64(in);
  if (form == daqmx_analog || form == daqmx_digital || form == daqmx_digital_as_described)
    index = read_daqmx_scalers(in, form != daqmx_analog, object);
  else if (index.content == MC_TDMS_TEXT)
    index.size = mc_input_u64(in);
  index.count = count;
  if (index.content == MC_TDMS_NO_DATA)
    return refuse_type(in, code);
  if (dimension != 1 || object->name == NULL)
    return mc_input_damaged(in, "the description of a channel's data is garbled");
  if (object->samples > 0 && index.content != object->index.content)
    return mc_input_damaged(in, "a channel changes its type of data");
  object->index = index;
  return !in->failed;
}

static mc_tdms_property *find_property(const mc_tdms *tdms, const mc_tdms_object *owner,
                                       const char *name) {
  mc_tdms_property *found =
      tdms->property_buckets[bucket_of(name, (size_t)(owner - tdms->objects))];
  while (found != NULL && (found->owner != owner || strcmp(found->name, name) != 0))
    found = found->next_in_bucket;
  return found;
}

const mc_tdms_property *mc_tdms_find(const mc_tdms *tdms, const mc_tdms_object *owner,
                                     const char *name) {
  return find_property(tdms, owner, name);
}

static mc_tdms_property *add_property(mc_tdms *tdms, const mc_tdms_object *owner,
                                      const char *name) {
  mc_byte_cursor *const in = &tdms->in;
  if (tdms->property_count++ == MC_TDMS_MAX_PROPERTIES)
    mc_input_refuse(in, "it has more than %d properties, which is the limit",
                    MC_TDMS_MAX_PROPERTIES);
  const char *const kept_name = kept_text(in, name);
  mc_tdms_property *const property = mc_input_allocate(in, 1, sizeof *property);
  if (property == NULL)
    return NULL;
  mc_tdms_property **const bucket =
      &tdms->property_buckets[bucket_of(name, (size_t)(owner - tdms->objects))];
  *property = (mc_tdms_property){.owner = owner,
                                 .name = kept_name,
                                 .number = (double)NAN,
                                 .next = tdms->properties,
                                 .next_in_bucket = *bucket};
  tdms->properties = *bucket = property;
  return property;
}

static bool read_property(mc_tdms *tdms, const mc_tdms_object *owner) {
  mc_byte_cursor *const in = &tdms->in;
  char text[MC_TDMS_TEXT_SIZE];
  if (!read_text(in, text, sizeof text))
    return false;
  mc_tdms_property *property = find_property(tdms, owner, text);
  if (property == NULL)
    property = add_property(tdms, owner, text);
  if (property == NULL)
    return false;

  const uint32_t code = mc_input_u32(in);
  const mc_tdms_index value = value_type(code);
  double number = (double)NAN;
  if (value.content == MC_TDMS_NO_DATA)
    return refuse_type(in, code);
  if (value.content == MC_TDMS_NUMBERS)
    mc_input_numbers(in, value.type, 1, &number);
  else if (value.content == MC_TDMS_TEXT)
    read_text(in, text, sizeof text);
  else
    mc_input_skip(in, value.size);

  const bool is_text = value.content == MC_TDMS_TEXT;
  if (property->text != NULL && (!is_text || strcmp(property->text, text) != 0)) {
    in->file->release(property->text);
    property->text = NULL;
  }
  if (is_text && property->text == NULL)
    property->text = kept_text(in, text);
  property->changed |= owner->samples > 0 && fabs(number - property->number) > 1e-9 * fabs(number);
  property->number = number;
  return !in->failed;
}

bool mc_tdms_read_metadata(mc_tdms *tdms) {
  mc_byte_cursor *const in = &tdms->in;
  for (uint32_t objects = mc_input_u32(in); objects > 0; objects--) {
    char path[MC_TDMS_PATH_SIZE];
    if (!read_text(in, path, sizeof path))
      return false;
    mc_tdms_object *object = find_object(tdms, path);
    if (object == NULL)
      object = add_object(tdms, path);
    if (object == NULL || !read_index(tdms, object))
      return false;
    if (object->list != tdms->list_number) {
      object->list = tdms->list_number;
      tdms->list[tdms->list_size++] = object;
    }
    for (uint32_t properties = mc_input_u32(in); properties > 0; properties--)
      if (!read_property(tdms, object))
        return false;
  }
  return !in->failed;
}
