## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## A material's name without case and punctuation.  Letters beyond ASCII stay as they are.

function key = material_key (name)
  key = ascii_lower (name);
  code = double (uint8 (key));
  key = key(ismember (code, double (["a":"z", "0":"9"])) | code > 127)(:)';
endfunction
