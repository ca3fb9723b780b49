## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## What a fit by hand does once it has its columns: solve, and take the standard errors.
function [b, se] = plain_least_squares (x, y)
  b = x \ y;
  se = sqrt (diag (inv (x' * x)) * sumsq (y - x * b) / (rows (x) - columns (x)));
endfunction
