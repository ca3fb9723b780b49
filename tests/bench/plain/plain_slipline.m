## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## Waldorf's total forces, vectorised, with Eq. 6 in closed form.
function r = plain_slipline (c)
  d = pi / 180;
  a = c.rake * d; p = c.shear_angle * d; rho = c.prow_angle * d; m = c.friction_factor;
  eta = acos (m) / 2;
  sd = sin (rho) .* sqrt (1 - m); cd = sqrt (1 - sd .^ 2); delta = asin (sd);
  pressure = 1 + pi/2 - 2 * (rho + p);
  normal = pressure + 2 * (eta + p - delta) + sqrt (1 - m .^ 2);
  ca = c.edge_radius .* (1 + sin (a)) ./ cos (delta - a);
  cot_p = 1 ./ tan (p);
  kw = c.shear_stress .* c.width;
  r.F_cut = kw .* (c.thickness .* (cot_p + pressure) + ca .* (m .* cd + normal .* sd));
  r.F_thrust = kw .* (c.thickness .* (pressure .* cot_p - 1) + ca .* (normal .* cd - m .* sd));
endfunction
