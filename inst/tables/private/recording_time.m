## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A recording's time and sample rate, from the first of the columns CLOCKS or
## else from what is stated.  USED are the columns that `time` stands for.

function [time, rate, used] = recording_time (table, clocks, forces)
  request = table.request;
  rate = request.sample_rate;
  used = clocks([table.columns(clocks).filled] == 0);
  clocks = setdiff (clocks, used, "stable");
  [stated, start] = stated_timing (table, forces);
  if (isempty (clocks) || ! isempty (rate))
    rate = [rate, stated](1:min (end, 1));
    if (isempty (rate))
      refuse_file (request, ["it states no sample rate, and has no time among ", ...
                             "%s; give \"sample_rate\" in Hz, or \"columns\", ", ...
                             "{heading, \"time\"}"], heading_list (table.columns));
    endif
    ## In place: fresh memory for each step would take as long as reading a binary file.
    time = (0:table.rows - 1)(:);
    time /= rate;
    time += start;
    return;
  endif

  time = seconds_in (table, clocks(1));
  used(end+1) = clocks(1);
  for j = clocks(2:end)(:)'
    if (strcmp (table.columns(j).heading, table.columns(clocks(1)).heading))
      again = seconds_in (table, j);
      if (any (abs (again - time) > 0))
        refuse_file (request, ["columns %d and %d are different times; choose ", ...
                               "one, as in \"columns\", {%d, \"time\"}"],
                     clocks(1), j, clocks(1));
      endif
      used(end+1) = j;
    endif
  endfor
  if (! all (isfinite (time)))
    refuse_file (request, ["row %d of its data has no time; mend it, or give ", ...
                           "\"sample_rate\""], find (! isfinite (time), 1));
  endif
  [time, rate] = timing (table, time, stated, clocks(1));
endfunction

## Times of day count from the first.  The parser has added the days where there are dates; without
## them, a step back of over 12 hours is a midnight.
function time = seconds_in (table, j)
  column = table.columns(j);
  if (column.clocks == 0 || column.clocks < column.filled)
    time = column_numbers (table, j, "time");
  else
    time = column_numbers (table, j);
    midnights = cumsum ([0; diff(time) < -43200]);
    time = round ((time - time(1) + 86400 * midnights) * 1e9) / 1e9;
  endif
endfunction

## The rate that column J's TIME gives, or the STATED one if they agree; warns of uneven steps.
function [time, rate] = timing (table, time, stated, j)
  n = numel (time);
  if (n == 1)
    rate = [stated, NaN](1);
    return;
  endif
  span = time(end) - time(1);
  [least, most] = __machining__ ("step_range", time);
  rate = (n - 1) / span;

  ## The span may be off by a hundredth of a step or, where rounding made times repeat, by a digit.
  agrees = ! isempty (stated) && ! strcmp (table.format, "lvm") ...
           && abs (span - (n - 1) / stated) <= max (0.01 / stated, merge (least == 0, most, 0));
  if (agrees && least == 0)
    ## Too few digits were printed to tell the samples apart.
    time = time(1) + (0:n-1)' / stated;
  elseif (least <= 0 || most * rate > 1.5 || least * rate < 0.5)
    steps = diff (time);
    usual = median (steps);
    [~, at] = max (abs (steps - usual));
    if (least < 0 || (least > 0 && usual > 0))
      rate = merge (usual > 0, 1 / usual, NaN);
    endif
    warning ("machining:uneven-time",
             ["%s: \"%s\": the samples are not evenly spaced: the time goes from ", ...
              "%.10g to %.10g s at row %d of the data\n"], table.request.caller,
             table.request.file, time(at), time(at+1), at + 1);
  elseif (! isempty (stated) && isempty (table.columns(j).unit)
          && abs (rate / stated - 1) > 0.1 && ! strcmp (table.format, "lvm"))
    warning ("machining:unit-suspect",
             ["%s: \"%s\" states %g Hz, but its time, taken in seconds, gives ", ...
              "%g Hz; give the time's \"units\", or \"sample_rate\"\n"],
             table.request.caller, table.request.file, stated, rate);
  elseif (isempty (table.columns(j).unit) && time(1) > 1e11)
    warning ("machining:unit-suspect",
             ["%s: \"%s\": its time was taken in seconds, but starts at %.3g, like a ", ...
              "computer's clock in ms, us or ns; give the time's \"units\"\n"],
             table.request.caller, table.request.file, time(1));
  elseif (isempty (table.columns(j).unit) && span < 0.1
          && any (abs (time(1) - [45000, 739000]) < 10000))  # 1995 to 2050 in Excel, and by datenum
    warning ("machining:unit-suspect",
             ["%s: \"%s\": its time was taken in seconds, but starts at %.0f, like a date ", ...
              "counted in days; if it is one, give \"units\", {%d, 86400}\n"],
             table.request.caller, table.request.file, time(1), j);
  endif
  ## Ten digits leave out the rounding of the subtraction.
  rate = merge (agrees, stated, str2double (sprintf ("%.10g", rate)));
endfunction

## What the file says apart from its columns: a rate in Hz, or []; and the first time.
function [rate, start] = stated_timing (table, forces)
  rate = [];
  start = 0;
  if (isfield (table, "timing"))
    [rate, start] = deal (table.timing.rate, table.timing.start);
    return;
  elseif (strcmp (table.format, "lvm"))
    [rate, start] = lvm_timing (table, forces);
    return;
  endif
  ## A line such as "Sampling rate [Hz]:,5000" or "Abtastrate 2,5 kHz".  A number that could have
  ## groups of thousands, such as 1,000 or 10 000, is left for the user to state.
  found = regexp (__mc__.ascii_lower (table.title),
                  ['(?:sampl(?:e|ing)[ _]?(?:rate|freq\w*)', ...
                   '|abtast(?:rate|frequenz)|messrate|scan rate)', ...
                   '(?<before>[^\d\r\n]{0,16})', ...
                   '(?<number>\d+(?:[.,](?!\d{3}(?!\d))\d+)?(?:e[-+]?\d+)?)', ...
                   '(?![., ''’]?\d)(?<after>[^\d\r\n]{0,8})'], "names", "once");
  if (! isempty (found) && ! isempty (found.number))
    unit = regexprep ([found.before " " found.after], '[^a-z/]|(?<![a-z])in ', "");
    factor = [1, 1, 1, 1, 1000, 1000](strcmp (unit, {"", "hz", "s/s", "/s", "khz", "ks/s"}));
    rate = str2double (strrep (found.number, ",", ".")) * factor;
    rate = rate(rate > 0 & isfinite (rate));
  endif
endfunction

function [rate, start] = lvm_timing (table, forces)
  j = merge (isempty (forces), 2, forces);
  axis = lvm_setting (table, "X_Dimension");
  if (any (! ismember (axis(j(j <= numel (axis))), {"Time", ""})))
    refuse_file (table.request, "its X_Dimension is not Time, so it is no recording");
  endif
  steps = lvm_numbers (table, "Delta_X", j);
  if (numel (steps) > 1 && table.columns(1).filled == 0)
    refuse_file (table.request, ["its forces have different Delta_X; keep one ", ...
                                 "rate, with \"columns\", {heading, \"other\"}"]);
  endif
  rate = 1 ./ steps(steps > 0)(1:min (end, 1));
  start = [lvm_numbers(table, "X0", j), 0](1);
endfunction

function values = lvm_numbers (table, key, j)
  cells = lvm_setting (table, key);
  values = str2double (strrep (cells(j(j <= numel (cells))), ",", "."));
  values = unique (values(isfinite (values) & imag (values) == 0))(:)';
endfunction
