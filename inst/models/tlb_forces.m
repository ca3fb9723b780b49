## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} tlb_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} tlb_forces (@var{struct}, @dots{})
## Predict two cutting forces from the shape of the chip, without knowing the
## friction.
##
## The work turns into chip in a thin zone.  The surface at which it enters that
## zone is the true lower boundary (TLB).  The metal has not hardened there yet,
## so one shear stress holds all over it.  Adding up the stresses on it gives the
## two forces that lie in the cut surface, but not the thrust.
##
## @example
## @group
## r = tlb_forces ("rake", 25, "inclination", 30, "width", 6, ...
##                 "thickness", 0.1, "shear_angle", 36.1, "chip_flow", 32, ...
##                 "shear_stress", 231.4, "stress_factor", 0.82);
## printf ("%.1f N, %.1f N\n", r.F_cut, r.F_lateral)
##   @print{} 328.2 N, 122.3 N
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many cuts at once (see @code{help machining}).  The first five
## are needed.
##
## @verbatim
## rake              deg  tilt of the tool's rake face, seen along the edge
## width, thickness  mm   of the uncut chip; or depth and feed, with edge_angle
## shear_angle       deg  slope of the plane from the edge to where the chip
##                        leaves the surface; or chip_thickness, chip_ratio
##                        (uncut over cut thickness), or chip_length_ratio
##                        (cut over uncut length)
## shear_stress      MPa  on the boundary; tlb_fit finds it from tests
## stress_factor          mean pressure on the boundary over that at the free
##                        surface; 1 if left out, and tlb_fit finds it too
## inclination       deg  by which the edge is off square to the speed; 0
## chip_flow         deg  angle of the chip's path on the rake face to the
##                        edge's normal; the inclination if left out
## path                   the shape taken for the boundary, which is unknown:
##                        "shear_plane", one plane at the shear angle; or
##                        "two_plane", a flat plane and then a sloping one
## plane_angle       deg  slope of that last plane, for "two_plane"; 45
## boundary_angle    deg  any slope of the boundary, for boundary_shear_flow
## measured_thrust   N    for flat_pressure
## @end verbatim
##
## The fields of @var{r}.  A "shear flow" is the angle of the shearing to the
## edge's normal, within the surface that is named.
##
## @verbatim
## F_cut, F_lateral       N     along and across the cutting speed
## F_edge, F_normal       N     the same force, along and across the edge
## F_thrust_collinear     N     see Limits
## shear_area             mm^2  of the shear plane
## shear_flow             deg   on the shear plane
## effective_shear_angle  deg   between the cutting speed and the shearing
## boundary_shear_flow    deg   where the boundary slopes at boundary_angle
## flat_pressure          MPa   on the flat plane, to give measured_thrust
## valid                        false where there is no solution
## @end verbatim
##
## These come only if you name them, as in @code{"outputs", @{"flat_area"@}}, or
## with @code{"outputs", "all"}:
##
## @verbatim
## surface_shear_flow       deg   on the sloping plane, at the free surface
## boundary_pressure        MPa   mean pressure on the sloping plane
## sloping_area, flat_area  mm^2  of the two planes
## @end verbatim
##
## Limits.  The edge is sharp, so take edge forces off measurements first.  The
## two planes exist only if the shear angle is at most @code{plane_angle}.
## @code{F_thrust_collinear} is the thrust if friction acted along the chip's
## flow.  Do not rely on it: on the authors' own tests its RMS error is 97 N,
## twice the RMS of the force.  It is NaN at zero chip flow.
##
## Reference: P. K. Venuvinod and W. L. Jin (1996), Three-dimensional cutting
## force analysis based on the lower boundary of the shear zone, Part 1,
## Int. J. Mach. Tools Manufact. 36, 307-323.  @file{doc/tlb_forces.md} has the
## equations and the paper's symbols.
## @seealso{tlb_fit, oblique_analysis, armarego_oblique, machining_data, machining}
## @end deftypefn

function r = tlb_forces (varargin)
  r = __machining__ ("tlb_forces", varargin);
endfunction

%!demo
%! ## Predict the 72 cuts of the paper's Table 1.
%! tests = machining_data ("venuvinod_jin");
%! r = tlb_forces (tests, "shear_stress", 231.4, "stress_factor", 0.82);
%! plot (tests.F_cut, r.F_cut, "o", tests.F_lateral, r.F_lateral, "+", [0 750], [0 750], "k");
%! xlabel ("Measured force (N)");
%! ylabel ("Predicted force (N)");
%! legend ("Cutting", "Lateral", "location", "northwest");
