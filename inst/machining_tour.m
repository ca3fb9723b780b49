## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} machining_tour ()
## Show each of the five models on its paper's own case, in a screenful.
##
## The tour ends by predicting the 72 measured cuts of Venuvinod and Jin (1996),
## Table 1, from the paper's constants.  Values that a paper does not state are
## marked as assumed.  @code{type machining_tour} shows the calls.
##
## @example
## @group
## tour = evalc ("machining_tour ()");
## disp (regexp (tour, 'RMS error [\d.]+ N', "match")@{end@})
##   @print{} RMS error 33.2 N
## @end group
## @end example
## @seealso{machining, paper_figure}
## @end deftypefn

function machining_tour ()
  r = tlb_forces ("rake", 25, "inclination", 30, "width", 6, "thickness", 0.1, "shear_angle", 36.1,
                  "chip_flow", 32, "shear_stress", 231.4, "stress_factor", 0.82);
  show ("tlb_forces: Venuvinod and Jin, one cut of Table 1",
        "aluminium alloy, rake 25 deg, inclination 30 deg, 6 mm by 0.1 mm",
        "F_cut %.1f N (341 measured), F_lateral %.1f N (95 measured)", r.F_cut, r.F_lateral);

  r = armarego_oblique ("rake", 20, "inclination", 30, "shear_stress", 613, "friction_angle", 34.6);
  show ("armarego_oblique: Law's lecture, by minimum energy",
        "613 MPa and friction 34.6 deg (assumed), rake 20 deg, inclination 30 deg",
        "shear %.1f deg, chip flow %.1f deg; K_cut %.0f, K_thrust %.0f, K_lateral %.0f MPa",
        r.shear_angle, r.chip_flow, r.K_cut, r.K_thrust, r.K_lateral);

  r = uat_dynamics (work_material ("Al2024"), "rake", 0, "inclination", 30, "edge_angle", 75,
                    "speed", 31.8, "feed", 0.4, "depth", 1, "diameter", 50, "amplitude", 0.016,
                    "frequency", 20e3, "convention", "paper");
  show ("uat_dynamics: Razavi et al., Fig. 11",
        "Al2024, 31.8 m/min, 0.016 mm at 20 kHz, diameter 50 mm (assumed)",
        "cuts for %.1f%% of the cycle; mean F_cut %.1f N, against %.1f N without vibration",
        100 * r.duty, r.F_cut, r.F_cut_conventional);

  r = fang_chipflow ("rake", -6, "inclination", -6, "edge_angle", 60, "speed", 95, "feed", 0.3,
                     "depth", 3.25, "diameter", 42.6, "shear_stress", 700, "friction_angle", 30);
  show ("fang_chipflow: Fang's turning test",
        "steel tube, 95 m/min, 0.3 mm/rev; 700 MPa and friction 30 deg (assumed)",
        "chip flow %.2f deg, chip speed %.1f m/min, F_cut %.0f N, power %.0f W",
        r.chip_flow, r.chip_speed, r.F_cut, r.power);

  r = slipline_plough (work_material ("Al6061-T6"), "rake", 0, "edge_radius", 0.794, "width", 3,
                       "thickness", 0.3, "shear_angle", 20);
  show ("slipline_plough: Waldorf et al., the large edge",
        "Al6061-T6, edge radius 0.794 mm, 3 mm by 0.3 mm, shear angle 20 deg (assumed)",
        "F_cut %.0f N, of which ploughing %.0f N; F_thrust %.0f N, of which %.0f N",
        r.F_cut, r.F_cut_plough, r.F_thrust, r.F_thrust_plough);

  tests = machining_data ("venuvinod_jin");
  r = tlb_forces (tests, "shear_stress", 231.4, "stress_factor", 0.82);
  errors = [r.F_cut - tests.F_cut, r.F_lateral - tests.F_lateral];
  unseen = ismember (tests.inclination, [0, 20, 40]);
  printf ("The %d measured cuts of Table 1, predicted with s = 231.4 MPa and C = 0.82\n", rows (errors));
  printf ("  all cuts, F_cut and F_lateral together: RMS error %.1f N\n", sqrt (meansq (errors(:))));
  printf ("  the %d at inclinations 0, 20 and 40 deg, not in the fit: RMS error %.1f N\n",
          nnz (unseen), sqrt (meansq (errors(unseen, :)(:))));
endfunction

function show (heading, cut, varargin)
  printf ("%s\n  %s\n  %s\n\n", heading, cut, sprintf (varargin{:}));
endfunction

%!demo
%! machining_tour ()
