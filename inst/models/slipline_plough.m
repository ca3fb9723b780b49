## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} slipline_plough (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} slipline_plough (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{nodes}] =} slipline_plough (@dots{})
## Predict the forces on a rounded edge, and how much of them is ploughing.
##
## A real edge is rounded, and presses some metal under itself instead of
## cutting it.  This is called ploughing, and it matters when the cut is not
## much thicker than the edge radius.  In this model a small wedge of metal, the
## build-up, sticks to the edge.  The chip shears off above it, and ploughing
## acts on its underside.  The stresses come from a slip-line field: a map of
## the lines along which the metal slides.  @code{slipline_diagram} draws it.
##
## @example
## @group
## r = slipline_plough ("rake", 0, "edge_radius", 0.794, "width", 3, ...
##                      "thickness", 0.3, "shear_angle", 20, "shear_stress", 226.5);
## printf ("%.0f N of %.0f N\n", r.F_thrust_plough, r.F_thrust)
##   @print{} 1539 N of 2384 N
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many cuts at once (see @code{help machining}).  The first five
## rows are needed.
##
## @verbatim
## rake              deg  tilt of the tool's rake face
## edge_radius       mm   of the rounded edge (30 micrometres is 0.03)
## width, thickness  mm   of the uncut chip; or depth and feed, with edge_angle
## shear_stress      MPa  at which the work shears; or uniaxial_flow_stress, its
##                        flow stress in tension, which is sqrt(3) times that
## shear_angle       deg  slope of the plane on which the chip shears off; or
##                        chip_thickness, or chip_ratio (uncut over cut)
## friction_factor        friction stress under the build-up over the shear
##                        stress; 0.99 if left out
## prow_angle        deg  slope of the bulge that rises ahead of the chip; 0
## chip_width        mm   whole width of a chip that has spread sideways
## centre_width      mm   over which that chip has its full thickness
## @end verbatim
##
## Give both of the last two, or neither.  Shearing then acts on their mean, the
## cutting part of ploughing on @code{chip_width}, and its thrust part on
## @code{width}.
##
## The fields of @var{r}:
##
## @verbatim
## F_cut, F_thrust                 N    along the cutting speed, and normal to
##                                      the cut surface
## F_cut_shear, F_thrust_shear     N    their parts from shearing
## F_cut_plough, F_thrust_plough   N    their parts from ploughing
## shear_angle                     deg
## plough_length                   mm   of the build-up's underside
## plough_angle                    deg  its slope
## slip_angle                      deg  at which the slip lines meet it
## fan_radius                      mm   of the field's two fans of lines
## prow_fan_angle, edge_fan_angle  deg  the angles that those span
## valid                                false where there is no solution
## @end verbatim
##
## These come only if you name them, as in @code{"outputs", @{"shear_length"@}}, or
## with @code{"outputs", "all"}:
##
## @verbatim
## plough_share_cut,             ploughing over the whole force, from 0 to 1
##   plough_share_thrust
## shear_length            mm    of the shear plane
## chip_thickness          mm
## normal_stress           MPa   on the shear plane
## plough_pressure         MPa   hydrostatic pressure under the build-up
## plough_normal_stress,   MPa   on the build-up's underside
##   plough_friction_stress
## @end verbatim
##
## @var{nodes} holds the corners of the field, for drawing.  Each is [x; y] in mm,
## a column per case.  The work moves along +x, and y is the height above the new
## surface.  @code{C} is the edge's lowest point and the origin, @code{A} the
## build-up's tip, and @code{B} the top of the shear plane.  The field's lower
## boundary runs through @code{C}, @code{D}, @code{E}, @code{F}, @code{G} and
## @code{H}, the foot of the prow; DE is an arc about A, and FG an arc about B@.
## @code{centre} and @code{tangent} place the rounded edge and the rake face.
##
## Limits.  The edge is square to the cutting speed, and the work does not
## harden.  The field exists only while shear_angle + prow_angle is at most 45
## degrees.  In a cut thinner than the edge radius the chip meets a more negative
## rake than the tool's.  Give that rake: the authors saw down to -36 degrees.
##
## Reference: D. J. Waldorf, R. E. DeVor and S. G. Kapoor (1998), A slip-line
## field for ploughing during orthogonal cutting, J. Manuf. Sci. Eng. 120,
## 693-699.  @file{doc/slipline_plough.md} has the equations and the paper's
## symbols.
## @seealso{slipline_analysis, slipline_fit, slipline_diagram, machining}
## @end deftypefn

function [r, nodes] = slipline_plough (varargin)
  if (nargout < 2)
    r = __machining__ ("slipline_plough", varargin);
  else
    [r, nodes] = __machining__ ("slipline_plough", varargin);
  endif
endfunction

%!demo
%! ## Ploughing's share of the force falls as the cut thickens.
%! thickness = 0.01:0.005:0.2;
%! r = slipline_plough ("rake", 0, "edge_radius", 0.03, "width", 3, "thickness", thickness,
%!                      "shear_angle", 18, "shear_stress", 226.5);
%! plot (thickness, 100 * r.F_cut_plough ./ r.F_cut, "-",
%!       thickness, 100 * r.F_thrust_plough ./ r.F_thrust, "--");
%! xlabel ("Uncut thickness (mm)");
%! ylabel ("Ploughing's share (%)");
%! legend ("Cutting", "Thrust");
