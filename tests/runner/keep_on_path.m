## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The Makefile adds this folder by a relative path, which a test's cd would lose.

function keep_on_path ()
  here = fileparts (make_absolute_filename (mfilename ("fullpath")));
  rmpath (fullfile ("tests", "runner"));
  addpath (here);
  warning ("off", "Octave:gnuplot-graphics");
  crash_dumps_octave_core (false);
endfunction
