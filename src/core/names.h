// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Looking up the package's words. Case is folded in ASCII, whatever the locale.

#ifndef MC_NAMES_H
#define MC_NAMES_H

#include "core/model.h"

bool mc_same_name(const char *a, const char *b);

// Whether `name` is one of the words, between spaces, of `list`, which may be NULL.
bool mc_name_in_list(const char *name, const char *list);

// The edits that turn one name into the other; swapping two neighbours counts as one.
size_t mc_name_distance(const char *a, const char *b);

// Every quantity that some model takes or gives. Ends with NULL.
const mc_quantity *const *mc_vocabulary(void);

// A quantity, an option, or one of the names for text and nested results.
bool mc_is_known_name(const char *name);

// Whether any model has this word for an option of this name.
bool mc_is_known_choice(const char *option, const char *word);

#endif
