## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} tool_angles (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} tool_angles (@var{tool}, @dots{})
## Convert a lathe tool's angles between the American system and the ISO ones.
##
## The rake face is the face that the chip slides over.  Two angles fix its
## slope, and standards differ in the planes in which they measure them.  Give
## the angles of one system, in degrees, and @var{r} has those of all three:
##
## @verbatim
## system        name             slope of the rake face, measured
## "normal"      rake             at right angles to the edge
##               inclination (0)  along the edge
## "orthogonal"  orthogonal_rake  across the edge, in a plane that holds
##                                the cutting speed; with inclination
## "asa"         side_rake        along the feed
##               back_rake        across the feed, along the tool's shank
## @end verbatim
##
## @noindent
## Each is positive if the face falls away from the tip.  In any system, give the
## edge's direction as @code{edge_angle} (90), measured from the feed, or as the
## American @code{side_cutting_edge_angle} or lead angle, which is 90 less that.
## With k the edge angle, ISO 3002 has
##
## @verbatim
## tan(orthogonal_rake) = tan(side_rake) sin(k) + tan(back_rake) cos(k)
## tan(inclination)     = tan(back_rake) sin(k) - tan(side_rake) cos(k)
## tan(rake)            = tan(orthogonal_rake) cos(inclination)
## @end verbatim
##
## The package's models take the normal system, so pass @var{r} to them as it is.
## An American tool signature lists back rake, side rake, two relief angles, end
## cutting edge angle, side cutting edge angle and nose radius.  The end cutting
## edge angle is our @code{minor_edge_angle}, and needs no conversion.
##
## The inputs are structs and pairs that broadcast (see @code{help machining}).
## If they hold the angles of several systems, the first in the table counts, or
## the one that @qcode{"system"} names; a disagreement draws a warning.
##
## @example
## @group
## r = tool_angles ("back_rake", 8, "side_rake", 12, "side_cutting_edge_angle", 30);
## printf ("rake %.1f, inclination %.1f\n", r.rake, r.inclination)
##   @print{} rake 14.3, inclination 0.9
## @end group
## @end example
## @seealso{turning_forces, armarego_oblique, convert_units}
## @end deftypefn

function r = tool_angles (varargin)
  r = __machining__ ("tool_angles", varargin);
endfunction

%!demo
%! ## One rake face, ground with different edges.  At one of them the cut is orthogonal.
%! lead = 0:60;
%! r = tool_angles ("back_rake", 8, "side_rake", 12, "side_cutting_edge_angle", lead);
%! plot (lead, r.rake, lead, r.inclination, "--");
%! xlabel ("Side cutting edge angle (deg)");
%! ylabel ("Angle (deg)");
%! legend ("Rake", "Inclination", "location", "southwest");
