## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!shared read, wave, fx, fz, both, scale
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_dynamometer, varargin{:});
%! wave = @(unit) {"wf_increment", 0.001; "unit_string", unit};
%! [fx, fz] = deal (sin (1:12)' * 100, int16 (-5:6)');
%! both = @(x, z) {"/", [], {"name", "cut"}; "/'g'", [], {}; "/'g'/'Fx'", x, wave("N"); "/'g'/'Fz'", z, wave("kN")};
%! scale = @(k, key) sprintf ("NI_Scale[%d]_%s", k, key);

%!test # byte orders, layouts, chunks, and segments that describe only what has changed
%! for flags = {{}, {"big_endian"}, {"interleaved"}, {"interleaved", "big_endian"}}
%!   part = @(k, varargin) tdms_segment (both (fx(k), fz(k)), flags{1}{:}, varargin{:});
%!   bytes = [part([1, 3; 2, 4]), part([5; 6], "no_metadata"), part([7; 8], "same_index"), ...
%!            part([9; 10], "same_list", "same_index", "described", 4), part(11), ...
%!            tdms_segment(both (fx(12), fz(12))([4, 3],:), flags{1}{:})];
%!   s = assert_no_warning (@() read (bytes));
%!   assert (s, struct ("time", (0:11)' / 1000, "force", [fx, 1000 * double(fz)],
%!                      "channels", {{"Fx", "Fz"}}, "sample_rate", 1000, "other", struct ()));
%! endfor
%!test # channels that take turns
%! bytes = [tdms_segment(both (fx, [])), tdms_segment(both ([], fz), "same_list")];
%! assert (read (bytes).force, [fx, 1000 * double(fz)]);
%!test # every type of number, over more than the reader holds at once
%! for type = {"int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64", "single"}
%!   x = cast (3e9 * sin (1:7e4)' .^ 15, type{1});
%!   assert (isequal (read (tdms_segment (both (x, flip (x)), "big_endian")).force, double ([x, flip(x)]) .* [1, 1000]));
%! endfor

%!test # DAQmx: counts into volts by a polynomial, and those into newtons by a line
%! scales = {"NI_Scaling_Status", "unscaled"; "NI_Number_Of_Scales", uint32(3);
%!           scale(1, "Scale_Type"), "Polynomial"; scale(1, "Polynomial_Coefficients_Size"), uint32(3);
%!           scale(1, "Polynomial_Coefficients[0]"), 0.5; scale(1, "Polynomial_Coefficients[1]"), 0.25;
%!           scale(1, "Polynomial_Coefficients[2]"), 0.125; scale(1, "Polynomial_Input_Source"), uint32(0);
%!           scale(2, "Scale_Type"), "Linear"; scale(2, "Linear_Slope"), 200;
%!           scale(2, "Linear_Y_Intercept"), -3; scale(2, "Linear_Input_Source"), uint32(1)};
%! counts = reshape (fz, 4, 3);
%! file = @(scales, varargin) tdms_segment ({"/'g'/'Fx'", int32(counts) * 70000, wave("Newtons");
%!                                           "/'g'/'Fz'", counts, [scales; wave("Newtons")]}, "daqmx", varargin{:});
%! expected = [70000 * double(fz), 200 * polyval([0.125, 0.25, 0.5], double (fz)) - 3];
%! assert (read (file (scales)).force, expected);
%! assert (read (file (scales, "big_endian")).force, expected);
%! assert (read (file ([scales; {"NI_Scaling_Status", "scaled"}])).force(:,2), double (fz));
%! for wrong = {scale(2, "Scale_Type"), "Thermocouple", "neither linear";
%!              scale(2, "Linear_Slope"), "x", "incomplete"; scale(2, "Linear_Input_Source"), 2, "incomplete"}'
%!   fail ("assert (read (file ([scales; wrong(1:2)'])).channels, {'Fx'})", "warning", ["g/Fz\" has a scale.*" wrong{3}]);
%! endfor
%!assert (read (tdms_segment ({"/'it''s'", [], {scale(0, "Scale_Type"), "Linear"; scale(0, "Linear_Slope"), 2; scale(0, "Linear_Y_Intercept"), 1};
%!                             "/'it''s'/'Fx'", fx, wave("N")})).force, 2 * fx + 1)

%!test # cut short at any byte of the last segment, it gives the rows that are whole
%! for flags = {{}, {"interleaved"}, {"interleaved", "unfinished"}}
%!   first = tdms_segment (both (fx(1:6), fz(1:6)), flags{1}{1:min (end, 1)});
%!   last = tdms_segment (both (reshape (fx(7:12), 3, 2), reshape (fz(7:12), 3, 2)), flags{1}{:});
%!   for lost = [1:3:62, numel(last) - [40, 10]]
%!     whole = max (0, 6 - ceil (lost / 10));
%!     if (isempty (flags{1}))  # a row is whole once its Fz is, and that ends a chunk of 30 bytes
%!       whole = nnz ([26, 28, 30, 56, 58, 60] <= 60 - lost);
%!     endif
%!     fail ("assert (read ([first, last(1:end - lost)]).force(:,1), fx(1:6 + whole))", "warning", "cut short");
%!   endfor
%! endfor
%!warning <cut short> assert (read ([tdms_segment(both (fx, fz)), zeros(1, 99)]).force(:,1), fx);
%!error <cut short or damaged before its first> read (tdms_segment (both (fx, fz))(1:end - 30))

## Timing and units
%!test
%! timed = @(varargin) tdms_segment ({"/'g'", [], {}; "/'g'/'Fx'", fx, [{"unit_string", "N"}; reshape(varargin, 2, [])']});
%! s = read (timed ("wf_increment", 0.5, "wf_xunit_string", "ms", "wf_start_offset", 250));
%! assert ([s.sample_rate, s.time(1)], [2000, 0.25]);
%! assert (read (timed ("Sample Rate (Hz)", int32 (50))).sample_rate, 50);
%! assert (read (timed ("wf_increment", 0.5), "sample_rate", 7).sample_rate, 7);
%! fail ("read (timed ())", "states no sample rate.*give \"sample_rate\"");
%! fail ("read (timed ('wf_increment', 1))", "states no sample rate");
%! fail ("read (timed ('wf_increment', 2, 'wf_xunit_string', 'Hz'))", "no unit of time");
%! fail ("read ([timed('wf_increment', 2), timed('wf_increment', 3)])", "rate changes");
%!error <different sample rates> read (tdms_segment ([both(fx, fz); {"/'g'/'Fy'", fx, {"wf_increment", 2}}]))
%!test # timestamps that pass midnight
%! stamps = struct ("seconds", 44000 * 86400 + [-1, -1, 0, 0], "fraction", [0.25, 0.75, 0.25, 0.75]);
%! for flags = {{}, {"big_endian", "interleaved"}}
%!   s = read (tdms_segment ({"/'g'/'Fx'", fx(1:4), wave("N"); "/'g'/'clock'", stamps, {}}, flags{1}{:}));
%!   assert (s.time, [0; 0.5; 1; 1.5]);
%! endfor
%!warning <states no unit for "Fx", so N was assumed; give "units"> read (tdms_segment ({"/'g'/'Fx'", fx, wave("")}));
%!error <": "Fx" is in "Volts".*"units"> read (tdms_segment ({"/'g'/'Fx'", fx, wave("Volts")}))
%!test
%! s = read (tdms_segment ({"/'g'/'Dev1/ai0'", fx, wave("Volts"); "/'g'/'Mz'", fz, wave("Newton Meters");
%!                          "/'g'/'Wärme'", fz, wave("\260C")}), "units", {"Dev1/ai0", 2});
%! assert ({s.force, s.torque, s.other.Waerme}, {2 * fx, 1000 * double(fz), double(fz)});

%!test # groups
%! bytes = tdms_segment ({"/'a'/'Fx'", fx, wave("N"); "/'b'/'Fx'", -fx, wave("N"); "/'c'/'log'", {"on", "off"}, {};
%!                        "/'c'/'heat'", (1:99)', wave("K")});
%! fail ("read (bytes)", "several tables.*\"select\", \"a\"");
%! assert (assert_no_warning (@() read (bytes, "select", "b")).force, -fx);
%! assert (read (bytes, "select", {"a/Fx", "b/Fx"}).force, [fx, -fx]);
%! fail ("assert (read (bytes, 'select', {'a', 'c'}).force, fx)", "warning", "c/log\" holds text.*c/heat\" with 99");
%! fail ("read (bytes, 'select', 'd')", "has no \"d\"; it has \"a/Fx\"");
%! fail ("read (bytes, 'sheet', 1)", "TDMS file, which has no \"sheet\"");
%!error <nothing to "select"> read ("t,Fx\n0,1\n", "select", "Fx")
%!error <only the index of a TDMS file> read ([uint8("TDSh"), tdms_segment(both (fx, fz))(5:end)])
%!error <no numbers to read> read (tdms_segment (both ([], [])))

%!test # a garbled length is not taken for a file that is cut short
%! for flags = {{}, {"interleaved"}}
%!   one = tdms_segment (both (fx, fz), flags{1}{:});
%!   for at = {13, 16, 20, 21, 24, [16, 24], 29, 32, 36, numel(one) + 1}
%!     bytes = [one, one];
%!     bytes(at{1}) = bitxor (bytes(at{1}), 0x41);
%!     fail ("read (bytes)", "damaged");
%!   endfor
%! endfor
%!test # any one byte
%! whole = repmat (tdms_segment (both (fx(1:2), fz(1:2))), 1, 2);
%! for at = 1:2:numel (whole) / 2
%!   bytes = whole;
%!   bytes(at) = 0xF7;
%!   try
%!     evalc ("read (bytes);");
%!   catch failure
%!     assert (failure.identifier, "machining:bad-file");
%!   end_try_catch
%! endfor
