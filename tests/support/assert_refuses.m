## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## CALL (wrong) must fail with one of the package's errors, in the name of CALLER, for every wrong
## kind of argument.

function assert_refuses (caller, call)
  for wrong = {sparse([3, 4]), 3i, [true, false], {{}}, @sin, struct("a", {3, 4}), [], "", ...
               ["ab"; "cd"], inputParser(), ones(2, 2, 2)}
    failure = struct ("identifier", "", "message", ["accepted a " class(wrong{1})]);
    try
      evalc ("call (wrong{1});");
    catch failure
    end_try_catch
    assert (strncmp (failure.identifier, "machining:", 10), "%s", failure.message);
    assert (strncmp (failure.message, [caller ": "], numel (caller) + 2), "%s", failure.message);
  endfor
endfunction
