## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## What takes column J into the unit of the quantity NAME: see unit_conversion.
## Refuses a column that does not hold numbers alone, or whose unit does not fit.

function ratio = column_ratio (table, j, name)
  column = table.columns(j);
  request = table.request;
  label = merge (isempty (column.label), sprintf ("column_%d", j), column.label);
  if (column.words + column.clocks > 0)
    refuse_file (request, ["line %d: \"%s\" under \"%s\" is not a number%s; ", ...
                           "mend or empty the cell, give \"data_line\" or ", ...
                           "\"last_line\" if the line is not data, or ", ...
                           "\"columns\", {\"%s\", \"other\"} to keep the ", ...
                           "column as text"], column.word_line,
                 column.word, label,
                 merge (isempty (request.decimal), "", " with this \"decimal\""), label);
  endif

  ## In an orthogonal test the feed per revolution is the thickness of the uncut chip.
  [ratio, wanted] = unit_conversion (merge (strcmp (name, "thickness"), "feed", name), column.unit);
  target = merge (isempty (wanted), "a pure number", wanted);
  if (isempty (column.clash) && ! isempty (ratio))
    if (isempty (column.unit) && ! column.unit_given && ! isempty (wanted))
      warn_of_stated_unit (table, label, name, wanted);
    endif
    return;
  elseif (column.unit_given)
    error ("machining:invalid-input",
           "%s: \"units\": \"%s\" of \"%s\" cannot be converted to %s",
           request.caller, column.unit, label, target);
  elseif (! isempty (column.clash))
    cause = sprintf ("has two units, \"%s\" and \"%s\"", column.clash, column.unit);
  elseif (isempty (find_unit (column.unit, true)))
    cause = sprintf ("has the unknown unit \"%s\"", column.unit);
  else
    cause = sprintf ("is in \"%s\", which cannot be converted to %s", column.unit, target);
  endif
  ## The example will be copied, so it must not turn volts into as many newtons.
  example = sprintf ("\"%s\"}", wanted);
  if (strcmp (nthargout (2, @find_unit, column.unit), "signal"))
    example = sprintf ("factor} with the %s that 1 %s stands for", merge (isempty (wanted), "number", wanted),
                       regexprep (column.unit, 's$', ""));
  endif
  refuse_file (request, ["line %d: \"%s\" %s; give its true unit or a factor, as in \"units\", ", ...
                         "{\"%s\", %s, or leave it as it is with \"columns\", {\"%s\", \"other\"}"],
               table.lines.headings, label, cause, label, example, label);
endfunction

## A title such as "Forces in kN", or a column "Unit", does not say which columns
## it means.  So the unit is not applied, but a column that it could fit gets a warning.
function warn_of_stated_unit (table, label, name, wanted)
  lines = ostrsplit (strrep (strrep (table.title, "\r\r\n", "\n"), "\r\n", "\n"), "\r\n");
  lines = lines(1:end - min (end, table.lines.data - table.lines.headings + 1));
  stated = regexp (strjoin (lines(cellfun ("numel", lines) < 1000), "\n"),
                   '(?:[[(]|\<in |\<(?:[Uu]nits?|Einheit)\W+)([^][(),;\s"]+)', "tokens");
  named = ismember (__mc__.ascii_lower ({table.columns.label}), {"unit", "units", "einheit"});
  for unit = unique ([stated{:}, {table.columns(named).word}])(:)'
    ratio = unit_conversion (name, regexprep (unit{1}, '[.:]$', ""));
    if (! isempty (ratio) && (ratio(1) != ratio(2) || ratio(3) != 0))
      warning ("machining:unit-suspect",
               ["%s: \"%s\": \"%s\" has no unit and was taken in %s, but the file ", ...
                "mentions %s; give \"units\"\n"], table.request.caller,
               table.request.file, label, wanted, unit{1});
      return;
    endif
  endfor
endfunction
