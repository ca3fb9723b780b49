## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## How long each of the SPANS of samples lasts, as a column.

function seconds = durations (time, spans)
  seconds = diff (reshape (time(spans), [], 2), 1, 2);
endfunction
