## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Run the test blocks of tests/test_NAME.m for each name, or of every file.  Without outputs,
## print the count and exit with the verdict: Octave's own runners exit with 0 on failure.

function [passed, failed] = run_test_files (varargin)
  folder = __machining_folder__ ("tests");
  files = strcat ("test_", varargin, ".m");
  if (isempty (files))
    files = readdir (folder)';
    files = files(strncmp (files, "test_", 5));
  endif

  passed = failed = 0;
  for file = files
    started = tic ();
    [good, total] = in_empty_folder (@() test (fullfile (folder, file{1}), "quiet", stdout));
    printf ("%-36s %4d of %4d  %5.1f s\n", file{1}, good, total, toc (started));
    passed += good;
    failed += total - good + (total == 0);
  endfor
  if (nargout == 0)
    finish_with_count (passed, failed);
  endif
endfunction
