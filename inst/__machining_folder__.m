## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{folder} =} __machining_folder__ (@var{name})
## Internal: the folder @var{name} of the package, installed or in a checkout.
## @end deftypefn

function folder = __machining_folder__ (name)
  here = fileparts (mfilename ("fullpath"));
  folder = fullfile (here, name);
  if (! isfolder (folder))
    folder = fullfile (fileparts (here), name);
  endif
endfunction
