## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A table of tests from an open table: see read_cutting_tests.

function [tests, info] = tests_from_table (table)
  names = settled_names (table);
  [newer, only_newer] = newer_names (table, names);
  tests = struct ();
  for j = find (! cellfun ("isempty", strcat (names, newer)))(:)'
    tests.([names{j}, newer{j}]) = column_numbers (table, j, [names{j}, newer{j}]);
  endfor
  names(only_newer) = newer(only_newer);
  [other, info] = other_columns (table, find (cellfun ("isempty", names)), names);

  ## cutting_table writes `valid` and a model's options, such as `method`, as columns.
  for name = fieldnames (other)'
    value = other.(name{1});
    if (! any (strcmp (name{1}, info.headings)))
      continue;
    elseif (strcmp (name{1}, "valid") && isnumeric (value) && all (value == 0 | value == 1))
      tests.valid = logical (value);
    elseif (iscell (value) && __machining__ ("known_choice", name{1}, value{1})
            && all (strcmp (value, value{1})))
      tests.(name{1}) = value{1};
      if (! any (strcmp (name{1}, nthargout (2, @option_names))))
        continue;
      endif
    else
      continue;
    endif
    other = rmfield (other, name{1});
    info.fields(strcmp (info.fields, ["other." name{1}])) = name;
  endfor
  tests.other = other;
  names(! cellfun ("isempty", newer)) = newer(! cellfun ("isempty", newer));
  warn_of_doubtful_rows (table, ! cellfun ("isempty", names), other);
  warn_of_doubtful_headings (table, names, tests);
endfunction

## For each column that NAMES leaves under `other`, the quantity that it is as well, or "": one
## that is newer than release 1.0, or has a later wording.  Anything in doubt, such as a unit that
## does not fit or two equal claims, just gives "".
## ONLY marks those that need no place in `other`, since a column headed "other.NAME" has it.
function [newer, only] = newer_names (table, names)
  list = table.columns;
  newer = repmat ({""}, size (names));
  ranks = zeros (size (names));
  for j = find (cellfun ("isempty", names) & [list.rank] < 4 & [list.clocks] + [list.padded] == 0)(:)'
    [name, rank] = heading_meaning (list(j).label, list(j).unit, true);
    reworded = isempty (name) && isempty (list(j).name);
    if (reworded)
      [name, rank] = later_meaning (list(j).label, list(j).unit);
    endif
    if (isempty (name) || any (strcmp (name, names)) || ! isempty (list(j).clash))
      continue;
    endif
    [ratio, wanted] = unit_conversion (name, list(j).unit);
    stated = ! isempty (list(j).unit) && ! strcmp (list(j).unit, "-");
    if (isempty (ratio) || ! (stated || isempty (wanted) || reworded))
      continue;
    elseif (list(j).words == 0)
      newer{j} = name;
      ranks(j) = rank + strcmp (list(j).label, name);
    elseif (reworded)
      warning ("machining:passed-over",
               ["%s: \"%s\": line %d: \"%s\" under \"%s\" is not a number, so the column is ", ...
                "only under \"other\"; to get %s, mend or empty the cell\n"], table.request.caller,
               table.request.file, list(j).word_line, list(j).word, list(j).label, name);
    endif
  endfor
  rivalled = arrayfun (@(j) nnz (strcmp (newer, newer{j}) & ranks >= ranks(j)) > 1, 1:numel (list));
  newer(rivalled) = {""};
  only = ! cellfun ("isempty", newer) & ismember (strcat ("other.", newer), {list.heading});
endfunction

## The package's name for each column, or "".  Of two that claim one name, the higher rank wins.
function names = settled_names (table)
  list = table.columns;
  names = {list.name};
  for j = find (! cellfun ("isempty", names))(:)'
    if (list(j).rank == 4)
      names{j} = given_name (table.request, names{j});
    elseif (is_something_else (table, list(j)))
      names{j} = "";
    endif
  endfor

  ## These fields of a model's second output are also everyday words.  So they count only with the
  ## exact heading that cutting_table writes.
  written = ismember ({list.heading}, {"angle [deg]", "cutting", "position [mm]"}) ...
            & [list.rank] == 0 & [list.words] + [list.clocks] == 0;
  names(written) = {list(written).label};

  for name = unique (names(! cellfun ("isempty", names)))(:)'
    rivals = find (strcmp (names, name{1}));
    best = rivals([list(rivals).rank] == max ([list(rivals).rank]));
    if (numel (best) > 1 && list(best(1)).rank == 4)
      error ("machining:invalid-input",
             "%s: \"columns\" gives the name \"%s\" to two columns",
             table.request.caller, name{1});
    elseif (numel (best) > 1)
      refuse_file (table.request,
                   ["line %d: columns %d (\"%s\") and %d (\"%s\") both mean %s; ", ...
                    "choose one, as in \"columns\", {%d, \"%s\"}"],
                   table.lines.headings, best(1), list(best(1)).heading, best(2),
                   list(best(2)).heading, name{1}, best(1), name{1});
    endif
    names(setdiff (rivals, best)) = {""};
  endfor
endfunction

function name = given_name (request, given)
  [~, known] = __mc__.package_unit ("");
  name = match_name (given, known);
  if (isempty (name) && ! strcmp (__mc__.ascii_lower (given), "other"))
    error ("machining:unknown-input",
           "%s: \"columns\": %s Each row is {heading, name}", request.caller,
           unknown_name_text (given));
  endif
endfunction

## Whether a column only shares its word with a quantity: "speed [rpm]" is the spindle's,
## "f [Hz]" a frequency, and "Time" with cells such as 14:30:00 the time of day.
function yes = is_something_else (table, column)
  [~, dimension] = find_unit (column.unit);
  rate = (strcmp (column.name, "speed") && strcmp (dimension, "rotation")) ...
         || (strcmp (column.name, "feed") && strcmp (dimension, "speed"));
  if (rate)
    warning ("machining:unit-suspect",
             "%s: \"%s\": \"%s\" is in %s, so it is not %s; it stays under \"other\"\n",
             table.request.caller, table.request.file, column.label, column.unit,
             merge (strcmp (column.name, "feed"), "a feed per revolution or tooth",
                    "a cutting speed"));
  endif
  yes = rate || (strcmp (column.label, "f") && strcmp (dimension, "frequency")) ...
        || (strcmp (column.name, "samples") && ! strcmp (column.heading, "samples")) ...
        || (any (strcmp (column.name, {"time", "area", "duty", "power", "roughness", "torque"}))
            && ! column.unit_given
            && (column.words + column.clocks > 0
                || isempty (unit_conversion (column.name, column.unit))));
endfunction
