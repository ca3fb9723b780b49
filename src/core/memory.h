// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef MC_MEMORY_H
#define MC_MEMORY_H

#include <stdbool.h>

// Whether the process could take this many more bytes and write to them. Asking matters: a system
// that overcommits grants the allocation and kills the process later.
bool mc_memory_available(double bytes);

#endif
