## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Print the closing line and leave Octave with the verdict.

function finish_with_count (passed, failed)
  printf ("%d passed, %d failed\n", passed, failed);
  exit (failed > 0 || passed == 0);
endfunction
