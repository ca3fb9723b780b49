## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The mean forces of up milling, vectorised.
function r = plain_milling (c)
  co = 1 - 2 * c.radial_depth ./ c.diameter; s2 = 1 - co .^ 2; s = sqrt (s2);
  swept = acos (co) - s .* co;
  scale = c.teeth .* c.depth / (2 * pi);
  kt = c.K_cut .* c.feed / 2; kr = c.K_thrust .* c.feed / 2;
  r.F_x = -scale .* (kt .* s2 + kr .* swept + c.Ke_cut .* s + c.Ke_thrust .* (1 - co));
  r.F_y = scale .* (kt .* swept - kr .* s2 + c.Ke_cut .* (1 - co) - c.Ke_thrust .* s);
endfunction
