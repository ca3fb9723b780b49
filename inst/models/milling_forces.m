## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} milling_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} milling_forces (@var{struct}, @dots{})
## @deftypefnx {} {[@var{r}, @var{revolution}] =} milling_forces (@dots{})
## Forces, torque and power of a flat, bull-nose, ball or tapered end mill.
##
## A flute at the angle phi, clockwise from y, cuts a chip of thickness
## h = feed sin(phi) sin(kappa).  The edge angle kappa is 90 degrees on the side
## of a cylinder, and falls to 0 at a ball's tip.  Each mm of the profile carries
##
## @verbatim
## Ft = K_cut h + Ke_cut            F_x = -Ft cos(phi) - Fin sin(phi)
## Fr = K_thrust h + Ke_thrust      F_y =  Ft sin(phi) - Fin cos(phi)
## Fa = K_lateral h + Ke_lateral    F_z =  Fa sin(kappa) - Fr cos(kappa)
##                                  Fin =  Fr sin(kappa) + Fa cos(kappa)
## @end verbatim
##
## @noindent
## These are integrated along each flute, and act on the tool.  x is the feed, and
## z counts toward the tip.  In a slot F_x < 0 and F_y > 0; F_z is usually
## positive on a flat cutter, and negative on a ball.
##
## Inputs, as structs and pairs that broadcast (see @code{help machining}):
##
## @verbatim
## name                           Altintas       unit   default
## diameter                       D              mm
## teeth                          N                     at most 200
## helix                          beta           deg    0
## corner_radius (nose_radius)                   mm     0; half the diameter is a ball
## taper                                         deg    0, per side
## pitch                                         deg    even; or one list, adding to 360
## runout                                        mm     0; half of a dial's swing
## runout_angle                                  deg    0: toward the first tooth's tip
## depth                          a              mm     along the axis
## radial_depth                                  mm     a slot
## direction                                            "up" ("conventional"),
##                                                      "down" ("climb"), "slot"
## feed                           c              mm     per tooth
## speed                          V              m/min  for power and time
## spindle_speed                  n              rev/min, in place of speed
## feed_rate                                     mm/min, in place of feed
## cut_length                                    mm     fed, with approach and overrun
## samples                                              360, at most 1e7
## @end verbatim
##
## @qcode{"force_law"} says where K and Ke come from.  Left out, it is the law that
## the material names, or the first of these whose inputs are given; K that you
## give always counts.  The manual's page on force laws has the details.
##
## @table @asis
## @item @qcode{"coefficients"}
## @code{K_cut}, @code{K_thrust} and @code{K_lateral} (0) in MPa, and
## @code{Ke_cut}, @code{Ke_thrust} and @code{Ke_lateral} (0) in N/mm.
##
## @item @qcode{"oblique"}
## @code{rake}, @code{shear_stress}, @code{friction_angle}, the Ke, and
## @code{shear_angle} if it is known; or a material's laws for these.  Each
## element is a straight edge, as in @code{armarego_oblique}.
##
## @item @qcode{"oxley"}
## @code{rake}, @code{speed}, and a material's flow stress and thermal constants,
## as in @code{oxley_forces}.  An @code{edge_radius} adds ploughing.
##
## @item @qcode{"kienzle"}
## @code{k11_cut} and @code{m_cut}, and the same for any other force, as in
## @code{kienzle_forces}, at each element's own thickness.
## @end table
##
## A flute's inclination is the helix, and less toward a ball's tip.
## Altintas writes Ktc, Krc and Kac for the
## three K, and Kte, Kre and Kae for the three Ke.
##
## The fields of @var{r}; none depends on @code{samples}:
##
## @verbatim
## F_x, F_y, F_z                 N     means over a revolution
## torque                        N*mm  mean; divide by 1000 for N*m
## F_x_peak, ..., torque_peak          the values of largest size
## F_cut                         N     mean sum of Ft
## power                         W     mean
## removal_rate                  mm^3/min, with spindle_speed and feed_rate
## machining_time                min   cut_length / feed_rate
## force_law, valid
## @end verbatim
##
## @noindent
## A law that knows only the cutting force leaves F_x, F_y and F_z out.  What needs
## no force needs no constants, if you name it: @code{"outputs", "feed_rate"}.
##
## @var{revolution} has a row per step and a column per case: @code{angle} of
## the first flute's tip in degrees, @code{time} in s, @code{F_x}, @code{F_y},
## @code{F_z}, @code{F_cut} and @code{torque}.  The peaks take most of the time; in a large
## sweep, leave them out with @qcode{"outputs"}.
##
## Limits.  The cutter is rigid and upright, the flat of its end does not cut, and
## the feed is small beside its diameter.  The manual's page on end mills has
## the geometry.
##
## @example
## @group
## r = milling_forces ("diameter", 16, "teeth", 4, "helix", 30, "depth", 5, ...
##                     "feed", 0.1, "K_cut", 800, "K_thrust", 200);
## printf ("%.0f N, %.0f N\n", r.F_x, r.F_y)
##   @print{} -100 N, 400 N
## @end group
## @end example
##
## Reference: Y. Altintas, Manufacturing Automation, chapter 2.
## @seealso{milling_fit, armarego_oblique, work_material}
## @end deftypefn

function [r, revolution] = milling_forces (varargin)
  if (nargout < 2)
    r = __machining__ ("milling_forces", varargin);
  else
    [r, revolution] = __machining__ ("milling_forces", varargin);
  endif
endfunction

%!demo
%! ## A helix spreads each tooth's blow.
%! [~, turn] = milling_forces ("diameter", 16, "teeth", 3, "helix", [0 45], "depth", 8,
%!                             "radial_depth", 4, "direction", "down", "feed", 0.1,
%!                             "K_cut", 800, "K_thrust", 200);
%! plot (turn.angle(:, 1), turn.F_y(:, 1), "-", turn.angle(:, 2), turn.F_y(:, 2), "--");
%! axis ([0 360 0 700]);
%! xlabel ("Angle of the cutter (deg)");
%! ylabel ("F_y (N)");
%! legend ("Straight", "Helix of 45 deg", "location", "north", "orientation", "horizontal");
