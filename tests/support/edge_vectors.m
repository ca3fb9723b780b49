## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The unit vectors of oblique cutting, a row per case, written apart from the C code.

function e = edge_vectors (rake, inclination, friction, shear, flow)
  zero = zeros (size (shear));
  e.v = [cosd(inclination), sind(inclination), zero];
  e.l = [sind(inclination), -cosd(inclination), zero];
  e.z = [zero, zero, zero + 1];
  e.c = [cosd(flow) .* sind(rake), sind(flow), cosd(flow) .* cosd(rake)];
  e.r = cosd (friction) .* [cosd(rake), zero, -sind(rake)] + sind (friction) .* e.c;
  e.n = [sind(shear), zero, cosd(shear)];
endfunction
