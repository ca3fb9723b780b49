## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The samples SPAN of a SIGNAL as a few straight pieces, fitted to the means of blocks.  COUNTS
## has the number below which autocorrelation does not lengthen them, and the most there may be.
## A block holds whole periods of any strong ripple, so the gaps between teeth do not show.
## DETAIL gives the least noise to assume, from the block means and their places.
##
## Each field of P has a row per piece, and counts time in samples:
##   span, blocks, middle   its first and last sample, its number of blocks, and its centre
##   level, slope           of its line, a column per channel
##   error, slope_error     their standard errors, over all channels
##   residual, noise        the standard deviation about the line, of block means and of samples
## P.period is the ripple's, and P.least is what DETAIL gave.

function p = straight_pieces (signal, span, counts, detail)

  limit = steady_limits ();
  period = signal.period;
  if (isempty (period))
    period = __machining__ ("steady_forces", "period", signal.search, span, signal.rate);
  endif
  samples = diff (span) + 1;
  unit = min (max (period, 1), samples);
  b = block_means (signal.search, span, unit * ceil (samples / counts(2) / unit));

  ## The regression needs independent blocks, so they are doubled until their noise is white: it then
  ## falls by the root of two.  Autocorrelated noise falls less, and the ripple of a tool's runout more.
  while (rows (b.mean) > counts(1) && b.roughness > limit.noiseless * detail (b.mean, b.place))
    longer = block_means (signal.search, span, 2 * b.width);
    if (abs (longer.roughness / b.roughness - sqrt (1 / 2)) < limit.whiteness)
      break;
    endif
    b = longer;
  endwhile

  ## The noise of a block's mean is judged from its neighbours, as air is quieter than a cut.  Beside
  ## a cut that is too high, so it is bounded by the noise of the block's own samples, times the share
  ## of that noise which the neighbours' means retain.
  least = max ([detail(b.mean, b.place), 1e-9 * max(abs (b.mean(:))), 1e-100]);
  b.variance = running_median (b.variance, 5);
  retained = min (1, limit.quieter ^ 2 * running_median (b.bend .^ 2 ./ (b.variance + realmin), 31));
  bound = merge (b.width >= limit.fewest_samples, retained .* b.variance, Inf);
  variance = min (running_median (b.bend, 31) .^ 2, bound) + least ^ 2;

  ## A running median takes the place of a block that a spike has hit (Hampel's filter).
  typical = running_median (b.mean, 5);
  is_hit = sumsq (b.mean - typical, 2) > limit.clear ^ 2 * variance;
  is_hit([1:min(2, end), max(end - 1, 1):end]) = false;  # a mirrored ramp looks like a spike
  b.mean(is_hit, :) = typical(is_hit, :);

  ## A slow vibration, such as mains hum, is too smooth to show as noise.  It shows as a run of
  ## small pieces that swing to and fro, so the fit is made again with those as noise.
  p = fit_lines (b, variance);
  rise = norm (p.slope, 2, "rows") .* p.blocks * b.width;
  is_small = max ([rise(1:end-1, :), rise(2:end, :), norm(diff (p.level, 1, 1), 2, "rows")], [], 2) < limit.wiggle * least;
  vibration = zeros (size (p.blocks));
  small = runs (is_small);
  for k = 1:rows (small)
    in = small(k, 1):small(k, 2) + 1;
    band = max (norm (range (p.level(in, :), 1)), max (rise(in)));
    if (sum (rise(in)) > limit.swings * band)
      vibration(in) = median (rise(in) .^ 2 .* p.blocks(in)) / 8;  # so that a swing adds under 1 to chi-square
    endif
  endfor
  if (any (vibration))
    p = fit_lines (b, variance + vibration(p.piece));
  endif

  p.span = round (p.span + [-1, 1] * (b.width - 1) / 2);
  p.span(2:end, 1) = max (p.span(2:end, 1), p.span(1:end-1, 2) + 1);
  [p.period, p.least] = deal (period, least);

endfunction

## The pieces of the blocks B.  The block at each end may hold a corner, so a long piece leaves it out.
function p = fit_lines (b, variance)
  last = __machining__ ("steady_forces", "pieces", b.mean, [1, rows(b.mean)], b.place, variance);
  p.blocks = diff ([0; last]);
  p.span = [b.place(last - p.blocks + 1), b.place(last)];
  p.piece = lookup ([0; last], (0:last(end) - 1)');
  is_inner = true (size (p.piece));
  is_inner([last; last - p.blocks + 1]) = [p.blocks; p.blocks] <= steady_limits ().lasts + 1;
  total = @(values) full (sparse (p.piece, 1:last(end), is_inner) * values);
  count = total (double (is_inner));
  p.middle = total (b.place) ./ count;
  p.level = total (b.mean) ./ count;
  [x, y] = deal (b.place - p.middle(p.piece), b.mean - p.level(p.piece, :));
  spread = max (total (x .^ 2), eps);
  p.slope = total (x .* y) ./ spread;
  y -= x .* p.slope(p.piece, :);
  squares = total (sumsq (y, 2));
  p.residual = sqrt (squares ./ max (count - 2, 1));
  ## A ramp spreads a block's samples too, and that is no noise.
  inside = total (b.variance) ./ count - sumsq (p.slope * b.width, 2) / 12;
  p.noise = sqrt (p.residual .^ 2 + max (inside, 0));

  ## With an autocorrelation r between neighbours, a mean's variance is (1 + r) / (1 - r) times larger.
  products = sum (y(1:end-1, :) .* y(2:end, :), 2) .* is_inner(2:end) .* ! diff (p.piece, 1, 1);
  r = max (total ([products; 0]) ./ (squares + realmin), 0);
  p.error = p.residual .* sqrt ((1 + r) ./ (1 - r) ./ count);
  p.slope_error = p.error .* sqrt (count ./ spread);
endfunction

## The last block ends with the SPAN, and so may overlap the one before.  Blocks without samples are
## left out.  Where only some channels are missing, they keep their level.
function b = block_means (force, span, width)
  moments = __machining__ ("steady_forces", "blocks", force, span, width);
  place = span(1) - 0.5 + ((1:rows (moments))' - 0.5) * width;
  if (round (rows (moments) * width) <= diff (span) && ! isempty (moments))
    last = [span(2) + 1 - round(width), span(2)];
    moments(end+1, :) = __machining__ ("steady_forces", "blocks", force, last, round (width));
    place(end+1, 1) = sum (last) / 2;
  endif
  [means, variances] = deal (moments(:, 1:end/2), moments(:, end/2+1:end));
  kept = find (any (! isnan (means), 2));
  if (isempty (kept))
    kept = 1;
  endif
  for c = find (any (isnan (means(kept, :)), 1))(:)'
    known = find (! isnan (means(:, c)));
    means(:, c) = [0; means(known, c)](1 + max (lookup (known, 1:rows (means)), any (known)));
  endfor
  variances(isnan (variances)) = 0;
  b = struct ("mean", means(kept, :), "variance", sum (variances(kept, :), 2),
              "width", width, "place", place(kept), "bend", zeros (size (kept)));
  ## Second differences see the noise but no ramp, and their median sees no step.  For normal noise
  ## that median is 0.6745 sqrt (6) standard deviations.
  if (numel (kept) > 2)
    b.bend = norm (diff (b.mean, 2, 1), 2, "rows")([1, 1:end, end]') / (0.6745 * sqrt (6));
  endif
  b.roughness = nth_element (b.bend, ceil (numel (kept) / 2));
endfunction

## Of each column, with the ends mirrored.
function y = running_median (y, count)
  n = rows (y);
  half = min ((count - 1) / 2, n - 1);
  near = n - abs (n - 1 - abs ((-half:half)' + (0:n-1)));
  y = reshape (nth_element (reshape (y(near(:), :), 2 * half + 1, []), half + 1, 1), n, []);
endfunction
