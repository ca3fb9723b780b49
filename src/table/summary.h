// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Rows that hold a statistic of the others, such as their mean, and so are no tests.

#ifndef MC_TABLE_SUMMARY_H
#define MC_TABLE_SUMMARY_H

#include "table/table.h"

typedef enum {
  MC_NO_SUMMARY,
  MC_LIKELY_SUMMARY, // "Min" and the like, which may also label a test
  MC_SURE_SUMMARY
} mc_summary;

mc_summary mc_summary_of(mc_span label);

// Whether the next lines reach a sure summary with only likely ones before it, as Max, Std, Mean
// do.
bool mc_summary_follows(mc_span rest, char separator);

void mc_count_skipped(mc_skipped_lines *skipped, size_t lines, size_t first_line);
void mc_keep_label(mc_skipped_lines *skipped, mc_span label);

// Sets layout.summaries, from the first `lines` of table->sample.
void mc_find_summaries_above(mc_table *table, size_t lines);

#endif
