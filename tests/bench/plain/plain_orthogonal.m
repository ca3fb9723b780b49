## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Merchant's circle, vectorised.
function r = plain_orthogonal (c)
  g = c.rake * pi / 180;
  p = atan2 (c.thickness .* cos (g), c.chip_thickness - c.thickness .* sin (g));
  sp = sin (p);
  r.shear_angle = p * (180 / pi);
  r.friction_angle = c.rake + atan (c.F_thrust ./ c.F_cut) * (180 / pi);
  r.shear_stress = (c.F_cut .* cos (p) - c.F_thrust .* sp) .* sp ./ (c.width .* c.thickness);
endfunction
