## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Picks the headings and the units from the rows of words above a table's data.  The parser only
## offers these rows, and marks those whose shape rules them out; all ranking is done here.
## LINES has the line of the headings (0 for none) and that at which data starts.

function [headings, units, lines] = choose_headings (request, layout)
  headings = units = {};
  lines = struct ("headings", 0, "data", layout.data_line);
  if (isempty (layout.above))
    return;
  endif
  is_fixed = ! isempty (request.header_line) || strcmp (layout.format, "lvm");
  count = merge (is_fixed, layout.columns, likely_columns (layout));
  above = arrayfun (@(row) tidied (row, count), layout.above);
  ## Spaces cannot show the empty cells of a merged range.
  if (strcmp (layout.format, "table") && ! any (layout.separator == " w"))
    above = merge_heading_rows (above, @(heading) is_used (request, heading), @unit_share);
  endif

  chosen = 1;
  if (! is_fixed)
    merit = arrayfun (@(row) heading_merit (request, row, count), above);
    chosen = find (merit == max (merit), 1, "last");
  endif
  headings = above(chosen).cells;
  lines.headings = above(chosen).line;

  ## The row above the headings may hold the units, or the headings' first words.
  higher = {};
  if (chosen > 1 && ! above(chosen-1).comment && numel (above(chosen-1).cells) == numel (headings))
    higher = above(chosen-1).cells;
    if (unit_share (higher) >= 0.75 && nnz (! cellfun ("isempty", higher)) > 1)
      units = higher;
    endif
  endif

  ## More often the units are in a row below them.
  rest = above(chosen+1:end);
  found = row_of_units (request, headings, rest);
  if (! isempty (found))
    units = rest(found).cells;
    rest(1:found) = [];
  endif
  units = regexprep (units, '^[[(]\s*(.*?)\s*[])]$', "$1");
  units(says_nothing (units)) = {""};
  units(end+1:numel (headings)) = {""};
  for j = 1:numel (higher)
    headings{j} = joined_heading (higher{j}, headings{j}, units{j});
  endfor
  ## What is left is data whose values are all missing, or a note.
  if (! isempty (rest) && isempty (request.data_line))
    lines.data = rest(1).line;
  endif
endfunction

## How many columns the table has.  The data alone does not tell, since a row may leave out its note
## and decimal commas split its numbers.  So this is the width of the row of words that is nearest
## to the data's width; of two that are equally near, the lower row counts.
function count = likely_columns (layout)
  widths = flip (nonzeros ([layout.above.width]));
  [~, nearest] = min (abs (widths - layout.data_width));
  count = [widths(nearest); layout.columns](1);
endfunction

## Without a comment's mark, and without empty cells beyond the table's COUNT columns.
function row = tidied (row, count)
  kept = 1:min (numel (row.cells), max ([count, last_filled(row)]));
  [row.cells, row.is_word] = deal (row.cells(kept), row.is_word(kept));
  if (row.comment)
    row.cells{1} = regexprep (row.cells{1}, '^(#+|%|//)\s*(?=\S)', "");
  endif
endfunction

## Which of the rows BELOW the headings holds their units, or [].
function found = row_of_units (request, headings, below)
  found = [];
  if (isempty (below))
    return;
  endif
  used = cellfun (@(heading) is_used (request, heading), headings);
  first = 1 + (! used(1) && any (used));  # a test's label, "A", is no ampere
  found = find (arrayfun (@(row) unit_share (row.cells(first:end)) >= 0.5, below), 1);
  if (isempty (found) && ! below(1).comment
      && (all (says_nothing (below(1).cells)) || unknown_units (below(1), used)))
    found = 1;  # no units, or units that we do not know
  endif
endfunction

## "Cutting" above "force" is one heading.
function heading = joined_heading (higher, heading, unit)
  if (! isempty (higher) && ! isempty (heading) && isempty (name_of (heading, unit))
      && ! isempty (name_of ([higher " " heading], unit)))
    heading = [higher " " heading];
  endif
endfunction

function name = name_of (heading, unit)
  [label, own_unit] = split_heading (heading);
  name = heading_meaning (label, merge (isempty (own_unit), unit, own_unit));
endfunction

## How much a row looks like the headings of COUNT columns: a point for each cell that we know, and
## half a point for each that has a word.  The rest only has to rank other kinds of row lower.
function merit = heading_merit (request, row, count)
  known = cellfun (@(heading) is_used (request, heading), row.cells(1:min (end, 64)));
  merit = nnz (known) + 0.5 * min (nnz (! says_nothing (row.cells)), count);
  if (! isequal (last_filled (row), count))
    merit *= 0.4;  # a title such as "Feed,Variation" is not as wide as the table
  endif
  units = merge (any (known), 0, unit_share (row.cells));
  if (units >= 0.75)
    merit *= 0.1;  # surely a row of units
  endif
  if (row.comment)
    merit -= 0.75;  # "# feed, cutting force" explains the headings "f,Fc"
  endif
  if (units >= 0.5)
    merit *= 0.5;  # perhaps a row of units, of which we know only some
  endif
endfunction

## Whether a reader will use the column: it is a quantity or a force, or "columns" names it.
function yes = is_used (request, heading)
  [label, unit] = split_heading (heading);
  [name, ~, force] = heading_meaning (label, unit);
  given = request.columns(cellfun ("ischar", request.columns(:,1)), 1);
  yes = force || ! isempty (name) ...
        || any (ismember (__mc__.ascii_lower ({heading, label}), __mc__.ascii_lower (given)));
endfunction

function j = last_filled (row)
  j = find (! cellfun ("isempty", row.cells), 1, "last");
endfunction

## In a row of units, a dash stands for none.
function yes = says_nothing (cells)
  yes = ismember (cells, {"", "-", "–", "—"});
endfunction

## The fraction of the filled cells that are a known unit or stand in brackets.
function share = unit_share (cells)
  cells = cells(1:min (end, 64));
  cells = cells(! says_nothing (cells) & ! strcmp (cells, "1"));
  known = ! cellfun ("isempty", cellfun (@find_unit, cells, "uniformoutput", false));
  bracketed = ! cellfun ("isempty", regexp (cells, '^[[(].*[])]$', "once"));
  share = nnz (known | bracketed) / max (1, numel (cells));
endfunction

## Whether ROW has words under most of the USED columns, and no number such as "12 N".
function yes = unknown_units (row, used)
  at = find (used(1:min (end, numel (row.cells))));
  cells = row.cells(at);
  starts_with = @(pattern) ! cellfun ("isempty", regexp (cells, ["^" pattern], "once"));
  number = starts_with ('(?!1/)[-+−]?[.,]?\d');
  words = row.is_word(at) & ! number & ! starts_with ('[-–—?#]');
  yes = ! any (number & ! strcmp (cells, "1")) && nnz (words) > numel (cells) / 2;
endfunction
