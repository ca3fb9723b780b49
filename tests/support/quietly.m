## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Call ACTION with the warnings about units and unsolved cases turned off.

function varargout = quietly (action, varargin)
  warning ("off", "machining:no-solution", "local");
  warning ("off", "machining:unit-suspect", "local");
  [varargout{1:max (nargout, 1)}] = action (varargin{:});
endfunction
