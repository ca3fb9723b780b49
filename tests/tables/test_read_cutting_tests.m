## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Names, units and options.  test_table_layouts.m has the ways to save a table.

%!shared read
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_cutting_tests, varargin{:});

%!test # a laboratory's table in code page 437, as in Klippel et al. (2024)
%! text = ["Test;vc [m/min];f [mm/rev];Fc [N];?Fc [N];Ff [N];rn [\xE6m];havg [\xE6m];Status\r\n", ...
%!         "V01;10.5;0.01;55.5;2.5;80.25;37.5;-;ok\r\nV02;150.0;0.1;214.0;7;149;30;160;bad\r\n"];
%! [t, info] = assert_no_warning (read, text, "columns", {"rn", "edge_radius"; "havg", "chip_thickness"});
%! assert (rmfield (t, "other"),
%!         struct ("speed", [10.5; 150], "feed", [0.01; 0.1], "F_cut", [55.5; 214],
%!                 "F_feed", [80.25; 149], "edge_radius", [0.0375; 0.03],
%!                 "chip_thickness", [NaN; 0.16]));
%! assert (t.other, struct ("Test", {{"V01"; "V02"}}, "x_Fc", [2.5; 7],
%!                          "Status", {{"ok"; "bad"}}));
%! assert (info.fields([1 2 5]), {"other.Test", "speed", "other.x_Fc"});
%! assert ({info.encoding, info.separator, info.units{7}}, {"CP437", ";", "µm"});
%! assert (read (text).other.rn, [37.5; 30]);

%!test # the ways to write a heading with its unit
%! for heading = {"Fc [kN]", "Fc (kN)", "Fc / kN", "Fc/kN", "Fc_kN", "Fc in kN", ...
%!                "Fc, kN", "Fc kN", "FC[KN]", "F_c [kN]", "F_cut [ kN ]", "Fc in [kN]", ...
%!                "f_cut_kn", "Cutting force (kN)", "cutting_force_kN", "CuttingForce[kN]", ...
%!                "Cutting force Fc [kN]", "Cutting force (Fc) [kN]", "Fc mean [kN]", ...
%!                "Cutting force, Fc (kN)", "Schnittkraft Fc in kN", "Fc [kN] (mean)", ...
%!                "Average cutting force (kN)", "\"Fc\n[kN]\"", "Fc\xC2\xA0[kN]", "Fc（kN）"}
%!   t = read (["No;" heading{1} "\n1;0.25\n2;0.5\n"]);
%!   assert (isfield (t, "F_cut") && isequal (t.F_cut, [250; 500]), heading{1});
%! endfor

%!test # headings with one meaning
%! cases = {"ap", "depth"; "Depth of cut", "depth"; "Schnitttiefe ap", "depth"; "f", "feed";
%!          "Feed rate (mm/rev)", "feed"; "fz [mm/tooth]", "feed"; "Vorschub f / mm/U", "feed";
%!          "feed_mm_rev", "feed"; "feed_mm_per_rev", "feed"; "f (mm rev-1)", "feed";
%!          "vc", "speed"; "V (m/min)", "speed"; "vc_m_min", "speed"; "vc m/min", "speed";
%!          "vc [m·min⁻¹]", "speed"; "Cutting speed, V", "speed"; "Fp", "F_passive";
%!          "Thrust force Ft", "F_thrust"; "Rake angle (°)", "rake"; "γn [deg]", "rake";
%!          "RAKE", "rake"; "INCLINATION", "inclination"; "κr", "edge_angle";
%!          "Uncut chip thickness h (mm)", "thickness"; "chip thickness", "chip_thickness";
%!          "chip_ratio [-]", "chip_ratio"; "Shear angle", "shear_angle"};
%! for i = 1:rows (cases)
%!   t = read (["No;" cases{i,1} "\n1;2\n"]);
%!   assert (isfield (t, cases{i,2}) && t.(cases{i,2}) == 2, cases{i,1});
%! endfor

%!test # headings with several meanings, or another
%! for heading = {"Ft", "Fx [N]", "Fz", "fz [N]", "Fr", "F", "t", "h [mm]", "alpha", "V", "rn", ...
%!                "Fc std [N]", "Fc_max", "Fc_min", "Fc (std) [N]", "Fc/Ff", "ΔFc [N]", ...
%!                "f [Hz]", "feed rate", "Feed rate [mm/min]", "Spindle speed [rpm]", ...
%!                "Cutting force Fx [N]", "Fc 2", "vf [mm/min]"}
%!   t = read (["No;" heading{1} "\n1;2\n"]);
%!   assert (all (ismember (fieldnames (t), {"other", "feed_rate", "spindle_speed"})), heading{1});
%!   assert (struct2cell (t.other), {1; 2});
%! endfor

%!test # units, against their definitions
%! cases = {"width", "in", 25.4; "width", "µm", 1e-3; "width", "μm", 1e-3; "width", "um", 1e-3;
%!          "width", "m", 1e3; "feed", "ipr", 25.4; "feed", "µm/rev", 1e-3; "F_cut", "daN", 10;
%!          "F_cut", "lbf", 0.45359237 * 9.80665; "F_cut", "mN", 1e-3; "F_cut", "MN", 1e6;
%!          "F_cut", "kgf", 9.80665; "rake", "rad", 180 / pi; "speed", "m/s", 60;
%!          "speed", "sfm", 0.3048; "shear_stress", "GPa", 1e3; "shear_stress", "N/mm²", 1;
%!          "shear_stress", "ksi", 6.894757293168361; "Ke_cut", "N/m", 1e-3; "power", "kW", 1e3};
%! for i = 1:rows (cases)
%!   [name, unit, factor] = cases{i,:};
%!   assert (read (sprintf ("%s [%s]\n2\n", name, unit)).(name), 2 * factor, -1e-15);
%!   assert (read (sprintf ("No,%s\n,%s\n1,2\n", name, unit)).(name), 2 * factor, -1e-15);
%!   assert (read ([name " [mm]\n2\n"], "units", {name, unit}).(name), 2 * factor, -1e-15);
%! endfor

%!test # "columns" wins; headings go by their text, their label or their number
%! text = "Fc [N],Fz [kN],Ft\n1,2,3\n";
%! for key = {"Fz", "fz", "Fz [kN]", 2}
%!   assert (read (text, "COLUMNS", {key{1}, "f_cut"}),
%!           struct ("F_cut", 2000, "other", struct ("Fc", 1, "Ft", 3)));
%! endfor
%! t = read (text, struct ("columns", {{"Fc", "other", "Ft", "F_thrust"}}), "units", {"F_thrust", 5});
%! assert (t, struct ("F_thrust", 15, "other", struct ("Fc", 1, "Fz", 2)));
%! assert (read ("0.1,2\n0.2,3\n", "columns", {2, "F_cut"}),
%!         struct ("F_cut", [2; 3], "other", struct ("column_1", [0.1; 0.2])));
%!assert (read ("Fc,F_cut\n1,2\n"), struct ("F_cut", 2, "other", struct ("Fc", 1)))
%!assert (fieldnames (read ("Ft,Ft,,Maß,2nd,温度,Ft_2\n1,2,3,4,5,6.5,7\n").other)',
%!        {"Ft", "Ft_3", "column_3", "Mass", "x2nd", "column_6", "Ft_2"})
%!assert (read ("id,Fc\n007,1\n010,2\n").other.id, {"007"; "010"})
%!assert (read ("method,Fc\ndry,1\n").other.method, {"dry"})
%!assert (read ("Time,Fc\n09:30:00,1\n").other.Time, {"09:30:00"})

%!test # a table goes straight into a model
%! t = read (["Test;Rake angle;Width of cut;Uncut chip thickness [µm];friction_angle\n", ...
%!            "A;10;2;200;26,56505117707799\n"]);
%! r = assert_no_warning (@armarego_oblique, t, "shear_stress", 400, "method", "max_shear");
%! assert (r.F_cut, 455.482874, 1e-6);  # Lee and Shaffer, worked in a textbook

%!warning <"speed" is in rpm, so it is not a cutting speed>
%! assert (read ("speed [rpm],Fc\n800,2\n").other.speed, 800);
%!warning <is in mm/min, so it is not a feed per revolution>
%! assert (read ("feed [mm/min],Fc\n80,2\n").other.feed, 80);

%!error <line 1: "Fc" has the unknown unit "stone".*"units"> read ("f,Fc [stone]\n1,2\n")
%!error <unknown unit "stone".*"units"> read ("f,Fc (stone)\n1,2\n")
%!error <unknown unit "furlong".*"units"> read ("f,Fc\nfurlong,stone\n1,2\n")
%!error <unknown unit "mn"> read ("Fc [mn]\n2\n")
%!error <"Fc" is in "V", which cannot be converted to N.*"units"> read ("Fc [V]\n2\n")
%!error <has two units, "kN" and "N"> read ("f,Fc [kN]\nmm,N\n1,2\n")
%!error <line 3: "2O" under "Fc" is not a number> read ("f,Fc\n1,10\n2,2O\n")
%!error <columns 1 \("Fc"\) and 2 \("Fc"\) both mean F_cut> read ("Fc,Fc\n1,2\n")
%!error <"Ft" heads columns 1, 2> read ("Ft,Ft\n1,2\n", "columns", {"Ft", "F_cut"})
%!error <gives the name "F_cut" to two> read ("a,b\n1,2\n", "columns", {"a", "F_cut"; "b", "F_cut"})
%!error <has no heading "Fy"; it has "Fx", "Fz"> read ("Fx,Fz\n1,2\n", "columns", {"Fy", "F_cut"})
%!error <has no column 3> read ("Fx,Fz\n1,2\n", "units", {3, "N"})
%!error <did you mean "F_thrust"> read ("Ft\n2\n", "columns", {"Ft", "F_trust"})
%!error <"units": "stone" is not a known unit> read ("Fc\n2\n", "units", {"Fc", "stone"})
%!error <"units": "mm" of "Fc" cannot be converted to N> read ("Fc\n2\n", "units", {"Fc", "mm"})

%!error id=machining:missing-input read_cutting_tests ()
%!error <^read_cutting_tests: "no such.csv": it cannot be opened> read_cutting_tests ("no such.csv")
%!error <it is a folder or a device> read_cutting_tests (tempdir ())
%!error <unknown option "colums"> read_cutting_tests ("a", "colums", {})
%!error <"columns" has no value> read_cutting_tests ("a", "columns")
%!error <argument 2 must be a name or a scalar struct, not a 1x1 double> read_cutting_tests ("a", 1, 2)
%!error <must lie in that order> read_cutting_tests ("a", "header_line", 3, "data_line", 3)
%!error <it is not a workbook> read ("Fc\n2\n", "sheet", 1)

%!test # every wrong kind of argument
%! wrong = {sparse(1), 1i, true, {1}, @sin, struct("a", {1, 2}), [], ["a"; "b"], -1, NaN, ...
%!          containers.Map()};
%! for option = {"", "columns", "units", "separator", "decimal", "encoding", "header_line", ...
%!               "data_line", "last_line", "bad_rows", "sheet"}
%!   for value = wrong
%!     args = merge (isempty (option{1}), value, [{"a"}, option, value]);
%!     failure = struct ("identifier", "", "message", "");
%!     try
%!       read_cutting_tests (args{:});
%!     catch failure
%!     end_try_catch
%!     assert (failure.identifier, "machining:invalid-input");
%!     assert (strncmp (failure.message, "read_cutting_tests: ", 20));
%!   endfor
%! endfor

%!assert (fieldnames (read ("f,Roughness (Ra),Torque [%],Area,Samples\n1,2,3,north,5\n"))', {"feed", "other"})
%!assert (read ("\"DOC, d (mm)\",Spanwinkel [Grad]\n1,2\n"), struct ("depth", 1, "rake", 2, "other", struct ()))
%!error <"rake" is in "grad"> read ("rake [grad]\n2\n")

## Between single spaces, a heading of several words would shift those after it.
%!error <line 1: it splits at its spaces into 5 headings, but the rows fill 4>
%! read ("Test no feed depth Fc\n1 0.1 2 300\n2 0.2 2 500\n");
%!error <splits at its spaces> read ("Feed (mm) Depth of cut (um) Fc (N)\n0.1 500 300\n0.2 500 400\n")
%!test # the two ways out, and a column of notes that is empty
%! data = "\n1 0.1 300\n2 0.2 500\n";
%! assert (read (["Test no  feed  Fc" data]).F_cut, [300; 500]);
%! assert (read (["Test no feed Fc" data], "header_line", 0, "data_line", 2,
%!               "columns", {3, "F_cut"}).F_cut, [300; 500]);
%! assert (read (["Test feed Fc note" data]).F_cut, [300; 500]);

%!test # units in other languages
%! for heading = {"f [mm/obr]", "f [mm.ot-1]", "f (mm/dev)", "f (mm/giro)", "f, мм/об", ...
%!                "Feed/rev (mm)", "Feed/tooth (mm)"}
%!   assert (read ([heading{1} ";Fc, кН\n0,1;0,25\n"]), struct ("feed", 0.1, "F_cut", 250, "other", struct ()));
%! endfor

%!test # ae is a length, and AE acoustic emission
%! assert (fieldnames (read ("ae (mm),AE (V)\n5,0.1\n"))', {"radial_depth", "other"});

%!test # everyday words are not a second output's fields
%! assert (fieldnames (read ("f,Position,angle,cutting\n0.1,2,30,dry\n"))', {"feed", "other"});

%!test # later wordings get their name, and stay under `other` too
%! for pair = {"A: Cutting speed (m/s)", "speed", 120; "B-Feed (µm)", "feed", 0.002;
%!             "Factor 3 C:Depth of cut", "depth", 2; "X1: f [mm/rev]", "feed", 2; "Feed (B) [mm]", "feed", 2;
%!             "Response 1: Fc [kN]", "F_cut", 2000; "Tangential force Fz (N)", "F_cut", 2;
%!             "每齿进给量fz（mm/z）", "feed", 2; "切削速度 vc (m/min)", "speed", 2; "切削深度/mm", "depth", 2;
%!             "主切削力Fz/kN", "F_cut", 2000; "进给力Ff(N)", "F_feed", 2; "背向力（N）", "F_passive", 2;
%!             "切削力F/N", "F_cut", 2}'
%!   t = assert_no_warning (@() read (["No," pair{1} "\n1,2\n"]));
%!   assert ({pair{1}, rmfield(t, "other")}, {pair{1}, struct(pair{2:3})});
%!   assert (struct2cell (t.other), {1; 2});
%! endfor
%!test
%! for heading = {"Axial force (N)", "Radial force", "A: Feed (mm/min)", "Tangential force [V]", ...
%!                "最大切削力(N)", "切削力Fx(N)", "进给速度(mm/min)", "A: Spindle speed (rpm)", "B-Speed (rpm)"}
%!   assert (fieldnames (read (["No," heading{1} "\n1,2\n"])), {"other"});
%! endfor
%!warning <line 3: "0.2\?" under "B: Feed".*to get feed> read ("B: Feed,Fc\n0.1,2\n0.2?,3\n");
%!assert (read ("Fc,Tangential force\n1,2\n").F_cut, 1)
%!test # as Excel saves it in China
%! t = assert_no_warning (@() read (unicode2native ("试验号,进给量(mm/r),切削力(N)\r\n1,0.2,400\r\n", "GBK")));
%! assert ([t.feed, t.F_cut], [0.2, 400]);

%!assert (read ("f [µm/rev],Fc\n200,5\n", "columns", {"f", "thickness"}).thickness, 0.2)
%!error <cannot be converted to mm> read ("f [mm/rev],Fc\n0.2,5\n", "columns", {"f", "width"})
%!error <": give "columns", \{1, "feed"> read ("0.1,250\n0.2,450\n")
