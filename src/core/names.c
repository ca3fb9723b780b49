// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/names.h"

#include "core/alias.h"

#include <string.h>

enum { MOST_WORDS = 1024, LONGEST_COMPARED = 64 };

static int folded(char letter) {
  return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

// The length of `name` if `text` starts with it, or else zero.
static size_t match_start(const char *text, const char *name) {
  size_t length = 0;
  for (; name[length]; length++)
    if (folded(text[length]) != folded(name[length]))
      return 0;
  return length;
}

bool mc_same_name(const char *a, const char *b) {
  const size_t length = match_start(a, b);
  return length > 0 && a[length] == '\0';
}

bool mc_name_in_list(const char *name, const char *list) {
  if (!list || strchr(name, ' '))
    return false;
  while (*list) {
    const size_t length = strcspn(list, " ");
    if (length > 0 && match_start(list, name) == length)
      return true;
    list += length + (list[length] ? 1 : 0);
  }
  return false;
}

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

size_t mc_name_distance(const char *a, const char *b) {
  const size_t rows = least(strlen(a), LONGEST_COMPARED),
               columns = least(strlen(b), LONGEST_COMPARED);
  size_t edits[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
  for (size_t i = 0; i <= rows; i++) {
    for (size_t j = 0; j <= columns; j++) {
      if (i == 0 || j == 0) {
        edits[i][j] = i + j;
        continue;
      }
      const size_t change = folded(a[i - 1]) == folded(b[j - 1]) ? 0 : 1;
      size_t best =
          least(edits[i - 1][j - 1] + change, least(edits[i - 1][j], edits[i][j - 1]) + 1);
      if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
          folded(a[i - 2]) == folded(b[j - 1]))
        best = least(best, edits[i - 2][j - 2] + 1);
      edits[i][j] = best;
    }
  }
  return edits[rows][columns];
}

static void add_word(const mc_quantity **words, const mc_quantity *word) {
  size_t k = 0;
  while (words[k] && !mc_same_name(words[k]->name, word->name))
    k++;
  if (!words[k] && k < MOST_WORDS)
    words[k] = word;
}

const mc_quantity *const *mc_vocabulary(void) {
  static const mc_quantity *words[MOST_WORDS + 1];
  if (words[0])
    return words;
  for (const mc_model *const *model = mc_models; *model; model++)
    for (size_t k = 0; k < (*model)->input_count; k++)
      add_word(words, (*model)->inputs[k].quantity);
  for (const mc_alias *alias = mc_aliases; alias->name; alias++)
    add_word(words, alias->name);
  for (const mc_model *const *model = mc_models; *model; model++)
    for (size_t k = 0; k < (*model)->result.output_count; k++)
      add_word(words, (*model)->result.outputs[k].quantity);
  // The points of a drawing have names like "C", which as a field is more likely a slip.
  for (const mc_model *const *model = mc_models; *model; model++)
    for (size_t k = 0; !(*model)->trace_rows && k < (*model)->trace.output_count; k++)
      add_word(words, (*model)->trace.outputs[k].quantity);
  return words;
}

// With a NULL word: whether any model has the option.
bool mc_is_known_choice(const char *option, const char *word) {
  for (const mc_model *const *model = mc_models; *model; model++) {
    for (size_t k = 0; k < MC_MAX_OPTIONS; k++) {
      const mc_option *known = &(*model)->options[k];
      if (!known->name || !mc_same_name(known->name, option))
        continue;
      for (size_t c = 0; c < MC_MAX_CHOICES && known->choices[c].word; c++)
        if (!word || mc_same_name(known->choices[c].word, word))
          return true;
    }
  }
  return false;
}

bool mc_is_known_name(const char *name) {
  for (const mc_quantity *const *word = mc_vocabulary(); *word; word++)
    if (mc_same_name((*word)->name, name))
      return true;
  return mc_name_in_list(name, "valid stats other name source outputs rows") ||
         mc_is_known_choice(name, NULL);
}
