// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Loads a block, runs the kernel on it, and stores what is wanted.

#include "core/job.h"

#include <float.h>
#include <string.h>

// Threads share out whole blocks, and Ctrl-C gets in only between them. So a slow model gets
// shorter blocks, of about this much work.
static const double BLOCK_NANOSECONDS = 1e5;

static void add_doubted(mc_failures *into, mc_doubted more) {
  for (mc_doubted *kind = into->doubted; kind < into->doubted + MC_MOST_DOUBTS; kind++) {
    if (!kind->doubt || kind->doubt == more.doubt) {
      *kind = (mc_doubted){more.doubt, kind->count + more.count,
                           kind->doubt && kind->first < more.first ? kind->first : more.first};
      return;
    }
  }
}

void mc_merge_failures(mc_failures *into, const mc_failures *more) {
  if (more->count > 0 && (into->count == 0 || more->first < into->first)) {
    into->first = more->first;
    into->status = more->status;
  }
  into->count += more->count;
  for (size_t k = 0; k < MC_MOST_DOUBTS && more->doubted[k].doubt; k++)
    add_doubted(into, more->doubted[k]);
}

static double cost_per_lane(const mc_job *job) {
  const mc_stage *stage = mc_stage_of(job);
  double cost = stage->cost;
  for (size_t output = 0; output < stage->output_count; output++)
    cost += job->outputs[output] ? stage->outputs[output].cost : 0;
  for (mc_set rest = job->given; rest; rest &= rest - 1)
    cost += job->model->inputs[mc_first(rest)].cost;
  for (size_t k = 0; k < mc_option_count(job->model); k++)
    cost += job->model->options[k].choices[job->choice[k]].cost;
  return mc_max(cost, 1);
}

static size_t blocks_for(size_t count, size_t block_length) {
  return (count + block_length - 1) / block_length;
}

mc_plan mc_plan_job(const mc_job *job) {
  const double cost = cost_per_lane(job);
  size_t length =
      job->trace_rows ? MC_BLOCK : (size_t)mc_clamp(BLOCK_NANOSECONDS / cost, 1, MC_BLOCK);
  if (length > MC_LANES)
    length -= length % MC_LANES;
  mc_plan plan = {.job = job,
                  .tasks = job->trace_rows ? job->shape.count * blocks_for(job->trace_rows, length)
                                           : blocks_for(job->shape.count, length),
                  .block_length = length,
                  .task_nanoseconds = cost * (double)length};
  for (size_t input = 0; input < job->model->input_count; input++) {
    plan.aliased |= job->aliases[input] ? MC_BIT(input) : 0;
    plan.varying |= job->inputs[input].varies ? MC_BIT(input) : 0;
  }
  plan.varying = (plan.varying | plan.aliased) & job->given; // An alias is converted in place
  return plan;
}

// The cases in the block that starts at `first`, of `count` in all.
static size_t cases_from(const mc_plan *plan, size_t first, size_t count) {
  return count - first < plan->block_length ? count - first : plan->block_length;
}

void mc_prepare_block(const mc_plan *plan, mc_block *block) {
  const mc_job *job = plan->job;
  const size_t lanes =
      mc_padded(cases_from(plan, 0, job->trace_rows ? job->trace_rows : job->shape.count));
  block->model = job->model;
  block->lists = job->lists;
  block->given = job->given;
  block->uniform = ~plan->varying;
  block->wanted = block->first_row = 0;
  block->rows = job->trace_rows;
  memcpy(block->choice, job->choice, sizeof block->choice);
  for (size_t input = 0; input < job->model->input_count; input++)
    if (mc_has(block->uniform, input))
      mc_fill(lanes,
              mc_has(job->given, input) ? job->inputs[input].values[0]
                                        : job->model->inputs[input].fallback,
              block->in[input]);
  block->wants_details = false;
  for (size_t output = 0; output < mc_stage_of(job)->output_count; output++) {
    if (job->outputs[output]) {
      block->wanted |= MC_BIT(output);
      block->wants_details |= mc_stage_of(job)->outputs[output].on_request;
    }
  }
}

// Fills block->n lanes with `count` cases from `first` on, and repeats the last one.
static void load_inputs(const mc_plan *plan, size_t first, size_t count, mc_block *block) {
  for (mc_set rest = plan->varying; rest; rest &= rest - 1) {
    double *values = block->in[mc_first(rest)];
    mc_gather(&plan->job->shape, plan->job->inputs[mc_first(rest)], first, count, values);
    for (size_t k = count; k < block->n; k++)
      values[k] = values[count - 1];
  }
}

static bool mark_nan(size_t n, const double *values, const char *reason, mc_status *marks) {
  bool any = false;
  for (size_t k = 0; k < n; k++) {
    if (isnan(values[k]) && marks[k] == MC_SOLVED) {
      marks[k] = mc_unsolved(reason);
      any = true;
    }
  }
  return any;
}

// Converts the aliases, and marks the lanes that the kernel must not see. True if there are any.
static bool screen_inputs(const mc_plan *plan, mc_block *block, mc_status *marks) {
  const mc_job *job = plan->job;
  bool any = false;
  memset(marks, 0, block->n * sizeof *marks);
  for (mc_set rest = job->holding_nan; rest; rest &= rest - 1)
    any |= mark_nan(block->n, block->in[mc_first(rest)], MC_NAN_INPUT, marks);
  for (const mc_alias *alias = mc_aliases; alias->name; alias++) {
    for (mc_set rest = plan->aliased; rest; rest &= rest - 1) {
      if (job->aliases[mc_first(rest)] != alias)
        continue;
      double *values = block->in[mc_first(rest)];
      alias->convert(block, values);
      any |= mark_nan(block->n, values, alias->failure ? alias->failure : MC_OVERFLOW, marks);
    }
  }
  return any;
}

// A kernel runs on every lane, so each marked one gets the inputs of a sound one. False if no lane
// is sound.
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

static void solve_block(const mc_plan *plan, mc_block *block) {
  const mc_job *job = plan->job;
  mc_status marks[MC_BLOCK];
  const bool any_marked = (plan->aliased | job->holding_nan) && screen_inputs(plan, block, marks);
  block->any_doubt = false;
  memset(block->status, 0, block->n * sizeof block->status[0]);
  if (!any_marked || cover_marked_lanes(job, block, marks))
    mc_stage_of(job)->kernel(block);
  for (size_t k = 0; any_marked && k < block->n; k++)
    if (marks[k] != MC_SOLVED)
      block->status[k] = marks[k];
}

// Stores every lane as it is. False if any value is infinite or NaN.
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
        block->status[k] = mc_unsolved(MC_OVERFLOW);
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

static void run_result_task(const mc_plan *plan, size_t task, mc_block *block,
                            mc_failures *failures) {
  const mc_job *job = plan->job;
  const size_t first = task * plan->block_length;
  set_length(block, cases_from(plan, first, job->shape.count));
  load_inputs(plan, first, block->count, block);
  solve_block(plan, block);
  const bool all_solved = store_outputs(job, block, first);

  memset(job->valid + first, 1, block->count);
  for (size_t k = 0; !all_solved && k < block->count; k++) {
    job->valid[first + k] = block->status[k] == MC_SOLVED;
    if (block->status[k] != MC_SOLVED && block->status[k] != mc_unsolved(MC_NAN_INPUT))
      mc_merge_failures(failures, &(mc_failures){1, first + k, block->status[k]});
  }
  for (size_t k = 0; block->any_doubt && k < block->count; k++)
    if (block->doubts[k] &&
        (block->doubts[k]->is_error ? block->status[k] != mc_unsolved(MC_NAN_INPUT)
                                    : block->status[k] == MC_SOLVED))
      add_doubted(failures, (mc_doubted){block->doubts[k], 1, first + k});
}

static void run_trace_task(const mc_plan *plan, size_t task, mc_block *block) {
  const mc_job *job = plan->job;
  const size_t per_case = blocks_for(job->trace_rows, plan->block_length), index = task / per_case;
  block->first_row = task % per_case * plan->block_length;
  set_length(block, cases_from(plan, block->first_row, job->trace_rows));
  if (job->valid[index]) {
    load_inputs(plan, index, 1, block);
    solve_block(plan, block);
  } else {
    for (size_t k = 0; k < block->count; k++)
      block->status[k] = mc_unsolved(MC_NAN_INPUT);
  }
  store_outputs(job, block, index * job->trace_rows + block->first_row);
}

void mc_run_task(const mc_plan *plan, size_t task, mc_block *block, mc_failures *failures) {
  if (plan->job->trace_rows)
    run_trace_task(plan, task, block);
  else
    run_result_task(plan, task, block, failures);
}
