## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Properties that hold over the whole legal range.  The brute-force searches are in tests/c.

%!shared c, methods, models
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! c = random_cuts (3000);
%! methods = {"stabler", "measured", "whitfield", "max_shear", "min_energy", "min_energy_coupled"};
%! k = struct ("K_cut", 900, "K_thrust", 250, "K_lateral", 100, "diameter", 20);
%! models = [cellfun(@(m) @(c) armarego_oblique (c, "method", m), methods, "UniformOutput", false), ...
%!           {@tlb_forces, @(c) tlb_forces(c, "path", "two_plane"), @fang_chipflow, @slipline_plough, ...
%!            @(c) uat_dynamics(c), @(c) uat_dynamics(c, "diameter", 20), @(c) fang_chipflow(c, "diameter", 20), ...
%!            @turning_forces, @(c) milling_forces(c, k)}];

## The random cuts have the inputs of every model, so each model ignores some.
%!function r = unwarned (varargin)
%!  warning ("off", "machining:ignored-input", "local");
%!  r = quietly (varargin{:});
%!endfunction
%!function numbers = as_matrix (r, leave_out = {})
%!  names = setdiff (fieldnames (r), [{"force_law", "basis", "method", "valid"}, leave_out], "stable");
%!  numbers = cell2mat (cellfun (@(name) r.(name), names(:)', "UniformOutput", false));
%!endfunction

## A case is valid and finite with positive power, or NaN throughout; and it is the same to the last
## bit wherever it stands, whatever is asked for, and alone.
%!test
%! for model = models
%!   r = unwarned (model{1}, c);
%!   assert (mean (r.valid) > 0.1);
%!   assert (all (isnan (as_matrix (r)(! r.valid, :))(:)));
%!   assert (all (isfinite (as_matrix (r, {"t_exit", "t_entry", "F_thrust_collinear"})(r.valid, :))(:)));
%!   assert (all (r.(merge (isfield (r, "power"), "power", "F_cut"))(r.valid) > 0));
%!   for which = {2999:-7:1, 77, find(r.valid, 1)}
%!     assert (unwarned (model{1}, some_rows (c, which{1})), some_rows (r, which{1}));
%!   endfor
%!   name = fieldnames (r){2};
%!   few = unwarned (model{1}, setfield (c, "outputs", name));
%!   assert ({few.(name), few.valid}, {r.(name), r.valid});
%! endfor

## Reversing the inclination mirrors the result.
%!test
%! mirror = c;
%! [mirror.inclination, mirror.chip_flow, mirror.edge_angle] = deal (-c.inclination, -c.chip_flow, 180 - c.edge_angle);
%! odd = {"chip_flow", "shear_flow", "force_angle_i", "K_lateral", "F_lateral", "F_edge", "F_passive", "F_passive_peak", "F_passive_conventional"};
%! for model = models(1:11)
%!   [r, m] = deal (unwarned (model{1}, c), unwarned (model{1}, mirror));
%!   for name = odd(isfield (m, odd))
%!     m.(name{1}) *= -1;
%!   endfor
%!   assert (m.valid, r.valid);
%!   difference = abs (as_matrix (m) - as_matrix (r)) ./ max (abs (as_matrix (r)), [], 2);
%!   assert (max (difference(:)) < 1e-9);
%! endfor

## Forces scale with the stress and with the square of the size.
%!test
%! big = c;
%! for name = {"width", "thickness", "depth", "feed", "edge_radius", "nose_radius"}
%!   big.(name{1}) *= 10;
%! endfor
%! [big.shear_stress, big.density] = deal (3 * c.shear_stress, 3 * c.density);
%! for model = models([1:11, 14])
%!   assert (unwarned (model{1}, big).F_cut, 300 * unwarned (model{1}, c).F_cut, -1e-8);
%! endfor

## The lecture's Eqs. 1 to 3 and the force on the shear plane, from the vectors.  Power in is power
## spent wherever the shear force is taken along the shear velocity.
%!test
%! for method = methods
%!   r = unwarned (@armarego_oblique, c, "method", method{1});
%!   [t, r] = deal (some_rows (c, r.valid), some_rows (r, r.valid));
%!   beta = merge (strcmp (method{1}, "stabler"), atand (tand (t.friction_angle) ./ cosd (t.inclination)), t.friction_angle);
%!   e = edge_vectors (t.rake, t.inclination, beta, r.shear_angle, r.chip_flow);
%!   force = (r.K_cut .* e.v + r.K_thrust .* e.z + r.K_lateral .* e.l) ./ t.shear_stress;
%!   magnitude = vecnorm (force, 2, 2);
%!   assert (force ./ magnitude, e.r, 1e-9);
%!   assert (e.r, [cosd(r.force_angle_i) .* [cosd(r.force_angle_n), tand(r.force_angle_i), sind(r.force_angle_n)]], 1e-9);
%!   chip_speed = dot (e.v, e.n, 2) ./ dot (e.c, e.n, 2);
%!   slip = e.v - chip_speed .* e.c;
%!   assert (all (chip_speed > 0));
%!   assert (slip(:, 2) ./ vecnorm (slip, 2, 2), sind (r.shear_flow), 1e-8);
%!   area = 1 ./ (cosd (t.inclination) .* sind (r.shear_angle));
%!   if (! strcmp (method{1}, "min_energy_coupled"))
%!     assert (vecnorm (cross (force, e.n, 2), 2, 2), area, -1e-7);
%!   endif
%!   if (! any (strcmp (method{1}, {"stabler", "measured"})))
%!     assert (area .* vecnorm (slip, 2, 2) + magnitude .* sind (beta) .* chip_speed, r.K_cut ./ t.shear_stress, -1e-7);
%!   endif
%! endfor

%!test
%! r = unwarned (@fang_chipflow, c, "diameter", 20);
%! assert (60 * r.power, c.speed .* (r.F_cut + r.F_feed .* c.feed / (20 * pi)), -1e-8);

## Venuvinod and Jin's Eqs. 27 and 33 to 35, as printed.
%!test
%! r = unwarned (@tlb_forces, c);
%! flow_on = @(plane) atand ((tand (c.inclination) .* cosd (plane - c.rake) - tand (c.chip_flow) .* sind (plane)) ./ cosd (c.rake));
%! effective = cosd (flow_on (c.shear_angle)) .* cosd (c.shear_angle) .* cosd (c.inclination) + sind (flow_on (c.shear_angle)) .* sind (c.inclination);
%! unit = effective + c.stress_factor .* cosd (flow_on (45)) .* sind (c.shear_angle) .* cosd (c.inclination);
%! assert (r.valid, unit > 0 & c.shear_angle - c.rake < 90);
%! assert ([r.F_cut ./ (c.shear_stress .* r.shear_area), cosd(r.effective_shear_angle)](r.valid, :), [unit, effective](r.valid, :), 1e-11);

## Waldorf's Eqs. 4 to 6, as printed.
%!test
%! r = unwarned (@slipline_plough, c);
%! [t, r] = deal (some_rows (c, r.valid), some_rows (r, r.valid));
%! [eta, lift] = deal (acosd (t.friction_factor) / 2, sqrt (2) * r.fan_radius .* sind (t.prow_angle));
%! assert (hypot (t.edge_radius .* tand (45 + t.rake / 2) - lift .* tand (t.rake), lift) .* sind (eta), r.fan_radius, 1e-10 * (1 + r.fan_radius));
%! assert (r.edge_fan_angle, eta + t.shear_angle - asind (sqrt (2) * sind (t.prow_angle) .* sind (eta)), 1e-10);
%! assert (all (r.prow_fan_angle >= 0 & r.edge_fan_angle >= 0));

## No sweep jumps: the largest step between valid neighbours, bisected, shrinks to nothing.
%!test
%! t = random_cuts (150, 2);
%! for method = methods(3:end)
%!   flow = @(inclination) unwarned (@armarego_oblique, t, "method", method{1}, "inclination", inclination).chip_flow;
%!   [~, at] = max (abs (diff (flow (0.5:0.5:89), 1, 2)), [], 2);
%!   [low, high] = deal (at / 2, at / 2 + 0.5);
%!   for pass = 1:24
%!     f = flow ([low, (low + high) / 2, high]);
%!     left = abs (f(:, 2) - f(:, 1)) > abs (f(:, 3) - f(:, 2));
%!     [low, high] = deal (merge (left, low, (low + high) / 2), merge (left, (low + high) / 2, high));
%!   endfor
%!   assert (max (abs (diff (flow ([low, high]), 1, 2))) < 0.01);
%! endfor
