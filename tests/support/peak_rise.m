## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## By how many bytes the process's resident memory peaks above its present size during ACTION.
## NaN where Linux's /proc does not say.

function bytes = peak_rise (action)
  file = fopen ("/proc/self/clear_refs", "w");
  bytes = NaN;
  if (file >= 0)
    fputs (file, "5");
    fclose (file);
    before = status_bytes ("VmRSS");
    result = action ();
    bytes = status_bytes ("VmHWM") - before;
  endif
endfunction

function bytes = status_bytes (label)
  bytes = 1024 * str2double (regexp (fileread ("/proc/self/status"), [label ':\s*(\d+)'], "tokens", "once"){1});
endfunction
