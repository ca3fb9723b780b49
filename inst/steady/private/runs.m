## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The first and last index of each run of true values in a column.

function bounds = runs (is_in)
  change = diff ([false; is_in; false]);
  bounds = [find(change > 0)(:), find(change < 0)(:) - 1];
endfunction
