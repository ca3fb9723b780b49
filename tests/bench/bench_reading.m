## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Prints the time and memory that read_dynamometer and dlmread take for the same
## clean file of ROWS rows (5 million) and four columns, and the time that
## cutting_table takes to write a fifth as many.

function bench_reading (rows = 5e6)
  file = [tempname() ".csv"];
  unwind_protect
    printf ("%-34s %8s %9s %6s %9s %14s\n", sprintf ("Reading %d rows", rows),
            "ours, s", "dlmread, s", "ratio", "peak, MB", "file + result");
    for digits = [6, 17]
      write_recording (file, rows, digits);
      compare (file, sprintf ("  forces of %d digits", digits));
    endfor
    time_writing (file, round (rows / 5));
  unwind_protect_cleanup
    [~] = unlink (file);
  end_unwind_protect
endfunction

function write_recording (file, rows, digits)
  fid = fopen (file, "w");
  fputs (fid, "Time [s],Fx [N],Fy [N],Fz [N]\n");
  template = ["%.4f" repmat(sprintf (",%%.%dg", digits), 1, 3) "\n"];
  for from = 0:1e5:rows - 1
    k = from:min (from + 1e5, rows) - 1;
    fprintf (fid, template, [k / 1e4; [300; 120; 60] .* sin([1; 2; 3] * k)]);
  endfor
  fclose (fid);
endfunction

function compare (file, label)
  before = restart_peak_memory ();
  started = tic ();
  signal = read_dynamometer (file);
  ours = toc (started);
  peak = memory_field ("VmHWM") - before;

  started = tic ();
  plain = dlmread (file, ",", 1, 0);
  theirs = toc (started);
  assert (isequal (signal.time, plain(:,1)) && isequal (signal.force, plain(:,2:4)));
  printf ("%-34s %8.2f %10.2f %6.1f %9.0f %14.0f\n", label, ours, theirs,
          theirs / ours, peak / 1e6, (stat (file).size + 8 * numel (plain)) / 1e6);
endfunction

function time_writing (file, rows)
  values = 300 * sin ((1:rows)' * (1:4));
  started = tic ();
  cutting_table ("rake", values(:,1), "F_cut", values(:,2), "F_feed", values(:,3),
                 "F_passive", values(:,4), "file", file);
  ours = toc (started);
  started = tic ();
  dlmwrite (file, values, "precision", "%.17g");
  printf ("Writing %d rows: cutting_table %.2f s, dlmwrite %.2f s\n", rows, ours,
          toc (started));
endfunction

## Linux alone tells the peak; elsewhere the figure is NaN.
function bytes = restart_peak_memory ()
  bytes = NaN;
  fid = fopen ("/proc/self/clear_refs", "w");
  if (fid >= 0)
    fputs (fid, "5");
    fclose (fid);
    bytes = memory_field ("VmRSS");
  endif
endfunction

function bytes = memory_field (name)
  bytes = NaN;
  if (exist ("/proc/self/status", "file"))
    bytes = 1024 * str2double (regexp (fileread ("/proc/self/status"),
                                       [name ':\s*(\d+)'], "tokens", "once"));
  endif
endfunction
