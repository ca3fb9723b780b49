// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/names.h"

#include <string.h>

enum { LONGEST_COMPARED = 64 };

static int folded(char letter) {
  return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool mc_same_letters(const char *a, const char *b) {
  size_t k = 0;
  while (a[k] && folded(a[k]) == folded(b[k]))
    k++;
  return k > 0 && !a[k] && !b[k];
}

static bool starts_list(const char *name, const char *list) {
  for (size_t matched = 0;; matched++, name++, list++) {
    name += strspn(name, " _");
    list += strspn(list, " _");
    if (*list == ',' || *list == '\0')
      return matched > 0 && *name == '\0';
    if (folded(*name) != folded(*list))
      return false;
  }
}

bool mc_name_in_list(const char *name, const char *list) {
  while (list && !starts_list(name, list + (*list == ',')))
    list = *list ? strchr(list + 1, ',') : NULL;
  return list != NULL;
}

bool mc_is_symbol_of(const char *name, const mc_quantity *quantity) {
  return mc_name_in_list(name, quantity->headings) || mc_name_in_list(name, quantity->symbols) ||
         mc_name_in_list(name, quantity->in_books);
}

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

// The Damerau-Levenshtein distance: the edits that turn one name into the other, where swapping two
// neighbouring letters counts as one.
static size_t edit_distance(const char *a, const char *b) {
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

size_t mc_nearest(const char *name, const char *const *candidates, size_t count) {
  size_t best = count, best_score = SIZE_MAX;
  for (size_t k = 0; k < count; k++) {
    // Half a name, such as "stress" or "friction", is nearer than its count of edits says.
    const bool is_part = least(strlen(name), strlen(candidates[k])) > 3 &&
                         (strstr(candidates[k], name) || strstr(name, candidates[k]));
    const size_t edits = edit_distance(name, candidates[k]), score = edits * (is_part ? 1 : 4);
    const bool is_near = is_part || edits == 0 || 3 * edits <= strlen(name);
    if (is_near && score < best_score) {
      best = k;
      best_score = score;
    }
  }
  return best;
}

static void add_word(const mc_quantity **words, const mc_quantity *word) {
  size_t k = 0;
  while (words[k] && words[k] != word)
    k++;
  if (k < MC_MAX_VOCABULARY)
    words[k] = word;
}

const mc_quantity *const *mc_vocabulary(void) {
  static const mc_quantity *words[MC_MAX_VOCABULARY + 1];
  if (words[0])
    return words;
  for (const mc_quantity *const *word = mc_declared_quantities; *word; word++)
    add_word(words, *word);
  for (const mc_model *const *model = mc_models(); *model; model++) {
    for (size_t k = 0; k < (*model)->result.output_count; k++)
      add_word(words, (*model)->result.outputs[k].quantity);
    // A second output of fixed length is a drawing. Its names, such as "C" for a point, are left
    // out: as a field of an argument they are more likely a slip.
    for (size_t k = 0; !(*model)->trace_rows && k < (*model)->trace.output_count; k++)
      add_word(words, (*model)->trace.outputs[k].quantity);
  }
  return words;
}

const mc_quantity *mc_find_quantity(const char *name) {
  const mc_quantity *const *word = mc_vocabulary();
  while (*word && !mc_same_name((*word)->name, name))
    word++;
  return *word;
}

bool mc_names_choice(const char *word, const mc_choice *choice) {
  return mc_same_name(word, choice->word) || mc_name_in_list(word, choice->other_words);
}

bool mc_is_known_choice(const char *option, const char *word) {
  for (const mc_model *const *model = mc_models(); *model; model++) {
    for (size_t k = 0; k < mc_option_count(*model); k++) {
      const mc_option *known = &(*model)->options[k];
      for (size_t c = 0; mc_same_name(known->name, option) && c < mc_choice_count(known); c++)
        if (!word || mc_names_choice(word, &known->choices[c]))
          return true;
    }
  }
  return false;
}

bool mc_is_known_name(const char *name) {
  return mc_find_quantity(name) || mc_is_known_choice(name, NULL) ||
         mc_name_in_list(name,
                         "valid, stats, basis, empirical, other, name, source, outputs, rows");
}
