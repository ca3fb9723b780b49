## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A recording from an open table: see read_dynamometer.

function [signal, info] = recording_from_table (table)
  list = table.columns;
  clocks = time_columns (table);
  channels = cell (size (list));
  for j = setdiff (1:numel (list), clocks)(:)'
    [channels{j}, table.columns(j).label] = channel_name (table, list(j));
  endfor
  forces = find (! cellfun ("isempty", channels));

  force = column_numbers (table, forces, "F_cut");
  [time, rate, used] = recording_time (table, clocks, forces);
  signal = struct ("time", time, "force", force,
                   "channels", {numbered_repeats(channels(forces))},
                   "sample_rate", rate);

  places = repmat ({""}, size (list));
  places(used) = {"time"};
  places(forces) = {"force"};
  [signal.other, info] = other_columns (table, find (cellfun ("isempty", places)), places);
  signal = with_torque (signal, table, setdiff (1:numel (list), [clocks, forces]));
  stamped = used([list(used).clocks] > 0);
  if (! isempty (stamped))
    info.first_time = list(stamped(1)).word;
  endif

  ## Text is typed or exported in newtons, but a logger's file holds what the converter gave.
  bare = forces(cellfun ("isempty", {list(forces).unit}) & ! [list(forces).unit_given]);
  if (strcmp (table.format, "tdms") && ! isempty (bare))
    warning ("machining:unit-suspect",
             ["%s: \"%s\" states no unit for %s, so N was assumed; give \"units\", ", ...
              "{\"%s\", \"N\"}, or in place of \"N\" the newtons per volt or count\n"],
             table.request.caller, table.request.file, heading_list (list(bare)), list(bare(1)).label);
  endif
  if (isempty (forces) && ! isfield (signal, "torque"))
    warning ("machining:no-force",
             ["%s: \"%s\": none of %s is a force by its name or unit, so all are under ", ...
              "\"other\"; mark the forces with \"units\", {heading, \"N\"}, or in place of ", ...
              "\"N\" the newtons per volt or count\n"],
             table.request.caller, table.request.file, heading_list (list));
  endif
endfunction

## The columns that hold the time, the best first.
function found = time_columns (table)
  list = table.columns;
  named = strcmp (__mc__.ascii_lower ({list.name}), "time");
  found = find (named & [list.rank] == 4);
  if (numel (found) > 1)
    error ("machining:invalid-input",
           "%s: \"columns\" gives the name \"time\" to two columns",
           table.request.caller);
  elseif (isempty (found))
    free = ([list.rank] < 4);
    labels = __mc__.ascii_lower ({list.label});
    named |= ismember (regexprep (labels, '[ _]', ""),
                       {"xvalue", "timestamp", "zeitstempel", "datetime", "uhrzeit"});
    ## Other words for it count in the first column only.
    [~, dimension] = find_unit (list(1).unit);
    named(1) |= strcmp (dimension, "time") || list(1).clocks > 0 ...
                || (isempty (list(1).unit)
                    && any (strcmp (labels{1}, {"t", "s", "sec", "seconds"})));
    ## A MAT file's variables are in no order that means anything.
    named |= strcmp (table.format, "mat") & strcmp ({list.heading}, "t");
    found = find ((named | [list.stamps]) & free);
    [~, order] = sort ([list(found).words] + [list(found).clocks] > 0);
    found = found(order);
  endif
endfunction

## The name of a force channel, or "" for another column; and its label in `other`.
function [name, label] = channel_name (table, column)
  name = "";
  label = column.label;
  [~, dimension] = find_unit (column.unit);
  own_name = merge (isempty (label), sprintf ("column_%d", column.index), label);
  if (column.rank < 4)
    is_text = (column.words == column.filled && isempty (column.unit));
    if ((column.force && ! is_text) || strcmp (dimension, "force") || isnumeric (column.unit))
      name = merge (column.force && ! isempty (column.name), column.name, own_name);
    endif
    return;
  endif

  ## "columns" has named it.  Any name but a quantity's makes it a channel, if its unit allows.
  known = match_name (column.name, [quantity_names(), {"force", "other"}]);
  given = merge (isempty (known), column.name, known);
  if (strcmp (given, "force"))
    name = own_name;
  elseif (strncmp (given, "F_", 2)
          || (isempty (known) && any (strcmp (dimension, {"", "force", "signal"}))))
    name = given;
    if (has_torque_name (column) && ! strcmp (dimension, "force"))
      warning ("machining:unit-suspect",
               ["%s: \"%s\": \"columns\" makes \"%s\" a force in N; for a torque, name it ", ...
                "\"torque\" or give it a torque's unit, as in \"units\", {%d, \"N*m\"}\n"],
               table.request.caller, table.request.file, given, column.index);
    endif
  elseif (! strcmp (given, "other"))
    label = given;
  endif
endfunction

## Adds the torques among the columns J, which stay under `other` too, as in release 1.0.
function signal = with_torque (signal, table, j)
  names = {};
  for column = table.columns(j)(:)'
    table.columns(column.index).unit = column.unit = torque_unit (column);
    if (! is_torque (column))
      j(j == column.index) = [];
    elseif (isempty (unit_conversion ("torque", column.unit)))
      j(j == column.index) = [];
      warning ("machining:unit-suspect",
               ["%s: \"%s\": \"%s\" is in \"%s\", so it is only under \"other\"; for a torque give ", ...
                "\"columns\", {%d, \"torque\"} and in \"units\" its N*mm per %s, or else ", ...
                "\"columns\", {%d, \"other\"}\n"], table.request.caller, table.request.file,
               column.label, column.unit, column.index, column.unit, column.index);
    else
      names{end+1} = merge (isempty (column.label), "torque", column.label);
      warn_of_bare_torque (table.request, column);
    endif
  endfor
  if (! isempty (j))
    signal.torque = column_numbers (table, j, "torque");
    signal.torque_channels = numbered_repeats ([signal.channels, names])(end - numel (j) + 1:end);
  endif
endfunction

## Under a torque's name, "NM" and "nm" are no nanometres.
function unit = torque_unit (column)
  unit = merge (has_torque_name (column) && strcmpi (column.unit, "nm"), "Nm", column.unit);
endfunction

function yes = has_torque_name (column)
  name = merge (column.rank == 4, column.name, column.label);
  yes = ! isempty (regexp (name, '^(m[ _]?[xyz]|torque|drehmoment)[ _]?\d*$', "once", "ignorecase"));
endfunction

## A machine's control gives its "Torque" in percent, which is a load and needs no advice.
function yes = is_torque (column)
  [~, dimension] = find_unit (column.unit, true);
  yes = (has_torque_name (column) || strcmp (dimension, "torque")) && ! strcmp (column.unit, "%") ...
        && ! (column.rank == 4 && strcmpi (column.name, "other")) ...
        && column.filled > 0 && column.words + column.clocks == 0 && isempty (column.clash);
endfunction

## Fx, Fx becomes Fx, Fx_2.
function names = numbered_repeats (names)
  given = names;
  for j = 2:numel (names)
    copy = nnz (strcmp (given{j}, given(1:j)));
    names{j} = merge (copy > 1, sprintf ("%s_%d", given{j}, copy), given{j});
  endfor
  names = reshape (names, 1, []);
endfunction
