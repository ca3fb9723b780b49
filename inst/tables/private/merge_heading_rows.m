## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Makes one row of two rows of headings with merged cells.  A spreadsheet leaves all but the first
## cell of a merged range empty, so
##
##   Feed  Force (kN)               become   Feed  Fc [kN]  Ff [kN]
##         Fc          Ff
##
## ROWS are the rows of words above a table.  IS_USED tells whether a heading means something, and
## UNIT_SHARE what fraction of a row's cells are units.

function rows = merge_heading_rows (rows, is_used, unit_share)
  for i = numel (rows) - 1:-1:1
    count = max (numel (rows(i).cells), numel (rows(i+1).cells));
    [upper, lower] = deal (repmat ({""}, 1, count));
    upper(1:numel (rows(i).cells)) = rows(i).cells;
    lower(1:numel (rows(i+1).cells)) = rows(i+1).cells;
    high = ! cellfun ("isempty", upper);
    low = ! cellfun ("isempty", lower);
    tall = high & ! low;  # merged over both rows, as "Feed" is
    ## The column of the upper cell that reaches over each lower one, or 0.
    over = cummax ((1:count) .* (high | ! low));
    over(! low | ! [false, high & low](over + 1)) = 0;
    wide = over > 0 & ! high;  # under a cell from further left, as "Ff" is
    only_words = (nnz ([rows(i:i+1).is_word]) >= nnz (high) + nnz (low));
    if (! any (tall | wide) || nnz (high) < 2 || any ([rows(i:i+1).comment]) || ! only_words)
      continue;
    endif
    lower_is_used = any (cellfun (is_used, lower(low)));
    if (unit_share (upper) >= 0.75 || (unit_share (lower) >= 0.5 && ! lower_is_used))
      continue;  # one of the two is a row of units
    endif

    merged = lower;
    merged(tall) = upper(tall);
    for j = find (over)(:)'
      merged{j} = joined (upper{over(j)}, lower{j}, is_used, any (tall));
    endfor
    changed = ! strcmp (merged, lower);
    if (any (cellfun (is_used, merged(changed))) && (any (wide) || lower_is_used))
      ## The parser counts the columns by one line, so that must be the longer.
      kept = i + (find (low, 1, "last") >= find (high, 1, "last"));
      rows(kept).cells = merged;
      rows(kept).is_word = high | low;
      rows(2 * i + 1 - kept) = [];
      return;
    endif
  endfor
endfunction

## The heading LOWER, with the unit of the one above it.  It gets that one's words too if they make
## it a quantity, or ALWAYS.  Otherwise "Ra", beside "Fc" under "Force", would lose its name.
function heading = joined (upper, lower, is_used, always)
  [group, unit] = split_heading (upper);
  [label, own_unit] = split_heading (lower);
  heading = lower;
  is_force = strcmp (nthargout (2, @find_unit, unit), "force") || ! isempty (regexpi (group, '^force$|forces$'));
  if (always && is_force && is_force_component (label, own_unit))
    label = [label " force"];
    heading = merge (isempty (own_unit), label, [label " [" own_unit "]"]);
  elseif (! is_used (lower) && (always || ! isempty (heading_meaning ([group " " label], own_unit))))
    heading = [group " " lower];
  endif
  [name, ~, force] = heading_meaning (label, unit);
  name = merge (force, "F_cut", name);
  if (isempty (own_unit) && ! isempty (unit)
      && (isempty (name) || ! isempty (unit_conversion (name, unit))))
    heading = sprintf ("%s [%s]", heading, unit);
  endif
endfunction

## Under "Force", the heading "Feed" means the feed force, unless its own unit says otherwise.
function yes = is_force_component (label, unit)
  yes = ! isempty (heading_meaning ([label " force"], "")) && ! isempty (unit_conversion ("F_cut", unit));
endfunction
