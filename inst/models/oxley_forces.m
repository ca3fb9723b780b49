## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} oxley_forces (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} oxley_forces (@var{struct}, @dots{})
## Forces, chip and temperatures of an orthogonal cut, with no cutting test.
##
## Oxley's theory needs only the work's flow stress and thermal constants.  The
## shear angle is the one at which the friction on the rake face just shears
## the hot underside of the chip.  The flow stress is Johnson and Cook's:
##
## @verbatim
## (A + B strain^n) (1 + C ln (rate / rate0)) (1 - ((T - Tr) / (Tm - Tr))^m)
## @end verbatim
##
## Inputs, as structs and pairs that broadcast (see @code{help machining}).
## @code{work_material} gives those from @code{yield_stress} on.
##
## @verbatim
## name                   symbol  unit        default
## rake                           deg
## speed                          m/min
## width                          mm          or depth, with edge_angle (90)
## thickness                      mm          or feed, with edge_angle (90)
## edge_radius                    mm          0; it adds ploughing
## work_temperature               degC        20
## strain_limit                               Inf
## yield_stress           A       MPa
## hardening_modulus      B       MPa
## hardening_exponent     n
## rate_sensitivity       C
## softening_exponent     m
## reference_rate         rate0   1/s         1
## reference_temperature  Tr      degC        20
## melting_temperature    Tm      degC
## density                        kg/m^3
## conductivity                   W/(m*K)     at 0 degC
## conductivity_slope             W/(m*K^2)   0
## specific_heat                  J/(kg*K)    at 0 degC
## specific_heat_slope            J/(kg*K^2)  0
## @end verbatim
##
## The fields of @var{r}:
##
## @verbatim
## F_cut, F_thrust                 N     width * (K * thickness + Ke)
## power                           W
## K_cut, K_thrust                 MPa   of shearing
## Ke_cut, Ke_thrust               N/mm  of ploughing
## shear_angle, friction_angle     deg
## shear_stress, interface_stress  MPa   on the shear plane, on the rake face
## chip_thickness, contact_length  mm
## layer_ratio                           delta: the chip's share that is sheared again
## strain, strain_rate             1/s   equivalent, on the shear plane
## strain_rate_constant                  C0: the shear zone's length over its thickness
## shear_temperature               degC  on the shear plane
## chip_temperature                degC  the chip's mean
## interface_temperature           degC  the rake face's mean
## peak_temperature                degC  the rake face's highest
## valid, basis
## @end verbatim
##
## Slow or thin cuts in good conductors often have no solution, since the chip
## stays too strong to shear.  They give NaN, and a warning with the reason.
## @code{"strain_limit", 1} stops the chip's underside from hardening beyond a
## strain of 1, and solves most of them.  It lowers the forces of other cuts
## too, so use one limit for a whole sweep.
##
## Limits.  The cut is dry and steady, and the chip continuous, with no built-up
## edge.  Expect errors of 10 to 30% in the cutting force of steel and titanium,
## and up to 60% in the thrust.  The theory is poor for aluminium and copper.  No
## temperature has been checked against a measurement.
##
## @example
## @group
## steel = struct ("yield_stress", 553.1, "hardening_modulus", 600.8, ...
##                 "hardening_exponent", 0.234, "rate_sensitivity", 0.0134, ...
##                 "softening_exponent", 1, "melting_temperature", 1460, ...
##                 "density", 7850, "conductivity", 45, "specific_heat", 600);
## r = oxley_forces (steel, "rake", 5, "speed", 200, "width", 2, "thickness", 0.2);
## printf ("%.0f N, %.0f degC\n", r.F_cut, r.interface_temperature)
##   @print{} 698 N, 927 degC
## @end group
## @end example
##
## Reference: P. L. B. Oxley (1989), The Mechanics of Machining, as extended by
## Lalwani, Mehta and Jain (2009), in the form of the program OxleyPython.
## @seealso{work_material, turning_forces, milling_forces, armarego_oblique, machining}
## @end deftypefn

function r = oxley_forces (varargin)
  r = __machining__ ("oxley_forces", varargin);
endfunction

%!demo
%! ## A faster cut is hotter at the rake face, so its chip slides more easily and is thinner.
%! steel = struct ("yield_stress", 553.1, "hardening_modulus", 600.8, "hardening_exponent", 0.234,
%!                 "rate_sensitivity", 0.0134, "softening_exponent", 1, "melting_temperature", 1460,
%!                 "density", 7850, "conductivity", 45, "specific_heat", 600);
%! speed = 100:10:400;
%! r = oxley_forces (steel, "rake", 5, "speed", speed, "width", 2, "thickness", 0.2);
%! plot (speed, r.chip_thickness);
%! xlabel ("Cutting speed (m/min)");
%! ylabel ("Chip thickness (mm)");
