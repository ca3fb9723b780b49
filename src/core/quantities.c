// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/quantities.h"

const mc_quantity mc_rake = {.name = "rake",
                             .unit = "deg",
                             .meaning = "normal rake angle",
                             .symbols = "alpha gamma alpha_n gamma_n alphan gamman an rake_angle",
                             .range = {MC_OPEN, -90, 90}};

const mc_quantity mc_inclination = {.name = "inclination",
                                    .unit = "deg",
                                    .meaning = "inclination angle of the edge",
                                    .symbols =
                                        "i lambda lambda_s lambdas obliquity inclination_angle",
                                    .range = {MC_OPEN, -90, 90}};

const mc_quantity mc_edge_angle = {.name = "edge_angle",
                                   .unit = "deg",
                                   .meaning = "angle of the major edge to the feed",
                                   .symbols = "kappa kappa_r kappar Kr approach_angle",
                                   .range = {MC_OPEN, 0, 180},
                                   .all_below = {3.2, "radians"}};

const mc_quantity mc_nose_radius = {.name = "nose_radius",
                                    .unit = "mm",
                                    .meaning = "radius of the tool's corner",
                                    .symbols = "r_eps reps r_epsilon r R corner_radius",
                                    .range = {MC_NOT_NEGATIVE},
                                    .any_above = {50, "micrometres"},
                                    .all_below = {0.01, "metres"}};

const mc_quantity mc_width = {.name = "width",
                              .unit = "mm",
                              .meaning = "width of the uncut chip",
                              .symbols = "b w aw",
                              .range = {MC_NOT_NEGATIVE},
                              .all_below = {0.02, "metres"}};

const mc_quantity mc_thickness = {.name = "thickness",
                                  .unit = "mm",
                                  .meaning = "thickness of the uncut chip",
                                  .symbols = "h t t1 t0 tc ac uncut_thickness uncut_chip_thickness",
                                  .range = {MC_NOT_NEGATIVE},
                                  .any_above = {15, "micrometres"},
                                  .all_below = {0.0005, "metres"}};

const mc_quantity mc_depth = {.name = "depth",
                              .unit = "mm",
                              .meaning = "depth of cut",
                              .symbols = "ap a_p a b d doc depth_of_cut",
                              .range = {MC_NOT_NEGATIVE},
                              .all_below = {0.005, "metres"}};

const mc_quantity mc_feed = {.name = "feed",
                             .unit = "mm",
                             .meaning = "feed per revolution, or per tooth in milling",
                             .symbols = "f fz ft c fn",
                             .range = {MC_NOT_NEGATIVE},
                             .any_above = {15, "mm/min or micrometres"},
                             .all_below = {0.0005, "metres"}};

const mc_quantity mc_speed = {.name = "speed",
                              .unit = "m/min",
                              .meaning = "cutting speed",
                              .symbols = "V Vc v_c cutting_speed velocity",
                              .range = {MC_NOT_NEGATIVE},
                              .any_above = {10000, "mm/min or rev/min"},
                              .all_below = {1, "m/s"}};

const mc_quantity mc_diameter = {.name = "diameter",
                                 .unit = "mm",
                                 .meaning = "diameter of the work, or of the cutter in milling",
                                 .symbols = "D dia",
                                 .range = {MC_POSITIVE},
                                 .all_below = {0.1, "metres"}};

const mc_quantity mc_shear_stress = {.name = "shear_stress",
                                     .unit = "MPa",
                                     .meaning = "shear flow stress of the work",
                                     .symbols = "tau tau_s taus s k",
                                     .range = {MC_POSITIVE},
                                     .any_above = {20000, "Pa"},
                                     .all_below = {1, "GPa"}};

const mc_quantity mc_friction_angle = {
    .name = "friction_angle",
    .unit = "deg",
    .meaning = "friction angle on the rake face",
    .symbols = "beta beta_a betaa theta",
    .range = {MC_HALF_OPEN, 0, 90},
    .all_below = {1.6, "radians (or is a friction coefficient: take atand of it)"}};

const mc_quantity mc_shear_angle = {.name = "shear_angle",
                                    .unit = "deg",
                                    .meaning = "normal shear angle",
                                    .symbols = "phi phi_n phin phi_c phic",
                                    .range = {MC_OPEN, 0, 90},
                                    .all_below = {1.6, "radians"}};

const mc_quantity mc_chip_ratio = {.name = "chip_ratio",
                                   .unit = "",
                                   .meaning = "uncut over cut chip thickness",
                                   .symbols = "r rc r_c cutting_ratio",
                                   .range = {MC_POSITIVE},
                                   .any_above = {1.6, "cut over uncut thickness"}};

const mc_quantity mc_chip_thickness = {.name = "chip_thickness",
                                       .unit = "mm",
                                       .meaning = "thickness of the cut chip",
                                       .symbols = "hc h_c t2 tc ach",
                                       .range = {MC_POSITIVE},
                                       .any_above = {15, "micrometres"},
                                       .all_below = {0.0005, "metres"}};

const mc_quantity mc_chip_flow = {.name = "chip_flow",
                                  .unit = "deg",
                                  .meaning = "chip flow angle on the rake face",
                                  .symbols = "eta eta_c etac eta_ch chip_flow_angle",
                                  .range = {MC_OPEN, -90, 90}};

const mc_quantity mc_shear_flow = {.name = "shear_flow",
                                   .unit = "deg",
                                   .meaning = "angle of the shear direction in the shear plane",
                                   .symbols = "phi_i phii eta_s eta_sm"};

const mc_quantity mc_effective_shear_angle = {
    .name = "effective_shear_angle",
    .unit = "deg",
    .meaning = "angle between the work's velocity and the shear direction",
    .symbols = "phi_e"};

const mc_quantity mc_force_angle_n = {
    .name = "force_angle_n",
    .unit = "deg",
    .meaning = "angle of the force to the cut surface, in the normal plane",
    .symbols = "theta_n"};

const mc_quantity mc_force_angle_i = {.name = "force_angle_i",
                                      .unit = "deg",
                                      .meaning = "angle of the force to the normal plane",
                                      .symbols = "theta_i"};

const mc_quantity mc_chip_speed = {.name = "chip_speed",
                                   .unit = "m/min",
                                   .meaning = "speed of the chip on the rake face",
                                   .symbols = "Vch"};

const mc_quantity mc_shear_speed = {
    .name = "shear_speed", .unit = "m/min", .meaning = "speed of shearing", .symbols = "Vs"};

const mc_quantity mc_f_cut = {.name = "F_cut",
                              .unit = "N",
                              .meaning = "force along the cutting speed",
                              .symbols = "Fc Ft Ftc fP"};

const mc_quantity mc_f_thrust = {.name = "F_thrust",
                                 .unit = "N",
                                 .meaning = "force normal to the cut surface",
                                 .symbols = "Ft Ffc fQ"};

const mc_quantity mc_f_lateral = {.name = "F_lateral",
                                  .unit = "N",
                                  .meaning = "force across the speed and the thrust",
                                  .symbols = "Fr Frc"};

const mc_quantity mc_f_feed = {
    .name = "F_feed", .unit = "N", .meaning = "force against the feed", .symbols = "Ff"};

const mc_quantity mc_f_passive = {.name = "F_passive",
                                  .unit = "N",
                                  .meaning = "force across the speed and the feed",
                                  .symbols = "Fp"};

const mc_quantity mc_f_shear = {
    .name = "F_shear", .unit = "N", .meaning = "shear force on the shear plane", .symbols = "Fs"};

const mc_quantity mc_f_friction = {.name = "F_friction",
                                   .unit = "N",
                                   .meaning = "friction force on the rake face",
                                   .symbols = "Fu"};

const mc_quantity mc_power = {
    .name = "power", .unit = "W", .meaning = "cutting power", .symbols = "P Pc"};

const mc_quantity mc_k_cut = {.name = "K_cut",
                              .unit = "MPa",
                              .meaning = "cutting force per area of uncut chip",
                              .symbols = "Ktc Kt Kc",
                              .range = {MC_NOT_NEGATIVE},
                              .any_above = {1e6, "Pa"},
                              .all_below = {10, "kN/mm^2"}};

const mc_quantity mc_k_thrust = {.name = "K_thrust",
                                 .unit = "MPa",
                                 .meaning = "thrust force per area of uncut chip",
                                 .symbols = "Kfc Kf",
                                 .any_above = {1e6, "Pa"}};

const mc_quantity mc_k_lateral = {.name = "K_lateral",
                                  .unit = "MPa",
                                  .meaning = "lateral force per area of uncut chip",
                                  .symbols = "Krc Kac",
                                  .any_above = {1e6, "Pa"}};

const mc_quantity mc_ke_cut = {.name = "Ke_cut",
                               .unit = "N/mm",
                               .meaning = "cutting force per length of edge",
                               .symbols = "Kte",
                               .any_above = {3000, "N/m"}};

const mc_quantity mc_ke_thrust = {.name = "Ke_thrust",
                                  .unit = "N/mm",
                                  .meaning = "thrust force per length of edge",
                                  .symbols = "Kfe",
                                  .any_above = {3000, "N/m"}};

const mc_quantity mc_ke_lateral = {.name = "Ke_lateral",
                                   .unit = "N/mm",
                                   .meaning = "lateral force per length of edge",
                                   .symbols = "Kre Kae",
                                   .any_above = {3000, "N/m"}};

const mc_quantity mc_samples = {.name = "samples",
                                .unit = "",
                                .meaning = "rows of the second output",
                                .range = {MC_WHOLE, 2, 1e7}};

const mc_quantity mc_time = {.name = "time", .unit = "s", .meaning = "time"};
