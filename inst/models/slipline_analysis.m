## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} slipline_analysis (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} slipline_analysis (@var{tests}, @dots{})
## Split measured forces into shearing and ploughing, and find the shear stress.
##
## A real edge is rounded, and presses some metal under itself instead of
## cutting it.  This is called ploughing.  A dynamometer measures it together
## with the force that shears off the chip, so a shear stress worked out from
## the measured forces is off.  This function takes off the ploughing that
## @code{slipline_plough} predicts, test by test.
##
## @example
## @group
## r = slipline_analysis ("rake", 0, "edge_radius", 0.035, "width", 3, ...
##                        "thickness", 0.2, "shear_angle", 30, ...
##                        "F_cut", 470, "F_thrust", 290);
## printf ("%.0f MPa, not %.0f\n", r.shear_stress, r.uncorrected_shear_stress)
##   @print{} 230 MPa, not 218
## @end group
## @end example
##
## The inputs are those of @code{slipline_plough} without @code{shear_stress},
## and the two measured forces in N: @code{F_cut}, along the cutting speed, and
## @code{F_thrust}, normal to the cut surface (or @code{F_feed}).  If the chip
## is wider than the work, give its @code{chip_width}; shear then acts on the
## mean of the two.  @code{centre_width} is optional, and takes the place of
## the work's width in that mean.
##
## The fields of @var{r}:
##
## @verbatim
## shear_stress                   MPa  with the ploughing taken off
## uncorrected_shear_stress       MPa  with it left in
## F_cut_plough, F_thrust_plough  N    the ploughing at that shear_stress
## F_cut_shear, F_thrust_shear    N    the rest of the measured forces
## shear_angle                    deg
## mean_width                     mm   over which the shear stress acts
## valid, basis
## @end verbatim
##
## Limits.  The edge is square to the cutting speed.  When the cut is not much
## thicker than the edge radius, the result is sensitive to small errors in
## the forces, and there is a warning.  @code{slipline_fit} finds one stress
## from many tests, and suffers less from this.
## @seealso{slipline_plough, slipline_fit, orthogonal_analysis}
## @end deftypefn

function r = slipline_analysis (varargin)
  r = __machining__ ("slipline_analysis", varargin);
endfunction

%!demo
%! ## The same measured forces, read with ever blunter edges.
%! radius = 0:0.005:0.1;
%! r = slipline_analysis ("rake", 0, "edge_radius", radius, "width", 3, "thickness", 0.2,
%!                        "shear_angle", 30, "F_cut", 470, "F_thrust", 290);
%! plot (radius, r.shear_stress, "-", radius, r.uncorrected_shear_stress, "--");
%! xlabel ("Edge radius (mm)");
%! ylabel ("Shear stress (MPa)");
%! legend ("Ploughing taken off", "Ploughing left in", "location", "northwest");
