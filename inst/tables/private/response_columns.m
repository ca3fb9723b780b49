## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The columns of a frequency response, each with its index, part, direction and unit.  The frequency
## comes first.  Then each direction has its real and imaginary part, or its magnitude and phase.

function list = response_columns (table)
  columns = table.columns([table.columns.filled] > 0);
  found = arrayfun (@meaning_of, columns(:)');
  if (isempty (found))
    refuse_file (table.request, "it has no numbers");
  elseif (all (cellfun ("isempty", {columns.heading})))
    found = by_position (table, found);
  endif
  is = @(part) strcmp ({found.part}, part);
  list = found(find (is ("frequency"), 1));
  if (isempty (list))
    refuse_columns (table, "none is the frequency");
  endif

  forms = {"real", "imaginary"; "magnitude", "phase"};
  for form = 1:rows (forms)
    first = with_directions (table, found(is (forms{form,1})));
    second = with_directions (table, found(is (forms{form,2})));
    for direction = setdiff ({"xx", "yy"}, {list.direction})(:)'
      pair = [first(strcmp ({first.direction}, direction{1})), second(strcmp ({second.direction}, direction{1}))];
      if (numel (pair) == 2)
        list = [list, pair];
      endif
    endfor
  endfor
  lacking = setdiff (intersect ({found.direction}, {"xx", "yy"}), {list.direction});
  if (isscalar (list) || ! isempty (lacking))
    refuse_columns (table, ["there is no real and imaginary part, and no magnitude and phase", ...
                            sprintf(", for %s", lacking{:})(1:end * ! isempty (lacking))]);
  elseif (any (ismember ({found.direction}, {"xy", "yx"})))
    warning ("machining:ignored-input", "read_response: \"%s\": the cross responses xy and yx are left out\n",
             table.request.file);
  endif
endfunction

function found = meaning_of (column)
  words = {"frequency", '^(f|freq\w*|hz)$';
           "real",      '^(re|real\w*)$';
           "imaginary", '^(im|imag\w*)$';
           "magnitude", '^(mag\w*|amp|ampl\w*|abs|betrag|modulus)$';
           "phase",     '^(phase\w*|angle|arg|phi|winkel)$'};
  [label, unit] = label_and_unit (column.heading);
  if (isempty (unit) || ! isempty (column.unit) && isempty (strfind (column.heading, column.unit)))
    unit = column.unit;  # from a row of units
  endif
  if (column.rank == 4 && ! strcmp (column.name, "as headed"))
    [label, named_unit] = label_and_unit (column.name);
    unit = merge (isempty (named_unit), unit, named_unit);
  endif
  tokens = regexp (__mc__.ascii_lower (regexprep (label, '([a-z])([A-Z])', "$1 $2")), '[a-z]+', "match");
  matches = @(pattern) ! cellfun ("isempty", regexp (tokens, pattern, "once"));
  ## "Real part of the frequency response" is no frequency, so the last that fits counts.
  part = [{""}; words(cellfun (@(pattern) any (matches (pattern)), words(:,2)), 1)]{end};
  direction = regexprep ([tokens(matches ('^[ghq]?[xyz]{1,2}$')), {""}]{1}, {'^[ghq]', '^(.)$'}, {"", "$1$1"});
  found = struct ("index", column.index, "part", merge (any (strcmp (tokens, "other")), "other", part),
                  "direction", merge (any (strcmp (part, words(2:end,1))), direction, ""), "unit", unit);
endfunction

## A response's units are not among those that split_heading knows.  "Re(Gxx)" has no unit.
function [label, unit] = label_and_unit (heading)
  [label, unit] = deal (heading, "");
  forms = {'^(.*)\[(.*)\](.*)$'                                              # Real [m/N]
           '^(.*?)\((?=.*/|k?Hz|deg|rad|°|dB|[rc]pm)((?:[^()]|\([^()]*\))*)\)()$'  # Real ((m/s^2)/N)
           '^(.*?)(?: in | / |, )(\S+)()$'                                   # Real in m/N
           '^(.*)[ _](\S+/\S+|k?Hz|deg|rad|dB)()$'};                         # Real m/N
  for form = forms(:)'
    parts = regexp (heading, form{1}, "tokens", "once", "ignorecase");
    if (numel (parts) > 1)
      [label, unit] = deal (strjoin (parts([1, 3:end])), strtrim (parts{2}));
      return;
    endif
  endfor
endfunction

function found = by_position (table, found)
  if (isempty (found(1).part))
    found(1).part = "frequency";
  endif
  free = find (cellfun ("isempty", {found.part}));
  if (! any (numel (free) == [0, 2, 4]))
    refuse_columns (table, "it takes the frequency, and two columns for each direction");
  endif
  for k = 1:2:numel (free)
    ## A real part changes its sign at a resonance, and an imaginary part is far below 1.  Columns
    ## that do neither are more likely a magnitude and a phase.
    values = column_numbers (table, [found(free(k:k+1)).index]);
    if (! (any (values(:,1) > 0) && any (values(:,1) < 0)) && max (abs (values(:,2))) > 1)
      refuse_columns (table, sprintf ("columns %d and %d look like a magnitude and a phase", found(free(k:k+1)).index));
    endif
    [found(free(k:k+1)).part] = deal ("real", "imaginary");
  endfor
endfunction

## Columns of one part that name no direction are x and then y.
function same = with_directions (table, same)
  free = find (cellfun ("isempty", {same.direction}));
  left = setdiff ({"xx", "yy"}, {same.direction});
  if (numel (free) <= numel (left))
    [same(free).direction] = left{1:numel (free)};
  endif
  if (numel (free) > numel (left) || numel (unique ({same.direction})) < numel (same))
    refuse_columns (table, sprintf ("too many are the %s part", same(1).part));
  endif
endfunction

function refuse_columns (table, problem)
  refuse_file (table.request, ["it has %s, and %s; say what they are, as in \"columns\", {1, \"frequency\"; ", ...
                               "2, \"magnitude\"; 3, \"phase\"; 4, \"other\"}, or with \"real\" and \"imaginary\""],
               heading_list (table.columns), problem);
endfunction
