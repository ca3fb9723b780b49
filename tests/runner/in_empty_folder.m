## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Call ACTION in a new temporary folder, which is removed afterwards.

function varargout = in_empty_folder (action)
  folder = tempname ();
  mkdir (folder);
  back = pwd ();
  cd (folder);
  unwind_protect
    [varargout{1:nargout}] = action ();
  unwind_protect_cleanup
    cd (back);
    confirm_recursive_rmdir (false, "local");
    rmdir (folder, "s");
  end_unwind_protect
endfunction
