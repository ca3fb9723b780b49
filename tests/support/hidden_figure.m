## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Open an unseen figure, which closes when GUARD is cleared or its test block ends.

function [guard, page] = hidden_figure ()
  warning ("off", "Octave:gnuplot-graphics", "local");
  page = figure ("visible", "off");
  guard = onCleanup (@() close (page));
endfunction
