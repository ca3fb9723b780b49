## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} taylor_life (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} taylor_life (@var{constants}, @dots{})
## Taylor's law: how long an edge lasts at a speed, or the speed for a given life.
##
## The tool life T is the cutting time that wears an edge out.  It falls steeply
## with the cutting speed V:
##
## @verbatim
## V T^n = C
## @end verbatim
##
## @noindent
## Give @code{taylor_exponent} n, and @code{taylor_constant} C in m/min, which is
## the speed for a life of one minute.  @code{taylor_fit} finds both from tests.
## Then give one of these, and @var{r} has @code{tool_life} and @code{speed}:
##
## @verbatim
## input             unit   "find"       r is for
## speed             m/min  "tool_life"  that speed
## tool_life         min    "speed"      that life
## tool_change_time  min    "fastest"    the most parts in an hour, where
##                                       T = (1/n - 1) tool_change_time
## @end verbatim
##
## @noindent
## For the cheapest part, add to @code{tool_change_time} the price of an edge
## divided by the machine's cost per minute.  @code{spindle_speed} with
## @code{diameter} may stand for @code{speed}.  The inputs are structs and pairs
## that broadcast (see @code{help machining}).  If they hold several of the
## three, name the row that you mean with @qcode{"find"}.
##
## Limits.  n and C hold for one tool, work material, feed and depth, near the
## tested speeds.  A C from an American book is in ft/min: see
## @code{convert_units}.
##
## @example
## @group
## r = taylor_life ("taylor_exponent", 0.25, "taylor_constant", 400, "speed", 200);
## printf ("%.0f min\n", r.tool_life)
##   @print{} 16 min
## @end group
## @end example
## @seealso{taylor_fit, turning_forces, convert_units}
## @end deftypefn

function r = taylor_life (varargin)
  r = __machining__ ("taylor_life", varargin);
endfunction

%!demo
%! ## On logarithmic axes, Taylor's law is a straight line.
%! r = taylor_life ("taylor_exponent", 0.25, "taylor_constant", 400, "speed", 100:10:400);
%! loglog (r.speed, r.tool_life);
%! xlabel ("Cutting speed (m/min)");
%! ylabel ("Tool life (min)");
