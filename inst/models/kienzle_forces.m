## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} kienzle_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} kienzle_forces (@var{struct}, @dots{})
## Forces on a straight edge by Kienzle's power law.
##
## This is the quick estimate that handbooks list constants for.  k11 is the force
## per area of an uncut chip 1 mm thick, and m says how fast that rises as the chip
## gets thinner.  Take them from @code{work_material}, or from @code{kienzle_fit}.
##
## @verbatim
## F = k11 width thickness^(1 - m),   with the thickness in mm
## @end verbatim
##
## Give the inputs as pairs of a name and a value, or as fields of structs.  Arrays
## give many cuts at once (see @code{help machining}).
##
## @verbatim
## name              symbol     unit
## width, thickness  b, h       mm     or depth and feed, with edge_angle (90)
## k11_cut, m_cut    kc1.1, mc  MPa, 1
## speed             vc         m/min  for power
## @end verbatim
##
## Each other force has two constants of its own: @code{k11_thrust} and
## @code{m_thrust}, and likewise for @code{lateral}, @code{feed} and @code{passive}.
## @var{r} has each force whose constants are given, from @code{F_cut} to
## @code{F_passive} in N; @code{power} in W; and @code{valid}.
##
## Limits.  The constants hold for the rake, the speed and the thicknesses at
## which they were measured; no correction for rake or wear is applied.
##
## @example
## @group
## r = kienzle_forces ("k11_cut", 1800, "m_cut", 0.2, "depth", 2, "feed", 0.25);
## printf ("%.0f N\n", r.F_cut)
##   @print{} 1188 N
## @end group
## @end example
##
## Reference: Kienzle (1952), as given in M. Law, Oblique Cutting, lecture notes
## for ME361, IIT Kanpur.
## @seealso{kienzle_fit, work_material, linear_forces}
## @end deftypefn

function r = kienzle_forces (varargin)
  r = __machining__ ("kienzle_forces", varargin);
endfunction

%!demo
%! ## The size effect: a thin chip takes more force per area.
%! thickness = 0.02:0.01:0.5;
%! r = kienzle_forces ("k11_cut", 1800, "m_cut", 0.2, "width", 1, "thickness", thickness);
%! plot (thickness, r.F_cut ./ thickness);
%! xlabel ("Uncut thickness (mm)");
%! ylabel ("Force per area (MPa)");
