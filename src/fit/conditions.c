// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A hash table with open addressing, since sorting the rows would take longer than the fit. For a
// large table the time goes in waiting for memory. So slots are fetched ahead, and two rows are
// compared only if their whole hashes agree.

#include "fit/conditions.h"

#include <string.h>

enum { AHEAD = 16 }; // Rows

typedef mc_unread_columns columns;

static uint64_t hash_of(const columns *c, size_t row) {
  uint64_t hash = 0;
  for (size_t j = 0; j < c->count; j++) {
    const double value = c->values[j][row] + 0.0; // Adding zero turns -0 into 0
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    hash = (hash ^ bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15U; // Fibonacci hashing
    hash ^= hash >> 29;
  }
  return hash;
}

static bool are_equal(const columns *c, size_t a, size_t b) {
  for (size_t j = 0; j < c->count; j++)
    if (c->values[j][a] != c->values[j][b] && !(isnan(c->values[j][a]) && isnan(c->values[j][b])))
      return false;
  return true;
}

mc_labels mc_label_rows(const mc_job *table, mc_set inputs, const size_t *rows, size_t count,
                        void *(*allocate)(size_t bytes)) {
  return mc_label_conditions(table, inputs, &(mc_unread_columns){0}, rows, count, allocate);
}

mc_labels mc_label_conditions(const mc_job *table, mc_set inputs, const mc_unread_columns *unread,
                              const size_t *rows, size_t count, void *(*allocate)(size_t bytes)) {
  columns c = *unread;
  for (mc_set rest = inputs & table->given; rest && c.count < MC_MAX_INPUTS; rest &= rest - 1)
    if (table->inputs[mc_first(rest)].varies)
      c.values[c.count++] = table->inputs[mc_first(rest)].values;

  size_t size = 4;
  while (size < 2 * count)
    size *= 2;
  const size_t mask = size - 1;
  size_t *slots = memset(allocate(size * sizeof *slots), 0, size * sizeof *slots);
  mc_labels labels = {0, allocate((count + 1) * sizeof(size_t))};
  size_t *hashes = labels.label; // Each gives way to its row's label
  for (size_t k = 0; k < count; k++)
    hashes[k] = (size_t)hash_of(&c, rows[k]);

  // An empty slot is zero. A full one stands for the first row of its kind: the bits in `mask` are
  // one more than that row's place in `rows`, and the others are those of its hash.
  for (size_t k = 0; k < count; k++) {
    if (k + AHEAD < count)
      __builtin_prefetch(&slots[hashes[k + AHEAD] & mask], 1);
    const size_t tag = hashes[k] & ~mask;
    size_t at = hashes[k] & mask;
    while (slots[at] &&
           !((slots[at] & ~mask) == tag && are_equal(&c, rows[(slots[at] & mask) - 1], rows[k])))
      at = (at + 1) & mask;
    labels.label[k] = slots[at] ? labels.label[(slots[at] & mask) - 1] : labels.count++;
    slots[at] = slots[at] ? slots[at] : tag | (k + 1);
  }
  return labels;
}

// A counting sort.
mc_conditions mc_group_rows(mc_labels labels, size_t count, void *(*allocate)(size_t bytes)) {
  const size_t bytes = (labels.count + 2) * sizeof(size_t);
  mc_conditions c = {labels.count, memset(allocate(bytes), 0, bytes),
                     allocate((count + 1) * sizeof(size_t))};
  for (size_t k = 0; k < count; k++)
    c.first[labels.label[k] + 2]++;
  for (size_t label = 1; label < labels.count; label++)
    c.first[label + 1] += c.first[label];
  for (size_t k = 0; k < count; k++)
    c.tests[c.first[labels.label[k] + 1]++] = k;
  return c;
}
