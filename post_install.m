## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## pkg installs inst/ and doc/ by itself.  The figures and assignments need examples/, and
## "pkg test" needs tests/.

function post_install (desc)
  source = fileparts (mfilename ("fullpath"));
  copy_folder (fullfile (source, "examples"), fullfile (desc.dir, "examples"));
  copy_folder (fullfile (source, "tests"), fullfile (desc.dir, "tests"));
endfunction

## copyfile goes through the shell and a glob, which some folder names do not survive.
function copy_folder (from, to)
  [~] = mkdir (to);
  for name = setdiff (readdir (from)', {".", ".."})
    if (isfolder (fullfile (from, name{1})))
      copy_folder (fullfile (from, name{1}), fullfile (to, name{1}));
    else
      [file, why] = fopen (fullfile (to, name{1}), "wb");
      if (file < 0)
        error ("machining: cannot install %s: %s", fullfile (to, name{1}), why);
      endif
      fwrite (file, fileread (fullfile (from, name{1})));
      fclose (file);
    endif
  endfor
endfunction
