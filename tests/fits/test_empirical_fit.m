## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!shared borsos, fit
%! addpath (fullfile (__machining_folder__ ("tests"), "support"), fullfile (__machining_folder__ ("tests"), "bench", "plain"));
%! borsos = machining_data ("borsos");
%! fit = assert_no_warning (@empirical_fit, borsos);

%!function a = exponents (fit, force)
%!  a = cellfun (@(factor) fit.([factor "_exponent_" force]), {"feed", "depth", "speed", "wear"});
%!endfunction

## COUNT conditions, and half as many tests again that replicate some of them.
%!function t = random_tests (count)
%!  rand ("state", count);
%!  randn ("state", count);
%!  x = [0.1 0.5 80 0] + [0.3 2 150 0.3] .* rand (count, 4);
%!  x = x([1:count, randi(count, 1, floor (count / 2))], :);
%!  t = cell2struct (num2cell (x, 1), {"feed", "depth", "speed", "flank_wear"}, 2);
%!  t.F_cut = 2500 * t.feed .^ 0.8 .* t.depth .* t.speed .^ -0.15 .* (1 + t.flank_wear) .* exp (0.04 * randn (rows (x), 1));
%!endfunction

## The values that came with the law, from the program on which its priors were set.
%!test
%! assert (fit.empirical.centre, [0.179163, 1, 100.549992, 0], 1e-6);
%! assert ([fit.F0_cut, fit.F0_feed, fit.F0_passive], [508.7736, 330.8680, 221.0086], 1e-4);
%! assert ([exponents(fit, "cut"); exponents(fit, "feed"); exponents(fit, "passive")],
%!         [0.77921 0.89512 -0.0862 0.3; 0.51498 1.09007 -0.07771 0.7; 0.77574 0.35518 -0.10706 0.7], 1e-5);
%! assert (fit.empirical.curvature_feed, [-0.00208 0.03557 -0.21279 0 -0.13803 -0.09364 0 -0.08331 0 0], 1e-5);
%! assert ([fit.scatter_cut, fit.scatter_feed, fit.scatter_passive], [0.05395, 0.11157, 0.06554], 1e-5);
%! assert (struct2cell (fit.stats.cv), {4.846; 10.140; 6.168}, 1e-3);
%! r = predict_forces (fit, "feed", 0.25, "depth", 1.5, "speed", 120, "flank_wear", 0);
%! assert (struct2cell (r), {919.625; 818.263; 1033.543; 579.149; 456.339; 735.010; 313.078; 271.749; 360.692; true}, 1e-3);

## Eigenvectors in place of Cholesky's factors, and a refit from the rows in place of the downdate.
%!test
%! tables = arrayfun (@random_tests, [3, 4, 7, 40], "UniformOutput", false);
%! tables{end+1} = setfield (tables{3}, "speed", 100 + 100 * (tables{3}.speed == tables{3}.speed(2))); # One odd speed
%! tables{end+1} = setfield (tables{4}, "depth", 10 * tables{4}.feed);
%! for t = tables(:)'
%!   [ours, plain] = deal (empirical_fit (t{1}), plain_empirical_fit (t{1}));
%!   assert ([ours.F0_cut, exponents(ours, "cut"), ours.scatter_cut, ours.stats.cv.F_cut],
%!           [plain.F0_cut, exponents(plain, "cut"), plain.scatter_cut, plain.stats.cv], -1e-7);
%!   assert (ours.empirical.covariance_cut, plain.stats.covariance, 1e-9);
%! endfor

%!test # the statistics are those of the other fits
%! s = fit.stats;
%! assert (setdiff (fieldnames (s), fieldnames (kienzle_fit (machining_data ("law_feed_series")).stats)), {"assumed"});
%! r = assert_no_warning (@predict_forces, fit, borsos);
%! assert (s.predicted, [r.F_cut, r.F_feed, r.F_passive], -1e-12);
%! assert (s.residuals, [borsos.F_cut, borsos.F_feed, borsos.F_passive] - s.predicted, 1e-10);
%! assert (sqrt (diag (s.covariance)), cell2mat (struct2cell (s.se)), -1e-12);
%! assert (s.ci95.wear_exponent_cut, [-0.7, 1.3], 1e-12);
%! assert (fit.basis.range.speed, [50.3, 201.1]);

%!test # what the tests do not determine
%! assert (fit.stats.assumed, {"wear_exponent_cut", "wear_exponent_feed", "wear_exponent_passive"});
%! cut = rmfield (borsos, {"F_feed", "F_passive"});
%! three = assert_no_warning (@empirical_fit, cut, "rows", 13:15);
%! assert (three.stats.assumed, {"depth_exponent_cut", "speed_exponent_cut", "wear_exponent_cut"});
%! assert (exponents (three, "cut")(2:4), [0.9, -0.1, 0.3]);
%! together = empirical_fit (cut, "rows", [1 4 7 11 14 17 21 24 27]); # The depth rises with the feed
%! assert (together.stats.assumed, {"feed_exponent_cut", "depth_exponent_cut", "wear_exponent_cut"});
%! one_condition = empirical_fit ("feed", 0.2, "depth", 1, "F_cut", [500 510 520]);
%! assert ([numel(one_condition.stats.assumed), one_condition.stats.cv.F_cut], [4, NaN]);
%! [~, printed] = run_code ("empirical_fit (machining_data ('borsos'))");
%! assert (regexp (printed, 'F0 is the force at feed 0.1792 mm.*did not determine.*\n +wear_exponent_cut') > 0);

%!test # rows, gaps, an empty column, and a spindle speed
%! gap = borsos;
%! gap.F_feed(5) = NaN;
%! assert (empirical_fit (gap), empirical_fit (borsos, "rows", (1:27) != 5));
%! assert (empirical_fit (borsos, "flank_wear", NaN (27, 1)), fit);
%! shop = empirical_fit (rmfield (borsos, "speed"), "diameter", 60, "spindle_speed", borsos.speed / (0.06 * pi));
%! assert (shop, fit, 1e-8);

%!test # a held exponent is that power everywhere
%! held = empirical_fit (borsos, "depth_exponent_cut", 1, "scatter_feed", 0.2);
%! assert (held.stats.held, {"depth_exponent_cut", "scatter_feed"});
%! assert ([held.depth_exponent_cut, held.stats.se.depth_exponent_cut, held.scatter_feed], [1, 0, 0.2]);
%! r = predict_forces (held, "feed", 0.3, "depth", [0.5, 2], "speed", 60);
%! assert (r.F_cut(2) / r.F_cut(1), 4, 1e-12);
%! assert (held.F0_passive, fit.F0_passive);
%! assert (empirical_fit (borsos, fit), fit); # As fields they are not held
%! pinned = empirical_fit (borsos, "F0_cut", 520);
%! c = fit.empirical.centre;
%! assert (predict_forces (pinned, "feed", c(1), "depth", c(2), "speed", c(3)).F_cut, 520, 1e-9);
%! assert (pinned.stats.cv.F_cut, fit.stats.cv.F_cut, 1);

%!test # with all four held, F0 is the geometric mean of what is left
%! t = random_tests (9);
%! held = empirical_fit (t, "feed_exponent_cut", 0.8, "depth_exponent_cut", 1, "speed_exponent_cut", 0, "wear_exponent_cut", 0);
%! rest = log (t.F_cut ./ t.feed .^ 0.8 ./ t.depth);
%! assert (held.stats.predicted, exp (mean (rest)) * t.feed .^ 0.8 .* t.depth, -1e-9);
%! others = t.feed != t.feed';
%! assert (held.stats.cv.F_cut, 100 * mean (abs (exp (others * rest ./ sum (others, 2) - rest) - 1)), 1e-8);

%!test # orthogonal tests: a force is proportional to the width until tests say otherwise
%! straight = assert_no_warning (@empirical_fit, machining_data ("law_feed_series"));
%! assert ([straight.width_exponent_cut, straight.width_exponent_thrust], [1, 1]);
%! r = assert_no_warning (@predict_forces, straight, "thickness", 0.1, "width", [1, 2]);
%! assert (r.F_thrust(2), 2 * r.F_thrust(1), -1e-12);
%! assert (predict_forces (straight, "feed", 0.2, "depth", 0.5, "edge_angle", 30).F_cut, r.F_cut(1), -1e-12);

%!test # signs
%! cut = {"feed", 0.25, "depth", 1.5, "speed", 120};
%! r = predict_forces (fit, cut{:});
%! mirrored = predict_forces (assert_no_warning (@empirical_fit, borsos, "F_feed", -borsos.F_feed), cut{:});
%! assert ([mirrored.F_feed_low, mirrored.F_feed, mirrored.F_feed_high], -[r.F_feed_high, r.F_feed, r.F_feed_low], -1e-12);
%! assert (quietly (@empirical_fit, borsos, "F_feed", borsos.F_feed - 100).stats.forces, {"F_cut", "F_passive"});

%!warning <"F_feed" is left out> f = empirical_fit (borsos, "F_feed", borsos.F_feed - 100);
%!warning <"F_cut" is negative> f = empirical_fit (borsos, "F_cut", -borsos.F_cut);
%!warning <"F_cut" scatters about the law> f = empirical_fit (borsos, "F_cut", borsos.F_cut .* [100; ones(26, 1)]);
%!warning <"speed_exponent_cut" comes out as> f = empirical_fit (borsos, "F_cut", borsos.F_cut .* borsos.speed);
%!warning <"nose_radius" varies in these tests> f = empirical_fit (borsos, "nose_radius", 0.4 + 0.4 * (borsos.feed > 0.1));
%!warning <"nose_radius" varies in these tests> f = empirical_fit (borsos, "corner_radius", 0.4 + 0.4 * (borsos.feed > 0.1));
%!warning <27 of the 54 tests repeat> f = empirical_fit (some_rows (rmfield (borsos, "source"), [1:27, 1:27]));
%!warning <"flank_wear" reaches 200.*micrometres> f = empirical_fit (borsos, "flank_wear", 200 * ones (27, 1));
%!warning <the fit has no speed> f = empirical_fit (setfield (rmfield (borsos, "speed"), "spindle_speed", 5 * borsos.speed));
%!error <needs "F_cut" of one sign> empirical_fit (borsos, "F_cut", borsos.F_cut - 200)
%!error <too few tests: 2 of 27> empirical_fit (borsos, "rows", 1:2)
%!error <"speed" is 0 in test 1> empirical_fit (borsos, "speed", borsos.speed - 50.3)
%!error <missing "F_cut"> empirical_fit ("feed", [0.1 0.2 0.3], "depth", 1)
%!error <missing "depth"> empirical_fit (rmfield (borsos, "depth"))
%!error <"F0_thrust" is held, but the tests have no "F_thrust"> empirical_fit (borsos, "F0_thrust", 100)
%!error <must have the sign of the forces> empirical_fit (borsos, "F0_cut", 0)
%!error <no setting for "fit" to free> empirical_fit (borsos, "fit", {"speed"})

%!test # a column of wear is read with its unit
%! t = read_from_text (@read_cutting_tests, "f [mm],VB [um],Fc [N]\n0.1,150,300\n0.2,250,500\n");
%! assert (t.flank_wear, [0.15; 0.25], 1e-15);
%!warning <"flank_wear" is ignored: only empirical_fit>
%! linear_forces (struct ("width", 1, "thickness", 0.1, "K_cut", 2000, "flank_wear", 0.2));
