// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "table/summary.h"

mc_summary mc_summary_of(mc_span label) {
  static const char *const sure[] = {"total",  "totals",     "grand total", "sum",
                                     "mean",   "average",    "avg",         "summe",
                                     "gesamt", "mittelwert", NULL};
  static const char *const likely[] = {"min",
                                       "max",
                                       "minimum",
                                       "maximum",
                                       "median",
                                       "std",
                                       "sd",
                                       "stdev",
                                       "std dev",
                                       "count",
                                       "standard deviation",
                                       "standardabweichung",
                                       NULL};
  if (!mc_span_empty(label) && (label.end[-1] == ':' || label.end[-1] == '.'))
    label.end--;
  if (mc_span_is_any(label, sure))
    return MC_SURE_SUMMARY;
  return mc_span_is_any(label, likely) ? MC_LIKELY_SUMMARY : MC_NO_SUMMARY;
}

// The first cell of `rest` that is not empty.
static mc_span next_label(mc_span rest, char separator) {
  const int stop = mc_separator_is_blank(separator) ? ' '
                   : separator == MC_SEPARATOR_NONE ? '\n'
                                                    : separator;
  const char *p = rest.begin;
  while (p < rest.end && (*p == stop || *p == '"' || mc_is_blank(*p) || mc_is_line_end(*p)))
    p++;
  const char *const begin = p;
  while (p < rest.end && *p != stop && *p != '"' && *p != '\t' && !mc_is_line_end(*p))
    p++;
  return mc_trim((mc_span){begin, p});
}

bool mc_summary_follows(mc_span rest, char separator) {
  enum { MOST_LINES = 8, MOST_BYTES = 1 << 14 };
  rest = mc_span_cut(rest, MOST_BYTES);
  mc_summary found = MC_LIKELY_SUMMARY;
  for (int line = 0; line < MOST_LINES && found == MC_LIKELY_SUMMARY; line++) {
    const mc_span label = next_label(rest, separator);
    found = mc_summary_of(label);
    for (rest.begin = label.end; !mc_span_empty(rest) && !mc_is_line_end(*rest.begin);)
      rest.begin++;
  }
  return found == MC_SURE_SUMMARY;
}

void mc_count_skipped(mc_skipped_lines *skipped, size_t lines, size_t first_line) {
  if (skipped->count == 0 || first_line < skipped->first_line)
    skipped->first_line = first_line;
  skipped->count += lines;
}

void mc_keep_label(mc_skipped_lines *skipped, mc_span label) {
  const size_t used = strlen(skipped->labels);
  const size_t length = mc_span_length(label);
  if (used + length + 1 < sizeof skipped->labels) {
    memcpy(skipped->labels + used, label.begin, length);
    memcpy(skipped->labels + used + length, "\n", 2);
  }
}

// Not every such label above a table is a statistic. "Total,500" may be a setting, so a row needs
// numbers in half of the columns. "Min" and "Max" may be a logger's range, so they count only
// together with a sure label such as "Mean".
void mc_find_summaries_above(mc_table *table, size_t lines) {
  mc_table_layout *const layout = &table->layout;
  mc_skipped_lines found = {0};
  bool sure = false;
  for (size_t i = 0; i < lines && table->sample[i].at.line < layout->data.line; i++) {
    const mc_line_shape *const row = &table->sample[i];
    const mc_span label = next_label(row->at.rest, layout->separator);
    const mc_summary summary = mc_summary_of(label);
    if (summary != MC_NO_SUMMARY && row->numbers > 0 && 2 * row->numbers >= layout->columns) {
      mc_count_skipped(&found, 1, row->at.line);
      mc_keep_label(&found, label);
      sure = sure || summary == MC_SURE_SUMMARY;
    }
  }
  if (sure)
    layout->summaries = found;
}
