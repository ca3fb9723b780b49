## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Whether each of the pieces P, down, is in each of the RUNS [first, last] of pieces, across.

function is_in = within (p, runs)
  is_in = (1:numel (p.blocks))' >= runs(:, 1)' & (1:numel (p.blocks))' <= runs(:, 2)';
endfunction
