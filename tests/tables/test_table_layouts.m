## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The ways in which people, Windows and spreadsheets save one table.

%!shared read, same
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! read = @(varargin) read_from_text (@read_cutting_tests, varargin{:});
%! same = @(t) assert ([t.feed, t.F_cut], [0.1, -250.5; 0.2, 1234]);

%!test # all of these are read, and with no warning
%! files = {"f,Fc\n0.1,-250.5\n0.2,1234", "f;Fc\r\n0,1;-250,5\r\n0,2;1234\r\n", ...
%!   "f\tFc\r0,1\t-250,5\r0,2\t1234\r", "f|Fc\r\r\n.1|-250.5\r\r\n.2|+1234.\r\r\n\x1A", ...
%!   "| f | Fc |\n|---|---|\n| 0.1 | -250.5 |\n| 0.2 | 1234 |\n", ...
%!   "sep=;\nf;Fc\n0,1;-250,5\n0,2;1.234,0\n", "f;Fc;\n0,1;-250,5;\n0,2;1 234;\n;;\n", ...
%!   "f,Fc\n0.1,-250.5,\n0.2,1234,\n", ",,\n,f,Fc\n,0.1,-250.5\n,,\n,0.2,1234\n", ...
%!   "\"f\",\"Fc\"\n\"0,1\",\"-250,5\"\n\"0,2\",\"1234\"\n", "f, Fc\n0.1, -250.5\n0.2, \"1,234.0\"\n", ...
%!   "f;Fc\n0.1;−250.5\n0.2;1'234\n", ...
%!   ["f;Fc\n1,0E-01;–250,5\n2e−1;1\xC2\xA0" "234\n"], "f Fc\n0.1 -250.5\n0.2 1.234D+03\n", ...
%!   "  f [mm]   Fc [N]\n  ------   ------\n     0,1   -250,5\n     0,2     1234\n", ...
%!   "f / mm Fc / N\n0.1 -250.5\n0.2 1234\n", "f Fc\n[mm] [N]\n0.1 -250.5\n0.2 1234\n", ...
%!   "Tool name   feed per rev   cutting force\nCNMG 12     0.1            -250.5\nCNMG 16     0.2            1234\n", ...
%!   "f\t\tFc\n0.1\t-250.5\n0.2\t\t1234\n", "# made by a script\n# f Fc\n0.1 -250.5\n0.2 1234\n", ...
%!   "% f,Fc\n0.1,-250.5\n% tool changed\n0.2,1234\n", "#,f,Fc\n1,0.1,-250.5\n2,0.2,1234\n", ...
%!   "id,f,Fc\n#1,0.1,-250.5\n#2,0.2,1234\n", "f,Fc\n# feed, cutting force\n0.1,-250.5\n0.2,1234\n", ...
%!   "Tests of 3 March 2024, dry; 5\" bar\n\nf,Fc\n\n0.1,-250.5\n0.2,1234\n\nExported by a program\n", ...
%!   "Material;C45;\nRake;5;\nWidth;2,5;\n;;\nNo;f;Fc\n1;0,1;-250,5\n2;0,2;1234\n;;\nNote;;\n", ...
%!   "Rake,5\nWidth,2\nSpeed,100\nDepth,2\nf,Fc\n0.1,-250.5\n0.2,1234\n2 rows\n", ...
%!   "Setting,Result\nf,Fc\n(µm),(kN)\n100,-0.2505\n200,1.234\n", ...
%!   "f,Fc\nmm,N\n0.1,-250.5\nf,Fc\nmm,N\n0.2,1234\n", ...
%!   "chip_ratio,f,Fc\n1,µm,N\n0.5,100,-250.5\n0.5,200,1234\n", ...
%!   "f,Fc,note\n0.1,-250.5,\"two\nlines, \"\"quoted\"\"\"\n0.2,1234\n", ...
%!   "note,f,Fc\n5\" bar; dry,0.1,-250.5\n\"odd,0.2,1234\n", ...
%!   "f;Fc;note\n0,1;-250,5;a, b, 3, 4\n0,2;1234;c, 5, 6, 7\n", "f,Fc\n0,1,-250,5\n0,2,1234,0\n"};
%! for text = files
%!   try
%!     same (assert_no_warning (@() read (text{1})));
%!   catch failure
%!     error ("%s\n%s", text{1}, failure.message);
%!   end_try_catch
%! endfor

%!test # encodings, with and without their marks
%! text = "f [µm];Fc;rake [°];Güte\r\n100;-250,5;5;mäßig\r\n200;1234;5;schön\r\n";
%! for encoding = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252", "CP850", "MACINTOSH"}
%!   marks = {"", "\xEF\xBB\xBF"}(1:1 + (encoding{1}(1) == "U"));
%!   for mark = marks(1 + strcmp (encoding{1}, "UTF-32LE"):end)
%!     t = read (unicode2native ([mark{1} text], encoding{1}));
%!     same (t);
%!     assert (t.other.Guete, {"mäßig"; "schön"});
%!   endfor
%! endfor
%! same (read (unicode2native (text, "UTF-16LE"), "encoding", "utf-16"));
%!test
%! bytes = unicode2native ("Fc;note\n2;сухая\n", "windows-1251");
%! assert (read (bytes, "encoding", "windows-1251").other.note, {"сухая"});
%! fail ("read (bytes)", "warning", "was read as .* give its \"encoding\"");

%!assert (read ("No;Fc\n1;-\n2;\n3;n/a\n4;NaN\n5;#N/A\n6;#DIV/0!\n7;—\n8;5\n").F_cut, [NaN(7, 1); 5])
%!assert (read ("id,f,Fc\nA,-,-\nB,0.1,2\nC,,\n").F_cut, [NaN; 2; NaN])
%!assert (read ("id,f,Fc,note\nA,0.1,-,tool broke\nB,0.2,3,\n").feed, [0.1; 0.2])
%!assert (read ("Fc\n12,5\n13,25\n").F_cut, [12.5; 13.25])

## Where the rest of the file settles what 1,234 means, and where it does not
%!assert (read ("f;Fc\n0,1;1,234\n").F_cut, 1.234)
%!assert (read ("f,Fc\n0.1,\"1,234\"\n").F_cut, 1234)
%!assert (read ("f;Fc\n0,1;987\n0,2;1.234\n").F_cut, [987; 1234])
%!assert (read ("f;Fc\n0.1;1,234\n0,2;12,5\n").F_cut, [1.234; 12.5])
%!assert (read ("No,Fc\n1,1.234\n").F_cut, 1.234)
%!assert (read ("No;Fc\n1;1,234\n", "decimal", ",").F_cut, 1.234)
%!assert (read ("No;Fc\n1;1,234\n", "decimal", ".").F_cut, 1234)
%!assert (read ("No,Fc\n1,20,5\n", "decimal", ",", "bad_rows", "fill").F_cut, NaN)
%!error <line 3: "1,234" is ambiguous.*"decimal"> read ("No;Fc\n1;5\n2;1,234\n")
%!error <line 2: "1,234" is ambiguous> read ("Fc\n1,234\n")
%!error <line 2: "1,234" is ambiguous> read ("No,Fc\n1,\"1,234\"\n")
%!error <line 2: "1.234" is ambiguous> read ("No;Fc\n1;1.234\n")
%!error <line 3: "1.250" is ambiguous> read ("No;f\n1;0,5\n2;1.250\n3;2\n")
%!error <"0,5" under "f" is not a number with this "decimal"> read ("No;f\n1;0,5\n", "decimal", ".")
%!error <line 1: with no headings, its commas may be> read ("12,5\n13,25\n")

## Rows that do not fit
%!error <line 3: it has 3 cell\(s\) where the table has 2 columns> read ("f,Fc\n0.1,987\n0.2,1,234\n")
%!error <line 2: it has 2 cell\(s\) .*"bad_rows", "fill"> read ("f,Fc,Ff\n0.1,5\n0.2,6,7\n")
%!error <line 3: it has 2 cell\(s\) .*cut off> read ("f,Fc,Ff\n0.2,6,7\n0.3,6")
%!error <line 3: it has 2 cell\(s\)> read ("f    Fc   Ff\n0.2  6    7\n0.3       8\n0.4  7    9\n")
%!error <line 2: a quote opens here> read ("f,Fc,note\n0.1,5,\"\n0.2,6,\"\n0.3,7,x\n")
%!error <line 3: "broken" under "f"> read ("f,Fc\n0.1,5\nbroken,tool\n0.2,6\n0.3,7\n0.4,8\n")
%!assert (read ("f,Fc,Ff\n0.1,5\n0.2,6,7\n", "bad_rows", "fill").F_feed, [NaN; 7])
%!warning <left out 1 line\(s\) .* line 2> assert (read ("f,Fc,Ff\n0.1,5\n0.2,6,7\n", "bad_rows", "skip").F_cut, 6);
%!warning <left out 2 line\(s\) .* line 4> same (read ("id,f,Fc\nA,0.1,-250.5\nB,0.2,1234\nMean,0.15,491\nSD,0.1,9\n"));
%!warning <left out 1 line\(s\) .* line 3> same (read ("f,Fc\n0.1,-250.5\n#0.15,7\n0.2,1234\n"));
%!warning <left out 1 line\(s\) .* line 3> same (read ("f,Fc\n0.1,-250.5\nSeries B\n0.2,1234\n"));

%!test # two tables in one file
%! text = "rake,width,Ff\n5,2,3\n\nf,Fc\n0.1,-250.5\n0.2,1234\n";
%! fail ("same (read (text))", "warning", "table at line 5 and not the one at line 2");
%! assert (read (text, "last_line", 3).rake, 5);
%! same (read (text, "header_line", 4));
%! assert (read (text, "header_line", 4, "data_line", 6).F_cut, 1234);
%! assert (read (text, "header_line", 0, "data_line", 5).other.column_1, [0.1; 0.2]);
%!test
%! same (read ([repmat("title\n", 1, 1500) "f,Fc\n0.1,-250.5\n0.2,1234\n"], "header_line", 1501));

## What is no table, and the limits
%!error <it is empty> read ("")
%!error <there is no row of numbers> read ("f,Fc\n")
%!error <there is no row of numbers> read ("\xEF\xBB\xBF")
%!error <line 2: it is the "header_line", but holds no headings> read ("a\n\nFc\n1\n", "header_line", 2)
%!error <it is not text> read (uint8 (0:255))
%!error <cannot be decoded as Klingon> read ("Fc\n2\n", "encoding", "Klingon")
%!error <old .xls workbook> read (uint8 ([0xD0 0xCF 0x11 0xE0 0 0]))
%!error <it is a zip archive> read ("PK\3\4....")
%!error <line 3: it is longer than 1048576 bytes> read (["f,Fc\n0.1,2\n" repmat("1", 1, 2^20 + 1)])
%!error <more than 4096 columns> read (repmat ("0.5,", 1, 4097))

%!testif ; ! isempty (pkg ("list", "io")) && ! isempty (file_in_path (getenv ("PATH"), "zip"))
%! pkg load io;
%! cells = {"Turning tests", [], []; "f [mm]", "Fc", "note"; 0.1, -250.5, "dry; \"new\""; 0.2, 1234, []};
%! for extension = {".xlsx", ".ods"}
%!   file = [tempname() extension{1}];
%!   unwind_protect
%!     evalc ("xlswrite (file, {'Read me'}, 'Notes', '', 'OCT'); xlswrite (file, cells, 'Cuts', 'B3:D6', 'OCT');");
%!     bytes = fileread (file);
%!   unwind_protect_cleanup
%!     unlink (file);
%!   end_unwind_protect
%!   [t, info] = read (bytes);
%!   same (t);
%!   assert (t.other.note, {"dry; \"new\""; ""});
%!   assert (info.header_line, 4);
%!   same (read (bytes, "sheet", "cuts"));
%!   fail ("read (bytes, 'sheet', 'Other')", "no such \"sheet\"");
%!   fail ("read (bytes, 'sheet', 'Notes')", "no row of numbers in sheet \"Notes\"");
%!   fail ("read (bytes(1:40))", "not a whole .xlsx or .ods");
%! endfor

## Units in the cells, and a row of units that has none
%!test same (read ("f;Fc [N]\n100 µm;-250,5 N\n200µm;1234\n"));
%!assert (read ("No,rake\n1,5°\n2,\n3,-6 °\n").rake, [5; NaN; -6])
%!error <"0.1 mm" under "f" is not a number> read ("No,f\n1,0.1 mm\n2,200 µm\n")
%!error <"5 kN" under "Fc" is not a number> read ("No,Fc [N]\n1,5 kN\n")
%!test same (read ("id,f,Fc\n,-,-\nA,0.1,-250.5\nB,0.2,1234\n"));

%!testif ; ! isempty (pkg ("list", "io")) && ! isempty (file_in_path (getenv ("PATH"), "zip"))
%! ## A workbook in the manner of openpyxl, with a subscript and an unsaved formula
%! words = @(at, xml) ["<c r=\"" at "\" t=\"inlineStr\" s=\"1\"><is>" xml "</is></c>"];
%! number = @(at, value) ["<c r=\"" at "\" t=\"n\"><v>" value "</v></c>"];
%! t = read_workbook ([words("A1", "<t>f [&#181;m]</t>"), ...
%!   words("B1", '<r><t>F</t></r><r><rPr><b/></rPr><t xml:space="preserve">c </t></r>'), ...
%!   words("C1", "<t>sum</t>"), number("A2", "100"), number("B2", "-250.5"), ...
%!   '<c r="C2"><f>A2+B2</f></c><c r="A3"><f>2*A2</f><v>200</v></c>', number("B3", "1234")]);
%! same (t);
%! assert (t.other.sum, {"=A2+B2 (no saved value)"; ""});

## Headings in two rows, and units elsewhere than below them
%!test same (read ("Feed,Cutting\nrate,force\nmm/rev,N\n0.1,-250.5\n0.2,1234\n"));
%!test same (read ("µm,N\nf,Fc\n100,-250.5\n200,1234\n"));
%!test same (read ("f,Fc\nSerial,4711\nµm,N\n100,-250.5\n200,1234\n"));
%!warning <"Fc" has no unit and was taken in N, but the file mentions kN> read ("Forces in kN.\nf,Fc\n0.1,2\n");
%!warning <mentions kN> read ("Setting,Forces [kN]\nf,Fc\n0.1,2\n");
%!warning <mentions lbf> read ("f,Fc,Unit\n0.1,2,lbf\n");
%!warning <left out 1 line\(s\) .* line 3> read ("Fc\n2\n\n3\n");
%!error <line 2: no row of headings fits the 2 column> read ("f;Fc\n0.1,2\n0.2,3\n")
%!assert (read ("Cuts of A, B, C, D, E, F, G and H\nwear,life\n0.1,2\n").other, struct ("wear", 0.1, "life", 2))
%!assert (read ("Run;wear\n-;-\n1;0,5\n").other, struct ("Run", 1, "wear", 0.5))
%!test same (read ("f;Fc\n–;–\n0,1;-250,5\n0,2;1234\n"));

## Headings of several words between spaces, of which the last has no cell in the first row
%!test same (read ("tool temp [K]  f  Fc  note\n300  0.1  -250.5\n310  0.2  1234  worn\n"));
%!test same (read ("# made by script\t\t\nf [mm]\tFc\tnote\n0.1\t-250.5\n0.2\t1234\tok\n"));

## One column, which the given separator does not split
%!test
%! for separator = {"tab", ";", ",", "space"}
%!   assert (read ("Test 3\n\"Fc [kN]\"\n200\n\n", "separator", separator{1}).F_cut, 2e5);
%! endfor
%!testif ; ! isempty (pkg ("list", "io")) && ! isempty (file_in_path (getenv ("PATH"), "zip"))
%! assert (read_workbook (['<c r="A1" t="inlineStr"><is><t>Fc</t></is></c>', ...
%!                         '<c r="A2" t="n"><v>200</v></c>']).F_cut, 200);

## Two rows of headings with merged cells
%!test
%! for text = {"No,Feed (µm),Force (kN),\n,,Fc,Ff\n1,100,-0.2505,1\n2,200,1.234,2\n", ...
%!             "Force [kN];;f;Ra\nFf;Fc;;\n1;-0,2505;0,1;3\n2;1,234;0,2;4\n", ...
%!             "Setting,,Force (kN),\nNo,f,Ff,Fc\n1,0.1,1,-0.2505\n2,0.2,2,1.234\n", ...
%!             "f,Ff [kN],Fc [N],,Ra\n,,mean,std,\n0.1,1,-250.5,7,3\n0.2,2,1234,8,4\n", ...
%!             "f,Force (kN),\n,Cutting,Feed\n0.1,-0.2505,1\n0.2,1.234,2\n", ...
%!             "No,Forces,,\n,Cutting [N],Feed [kN],Feed [mm]\n1,-250.5,1,0.1\n2,1234,2,0.2\n", ...
%!             "f,Force,\n,Fc,Ff\nmm,N,kN\n0.1,-250.5,1\n0.2,1234,2\n"}
%!   t = assert_no_warning (@() read (text{1}));
%!   same (t);
%!   assert (t.F_feed, [1000; 2000]);
%! endfor
%!test same (read ("Tool,Edge (µm),,\nNo,rn,f [mm],Fc\n1,5,0.1,-250.5\n2,5,0.2,1234\n"));
%!assert (read ("Setting,,Force,\nNo,f,Fc,Ra\n1,0.1,250,3\n").other, struct ("No", 1, "Ra", 3))
%!test same (read ("a  b  c  d  e  g  k  l  m\nTurning tests\n# feed, cutting force\nf [mm]  Fc\n0.1  -250.5\n0.2  1234\n"));
%!assert (fieldnames (read ("Material,Steel,\n,f,Fc\n0,0.1,2\n").other), {"column_1"})

## A second table beside the first
%!test
%! for text = {"f,Fc,,,\n0.1,-250.5,,depth,speed\n0.2,1234,,1,100\n,,,2,200\n", ...
%!             "f;Fc;;;Levels;\n0,1;-250,5;;;depth;speed\n0,2;1234;;;1;100\n", ...
%!             "f\tFc\n0.1\t-250.5\t\tRake\t5\n0.2\t1234\n", ...
%!             "No\tf\tFc\t\t\t\t\n1\t0.1\t-250.5\t\tLevel\tdepth\tB\n2\t0.2\t1234\t\t1\t5\t100\n", ...
%!             ",,No,f,Fc\ndepth,,1,0.1,-250.5\n2,,2,0.2,1234\n"}
%!   fail ("t = read (text{1});", "warning", "left out a second table");
%!   same (t);
%!   assert (! isfield (t, "depth"));
%! endfor
%!test
%! text = "f,Fc,,,\n0.1,-250.5,,depth,speed\n0.2,1234,,1,100\n,,,2,200\n";
%! same (assert_no_warning (@() read (text, "last_column", 2)));
%! assert (read (text, "first_column", 4).speed, [100; 200]);
%!test # an empty column within one table
%! t = assert_no_warning (@() read ("f,,Fc,,note,Ra\n0.1,,-250.5,,new,\n0.2,,1234,,worn,2\n"));
%! same (t);
%! assert (t.other.Ra, [NaN; 2]);
%!warning <different lengths.*"last_column", 2> read ("f,Fc,,depth\n0.1,5,,1\n0.2,6,,2\n0.3,7,,\n");
%!error <"first_column" must not lie after> read ("f\n1\n", "first_column", 3, "last_column", 2)

## Statistics are no tests, wherever they stand
%!test
%! statistics = "Min,0.1,-250.5\nMean,0.15,492\nMax,0.2,1234\n";
%! tests = "A,0.1,-250.5\nB,0.2,1234\n";
%! for text = {["id,f,Fc\n" tests statistics], ["id,f,Fc\n" statistics tests]}
%!   fail ("same (read (text{1}))", "warning", "left out 3 line.*Min, Mean, Max");
%! endfor
%!warning <line 1, with the label\(s\) Min, Mean> read ("Min,1,2\nMean,2,3\nf,Fc,Ff\n0.1,1,2\n0.2,3,4\n0.3,3,4\n");
%!warning <row 3 of the data is labelled "Mean"> read ("f,Fc,\n0.1,2,\n0.3,4,\n0.2,3,Mean\n");
%!test same (assert_no_warning (@() read ("level,f,Fc\nmin,0.1,-250.5\nmax,0.2,1234\n")));
%!error <rows labelled Min, Mean, Max or Total are left out> read ("id,Fc\nMin,1\nMean,2\nMax,3\n")

%!test # a spreadsheet's errors, in any language, at the start of a row
%! for mark = {"#ZAHL!", "#BEZUG!", "#NAME?", "#NULL!", "#¡VALOR!", "#ДЕЛ/0!", "#N/D", "#NA", "#ÜBERLAUF!"}
%!   t = assert_no_warning (@() read (["f;Fc\n" mark{1} ";5\n0,2;" mark{1} "\n" mark{1} ";7\n"]));
%!   assert ([t.feed, t.F_cut], [NaN, 5; 0.2, NaN; NaN, 7]);
%! endfor
%!test same (read ("#name,f,Fc\nA,0.1,-250.5\n#careful!\nB,0.2,1234\n"));
