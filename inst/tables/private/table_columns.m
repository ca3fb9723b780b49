## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The columns that cutting_table shows, from its named arguments: a struct array
## of name, unit and value (numbers or strings, not yet broadcast), with the
## numbers first; and the size to which they broadcast.  Of two with one name, the later counts,
## but a measurement that it replaces is kept beside it.
## OF_TESTS marks the arguments that come from a table of tests.

function [list, dims] = table_columns (pairs, of_tests)
  list = struct ("name", {}, "unit", {}, "value", {});
  channels = pairs(strcmp (pairs(:,1), "channels"), 2);
  torque_channels = pairs(strcmp (pairs(:,1), "torque_channels"), 2);
  replaced = list;
  measured = {};
  for i = 1:rows (pairs)
    [name, value, paired] = pairs{i,:};
    key = __mc__.ascii_lower (name);
    if (any (strcmp (key, {"stats", "basis", "empirical", "channels", "torque_channels", "by_name", ...
                           "outputs"})))
      continue;
    elseif (strcmp (key, "other"))
      more = columns_of_other (value, any (strcmp (pairs(:,1), "source")));
    elseif (any (strcmp (key, {"force", "mean", "std", "offset", "window"}))
            && ! isempty (channels) && iscellstr (channels{end}))
      more = columns_by_channel (name, value, channels{end}, "N");
    elseif (any (strcmp (key, {"torque", "torque_mean", "torque_std", "torque_offset"}))
            && ! isempty (torque_channels) && iscellstr (torque_channels{end}))
      more = columns_by_channel (name, value, torque_channels{end}, __mc__.package_unit ("torque"));
      list = make_way (list, more);
    else
      more = named_column (name, value, paired);
    endif
    for column = more(:)'
      at = [find(strcmp (column.name, {list.name})), numel(list) + 1];
      if (! paired && any (strcmp (column.name, measured))
          && ! isequaln (list(at(1)).value, column.value))
        replaced(end+1) = list(at(1));
      endif
      measured(strcmp (column.name, measured)) = [];
      if (of_tests(i) && is_measurable (column))
        measured{end+1} = column.name;
      endif
      list(at(1)) = column;
    endfor
  endfor
  if (isempty (list))
    error ("machining:missing-input",
           "cutting_table: give inputs or results to show, as structs or pairs");
  endif
  list = with_measurements (without_twins (list), replaced);
  [~, order] = sort (cellfun ("iscell", {list.value}));
  list = list(order);
  dims = broadcast_size (list);
endfunction

## Whether a column holds what a test measures, such as a force.  A condition such as the feed does
## not: a later argument is meant to overrule it.
function yes = is_measurable (column)
  persistent quantities = __machining__ ("quantities");
  persistent outcomes = [{quantities(strcmp ({quantities.role}, "outcome")).name}, ...
                         {"shear_angle", "chip_ratio"}];
  yes = any (strcmp (column.name, outcomes)) && ! iscell (column.value) ...
        && ! all (isnan (column.value(:)));
endfunction

function list = with_measurements (list, replaced)
  notes = {};
  for column = replaced(:)'
    same = @(other) isequaln (other.value, column.value);
    if (any (arrayfun (same, list(strncmp ({list.name}, column.name, numel (column.name))))))
      continue;  # the user has kept it already
    endif
    name = [column.name "_measured"];
    copy = 1;
    while (any (strcmp (name, {list.name})))
      name = sprintf ("%s_measured_%d", column.name, ++copy);
    endwhile
    kept = "left out, as its size does not fit";
    if (all (arrayfun (@(other) broadcasts (other.value, column.value), list)))
      list(end+1) = setfield (column, "name", name);
      kept = ["kept as \"" name "\""];
    endif
    notes{end+1} = sprintf ("\"%s\" is the later one, and the earlier is %s", column.name, kept);
  endfor
  if (! isempty (notes))
    warning ("machining:ignored-input",
             ["cutting_table: a measured column is given again with other values: %s. To name it ", ...
              "yourself, add \"other\", struct (\"%s_measured\", tests.%s)\n"],
             strjoin (notes, "; "), column.name, column.name);
  endif
endfunction

function yes = broadcasts (a, b)
  count = max (ndims (a), ndims (b));
  [a, b] = deal (size (a, 1:count), size (b, 1:count));
  yes = all (a == b | a == 1 | b == 1);
endfunction

## The reader gives a newer quantity or option twice, as NAME and as other.NAME.  One column will do for both,
## and the mark "other." is needed only where they differ.
function list = without_twins (list)
  newer = [nthargout(2, @quantity_names), nthargout(3, @option_names)];
  for j = flip (find (ismember ({list.name}, strcat ("other.", newer))))(:)'
    name = list(j).name(numel ("other.") + 1:end);
    twin = list(strcmp ({list.name}, name));
    if (isempty (twin))
      list(j).name = name;
    elseif (isequaln (twin.value, list(j).value)
            || (iscell (twin.value) && isscalar (twin.value) && iscell (list(j).value)
                && all (strcmp (twin.value, list(j).value(:)))))
      list(j) = [];
    endif
  endfor
endfunction

function column = named_column (name, value, paired)
  [released, newer] = quantity_names ();
  not_quantities = [{"valid", "name", "source"}, option_names()];
  known = match_name (name, [released, newer, not_quantities]);
  if (! isempty (known))
    column = new_column (known, __mc__.package_unit (known), value);
    if (! iscell (column.value) || any (strcmp (known, not_quantities)))
      return;
    elseif (paired || any (strcmp (known, released)))
      error ("machining:invalid-input", "cutting_table: \"%s\" must be numbers, not text", known);
    endif
    column = other_column (name, value);  # a user's own field, older than the quantity
    return;
  endif

  advice = [unknown_name_text(name) " A column of your own goes into the struct \"other\""];
  if (paired)
    error ("machining:unknown-input", "cutting_table: %s", advice);
  endif
  column = other_column (name, value);
  warning ("machining:unknown-input", "cutting_table: %s\n", advice);
endfunction

function list = columns_of_other (other, of_material)
  if (! isstruct (other) || ! isscalar (other))
    error ("machining:invalid-input",
           "cutting_table: \"other\" must be a scalar struct of columns");
  endif
  ## As with a fit's stats, a group of a material's further constants is no column.
  if (of_material)
    other = rmfield (other, fieldnames (other)(structfun (@isstruct, other)));
  endif
  list = cellfun (@other_column, fieldnames (other), struct2cell (other),
                  "uniformoutput", false);
  list = [list{:}];
endfunction

## A name that the reader would take for the package's, or split at a unit, is marked: other.Fc.
function column = other_column (name, value)
  [label, unit] = split_heading (name);
  [~, newer] = quantity_names ();
  options = option_names ();
  options(strcmp (options, "force_law")) = [];  # a material file has it as a column of words
  if (! isempty (unit) || ! isempty (heading_meaning (label, unit))
      || any (strcmp (name, [{"valid"}, newer, options])))
    name = ["other." name];
  endif
  column = new_column (name, "", value);
endfunction

## A recording has each torque under `other` too, in the file's unit and under the same name.  That
## column is renamed to other.NAME, so that the converted torque does not replace it.
function list = make_way (list, torques)
  for j = find (ismember ({list.name}, {torques.name}) & cellfun ("isempty", {list.unit}))(:)'
    list(j).name = ["other." list(j).name];
  endfor
endfunction

## A recording and its steady forces have a column for each channel.
function list = columns_by_channel (name, value, channels, unit)
  if (strcmp (name, "window"))
    names = {"window_from", "window_to"};
    unit = "s";
  elseif (any (strcmp (name, {"force", "torque"})))
    names = channels;
  else
    names = strcat (channels, ["_" strrep(name, "torque_", "")]);
  endif
  if (! isnumeric (value) || ! ismatrix (value) || columns (value) != numel (names))
    error ("machining:size-mismatch", "cutting_table: \"%s\" must have %d columns of numbers",
           name, numel (names));
  endif
  list = arrayfun (@(j) new_column (names{j}, unit, value(:,j)), 1:numel (names),
                   "uniformoutput", false);
  list = [list{:}];
endfunction

function column = new_column (name, unit, value)
  if (__mc__.is_text_row (value))
    value = {value};
  elseif (! ((isnumeric (value) || islogical (value)) && isreal (value) && ! issparse (value))
          && ! (iscellstr (value) && all (cellfun ("size", value(:), 1) <= 1
                                          & cellfun ("ndims", value(:)) == 2)))
    error ("machining:invalid-input",
           ["cutting_table: \"%s\" must be real numbers in a full array, or ", ...
            "text, or a cell array of text"], name);
  endif
  column = struct ("name", name, "unit", unit, "value", {value});
endfunction

## The size to which all columns broadcast.  They are not expanded to it here, which could take much
## memory: table_cells picks their values for a few rows at a time.
function dims = broadcast_size (list)
  count = max (cellfun ("ndims", {list.value}));
  sizes = cell2mat (cellfun (@(x) size (x, 1:count), {list.value}', "uniformoutput", false));
  [~, first] = max (sizes != 1, [], 1);  # along each dimension, the first that is not 1 decides
  dims = sizes(sub2ind (size (sizes), first, 1:count));
  [d, j] = find ((sizes != dims & sizes != 1)', 1);
  if (! isempty (j))
    rival = find (sizes(1:j-1,d) != 1, 1, "last");
    text = @(k) sprintf ("\"%s\" is %s", list(k).name,
                         sprintf ("%dx", size (list(k).value))(1:end-1));
    error ("machining:size-mismatch", "cutting_table: %s and %s, which do not broadcast",
           text (rival), text (j));
  endif
endfunction
