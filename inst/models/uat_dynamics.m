## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} uat_dynamics (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} uat_dynamics (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{cycle}] =} uat_dynamics (@dots{})
## Predict the forces in turning with a vibrating tool: ultrasonic-assisted
## turning (UAT).
##
## The tool vibrates along the cutting speed.  If it swings back faster than the
## work comes on, it leaves the chip once in each cycle, and the mean force
## falls.  While it cuts, the work shears at 45 degrees to the force on the shear
## plane, where work turns into chip.  That force includes the chip's inertia.
##
## @example
## @group
## r = uat_dynamics ("rake", 0, "inclination", 30, "edge_angle", 75, ...
##                   "speed", 31.8, "feed", 0.4, "depth", 1, "diameter", 50, ...
##                   "amplitude", 0.016, "frequency", 20e3, "density", 2780, ...
##                   "shear_stress", 224, "friction_angle", 19, ...
##                   "convention", "paper");
## printf ("%.1f N against %.1f N\n", r.F_cut, r.F_cut_conventional)
##   @print{} 86.2 N against 270.9 N
## @end group
## @end example
##
## Give the inputs as name/value pairs or in structs.  Any number may be an
## array, for many cuts at once (see @code{help machining}).  The first nine
## are needed.
##
## @verbatim
## rake            deg     tilt of the rake face, seen along the edge
## speed           m/min   cutting speed
## feed            mm/rev
## depth           mm      of cut
## amplitude       mm      of the vibration (16 micrometres is 0.016)
## frequency       Hz      of the vibration
## shear_stress    MPa     at which the work shears
## friction_angle  deg     atand of the friction coefficient on the rake face
## density         kg/m^3  of the work
## inclination     deg     by which the edge is off square to the speed; 0
## edge_angle      deg     of the edge to the feed; 90
## diameter        mm      of the work; without it the feed motion is neglected
## contact_length  mm      length of chip that the tool accelerates; 1
## inertia                 true; false gives a chip without mass
## samples                 rows of the second output; 360, and at most 1e7
## convention              "iso"; "paper" reverses the sign of the inclination,
##                         as Razavi et al. do
## @end verbatim
##
## The fields of @var{r}.  Time starts with the tool at the front of its swing.
## "Conventional" means without vibration.
##
## @verbatim
## t_exit, t_entry           s      when the tool leaves the chip, and meets it
##                                  again; NaN if it never leaves
## duty                             share of the cycle spent cutting
## critical_speed            m/min  from this speed on, it never leaves
## F_cut, F_feed, F_passive  N      means over the cycle: along the speed, the
##                                  feed, and across both
## F_cut_peak, ...           N      largest, while the tool swings forward
## F_cut_conventional, ...   N
## valid                            false where there is no solution
## @end verbatim
##
## @var{cycle} has a row per instant of one cycle, and a column per case.  While
## the tool is clear of the chip, its forces are 0 and its angles NaN.
##
## @verbatim
## time                      s
## cutting                        true while the tool cuts
## position, feed_position   mm   the tool's travel along the speed and the feed
## shear_angle, shear_flow,  deg  of the chip and of the force on the tool, as in
##   chip_flow,                   armarego_oblique
##   force_angle_n, force_angle_i
## shear_force_angle_n,      deg  of the force on the shear plane, likewise
##   shear_force_angle_i
## F_rake, F_shear_plane     N    the whole force on each; inertia parts them
## F_cut, F_feed, F_passive  N
## @end verbatim
##
## More fields come if you name them, as in @code{"outputs", @{"duty",
## "F_inertia"@}}, or with @code{"outputs", "all"}.  In @var{r}:
##
## @verbatim
## F_inertia_amplitude   N       the largest that F_inertia can be
## t_farthest            s       when the gap to the chip is widest
## t_next_exit           s       t_exit of the next cycle
## feed_rate             mm/min  needs the diameter
## shear_angle_conventional, and so for shear_flow, chip_flow, force_angle_n,
##   force_angle_i and F_rake
## @end verbatim
##
## @noindent
## In @var{cycle}, which keeps its usual fields:
##
## @verbatim
## F_inertia                  N         chip_mass times chip_acceleration
## F_friction, F_rake_normal  N         in and normal to the rake face
## F_shear, F_shear_normal    N         in and normal to the shear plane
## relative_speed             m/min     of the work past the vibrating tool
## work_speed                 m/min     the same, with the feed motion
## feed_tilt                  deg       angle between those two velocities
## chip_speed, shear_speed    m/min     on the rake face and the shear plane
## chip_acceleration          m/s^2     along the chip's flow
## removal_rate               mm^3/min
## inlet_area, chip_area      mm^2      sections of the work and of the chip,
##                                      each square to its velocity
## shear_length, shear_area   mm, mm^2  of the shear plane
## upright_area               mm^2      the chip's section through the edge,
##                                      square to the rake face
## chip_volume, chip_mass     mm^3, kg  of the length that is accelerated
## @end verbatim
##
## Limits.  Tool and work are rigid, and friction is constant.  Just before the
## tool leaves, only the feed motion is left, and the model loses its meaning.
## So the angles are worked out for a relative speed of at least 20 times the
## feed velocity (or the cutting speed, if that is less).  The paper reports that
## inertia changes the forces by 7 to 8%, but its own numbers give 0.13%, and so
## does this function.
##
## Reference: H. Razavi, M. J. Nategh and A. Abdullah (2012), Analytical
## modeling and experimental investigation of ultrasonic-vibration assisted
## oblique turning, Part II, Int. J. Mech. Sci. 63, 12-25.
## @file{doc/uat_dynamics.md} has the equations and the paper's symbols.
## @seealso{armarego_oblique, machining}
## @end deftypefn

function [r, cycle] = uat_dynamics (varargin)
  if (nargout < 2)
    r = __machining__ ("uat_dynamics", varargin);
  else
    [r, cycle] = __machining__ ("uat_dynamics", varargin);
  endif
endfunction

%!demo
%! ## The cutting force through one cycle, and its mean.
%! cut = struct ("rake", 0, "speed", 31.8, "feed", 0.4, "depth", 1, "amplitude", 0.016,
%!               "frequency", 20e3, "shear_stress", 224, "friction_angle", 19, "density", 2780);
%! [r, cycle] = uat_dynamics (cut);
%! plot (1e6 * cycle.time, cycle.F_cut, "-", [0 50], [r.F_cut r.F_cut], "--");
%! xlabel ("Time (microseconds)");
%! ylabel ("Cutting force (N)");
%! legend ("At each instant", "Mean", "location", "north");
