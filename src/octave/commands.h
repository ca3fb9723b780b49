// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// What `__machining__ (name, ...)` can be asked to do, besides running a model or a fit by name.

#ifndef MC_COMMANDS_H
#define MC_COMMANDS_H

#include "octave/host.h"

// `prhs` starts after the command's name. `plhs` has room for at least one result.
typedef void mc_command(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]);

mc_command mc_describe_quantities;
mc_command mc_describe_build;

#endif
