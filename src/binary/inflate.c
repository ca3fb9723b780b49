// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "binary/inflate.h"

#include <string.h>

enum { MAX_BITS = 15, QUICK_BITS = 10, LITERALS = 288, DISTANCES = 32, END_OF_BLOCK = 256 };

typedef struct {
  mc_byte_cursor *in;
  const unsigned char *next, *stop; // The piece of the input at hand
  uint64_t bits;                    // Taken from it but not yet used, the first lowest
  int bit_count;                    // Below zero once more were used than there are
  unsigned char *out;
  size_t size, room;
  bool overflows;
} stream;

// A canonical Huffman code. `quick` has 16 * symbol + length for each run of QUICK_BITS bits that
// starts with a whole code, and else 0.
typedef struct {
  uint16_t count[MAX_BITS + 1], symbols[LITERALS], quick[1 << QUICK_BITS];
} huffman;

static void refill(stream *s) {
  for (; s->bit_count >= 0 && s->bit_count <= 48; s->bit_count += 8) {
    if (s->next == s->stop) {
      const uint64_t left = s->in->end - s->in->at;
      const size_t size = left < MC_INPUT_WINDOW / 4 ? (size_t)left : MC_INPUT_WINDOW / 4;
      const unsigned char *const piece = mc_input_take(s->in, size);
      if (piece == NULL || size == 0)
        return;
      s->next = piece;
      s->stop = piece + size;
    }
    s->bits |= (uint64_t)*s->next++ << s->bit_count;
  }
}

static inline unsigned take_bits(stream *s, unsigned count) {
  if (s->bit_count < (int)count)
    refill(s);
  const unsigned value = (unsigned)s->bits & ((1U << count) - 1);
  s->bits >>= count;
  s->bit_count -= (int)count;
  return value;
}

static void skip_to_byte(stream *s) {
  take_bits(s, (unsigned)s->bit_count % 8);
}

// RFC 1951, 3.2.2. False if there are more codes of some length than can be told apart.
static bool make_code(huffman *h, const unsigned char *lengths, unsigned count) {
  memset(h, 0, sizeof *h);
  unsigned code = 0;
  size_t placed = 0;
  for (unsigned length = 1; length <= MAX_BITS; length++, code *= 2) {
    for (unsigned symbol = 0; symbol < count; symbol++) {
      if (lengths[symbol] != length)
        continue;
      if (code >> length != 0)
        return false;
      h->count[length]++;
      h->symbols[placed++] = (uint16_t)symbol;
      unsigned reversed = 0; // Codes are packed from their highest bit.
      for (unsigned k = 0; k < length; k++)
        reversed |= (code >> k & 1) << (length - 1 - k);
      for (; length <= QUICK_BITS && reversed < 1 << QUICK_BITS; reversed += 1U << length)
        h->quick[reversed] = (uint16_t)(16 * symbol + length);
      code++;
    }
  }
  return true;
}

// LITERALS, which is no symbol, if the bits are no code.
static inline unsigned take_symbol(stream *s, const huffman *h) {
  if (s->bit_count < MAX_BITS)
    refill(s);
  const unsigned quick = h->quick[s->bits % (1 << QUICK_BITS)];
  if (quick != 0) {
    take_bits(s, quick % 16);
    return quick / 16;
  }
  unsigned rank = 0; // Among the codes that are not shorter
  size_t shorter = 0;
  for (unsigned length = 1; length <= MAX_BITS; length++) {
    rank = 2 * rank + take_bits(s, 1);
    if (rank < h->count[length])
      return h->symbols[shorter + rank];
    rank -= h->count[length];
    shorter += h->count[length];
  }
  return LITERALS;
}

static inline bool put(stream *s, unsigned byte) {
  s->overflows = s->size == s->room;
  if (!s->overflows)
    s->out[s->size++] = (unsigned char)byte;
  return !s->overflows;
}

// A formula for the tables of lengths and distances in RFC 1951, 3.2.5: after 2 * `group` plain
// codes, each `group` codes take one more extra bit.
static inline size_t take_amount(stream *s, unsigned code, unsigned group) {
  if (code < 2 * group)
    return code;
  const unsigned extra = code / group - 1;
  return ((group + code % group) << extra) + take_bits(s, extra);
}

static bool read_symbols(stream *s, const huffman *literals, const huffman *distances) {
  enum { LONGEST_MATCH = 285, LAST_DISTANCE = 29 };
  for (;;) {
    const unsigned symbol = take_symbol(s, literals);
    if (s->bit_count < 0 || symbol > LONGEST_MATCH || (symbol < END_OF_BLOCK && !put(s, symbol)))
      return false;
    if (symbol == END_OF_BLOCK)
      return true;
    if (symbol < END_OF_BLOCK)
      continue;
    size_t length =
        symbol == LONGEST_MATCH ? 258 : 3 + take_amount(s, symbol - END_OF_BLOCK - 1, 4);
    const unsigned code = take_symbol(s, distances);
    const size_t distance = code > LAST_DISTANCE ? SIZE_MAX : 1 + take_amount(s, code, 2);
    for (; length > 0; length--)
      if (distance > s->size || !put(s, s->out[s->size - distance]))
        return false;
  }
}

// 3.2.7: the lengths of a block's own codes, which are coded themselves.
static bool read_lengths(stream *s, unsigned char *lengths, unsigned count) {
  static const unsigned char order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                        11, 4,  12, 3, 13, 2, 14, 1, 15};
  enum { REPEAT = 16, FEW_ZEROS, MANY_ZEROS };
  unsigned char own_lengths[sizeof order] = {0};
  const unsigned given = 4 + take_bits(s, 4);
  for (unsigned i = 0; i < given; i++)
    own_lengths[order[i]] = (unsigned char)take_bits(s, 3);
  huffman code;
  if (!make_code(&code, own_lengths, sizeof order))
    return false;
  for (unsigned i = 0; i < count;) {
    unsigned length = take_symbol(s, &code);
    unsigned times = 1;
    if (length > MANY_ZEROS || (length == REPEAT && i == 0))
      return false;
    if (length >= REPEAT) {
      times =
          length == MANY_ZEROS ? 11 + take_bits(s, 7) : 3 + take_bits(s, length == REPEAT ? 2 : 3);
      length = length == REPEAT ? lengths[i - 1] : 0;
    }
    if (times > count - i)
      return false;
    memset(lengths + i, (int)length, times);
    i += times;
  }
  return true;
}

static bool read_stored(stream *s) {
  skip_to_byte(s);
  unsigned length = take_bits(s, 16);
  if ((length ^ take_bits(s, 16)) != 0xFFFF)
    return false;
  for (; length > 0; length--)
    if (s->bit_count < 0 || !put(s, take_bits(s, 8)))
      return false;
  return true;
}

static bool read_block(stream *s) {
  enum { STORED, FIXED, DYNAMIC };
  const unsigned kind = take_bits(s, 2);
  unsigned char lengths[LITERALS + DISTANCES] = {0};
  unsigned literal_count = LITERALS;
  unsigned distance_count = DISTANCES;
  if (kind == STORED)
    return read_stored(s);
  if (kind == FIXED) { // 3.2.6
    memset(lengths, 8, LITERALS);
    memset(lengths + 144, 9, 256 - 144);
    memset(lengths + 256, 7, 280 - 256);
    memset(lengths + LITERALS, 5, DISTANCES);
  } else {
    literal_count = 257 + take_bits(s, 5);
    distance_count = 1 + take_bits(s, 5);
    if (kind != DYNAMIC || !read_lengths(s, lengths, literal_count + distance_count))
      return false;
  }
  huffman literals;
  huffman distances;
  return make_code(&literals, lengths, literal_count) &&
         make_code(&distances, lengths + literal_count, distance_count) &&
         read_symbols(s, &literals, &distances);
}

static uint32_t adler32(const unsigned char *bytes, size_t size) {
  enum { MODULUS = 65521, PIECE = 1 << 16 }; // The sums of a piece fit in 64 bits.
  uint64_t low = 1;
  uint64_t high = 0;
  for (size_t from = 0; from < size; from += PIECE) {
    for (size_t i = from; i < size && i < from + PIECE; i++) {
      low += bytes[i];
      high += low;
    }
    low %= MODULUS;
    high %= MODULUS;
  }
  return (uint32_t)(high << 16 | low);
}

mc_inflate_status mc_inflate(mc_byte_cursor *in, unsigned char *to, size_t room) {
  enum { DEFLATE = 8, HAS_DICTIONARY = 1 << 5 };
  stream s = {.in = in, .out = to, .room = room};
  const unsigned method = take_bits(&s, 8);
  const unsigned flags = take_bits(&s, 8);
  if (method % 16 != DEFLATE || (256 * method + flags) % 31 != 0 || (flags & HAS_DICTIONARY))
    return MC_INFLATE_DAMAGED;
  for (bool last = false; !last;) {
    last = take_bits(&s, 1);
    if (!read_block(&s) || s.bit_count < 0)
      return s.overflows ? MC_INFLATE_MORE : MC_INFLATE_DAMAGED;
  }
  skip_to_byte(&s);
  uint32_t checksum = 0;
  for (int k = 0; k < 4; k++)
    checksum = checksum << 8 | take_bits(&s, 8);
  return s.bit_count >= 0 && s.size == room && checksum == adler32(to, room) ? MC_INFLATE_WHOLE
                                                                             : MC_INFLATE_DAMAGED;
}
