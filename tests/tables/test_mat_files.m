## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!function bytes = saved (variables, format = "-v7")
%!  file = tempname ();
%!  save (format, file, "-struct", "variables");
%!  bytes = uint8 (fileread (file));
%!  unlink (file);
%!endfunction

## An element of level 5, and an array made of them, in either byte order.
%!function bytes = element (type, data, swap = @(x) x)
%!  data = typecast (swap (data(:)'), "uint8");
%!  bytes = [typecast(swap (uint32 ([type, numel(data)])), "uint8"), data, zeros(1, mod (-numel (data), 8))];
%!endfunction
%!function bytes = array (class_code, dims, name, contents, swap = @(x) x)
%!  bytes = element (14, [element(6, uint32 ([class_code, 0]), swap), element(5, int32 (dims), swap), ...
%!                        element(1, uint8 (name), swap), contents], swap);
%!endfunction
%!function bytes = header (version = 1, swap = @(x) x)
%!  bytes = [uint8(postpad ("MATLAB 5.0 MAT-file", 124, " ")), ...
%!           typecast(swap (uint16 ([256 * version, 256 * "M" + "I"])), "uint8")];
%!endfunction
%!function bytes = text (string)
%!  bytes = array (4, [1, numel(string)], "", element (4, uint16 (string)));
%!endfunction
%!function bytes = record (varargin)
%!  names = cellfun (@(name) postpad (uint8 (name), 32), varargin(1:2:end), "uniformoutput", false);
%!  bytes = array (2, [1, 1], "", [uint8([5, 0, 4, 0, 32, 0, 0, 0]), element(1, [names{:}]), varargin{2:2:end}]);
%!endfunction

%!shared read, tests, t, f
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_dynamometer, varargin{:});
%! tests = @(varargin) read_from_text (@read_cutting_tests, varargin{:});
%! t = (0:99)' / 50;
%! f = 100 * sin (t * [1, 2, 3]);

%!test
%! for format = {"-v4", "-v6", "-v7"}
%!   s = assert_no_warning (@() read (saved (struct ("time", t, "Fx", f(:,1)', "Fz_kN", f(:,2), "Mz_Nm", f(:,3)), format{1})));
%!   assert ({s.time, s.force, s.channels, s.torque}, {t, f(:,1:2) .* [1, 1000], {"Fx", "Fz"}, 1000 * f(:,3)});
%!   for matrix = {[t, f], [t, f]'}
%!     s = read (saved (struct ("data", matrix{1}), format{1}), "columns", {1, "time"; 3, "Fy"});
%!     assert ({s.time, s.force, s.other.data_4}, {t, f(:,2), f(:,3)});
%!   endfor
%!   s = read (saved (struct ("Fs", 50, "force", f), format{1}));
%!   assert ({s.time, s.force, s.channels}, {t, f, {"force_1", "force_2", "force_3"}});
%! endfor
%!error <": give "columns", \{1, "time".*matrix "data" has no headings> read (saved (struct ("data", f)))
%!assert (read (saved (struct ("F", f, "t", t))).time, t)
%!error <"c" has single values in cells> tests (saved (struct ("c", {{"f", "Fc"; 0.1, 5}})))
%!error <states no sample rate> read (saved (struct ("Fx", t)))

%!test # every class; noise, which is stored as it is; and runs, which pack a thousandfold
%! rand ("state", 1);
%! for x = {uint8(256 * rand (2e5, 1)), zeros(1e6, 1), repmat(rand (4000, 1), 9, 1), rand(3, 1) > 0.5, ...
%!          single(f(:,1)), int8(f(:,1)), int16(f(:,1)), uint16(f(:,1)), int32(f(:,1)), int64(f(:,1)), ...
%!          round(300 * randn (1e5, 1) .^ 3)}
%!   assert (isequal (read (saved (struct ("Fz", x{1})), "sample_rate", 1).force, double (x{1})));
%! endfor
%!test # big-endian, with doubles stored as 16-bit integers, as MATLAB does for whole numbers
%! bytes = [header(1, @swapbytes), array(6, [1, 3], "Fc", element (3, int16 ([-300, 2, 7]), @swapbytes), @swapbytes)];
%! assert (tests (bytes).F_cut, [-300; 2; 7]);
%! bytes = [typecast(swapbytes (int32 ([1030, 2, 1, 0, 3])), "uint8"), uint8("Fc\0"), uint8([1, 0, 255, 254])];
%! assert (tests (bytes).F_cut, [256; -2]);

%!test # a reader's result that was saved, as a struct or as its fields
%! for csv = {"t,Fx,Fy,Mz [Nm],My [Nm]\n0,1,2,3,4\n0.5,5,6,7,8\n1,9,8,7,6\n", ...
%!            "t,Fz,Mz [Nm],rpm\n0,1,2,3\n0.5,5,6,7\n", "t,Mz [Nm]\n0,1\n0.5,5\n", "t,Fz\n0,1\n0.5,5\n"}
%!   signal = read (csv{1});
%!   for variables = {struct("signal", signal), signal}
%!     back = assert_no_warning (@() read (saved (variables{1})));
%!     assert (rmfield (back, "other"), rmfield (signal, "other"));
%!     for [value, name] = signal.other
%!       assert (back.other.(name), value);
%!     endfor
%!   endfor
%! endfor
%! table = tests ("f,Fc,ap,id\n0.1,5,1,a\n0.2,6,2,b\n", "columns", {"ap", "other"});
%! assert (tests (saved (struct ("table", table))), table);
%!assert (read (saved (struct ("forces", f, "t", t))).force, f)
%!test # importdata's result
%! s = read (saved (struct ("data", [t, f], "colheaders", {{"t", "Fx", "Wärme", "Fz"}}, "units", {{"s", "N", "K", "kN"}})));
%! assert ({s.force, s.other.Waerme}, {f(:,[1, 3]) .* [1, 1000], f(:,2)});
%!warning <"Fx" has no unit.*mentions kN> read (saved (struct ("time", t, "Fx", t, "unit", "kN")));

%!test # tests: single numbers hold for all, and text labels them
%! lab = struct ("f", [0.1, 0.2], "Fc", [250; 450], "ap", 2, "id", {{"A", "Bé"}}, "tool", ["abc"; "de "], "by", "me");
%! expected = struct ("feed", [0.1; 0.2], "F_cut", [250; 450], "depth", [2; 2], "rake", [6; 6]);
%! found = assert_no_warning (@() tests (saved (struct ("lab", lab, "rake", 6, "ap", 9))));
%! assert (rmfield (found, "other"), expected);
%! assert ({found.other.id, found.other.by}, {{"A"; "Bé"}, {"me"; "me"}});
%! assert (found.other.tool, {"abc"; "de "});
%!test
%! found = tests (saved (struct ("runs", struct ("f", {0.1, 0.2, 0.3}, "Fc", {5, [], 7}, "id", {"a", "b", "c"}))));
%! assert ({found.feed, found.F_cut, found.other.id}, {[0.1; 0.2; 0.3], [5; NaN; 7], {"a"; "b"; "c"}});
%!assert (tests (saved (struct ("f", 0.1, "Fc", 5))), struct ("feed", 0.1, "F_cut", 5, "other", struct ()))
%!assert (tests (saved (struct ("m", [1, 2, 3; 4, 5, 6])), "columns", {3, "F_cut"}).F_cut, [3; 6])

%!test # several recordings
%! bytes = saved (struct ("fs", 50, "run", struct ("Fx", {f(:,1), f(:,2)}), "raw", {{f(1:9,:), f(1:7,:)}}));
%! fail ("read (bytes)", "several tables.*\"select\", \"run\\(1\\)\"");
%! assert (read (bytes, "select", "run(2)").force, f(:,2));
%! assert (read (bytes, "select", "raw{2}", "columns", {2, "Fy"}).force, f(1:7,2));
%!error <different lengths: "Fx" with 100 value\(s\); "Fy" with 99> read (saved (struct ("Fx", t, "Fy", t(2:end))))
%!warning <"a" holds complex numbers; "b" is a sparse matrix; "c" has more than two.*"d" with 500>
%! s = read (saved (struct ("a", 1i * t, "b", speye (3), "c", ones (2, 2, 2), "d", 1:500, "Fx", t, "time", t)));
%! assert (s.force, t);
%!error <no numbers to read> read (saved (struct ("a", [], "b", "text")))

%!test # Octave's `load` evaluates the text of this function handle; the readers must not
%! handle = record ("matlabroot", text ("/"), "separator", text ("/"), "sentinel", text ("@"), "function_handle",
%!                  record ("function", text ("sf%0setenv ('MACHINING_EVALUATED', 'yes')"), "type", text ("anonymous"),
%!                          "file", text ("x"), "workspace", record ("MCOS", array (13, [6, 1], "", element (6, uint32 ([0, 2, 1, 1, 1, 1]))))));
%! bytes = [header(), array(16, [1, 1], "h", handle), array(6, [2, 1], "Fc", element (9, [5, 6]))];
%! ## Its workspace is in the store for objects, to which the header points.
%! cells = @(varargin) array (1, [1, nargin], "", [varargin{:}]);
%! workspace = cells (text ("-"), record ("a", text ("-")));
%! store = [zeros(1, 8), record("MCOS", record ("MCOS", cells (workspace, workspace, workspace)))];
%! bytes(117:124) = typecast (uint64 (numel (bytes)), "uint8");
%! bytes = [bytes, array(9, [1, numel(store)], "", element (2, store))];
%! fail ("assert (tests (bytes).F_cut, [5; 6])", "warning", "\"h\" is a function handle");
%! assert (getenv ("MACHINING_EVALUATED"), "");
%!error <"x" is an object, such as a table>
%! tests ([header(), element(14, [element(6, uint32 ([17, 0])), element(1, uint8 ("x")), element(1, uint8 ("MCOS"))])]);

%!error <version 7.3.*-v7> read ([header(2), zeros(1, 384), uint8("\x89HDF")])
%!test
%! for format = {"-text", "-binary"}
%!   fail ("read (saved (struct ('time', t, 'Fx', t), format{1}))", "Octave's own format.*-v7");
%! endfor
%! assert (tests (saved (struct ("m", f), "-text"), "columns", {2, "F_cut"}).F_cut, f(:,2));
%!test # damage
%! for format = {"-v4", "-v6", "-v7"}
%!   fail ("read (saved (struct ('time', t, 'Fx', f(:,1)), format{1})(1:end - 9))", "damaged");
%! endfor
%! whole = saved (struct ("Fx", f(:,1)));
%! for at = 140:37:numel (whole)
%!   bytes = whole;
%!   bytes(at) = bitxor (bytes(at), 4);
%!   fail ("read (bytes)", "damaged");
%! endfor
%!error <do not fit its size> read ([header(), array(6, [2^30, 2^30], "Fx", element (9, 1))])
