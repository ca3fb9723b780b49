## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Calls READER on a temporary file that holds BYTES, with any further arguments.

function varargout = read_from_text (reader, bytes, varargin)
  file = [tempname() " Meßwerte"];
  fid = fopen (file, "wb");
  fwrite (fid, bytes);
  fclose (fid);
  unwind_protect
    [varargout{1:max (1, nargout)}] = reader (file, varargin{:});
  unwind_protect_cleanup
    unlink (file);
  end_unwind_protect
endfunction
