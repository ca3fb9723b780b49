## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Razavi's means and peaks, vectorised over a column of cases, with the compiled function's own
## reduction to two unknowns and its quadrature.  It has no checks and no fallback.
function r = plain_uat (c)
  d = pi / 180;
  s.sg = sin (c.rake * d); s.cg = cos (c.rake * d);
  s.si = sin (c.inclination * d); s.ci = cos (c.inclination * d);
  s.sk = sin (c.edge_angle * d); s.ck = cos (c.edge_angle * d);
  s.sb = sin (c.friction_angle * d); s.cb = cos (c.friction_angle * d);
  w = 2 * pi * c.frequency;
  s.feed = c.feed ./ (pi * c.diameter);
  s.held = min (20 * s.feed, 1);
  s.swing = c.amplitude .* w * 0.06 ./ c.speed;
  s.e = 1e-12 * c.density .* c.amplitude .* w .^ 2 .* s.cb .* s.ci ./ (sqrt (2) * c.shear_stress);
  s.slope = 1.1;
  [~, s.slope] = forces (s, pi / 2, 0);

  x1 = asin (min ((1 + s.feed .* s.ck .* s.si ./ s.ci) ./ s.swing, 1));
  y2 = min (x1 / (pi / 2), 0.9999);
  g = pi * sqrt (y2) .* (0.7071 + y2 .* (0.3358 - 0.0429 * y2));
  target = sqrt (tan (x1));
  for k = 1:4
    sn = sin (g); cs = cos (g); below = pi - g + sn .* cs;
    g -= (sn - target .* sqrt (below)) ./ (cs + sn .^ 3 ./ below);
  endfor
  g(x1 == pi / 2) = pi;
  leave = pi / 2 + x1; enter = leave - 2 * g;
  hold = acos (max ((s.held - 1) ./ s.swing, -1));
  left = max (enter, -hold); right = min (leave, hold); middle = (left + right) / 2;
  means = piece (s, left, middle, 8, 2) + piece (s, right, middle, 8, 2) ...
          + piece (s, right, leave, 3, 1) + piece (s, left, enter, 3, 1);

  ## A scan, then three parabolas for each force.
  start = max (enter, -pi / 2); span = pi / 2 - start;
  shares = 0:0.25:1;
  for k = 1:5
    scan(:, :, k) = forces (s, start + shares(k) * span, 1);
  endfor
  [~, best] = max (abs (scan), [], 3);
  n = rows (scan);
  for axis = 1:3
    peak = scan((1:n)' + n * (axis - 1) + 3 * n * (best(:, axis) - 1));
    at = min (max (best(:, axis), 2), 4) + [-1 0 1];
    x = reshape (shares(at), n, 3); f = scan((1:n)' + n * (axis - 1) + 3 * n * (at - 1));
    for k = 1:3
      rise = (f(:, 2) - f(:, 1)) ./ (x(:, 2) - x(:, 1));
      bend = ((f(:, 3) - f(:, 2)) ./ (x(:, 3) - x(:, 2)) - rise) ./ (x(:, 3) - x(:, 1));
      top = min (max ((x(:, 1) + x(:, 2) - rise ./ bend) / 2, 0), 1);
      value = forces (s, start + top .* span, 1)(:, axis);
      peak = merge (abs (value) > abs (peak), value, peak);
      [~, far] = max (abs (x - top), [], 2);
      x((1:n)' + n * (far - 1)) = top; f((1:n)' + n * (far - 1)) = value;
    endfor
    peaks(:, axis) = peak;
  endfor

  unit = c.shear_stress .* c.depth .* c.feed;
  r = cell2struct (num2cell ([means, peaks] .* unit, 1), {"F_cut", "F_feed", "F_passive", ...
                   "F_cut_peak", "F_feed_peak", "F_passive_peak"}, 2);
endfunction

function total = piece (s, from, to, count, grading)
  total = 0;
  if (any (from != to))
    k = 1:count-1;
    [vectors, nodes] = eig (diag (k ./ sqrt (4 * k .^ 2 - 1), 1) + diag (k ./ sqrt (4 * k .^ 2 - 1), -1), "vector");
    nodes = (nodes + 1) / 2;
    for k = 1:count
      weight = grading * nodes(k) ^ (grading - 1) * vectors(1, k) ^ 2;
      total += weight * forces (s, from + nodes(k) ^ grading * (to - from), 1);
    endfor
    total .*= abs (to - from) / (2 * pi);
  endif
endfunction

function [f, x] = forces (s, phase, vibrating)
  feed = s.feed ./ max (1 + s.swing .* (vibrating * cos (phase)), s.held);
  e = -sqrt (2) * s.e .* (vibrating * sin (phase));
  wx = s.ci + feed .* s.ck .* s.si; wz = feed .* s.sk;
  into = wx .* s.cg - wz .* s.sg;
  up = (wx .* s.sg + wz .* s.cg) ./ into; along = (s.si - feed .* s.ck .* s.ci) ./ into;
  along2 = along .* along; x = s.slope; turn = 0;
  for k = 1:30
    ct = sqrt (1 - turn .* turn);
    sb = s.sb .* ct + s.cb .* turn; cb = s.cb .* ct - s.sb .* turn;
    y = up + x; q = x .* x - 1; bent = along2 .* (1 - 2 * sb .* sb) .* x;
    step = (q .* y .* y + bent .* x - along2) ./ (2 * ((x .* y + q) .* y + bent));
    x -= step; y = up + x;
    per = 1 ./ sqrt (y .* y + along2); ce = y .* per; drag = sb .* ce;
    rx = cb .* s.cg + drag .* s.sg; rz = drag .* s.cg - cb .* s.sg;
    sp = x .* rx - rz; cp = rx + x .* rz; len = 1 + x .* x; ex = e .* x;
    change = (turn .* len - ex .* sp) ./ (len + ex .* cp);
    turn -= change;
    if (max (abs (change) + step .* step) < 1e-10)
      break;
    endif
  endfor
  scale = sqrt (2 * (sp .* sp + cp .* cp)) .* cb ./ (s.cb .* s.ci .* sp);
  drag = s.sb .* ce;
  fx = s.cb .* s.cg + drag .* s.sg; fy = s.sb .* along .* per; fz = drag .* s.cg - s.cb .* s.sg;
  lateral = fx .* s.si - fy .* s.ci;
  f = scale .* [fx .* s.ci + fy .* s.si, fz .* s.sk + lateral .* s.ck, fz .* s.ck - lateral .* s.sk];
endfunction
