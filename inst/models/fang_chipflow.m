## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} fang_chipflow (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} fang_chipflow (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{vectors}] =} fang_chipflow (@dots{})
## Predict which way the chip leaves a turning tool, and how fast.
##
## Cutting takes power in two places: on the shear plane, where the work turns
## into chip, and on the tool's rake face, where the chip rubs.  The chip is
## assumed to take the direction and the thickness that make their sum least.
## Unlike most models, this one counts the feed motion in the work's velocity.
##
## @example
## @group
## r = fang_chipflow ("rake", -6, "inclination", -6, "edge_angle", 60, ...
##                    "speed", 95, "feed", 0.3, "depth", 3.25, "diameter", 42.6, ...
##                    "shear_stress", 700, "friction_angle", 30);
## printf ("%.2f deg at %.1f m/min\n", r.chip_flow, r.chip_speed)
##   @print{} -6.17 deg at 51.8 m/min
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many cuts at once (see @code{help machining}).  The first five
## are needed.
##
## @verbatim
## rake            deg     tilt of the rake face, seen along the edge
## feed            mm/rev  or feed_rate in mm/min, with speed and diameter
## depth           mm      of cut
## shear_stress    MPa     at which the work shears
## friction_angle  deg     atand of the friction coefficient on the rake face
## inclination     deg     by which the edge is off square to the speed; 0
## edge_angle      deg     of the edge to the feed; 90
## speed           m/min   for the speeds and the power
## diameter        mm      of the work; without it the feed motion is neglected
## method                  "min_energy"; or "measured", which works out the
##                         forces for a chip_flow and a chip_ratio (or
##                         shear_angle, or chip_thickness) that you give
## convention              "iso"; "paper" reverses the feed motion, as Fang does
## @end verbatim
##
## The fields of @var{r}.  The deformation plane is the one that holds both the
## work's velocity and the chip's.
##
## @verbatim
## chip_flow                 deg    of the chip's path on the rake face to the
##                                  edge's normal
## shear_angle               deg    slope of the shear plane, seen along the edge
## chip_ratio                       uncut over cut thickness
## chip_speed, shear_speed   m/min  on the rake face, and on the shear plane
## effective_rake            deg    the rake, in the deformation plane
## effective_shear_angle     deg    between the work's velocity and the shearing
## F_cut, F_feed, F_passive  N      along the speed, the feed, and across both
## F_shear, F_friction       N      along the shearing, and along the chip
## power                     W      F_shear shear_speed + F_friction chip_speed
## valid                            false where there is no solution
## @end verbatim
##
## These come only if you name them, as in @code{"outputs", @{"F_resultant"@}}, or
## with @code{"outputs", "all"}:
##
## @verbatim
## F_resultant, F_rake_normal  N       the whole force, and its part normal to
##                                     the rake face
## feed, feed_rate             mm/rev, mm/min
## work_speed                  m/min   cutting and feed velocity together
## feed_tilt                   deg     of that velocity to the uncut surface
## surface_shear_angle         deg     effective_shear_angle less feed_tilt
## effective_thickness,        mm      of the uncut and the cut chip, in the
##   effective_chip_thickness          deformation plane
## @end verbatim
##
## @var{vectors} is for drawing.  Each field has a column [x; y; z] per case: x is
## along the passive force, y along the feed force, and z against the work's
## motion.
##
## @verbatim
## work, chip, shear       velocities over the cutting speed; shear is chip - work
## edge, up_rake           unit vectors in the rake face
## off_rake, off_surface,  unit normals of the rake face, the uncut surface, the
##   off_shear,            shear plane and the deformation plane
##   off_deformation
## on_chip                 unit vector of the tool's force on the chip
## @end verbatim
##
## Limits.  The edge is straight and sharp; for a nose, see
## @code{turning_forces} with @code{"chip", "whole"}.  With a very negative rake
## and much friction, where tan(friction_angle) tan(rake) is below about -1/2,
## the chip saves power by leaving sideways even without inclination.  If
## nothing then favours one side, the case is not valid.
##
## Reference: N. Fang (1998), An improved model for oblique cutting and its
## application to chip-control research, J. Mater. Process. Technol. 79, 79-85.
## @file{doc/fang_chipflow.md} has the equations and the paper's symbols.
## @seealso{armarego_oblique, turning_forces, machining}
## @end deftypefn

function [r, vectors] = fang_chipflow (varargin)
  if (nargout < 2)
    r = __machining__ ("fang_chipflow", varargin);
  else
    [r, vectors] = __machining__ ("fang_chipflow", varargin);
  endif
endfunction

%!demo
%! ## How closely the chip follows the inclination, at two friction angles.
%! inclination = (0:45)';
%! r = fang_chipflow ("rake", 10, "inclination", inclination, "friction_angle", [10 35],
%!                    "feed", 0.2, "depth", 2, "shear_stress", 700);
%! plot (inclination, r.chip_flow, inclination, inclination, "k:");
%! xlabel ("Inclination (deg)");
%! ylabel ("Chip flow (deg)");
%! legend ("Friction angle 10", "Friction angle 35", "Stabler's rule", "location", "northwest");
