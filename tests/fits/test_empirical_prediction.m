## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!shared borsos, fit, cut
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! borsos = machining_data ("borsos");
%! fit = empirical_fit (borsos);
%! cut = struct ("feed", 0.25, "depth", 1.5, "speed", 120);

%!function x = terms_of (z)
%!  x = [ones(rows (z), 1), z, z(:, [1 1 1 1 2 2 2 3 3 4]) .* z(:, [1 2 3 4 2 3 4 3 4 4])];
%!endfunction

## The share of new tests, inside the range of COUNT old ones, that fall in their 95% intervals.  The true
## constants and scatter of each fit are drawn from the priors.
%!function share = coverage (count, fits)
%!  deviation = [0.2, 0.3, 0.1, 0.5, 0.15 ./ sqrt([2 1 1 1 2 1 1 2 1 2])]';
%!  as_cut = @(x) struct ("feed", exp (x(:, 1)), "depth", exp (x(:, 2)), "speed", exp (x(:, 3)), "flank_wear", 0.3 * x(:, 4));
%!  share = 0;
%!  for k = 1:fits
%!    old = [log([0.08, 0.5, 60]), 0] + [log([4, 4, 4]), 1] .* rand (count, 4);
%!    new = min (old) + (max (old) - min (old)) .* rand (20, 4);
%!    b = [log(500); [0.7; 0.9; -0.1; 0.3; zeros(10, 1)] + deviation .* randn(14, 1)];
%!    force = exp (terms_of ([old; new] - mean (old)) * b + 0.06 * exp (0.7 * randn ()) * randn (count + 20, 1));
%!    r = predict_forces (empirical_fit (as_cut (old), "F_cut", force(1:count)), as_cut (new));
%!    share += mean (r.F_cut_low < force(count+1:end) & force(count+1:end) < r.F_cut_high) / fits;
%!  endfor
%!endfunction

%!test
%! warning ("off", "machining:poor-fit", "local");
%! rand ("state", 1);
%! randn ("state", 1);
%! assert (arrayfun (@(count) coverage (count, 500), [3, 6, 12, 30]), 0.95 * ones (1, 4), 0.02);

%!test # the law, written out, inside the tested range and outside it
%! law = fit.empirical;
%! cuts = [0.25 1.5 120; 0.09 2 201.1; 0.5 1.5 120; 0.25 0.4 120];
%! x = terms_of ([log(cuts ./ law.centre(1:3)), zeros(4, 1)]);
%! b = [log(fit.F0_feed), fit.feed_exponent_feed, fit.depth_exponent_feed, fit.speed_exponent_feed, 0, law.curvature_feed]';
%! margin = 2 * [1; 1; 1.3; 1.3] .* sqrt (fit.scatter_feed ^ 2 + sum (x * law.covariance_feed .* x, 2));
%! args = {"feed", cuts(:, 1), "depth", cuts(:, 2), "speed", cuts(:, 3)};
%! r = assert_no_warning (@predict_forces, fit, args{:});
%! assert ([r.F_feed_low, r.F_feed, r.F_feed_high], exp (x * b + [-1 0 1] .* margin), -1e-12);
%! half = predict_forces (fit, args{:}, "confidence", 0.5);
%! assert (log (half.F_feed_high ./ half.F_feed), margin * erfinv (0.5) / erfinv (0.95), -1e-10);

%!test # it behaves as a model does
%! feed = linspace (0.1, 0.3, 301);
%! map = predict_forces (fit, cut, "feed", feed, "depth", [1; NaN; 2]);
%! assert (map.valid, repmat ([true; false; true], 1, 301));
%! assert (isnan (map.F_cut_low), ! map.valid);
%! assert (map.F_passive_high(3, 200), predict_forces (fit, cut, "feed", feed(200), "depth", 2).F_passive_high);
%! assert (size (predict_forces (fit, cut, "feed", zeros (0, 3)).F_cut), [0, 3]);
%! r = predict_forces (fit, cut);
%! assert (fieldnames (predict_forces (fit, cut, "outputs", "F_feed")), {"F_feed"; "F_feed_low"; "F_feed_high"; "valid"});
%! assert (predict_forces (fit, cut, "outputs", "power"), struct ("power", 2 * r.F_cut, "valid", true), 1e-9);
%! turns = 120 / (0.05 * pi);
%! assert (predict_forces (fit, "depth", 1.5, "diameter", 50, "spindle_speed", turns, "feed_rate", 0.25 * turns), r, 1e-9);
%! assert (assert_no_warning (@predict_forces, cut, fit, "nose_radius", 0.8, "edge_angle", 95), r);

%!test # a factor that had one value may be left out
%! one_speed = empirical_fit (borsos, "rows", borsos.speed == 100.5);
%! assert (assert_no_warning (@predict_forces, one_speed, rmfield (cut, "speed")), predict_forces (one_speed, cut, "speed", 100.5));

%!test # wear that was never tested takes its usual effect, with a far wider interval
%! r = quietly (@predict_forces, fit, cut, "flank_wear", [0, 0.3]);
%! assert (r.F_cut(2) / r.F_cut(1), exp (0.3), 1e-12);
%! assert (r.F_cut_high(2) / r.F_cut(2) > exp (2 * 1.3 * 0.5));

%!warning <predict_forces: the tests gave no "flank_wear"> predict_forces (fit, cut, "flank_wear", 0.05);
%!warning <"speed" does not change these forces> predict_forces (empirical_fit (rmfield (borsos, "speed")), cut);
%!warning <in 1 of 2 cases, from index 2, "feed" is far outside the tests, where it was 0.09 to 0.355 mm>
%! predict_forces (fit, cut, "feed", [0.7, 0.72]);
%!warning <"speed" is far outside> predict_forces (fit, cut, "diameter", 50, "spindle_speed", 100);
%!warning <"nose_radius" is 0.4 mm here, and was 0.8> predict_forces (fit, setfield (cut, "nose_radius", 0.4));
%!warning <"nose_radius" is 0.4 mm here, and was 0.8> predict_forces (fit, cut, "corner_radius", 0.4);
%!warning <"rake" is ignored> predict_forces (fit, cut, "rake", 5);
%!warning <no solution for 1 of 2 cases> predict_forces (fit, cut, "depth", [1, 0]);
%!error <predict_forces: missing "speed".*It varied in the tests> predict_forces (fit, rmfield (cut, "speed"))
%!error <missing "feed"> predict_forces (fit, struct ("thickness", 0.2, "depth", 1, "speed", 100))
%!error <unknown output "F_thrust"> predict_forces (fit, cut, "outputs", "F_thrust")
%!error <"F0_cut" is missing or damaged> predict_forces (setfield (fit, "F0_cut", "500"), cut)
%!error <"empirical" is missing or damaged> predict_forces (rmfield (fit, "empirical"), cut)

## No other function has a use for it.
%!error <only predict_forces takes> quietly (@turning_forces, fit, cut, "nose_radius", 0.8)
%!error <only predict_forces takes> quietly (@kienzle_forces, fit, cut)
%!warning <Call predict_forces with it> turning_forces (fit, cut, "nose_radius", 0.8, "K_cut", 2000);

%!test # saved as a material, it gives the same bits: alone, beside another fit, and after another row is added
%! file = tempname ();
%! unwind_protect
%!   straight = empirical_fit (machining_data ("law_feed_series"));
%!   save_material ("Steel", fit, "file", file);
%!   save_material ("Alloy", straight, kienzle_fit (machining_data ("law_feed_series")), "file", file);
%!   save_material ("Plain", "K_cut", 2000, "file", file);
%!   [steel, alloy] = deal (assert_no_warning (@work_material, "Steel", "file", file), work_material ("Alloy", "file", file));
%!   assert (steel.empirical, fit.empirical);
%!   assert (assert_no_warning (@predict_forces, steel, borsos), predict_forces (fit, borsos));
%!   chip = {"width", 1.5, "thickness", [0.04, 0.1]};
%!   assert (predict_forces (alloy, chip{:}), predict_forces (straight, chip{:}));
%!   assert_no_warning (@kienzle_forces, alloy, chip{:});
%!   assert (! isfield (work_material ("Plain", "file", file), "empirical"));
%!   assert (regexp (evalc ("work_material ('file', file)"), 'Steel +empirical') > 0);
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect
