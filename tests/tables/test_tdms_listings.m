## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## TDMS files that tdms_segment did not write: the listings in National Instruments' "TDMS File
## Format Internal Structure", and layouts that it leaves open, most of them known from npTDMS.

%!shared read, hex, text, u32, segment, scaler, daqmx, listing
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_cutting_tests, varargin{:}).other;
%! hex = @(s) sscanf (s, "%2x")';
%! u32 = @(x) mod (floor (x(:)' ./ 256 .^ (0:3)'), 256)(:)';
%! text = @(s) [u32(numel (s)), double(s)];
%! segment = @(contents, metadata, data) ...
%!   [double("TDSm"), u32([contents, 4713, numel([metadata, data]), 0, numel(metadata), 0]), metadata, data];
%! scaler = @(type, buffer, offset) u32 ([type, buffer, offset, 0, 0]);
%! daqmx = @(name, count, scalers, widths) ...
%!   [text(["/'g'/'" name "'"]), hex("69120000 FFFFFFFF"), u32([1, count, 0, numel(scalers) / 20]), ...
%!    scalers, u32([numel(widths), widths, 0])];
%! [one, two, volt] = deal (text ("/'group'/'channel1'"), text ("/'group'/'channel2'"), text ("/'group'/'voltage'"));
%! listing = {
%!   [hex("5444536D 0E000000 69120000 A700000000000000 7700000000000000 02000000"), ...
%!    one, hex("14000000 03000000 01000000 0300000000000000 01000000 04000000 70726F70 20000000 05000000 76616C6964"), ...
%!    two, hex("14000000 03000000 01000000 0300000000000000 00000000"), u32([1:6, 1:6])]
%!   [hex("5444536D 0A000000 69120000 5000000000000000 3800000000000000 01000000"), ...
%!    one, hex("00000000 01000000 04000000 70726F70 20000000 05000000 6572726F72"), u32(1:6)]
%!   [hex("5444536D 0A000000 69120000 5E00000000000000 3200000000000000 01000000"), ...
%!    volt, hex("14000000 03000000 01000000 0500000000000000 00000000"), u32(1:11)]
%!   [hex("5444536D 0A000000 69120000 BF00000000000000 3300000000000000 01000000"), ...
%!    two, hex("14000000 03000000 01000000 1B00000000000000 00000000"), u32([1:3, 1:27, 7:11])]
%!   [hex("5444536D 0E000000 69120000 6100000000000000 4100000000000000 02000000"), ...
%!    one, hex("00000000 00000000"), volt, hex("00000000 00000000"), u32([1:3, 7:11])]};

## National Instruments' listings
%!test # the five segments of the example of incremental metadata
%! channel = @(name) assert_no_warning (@() read ([listing{:}], "select", name)).(name)';
%! assert (channel ("channel1"), repmat (1:3, 1, 6));
%! assert (channel ("channel2"), [repmat(4:6, 1, 4), 1:27]);
%! assert (channel ("voltage"), repmat (7:11, 1, 3));
%!test # the writer that the other tests rely on gives the same bytes
%! one = @(data, varargin) {"/'group'/'channel1'", int32(data), varargin};
%! two = @(data) {"/'group'/'channel2'", int32(data), {}};
%! volt = {"/'group'/'voltage'", int32(7:11)', {}};
%! [x, y] = deal ((1:3)', (4:6)');
%! written = {tdms_segment([one([x, x], "prop", "valid"); two([y, y])])
%!            tdms_segment([one(x, "prop", "error"); two(y)], "same_list", "same_index", "described", 1)
%!            tdms_segment([one(x); two(y); volt], "same_list", "described", 3)
%!            tdms_segment([one(x); two((1:27)'); volt], "same_list", "described", 2)
%!            tdms_segment([one(x); volt], "same_index")};
%! assert (cellfun (@double, written, "uniformoutput", false), listing);
%!test # interleaved data
%! bytes = segment (46, listing{1}(29:end - 48), u32 ([1, 4, 2, 5, 3, 6]));
%! assert (read (bytes), struct ("channel1", [1; 2; 3], "channel2", [4; 5; 6]));
%!test # DAQmx: the index and the scale come first, with no samples; a row has 4 bytes to spare
%! path = text ("/'Measured Throughput Data (Volts)'/'PXI1Slot03-ai0'");
%! index = @(count) [hex("69120000 FFFFFFFF 01000000"), u32([count, 0]), ...
%!                   hex("01000000 05000000 00000000 00000000 00000000 00000000 01000000 08000000")];
%! scale = [hex("06000000"), text("NI_Scaling_Status"), hex("20000000"), text("unscaled"), ...
%!          text("NI_Number_Of_Scales"), hex("07000000 02000000"), ...
%!          text("NI_Scale[1]_Scale_Type"), hex("20000000"), text("Linear"), ...
%!          text("NI_Scale[1]_Linear_Slope"), hex("0A000000 04E947DDCB171D3E"), ...
%!          text("NI_Scale[1]_Linear_Y_Intercept"), hex("0A000000 0000000000000000"), ...
%!          text("NI_Scale[1]_Linear_Input_Source"), hex("07000000 00000000")];
%! bytes = [segment(134, [u32(1), path, index(0), scale], []), ...
%!          segment(170, [u32(1), path, index(2), u32(0)], u32 ([1e9, 77, 2^32 - 2e9, 77]))];
%! assert (read (bytes).PXI1Slot03_ai0, 1.693433e-9 * [1e9; -2e9], -1e-6);

## What the description leaves open
%!test # a whole segment whose last chunk has two rows in place of three
%! bytes = @(data) segment (14, listing{1}(29:end - 48), u32 (data));
%! fail ("t = read (bytes ([1:6, 11, 12, 21, 22]));", "warning", "equal share");
%! assert ([t.channel1, t.channel2], [1, 4; 2, 5; 3, 6; 11, 21; 12, 22]);
%! fail ("read (bytes (1:9))", "length does not fit");
%!test # "the same index as before", for a group, which has none
%! group = @(index, data) segment (10, [u32(1), text("/'group'"), u32([index, 0])], u32 (data));
%! assert (read ([listing{1}, group(2^32 - 1, 1:6), group(0, 7:12)]).channel2', [4:6, 4:6, 4:6, 10:12]);
%! fail ("read ([listing{1}, group(0, 7:12)])", "has data, but no type");
%!test # DAQmx: two devices, each with a buffer of its own width and rate, in two chunks
%! metadata = [u32(3), daqmx("a", 2, scaler (5, 0, 4), [8, 4]), daqmx("b", 1, scaler (5, 1, 0), [8, 4]), ...
%!             daqmx("c", 2, scaler (5, 0, 0), [8, 4])];
%! bytes = segment (174, metadata, u32 (1:10));
%! assert (read (bytes, "select", {"a", "c"}), struct ("a", [2; 4; 7; 9], "c", [1; 3; 6; 8]));
%! assert (read (bytes, "select", "b").b, [5; 10]);
%!test # a buffer that only the second input of a channel lies in is no part of the first buffer
%! metadata = [u32(2), daqmx("a", 2, scaler (5, 0, 0), [8, 8]), ...
%!             daqmx("pair", 2, [scaler(5, 0, 4), scaler(5, 1, 0)], [8, 8])];
%! fail ("assert (read (segment (174, metadata, u32 (1:8))).a, [1; 3])", "warning", "several inputs");
%!test # two tasks that take turns keep their own widths
%! again = [u32(1), text("/'g'/'a'"), u32([0, 0])];
%! bytes = [segment(174, [u32(1), daqmx("a", 2, scaler (5, 0, 0), 8)], u32 (1:4)), ...
%!          segment(174, [u32(1), daqmx("b", 2, scaler (5, 0, 0), 4)], u32 (5:6)), segment(174, again, u32 (7:10))];
%! assert (read (bytes, "select", "a").a, [1; 3; 7; 9]);
%!test # timestamps in a DAQmx buffer: the fraction, then the seconds
%! metadata = [u32(2), daqmx("clock", 2, scaler (2^32 - 1, 0, 0), 20), daqmx("a", 2, scaler (5, 0, 16), 20)];
%! bytes = segment (46, metadata, u32 ([0, 2^30, 3.8e9, 0, 11, 0, 2^31, 3.8e9 + 1, 0, 12]));
%! s = read_from_text (@read_dynamometer, bytes, "units", {"a", "N"});
%! assert ([s.time, s.force], [0, 11; 1.25, 12]);
%!test # buffers that cannot be
%! for wrong = {daqmx("b", 1, scaler (5, 0, 4), 12), daqmx("b", 1, scaler (5, 1, 0), 8), ...
%!              daqmx("b", 1, scaler (5, 1, 0), [8, 0]), daqmx("b", 1, scaler (5, 0, 5), 8), ...
%!              daqmx("b", 1, scaler (5, 64, 0), 8), daqmx("b", 1, [], 8)}
%!   fail ("read (segment (174, [u32(2), daqmx('a', 1, scaler (5, 0, 0), 8), wrong{1}], u32 (1:6)))", "damaged");
%! endfor
