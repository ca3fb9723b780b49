## Copyright (C) 2026 The machining authors
## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{r} =} orthogonal_analysis (@var{name}, @var{value}, @dots{})
## @deftypefnx {} {@var{r} =} orthogonal_analysis (@var{tests}, @dots{})
## Merchant's circle: the shear angle, friction and stress of measured cuts.
##
## With Fc and Ft the measured forces less Ke width:
##
## @verbatim
## tan(phi)   = r cos(gamma) / (1 - r sin(gamma))
## F_shear    = Fc cos(phi) - Ft sin(phi)
## F_friction = Fc sin(gamma) + Ft cos(gamma)
## beta       = gamma + atan(Ft / Fc)
## tau        = F_shear sin(phi) / (width thickness)
## @end verbatim
##
## Inputs, as structs and pairs that broadcast (see @code{help machining}):
##
## @verbatim
## name               symbol  unit
## rake               gamma   deg
## width, thickness   b, h    mm     or depth and feed, with edge_angle (90)
## chip_thickness     h_c     mm     or chip_ratio (r), or shear_angle (phi)
## F_cut, F_thrust    Fc, Ft  N      F_feed may stand for F_thrust
## Ke_cut, Ke_thrust          N/mm   0; from edge_force_fit
## speed              V       m/min
## merchant_constant  C       deg    in place of the chip, or of the forces
## contact_length     l_c     mm     over which the chip touches the rake face
## density, conductivity, specific_heat, work_temperature (20), and perhaps
## their slopes and melting_temperature: as in oxley_forces, or a material
## @end verbatim
##
## The fields of @var{r}, each present when its inputs are:
##
## @verbatim
## shear_angle, chip_ratio, shear_strain
## friction_angle, friction_coefficient    beta, mu
## F_shear, F_shear_normal                 N, on the shear plane
## F_friction, F_rake_normal               N, on the rake face
## shear_stress, normal_stress             MPa, on the shear plane
## specific_energy                         MPa (mJ/mm^3), without edge forces
## chip_speed, shear_speed                 m/min
## power                                   W, of the whole measured force
## interface_stress, interface_pressure    MPa, means on the rake face
## shear_temperature                       degC, on the shear plane
## shear_exit_temperature                  degC, just after the shear zone
## chip_temperature                        degC, mean, after the rake face too
## heat_to_work                            its share of the shear zone's heat
## valid
## @end verbatim
##
## @noindent
## These come if @qcode{"outputs"} names them, or is @qcode{"all"}:
##
## @verbatim
## shear_energy, friction_energy           MPa, the parts of specific_energy
## shear_share, friction_share             the same, from 0 to 1
## merchant_constant                       deg
## @end verbatim
##
## Merchant's relation is 2 phi + beta - gamma = C.  Least energy gives C = 90, and
## real metals less.  If you assume a @code{merchant_constant}, a chip without forces
## gives the friction, and forces without a chip give the shear angle.  In the models
## that predict forces, it may stand for the shear angle.
##
## With @code{"outputs", @{"specific_energy", "power"@}}, @code{F_cut} needs no
## thrust, rake or chip.
##
## The temperatures are estimates, by the formulas of @code{oxley_forces}.  All the
## work of shearing and friction becomes heat, and the tool takes none.  The shear
## plane has 0.9 of the shear zone's rise; a textbook's "shear zone temperature" is
## usually the whole rise, our @code{shear_exit_temperature}.
##
## Limits.  The cut must be orthogonal: an inclination in a table is ignored.
## Edge forces that are left in inflate the friction angle and the stress.
##
## @example
## @group
## r = orthogonal_analysis ("rake", 0, "width", 2.5, "thickness", 0.25, ...
##                          "chip_thickness", 0.75, "F_cut", 950, "F_thrust", 475);
## printf ("%.0f MPa, mu = %.1f\n", r.shear_stress, r.friction_coefficient)
##   @print{} 380 MPa, mu = 0.5
## @end group
## @end example
##
## Reference: M. E. Merchant (1944), Basic mechanics of the metal-cutting
## process, J. Appl. Mech. 11, A168-A175.
## @seealso{merchant_circle, edge_force_fit, armarego_oblique}
## @end deftypefn

function r = orthogonal_analysis (varargin)
  r = __machining__ ("orthogonal_analysis", varargin);
endfunction

%!demo
%! ## The shear stress of the orthogonal cuts in Venuvinod and Jin's table.
%! tests = machining_data ("venuvinod_jin");
%! tests = structfun (@(column) column(tests.inclination == 0), tests, "UniformOutput", false);
%! r = orthogonal_analysis (tests);
%! plot (tests.thickness, r.shear_stress, "o");
%! axis ([0 0.2 0 300]);
%! xlabel ("Uncut thickness (mm)");
%! ylabel ("Shear stress (MPa)");
