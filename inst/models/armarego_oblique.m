## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} armarego_oblique (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} armarego_oblique (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{vectors}] =} armarego_oblique (@dots{})
## Predict the chip and the forces of one straight cutting edge, from the work's
## shear stress and the friction on the tool.
##
## The work is taken to turn into chip on one thin plane, the shear plane, and
## the chip then slides up the tool's rake face.  The edge may be square to the
## cutting speed (an orthogonal cut) or inclined to it (an oblique cut).
##
## @example
## @group
## r = armarego_oblique ("rake", 20, "inclination", 30, "shear_stress", 613, ...
##                       "friction_angle", 34.6, "method", "max_shear");
## printf ("%.2f deg, %.0f MPa\n", r.shear_angle, r.K_cut)
##   @print{} 34.20 deg, 1669 MPa
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many cuts at once (see @code{help machining}).  The first three
## are needed.
##
## @verbatim
## rake                deg    tilt of the rake face, seen along the edge
## shear_stress        MPa    at which the work shears
## friction_angle      deg    atand of the friction coefficient on the rake face
## inclination         deg    by which the edge is off square; 0 if left out
## shear_angle         deg    slope of the shear plane; or chip_thickness,
##                            chip_ratio (uncut over cut thickness), or
##                            chip_length_ratio (cut over uncut length)
## chip_flow           deg    angle of the chip's path on the rake face to the
##                            edge's normal; for the two "measured" methods
## width, thickness    mm     of the uncut chip, for forces; or depth and feed
## edge_angle          deg    of the edge to the feed, for F_feed and F_passive
## Ke_cut, Ke_thrust,  N/mm   edge forces: rubbing that makes no chip, per mm
##   Ke_lateral               of width; 0 if left out
## speed               m/min  for the power and the speeds
## method                     see below
## @end verbatim
##
## Equilibrium alone does not fix the shear angle and the chip flow.  Each
## @qcode{"method"} adds an assumption that does:
##
## @table @asis
## @item @qcode{"min_energy"}, or @qcode{"merchant"}
## The work shears in the way that takes least power, for a force of fixed
## direction.  Without inclination this is Merchant's rule,
## shear_angle = 45 + (rake - friction_angle) / 2.  It is the default if you
## give no shear angle.
##
## @item @qcode{"max_shear"}, or @qcode{"lee_shaffer"}
## The work shears where the shear stress is greatest, at 45 degrees to the
## force.  Without inclination this is Lee and Shaffer's rule,
## shear_angle = 45 + rake - friction_angle.
##
## @item @qcode{"stabler"}
## The chip flow equals the inclination (Stabler's rule), and your friction
## angle is the one seen along the edge.  It is the default if you give a shear
## angle.  If you give none, shear_angle = 45 + rake / 2 - friction_angle.
##
## @item @qcode{"whitfield"}
## The chip is as long as in an orthogonal test, whose chip you give, and the
## shear force acts along the shearing.  The result's @code{chip_ratio} is the
## oblique cut's own.
##
## @item @qcode{"measured"}
## You give both the shear angle and the chip flow.
##
## @item @qcode{"measured_projected"}
## The same, but the shear stress carries only the part of the force that acts
## along the shearing, and not all of it that lies in the shear plane.
##
## @item @qcode{"min_energy_coupled"}
## Least power again, but the force turns as the chip does.  The stress is as in
## @qcode{"measured_projected"}.
## @end table
##
## The fields of @var{r}:
##
## @verbatim
## shear_angle, chip_flow      deg  as above
## chip_ratio                       uncut over cut thickness
## shear_flow                  deg  of the shearing to the edge's normal
## force_angle_n               deg  of the force to the cut surface, seen
##                                  along the edge
## force_angle_i               deg  by which the force leans along the edge
## K_cut, K_thrust, K_lateral  MPa  force per area of uncut chip
## F_cut                       N    along the cutting speed
## F_thrust                    N    normal to the cut surface
## F_lateral                   N    across both; F = K width thickness + Ke width
## F_feed, F_passive           N    the last two, in a lathe's axes
## power                       W
## method                           the one that was used
## valid                            false where there is no solution
## @end verbatim
##
## These come only if you name them, as in @code{"outputs", @{"F_shear"@}}, or
## with @code{"outputs", "all"}:
##
## @verbatim
## F_resultant                N      the whole force, less the edge forces
## F_shear, F_shear_normal    N      its parts in and normal to the shear plane
## F_friction, F_rake_normal  N      its parts in and normal to the rake face
## shear_area                 mm^2
## chip_speed, shear_speed    m/min
## chip_length_ratio                 cut over uncut length
## normal_friction_angle      deg    the friction angle, seen along the edge
## @end verbatim
##
## @var{vectors} is for drawing.  Each field has a column [x; y; z] per case.  x is
## across the edge in the cut surface, y along the edge, and z normal to the cut
## surface.
##
## @verbatim
## work, chip            velocities past the tool, over the cutting speed
## shear                 chip less work
## lateral               unit vector of F_lateral
## up_rake, up_shear     unit vectors across the edge, in those planes
## into_rake, off_shear  unit normals of those planes
## K                     force on the tool per area of uncut chip, MPa
## force                 with the edge forces, N; needs width and thickness
## @end verbatim
##
## Limits.  The chip is continuous, and the stress and the friction are
## constants.  A case is valid only with a shear angle between 0 and 90
## degrees and a positive cutting force.  With much friction and inclination
## the methods that solve for the angles can have no solution.
##
## Reference: M. Law, Oblique Cutting, lecture notes for ME361, IIT Kanpur.
## @file{doc/armarego_oblique.md} has the equations and the lecture's symbols.
## @seealso{oblique_analysis, orthogonal_analysis, oblique_diagram,
## turning_forces, machining}
## @end deftypefn

function [r, vectors] = armarego_oblique (varargin)
  if (nargout < 2)
    r = __machining__ ("armarego_oblique", varargin);
  else
    [r, vectors] = __machining__ ("armarego_oblique", varargin);
  endif
endfunction

%!demo
%! ## The three coefficients as the edge is inclined.
%! tool = struct ("rake", 5, "inclination", 0:45);
%! r = armarego_oblique (tool, "shear_stress", 613, "friction_angle", 20.5);
%! plot (tool.inclination, r.K_cut, "-", tool.inclination, r.K_thrust, "--",
%!       tool.inclination, r.K_lateral, "-.");
%! xlabel ("Inclination (deg)");
%! ylabel ("Coefficient (MPa)");
%! legend ("Cutting", "Thrust", "Lateral", "location", "west");
