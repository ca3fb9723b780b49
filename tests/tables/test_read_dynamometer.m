## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

%!shared read, dynoware, lvm
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_dynamometer, varargin{:});
%! dynoware = ["DynoWare,Version 3.1\nPath:,C:\\Data\\\nFilename:,a.dwd\nSetup ID:,0\n", ...
%!             "Date:,Friday, May 3, 2024\nTime:,10:15:00\nSampling rate [Hz]:,2000\n", ...
%!             "Measuring time [s]:,0,5\nSamples per channel:,1001\nCycle No:,1\n", ...
%!             "Time,Fx,Fy,Mz\ns,N,kN,Nm\n"];
%! lvm = @(x_columns, rest) ["LabVIEW Measurement\t\nWriter_Version\t2\nSeparator\tTab\n", ...
%!                           "X_Columns\t" x_columns "\n***End_of_Header***\t\n\t\n" rest];

%!test
%! s = read ([dynoware "8,1.5,-2,0.1\n8.0005,2.5,0.25,0.2\n8.001,3,1e-3,0.3\n"]);
%! assert (s, struct ("time", [8; 8.0005; 8.001], "force", [1.5, -2000; 2.5, 250; 3, 1],
%!                    "channels", {{"Fx", "Fy"}}, "sample_rate", 2000,
%!                    "other", struct ("Mz", [0.1; 0.2; 0.3]),
%!                    "torque", [100; 200; 300], "torque_channels", {{"Mz"}}));
%! assert (fieldnames (read ("t,Fx\n0,1\n"))', {"time", "force", "channels", "sample_rate", "other"});

%!test # the header in a file of its own
%! [s, info] = read ("Cycle No:,1\nTime,Fx,Fz\ns,N,N\n0,1,2\n0.01,3,4\n");
%! assert ({s.force, s.sample_rate, info.format}, {[1, 2; 3, 4], 100, "dynoware"});

%!test # the comma as separator and decimal mark, with whole numbers that split one way
%! s = read ([dynoware "0,-1,125,-2,-3\n0,0005,12,25,3,5,1,5e-05\n0,001,7,-3,5,-4\n"]);
%! assert ([s.time, s.force, s.other.Mz],
%!         [0, -1.125, -2000, -3; 0.0005, 12.25, 3500, 1.5e-5; 0.001, 7, -3500, -4]);
%!error <line 14: the row is ambiguous.*"bad_rows"> read ([dynoware "0,0,1,5,2,5,3,5\n0,0005,12,3,5,1,5\n"])
%!error <line 14: it has 9 cell\(s\)> read ([dynoware "0,0,1,5,2,5,3,5\n0,0005,1,5,2,5,3,5,7\n"])

%!test # times that were printed with too few digits
%! s = read ([dynoware sprintf("%.6g,1,2,3\n", 100 + (0:40) / 2000)]);
%! assert (s.time, 100 + (0:40)' / 2000, 1e-12);

%!test # German headings
%! s = read (["Zeit / ms;Schnittkraft / N;Vorschubkraft / N;Passivkraft / kN\n", ...
%!            "0,0;0,5;-1,25;0,002\n0,5;1,5;2,25;0,004\n\n"]);
%! assert ({s.channels, s.sample_rate}, {{"F_cut", "F_feed", "F_passive"}, 2000});
%! assert ([s.time, s.force], [0, 0.5, -1.25, 2; 0.0005, 1.5, 2.25, 4]);

%!test # which columns are forces
%! s = read ("t,Fx1+2,Force Z,Ch3 [lbf],Fx,Fx,T [°C],Load [%],AE [V],n\n0,1,2,0,4,5,6,7,8,9\n");
%! assert (s.channels, {"Fx1+2", "Force Z", "Ch3", "Fx", "Fx_2"});
%! assert (fieldnames (s.other)', {"T", "Load", "AE", "n"});
%!test
%! s = read ("a,b [V],c,Fx,Fy,e [K]\n0,1,2,3,4,5\n5,1,2,3,4,5\n",
%!           "columns", {"a", "time"; "c", "drill"; "Fx", "f_cut"; "Fy", "other"; "e", "heat"},
%!           "units", {"a", "ms"; "b", 500});
%! assert ({s.channels, s.force(1,:), s.sample_rate}, {{"b", "drill", "F_cut"}, [500, 2, 3], 200});
%! assert (fieldnames (s.other)', {"Fy", "heat"});
%!assert (read ("0 1.5\n0.1 2.5\n", "columns", {1, "time"; 2, "Fz"}).force, [1.5; 2.5])

## No column of time, or a clock's
%!assert (read ("Fx,Fy\n1,2\n3,4\n", "sample_rate", 4).time, [0; 0.25])
%!assert (read ("Sample rate: 2,5 kHz\nFz\n1\n3\n").sample_rate, 2500)
%!assert (read ("Abtastrate [Hz];500\nFx;Fy\n1;2\n").sample_rate, 500)
%!assert (read ("Time,Fx\n2024-05-03 23:59:59.750,1\n2024-05-04 00:00:00.000,2\n").time, [0; 0.25])
%!assert (read ("Timestamp;Time [s];Fx\n10:00:00;3;1\n10:00:01;3,5;2\n").time, [3; 3.5])
%!error <states no sample rate.*"sample_rate"> read ("Fx,Fy\n1,2\n")
%!error <states no sample rate> read ("Sample rate: 10,000 Hz\nFx,Fy\n1,2\n")
%!error <row 2 of its data has no time> read ("t,Fx\n0,1\n,2\n2,3\n")
%!warning <goes from 0.2 to 0.7 s at row 4> assert (read ("t,Fx\n0,1\n0.1,1\n0.2,1\n0.7,1\n").sample_rate, 10);
%!warning <not evenly spaced> read ([dynoware "0,1.5,2,3\n1,1,2,3\nCycle No:,2\nTime,Fx,Fy,Mz\ns,N,kN,Nm\n0,1,2,3\n"]);
%!warning <states 1000 Hz, but its time> read ("Sampling rate: 1000\nTime,Fx\n0,1\n1,2\n");

%!test # LabVIEW: no X column, a wrong count of samples, two segments, decimal commas
%! segment = ["Channels\t2\t\t\nSamples\t1\t1\t\nY_Unit_Label\tNewtons\tm/s^2\t\n", ...
%!            "X0\t2,0E+0\t2,0E+0\t\nDelta_X\t2,5E-1\t2,5E-1\t\n***End_of_Header***\t\t\t\n", ...
%!            "X_Value\tHammer\tResponse\tComment\n\t1,250\t2,500\n\t3,125\t4,000\n"];
%! s = read (lvm ("No", [segment "\t\n" segment]));
%! assert ({s.time, s.force, s.channels}, {[2; 2.25; 2.5; 2.75], [1.25; 3.125; 1.25; 3.125], {"Hammer"}});
%! assert (s.other.Response, [2.5; 4; 2.5; 4]);

%!test # LabVIEW: an X column for each channel, newtons labelled as volts, comments
%! text = lvm ("Multi", ["Y_Unit_Label\tVolts\t\tVolts\t\nDelta_X\t0.5\t\t0.5\t\n***End_of_Header***\n", ...
%!                       "X_Value\tFx\tX_Value\tFy\tComment\n0.0\t1.0\t0.0\t2.0\tnew tool\n0.5\t3.0\t0.5\t4.0\n"]);
%! fail ("read (text)", "\"Fx\" is in \"Volts\".*\"units\"");
%! units = {"units", {"Fx", "N"; "Fy", "N"}};
%! s = read (text, units{:});
%! assert ({s.time, s.force, s.other}, {[0; 0.5], [1, 2; 3, 4], struct("Comment", {{"new tool"; ""}})});
%! assert (read (strrep (text, "\t", ","), units{:}), s);
%! fail ("read (strrep (text, '3.0\t0.5', '3.0\t0.7'), units{:})", "columns 1 and 3 are different times");
%!error <X_Dimension is not Time> read (lvm ("One", "X_Dimension\tFrequency\nX_Value\tFx\n0\t1\n"))
%!error <different Delta_X> read (lvm ("No", "Delta_X\t1\t2\nX_Value\tFx\tFy\n\t1\t2\n"))

%!warning <none of "Time", "ai0" is a force> assert (size (read ("Time,ai0\n0,1\n1,2\n").force), [2, 0]);
%!error <line 1: no row of headings fits the 2 column.*by number> read ("0,1.5\n1,2.5\n")
%!error <"Time" has the unknown unit "ticks"> read ("Time [ticks],Fx\n0,1\n")
%!error <line 3: "overload" under "Fx" is not a number> read ("t,Fx\n0,1\n1,overload\n")
%!error <gives the name "time" to two> read ("a,b,Fx\n0,1,2\n", "columns", {"a", "time"; "b", "time"})
%!error <^read_dynamometer: "sample_rate" must be a positive number> read_dynamometer ("a", "sample_rate", 0)
%!error <^read_dynamometer: the first argument> read_dynamometer ({"a"})
%!error id=machining:missing-input read_dynamometer ()

%!test # several pieces of a long file in UTF-16, against sscanf
%! text = sprintf ("%.4f\t%.17g\n", [(0:99999) / 1e4; 100 * sin(1:1e5)]);
%! s = read (unicode2native (["t\tFx\n" text], "UTF-16LE"));
%! assert ([s.time, s.force], sscanf (text, "%f", [2, Inf])');
%! assert (s.sample_rate, 1e4);

%!test # a file too long to be held whole, with a code page in its head
%! n = 5e5;
%! text = ["t [\xB5s];Fx;note\r\n" sprintf("%d;%d,5;\r\n", [0:n-1; 1e4:1e4+n-1])];
%! open_before = fopen ("all");
%! s = read (text);
%! assert (isequal ([s.time, s.force], [(0:n-1)' / 1e6, (1e4:1e4+n-1)' + 0.5]));
%! fail ("read ([text '9;broken;'])", "line 500002: \"broken\"");
%! assert (read ([text "500000;1;last"]).other.note([1, end]), {""; "last"});
%! assert (read ([text "500000;1;gr\xFCn"]).other.note{end}, "grün");
%! assert (fopen ("all"), open_before);

%!assert (read ("Time,1,2\ns,N,kN\n0,1,2\n1,3,4\n").force, [1, 2000; 3, 4000])
%!error <a DynoWare header with no data> read (dynoware(1:strfind (dynoware, "Cycle No") - 1))

%!test # the sample rate from the header's own file
%! stem = tempname ();
%! unwind_protect
%!   for part = {"_hdr.csv", dynoware(1:strfind (dynoware, "Cycle No") - 1); ".csv", "Cycle No:,1\nFx\nN\n1.5\n2.5\n"}'
%!     fid = fopen ([stem part{1}], "w");
%!     fputs (fid, part{2});
%!     fclose (fid);
%!   endfor
%!   assert (read_dynamometer ([stem ".csv"]).time, [0; 0.0005]);
%! unwind_protect_cleanup
%!   unlink ([stem "_hdr.csv"]);
%!   unlink ([stem ".csv"]);
%! end_unwind_protect

%!error <splits at its spaces> read ("Time s Fx N Fy kN\n0 1 2\n0.1 1 2\n")
%!warning <computer's clock> read ("timestamp,fx\n1700000000000,1\n1700000000001,2\n");
%!assert (read ("Time,Fx,Force ratio\n0,1,0.5\n0.1,2,0.5\n").channels, {"Fx"})

%!test # DynoWare's header alone, with commas in its date
%! header = ["DynoWare,Version 3.2\nFilename 1:,-\nDate:,Tuesday, June 4, 2024\nTime:,11:00:00\n", ...
%!           "Sampling rate [Hz]:,1000\nMeasuring time [s]:,4\nCycles:,1\nCycle interval:,0\n"];
%! stem = tempname ();
%! for text = {header, strrep(strrep (header, ":,", ":;"), "\n", "\r\n")}
%!   fid = fopen ([stem "_hdr.csv"], "w");
%!   fputs (fid, text{1});
%!   fclose (fid);
%!   try
%!     read_dynamometer ([stem "_hdr.csv"]);
%!   catch failure
%!   end_try_catch
%!   unlink ([stem "_hdr.csv"]);
%!   assert (endsWith (failure.message, ["header with no data; read \"" stem ".csv\" instead"]));
%! endfor
%!error <": give "columns", \{1, "time"> read ("0,1.5\n1,2.5\n")

## Torque
%!test
%! s = assert_no_warning (@() read ("t,Mx [Ncm],Fz,spindle [N·m],Torque [%],MZ [NM]\n0,2,3,4,5,6\n"));
%! assert ({s.torque, s.torque_channels, s.force}, {[20, 4000, 6000], {"Mx", "spindle", "MZ"}, 3});
%! assert (s.other, struct ("Mx", 2, "spindle", 4, "Torque", 5, "MZ", 6));
%!warning <"Mz" is in "V", so it is only under "other"> assert (! isfield (read ("t,Fz,Mz [V]\n0,1,2\n"), "torque"));
%!warning <"Mz" has no unit and was taken in N\*mm> assert (read ("t,Fz,Mz\n0,1,2\n").torque, 2);
%!assert (read ("t,Fz,Mz\n0,1,2\n", "units", {"Mz", "N*m"}).torque, 2000)
%!assert (read ("t,Fz,Mz [V]\n0,1,2\n", "columns", {"Mz", "torque"}, "units", {"Mz", 50}).torque, 100)
%!assert (! isfield (read ("t,Fz,Mz [Nm]\n0,1,2\n", "columns", {"Mz", "other"}), "torque"))
%!warning <makes "Mz" a force in N; for a torque> assert (read ("0.5,2\n", "columns", {1, "time"; 2, "Mz"}).force, 2);
%!test
%! s = assert_no_warning (@() read ("0.5,2\n", "columns", {1, "time"; 2, "Mz"}, "units", {2, "N*m"}));
%! assert ({s.torque, s.torque_channels}, {2000, {"Mz"}});
%!test assert_no_warning (@() read ("t,Mz [Nm]\n0,1\n"));
%!test # through cutting_table and back
%! s = read ("t,Fz,Mz [Nm]\n0,1,2.5\n0.5,3,4\n");
%! file = tempname ();
%! unwind_protect
%!   assert_no_warning (@() cutting_table (s, "file", file));
%!   back = read_dynamometer (file);
%! unwind_protect_cleanup
%!   unlink (file);
%! end_unwind_protect
%! assert ({back.torque, back.torque_channels, back.other.Mz}, {[2500; 4000], {"Mz"}, [2.5; 4]});
%!test
%! steady = struct ("mean", [1; 2], "channels", {{"Fz"}}, "torque_mean", [30; 40], "torque_std", [5; 6],
%!                  "torque_channels", {{"Mz"}}, "by_name", struct ("Fz", [1; 2], "Mz", [30; 40]));
%! words = regexp (assert_no_warning (@() cutting_table (steady)), '\S+', "match");
%! assert (words(1:9), {"Fz_mean", "Mz_mean", "Mz_std", "N", "N*mm", "N*mm", "1", "30", "5"});

%!test # dates count, in any order of their parts; against datenum
%! days = datenum ([2023, 12, 31; 2024, 1, 1; 2024, 1, 2; 2024, 2, 28; 2024, 2, 29; 2024, 3, 1]);
%! for form = {"yyyy-mm-ddT", "dd.mm.yyyy ", "mm/dd/yyyy ", "dd/mm/yy "}
%!   for pair = [1, 2; 2, 3; 4, 5; 4, 6]'
%!     stamps = cellstr (datestr (days(pair), form{1}(1:end-1)));
%!     text = sprintf ("Time;Fx\n%s%s10:00:00,25;1\n%s%s10:00:01;2\n", stamps{1}, form{1}(end),
%!                     stamps{2}, form{1}(end));
%!     [s, info] = read (text);
%!     assert (s.time, [0; 86400 * diff(days(pair)) + 0.75]);
%!     assert (info.first_time, [stamps{1}, form{1}(end), "10:00:00,25"]);
%!   endfor
%! endfor
%!assert (read ("Time,Fx\n5/3/2024 11:59:59 PM,1\n5/4/2024 12:00:01 AM,2\n").time, [0; 2])
%!assert (read ("Time,Fx\n5/3/2024 11:59:59 AM,1\n5/3/2024 12:00:01 PM,2\n").time, [0; 2])
%!assert (read ("Time,Fx\n2024-03-31T01:59:59+01:00,1\n2024-03-31T03:00:01+02:00,2\n").time, [0; 2])
%!assert (read ("Time,Fx\n23:59:59,1\n00:00:01,2\n").time, [0; 2])
%!warning <like a date counted in days.*\{1, 86400\}> read ("Time,Fx\n45415.99999,1\n45416.00001,2\n");
%!assert (read ("Time,Fx\n45415.75,1\n45416,2\n", "units", {1, 86400}).sample_rate, 1 / 21600, 1e-13)

## The advice for volts shows a factor, since "N" in its place would pass them off as newtons.
%!error <\{"Fz", factor\} with the N that 1 V stands for> read ("t,Fz [V]\n0,1\n1,2\n")
