## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Every doubt about what was FOUND in a SIGNAL with the options GIVEN, as rows of a warning's
## identifier and its text.  The gravest comes last, since lastwarn keeps only that one.

function doubts = steady_doubts (signal, found, given)

  limit = steady_limits ();
  doubts = cell (0, 2);
  times = @(span) signal.time(span)(:)';
  size_of = @(values) vector_size (values(:, found.searched));
  force = size_of (found.mean);
  unit = signal.units{1};
  call = @(option, span) sprintf ("steady_forces (signal, \"%s\", [%g, %g])", option, times (span));

  if (any (found.spikes(:)))
    doubts(end+1, :) = doubt ("spikes", "left out %d wild sample(s) as spikes, the first in %s",
                              sum (found.spikes(:)), place (signal, found.spikes));
  endif
  is_holed = found.missing > limit.holed * (diff (found.window, 1, 2) + 1) | isnan (found.mean);
  if (any (is_holed(:)))
    doubts(end+1, :) = doubt ("missing-samples", ["more than a tenth of the samples are missing or stuck " ...
                              "at one value in %s, or all those of the air beside it"], place (signal, is_holed));
  endif

  if (! isempty (found.knocks))
    doubts(end+1, :) = doubt ("brief-cuts", "passed over %d event(s) as too brief for a cut; to measure the first, call %s",
                              rows (found.knocks), call ("window", found.knocks(1, :)));
  elseif (! isempty (found.passed_over))
    doubts(end+1, :) = doubt ("passed-over", ["passed over %d level(s) as too brief or too weak for a cut, as " ...
                              "when the tool rubs; to measure the first, call %s"],
                              rows (found.passed_over), call ("window", found.passed_over(1, :)));
  elseif (rows (force) >= 4 && isempty ([given.window(:); given.period]) && median (diff (times (found.window(:, 1)))) < 1)
    doubts(end+1, :) = doubt ("brief-cuts", ["found %d cuts less than 1 s apart; if they are the teeth of one " ...
                              "cutter, call steady_forces (signal, \"period\", %g)"],
                              rows (force), median (diff (times (found.window(:, 1)))));
  endif

  is_sloping = size_of (found.trend) > limit.clear * size_of (found.trend_error);
  rise = is_sloping .* size_of (found.trend) .* durations (signal.time, found.window);
  ## Among steps, a smaller rise is a doubt already: it may be one more step that noise has hidden.
  allowed = merge (found.is_step, limit.large_step, limit.unsteady) .* force;
  cut = find (! found.is_settled | max (size_of (found.change), rise) > allowed, 1);
  if (cut)
    doubts(end+1, :) = doubt ("unsteady", ["the force is not steady between %g and %g s (cut %d), so its mean " ...
                              "of %.3g %s mixes several levels; see the plot, and choose the times yourself, as in %s"],
                              times (found.window(cut, :)), cut, force(cut), unit,
                              call ("window", [round(mean (found.window(cut, :))), found.window(cut, 2)]));
  endif

  if (isempty (given.offset))
    doubts = [doubts; doubts_of_zero(signal, found, given, force, limit)];
  endif

  if (any (found.clipped(:)))
    doubts(end+1, :) = doubt ("clipped", ["clipped at the end of its range: %s; the true force is larger, so " ...
                              "record it again with a wider range"], place (signal, found.clipped));
  endif

endfunction

function doubts = doubts_of_zero (signal, found, given, force, limit)
  doubts = cell (0, 2);
  overrule = "steady_forces (signal, \"air\", [from, to]) or steady_forces (signal, \"offset\", 0)";

  ## With air on one side, drift shows as a slope of that air.  A slope in the window is drift too if
  ## the air is too short to deny it, and may be a leak if the force fades.
  is_real = @(slope, error) abs (slope) > limit.clear * error;
  is_fading = sum ((found.trend .* found.mean)(:, found.searched), 2) < 0;
  is_suspect = is_real (found.trend, found.trend_error) ...
               & (is_fading | ! is_real (found.trend - found.slope, found.slope_error));
  left = abs (found.lever) .* max (abs (found.slope) .* is_real (found.slope, found.slope_error),
                                   abs (found.trend) .* is_suspect);
  cut = find (vector_size (left(:, found.searched)) > limit.faint * force, 1);
  if (cut)
    [most, c] = max (left(cut, found.searched));
    doubts(end+1, :) = doubt ("drift", ["the zero seems to drift, and with air on one side only that was not " ...
                              "removed: %s of cut %d may be off by %.2g %s; record air before and after the cut"],
                              signal.names{c}, cut, most, signal.units{c});
  endif

  middle = sum (found.window, 2) / 2;
  in_air = find (any (middle >= found.air(:, 1)' & middle <= found.air(:, 2)', 2), 1);
  jump = max (unexplained_jump (signal, found, force, limit) ./ force);
  if (isempty (found.air))
    doubts(end+1, :) = doubt ("no-air", ["found no air beside a cut, so no offset was removed: the recording is " ...
                              "taken as all cut (one that is all air looks the same); to set the zero, call %s"], overrule);
    if (numel (force) > 1 && isempty (given.window))
      doubts(end+1, :) = doubt ("air-unsure", ["each of %d levels got a row, but one could be the air; if it is " ...
                                "the first, call steady_forces (signal, \"air\", [%g, %g])"],
                                numel (force), signal.time(found.window(1, :)));
    endif
  elseif (in_air)
    doubts(end+1, :) = doubt ("air-unsure", "the window from %g to %g s lies in what was taken for air; to set the zero, call %s",
                              signal.time(found.window(in_air, :)), overrule);
  elseif (found.is_unsure)
    doubts(end+1, :) = doubt ("air-unsure", ["took %g to %g s for air, but another level could be the air, or " ...
                              "there is none; see the plot, and call %s"], signal.time(found.air(1, :)), overrule);
  elseif (isempty (given.air) && jump > limit.jump)
    doubts(end+1, :) = doubt ("air-unsure", ["the zero jumps across a cut by %.0f%% of its force, which was removed " ...
                              "as drift.  That is right if the amplifier leaks; if the tool was rubbing on one " ...
                              "side, give the other, as in steady_forces (signal, \"air\", [%g, %g])"],
                              100 * jump, signal.time(found.air(1, :)));
  endif
endfunction

## The size of the zero's jump across each cut, or 0 if noise or a leak explains it.  A leak moves the
## zero against the force, and the cut sags by as much, so that it is flat once the drift is removed.
function jump = unexplained_jump (signal, found, force, limit)
  size_of = @(values) vector_size (values(:, found.searched));
  jump = size_of (found.jump);
  rise = (size_of (found.trend) + size_of (found.trend_error)) .* durations (signal.time, found.window);
  is_leak = sum ((found.jump .* found.mean)(:, found.searched), 2) < 0 ...
            & rise < max (limit.jump * force, jump / limit.stands_out);
  jump(is_leak | ! (jump > limit.stands_out * size_of (found.jump_error))) = 0;
endfunction

## The first cut that has a MARK, and its marked channels.
function text = place (signal, mark)
  cut = find (any (mark, 2), 1);
  text = sprintf ("%s of cut %d", strjoin (signal.names(mark(cut, :) != 0), ", "), cut);
  others = nnz (any (mark, 2)) - 1;
  if (others > 0)
    text = sprintf ("%s (and %d more)", text, others);
  endif
endfunction

function row = doubt (id, format, varargin)
  row = {["machining:" id], sprintf(format, varargin{:})};
endfunction
