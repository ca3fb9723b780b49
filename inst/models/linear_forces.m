## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} linear_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} linear_forces (@var{struct}, @dots{})
## Forces on a straight edge from cutting and edge coefficients.
##
## The cutting coefficient K is the force per area of uncut chip.  The edge
## coefficient Ke is the force per length of edge, which comes from rubbing and
## remains however thin the chip.  @code{edge_force_fit} finds both from tests.
##
## @verbatim
## F = K width thickness + Ke width
## @end verbatim
##
## Give the inputs as pairs of a name and a value, or as fields of structs.  Arrays
## give many cuts at once (see @code{help machining}).
##
## @verbatim
## name                           symbol         unit   default
## width, thickness               b, h           mm     (or give depth and feed)
## edge_angle                                    deg    90
## K_cut, K_thrust, K_lateral     Ktc, Kfc, Krc  MPa    (give at least one)
## Ke_cut, Ke_thrust, Ke_lateral  Kte, Kfe, Kre  N/mm   0
## speed                          V              m/min  (needed for power)
## @end verbatim
##
## @var{r} has @code{F_cut}, @code{F_thrust} and @code{F_lateral} in N, each if
## its K is given; @code{F_feed} and @code{F_passive}, which take a missing
## @code{K_lateral} as zero; @code{power} in W; and @code{valid}.  The
## coefficients hold only for the tool and the range that they were fitted to.
##
## @example
## @group
## fit = edge_force_fit (machining_data ("law_feed_series"));
## r = linear_forces (fit, "width", 2, "thickness", 0.1);
## printf ("%.1f N\n", r.F_cut)
##   @print{} 351.6 N
## @end group
## @end example
##
## Reference: M. Law, Oblique Cutting, lecture notes for ME361, IIT Kanpur.
## @seealso{edge_force_fit, turning_forces, kienzle_forces}
## @end deftypefn

function r = linear_forces (varargin)
  r = __machining__ ("linear_forces", varargin);
endfunction

%!demo
%! ## The line through four tests meets zero feed at the edge force.
%! tests = machining_data ("law_feed_series");
%! thickness = [0 0.15];
%! fit = edge_force_fit (tests);
%! r = linear_forces ("K_cut", fit.K_cut, "Ke_cut", fit.Ke_cut, "width", 1, "thickness", thickness);
%! plot (tests.thickness, tests.F_cut, "o", thickness, r.F_cut, "-");
%! xlabel ("Uncut thickness (mm)");
%! ylabel ("Cutting force (N)");
