## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The points, as columns, of the one line among HANDLES whose label starts with LABEL.

function points = drawn_points (handles, label)
  lines = findobj (handles, "type", "line");
  line = lines(strncmp (get (lines, "displayname"), label, numel (label)));
  assert (numel (line), 1);
  points = vertcat (get (line, {"xdata", "ydata", "zdata"}){:});
endfunction
