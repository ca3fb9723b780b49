## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!shared tests, odd, series
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! tests = machining_data ("venuvinod_jin");
%! odd = ismember (tests.inclination, [10 30 50]);
%! series = machining_data ("law_feed_series");

## The first row of Venuvinod and Jin's Table 2 is 231.4, 0.82 and 0.988.
%!test
%! fit = tlb_fit (tests, "rows", odd);
%! s = fit.stats;
%! assert ([fit.shear_stress, s.se.shear_stress], [231.52, 10.53], 0.005);
%! assert ([fit.stress_factor, s.se.stress_factor, s.r2_zero, s.r2], [0.8184, 0.097, 0.989, 0.972], 5e-4);
%! assert ([s.n; s.rows], [36; find(odd)]);
%! r = tlb_forces (tests, fit);
%! assert (s.residuals, [tests.F_cut - r.F_cut, tests.F_lateral - r.F_lateral](odd, :), 1e-10);
%! assert (tlb_fit (tests, "rows", find (odd)), fit);

## The lecture's lines, and Octave's own straight-line fit.
%!test
%! fit = edge_force_fit (series);
%! assert ([fit.K_cut, fit.Ke_cut, fit.K_thrust, fit.Ke_thrust], [1484, 27.4, 124, 25.9], 1e-9);
%! [~, s] = polyfit (series.thickness, series.F_cut, 1);
%! assert (fit.stats.covariance([1 3], [1 3]), s.C * s.normr^2 / 2, -1e-9);
%! assert (diff (fit.stats.ci95.K_cut) / 2, 4.302653 * fit.stats.se.K_cut, -1e-6);
%! assert (fit.stats.by_force.F_cut.r2, corr (series.thickness, series.F_cut)^2, 1e-12);
%! r = linear_forces (series, fit);
%! assert (fit.stats.predicted, [r.F_cut, r.F_thrust], 1e-10);

## A published fit: mati-paredes/Turning-Cutting-Forces.
%!test
%! cuts = struct ("width", 1, "thickness", [0.098 0.176 0.303 0.401], "F_cut", [212.562 371.112 569.022 725.633]);
%! fit = kienzle_fit (cuts, "F_lateral", -cuts.F_cut);
%! assert ([fit.k11_cut, 100 * fit.m_cut, fit.k11_lateral], [1609.5, 13.6, -1609.5], 0.05);
%! assert (fit.stats.ci95.k11_lateral, -fliplr (fit.stats.ci95.k11_cut), -1e-12);
%! assert (kienzle_forces (cuts, fit).F_cut', fit.stats.predicted(:, 1), -1e-12);

## Each fit recovers the constants that made its data, and its intervals cover them 95 times in 100.
## In 400 trials the share has a standard deviation of 1.1%.
%!function check_fit (fitter, model, cuts, truth, forces, scatter)
%!  warning ("off", "machining:ignored-input", "local");  # The cuts have the inputs of every model
%!  exact = model (cuts, truth, "outputs", forces);
%!  assert (rmfield (fitter (cuts, exact), {"stats", "basis"}), truth, -1e-9);
%!  randn ("state", 1);
%!  covered = 0;
%!  for trial = 1:400
%!    noisy = structfun (scatter, rmfield (exact, "valid"), "UniformOutput", false);
%!    ci95 = cell2mat (struct2cell (orderfields (fitter (cuts, noisy).stats.ci95, truth)));
%!    covered += abs (cell2mat (struct2cell (truth)) - mean (ci95, 2)) < diff (ci95, 1, 2) / 2;
%!  endfor
%!  assert (covered / 400, repmat (0.95, size (covered)), 0.035);
%!endfunction
%!function force = jitter (force)
%!  force += 5 * randn (size (force));
%!endfunction
%!function [cuts, k] = made_up ()
%!  cuts = struct ("feed", (1:6)' / 20, "depth", [1; 2; 3; 1; 2; 3], "edge_angle", 75, "rake", 5, "shear_angle", 25,
%!                 "edge_radius", 0.03, "diameter", 16, "teeth", 3, "radial_depth", 6, "direction", "down");
%!  k = struct ("K_cut", 2000, "K_thrust", 900, "K_lateral", -150, "Ke_cut", 25, "Ke_thrust", 40, "Ke_lateral", 5);
%!endfunction
%!test check_fit (@tlb_fit, @tlb_forces, some_rows (tests, 1:5:72), struct ("shear_stress", 231.4, "stress_factor", 0.82), {"F_cut", "F_lateral"}, @jitter);
%!test check_fit (@slipline_fit, @slipline_plough, made_up (), struct ("shear_stress", 500), {"F_cut", "F_thrust"}, @jitter);
%!test check_fit (@kienzle_fit, @kienzle_forces, made_up (), struct ("k11_cut", 1800, "m_cut", 0.2), {"F_cut"}, @(f) f .* exp (0.03 * randn (size (f))));
%!test
%! [cuts, k] = made_up ();
%! check_fit (@milling_fit, @milling_forces, cuts, k, {"F_x", "F_y", "F_z"}, @jitter);
%! check_fit (@edge_force_fit, @linear_forces, cuts, k, {"F_cut", "F_thrust", "F_lateral"}, @jitter);
%! check_fit (@edge_force_fit, @linear_forces, cuts, k, {"F_cut", "F_feed", "F_passive"}, @jitter);
%! cuts.nose_radius = 0.8;
%! check_fit (@edge_force_fit, @turning_forces, cuts, k, {"F_cut", "F_feed", "F_passive"}, @jitter);
%! for force = {"F_feed", "F_passive"}
%!   check_fit (@edge_force_fit, @turning_forces, cuts, struct ("K_thrust", 900, "Ke_thrust", 40), force, @jitter);
%! endfor

## NaN, a column that is empty, and nonsense in a row that is not selected.
%!test
%! gaps = series;
%! gaps.F_cut(2) = NaN;
%! gaps.F_lateral = NaN (4, 1);
%! assert (edge_force_fit (gaps), edge_force_fit (series, "width", [1; -1; 1; 1], "rows", [1 3 4]));
%!assert (milling_fit ("teeth", 2, "depth", 1, "feed", [0.1 0.2 0.3], "F_z", [21 22 23]).K_lateral, 5 * pi, -1e-12)

%!test
%! [~, printed, figures] = run_code ('tlb_fit (machining_data ("venuvinod_jin"), "rows", 7:72)');
%! assert (figures, 1);
%! assert (any (regexp (printed, 'shear_stress +[\d.]+ +[\d.]+ +[\d.]+ to [\d.]+ +MPa')));

%!error <too few tests for K_cut, Ke_cut.*2 of 4.*vary the thickness> edge_force_fit (series, "rows", 1:2)
%!error <cannot determine K_cut, Ke_cut; vary the thickness> edge_force_fit (series, "thickness", 0.1)
%!error <cannot determine k11_cut, m_cut> kienzle_fit (series, "thickness", 1)
%!error <cannot determine shear_stress, stress_factor; add tests at other inclinations> tlb_fit (tests, "rows", 37:42)
%!error <"rows" selects none> tlb_fit (tests, "rows", [])
%!error <"rows" holds 0> tlb_fit (tests, "rows", double (odd))
%!error <names test 1 twice> tlb_fit (tests, "rows", ones (72, 1))
%!error <has 73 indices> tlb_fit (tests, "rows", 1:73)
%!error <the mask "rows" is 2x1, but there are 72> tlb_fit (tests, "rows", [true; false])
%!error <"rows" must be a logical mask or indices> tlb_fit (tests, "rows", "all")
%!error <"F_cut" is 1x4 and "width" is 4x1; each test needs its own force> edge_force_fit (series, "F_cut", 1:4)
%!error <missing "F_cut"> edge_force_fit ("width", 1, "thickness", [0.1 0.2 0.3])
%!error <missing "F_y"> milling_fit ("teeth", 2, "depth", 1, "feed", [0.1 0.2 0.3], "F_x", 1:3, "F_z", 1:3)
%!error <missing "diameter".*"radial_depth" needs> milling_fit ("teeth", 2, "depth", 1, "feed", [0.1 0.2 0.3], "F_z", 1:3, "radial_depth", 2)
%!error <"samples" is not an input> milling_fit ("teeth", 2, "depth", 1, "feed", [0.1 0.2 0.3], "F_z", 1:3, "samples", 9)
%!error <power law needs "F_cut" of one sign> kienzle_fit (series, "F_cut", [1; -1; 2; 3])
%!warning <"F_(thrust|lateral)" is left out> fit = kienzle_fit (tests);
%!warning <"K_cut" comes out as -1484> fit = edge_force_fit (series, "F_cut", -series.F_cut);
%!warning <no solution for 1 of 4 cases \(left out of the fit\)>
%! assert (slipline_fit (series, "rake", 0, "edge_radius", 0.02, "shear_angle", [20; 50; 20; 20]).stats.n, 3);
%!warning <"stress_factor" comes out as -0.8> fit = tlb_fit (tests, "F_lateral", -tests.F_lateral);
%!warning <"shear_stress" comes out as .*\(-> fit = tlb_fit (tests, "rows", tests.inclination == 0);
%!warning <"K_cut" comes out as 1.484> fit = edge_force_fit (series, "F_cut", series.F_cut / 1000);
%!warning <"K_thrust" comes out as -> fit = edge_force_fit (rmfield (series, "F_thrust"), "F_passive", series.F_cut, "edge_angle", 95);
%!error <give F_feed too> edge_force_fit (rmfield (series, "F_thrust"), "F_passive", series.F_cut)
%!error <there is NaN in "width"> edge_force_fit (series, "width", [1; NaN; NaN; 1])
%!assert (milling_fit ("teeth", 2, "depth", 1, "feed", [0.1 0.2 0.3], "F_z", [21 22 23], "speed", [90 NaN NaN]).stats.n, 3)

## In a slot each axis is a straight line of its own, with its own scatter.
%!test
%! [feed, fx, fy] = deal ((1:5) / 40, -[45 57 64 76 83], [64 113 129 183 201]);
%! fit = milling_fit ("teeth", 2, "depth", 2, "feed", feed, "F_x", fx, "F_y", fy);
%! for [force, name] = struct ("K_cut", fy, "K_thrust", fx)
%!   [~, s] = polyfit (feed, force, 1);
%!   assert (diff (fit.stats.ci95.(name)) / 2, 3.182446 * sqrt (s.C(1) / 3) * s.normr, -1e-6);
%! endfor
