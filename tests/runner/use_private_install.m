## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Install TARBALL under build/NAME and load it.  The user's own packages and lists are not
## touched.  An installation of the same bytes with the same compiler settings is used again.

function use_private_install (tarball, name = "installed")
  keep_on_path ();
  prefix = make_absolute_filename (fullfile ("build", name));
  stamp_file = fullfile (prefix, "stamp");
  settings = cellfun (@getenv, {"CC", "CFLAGS", "LDFLAGS", "MACHINING_OPENMP", ...
                                "MACHINING_LIBMVEC", "MACHINING_CLONES"}, "UniformOutput", false);
  stamp = hash ("sha256", strjoin ([{fileread(tarball), prefix, version()}, settings], "|"));
  fresh = isfile (stamp_file) && strcmp (fileread (stamp_file), stamp);
  if (! fresh && isfolder (prefix))
    confirm_recursive_rmdir (false, "local");
    rmdir (prefix, "s");
  endif

  [~] = mkdir (prefix);
  pkg ("prefix", prefix, prefix);
  pkg ("local_list", fullfile (prefix, "packages"));
  if (! fresh)
    printf ("Compiling and installing into %s\n", fullfile ("build", name));
    ## Without the system's list, pkg cannot take a system-wide copy for an old one to remove.
    system_list = pkg ("global_list");
    pkg ("global_list", fullfile (prefix, "no_packages"));
    evalc ('pkg ("install", "-local", tarball)');
    if (isfile (system_list))
      pkg ("global_list", system_list);
    endif
    file = fopen (stamp_file, "w");
    fputs (file, stamp);
    fclose (file);
  endif
  pkg load machining
endfunction
