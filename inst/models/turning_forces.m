## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} turning_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} turning_forces (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{chip}] =} turning_forces (@dots{})
## Forces, power and roughness in turning, for a tool with a rounded nose.
##
## The uncut chip is the exact region between the tool's outline now and one
## revolution earlier.  The edge is divided into short straight elements, and their
## forces are added up.  An element of length dl that cuts the area dA carries
##
## @verbatim
## dF = K dA + Ke dl
## @end verbatim
##
## @noindent
## in each of three directions: along the speed (cut), at right angles to the element
## (thrust), and along it (lateral).  The simplest way to supply K and Ke is to pass
## a material from @code{work_material}, as in the example below.
##
## Give the inputs as pairs of a name and a value, or as fields of structs.  Arrays
## give many cuts at once (see @code{help machining}).
##
## @verbatim
## name                           symbol    unit    default
## feed                           f         mm/rev
## depth                          a_p       mm
## nose_radius                    r_eps     mm      (may be 0)
## edge_angle                     kappa_r   deg     90
## minor_edge_angle               kappa_r'  deg     5
## speed                          v_c       m/min   for power
## diameter                       D         mm      of the work, for torque
## spindle_speed                  n         rev/min in place of speed
## feed_rate                      v_f       mm/min  in place of feed
## cut_length                     L         mm      distance fed, for machining_time
## @end verbatim
##
## @qcode{"force_law"} says how K and Ke are found.  If you leave it out, any K that
## you give is used; otherwise it is the material's default law, or the first of
## these whose inputs are given.  The manual's page on force laws has the details.
##
## @table @asis
## @item @qcode{"coefficients"}
## @code{K_cut}, @code{K_thrust} and @code{K_lateral} (0) in MPa, and
## @code{Ke_cut}, @code{Ke_thrust} and @code{Ke_lateral} (0) in N/mm.
##
## @item @qcode{"oblique"}
## @code{rake}, @code{shear_stress}, @code{friction_angle}, the Ke, and
## @code{shear_angle} if it is known; or a material's formulas for the friction and
## the chip.  Each element shears its chip on one plane, as in @code{armarego_oblique}.
##
## @item @qcode{"oxley"}
## @code{rake}, @code{speed}, and a material's flow stress and thermal constants,
## as in @code{oxley_forces}.  An @code{edge_radius} adds the force of ploughing
## under a rounded edge.
##
## @item @qcode{"kienzle"}
## @code{k11_cut} and @code{m_cut}, and the same for any other force, as in
## @code{kienzle_forces}, at each element's own thickness.
## @end table
##
## @code{rake} and @code{inclination} (0) are those of the major edge.  The rake
## face is flat, so these angles change from element to element round the nose.
##
## By default each element makes a chip of its own.  With @code{"chip", "whole"}
## the edge makes one rigid chip, which takes the velocity of least power (Fang,
## 1998).  That needs the law @qcode{"oblique"}, without a shear angle, and adds
## @code{shear_area} in mm^2 and @code{chip_speed} in m/min to @var{r}.
##
## The fields of @var{r}:
##
## @verbatim
## F_cut, F_feed, F_passive  N
## F_thrust, F_lateral       N     the same force in the major edge's axes
## power                     W
## torque                    N*mm  on the spindle
## removal_rate              mm^3/min, with spindle_speed and feed_rate
## machining_time            min   cut_length / feed_rate
## area                      mm^2  of the uncut chip
## edge_length               mm    in the cut, seen along the cutting speed
## chip_direction            deg   where the chip leaves, as the elements' mean by
##                                 area: 0 along the feed axis, 90 the passive axis
## roughness                 mm    peak to valley, from the geometry alone
## force_law                       the law that was used
## valid                           false where the law has no solution
## @end verbatim
##
## @noindent
## With constants for the cutting force alone, the other forces are left out.  For
## an output that needs no force, name it and give no material, as in
## @code{"outputs", "roughness"}.
##
## @var{chip} has the outline of the uncut chip, a column per case: @code{x}
## along the feed and @code{y} above the tool's lowest point, in mm.  For a
## whole chip it also has the surface on which the work shears, as 100 lines
## from @code{edge_x},
## @code{edge_y}, @code{edge_z} to @code{shear_x}, @code{shear_y}, @code{shear_z},
## where z runs along the work's velocity.
##
## Limits.  Which element cuts which part of the chip is an assumption: mostly, each
## cuts the strip at its own height.  Another choice would shift the split between
## @code{F_feed} and @code{F_passive} a little where the feed is not small beside the
## depth.  With a material and no tests of your own, expect errors of 10 to 20% in
## @code{F_cut}, and larger ones in the other forces.
##
## @example
## @group
## insert = struct ("nose_radius", 0.8, "edge_angle", 95, "rake", -6, ...
##                  "inclination", -6, "edge_radius", 0.03);
## r = turning_forces (insert, work_material ("C45"), "spindle_speed", 1200, ...
##                     "diameter", 50, "feed", 0.2, "depth", 2);
## printf ("%.0f N, %.1f kW\n", r.F_cut, r.power / 1000)
##   @print{} 955 N, 3.0 kW
## @end group
##
## @group
## r = turning_forces ("feed", 0.3, "depth", 2, "nose_radius", 0.8, ...
##                     "edge_angle", 95, "minor_edge_angle", 30, ...
##                     "K_cut", 2000, "K_thrust", 1000);
## printf ("%.8f mm^2, %.0f N\n", r.area, r.F_cut)
##   @print{} 0.59858624 mm^2, 1197 N
## @end group
## @end example
##
## Reference: the straight edge's force is that of M. Law, Oblique Cutting,
## lecture notes for ME361, IIT Kanpur.
## @seealso{edge_force_fit, armarego_oblique, work_material}
## @end deftypefn

function [r, chip] = turning_forces (varargin)
  if (nargout < 2)
    r = __machining__ ("turning_forces", varargin);
  else
    [r, chip] = __machining__ ("turning_forces", varargin);
  endif
endfunction

%!demo
%! ## In a shallow cut the nose does the work, and the passive force leads.
%! depth = 0.05:0.05:2;
%! r = turning_forces ("feed", 0.15, "depth", depth, "nose_radius", 0.8, "K_cut", 2000,
%!                     "K_thrust", 900, "Ke_cut", 30, "Ke_thrust", 40);
%! plot (depth, r.F_feed, "-", depth, r.F_passive, "--");
%! xlabel ("Depth of cut (mm)");
%! ylabel ("Force (N)");
%! legend ("Feed", "Passive", "location", "northwest");
