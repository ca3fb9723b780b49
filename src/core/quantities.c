// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The quantities of the tool, the cut and its outcome that several models share. In the headings,
// the symbols are those of ISO 3002 and the German words those of DIN 6580 to 6584.

#include "core/quantities.h"

// clang-format off
const char *const mc_units[] = {
    [MC_NUMBER] = "", [MC_ANGLE] = "deg", [MC_LENGTH] = "mm", [MC_AREA] = "mm^2", [MC_TIME] = "s",
    [MC_VOLUME] = "mm^3", [MC_MASS] = "kg", [MC_ACCELERATION] = "m/s^2",
    [MC_FREQUENCY] = "Hz", [MC_SPEED] = "m/min", [MC_FORCE] = "N", [MC_FORCE_PER_LENGTH] = "N/mm",
    [MC_STRESS] = "MPa", [MC_TORQUE] = "N*mm", [MC_POWER] = "W", [MC_DENSITY] = "kg/m^3",
    [MC_ROTATION] = "rev/min", [MC_FEED_RATE] = "mm/min", [MC_VOLUME_RATE] = "mm^3/min",
    [MC_TEMPERATURE] = "degC", [MC_STRAIN_RATE] = "1/s", [MC_CONDUCTIVITY] = "W/(m*K)",
    [MC_CONDUCTIVITY_SLOPE] = "W/(m*K^2)", [MC_SPECIFIC_HEAT] = "J/(kg*K)",
    [MC_SPECIFIC_HEAT_SLOPE] = "J/(kg*K^2)", [MC_SHOP_TIME] = "min"};

const char *const mc_role_names[] = {
    [MC_OUTCOME] = "outcome", [MC_OF_TOOL] = "tool", [MC_OF_CUT] = "cut",
    [MC_OF_MATERIAL] = "material", [MC_MATERIAL_LAW] = "material law", [MC_SETTING] = "setting"};

const mc_quantity mc_rake = {"rake", MC_ANGLE, MC_OF_TOOL,
    "normal rake angle", {MC_OPEN, -90, 90},
    .headings = "gamma n, rake angle, normal rake, normal rake angle, spanwinkel",
    .symbols = "alpha, gamma, α", .in_books = "alpha_n, an"};
const mc_quantity mc_inclination = {"inclination", MC_ANGLE, MC_OF_TOOL,
    "inclination angle of the edge", {MC_OPEN, -90, 90},
    .headings = "lambda s, inclination angle, angle of inclination, neigungswinkel",
    .symbols = "i, lambda", .in_books = "obliquity"};
const mc_quantity mc_edge_angle = {"edge_angle", MC_ANGLE, MC_OF_TOOL,
    "angle of the major edge to the feed", {MC_OPEN, 0, 180},
    .headings = "kappa r, cutting edge angle, tool cutting edge angle, entering angle, "
                "einstellwinkel",
    .symbols = "kappa", .in_books = "Kr, approach_angle", .all_below = {3.2, "radians"}};
const mc_quantity mc_nose_radius = {"nose_radius", MC_LENGTH, MC_OF_TOOL,
    "radius of the tool's corner", {MC_NOT_NEGATIVE},
    .headings = "r epsilon, r eps, corner radius, tool nose radius, eckenradius",
    .symbols = "r, re, rn", .any_above = {50, "micrometres"}, .all_below = {0.01, "metres"}};
const mc_quantity mc_corner_radius = {"corner_radius", MC_LENGTH, MC_OF_TOOL,
    "another name for nose_radius", {MC_NOT_NEGATIVE},
    .in_books = "ball_radius", .any_above = {50, "micrometres"}, .all_below = {0.01, "metres"}};
const mc_quantity mc_edge_radius = {"edge_radius", MC_LENGTH, MC_OF_TOOL,
    "radius of the rounded edge", {MC_NOT_NEGATIVE},
    .headings = "r beta, cutting edge radius, schneidkantenradius", .symbols = "r, re, rn",
    .any_above = {3, "micrometres"}, .all_below = {1e-4, "metres"}};
const mc_quantity mc_flank_wear = {"flank_wear", MC_LENGTH, MC_OF_TOOL,
    "width of the wear land on the flank", {MC_NOT_NEGATIVE},
    .headings = "vb, vbb, vb max, flank wear width, wear land, wear land width, tool wear, "
                "verschleissmarkenbreite",
    .in_books = "wear", .any_above = {3, "micrometres"}};
const mc_quantity mc_helix = {"helix", MC_ANGLE, MC_OF_TOOL,
    "helix angle of the flutes", {MC_OPEN, -90, 90},
    .headings = "helix angle, drallwinkel", .in_books = "beta, i"};
const mc_quantity mc_teeth = {"teeth", MC_NUMBER, MC_OF_TOOL, "number of flutes", {MC_WHOLE, 1, 200},
    .headings = "flutes, number of teeth, number of flutes, zaehnezahl", .symbols = "z, n",
    .in_books = "Nt"};
const mc_quantity mc_taper = {"taper", MC_ANGLE, MC_OF_TOOL,
    "angle of a cutter's side to its axis", {MC_HALF_OPEN, 0, 90}, .in_books = "taper_angle"};
const mc_quantity mc_pitch = {"pitch", MC_ANGLE, MC_OF_TOOL,
    "angle from each tooth to the next", {MC_POSITIVE}, .in_books = "pitch_angle, pitch_angles"};
const mc_quantity mc_runout = {"runout", MC_LENGTH, MC_OF_TOOL,
    "distance of the cutter's axis from the spindle's", {MC_NOT_NEGATIVE},
    .in_books = "eccentricity", .any_above = {0.5, "micrometres"}};
const mc_quantity mc_runout_angle = {"runout_angle", MC_ANGLE, MC_OF_TOOL,
    "angle by which the runout follows the first tooth's tip", {MC_ANY}};

const mc_quantity mc_width = {"width", MC_LENGTH, MC_OF_CUT,
    "width of the uncut chip", {MC_NOT_NEGATIVE},
    .headings = "bd, width of cut, cutting width, uncut chip width, spanungsbreite",
    .symbols = "b, w", .in_books = "aw", .all_below = {0.02, "metres"}};
const mc_quantity mc_thickness = {"thickness", MC_LENGTH, MC_OF_CUT,
    "thickness of the uncut chip", {MC_NOT_NEGATIVE},
    .headings = "hd, uncut thickness, uncut chip thickness, undeformed chip thickness, "
                "thickness of cut, spanungsdicke",
    .symbols = "h, t, t0, t1", .in_books = "tc, ac",
    .any_above = {15, "micrometres"}, .all_below = {0.0005, "metres"}};
const mc_quantity mc_depth = {"depth", MC_LENGTH, MC_OF_CUT,
    "depth of cut", {MC_NOT_NEGATIVE},
    .headings = "ap, doc, depth of cut, cutting depth, axial depth, axial depth of cut, "
                "schnitttiefe, schnittiefe",
    .symbols = "a, d", .in_books = "b", .all_below = {0.005, "metres"}};
const mc_quantity mc_feed = {"feed", MC_LENGTH, MC_OF_CUT,
    "feed per revolution, or per tooth in milling", {MC_NOT_NEGATIVE},
    .headings = "feed per rev, feed per revolution, feed per tooth, feed/rev, feed/tooth, "
                "vorschub, zahnvorschub, vorschub pro zahn",
    .symbols = "f, fz, fn, s", .in_books = "ft, c",
    .any_above = {15, "mm/min or micrometres"}, .all_below = {0.0005, "metres"}};
const mc_quantity mc_speed = {"speed", MC_SPEED, MC_OF_CUT,
    "cutting speed", {MC_NOT_NEGATIVE},
    .headings = "vc, cutting speed, cutting velocity, surface speed, schnittgeschwindigkeit",
    .symbols = "v", .in_books = "velocity",
    .any_above = {10000, "mm/min or rev/min"}, .all_below = {1, "m/s"}};
const mc_quantity mc_diameter = {"diameter", MC_LENGTH, MC_OF_CUT,
    "diameter of the work, or of the cutter in milling", {MC_POSITIVE},
    .headings = "durchmesser", .symbols = "d", .in_books = "dia", .all_below = {0.1, "metres"}};
const mc_quantity mc_spindle_speed = {"spindle_speed", MC_ROTATION, MC_OF_CUT,
    "speed of the spindle", {MC_NOT_NEGATIVE},
    .headings = "rpm, rotational speed, drehzahl", .symbols = "n", .in_books = "spindle"};
const mc_quantity mc_feed_rate = {"feed_rate", MC_FEED_RATE, MC_OF_CUT,
    "speed of the feed motion", {MC_NOT_NEGATIVE},
    .headings = "vf, table feed, feed speed, feed velocity, vorschubgeschwindigkeit",
    .all_below = {1, "mm per revolution or per tooth, which is \"feed\""}};
const mc_quantity mc_cut_length = {"cut_length", MC_LENGTH, MC_OF_CUT,
    "distance that the tool feeds, with its approach and overrun", {MC_NOT_NEGATIVE},
    .headings = "length of cut", .in_books = "length, travel"};
const mc_quantity mc_machining_time = {"machining_time", MC_SHOP_TIME, MC_OUTCOME,
    "time that the tool takes to feed through the cut's length", .in_books = "cutting_time"};

const mc_quantity mc_friction_coefficient = {"friction_coefficient", MC_NUMBER, MC_OUTCOME,
    "tangent of the friction angle", {MC_NOT_NEGATIVE}, .in_books = "mu",
    .any_above = {5, "degrees, which is \"friction_angle\""}};
const mc_quantity mc_merchant_constant = {"merchant_constant", MC_ANGLE, MC_OUTCOME,
    "twice the shear angle, plus the friction angle, less the rake", {MC_OPEN, -90, 270},
    .in_books = "machining_constant, Cm", .all_below = {3.2, "radians"}};
const mc_quantity mc_removal_rate = {"removal_rate", MC_VOLUME_RATE, MC_OUTCOME,
    "volume of work removed per time", .headings = "mrr, material removal rate", .in_books = "Q"};
const mc_quantity mc_torque = {"torque", MC_TORQUE, MC_OUTCOME, "torque on the spindle",
    .in_books = "T, Tc"};
const mc_quantity mc_chip_thickness = {"chip_thickness", MC_LENGTH, MC_OUTCOME,
    "thickness of the cut chip", {MC_POSITIVE},
    .headings = "hch, cut chip thickness, deformed chip thickness, measured chip thickness, "
                "spandicke",
    .symbols = "t2, tc, hc", .in_books = "ach",
    .any_above = {15, "micrometres"}, .all_below = {0.0005, "metres"}};
const mc_quantity mc_contact_length = {"contact_length", MC_LENGTH, MC_OUTCOME,
    "length of chip that is accelerated", {MC_NOT_NEGATIVE}, .in_books = "L, lc",
    .any_above = {200, "micrometres"}, .all_below = {0.01, "metres"}};
const mc_quantity mc_chip_flow = {"chip_flow", MC_ANGLE, MC_OUTCOME,
    "chip flow angle on the rake face", {MC_OPEN, -90, 90},
    .headings = "chip flow angle", .in_books = "eta, eta_c, eta_ch"};
const mc_quantity mc_shear_flow = {"shear_flow", MC_ANGLE, MC_OUTCOME,
    "angle of the shear direction in the shear plane", .in_books = "phi_i, eta_s, eta_sm"};
const mc_quantity mc_effective_shear_angle = {"effective_shear_angle", MC_ANGLE, MC_OUTCOME,
    "angle between the work's velocity and the shear direction", .in_books = "phi_e"};
const mc_quantity mc_force_angle_n = {"force_angle_n", MC_ANGLE, MC_OUTCOME,
    "angle of the force to the cut surface, in the normal plane", .in_books = "theta_n"};
const mc_quantity mc_force_angle_i = {"force_angle_i", MC_ANGLE, MC_OUTCOME,
    "angle of the force to the normal plane", .in_books = "theta_i"};
const mc_quantity mc_chip_speed = {"chip_speed", MC_SPEED, MC_OUTCOME,
    "speed of the chip on the rake face", .in_books = "Vch"};
const mc_quantity mc_shear_speed = {"shear_speed", MC_SPEED, MC_OUTCOME,
    "speed of shearing", .in_books = "Vs"};

const mc_quantity mc_f_cut = {"F_cut", MC_FORCE, MC_OUTCOME, "force along the cutting speed",
    .headings = "fc, cutting force, main cutting force, schnittkraft, hauptschnittkraft",
    .symbols = "ft, fh, fv", .in_books = "Ftc, fP"};
const mc_quantity mc_f_thrust = {"F_thrust", MC_FORCE, MC_OUTCOME,
    "force normal to the cut surface",
    .headings = "thrust force", .symbols = "ft, fq, ff", .in_books = "Ffc"};
const mc_quantity mc_f_lateral = {"F_lateral", MC_FORCE, MC_OUTCOME,
    "force across the speed and the thrust", .headings = "lateral force", .in_books = "Fr, Frc"};
const mc_quantity mc_f_feed = {"F_feed", MC_FORCE, MC_OUTCOME, "force against the feed",
    .headings = "ff, feed force, vorschubkraft", .symbols = "fa"};
const mc_quantity mc_f_passive = {"F_passive", MC_FORCE, MC_OUTCOME,
    "force across the speed and the feed",
    .headings = "fp, passive force, back force, passivkraft", .symbols = "fr"};
const mc_quantity mc_f_x = {"F_x", MC_FORCE, MC_OUTCOME,
    "milling force along the feed", .in_books = "Fx"};
const mc_quantity mc_f_y = {"F_y", MC_FORCE, MC_OUTCOME,
    "milling force across the feed", .in_books = "Fy"};
const mc_quantity mc_f_z = {"F_z", MC_FORCE, MC_OUTCOME,
    "milling force along the spindle", .in_books = "Fz"};
const mc_quantity mc_f_shear = {"F_shear", MC_FORCE, MC_OUTCOME,
    "shear force on the shear plane", .in_books = "Fs"};
const mc_quantity mc_f_friction = {"F_friction", MC_FORCE, MC_OUTCOME,
    "friction force on the rake face", .in_books = "Fu"};
const mc_quantity mc_power = {"power", MC_POWER, MC_OUTCOME, "cutting power", .in_books = "P, Pc"};

// The ends of the intervals that predict_forces gives.
#define BOUND(force, end) {"F_" force "_" end, MC_FORCE, MC_OUTCOME,                               \
    end " end of the interval for one more test's F_" force}
const mc_quantity mc_f_cut_low = BOUND("cut", "low");
const mc_quantity mc_f_cut_high = BOUND("cut", "high");
const mc_quantity mc_f_thrust_low = BOUND("thrust", "low");
const mc_quantity mc_f_thrust_high = BOUND("thrust", "high");
const mc_quantity mc_f_lateral_low = BOUND("lateral", "low");
const mc_quantity mc_f_lateral_high = BOUND("lateral", "high");
const mc_quantity mc_f_feed_low = BOUND("feed", "low");
const mc_quantity mc_f_feed_high = BOUND("feed", "high");
const mc_quantity mc_f_passive_low = BOUND("passive", "low");
const mc_quantity mc_f_passive_high = BOUND("passive", "high");
const mc_quantity mc_f_x_low = BOUND("x", "low");
const mc_quantity mc_f_x_high = BOUND("x", "high");
const mc_quantity mc_f_y_low = BOUND("y", "low");
const mc_quantity mc_f_y_high = BOUND("y", "high");
const mc_quantity mc_f_z_low = BOUND("z", "low");
const mc_quantity mc_f_z_high = BOUND("z", "high");

const mc_quantity mc_samples = {"samples", MC_NUMBER, MC_SETTING,
    "rows of the second output", {MC_WHOLE, 2, 1e7}};
const mc_quantity mc_time = {"time", MC_TIME, MC_OUTCOME, "time",
    .headings = "zeit, elapsed time, relative time, messzeit, tiempo, temps, tempo",
    .symbols = "t"};
// clang-format on

bool mc_in_range(mc_range range, double value) {
  if (range.kind == MC_UPPER_LIMIT)
    return value > 0;
  if (!isfinite(value))
    return false;
  switch (range.kind) {
  case MC_POSITIVE:
    return value > 0;
  case MC_NOT_NEGATIVE:
    return value >= 0;
  case MC_OPEN:
    return value > range.low && value < range.high;
  case MC_HALF_OPEN:
    return value >= range.low && value < range.high;
  case MC_CLOSED:
    return value >= range.low && value <= range.high;
  case MC_WHOLE:
    return value >= range.low && value <= range.high && value == floor(value);
  case MC_FLAG:
    return value == 0 || value == 1;
  default:
    return true;
  }
}
