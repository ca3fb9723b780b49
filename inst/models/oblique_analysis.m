## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} oblique_analysis (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} oblique_analysis (@var{tests}, @dots{})
## Find the friction and the shear stress of an oblique cut from three measured
## forces.
##
## A cut is oblique when the edge is not square to the cutting speed; the angle
## by which it is off is the inclination.  This function splits the measured
## force on the rake face, where the chip slides, and on the shear plane, where
## the work turns into chip.  It does for such a cut what
## @code{orthogonal_analysis} does for a square one, and it undoes
## @code{armarego_oblique}.
##
## @example
## @group
## r = oblique_analysis ("rake", 25, "inclination", 30, "width", 6, ...
##                       "thickness", 0.1, "shear_angle", 36.1, "chip_flow", 32, ...
##                       "F_cut", 341, "F_thrust", 59, "F_lateral", 95);
## printf ("%.0f MPa, friction angle %.1f deg\n", r.shear_stress, r.friction_angle)
##   @print{} 219 MPa, friction angle 37.2 deg
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many tests at once (see @code{help machining}).
##
## @verbatim
## rake                 deg    tilt of the rake face, seen along the edge
## inclination          deg    0 if left out
## width, thickness     mm     of the uncut chip; or depth and feed
## shear_angle          deg    slope of the shear plane; or chip_thickness,
##                             chip_ratio (uncut over cut thickness), or
##                             chip_length_ratio (cut over uncut length)
## chip_flow            deg    angle of the chip's path on the rake face to
##                             the edge's normal, if you measured it
## F_cut                N      along the cutting speed
## F_thrust, F_lateral  N      normal to the cut surface, and across both; or
## F_feed, F_passive    N      a lathe's other two forces, with edge_angle
## edge_angle           deg    of the edge to the feed; 90 if left out
## Ke_cut, Ke_thrust,   N/mm   edge forces from edge_force_fit: rubbing that
##   Ke_lateral                makes no chip.  They are taken off first
## speed                m/min  for the speeds and the power
## force_axes                  "edge" or "lathe": which pair of forces to
##                             read, if you give both
## @end verbatim
##
## The fields of @var{r}:
##
## @verbatim
## friction_angle          deg  between the force and the rake face's normal
## normal_friction_angle   deg  the same, seen along the edge
## friction_direction      deg  of the friction force, measured as chip_flow is
## friction_deviation      deg  friction_direction - chip_flow, if you gave one
## chip_flow               deg  yours, or else friction_direction
## shear_angle, chip_ratio
## shear_flow              deg  of the shear velocity to the edge's normal
## shear_force_direction   deg  of the shear force, likewise
## force_angle_n           deg  of the force to the cut surface, seen along
##                              the edge
## force_angle_i           deg  by which the force leans along the edge
## shear_stress            MPa  F_shear / shear_area
## projected_shear_stress  MPa  its part along the shear velocity
## normal_stress           MPa  F_shear_normal / shear_area
## shear_area              mm^2
## F_resultant             N    the whole force, less the edge forces
## F_shear, F_shear_normal N    its parts in and normal to the shear plane
## F_friction,             N    its parts in and normal to the rake face
##   F_rake_normal
## chip_speed, shear_speed m/min
## power                   W    of the whole measured force
## method, valid, basis
## @end verbatim
##
## @code{method} is @qcode{"measured"}, so that @code{armarego_oblique (cut, r)}
## uses the angles found here.  That gives your forces back exactly if
## @code{friction_deviation} is zero, or if you gave no chip flow.
##
## Limits.  The edge is straight.  Edge forces that are left in inflate the
## friction angle and the stress.  A @code{chip_length_ratio} without a
## @code{chip_flow} is taken to equal the chip ratio.
## @seealso{orthogonal_analysis, armarego_oblique, edge_force_fit}
## @end deftypefn

function r = oblique_analysis (varargin)
  r = __machining__ ("oblique_analysis", varargin);
endfunction

%!demo
%! ## Does friction act along the chip's flow?  Venuvinod and Jin's 72 cuts say: only roughly.
%! r = oblique_analysis (machining_data ("venuvinod_jin"));
%! plot (r.chip_flow, r.friction_direction, "o", [0 55], [0 55], "k");
%! xlabel ("Measured chip flow (deg)");
%! ylabel ("Direction of the friction force (deg)");
