// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A model and the arrays that it is to run over.

#ifndef MC_JOB_H
#define MC_JOB_H

#include "core/alias.h"
#include "core/broadcast.h"
#include "core/model.h"

typedef struct {
  double low, high;
} mc_bounds;

typedef struct {
  const mc_model *model;
  mc_shape shape;
  mc_array inputs[MC_MAX_INPUTS];
  const mc_alias *aliases[MC_MAX_INPUTS]; // Where an input's values are another quantity's
  mc_set given;                           // The others hold their fallback
  mc_set holding_nan;
  // Inputs of the whole shape that nobody has looked at. A value outside its bounds ends the job
  // with MC_OUT_OF_BOUNDS.
  mc_set unchecked;
  mc_bounds bounds[MC_MAX_INPUTS];
  size_t choice[MC_MAX_OPTIONS];
  void *outputs[MC_MAX_OUTPUTS]; // Doubles, or bytes for an MC_FLAG. NULL where not wanted
  unsigned char *valid;          // A byte per case: written by the result, read by the trace
  size_t trace_rows;             // Zero to compute the result
} mc_job;

// The cases without a solution. Those with NaN in an input do not count.
typedef struct {
  size_t count, first;
  mc_status status; // Of the first
} mc_failures;

void mc_merge_failures(mc_failures *into, mc_failures more);

// A job is cut into tasks of one block each, which may run in any order and on any thread.
size_t mc_task_count(const mc_job *job);
const mc_stage *mc_stage_of(const mc_job *job);
void mc_prepare_block(const mc_job *job, mc_block *block);
mc_failures mc_run_task(const mc_job *job, size_t task, mc_block *block);

#endif
