## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The steady part of a CUT of a SIGNAL, or several where its force steps, as rows [first, last] of
## samples.  ZERO gives the zero at a column of samples.  PASSED_OVER lists the levels that got no
## window.  SETTLED has the force of the level pieces in each window.  A cut that never settles gets
## its whole length, and NaN there.  PERIOD is that of its ripple, in samples, or 0.

function [windows, passed_over, settled, period] = find_windows (signal, cut, zero)

  limit = steady_limits ();
  usual = @(y, at) usual_size (norm (y - zero (at), 2, "rows"), ones (size (at)));
  p = straight_pieces (signal, cut, limit.cut_blocks, @(y, at) limit.cut_detail * usual (y, at));
  period = p.period;
  p.level -= zero (p.middle);
  p.slope -= diff (zero ([0; 1]));
  sizes = norm (p.level, 2, "rows");
  force = usual_size (sizes, p.blocks);
  is_level = p.blocks >= max (min (limit.lasts, sum (p.blocks)), limit.knock * sum (p.blocks)) ...
             & norm (p.slope, 2, "rows") <= limit.steepest_cut * force / diff (cut + [0, 1]) ...
                                            + limit.likely * p.slope_error;

  ## Levels are joined twice: a brief one may have parted two that belong together.
  levels = join_levels (p, find (is_level)(:), force, limit);
  lengths = diff (samples (p, levels), 1, 2);
  strength = sizes(levels(:, 1));
  is_weak = strength < limit.weak * force;
  alike = abs (strength - strength') <= limit.step * force;
  is_brief = lengths < limit.brief * max ([0; (alike * lengths)(! is_weak)]);
  kept = levels(! (is_weak | is_brief), :);
  is_kept = is_level & any (within (p, kept), 2);
  kept = join_levels (p, find (is_kept)(:), force, limit);
  windows = samples (p, kept);
  is_outside = ! any (within (p, kept), 2)(levels(:, 1));
  passed_over = samples (p, levels(is_outside & ! (is_weak & is_brief) & strength > limit.faint * force, :));
  weights = (is_kept .* p.blocks .* within (p, kept))';
  settled = weights * p.level ./ sum (weights, 2);

  ## A window is most of its cut.  Less will do, as after a long entry, the flatter it surely is.  Several
  ## windows must be flat too, or they are parts of one slow rise.
  loaded = samples (p, [find(sizes >= limit.weak * force, 1), find(sizes >= limit.weak * force, 1, "last")]);
  share = sum (diff (windows, 1, 2) + 1) / sum (diff (loaded, 1, 2) + 1);
  rise_over_cut = @(slopes) diff (cut) * sum (is_kept .* p.blocks .* slopes) / sum (is_kept .* p.blocks) / force;
  [rise, rise_error] = deal (rise_over_cut (norm (p.slope, 2, "rows")), rise_over_cut (p.slope_error));
  is_flat = share * (rise - rise_error) < limit.unsteady ...
            && share > median ([limit.brief, rise + limit.likely * rise_error, limit.most]);
  if (is_flat || (rows (windows) == 1 && diff (windows) > limit.most * diff (cut)))
    windows = without_margins (windows, rows (signal.search));
  else
    [windows, passed_over, settled] = deal ([loaded; cut](1, :), zeros (0, 2), NaN (1, columns (p.level)));
  endif

  ## Part of a period biases the mean.  A recording that was cropped to very many keeps every sample.
  lengths = diff (windows, 1, 2) + 1;
  periods = floor ((lengths + 0.5) / p.period);
  is_whole = p.period == 0 | periods < 1 | (periods >= limit.many_periods & lengths == rows (signal.search));
  spare = merge (is_whole, 0, max (lengths - round (periods * p.period), 0));
  windows += [floor(spare / 2), -ceil(spare / 2)];

endfunction

function spans = samples (p, pieces)
  pieces = reshape (pieces, [], 2);
  spans = [p.span(pieces(:, 1), 1)(:), p.span(pieces(:, 2), 2)(:)];
endfunction

## The first and last of each run of PIECES that no step parts.  There is a step where two neighbours
## differ by more than they wander, both in their means and where their lines meet.  A slow rise, as
## from wear, has only the first.
function levels = join_levels (p, pieces, force, limit)
  [a, b] = deal (pieces(1:end-1)(:), pieces(2:end)(:));
  rise = p.level(b, :) - p.level(a, :);
  gap = rise - (p.span(a, 2) - p.middle(a)) .* p.slope(a, :) + (p.span(b, 1) - p.middle(b)) .* p.slope(b, :);
  wander = limit.stands_out * min (p.residual(a), p.residual(b));
  large = max (limit.large_step * force, limit.clear * hypot (p.error(a), p.error(b)));
  is_step = min (norm (rise, 2, "rows"), norm (gap, 2, "rows"))(:) > max (limit.step * force, min (wander, large));
  levels = [[pieces(1:min (1, end))(:); b(is_step)(:)], [a(is_step)(:); pieces(max (1, end):end)(:)]];
endfunction
