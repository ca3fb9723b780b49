## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Tell the air of a SIGNAL from its cuts.  A zero can be anywhere and a force can have either sign,
## so a few levels are each tried as the air, and the one with the most evidence is taken.
##
## The fields air, cuts, knocks and passed_over of FOUND have a row [first, last] for each stretch
## of samples.  FOUND.is_unsure says that the air could be something else.

function found = find_air (signal)

  limit = steady_limits ();
  count = rows (signal.search);
  p = straight_pieces (signal, [1, count], limit.air_blocks, @(y, ~) limit.air_detail * central_range (y));
  p.is_constant = p.noise < limit.noiseless * p.least;
  p.noise = hypot (p.noise, limit.quietest * p.least);
  p.size = norm (p.level, 2, "rows");
  p.steepest = limit.steepest_air * (p.least / limit.air_detail) / count;
  ## Three blocks will do if they are flat without the benefit of the doubt.
  doubt = limit.clear * p.slope_error .* (p.blocks >= limit.lasts);
  p.is_level = p.blocks >= 3 & norm (p.slope, 2, "rows") <= p.steepest + doubt;

  none = zeros (0, 2);
  found = struct ("air", none, "cuts", [1, count], "knocks", none, "passed_over", none, "is_unsure", false);
  lasting = find (p.is_level);
  if (isempty (lasting))
    return;
  endif

  ## Try the first level, the last, the quietest and the nearest to zero.  A short level can be quiet
  ## by chance, so it is given the worse end of what its noise allows.
  p.most_noise = p.noise .* (1 + limit.clear ./ sqrt (2 * p.blocks));
  [~, quietest] = min (p.most_noise(lasting));
  [~, nearest] = min (p.size(lasting));
  seeds = lasting([1, end, quietest, nearest]);
  choices = arrayfun (@(seed) same_zero (p, seed, limit)', unique (seeds(:), "stable"), "UniformOutput", false);
  choices = unique (vertcat (choices{:}), "rows", "stable");
  trials = cellfun (@(is_air) weigh (p, is_air', lasting, limit), num2cell (choices, 2), "UniformOutput", false);
  evidence = cellfun (@(trial) trial.evidence, trials);
  if (! any (evidence))
    return;
  endif

  ## A tie goes to the first choice, or to a larger one that shares air with it.  Any other is a rival.
  best = find (evidence == max (evidence));
  is_related = any (choices(best, :) & choices(best(1), :), 2);
  [~, most] = max (is_related .* (choices(best, :) * p.blocks));
  found = trials{best(most)};
  is_rival = @(trial) norm (trial.zero - found.zero) > limit.faint * found.force;
  found.is_unsure |= any (cellfun (is_rival, trials(best(! is_related))));
  found.air = without_margins (found.air, count);

endfunction

## The range of the central 90% of the rows, so that a burst of bad samples does not count.
function span = central_range (y)
  tail = floor (rows (y) / 20);
  span = norm (nth_element (y, rows (y) - tail, 1) - nth_element (y, tail + 1, 1));
endfunction

## The pieces that are air if the SEED is, found by following the zero forward and then backward.
function is_air = same_zero (p, seed, limit)
  is_air = (1:numel (p.blocks))' == seed;
  for direction = [1, -1]
    last = seed;
    while (! isempty (last))
      is_air(last) = true;
      last = next_air (p, is_air, last, direction, limit);
    endwhile
  endfor
endfunction

## The next level that continues the LAST air.  Across a cut the zero may have moved, as an amplifier
## leaks.  But a level with a different noise, or that gives way to a nearer one, is rubbing.
function next = next_air (p, is_air, last, direction, limit)
  ahead = (last + direction:direction:merge (direction > 0, numel (is_air), 1))';
  weight = is_air ./ (p.slope_error + eps * p.least) .^ 2;
  drift = (weight / sum (weight))' * p.slope;
  drift *= norm (drift) * sqrt (sum (weight)) > limit.clear && norm (drift) <= p.steepest;
  rise = p.level(ahead, :) - p.level(last, :);
  moved = min (norm (rise, 2, "rows"), norm (rise - (p.middle(ahead) - p.middle(last)) .* drift, 2, "rows"));
  same = max (p.least, limit.clear * p.error(last) * sqrt (1 + p.blocks(last) ./ p.blocks(ahead)));
  for k = find (p.is_level(ahead) & moved <= max (same, limit.weak * cummax (moved)))(:)'
    next = ahead(k);
    force = usual_size (moved(1:k-1), p.blocks(ahead(1:k-1)));
    lull = k - 1 + find (cummax (moved(k:end)) < limit.weak * force);
    is_rubbing = any (p.noise([next, last]) > limit.quieter * p.most_noise([last, next])) ...
                 || any (p.is_level(ahead(lull)) & moved(lull) < moved(k) / 2);
    if (moved(k) <= max (same(k), force * merge (is_rubbing, limit.faint / 2, limit.weak)))
      return;
    endif
  endfor
  next = [];
endfunction

## The cuts that lie between the air, and the evidence that it is air.
function trial = weigh (p, is_air, lasting, limit)
  air = find (is_air);
  before = air(max (lookup (air, (1:numel (is_air))'), 1));
  after = air(min (lookup (air, (0:numel (is_air) - 1)') + 1, end));
  share = (p.middle - p.middle(before)) ./ max (p.middle(after) - p.middle(before), 1);
  push = p.level - (1 - share) .* p.level(before, :) - share .* p.level(after, :);
  force = norm (push, 2, "rows");

  ## An event is a run of other pieces.
  events = runs (! is_air);
  [sizes, lengths, noises] = deal (zeros (rows (events), 1));
  for k = 1:rows (events)
    in = events(k, 1):events(k, 2);
    sizes(k) = usual_size (force(in), p.blocks(in));
    noises(k) = usual_size (p.noise(in), p.blocks(in));
    lengths(k) = sum (p.blocks(in));
    pushes(k, :) = p.blocks(in)' * push(in, :);
  endfor
  air_noise = usual_size (p.noise(air), p.blocks(air));
  is_event = sizes > p.least;
  trial.evidence = 0;
  if (! any (is_event))
    return;
  endif

  ## Length counts for more than size in the choice of the main cut, so that it is no burst.
  [~, main] = max (is_event .* lengths .* sqrt (sizes));
  is_weak = sizes < limit.weak * sizes(main);
  is_inside = events(:, 1) > 1 & events(:, 2) < numel (is_air);
  ## A weak force against the cut's, at the very end, may be the true air after some rubbing.
  is_relief = is_weak & ! is_inside & pushes * pushes(main, :)' < 0;
  is_cut = is_event & sizes >= limit.faint * sizes(main) ...
           & lengths >= merge (is_weak, limit.weak_knock, limit.knock) * lengths(main) & ! is_relief;
  samples = @(pieces) [p.span(pieces(:, 1), 1), p.span(pieces(:, 2), 2)];
  trial.cuts = samples (events(is_cut, :));
  trial.knocks = samples (events(is_event & ! is_cut & ! is_weak, :));
  is_passed_over = is_event & ! is_cut & is_weak & (is_inside | (is_relief & sizes >= limit.faint * sizes(main))) ...
                   & lengths >= limit.knock * lengths(main);
  trial.passed_over = samples (events(is_passed_over, :));
  is_idle = is_air;
  for k = find (! is_event | (sizes < limit.faint * sizes(main) & ! is_passed_over))(:)'
    is_idle(events(k, 1):events(k, 2)) = true;
  endfor
  trial.air = samples (runs (is_idle));

  cut = struct ("pieces", events(main, 1):events(main, 2), "size", sizes(main), "noise", noises(main),
                "blocks", lengths(main), "all_blocks", sum (lengths(is_cut)));
  cut.is_plain = sizes(main) > limit.plain * air_noise;
  cut.comes_back = is_inside(main) || any (is_cut & is_inside & ! is_weak & sizes > limit.stands_out * air_noise);
  cut.air_beside = [before(cut.pieces(1)), after(cut.pieces(end))];
  [trial.zero, trial.force] = deal (p.level(cut.air_beside(1), :), cut.size);

  ## A knock, as from a rapid traverse or the amplifier's reset, is no rival even if it reads nearer to zero.
  is_knock = any (within (p, events(! is_cut & (is_inside | cut.comes_back), :)), 2);
  [trial.evidence, trial.is_unsure] = signs_of_air (p, air, lasting(! (is_idle | is_knock)(lasting)), cut, limit);
endfunction

## Score the AIR against the main CUT and the OTHERS of the lasting levels.  Being quiet counts 3,
## and lying near zero and coming back count 2 each.
function [evidence, is_unsure] = signs_of_air (p, air, others, cut, limit)
  [offset, noise, blocks] = deal (min (p.size(cut.air_beside)), min (p.most_noise(air)), sum (p.blocks(air)));
  is_near_zero = min (p.size(air)) < limit.near_zero * cut.size && ! any (p.size(others) < min (p.size(air)) / 2);

  ## A lighter cut is quieter too, but only in proportion to its force.  A clipped channel is constant.
  reading = usual_size (p.size(cut.pieces), p.blocks(cut.pieces));
  could_be_cut = ! cut.comes_back && limit.proportional * noise * reading > offset * cut.noise;
  is_quiet = limit.quieter * noise < cut.noise && ! all (p.is_constant(air)) && (is_near_zero || ! could_be_cut) ...
             && all (limit.quieter * p.most_noise(others) > usual_size (p.noise(air), p.blocks(air)));

  ## The foot of a ramp is no air, and a cut that is hidden in the noise needs better evidence.
  is_foot = could_be_cut && offset > limit.foot * cut.size && blocks < limit.knock * cut.blocks;
  is_enough = cut.is_plain || is_quiet ...
              || (cut.comes_back && (offset < limit.near_zero * cut.size || cut.size > max (offset / 2, noise)));
  evidence = (is_enough && ! is_foot) * (3 * is_quiet + 2 * is_near_zero + 2 * cut.comes_back);

  ## A hump on a cut comes back too.  What follows a cut could be rubbing, if it pushes the same way.
  could_be_hump = ! (is_quiet || is_near_zero) && cut.size < offset / 2 && cut.all_blocks < blocks;
  rest = p.level(cut.air_beside(2), :);
  force = p.blocks(cut.pieces)' * p.level(cut.pieces, :) / cut.blocks - rest;
  could_be_rubbing = could_be_cut && cut.pieces(1) == 1 && rest * force' > limit.faint * sumsq (force);
  ## Air is not noisier than a cut, unless the cut is clipped.
  is_loud = min (p.noise(air)) > limit.proportional * cut.noise && ! any (p.is_constant(cut.pieces) & p.is_level(cut.pieces));
  is_unsure = could_be_hump || could_be_rubbing || is_loud;
endfunction
