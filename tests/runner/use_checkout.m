## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Put the checkout, as "make build" leaves it, on the path.

function use_checkout ()
  root = fileparts (fileparts (fileparts (make_absolute_filename (mfilename ("fullpath")))));
  keep_on_path ();
  addpath (fullfile (root, "inst"), fullfile (root, "build", "dev"));
endfunction
