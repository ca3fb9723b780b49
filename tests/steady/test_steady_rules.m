## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Recordings as laboratories make them, and one for each rule of steady_forces that it fails without.

%!shared
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));

## A force through the CORNERS and LEVELS, with noise of SIGMA: one value, or one for each corner.
## MEMORY is the noise's autocorrelation between samples.
%!function s = recording (corners, levels, sigma, rate = 1000, memory = 0, seed = 1)
%!  s.time = (0:corners(end) * rate)' / rate;
%!  s.force = interp1 (corners(:), levels(:), s.time);
%!  state = randn ("state");
%!  randn ("state", seed);
%!  noise = filter (sqrt (1 - memory ^ 2), [1, -memory], randn (size (s.time)));
%!  randn ("state", state);
%!  s.force += noise .* interp1 (corners, sigma + 0 * corners, s.time);
%!endfunction

## The result, which must have the MEANS, and whose warnings must be the IDS and no others.
%!function r = gives (s, means, tolerance, ids = {}, varargin)
%!  for id = strcat ("machining:", cellstr (ids))(:)'
%!    warning ("error", id{1}, "local");
%!    fail ("r = steady_forces (s, varargin{:});", "^steady_forces: ");
%!    assert (nthargout (2, @lasterr), id{1});
%!    warning ("off", id{1}, "local");
%!  endfor
%!  warning ("off", "quiet"); # "pkg test" turns it on, and then no warning is printed
%!  assert (evalc ("r = steady_forces (s, varargin{:});"), "");
%!  assert (r.mean, means, tolerance);
%!endfunction

## Rule 1: constant values in a noisy recording

%!test # Stopped early and padded with zeros, or with the last value
%! s = recording ([0 3 4 20 21 45], [0 0 1 1 0 0], 0.03);
%! s.force = s.force .* (1 + cos (2 * pi * 31 * s.time)) .* [-25, 60] + [9, -14] + recording ([0 45], [0 0], 1).force;
%! for padding = {[0, 0], s.force(26000, :)}
%!   s.force(26001:end, :) = repmat (padding{1}, 19001, 1);
%!   assert (gives (s, [-25, 60], 0.2).stats.air(end) <= 26);
%! endfor

%!test # The same after a filter, which leaves the noise smooth
%! s = recording ([0 1 1.2 3 3.2 6], [20 20 120 120 20 20], 30, 10000);
%! s.force = filter (0.01 ^ 3, poly ([0.99, 0.99, 0.99]), s.force - 20) + 20;
%! s.force(s.time > 4) = 0;
%! assert (gives (s, 100, 1).stats.air(end) <= 4);

%!test # A logger that sticks within the cut
%! s = recording ([0 2 2.2 8 8.2 10], [30 30 130 130 30 30], 2);
%! s.force(4000:5000) = 0;
%! gives (s, 100, 0.3, "missing-samples");

%!test # The air of a simulation is exact too, but its cut grows gently
%! gives (recording ([0 2 2.3 8 8.3 10], [0 0 100 100 0 0], [0 0 5 5 0 0]), 100, 0.3);

## Rule 2: evidence for air

%!test # Each sign is enough by itself: quiet, near zero, and coming back
%! gives (recording ([0 3 3.1 10], [200 200 300 300], [0.5 0.5 5 5]), 100, 0.3);
%! gives (recording ([0 3 3.1 10], [10 10 110 110], 2), 100, 0.3);
%! gives (recording ([0 2 2.1 8 8.1 10], [200 200 300 300 200 200], 2), 100, 0.3);

%!test # Near zero is enough in heavy noise too
%! gives (recording ([0 3 3.1 10], [10 10 110 110], 40), 100, 3);

%!test # A cut hidden in the noise needs air on both sides
%! gives (recording ([0 3 3.1 7 7.1 10], [10 10 110 110 10 10], 80), 100, 6);

%!test # Started in the cut, and stopped during the exit
%! levels = [520 520 190 190 80];
%! for seed = 1:12
%!   s = recording ([0 10 11.2 11.6 12], levels, 0.07 * levels, 200, 0.8, seed);
%!   warning ("off", "machining:passed-over", "local");
%!   assert (gives (s, 520, 10, "no-air").offset, 0);
%! endfor

%!test # The slope of the exit is too steep to be carried across the cut as drift
%! levels = [520 520 190 190 80];
%! s = recording ([0 10 11.2 11.6 12], levels, 0.1 * levels, 200, 0.8, 325);
%! warning ("off", "machining:passed-over", "local");
%! gives (s, 520, 10, "no-air");

%!test # All cut, with an overshoot at the entry and a fall at the exit
%! corners = [0 0.1 0.3 1.1 1.3 11.5 12];
%! gives (recording (corners, [0 560 700 700 600 600 430], 15), 600, 1, {"passed-over", "no-air"});
%! ## With this noise, the fall lies after the last whole block.
%! gives (recording (corners, [0 560 700 700 600 600 430], 15, 1000, 0, 41), 600, 1, "no-air");

%!test # A ripple about a small mean is no air, though its start differs
%! r = gives (recording ([0 0.5 0.51 100], [300 300 12 12], 170, 300), 12, 3, "no-air");
%! assert (diff (r.window) > 90);

%!test # A lighter cut is quieter only in proportion
%! gives (recording ([0 6 6.1 10], [400 400 150 150], [20 20 7.5 7.5]), [400; 150], 1, {"no-air", "air-unsure"});

%!test # The tool rubs on after the cut, with a fading force
%! s = recording ([0 1 1.1 5 5.1 5.8 6 7], [0 0 800 800 70 70 22 22] - 12, [0.5 0.5 20 20 4 4 4 4], 2000);
%! warning ("off", "machining:passed-over", "local");
%! assert (rows (gives (s, 800, 1).stats.air), 1);

%!test # It rubs as quietly as the air, and is then drawn back
%! s = recording ([0 1 1.1 5 5.1 7 7.1 9], [0 0 500 500 60 60 0 0], 1);
%! gives (s, 500, 0.2, "passed-over");

%!test # It rubs between two cuts, before it is drawn back
%! s = recording ([0 1 1.1 4 4.1 5.5 5.6 6.5 6.6 9.5 9.6 10], [0 0 500 500 40 40 0 0 500 500 40 40] + 10, 1);
%! s = struct ("time", s.time(1:9400), "force", s.force(1:9400));
%! gives (s, [500; 500], 0.3, "passed-over");

%!test # Air only in the middle: the quietest level, or the one nearest to zero
%! corners = [0 3 3.1 6 6.1 10];
%! gives (recording (corners, [150 150 300 300 600 600], [5 5 0.5 0.5 5 5]), [-150; 300], 0.5);
%! gives (recording (corners, [200 200 5 5 400 400], [1.5 1.5 2 2 2 2]), [195; 395], 0.5);

%!test # A wild burst in the air is not the main cut
%! s = recording ([0 1 1.1 4 4.1 6], [0 0 100 100 0 0], 1);
%! s.force(5000:5050) = 30000;
%! gives (s, 100, 0.2, "brief-cuts");

%!test # The foot of the exit is near zero, but does not last
%! gives (recording ([0 9.7 9.9 10], [400 400 70 70], [20 20 3.5 3.5]), 400, 1, "no-air");

%!test # Air far from the cut says less about its zero
%! s = recording ([0 15 18 26 26.1 30], [2 2 0 0 500 500], 0.2);
%! gives (s, 500, 0.15);

%!test # Rubbing or air: with none before the cut, it cannot be told
%! gives (recording ([0 6 6.1 10], [500 500 40 40], [25 25 2 2]), 460, 1, "air-unsure");
%! gives (recording ([0 6 6.1 10], [500 500 -40 -40], [25 25 2 2]), 540, 1);

%!test # A hump on a cut, or a cut on a large offset
%! gives (recording ([0 4 4.1 6 6.1 10], [400 400 480 480 400 400], 3), 80, 0.5, "air-unsure");

%!test # A cut that reads zero, between two stretches of air, or the other way round
%! gives (recording ([0 3 3.1 7 7.1 10], [200 200 5 5 200 200], 2), -195, 0.3, "air-unsure");

%!test # A charge amplifier leaks, with a time constant of 40 s
%! s = recording ([0 2 2.2 7 7.2 9], [0 0 350 350 0 0], 3, 2000);
%! s.force = filter ([1, -1], [1, -exp(-1 / (40 * 2000))], s.force);
%! gives (s, 350, 2.5);
%! s = struct ("time", s.time(1:13000), "force", s.force(1:13000));
%! gives (s, 350, 25, "drift");

%!test # The zero moves against the force as if it leaked, but the cut does not sag
%! gives (recording ([0 2 2.1 7 7.1 9], [0 0 350 350 -30 -30], 3), 365, 1, "air-unsure");

%!test # The feet of two ramps bend the short air between them, which is no drift
%! s = recording ([0 2 2.1 11 11.1 12.4 12.5 21 21.1 23], [0 0 100 100 0.5 -0.5 100 100 0 0], 0.3);
%! gives (s, [100; 100], 0.2);

%!test # Drift takes the zero further than a weak cut does
%! s = recording ([0 2 2.1 5 5.1 7 7.1 10 10.1 12], [0 0 300 300 0 0 40 40 0 0], 0.5);
%! s.force += 10 * s.time;
%! gives (s, [300; 40], 0.2);

%!test # Drift that the only air is too short to show
%! s = recording ([0 0.2 0.3 10], [0 0 100 100], 2);
%! s.force += s.time;
%! gives (s, 105, 1, "drift");

%!test # Drift hides the step from the air to the rubbing
%! s = recording ([0 3 3.1 7 7.1 10], [0 0 100 100 7 7], 0.3);
%! s.force -= s.time;
%! gives (s, 96.5, 0.5, "air-unsure");

%!test # The air comes back after the second cut only
%! s = recording ([0 5 5.1 6.5 6.6 8.5 8.6 10], [350 350 200 200 290 290 200 200], 2);
%! gives (s, [150; 90], 0.5);

%!test # Two cuts are quieter than a third, and one level is quieter still
%! s = recording ([0 2 2.1 7 7.1 10], [300 300 600 600 150 150], [2 2 30 30 0.3 0.3]);
%! gives (s, [150; 450], 1.5);

%!test # Two levels lie near zero, and one is nearer
%! s = recording ([0 2 2.1 7 7.1 10], [200 200 1000 1000 -5 -5], 2);
%! gives (s, [205; 1005], 0.5);

%!test # Clipping throughout is quieter than any air
%! s = recording ([0 3 3.1 10], [5 5 600 600], 2);
%! s.force = min (s.force, 500);
%! gives (s, 495, 0.2, "clipped");

%!test # Hum or a slow vibration in the air, too smooth to show as noise
%! for frequency = [12, 50]
%!   s = recording ([0 0.3 0.34 1.7 1.74 2], [10 10 110 110 10 10], [0.1 0.1 10 10 0.1 0.1], 20000);
%!   s.force += 4 * sin (2 * pi * frequency * s.time);
%!   gives (s, 100, 0.7);
%! endfor

%!test # A knock from a rapid traverse reads nearer to zero than the air, and so does a reset
%! s = recording ([0 2 2.2 8 8.2 10], [7 7 107 107 7 7], [0.3 0.3 3 3 0.3 0.3]);
%! gives (setfield (s, "force", s.force - 7 * (s.time > 0.8 & s.time < 0.84)), 100, 0.2);
%! gives (setfield (s, "force", s.force - 7 * (s.time < 0.05)), 100, 0.2);

%!test # The air on both sides of a knock is one stretch
%! s = recording ([0 2 2.2 8 8.2 10], [7 7 107 107 7 7], [0.1 0.1 3 3 0.1 0.1]);
%! s.force += 1.7 * (s.time > 1 & s.time < 1.1);
%! assert (rows (gives (s, 100, 0.2).stats.air), 2);

%!test # In a simulation, one piece is no noisier than another for being more curved
%! s = recording ([0 2 2.2 7 7.2 9], [0 0 350 350 0 0], 0);
%! s.force = filter ([1, -1], [1, -exp(-1 / 70000)], s.force);
%! gives (s, 350, 2);

%!test # The coolant adds a little force and noise to the air: two choices, but hardly different
%! corners = [0 0.8 0.81 1.8 2 8 8.2 9.2 9.21 10];
%! gives (recording (corners, [7 7 8 8 108 108 8 8 7 7], [0.2 0.2 0.2 0.2 3 3 0.2 0.2 0.2 0.2]), 100.5, 0.7);

## Rule 3: windows

%!test # All cut, noisy, and rising with dips: it never settles
%! for seed = [1:3, 35, 97, 101]
%!   s = recording ([0 100], [0 0], 140, 300, 0, seed);
%!   s.force += 240 * (1 - exp (-s.time / 55)) - 35 * (mod (s.time, 6) < 1) + recording ([0 100], [0 0], 8, 300, 0.995, 10 + seed).force;
%!   assert (diff (gives (s, mean (s.force), 30, {"unsteady", "no-air"}).window) > 70);
%! endfor

%!test # A burst of wild samples in a cut
%! s = recording ([0 1 1.3 3.7 4 5], [0 0 800 800 0 0], 25, 5000);
%! s.force(s.time > 2.5 & s.time < 2.57) = -30000;
%! assert (diff (gives (s, 800, 1.5, "spikes").window) > 2);

%!test # A cut that fills little of the user's window is not spikes
%! s = recording ([0 4 4.01 5 5.01 10], [0 0 500 500 0 0], 1);
%! gives (s, mean (s.force), 1e-9, "unsteady", "window", [0, 10], "offset", 0);

%!test # A bump does not part a cut, but it may move the mean
%! corners = [0 1 1.1 8 8.1 10 10.1 17 17.1 18];
%! gives (recording (corners, [0 0 100 100 110 110 100 100 0 0], 1), 101.4, 0.3);
%! gives (recording (corners, [0 0 100 100 119 119 100 100 0 0], 1), 102.6, 0.3, "unsteady");

%!test # A steep rise under heavy noise
%! gives (recording ([0 1 1.1 9 9.1 10], [0 0 100 130 0 0], [1 1 50 50 1 1]), 115, 3, "unsteady");

%!test # A long entry, and then a noisy level that is flat all the same
%! gives (recording ([0 1 4.6 9 9.1 10], [0 0 200 200 0 0], [1 1 50 50 1 1]), 200, 3);

%!test # A stair of small steps is no vibration
%! corners = [0 1 1.1 3 3.1 5 5.1 7 7.1 9 9.1 11 11.1 12];
%! gives (recording (corners, [0 0 100 100 115 115 130 130 145 145 160 160 0 0], 1), (100:15:160)', 0.2);

%!test # Wear is no step, and no ramp
%! gives (recording ([0 1 1.1 5 9 9.1 10], [0 0 100 112 114 0 0], 0.3), 109.7, 0.5);

%!test # A milling cut that was cropped to many periods keeps every sample
%! s = recording ([0 2], [0 0], 1, 5000);
%! s.force += 100 * max (sin (2 * pi * 77.3 * s.time), 0);
%! gives (s, mean (s.force), 1e-9, "no-air");

%!test # Air that the user left unmarked is no cut
%! s = recording ([0 3 3.1 7 7.1 10], [30 30 130 130 30 30], 1);
%! gives (s, 100, 0.2, {}, "air", [1, 2; 8, 9]);


## Made-up recordings that each need one detail of the rules

%!test
%! needs = {366,   "short air between two milling cuts has its own noise"
%!          570,   "blocks are doubled until the runout of the teeth averages out"
%!          97,    "a few samples do not show a block's noise"
%!          752,   "one block does not show the noise of its neighbours"
%!          206,   "the block at a corner is left out of a piece's line"
%!          662,   "the first and last blocks of a ramp are no spikes"
%!          42,    "three flat blocks are a level"
%!          21658, "three steep blocks are none"
%!          155,   "the last level is tried as the air"
%!          22629, "the slope of a ramp is no noise"
%!          301,   "a window that is most of its cut need not be flat"
%!          555,   "size counts in the choice of the main cut"
%!          343,   "a very brief piece of a cut is no level"
%!          345,   "a slope within its error is level"
%!          377,   "the air's slope is not trusted if its two sides disagree"
%!          91,    "a doubtful slope does not make a jump of the zero"
%!          619,   "a jump within the noise is none"
%!          106,   "a trend is measured over whole teeth"};
%! outcome = steady_shares ([needs{:, 1}]);
%! assert (needs(! outcome.is_correct | outcome.is_warned, 2), cell (0, 1));

%!test # These have a fault that deserves its warning
%! needs = {1153,  "air that differs within its noise is the same air"
%!          1468,  "a weak force against the cut's, at the very end, is no cut"
%!          444,   "a large step is one even if the force wanders"};
%! assert (needs(! steady_shares ([needs{:, 1}]).is_correct, 2), cell (0, 1));

%!test # These need at least a warning
%! needs = {1232,  "air that is noisier than its cut is in doubt"
%!          32167, "a step that rises may be two"};
%! outcome = steady_shares ([needs{:, 1}]);
%! assert (needs(! (outcome.is_correct | outcome.is_warned), 2), cell (0, 1));


## The small form of the shares in doc/measurements.md

%!test
%! outcome = steady_shares (1:100);
%! assert (nnz (! outcome.is_correct & ! outcome.is_warned) <= 1);
%! assert (mean ((outcome.is_correct & ! outcome.is_warned)(outcome.is_clean)) > 0.85);
%! assert (mean (outcome.is_correct) > 0.8);
