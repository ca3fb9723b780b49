## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The table in an open MAT file: see open_table.  Vectors are columns under their names, and a
## matrix F gives F_1, F_2 and so on.  A single number is a setting: a recording's sample rate, or
## a condition that all tests share.

function table = mat_table (request, file)
  arrays = refuse_if_text (request, __machining__ ("mat_arrays", struct ("fid", file.fid, "size", file.size)));
  if (isempty (arrays))
    refuse_file (request, "it has no numbers to read");
  endif
  is_recording = isfield (request, "sample_rate");
  arrays = with_places (stacked (without_cell_tables (arrays)));
  single = (cellfun ("numel", {arrays.value}) == 1);
  is_text = cellfun ("iscell", {arrays.value});
  if (! any (cellfun ("numel", {arrays.value}) > 1 & ! is_text))
    single &= is_text;  # a table of one row
  endif
  single &= ! (is_recording & is_text & endsWith ({arrays.name}, "channels"));  # a list of one name
  settings = arrays(single);
  [list, data] = columns_of (arrays(! single), is_recording);
  chosen = choose_channels (request, list);
  [list, data] = deal (list(chosen), data(chosen));
  if (all ([list.unnamed]) && isempty ([request.columns; request.units])
      && ! nthargout (3, @heading_meaning, list(1).heading, ""))
    refuse_file (request, "%s: the matrix \"%s\" has no headings, so name its %d columns by number",
                 columns_advice (request), list(1).path, numel (list));
  endif

  settings = settings(arrayfun (@(s) applies_to (s.group, {list.group}), settings));
  numbers = settings(! cellfun ("iscell", {settings.value}));
  if (! is_recording)
    ## A setting within a struct overrules one of the same name outside it.
    [~, order] = sort (cellfun ("numel", {settings.group}), "descend");
    for s = settings(order)(:)'
      if (! any (strcmp (s.name, {list.heading})) && numel (list) < 4096)
        list(end+1) = column (s, s.name, "", list(1).rows);
        data{end+1} = repmat (s.value, list(1).rows, 1);
      endif
    endfor
  endif

  words = find (cellfun ("iscell", data));
  texts = data;
  data(words) = {NaN(list(1).rows, 1)};
  table = table_of_channels (request, "mat", list, vertcat (data{:}),
                             struct ("rate", rate_among ({numbers.name}, {numbers.value}), "start", 0));
  for j = words(:)'
    table.texts{j} = texts{j};
    table.columns(j).words = table.rows;
    table.columns(j).word = texts{j}{1};
  endfor
  ## As with a title above a table, a unit that is stated apart from its column draws a warning.
  units = arrays(is_text & ! cellfun ("isempty", regexpi ({arrays.name}, 'unit|einheit', "once")));
  table.title = sprintf ("unit: %s\n", vertcat ({}, units.value){:});
endfunction

## A cell array such as {"f", "Fc"; 0.1, 250} arrives as single values, c{1} to c{4}, without its
## shape.  So it cannot be read as a table, and becomes one entry that says so.
function arrays = without_cell_tables (arrays)
  cells = find (cellfun ("numel", {arrays.value}) == 1 & endsWith ({arrays.path}, "}"));
  [paths, first] = unique (regexprep ({arrays(cells).path}, '\{\d+\}$', ""));
  arrays(cells(first)) = struct ("path", paths, "value", [], "obstacle",
                                 "has single values in cells (save its columns as plain vectors)");
  arrays(setdiff (cells, cells(first))) = [];
endfunction

## tests(1).feed, tests(2).feed and so on, each a single value, become the column tests.feed.
function arrays = stacked (arrays)
  paths = regexprep ({arrays.path}, '\(\d+\)(\.\w+)$', "$1");
  in_struct_array = ! strcmp (paths, {arrays.path});
  stems = regexprep (paths, '\.\w+$', "");
  kept = true (size (arrays));
  for stem = unique (stems(in_struct_array))(:)'
    members = find (in_struct_array & strcmp (stems, stem{1}));
    if (any (cellfun ("numel", {arrays(members).value}) != 1))
      continue;
    endif
    row = str2double (regexprep ({arrays(members).path}, '.*\((\d+)\)\.\w+$', "$1"));
    for path = unique (paths(members))(:)'
      at = strcmp (paths(members), path{1});
      values = {arrays(members(at)).value};
      is_text = cellfun ("iscell", values);
      if (any (is_text))
        values(! is_text) = cellfun (@(x) {num2str(x, 17)}, values(! is_text), "uniformoutput", false);
      endif
      whole = repmat (merge (any (is_text), {""}, NaN), max (row), 1);  # for the empty fields
      whole(row(at)) = [values{:}];
      kept(members(at)(2:end)) = false;
      arrays(members(at)(1)) = struct ("path", path{1}, "value", {whole}, "obstacle", "");
    endfor
  endfor
  arrays = arrays(kept);
endfunction

## Splits each path into its group, which is the struct that holds it, and its name.
function arrays = with_places (arrays)
  [arrays.name] = regexprep ({arrays.path}, '^.*\.', ""){:};
  [arrays.group] = regexprep ({arrays.path}, '\.?[^.]*$', ""){:};
  ## What a reader left under `other` stays there when its result is saved and read again.
  outside = regexprep ({arrays.group}, '(^|\.)other$', "");
  in_other = ! strcmp (outside, {arrays.group});
  for k = find (in_other & ismember (outside, {arrays(! in_other).group}))(:)'
    [arrays(k).name, arrays(k).group] = deal (["other." arrays(k).name], outside{k});
  endfor
endfunction

## Whether a setting in GROUP holds for channels in GROUPS: it lies beside or above one of them.
function yes = applies_to (group, groups)
  yes = isempty (group) || any (strcmp (group, groups) | strncmp ([group "."], groups, numel (group) + 1));
endfunction

## The LIST for choose_channels, with an entry for each column of the ARRAYS, and each one's DATA.
function [list, data] = columns_of (arrays, is_recording)
  is_text = cellfun ("iscell", {arrays.value});
  headings = is_text & is_list_of_headings ({arrays.name});
  units = is_text & strcmpi ({arrays.name}, "units");
  describes = units;
  [lists, data] = deal (cell (size (arrays)));
  for k = find (! is_text)(:)'
    x = arrays(k).value;
    if (isrow (x) || (is_recording && columns (x) > rows (x)))
      x = x';  # time runs along the longer side
    endif
    if (columns (x) > 4096)
      [x, arrays(k).obstacle] = deal ([], "has more than 4096 columns");
    endif
    ## The text beside a matrix may name its columns, as `channels` does for a recording's `force`.
    name = arrays(k).name;
    beside = strcmp ({arrays.group}, arrays(k).group) & cellfun ("numel", {arrays.value}) == columns (x) ...
             & strncmp ({arrays.name}, "torque_", 7) == strcmp (name, "torque");
    if (columns (x) > 1 || (any (strcmp (name, {"force", "torque"})) && any (beside & headings)))
      stem = regexprep (name, '^(force)s$', "$1", "ignorecase");
      own = arrayfun (@(j) sprintf ("%s_%d", stem, j), 1:columns (x), "uniformoutput", false);
      ## Only read_dynamometer makes `torque_channels`, so that torque is in the package's unit.
      unit = merge (strcmp (name, "torque") && any (beside & headings), __mc__.package_unit (name), "");
      lists{k} = column (arrays(k), first_value (arrays(beside & headings), own),
                         first_value (arrays(beside & units), {unit}), rows (x));
      [lists{k}.unnamed] = deal (! any (beside & headings));
      data{k} = num2cell (x, 1);
      describes |= beside & headings;
    else
      lists{k} = column (arrays(k), name, "", rows (x));
      data{k} = {x};
    endif
  endfor
  for k = find (is_text & ! describes)(:)'
    lists{k} = column (arrays(k), arrays(k).name, "", numel (arrays(k).value));
    data{k} = {arrays(k).value};
  endfor
  list = [column(struct ("path", "", "group", "", "obstacle", ""), "", "", 0), lists{:}](2:end);
  data = [{}, data{:}];
endfunction

function yes = is_list_of_headings (names)
  pattern = '^(torque_)?(channels|columns|(col|column|channel|var)?_?(names|head(er|ing)s?|labels))$';
  yes = ! cellfun ("isempty", regexpi (names, pattern, "once"));
endfunction

function value = first_value (arrays, fallback)
  value = strtrim ([{arrays.value}, {fallback}]{1}(:)');
endfunction

function list = column (array, heading, unit, count)
  list = struct ("path", array.path, "group", array.group, "heading", heading, "unit", unit,
                 "rows", count, "obstacle", array.obstacle, "unnamed", false);
endfunction
