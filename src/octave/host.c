// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "octave/host.h"

#include "core/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Up to here, copying an array on return is cheaper than asking Octave for one.
static const double SMALL_ARRAY = 32768;

static char caller[64] = "machining";
static const char *held_id;
static mc_text *held;

void mc_set_caller(const char *name) {
  strncpy(caller, name, sizeof caller - 1); // The last byte stays zero
  held_id = NULL;
}

const char *mc_caller(void) {
  return caller;
}

void mc_hold_warning(const char *id, mc_text *message) {
  held_id = id;
  held = message;
}

MC_PRINTF(2, 0) static void append_list(mc_text *to, const char *format, va_list values) {
  const size_t room = sizeof to->text - to->length;
  const int needed = vsnprintf(to->text + to->length, room, format, values);
  if (needed > 0)
    to->length += (size_t)needed < room ? (size_t)needed : room - 1;
}

void mc_append(mc_text *to, const char *format, ...) {
  va_list values;
  va_start(values, format);
  append_list(to, format, values);
  va_end(values);
}

// mexErrMsgIdAndTxt would put the gateway's name first.
static void report(const char *how, const char *id, const char *message) {
  mc_text full_id = {0};
  mc_append(&full_id, "machining:%s", id);
  mxArray *arguments[] = {mxCreateString(full_id.text), mxCreateString("%s: %s"),
                          mxCreateString(caller), mxCreateString(message)};
  mexCallMATLAB(0, NULL, 4, arguments, how);
}

void mc_fail(const char *id, const char *format, ...) {
  mc_text message = {0};
  va_list values;
  va_start(values, format);
  append_list(&message, format, values);
  va_end(values);
  report("error", id, message.text);
  for (;;) // Reached only if the user's path has its own `error`
    mexErrMsgTxt(message.text);
}

void mc_warn(const char *id, const char *format, ...) {
  mc_text message = {0};
  va_list values;
  va_start(values, format);
  append_list(&message, format, values);
  va_end(values);
  if (held_id && strcmp(id, held_id) == 0) {
    *held = message;
    return;
  }

  // In Octave 11 a warning that is off still replaces lastwarn, and so hides the one before it.
  // The query gives the state of "all" for an identifier that has none of its own.
  mc_text full_id = {0};
  mc_append(&full_id, "machining:%s", id);
  mxArray *query[] = {mxCreateString("query"), mxCreateString(full_id.text)};
  mxArray *setting = NULL;
  mexCallMATLAB(1, &setting, 2, query, "warning");
  const mxArray *field = setting && mxIsStruct(setting) ? mxGetField(setting, 0, "state") : NULL;
  char state[8] = "";
  if (!field || mxGetString(field, state, sizeof state) != 0 || strcmp(state, "off") != 0)
    report("warning", id, message.text);
}

void mc_allow_interrupt(void) {
  mexEvalString(";");
}

void mc_require_memory(double bytes, const char *what) {
  if (!mc_memory_available(bytes))
    mc_fail("too-large", "%s would take %.3g GB, which is more memory than is free", what,
            bytes / 1e9);
}

mxArray *mc_new_array(size_t rank, const mwSize *size, bool logical) {
  double count = 1;
  for (size_t d = 0; d < rank; d++)
    count *= (double)size[d];
  if (count <= SMALL_ARRAY)
    return logical ? mxCreateLogicalArray((mwSize)rank, size)
                   : mxCreateUninitNumericArray((mwSize)rank, size, mxDOUBLE_CLASS, mxREAL);

  // Octave copies what mxCreate* made, but not what it made itself. `builtin` passes over a
  // user's own zeros.m, whose result might be shared or of another size.
  mxArray *arguments[] = {mxCreateString(logical ? "false" : "zeros"),
                          mxCreateDoubleMatrix(1, (mwSize)rank, mxREAL)};
  for (size_t d = 0; d < rank; d++)
    mxGetPr(arguments[1])[d] = (double)size[d];
  mxArray *array = NULL;
  mexCallMATLAB(1, &array, 2, arguments, "builtin");
  return array;
}

mxArray *mc_new_matrix(size_t rows, size_t columns) {
  if ((double)rows * (double)columns <= SMALL_ARRAY)
    return mxCreateDoubleMatrix((mwSize)rows, (mwSize)columns, mxREAL);
  return mc_new_array(2, (const mwSize[]){(mwSize)rows, (mwSize)columns}, false);
}

mxArray *mc_matrix_of(const double *values, size_t rows, size_t columns) {
  mxArray *matrix = mc_new_matrix(rows, columns);
  memcpy(mxGetPr(matrix), values, rows * columns * sizeof(double));
  return matrix;
}

mxArray *mc_new_struct(void) {
  return mxCreateStructMatrix(1, 1, 0, NULL);
}

void mc_add_field(mxArray *to, const char *name, mxArray *value) {
  mxSetFieldByNumber(to, 0, mxAddField(to, name), value);
}
