## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Find the air and the windows of a SIGNAL, but for those GIVEN, and measure every channel there.
## FOUND has the spans in samples, and a row per window of each measurement.

function found = steady_search (signal, given)

  limit = steady_limits ();
  [time, values, count] = deal (signal.time, signal.values, numel (signal.time));
  leading = 1:merge (signal.forces > 0, signal.forces, columns (values));
  searched = @(values) values(:, leading);
  dropouts = __machining__ ("steady_forces", "dropouts", searched (values), [1, count]);
  for k = 1:rows (dropouts)
    values(dropouts(k, 1):dropouts(k, 2), :) = NaN;
  endfor
  signal = struct ("search", searched (values), "period", given.period,
                   "rate", (count - 1) / max (time(end) - time(1), realmin));

  none = zeros (0, 2);
  found = struct ("air", [given.air; none], "cuts", none, "knocks", none, "passed_over", none, "is_unsure", false);
  if (! isempty (given.air))
    found.cuts = [[1; given.air(:, 2) + 1], [given.air(:, 1) - 1; count]];
    found.cuts(found.cuts(:, 1) > found.cuts(:, 2), :) = [];
  elseif (isempty (given.window) || isempty (given.offset))
    found = find_air (signal);
  endif

  [found.window, settled] = deal (given.window, []);
  [periods, found.is_step] = deal (zeros (rows (given.window), 1), false (rows (given.window), 1));
  if (! isempty (given.window))
    found.cuts = found.knocks = found.passed_over = none;
  endif
  for k = 1:rows (found.cuts)
    cut = found.cuts(k, :);
    zero = zero_beside (time, signal.search, found.air, cut);
    if (isempty (found.air) && ! isempty (given.offset))
      zero.offset = searched (given.offset);
    endif
    zero.offset(isnan (zero.offset)) = 0;
    line = @(at) zero.offset + (at - sum (cut) / 2) .* zero.drift / max (signal.rate, realmin);
    [windows, passed_over, levels, period] = find_windows (signal, cut, line);
    found.window = [found.window; windows];
    periods(end+1:rows (found.window), 1) = period;
    found.is_step(end+1:rows (found.window), 1) = rows (windows) > 1;
    settled = [settled; levels + line(sum (windows, 2) / 2)];
    found.passed_over = [found.passed_over; passed_over];
  endfor

  air = found.air;
  if (! isempty (given.offset))
    found.air = none;
  endif
  for k = 1:rows (found.window)
    cuts(k) = measure (time, values, found.air, found.window(k, :), given.offset, periods(k));
  endfor

  ## Between stretches of air that the user gave, there may be more air and no cut.
  if (! isempty (given.air) && isempty (given.window))
    force = arrayfun (@(k) vector_size (searched (measure (time, values, air, found.window(k, :), [], 0).mean)),
                      (1:numel (cuts))');
    is_cut = ! (force < limit.step * max (force));
    [cuts, found.window, settled] = deal (cuts(is_cut), found.window(is_cut, :), settled(is_cut, :));
    found.is_step = found.is_step(is_cut);
  endif
  for name = fieldnames (cuts)(:)'
    found.(name{1}) = vertcat (cuts.(name{1}));
  endfor
  found.searched = leading;

  ## What interrupts a level is part of its window, and may have moved the mean.
  found.is_settled = true (rows (found.window), 1);
  if (isempty (given.window))
    moved = vector_size (searched (found.mean + found.offset) - settled);
    noise = vector_size (searched (found.std)) ./ sqrt (diff (found.window, 1, 2) + 1);
    found.is_settled = ! isnan (settled(:, 1)) ...
                       & moved <= limit.faint * vector_size (searched (found.mean)) + limit.clear * noise;
  endif

endfunction

function cut = measure (time, values, air, window, offset, period)
  cut = zero_beside (time, values, air, window);
  if (! isempty (offset))
    cut.offset = offset;
  endif
  for [value, name] = __machining__ ("steady_forces", "measure", values, window, time, cut.drift, cut.offset, period)
    cut.(name) = value;
  endfor
  cut.mean -= cut.offset + cut.drift .* (cut.time - sum (time(window)) / 2);
  cut.std(isnan (cut.mean)) = NaN;
endfunction
