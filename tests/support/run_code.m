## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## As run_script, for code that is not in a file.

function varargout = run_code (code)
  script = tempname ();
  file = fopen (script, "w");
  fputs (file, code);
  fclose (file);
  unwind_protect
    [varargout{1:3}] = run_script (script, struct ("ans", []));
  unwind_protect_cleanup
    delete (script);
  end_unwind_protect
endfunction
