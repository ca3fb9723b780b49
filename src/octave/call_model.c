// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Runs a model for Octave: chooses the outputs, makes room for them, and reports what failed.

#include "core/names.h"
#include "core/threads.h"
#include "laws/force_law.h"
#include "octave/basis.h"

#include <string.h>

typedef struct {
  mc_set outputs;
  mc_set traced;  // Fields of the second output that were asked for
  mc_set options; // Those whose choice the result names
  bool basis;
} selection;

// The inputs that the output lacks. For a force, the first constant that would determine it.
static mc_set lacking_for(const mc_call *call, const mc_output *output) {
  const mc_forces forces = output->needs_forces & ~call->forces;
  mc_set constants = forces ? mc_inputs_determining(call->job.model, forces) : 0;
  const mc_option *laws = &call->job.model->options[MC_LAW_OPTION];
  const mc_set of_law = constants & laws->choices[call->job.choice[MC_LAW_OPTION]].takes;
  if (laws->is_force_law && of_law)
    constants = of_law;
  return (output->needs & ~mc_known_inputs(call)) | (constants ? MC_BIT(mc_first(constants)) : 0);
}

static bool is_chosen(const mc_call *call, const char *word) {
  for (size_t k = 0; word && k < mc_option_count(call->job.model); k++)
    if (strcmp(call->job.model->options[k].choices[call->job.choice[k]].word, word) == 0)
      return true;
  return word == NULL;
}

static selection available_outputs(const mc_call *call, const mc_stage *stage,
                                   bool on_request_too) {
  selection all = {.basis = call->job.model->gives_constants};
  for (size_t k = 0; k < stage->output_count; k++)
    if (!lacking_for(call, &stage->outputs[k]) && is_chosen(call, stage->outputs[k].only_with) &&
        (on_request_too || !stage->outputs[k].on_request))
      all.outputs |= MC_BIT(k);
  for (size_t k = 0; k < MC_MAX_OPTIONS; k++)
    if (call->job.model->options[k].reported)
      all.options |= MC_BIT(k);
  return all;
}

static _Noreturn void refuse_output(const mc_stage *stage, const char *name) {
  const char *names[MC_MAX_OUTPUTS] = {""};
  mc_text all = {0};
  for (size_t k = 0; k < stage->output_count; k++) {
    names[k] = stage->outputs[k].quantity->name;
    mc_append(&all, "%s%s", k ? ", " : "", names[k]);
  }
  size_t nearest = mc_nearest(name, names, stage->output_count);
  for (size_t k = stage->output_count; k-- > 0;)
    if (mc_is_symbol_of(name, stage->outputs[k].quantity))
      nearest = k;
  if (nearest == stage->output_count)
    mc_fail("unknown-input", "unknown output \"%.64s\"; the outputs are %s", name, all.text);
  mc_fail("unknown-input", "unknown output \"%.64s\"; the nearest is \"%s\", of %s", name,
          names[nearest], all.text);
}

// The field of this name among those of the second output that come on request, as a set.
static mc_set requested_in_trace(const mc_stage *trace, const char *name) {
  for (size_t k = 0; k < trace->output_count; k++)
    if (trace->outputs[k].on_request && mc_same_name(name, trace->outputs[k].quantity->name))
      return MC_BIT(k);
  return 0;
}

static void select_output(const mc_call *call, const mxArray *value, bool has_second,
                          selection *chosen) {
  const mc_model *model = call->job.model;
  const char *name = mc_text_of(value);
  if (!name)
    mc_fail("invalid-input", "\"outputs\" must be a name or a cell of names, such as {\"F_cut\"}");
  const mc_set traced = requested_in_trace(&model->trace, name);
  chosen->traced |= traced;
  for (size_t k = 0; k < model->result.output_count; k++) {
    const mc_output *output = &model->result.outputs[k];
    if (!mc_same_name(name, output->quantity->name))
      continue;
    if (!is_chosen(call, output->only_with))
      mc_fail("missing-input",
              "the output \"%s\" exists only with \"%s\"; see this function's help",
              output->quantity->name, output->only_with);
    if (lacking_for(call, output)) {
      mc_text needed_by = {0};
      mc_append(&needed_by, "the output \"%s\"", output->quantity->name);
      mc_fail_missing(call, lacking_for(call, output), needed_by.text);
    }
    chosen->outputs |= MC_BIT(k) | output->brings;
    return;
  }
  for (size_t k = 0; k < MC_MAX_OPTIONS; k++) {
    if (model->options[k].reported && mc_same_name(name, model->options[k].name)) {
      chosen->options |= MC_BIT(k);
      return;
    }
  }
  if (mc_same_name(name, "all")) {
    *chosen = available_outputs(call, &model->result, true);
    chosen->traced = ~(mc_set)0;
  } else if (mc_same_name(name, "basis") && model->gives_constants) {
    chosen->basis = true;
  } else if (traced && !has_second) {
    mc_fail("unknown-input", "\"%s\" is a field of the second output; call [r, more] = %s (...)",
            name, model->name);
  } else if (!traced && !mc_same_name(name, "valid")) {
    refuse_output(&model->result, name);
  }
}

static selection select_outputs(const mc_call *call, const mc_argument *request, bool has_second) {
  if (!request) {
    const mc_set constants = mc_inputs_determining(call->job.model, MC_ALL_FORCES);
    if (constants && !call->forces)
      mc_fail_missing(call, MC_BIT(mc_first(constants)), NULL);
    return available_outputs(call, &call->job.model->result, false);
  }
  selection chosen = {0, 0};
  if (!mxIsCell(request->value))
    select_output(call, request->value, has_second, &chosen);
  else
    for (size_t k = 0; k < mxGetNumberOfElements(request->value); k++)
      select_output(call, mxGetCell(request->value, (mwIndex)k), has_second, &chosen);
  return chosen;
}

// "outputs" only adds to the second output: its usual fields always come.
static mc_set traced_outputs(const mc_call *call, selection chosen) {
  const mc_stage *trace = &call->job.model->trace;
  return available_outputs(call, trace, false).outputs |
         (available_outputs(call, trace, true).outputs & chosen.traced);
}

static size_t trace_rows(mc_call *call) {
  const mc_model *model = call->job.model;
  for (size_t input = 0; input < model->input_count; input++) {
    if (model->inputs[input].need != MC_ROW_COUNT)
      continue;
    if (!call->bound[input])
      return (size_t)model->inputs[input].fallback;
    call->job.inputs[input].values = mc_doubles_of(call->bound[input]->value);
    mc_check_values(call, input, 1);
    return (size_t)call->job.inputs[input].values[0];
  }
  return model->trace_rows;
}

// An input that is sparse or not double is converted, and a range such as 1:1e9 is expanded, so
// they need room too. A range cannot be told from a matrix here, so the largest input is allowed
// for.
static void require_room(const mc_call *call, mc_set outputs, mc_set trace_outputs, size_t rows) {
  const double cases = (double)call->job.shape.count;
  double doubles =
      cases * ((double)mc_size(outputs) + (double)rows * (double)mc_size(trace_outputs));
  double largest_input = 0;
  for (size_t input = 0; cases > 1e6 && input < call->job.model->input_count; input++) {
    if (!call->bound[input])
      continue;
    const mxArray *value = call->bound[input]->value;
    const double count = (double)mxGetNumberOfElements(value);
    if (mxIsSparse(value) || !mxIsDouble(value))
      doubles += count;
    else
      largest_input = mc_max(largest_input, count);
  }
  mc_require_memory((doubles + largest_input) * sizeof(double) + cases, "the result");
}

// The fields of a result. Octave makes a struct sooner from all its names than field by field.
typedef struct {
  const char *names[MC_MAX_OUTPUTS + MC_MAX_OPTIONS + 2];
  mxArray *values[MC_MAX_OUTPUTS + MC_MAX_OPTIONS + 2];
  int count;
} field_list;

static mxArray *add_field(field_list *fields, const char *name, mxArray *value) {
  fields->names[fields->count] = name;
  return fields->values[fields->count++] = value;
}

static mxArray *struct_of(field_list *fields) {
  mxArray *result = mxCreateStructMatrix(1, 1, fields->count, fields->names);
  for (int k = 0; k < fields->count; k++)
    mxSetFieldByNumber(result, 0, k, fields->values[k]);
  return result;
}

static void add_outputs(field_list *fields, mc_job *job, mc_set wanted, size_t rank,
                        const mwSize *size) {
  const mc_stage *stage = mc_stage_of(job);
  memset((void *)job->outputs, 0, sizeof job->outputs);
  for (; wanted; wanted &= wanted - 1) {
    const mc_quantity *quantity = stage->outputs[mc_first(wanted)].quantity;
    mxArray *array = mc_new_array(rank, size, quantity->range.kind == MC_FLAG);
    job->outputs[mc_first(wanted)] = mxGetData(add_field(fields, quantity->name, array));
  }
}

static mxArray *new_result(mc_call *call, selection chosen) {
  mc_job *job = &call->job;
  const mc_option *options = job->model->options;
  field_list fields = {.count = 0};
  add_outputs(&fields, job, chosen.outputs, call->rank, call->size);
  for (size_t k = 0; k < MC_MAX_OPTIONS; k++)
    if (mc_has(chosen.options, k))
      add_field(&fields, options[k].name, mxCreateString(options[k].choices[job->choice[k]].word));
  job->valid = mxGetData(add_field(&fields, "valid", mc_new_array(call->rank, call->size, true)));
  if (chosen.basis)
    add_field(&fields, "basis", mc_basis_of(call, NULL, NULL));
  return struct_of(&fields);
}

static mxArray *new_trace(mc_job *job, mc_set wanted) {
  field_list fields = {.count = 0};
  add_outputs(&fields, job, wanted, 2,
              (const mwSize[]){(mwSize)job->trace_rows, (mwSize)job->shape.count});
  return struct_of(&fields);
}

void mc_warn_of_failures(const mc_call *call, mc_failures failures, const char *consequence) {
  const mc_job *job = &call->job;
  mc_end_progress();
  for (const mc_doubted *kind = failures.doubted;
       kind < failures.doubted + MC_MOST_DOUBTS && kind->doubt; kind++) {
    mc_text where = {0};
    if (job->shape.count > 1)
      mc_append(&where, "in %.0f of %.0f cases, from index %.0f, ", (double)kind->count,
                (double)job->shape.count, (double)kind->first + 1);
    if (kind->doubt->is_error)
      mc_fail(kind->doubt->id, "%s%s", where.text, kind->doubt->text);
    mc_warn(kind->doubt->id, "%s%s", where.text, kind->doubt->text);
  }
  if (failures.count == 0)
    return;
  mc_text others = {0};
  mc_name_other_laws(&others, call);
  mc_warn("no-solution", "no solution for %.0f of %.0f case%s (%s); at index %.0f, %s%s",
          (double)failures.count, (double)job->shape.count, job->shape.count == 1 ? "" : "s",
          consequence, (double)failures.first + 1, mc_reason(failures.status), others.text);
}

void mc_run_call(mc_call *call, int nlhs, mxArray *plhs[]) {
  const mc_model *model = call->job.model;
  if (nlhs > (model->trace.kernel ? 2 : 1))
    mc_fail("invalid-input",
            "called with too many outputs; the results are the fields of one struct");
  call->own_option = "outputs";
  mc_job *job = &call->job;
  const mc_argument *request = mc_claim(&call->arguments, call->own_option);
  const char *only = request ? mc_text_of(request->value) : NULL;
  call->names_outputs = request && !(only && mc_same_name(only, "all"));
  mc_bind(call);
  const selection chosen = select_outputs(call, request, nlhs == 2);
  const mc_set traced = nlhs == 2 ? traced_outputs(call, chosen) : 0;
  mc_find_shape(call);
  const size_t rows = trace_rows(call);
  require_room(call, chosen.outputs, traced, rows);
  mc_take_values(call);
  mc_check_all_values(call);
  mc_check_proportions(call);
  mc_check_bases(call);

  plhs[0] = new_result(call, chosen);
  const mc_failures failures = mc_run(job, mc_show_progress);

  if (nlhs == 2) {
    job->trace_rows = rows;
    plhs[1] = new_trace(job, traced);
    mc_run(job, mc_show_progress);
  }
  mc_warn_of_failures(call, failures, "NaN there, and \"valid\" is false");
}

void mc_call_model(const mc_model *model, int nlhs, mxArray *plhs[], mc_arguments arguments) {
  mc_call call = {.job.model = model, .arguments = arguments};
  mc_run_call(&call, nlhs, plhs);
}
