## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## SPANS of samples less a margin at each end, but for the ends of a recording of COUNT samples.

function spans = without_margins (spans, count)
  margin = round (steady_limits ().margin * diff (spans, 1, 2));
  spans += margin .* [spans(:, 1) > 1, -(spans(:, 2) < count)];
endfunction
