// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Loads a block, runs the kernel on it, and stores what is wanted.

#include "core/job.h"

#include <float.h>
#include <string.h>

static size_t blocks_for(size_t count) {
  return (count + MC_BLOCK - 1) / MC_BLOCK;
}

static size_t block_length(size_t first, size_t count) {
  return count - first < MC_BLOCK ? count - first : MC_BLOCK;
}

void mc_merge_failures(mc_failures *into, mc_failures more) {
  if (into->status == MC_OUT_OF_BOUNDS)
    return;
  if (more.status == MC_OUT_OF_BOUNDS ||
      (more.count > 0 && (into->count == 0 || more.first < into->first))) {
    into->first = more.first;
    into->status = more.status;
  }
  into->count += more.count;
}

const mc_stage *mc_stage_of(const mc_job *job) {
  return job->trace_rows ? &job->model->trace : &job->model->result;
}

size_t mc_task_count(const mc_job *job) {
  return job->trace_rows ? job->shape.count * blocks_for(job->trace_rows)
                         : blocks_for(job->shape.count);
}

static bool is_constant(const mc_job *job, size_t input) {
  return !mc_has(job->given, input) || (job->inputs[input].varies == 0 && !job->aliases[input]);
}

void mc_prepare_block(const mc_job *job, mc_block *block) {
  const size_t lanes =
      mc_padded(block_length(0, job->trace_rows ? job->trace_rows : job->shape.count));
  block->given = job->given;
  block->uniform = block->wanted = 0;
  block->first_row = 0;
  block->rows = job->trace_rows;
  memcpy(block->choice, job->choice, sizeof block->choice);
  for (size_t input = 0; input < job->model->input_count; input++) {
    if (!is_constant(job, input))
      continue;
    const mc_array fallback = {&job->model->inputs[input].fallback, 0};
    mc_gather(&job->shape, mc_has(job->given, input) ? job->inputs[input] : fallback, 0, lanes,
              block->in[input]);
    block->uniform |= MC_BIT(input);
  }
  for (size_t output = 0; output < mc_stage_of(job)->output_count; output++)
    if (job->outputs[output])
      block->wanted |= MC_BIT(output);
}

MC_KERNEL static bool copy_within(mc_bounds bounds, const double *restrict from, size_t count,
                                  double *restrict to) {
  int64_t outside = 0;
  for (size_t k = 0; k < count; k++) {
    to[k] = from[k];
    outside |= ((from[k] >= bounds.low) & (from[k] <= bounds.high)) ? 0 : 1;
  }
  return !outside;
}

// Fills block->n lanes with `count` cases from `first`, the last one repeated. False if one is out
// of bounds.
static bool load_inputs(const mc_job *job, size_t first, size_t count, mc_block *block) {
  for (size_t input = 0; input < job->model->input_count; input++) {
    if (is_constant(job, input))
      continue;
    double *values = block->in[input];
    if (!mc_has(job->unchecked, input))
      mc_gather(&job->shape, job->inputs[input], first, count, values);
    else if (!copy_within(job->bounds[input], job->inputs[input].values + first, count, values))
      return false;
    for (size_t k = count; k < block->n; k++)
      values[k] = values[count - 1];
  }
  return true;
}

static bool mark_nan(const mc_block *block, size_t input, mc_status status, mc_status *marks) {
  bool any = false;
  for (size_t k = 0; k < block->n; k++) {
    if (isnan(block->in[input][k]) && marks[k] == MC_SOLVED) {
      marks[k] = status;
      any = true;
    }
  }
  return any;
}

static bool needs_screening(const mc_job *job) {
  bool has_alias = false;
  for (size_t input = 0; input < job->model->input_count; input++)
    has_alias |= job->aliases[input] != NULL;
  return has_alias || job->holding_nan;
}

// Converts the aliases, and marks the lanes that the kernel must not see. True if there are any.
static bool screen_inputs(const mc_job *job, mc_block *block, mc_status *marks) {
  bool any = false;
  memset(marks, 0, block->n * sizeof *marks);
  for (size_t input = 0; job->holding_nan >> input; input++)
    if (mc_has(job->holding_nan, input))
      any |= mark_nan(block, input, MC_NAN_INPUT, marks);
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    const size_t input = mc_find_input(job->model, alias->target);
    if (input < MC_MAX_INPUTS && job->aliases[input] == alias) {
      mc_convert_alias(job->model, alias, block);
      any |= mark_nan(block, input, MC_NO_SHEAR_ANGLE, marks);
    }
  }
  return any;
}

// Gives each marked lane a sound neighbour's inputs. False if no lane is sound.
static bool cover_marked_lanes(const mc_job *job, mc_block *block, const mc_status *marks) {
  size_t sound = 0;
  while (sound < block->n && marks[sound] != MC_SOLVED)
    sound++;
  if (sound == block->n)
    return false;
  for (size_t k = 0; k < block->n; k++)
    if (marks[k] != MC_SOLVED)
      for (size_t input = 0; input < job->model->input_count; input++)
        block->in[input][k] = block->in[input][sound];
  return true;
}

static void solve_block(const mc_job *job, mc_block *block) {
  mc_status marks[MC_BLOCK];
  const bool any_marked = needs_screening(job) && screen_inputs(job, block, marks);
  memset(block->status, 0, block->n * sizeof block->status[0]);
  if (!any_marked || cover_marked_lanes(job, block, marks))
    mc_stage_of(job)->kernel(block);
  for (size_t k = 0; any_marked && k < block->n; k++)
    if (marks[k] != MC_SOLVED)
      block->status[k] = marks[k];
}

// Stores every lane as it is. False if a value is not finite that should be.
MC_KERNEL static bool store_numbers(const double *restrict from, size_t count,
                                    double *restrict to) {
  int64_t overflowed = 0;
  for (size_t k = 0; k < count; k++) {
    to[k] = from[k] + 0.0; // Adding zero turns -0 into 0
    overflowed |= fabs(from[k]) <= DBL_MAX ? 0 : 1;
  }
  return !overflowed;
}

MC_KERNEL static bool any_unsolved(const mc_block *block) {
  mc_status any = MC_SOLVED;
  for (size_t k = 0; k < block->count; k++)
    any |= block->status[k];
  return any != MC_SOLVED;
}

static bool is_flag(const mc_output *output) {
  return output->quantity->range.kind == MC_FLAG;
}

static void store_output(const mc_output *output, const double *from, mc_block *block, void *to,
                         size_t first) {
  if (is_flag(output)) {
    for (size_t k = 0; k < block->count; k++)
      ((unsigned char *)to)[first + k] = from[k] != 0;
  } else if (!store_numbers(from, block->count, (double *)to + first) && !output->may_be_nan) {
    for (size_t k = 0; k < block->count; k++)
      if (block->status[k] == MC_SOLVED && !isfinite(from[k]))
        block->status[k] = MC_OVERFLOW;
  }
}

static void blank_case(const mc_job *job, size_t index) {
  const mc_stage *stage = mc_stage_of(job);
  for (size_t output = 0; output < stage->output_count; output++) {
    if (job->outputs[output] && is_flag(&stage->outputs[output]))
      ((unsigned char *)job->outputs[output])[index] = 0;
    else if (job->outputs[output])
      ((double *)job->outputs[output])[index] = (double)NAN;
  }
}

// True if every lane is solved.
static bool store_outputs(const mc_job *job, mc_block *block, size_t first) {
  const mc_stage *stage = mc_stage_of(job);
  for (size_t output = 0; output < stage->output_count; output++)
    if (job->outputs[output])
      store_output(&stage->outputs[output], block->out[output], block, job->outputs[output], first);
  if (!any_unsolved(block))
    return true;
  for (size_t k = 0; k < block->count; k++)
    if (block->status[k] != MC_SOLVED)
      blank_case(job, first + k);
  return false;
}

static void set_length(mc_block *block, size_t count) {
  block->count = count;
  block->n = mc_padded(count);
}

static mc_failures run_result_task(const mc_job *job, size_t task, mc_block *block) {
  const size_t first = task * MC_BLOCK;
  set_length(block, block_length(first, job->shape.count));
  if (!load_inputs(job, first, block->count, block))
    return (mc_failures){.status = MC_OUT_OF_BOUNDS};
  solve_block(job, block);
  const bool all_solved = store_outputs(job, block, first);

  mc_failures failures = {0};
  memset(job->valid + first, 1, block->count);
  for (size_t k = 0; !all_solved && k < block->count; k++) {
    job->valid[first + k] = block->status[k] == MC_SOLVED;
    if (block->status[k] > MC_NAN_INPUT)
      mc_merge_failures(&failures, (mc_failures){1, first + k, block->status[k]});
  }
  return failures;
}

static void run_trace_task(const mc_job *job, size_t task, mc_block *block) {
  const size_t index = task / blocks_for(job->trace_rows);
  block->first_row = task % blocks_for(job->trace_rows) * MC_BLOCK;
  set_length(block, block_length(block->first_row, job->trace_rows));
  if (job->valid[index]) {
    load_inputs(job, index, 1, block);
    solve_block(job, block);
  } else {
    for (size_t k = 0; k < block->count; k++)
      block->status[k] = MC_NAN_INPUT;
  }
  store_outputs(job, block, index * job->trace_rows + block->first_row);
}

mc_failures mc_run_task(const mc_job *job, size_t task, mc_block *block) {
  if (!job->trace_rows)
    return run_result_task(job, task, block);
  run_trace_task(job, task, block);
  return (mc_failures){0};
}
