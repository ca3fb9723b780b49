## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A material's basis as one cell of its row, such as
##
##   tlb_forces (oblique tests); path = two_plane; rake = 25 to 30
##
## BASES is a cell with the basis of each struct that the material is made from.  Of their settings
## the later counts, as with the constants, and their ranges are joined.

function text = basis_as_text (bases)
  models = {};
  [settings, range] = deal (struct ());
  for k = 1:numel (bases)
    if (isfield (bases{k}, "model") && __mc__.is_text_row (bases{k}.model))
      models = [strtrim(ostrsplit (bases{k}.model, ";")), models];
    endif
    for [value, name] = part_of (bases{k}, "settings")
      settings.(name) = value;
    endfor
    for [value, name] = part_of (bases{k}, "range")
      if (isnumeric (value) && isfield (range, name))
        range.(name) = [range.(name); value(:)];
      elseif (isnumeric (value) && ! isempty (value))
        range.(name) = value(:);
      endif
    endfor
  endfor

  items = unique (models(! cellfun ("isempty", models)), "stable")(:)';
  for [value, name] = settings
    if (__mc__.is_text_row (value))
      items{end+1} = [name " = " value];
    elseif (isnumeric (value) && ! isempty (value) && all (value(:) == value(1)))
      items{end+1} = [name " = " digits(value(1))];
    endif
  endfor
  for [value, name] = range
    items{end+1} = [name " = " digits(min (value)) " to " digits(max (value))];
  endfor
  text = strjoin (items, "; ");
endfunction

function part = part_of (basis, name)
  part = struct ();
  if (isfield (basis, name) && isstruct (basis.(name)) && isscalar (basis.(name)))
    part = basis.(name);
  endif
endfunction

## VALUE with 15 digits if they read back as the same number, and else with 17.
function text = digits (value)
  text = sprintf ("%.15g", value);
  if (str2double (text) != value)
    text = sprintf ("%.17g", value);
  endif
endfunction
