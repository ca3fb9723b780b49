## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## COUNT seeded cuts over the whole legal range: angles to 89 degrees, sizes over many decades, and
## exact zeros in one case of ten.  The struct serves every model.

function c = random_cuts (count, seed = 1)
  users_state = rand ("state");
  rand ("state", seed);
  between = @(low, high) low + (high - low) * rand (count, 1);
  decades = @(low, high) 10 .^ between (low, high);
  or_zero = @(x) x .* (rand (count, 1) > 0.1);
  c = struct ("rake", or_zero (between (-89, 89)), "inclination", or_zero (between (-89, 89)),
              "friction_angle", or_zero (between (0, 89)), "shear_angle", between (1, 89),
              "chip_flow", or_zero (between (-89, 89)), "edge_angle", between (1, 179),
              "shear_stress", decades (0, 4), "width", decades (-3, 3), "thickness", decades (-5, 1),
              "depth", decades (-3, 2), "feed", decades (-4, 1), "speed", decades (-1, 4),
              "edge_radius", or_zero (decades (-4, 0)), "prow_angle", or_zero (between (0, 45)),
              "friction_factor", 1 - or_zero (between (0, 1)), "stress_factor", between (0, 2),
              "amplitude", or_zero (decades (-4, -1)), "frequency", or_zero (decades (2, 5)),
              "density", or_zero (decades (3, 4.3)), "nose_radius", or_zero (decades (-2, 1)),
              "minor_edge_angle", or_zero (between (0, 90)), "teeth", ceil (between (0, 12)),
              "helix", or_zero (between (-89, 89)));
  rand ("state", users_state);
endfunction
