## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## src/probe.sh names a missing compiler or library, but it takes make to get that far.

function pre_install (~)
  [status, ~] = system ("make --version 2>&1");
  if (status != 0)
    error (["machining: \"make\" was not found.  On Debian or Ubuntu:\n", ...
            "  sudo apt install build-essential octave-dev libgsl-dev\n"]);
  endif
endfunction
