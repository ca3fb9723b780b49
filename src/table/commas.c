// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Rows in which the comma is both separator and decimal mark, as DynoWare writes them on a German
// system: "0,001,12,5,-3" is 0.001, 12.5 and -3.

#include "table/record.h"

static bool is_whole_part(mc_field field) {
  mc_span s = field.text;
  s.begin += mc_span_starts(s, "-") + mc_span_starts(s, "+");
  if (field.quoted || mc_span_empty(s))
    return false;
  for (const char *p = s.begin; p < s.end; p++)
    if (!mc_is_digit(*p))
      return false;
  return *s.begin != '0' || mc_span_length(s) == 1;
}

static bool is_fraction(mc_field field) {
  const mc_span s = field.text;
  for (const char *p = s.begin; p < s.end; p++)
    if (!mc_is_digit(*p) && (p == s.begin || (mc_lower(*p) != 'e' && *p != '-' && *p != '+')))
      return false;
  return !field.quoted && !mc_span_empty(s);
}

// "001" can only be the decimals of the field before it.
static bool must_be_fraction(mc_field field) {
  return is_fraction(field) && mc_span_length(field.text) > 1 && field.text.begin[0] == '0' &&
         mc_is_digit(field.text.begin[1]);
}

static bool can_join(const mc_record *record, size_t i) {
  const mc_field *const f = record->fields + i;
  return i + 1 < record->count && f[0].text.end + 1 == f[1].text.begin && is_whole_part(f[0]) &&
         is_fraction(f[1]);
}

static bool must_join(const mc_record *record, size_t i) {
  return can_join(record, i) && must_be_fraction(record->fields[i + 1]);
}

// The length of the run from field i in which each neighbouring pair may, but need not, be joined.
static size_t free_run(const mc_record *record, size_t i) {
  size_t length = 1;
  while (can_join(record, i + length - 1) && !must_join(record, i + length))
    length++;
  return length;
}

// The row must lose as many fields as it has too many, one for each join. Some joins are forced, as
// in "0,001". A run of n other fields allows up to n/2 more. There is only one way to choose among
// those if none is needed, or if all are and no run has a field left over. So "1,5,2,5" is clear as
// two numbers or four, but not as three.
int mc_join_decimal_commas(mc_record *record, size_t columns) {
  size_t forced = 0;
  size_t possible = 0;
  bool left_over = false;
  for (size_t i = 0; i < record->count;) {
    const bool must = must_join(record, i);
    const size_t length = must ? 2 : free_run(record, i);
    forced += must;
    possible += length / 2;
    left_over = left_over || (length > 1 && length % 2 == 1);
    i += length;
  }
  if (record->count < columns + forced || record->count > columns + possible)
    return 0;
  const size_t wanted = record->count - columns;
  if (wanted != forced && (wanted != possible || left_over))
    return 2;

  size_t count = 0;
  for (size_t i = 0; i < record->count; i++) {
    mc_field field = record->fields[i];
    if (must_join(record, i) ||
        (wanted != forced && can_join(record, i) && !must_join(record, i + 1)))
      field.text.end = record->fields[++i].text.end;
    record->fields[count++] = field;
  }
  record->count = count;
  return 1;
}
