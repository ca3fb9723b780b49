## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Nothing ends the Octave process, or hangs it.  Each test has an Octave of its own.

%!shared sweep
%! addpath (fullfile (__machining_folder__ ("tests"), "support"));
%! sweep = ['sweep = @(n) armarego_oblique ("rake", 5, "inclination", linspace (0, 45, n), "shear_stress", 613, ', ...
%!          '"friction_angle", 20, "outputs", "K_cut").K_cut;'];

%!function expect (output, pattern)
%!  assert (any (regexp (output, pattern)), "expected %s in: %s", pattern, output);
%!endfunction

%!testif ; isunix () && ! ismac ()
%! code = [sweep 'printf ("%d %s\n", machining ("build").threads, hash ("md5", char (typecast (sweep (1e6), "uint8"))));'];
%! [~, one] = in_new_octave (code, "OMP_NUM_THREADS=1");
%! [~, three] = in_new_octave (code, "OMP_NUM_THREADS=3");
%! expect (one, '^1 \w{32}');
%! expect (three, [merge(machining ("build").openmp, "^3", "^1") one(2:34)]);

%!testif ; isunix () && ! ismac ()
%! [status, output] = in_new_octave (['for k = 1:20 ' sweep 'sweep (1e6); clear all; end; disp ("alive")']);
%! expect (output, "alive");
%! assert (status, 0);

## A child works, also after it has unloaded the package's code and loaded it again.
%!testif ; isunix () && ! ismac ()
%! [~, output] = in_new_octave ([sweep 'before = sweep (1e6); child = fork (); if (child == 0) ', ...
%!                               'same = isequal (sweep (1e6), before); clear __machining__; ', ...
%!                               'printf ("child %d\n", same && isequal (sweep (1e6), before)); fflush (stdout); kill (getpid (), 9); end; ', ...
%!                               'waitpid (child); printf ("parent %d\n", isequal (sweep (1e6), before));']);
%! expect (output, "child 1\nparent 1");

%!testif ; isunix () && ! ismac () && ! isempty (pkg ("list", "parallel"))
%! [~, output] = in_new_octave (['pkg load parallel;' sweep 'here = sum (sweep (1e6));', ...
%!                               'printf ("same %d\n", all (pararrayfun (2, @(n) sum (sweep (n)), [1e6 1e6], "VerboseLevel", 0) == here));']);
%! expect (output, "same 1");

## Left alone, the interrupted call would take many minutes, and so be killed.
%!testif ; isunix () && ! ismac ()
%! [~, output] = in_new_octave ([sweep 'unwind_protect; system (sprintf ("(sleep 1; kill -INT %d) > /dev/null &", getpid ()));', ...
%!                               'uat_dynamics ("rake", 0, "speed", (1:5e3)'' / 50, "feed", 0.4, "depth", 1:4e3, "amplitude", 0.016, "frequency", 2e4,', ...
%!                               '"shear_stress", 224, "friction_angle", 19, "density", 3e5, "outputs", {}); disp ("finished");', ...
%!                               'unwind_protect_cleanup; printf ("next %d\n", numel (sweep (1e6))); end_unwind_protect']);
%! expect (output, "^next 1000000");

## With too little address space for the result, or for the threads' stacks.
%!testif ; isunix () && ! ismac ()
%! [~, output] = in_new_octave ([sweep 'try, tlb_forces ("rake", 0, "width", 1:2e4, "thickness", (1:5e3)'' / 5e3, "shear_angle", 20, ', ...
%!                               '"shear_stress", 400); catch e, disp (e.identifier); end; disp (numel (sweep (1e6)))'],
%!                              "ulimit -v 2000000; ulimit -s 200000; OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=40");
%! expect (output, "machining:too-large\n1000000");

## An error frees what the call held: 300 failures, each after a megabyte or more of copies, leave no trace.
%!testif ; isfile ("/proc/self/clear_refs")
%! width = int32 (1:3e5);
%! text = repmat ("a", 1, 1e6);
%! calls = {@() tlb_forces("path", text), ...
%!          @() __machining__("known_choice", text, text), @() tlb_forces("rake", 0, "width", width, "thickness", -1, "shear_angle", 20, "shear_stress", 400), ...
%!          @() edge_force_fit("width", width(1:5e4), "thickness", 0.1, "F_cut", width(1:5e4))};
%! for call = calls
%!   assert (peak_rise (@() arrayfun (@(~) isempty (evalc ("try, call{1} (); catch, end")), 1:300)) < 5e7);
%! endfor

%!testif ; isunix () && ! ismac () && ! system ("locale -a | grep -qi tr_TR.utf")
%! code = ['r = armarego_oblique ("RAKE", 5, "INCLINATION", 30, "shear_stress", 613, "FRICTION_ANGLE", 20.5, "METHOD", "MIN_ENERGY");', ...
%!         'printf ("%.17g %g %d\n", r.K_cut, work_material ("TI6AL4V", "RAKE", 10).friction_angle, rows (machining_data ("VENUVINOD_JIN").rake));', ...
%!         'machining ("BUILD"); try, tlb_forces (r, "rake", 90.5, "width", 1, "thickness", 1, "shear_stress", 1); catch e, disp (e.message); end'];
%! [~, plain] = in_new_octave (code, "LC_ALL=C");
%! expect (plain, "is 90\\.5");
%! assert (nthargout (2, @in_new_octave, code, "LC_ALL=tr_TR.UTF-8"), plain);
%! assert (nthargout (2, @in_new_octave, code, "LC_ALL=de_DE.UTF-8"), plain);
