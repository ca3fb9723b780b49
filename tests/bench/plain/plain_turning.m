## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Turning forces in closed form, for the usual cut only: deeper than the nose, at a feed so small
## that the ridge lies on the nose.
function r = plain_turning (c)
  k = c.edge_angle * pi / 180; sk = sin (k); ck = cos (k);
  radius = c.nose_radius; f = c.feed;
  s = f ./ (2 * radius); a = asin (s); co = sqrt (1 - s .^ 2);
  straight = (c.depth - radius .* (1 - ck)) ./ sk;
  tip = radius .^ 2 .* (a - s .* co);
  strip_feed = f .* (radius .* (k - a - sk .* ck + s .* co) / 2 + straight .* sk .^ 2);
  strip_passive = f .* (radius .* (sk .^ 2 - s .^ 2) / 2 + straight .* sk .* ck);
  r.F_cut = c.K_cut .* (tip + f .* (c.depth - radius .* (1 - co))) + c.Ke_cut .* (radius .* (k + a) + straight);
  r.F_feed = c.K_thrust .* strip_feed + c.Ke_thrust .* c.depth - c.Ke_thrust .* radius .* (1 - co);
  r.F_passive = c.K_thrust .* (strip_passive + radius .^ 2 .* (s - co .* (a + s .* co) / 2)) ...
                + c.Ke_thrust .* (radius .* (sk + s) + straight .* ck);
endfunction
