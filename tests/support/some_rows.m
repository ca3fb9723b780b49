## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The rows WHICH of each field of a struct that has more than one.

function s = some_rows (s, which)
  for [value, name] = s
    if (rows (value) > 1)
      s.(name) = value(which, :);
    endif
  endfor
endfunction
