// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Looking up the package's words. Case is folded in ASCII, whatever the locale.

#ifndef MC_NAMES_H
#define MC_NAMES_H

#include "core/model.h"

bool mc_same_letters(const char *a, const char *b);

// A call makes hundreds of these comparisons, and most end at the first letter, so that is tested
// inline. The two cases of a letter differ only in the bit of value 32.
static inline bool mc_same_name(const char *a, const char *b) {
  return (*a | 32) == (*b | 32) && mc_same_letters(a, b);
}

// Whether `name` is in `list`, which has commas between its items and may be NULL. Spaces and
// underscores do not count, so "v_c" is in "vc, cutting speed".
bool mc_name_in_list(const char *name, const char *list);

// Whether `name` is one of the quantity's headings or symbols.
bool mc_is_symbol_of(const char *name, const mc_quantity *quantity);

// The index of the candidate that is spelt most like `name`. It is `count` if none is near: a wild
// guess would mislead.
size_t mc_nearest(const char *name, const char *const *candidates, size_t count);

enum { MC_MAX_VOCABULARY = 1024 };

// Every quantity that some model takes or gives. Ends with NULL.
const mc_quantity *const *mc_vocabulary(void);

// The quantity of this name, or NULL.
const mc_quantity *mc_find_quantity(const char *name);

// A quantity, an option, or one of the names for text and nested results.
bool mc_is_known_name(const char *name);

// Whether `word` is the choice's own, or one of its other words.
bool mc_names_choice(const char *word, const mc_choice *choice);

// Whether any model has this word for an option of this name. With a NULL word, whether any has
// the option.
bool mc_is_known_choice(const char *option, const char *word);

#endif
