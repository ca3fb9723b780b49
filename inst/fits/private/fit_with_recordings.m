## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## milling_fit with a "recording": the constants from the mean forces, and the runout from the waveforms.

function fit = fit_with_recordings (args)
  __mc__.named_arguments ("milling_fit", args, 1);  # Errors give the position in the user's call
  defaults = struct ("recording", [], "channels", [], "cutoff", [], "window", [], "air", [], "offset", []);
  [options, ~, args] = __mc__.parse_options ("milling_fit", args, defaults);
  args = cellfun (@without_earlier_runout, args, "UniformOutput", false);
  given = __mc__.last_values ("milling_fit", args);
  check_request (given);
  if (! any (isfield (given, {"feed", "feed_rate"})) && isscalar (options.recording) && isfield (options.recording, "feed")
      && isnumeric (options.recording.feed))
    given.feed = unique (options.recording.feed(:));
    args(end+1:end+2) = {"feed", given.feed};
  endif

  has_means = any (isfield (given, {"f_x", "f_y", "f_z"}));
  [cuts, shape] = cuts_of_tests (given);
  count = prod (shape);
  tests = 1:count;
  ## The fit of the means checks the tests, and says which of them count.
  no_runout = {"runout", 0, "runout_angle", 0};
  if (has_means)
    plain = fit_quietly ([args, no_runout]);
    tests = plain.stats.rows';
  endif
  turns = mean_revolutions (options, cuts, count, tests, has_means);
  if (! has_means)
    args{end+1} = means_of_recordings (turns, shape);
    plain = fit_quietly ([args, no_runout]);
    turns = turns(ismember ([turns.test], plain.stats.rows));
  endif
  [turns, forces] = beside_means (turns, plain.stats);
  if (! (isfield (plain, "K_cut") && plain.K_cut > 0))
    error ("machining:cannot-fit", ["milling_fit: a waveform needs \"F_x\" and \"F_y\", with means that give a \"K_cut\" above zero. " ...
           "Check the axes and signs: x is the feed, and in a slot F_x < 0 and F_y > 0"]);
  endif

  cuts = pick_cuts (cuts, [turns.test]);
  with_runout = @(runout, angle) [args, {"runout", runout, "runout_angle", angle}];
  compare = @(runout, angle) compare_revolutions (turns, forces, cuts, @(r, a) fit_quietly (with_runout (r, a)), runout, angle);
  found = find_runout (compare, cuts, given);

  fit = __machining__ ("milling_fit", with_runout (found.runout, found.angle){:});
  [fit.runout, fit.runout_angle] = deal (found.runout, found.angle);
  fit = orderfields (fit, [setdiff(fieldnames (fit), {"stats", "basis"}, "stable")(:); {"stats"; "basis"}]);
  [~, predicted, phase] = compare (found.runout, found.angle);
  [fit.stats.revolution, unexplained] = revolution_stats (turns, forces, predicted, phase, found);
  warn_of_doubts (fit, plain, found, unexplained);
endfunction

## A runout that is given is held.  That of an earlier fit among the arguments is not, so it is taken out.
function arg = without_earlier_runout (arg)
  if (isstruct (arg) && isfield (arg, "stats"))
    arg = rmfield (arg, intersect (fieldnames (arg), {"runout", "runout_angle"}));
  endif
endfunction

function check_request (given)
  for name = {"diameter", "teeth", "helix", "depth"}
    if (! isfield (given, name{1}))
      error ("machining:missing-input", "milling_fit: with a recording, give the cutter's \"%s\"; the waveform depends on it", name{1});
    endif
  endfor
  for name = {"runout", "runout_angle"}
    if (! isfield (given, name{1}))
      continue;
    endif
    value = given.(name{1});
    if (! (isnumeric (value) && isreal (value) && isscalar (value) && isfinite (value)))
      error ("machining:invalid-input", "milling_fit: to hold \"%s\", give it as one number; leave it out to have it found", name{1});
    endif
  endfor
  if (isfield (given, "fit") && any (strcmpi (given.fit, "runout") | strcmpi (given.fit, "runout_angle")))
    error ("machining:invalid-input", "milling_fit: with a recording the runout comes from the waveform, so leave it out of \"fit\"");
  endif
endfunction

## The inputs that describe the cutter and the cut, with a row for each test where they vary.
function [cuts, shape] = cuts_of_tests (given)
  names = {"diameter", "teeth", "helix", "corner_radius", "nose_radius", "taper", "depth", "radial_depth", "feed", ...
           "feed_rate", "speed", "spindle_speed", "pitch", "direction"};
  cuts = rmfield (given, setdiff (fieldnames (given), names));
  grid = 0;
  for name = intersect (fieldnames (given), [names(1:end-2), {"f_x", "f_y", "f_z"}])(:)'
    value = given.(name{1});
    if (! (isnumeric (value) && isreal (value)) || isempty (value))
      error ("machining:invalid-input", "milling_fit: \"%s\" must hold real numbers", name{1});
    elseif (! (isscalar (value) || isscalar (grid) || size_equal (value, grid)))
      error ("machining:size-mismatch", ["milling_fit: with a recording, each input must be one value or have one for " ...
             "each test, all in the same shape; \"%s\" does not"], name{1});
    endif
    grid += zeros (size (value));
    if (isfield (cuts, name{1}))
      cuts.(name{1}) = full (double (value(:)));
    endif
  endfor
  shape = size (grid);
endfunction

## The search tries many runouts.  Only the last fit's warnings concern the user.
function fit = fit_quietly (args)
  for id = {"poor-fit", "ignored-input", "unknown-input", "unit-suspect", "no-solution", "mismatch"}
    warning ("off", ["machining:" id{1}], "local");
  endfor
  fit = __machining__ ("milling_fit", args{:});
endfunction

function means = means_of_recordings (turns, shape)
  if (numel (turns) < prod (shape))
    error ("machining:missing-input", ["milling_fit: %d of the %d tests have no recording; give the means \"F_x\", \"F_y\" " ...
           "and \"F_z\" of all tests, or a recording of each"], prod (shape) - numel (turns), prod (shape));
  endif
  means = vertcat (turns.mean);
  means = cell2struct (cellfun (@(column) reshape (column, shape), num2cell (means, 1), "UniformOutput", false), {"F_x", "F_y", "F_z"}, 2);
endfunction

## Keeps the forces that were both fitted and recorded, and gives each revolution its test's mean, so
## that a recording's zero does not matter.  Means far apart betray a wrong axis, sign or order.
function [turns, forces] = beside_means (turns, stats)
  forces = {"F_x", "F_y", "F_z"};
  [is_fitted, column] = ismember (forces, stats.forces);
  used = is_fitted & ! any (isnan (vertcat (turns.mean)), 1);
  if (! any (used))
    error ("machining:invalid-input", "milling_fit: the recordings have none of the forces that the tests have, %s",
           strjoin (stats.forces, ", "));
  endif
  forces = forces(used);
  is_told = false;
  for k = 1:numel (turns)
    [own, tested] = deal (turns(k).mean(used), stats.measured(stats.rows == turns(k).test, column(used)));
    if (! is_told && norm (own - tested) > 0.25 * norm (tested))
      warning ("machining:mismatch", ["milling_fit: the recording of test %d has the means %s N for %s, but the test has %s N. " ...
               "Check the order of the recordings, and the axes and signs in \"channels\"; if only the zero is off, give its \"offset\""],
               turns(k).test, mat2str (own, 3), strjoin (forces, ", "), mat2str (tested, 3));
      is_told = true;
    endif
    [turns(k).mean, turns(k).harmonics] = deal (tested, turns(k).harmonics(:, used));
  endfor
endfunction

## UNEXPLAINED is the share of the measured swing about the mean, as an rms, that the model misses.
function [stats, unexplained] = revolution_stats (turns, forces, predicted, phase, found)
  angle = (0:359)';
  stats = struct ("rows", [turns.test], "spindle_speed", [turns.spindle_speed], "cutoff", [turns.cutoff], "start", [turns.start],
                  "first_tooth_angle", mod (rad2deg (phase'), 360), "radius_difference", found.radius_difference,
                  "is_lower_bound", found.is_lower_bound, "angle", angle);
  [missed, swing] = deal (0);
  for k = 1:numel (turns)
    orders = 1:rows (turns(k).harmonics);
    waves = 2 * exp (1i * deg2rad (angle) * orders);
    measured = turns(k).mean + real (waves * (turns(k).harmonics .* exp (-1i * orders' * phase(k))));
    model = real (predicted{k}(1, :) + waves * predicted{k}(2:end, :));
    for j = 1:numel (forces)
      [stats.measured.(forces{j})(:, k), stats.predicted.(forces{j})(:, k)] = deal (measured(:, j), model(:, j));
    endfor
    stats.error(k) = 100 * norm (measured - model, "fro") / norm (measured, "fro");
    missed += sumsq (center (measured - model)(:));
    swing += sumsq (center (measured)(:));
  endfor
  unexplained = sqrt (missed / swing);
  stats.notes = found.notes;
endfunction

## The thresholds are our own.  Made-up recordings leave a few percent unexplained, and real ones a quarter.
function warn_of_doubts (fit, plain, found, unexplained)
  names = intersect ({"K_cut", "K_thrust"}, fieldnames (plain));
  [now, before] = deal (cellfun (@(name) fit.(name), names), cellfun (@(name) plain.(name), names));
  [shift, most] = max (abs (now - before) ./ max (abs (before), 0.2 * max (abs (before))));
  if (! (unexplained <= 0.5))
    warning ("machining:poor-fit", ["milling_fit: the predicted revolution misses %.0f%% of the measured one's swing, so the runout " ...
             "means little. Check the axes and signs, \"teeth\", \"helix\", \"pitch\", \"direction\" and the spindle's speed; " ...
             "if the dynamometer rings, lower the \"cutoff\""], 100 * unexplained);
  elseif (found.is_saturated)
    warning ("machining:poor-fit", ["milling_fit: any runout above %.3g mm fits as well, as when one tooth cuts everything; " ...
             "record a cut at a larger feed"], found.runout);
  elseif (unexplained > 0.1 && shift > 0.25)
    warning ("machining:poor-fit", ["milling_fit: with the runout, \"%s\" moves from %.0f to %.0f MPa. Use these constants " ...
             "with this cutter and its runout, and do not read them as the material's"], names{most}, before(most), now(most));
  endif
endfunction
