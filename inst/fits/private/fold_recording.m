## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Synchronous averaging: the HARMONICS of the mean revolution in the steady part of a recording, a row for
## each order from 1 and a column for each channel.  Their phases count from the time START.
##
## A spindle seldom turns at its nominal SPEED, and an error of 0.1% smears a hundred revolutions over
## 36 degrees.  So the speed is refined, to that at which the most of the signal repeats.

function [harmonics, speed, start] = fold_recording (time, force, speed, teeth, test)
  nominal = speed / 60;
  ## The speed wanders too, so more revolutions would blur the mean and not better it.
  kept = all (isfinite (force), 2) & abs (time - mean (time([1, end]))) <= 100 / nominal & [true; diff(time) > 0];
  [time, force] = deal (time(kept), center (force(kept, :), 1));
  if (numel (time) < 2 || (time(end) - time(1)) * nominal < 4)
    error ("machining:cannot-fit", ["milling_fit: the steady part of the recording of test %d is shorter than 4 revolutions " ...
           "at %g rev/min; check \"spindle_speed\", or give a longer \"window\""], test, speed);
  endif
  [start, duration, step] = deal (time(1), time(end) - time(1), median (diff (time)));
  time -= start;
  tolerance = 0.03;
  highest = ceil (0.5 / (step * nominal * (1 + tolerance))) - 1;
  if (highest < teeth)
    error ("machining:cannot-fit", ["milling_fit: the recording of test %d has %.3g samples in a revolution at %g rev/min, " ...
           "too few to show %d teeth"], test, 1 / (step * nominal), speed, teeth);
  endif
  orders = 1:min (3 * teeth, highest);

  ## A first estimate is the rate whose harmonics hold most of the zero-padded spectrum's power.  It is
  ## then refined to the rate at which the synchronous average has most power.
  even = interp1 (time, force, linspace (0, duration, min (round (duration / step) + 1, 4 * numel (time)))');
  padded = 2 ^ nextpow2 (4 * rows (even));
  power = sumsq (fft (even, padded), 2);
  per_hertz = padded * duration / (rows (even) - 1);
  spacing = 1 / (4 * duration * orders(end));
  rates = nominal + spacing * (-ceil (tolerance * nominal / spacing):ceil (tolerance * nominal / spacing))';
  [~, best] = max (sum (interp1 (power, 1 + per_hertz * rates * orders, "linear", 0), 2));
  turns = floor (duration * (rates(best) + 3 * spacing));
  turns -= turns > duration * (rates(best) - 3 * spacing);
  fold = @(rate) folded (time, force, rate, turns, 2 ^ nextpow2 (2 * highest + 2));
  rate = fminbnd (@(rate) -sumsq (fold (rate)(orders, :)(:)), rates(best) - 3 * spacing, rates(best) + 3 * spacing,
                  optimset ("TolX", spacing / 50));

  ## Linear interpolation damps a frequency f by sinc^2 (f step).
  harmonics = fold (rate)(1:highest, :) ./ sinc ((1:highest)' * rate * step) .^ 2;
  in_band = 2 * sum (power(1 + (ceil (0.5 * rate * per_hertz):min (floor ((orders(end) + 0.5) * rate * per_hertz), padded / 2))));
  share = 2 * sumsq (harmonics(orders, :)(:)) / (in_band / (padded * rows (even)));
  if (! (share > 0.3))
    error ("machining:cannot-fit", ["milling_fit: the recording of test %d does not repeat at %g rev/min, or within %g%% of that; " ...
           "check \"spindle_speed\" and the recording's time. A force that hardly varies over a revolution shows no runout"],
           test, speed, 100 * tolerance);
  endif
  speed = 60 * rate;
endfunction

function harmonics = folded (time, force, rate, turns, steps)
  resampled = interp1 (time, force, (0:turns * steps - 1)' / (steps * rate), "linear", 0);
  harmonics = fft (reshape (mean (reshape (resampled, steps, turns, []), 2), steps, []))(2:end, :) / steps;
endfunction
