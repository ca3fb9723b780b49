## SPDX-FileCopyrightText: 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The package's unit of the quantity NAME ("" if it has none or is unknown), and
## the names of all quantities.

function [unit, names] = package_unit (name)
  persistent known units;
  if (isempty (known))
    quantities = __machining__ ("quantities");
    known = {quantities.name};
    units = {quantities.unit};
  endif
  names = known;
  ## A recording has these, whatever the models know.
  of_recordings = {"time", "force", "sample_rate"; "s", "N", "Hz"};
  found = find (strcmp (name, [of_recordings(1,:), known]), 1);
  unit = [[of_recordings(2,:), units](found){:}, ""];
endfunction
