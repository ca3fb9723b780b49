## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The zero of each column of VALUES in the middle of a WINDOW, from the nearest AIR on each side:
## a straight line through the two means, or the one mean, or 0.  Spans are in samples.
##
## ZERO has the offset and its drift per second; the air's own slope, and the jump across the cut
## that this slope does not explain, each with its standard error; and, with air on one side only,
## the time from that air to the window.

function zero = zero_beside (time, values, air, window)

  none = zeros (1, columns (values));
  zero = struct ("offset", none, "drift", none, "slope", none, "slope_error", none, "jump", none,
                 "jump_error", none, "lever", none);
  ## Far air says less about the zero, so take only as much as the window, or a tenth of the recording.
  wanted = max (diff (window), floor (numel (time) / 10));
  is_before = sum (air, 2) < sum (window);
  before = air(find (is_before, 1, "last"), :);
  after = air(find (! is_before, 1), :);
  spans = [max(before(:, 1), before(:, 2) - wanted), before(:, 2);
           after(:, 1), min(after(:, 2), after(:, 1) + wanted)];
  if (isempty (spans))
    return;
  endif
  for k = 1:rows (spans)
    sides(k) = __machining__ ("steady_forces", "measure", values, spans(k, :), time, none, [], 0);
  endfor

  ## Each channel by itself, as one may be missing on one side.
  [level, at] = deal (vertcat (sides([1, end]).mean), vertcat (sides([1, end]).time));
  is_missing = isnan (level);
  level(is_missing) = flipud (level)(is_missing);
  at(is_missing) = flipud (at)(is_missing);
  is_line = diff (at) > 0;
  zero.drift = merge (is_line, diff (level) ./ diff (at), 0);
  from_air = sum (time(window)) / 2 - at(1, :);
  zero.offset = level(1, :) + zero.drift .* from_air;
  zero.lever = merge (is_line, 0, from_air);

  ## Drift has the same slope on both sides, so the error of their mean grows if they disagree.
  [slopes, errors] = deal (vertcat (sides.trend), vertcat (sides.trend_error));
  weight = 1 ./ (errors .^ 2 + sqrt (realmin));
  zero.slope = sum (weight .* slopes, 1) ./ sum (weight, 1);
  zero.slope_error = sqrt (max (1, sum (weight .* (slopes - zero.slope) .^ 2, 1)) ./ sum (weight, 1));
  unexplained = diff (level) - zero.slope .* diff (at);
  is_sloping = abs (zero.slope) > steady_limits ().clear * zero.slope_error;
  zero.jump = merge (is_sloping | abs (unexplained) < abs (diff (level)), unexplained, diff (level));

  ## A mean over a time T has the standard error of the slope, times T / sqrt (12).
  zero.jump_error = norm (errors .* durations (time, spans), 2, "columns") / sqrt (12);

endfunction
