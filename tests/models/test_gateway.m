## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## What every model shares: names, broadcasting, outputs and errors.

%!shared cut, force
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! cut = struct ("rake", 10, "width", 2, "thickness", 0.1, "shear_angle", 30, "shear_stress", 400);
%! force = @(width, thickness, shear) 400 * width .* thickness .* (cotd (shear) + 1);

## The later one wins, in any case of letters and under any of an input's names.
%!assert (tlb_forces ("width", 9, cut, "THICKNESS", 0.2).F_cut, force (2, 0.2, 30), -1e-14)
%!assert (tlb_forces (cut, "depth", 3, "edge_angle", 30).F_cut, force (6, 0.1, 30), -1e-14)
%!assert (tlb_forces (cut, "feed", 0.4, "edge_angle", 150).F_cut, force (2, 0.2, 30), -1e-14)
%!assert (tlb_forces (cut, "rake", 0, "chip_ratio", 0.5).F_cut, force (2, 0.1, atand (0.5)), -1e-14)
%!assert (tlb_forces (cut, "rake", 0, "feed", 0.3, "chip_thickness", 0.6).F_cut, force (2, 0.3, atand (0.5)), -1e-14)
## In one struct, the first name counts.
%!test
%! both = struct ("depth", 7, "feed", 7, "chip_thickness", 7, "chip_ratio", 0.1);
%! for [value, name] = cut
%!   both.(name) = value;
%! endfor
%! assert (tlb_forces (both), tlb_forces (cut));
%! assert (tlb_forces (rmfield (both, "shear_angle")), tlb_forces (cut, "chip_ratio", 0.1));

## Broadcasting, across blocks and in four dimensions.
%!test
%! [width, thickness, shear] = deal ((1:7)', reshape (1:150, 1, 3, 1, 50) / 100, reshape (20:54, 7, 1, 5));
%! r = tlb_forces (cut, "width", width, "thickness", thickness, "shear_angle", shear);
%! assert (r.F_cut, force (width, thickness, shear), -1e-14);
%! assert (structfun (@(x) isequal (size (x), [7 3 5 50]), r));
%! assert (islogical (r.valid));
%!assert (tlb_forces (cut, "width", zeros (0, 3), "thickness", [0.1 0.2 0.3]).F_cut, zeros (0, 3))
%!assert (size (nthargout (2, @slipline_plough, cut, "edge_radius", []).A), [2, 0])
%!test
%! for width = {int8([1 2 3]), single([1 2 3]), 1:3, sparse([1 2 3]), uint64(1:3), find([1 1 1]), eye(2), eye(3)(:, [2 1 3])}
%!   assert (tlb_forces (cut, "width", width{1}).F_cut, force (full (double (width{1})), 0.1, 30), -1e-14);
%! endfor

## A large result is Octave's own array, filled in place: nothing else may share it.
%!test
%! before = zeros (1, 50000);
%! r = tlb_forces (cut, "width", 1:50000);
%! assert ([r.F_cut; r.F_lateral; before; zeros(1, 50000)], [force(1:50000, 0.1, 30); zeros(3, 50000)], -1e-14);

## Memory is the result: no input is expanded, nothing unwanted is stored, and nothing is copied.
%!testif ; isfile ("/proc/self/clear_refs")
%! rise = peak_rise (@() tlb_forces (cut, "width", (1:2500)', "rake", linspace (0, 20, 2000), "outputs", "F_cut"));
%! assert (rise < 1.3 * 9 * 5e6);

%!assert (fieldnames (tlb_forces (cut, "outputs", {"shear_area", "f_cut"})), {"F_cut"; "shear_area"; "valid"})
%!assert (fieldnames (armarego_oblique (cut, "friction_angle", 20, "outputs", {"method", "valid"})), {"method"; "valid"})

## Results pass on as they are.
%!test
%! r = assert_no_warning (@armarego_oblique, cut, "friction_angle", 20, "method", "max_shear");
%! assert (assert_no_warning (@tlb_forces, cut, r).F_cut, force (2, 0.1, 35), -1e-13);
%! chip = assert_no_warning (@fang_chipflow, cut, r, "friction_angle", 20, "feed", 0.1, "depth", 2);
%! assert (chip.shear_angle, 40, 1e-12);
%! assert (assert_no_warning (@armarego_oblique, cut, r, "friction_angle", 20), r);
%! assert (assert_no_warning (@tlb_forces, cut, struct ("speed", [1 2 3], "edge_angle", [NaN NaN])).valid);

%!test
%! r = assert_no_warning (@tlb_forces, cut, "width", [1 NaN 3 NA], "chip_ratio", [0.5; NaN]);
%! assert (r.valid, logical ([1 0 1 0; 0 0 0 0]));
%! assert (isnan (r.shear_flow), ! r.valid);

%!warning <^tlb_forces: no solution for 2 of 400 cases .*at index 150, no chip can leave>
%! rake = zeros (1, 400);
%! rake([150 399]) = -70;
%! r = tlb_forces (cut, "rake", rake);
%! assert (find (isnan (r.F_cut)), [150 399]);
## A large input is checked in blocks, to the same effect.
%!assert (find (! tlb_forces (cut, "width", [1:40000, NaN, 5]).valid), 40001)
%!assert (all (tlb_forces (cut, "width", [1:40000, 0]).valid))
%!error <"rake" is 90 at index 40001> tlb_forces (cut, "rake", [repmat(10, 1, 40000), 90])
%!error <"shear_stress" is 0 at index 40001> tlb_forces (cut, "shear_stress", [repmat(400, 1, 40000), 0])
%!error <"stress_factor" is -Inf at index 2> tlb_forces (cut, "stress_factor", [1, -Inf, ones(1, 40000)])
%!warning <"thickness" reaches 100> tlb_forces (cut, "thickness", [ones(1, 40000), 100]);
%!warning <"shear_angle" reaches 0.7.*radians> tlb_forces (cut, "shear_angle", linspace (0.3, 0.7, 40000));

%!warning <too large for a double> tlb_forces (cut, "width", 1e308);
%!warning id=machining:no-solution tlb_forces (cut, "rake", -70);
%!warning <field "rakes" is unknown and is ignored; the nearest name is "rake"> tlb_forces (cut, struct ("rakes", 1));
%!warning <"shear_stress" is 4e\+08, which is taken in MPa but looks as if it is in Pa> tlb_forces (cut, "shear_stress", 4e8);
%!warning <"friction_angle" reaches 0.6.*radians> armarego_oblique (cut, "friction_angle", [0 0.3 0.6]);
%!warning <"rake" is 0.174533.*radians> tlb_forces (cut, "rake", deg2rad (10));
%!warning id=machining:unit-suspect tlb_forces (cut, "thickness", 100);
%!test
%! assert_no_warning (@armarego_oblique, cut, "friction_angle", [0 1 20], "rake", 1);
%! assert_no_warning (@armarego_oblique, cut, "friction_angle", 0);

%!error <^tlb_forces: missing "rake" \(normal rake angle, in deg\), "width" .*or "depth"> tlb_forces ()
%!error id=machining:missing-input tlb_forces (rmfield (cut, "shear_angle"))
%!error <missing "speed".*the output "power" needs> armarego_oblique (cut, "friction_angle", 20, "outputs", "power")
%!error <unknown input "thikness"; the nearest name is "thickness"> tlb_forces (cut, "thikness", 1)
%!error <unknown input "stress"; the nearest name is "shear_stress"> tlb_forces (cut, "stress", 1)
%!error <unknown input "alpha"; this package's word for it is "rake"> tlb_forces (cut, "alpha", 1)
%!error <"Ktc"; this package's word for it is "K_cut", which this function does not take> tlb_forces (cut, "Ktc", 1)
%!error <"speed" is not an input of this function, which takes rake> tlb_forces (cut, "speed", 1)
%!error id=machining:unknown-input tlb_forces (cut, "%s%n", 1)
%!error <unknown output "Fc"; the nearest is "F_cut"> tlb_forces (cut, "outputs", "Fc")
%!error <"outputs" must be a name or a cell of names> tlb_forces (cut, "outputs", {1})
%!error <"rake" must be a real number.*the text "5"; write the value without quotes> tlb_forces (cut, "rake", "5")
%!error <1x1 complex double> tlb_forces (cut, "rake", 1i)
%!error <"path" is the text "flat"; it must be one of "shear_plane", "two_plane"> tlb_forces (cut, struct ("path", "flat"))
%!error <"rake" has no value after it> tlb_forces (cut, "rake")
%!error <"rake" has no value: "width" follows it> tlb_forces (cut, "rake", "width", 2)
%!error <argument 1 is a 1x1 double, where a name in quotes or a struct should be> tlb_forces (5, 2)
%!error <argument 1 is a 1x2 struct array> tlb_forces (struct ("rake", {1, 2}))
%!error <"width" is -1 at index 2; it must be finite and at least 0 \(mm\)> tlb_forces (cut, "width", [1 -1])
%!error <"rake" is 90; it must be above -90 and below 90> tlb_forces (cut, "rake", 90)
%!error <"shear_stress" is Inf> tlb_forces (cut, "shear_stress", Inf)
%!error <"chip_ratio" is 0; it must be finite and above 0> tlb_forces (cut, "chip_ratio", 0)
%!error id=machining:invalid-input tlb_forces (cut, "width", [], "rake", 100)
%!error <"rake" is 1x2 and "depth" is 1x3> tlb_forces (cut, "rake", 1:2, "depth", 1:3)
%!error id=machining:size-mismatch tlb_forces (cut, "rake", 1:2, "width", [])
%!error <result would take .* GB> tlb_forces (cut, "width", 1:9e5, "thickness", (1:9e5)')
%!error id=machining:too-large tlb_forces (cut, "width", 1:1e15)
%!error id=machining:too-large tlb_forces (cut, "width", sparse (1e11, 2), "outputs", {})
%!error id=machining:too-large [~, ~] = milling_forces ("diameter", 1:1e5, "teeth", 2, "depth", 1, "feed", 1, "K_cut", 1, "K_thrust", 1, "samples", 1e7)
%!error <too many outputs> [a, b] = __machining__ ("tlb_forces", cut)
%!error <argument 1 is a 1x1 cell> tlb_forces ({cut})
%!error <this function is internal> __machining__ ()
%!error <there is no command "x"> __machining__ ("x")
%!error <pass work_material \(NAME\) itself> tlb_forces (cut, "material", "Copper")
%!error <for a material or a table, pass> tlb_fit ("venuvinod_jin")
%!error <atand of the coefficient> armarego_oblique (cut, "mu", 0.5)
%!warning <"chip_ratio" is 3.*cut over uncut> tlb_forces (cut, "chip_ratio", 3);

## A kernel skips the steps that no wanted output needs, so each output must also be right alone.  A call
## for other cuts comes before each, lest a skipped step find the right values left in memory.
%!test
%! warning ("off", "machining:ignored-input", "local");
%! calls = usual_calls ();
%! more = struct ("speed", 80, "diameter", 40, "density", 7800, "conductivity", 50, "specific_heat", 450,
%!                "contact_length", 0.5, "boundary_angle", 20, "measured_thrust", 100);
%! for model = {"armarego_oblique", "fang_chipflow", "uat_dynamics", "tlb_forces", "slipline_plough", ...
%!              "turning_forces", "milling_forces", "orthogonal_analysis", "oblique_analysis"}
%!   cuts = calls.(model{1});
%!   others = setfield (structfun (@(x) 1.1 * x, cuts, "UniformOutput", false), "teeth", 3);
%!   for [value, name] = feval (model{1}, more, cuts, "outputs", "all")
%!     feval (model{1}, more, others, "outputs", "all");
%!     assert (feval (model{1}, more, cuts, "outputs", name).(name), value);
%!   endfor
%! endfor
