## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## The names that describe a material and not a cut.  Those in LAWS are not inputs of any model:
## they give the friction angle and the chip ratio at a rake and a thickness.

function [names, laws] = material_constants ()
  laws = {"friction_at_zero_rake", "friction_per_rake", "ratio_scale", "ratio_scale_per_rake", ...
          "ratio_exponent", "ratio_exponent_per_rake"};
  known = {__machining__("quantities").name};
  coefficients = known(! cellfun ("isempty", regexp (known, '^(K|Ke|k11|m)_', "once")));
  names = [{"shear_stress", "stress_factor", "friction_angle", "friction_factor", "density", ...
            "shear_angle", "chip_ratio"}, coefficients, laws];
endfunction
