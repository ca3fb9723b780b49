// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The table of stability_lobes, and its kernel. The wrapper checks the modes or the response, and
// passes them on as one list of numbers, row after row.

#include "chatter/periodic.h"
#include "chatter/zero_order.h"
#include "laws/force_law.h"
#include "mechanics/limits.h"
#include "models/milling/mill.h"

// clang-format off
const mc_quantity mc_modes_of_tool = {"modes", MC_NUMBER, MC_SETTING,
    "the tool's modes of vibration"};
const mc_quantity mc_response_of_tool = {"response", MC_NUMBER, MC_SETTING,
    "the tool's measured frequency response"};
const mc_quantity mc_stiffness = {"stiffness", MC_FORCE_PER_LENGTH, MC_SETTING,
    "stiffness of a mode, as a field of \"modes\"", {MC_POSITIVE}};
// clang-format on

enum { FREQUENCY, DAMPING, STIFFNESS, ALONG_X, ALONG_Y, MODE_COLUMNS };

enum {
  SPINDLE,
  TEETH,
  DIAMETER,
  RADIAL,
  HELIX,
  DEPTH,
  FEED,
  RAKE,
  INCLINATION,
  EDGE,
  SPEED,
  MODES,
  RESPONSE
};

static const mc_input inputs[] = {
    [SPINDLE] = {&mc_spindle_speed, MC_REQUIRED},
    [TEETH] = {&mc_teeth, MC_OPTIONAL, 0,
               .hint = "Without \"teeth\" the cut is taken to be on a lathe"},
    [DIAMETER] = {&mc_diameter, MC_OPTIONAL, 1},
    [RADIAL] = {&mc_radial_depth, MC_OPTIONAL, .with = MC_BIT(TEETH) | MC_BIT(DIAMETER)},
    [HELIX] = {&mc_helix, MC_OPTIONAL, 0, .with = MC_BIT(TEETH) | MC_BIT(DIAMETER)},
    [DEPTH] = {&mc_depth, MC_OPTIONAL},
    [FEED] = {&mc_feed, MC_OPTIONAL},
    [RAKE] = {&mc_rake, MC_OPTIONAL},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [SPEED] = {&mc_speed, MC_FOR_ALIAS},
    [MODES] = {&mc_modes_of_tool, MC_LIST,
               .hint = "A measured response allows only the solver \"zero_order\""},
    [RESPONSE] = {&mc_response_of_tool, MC_LIST},
};

enum { SPEEDS, LIMIT, CHATTER, FLIP, STABLE, MULTIPLIER, SLOPE_CUT, SLOPE_THRUST, THICKNESS };

static const mc_quantity flip = {
    "flip", MC_NUMBER, MC_OUTCOME, "the chatter repeats after two teeth", {MC_FLAG}};
static const mc_quantity stable = {
    "stable", MC_NUMBER, MC_OUTCOME, "the cut does not chatter", {MC_FLAG}};

static const mc_output outputs[] = {
    [SPEEDS] = {&mc_spindle_speed},
    [LIMIT] = {MC_RESULT("depth_limit", MC_LENGTH, "least depth of cut that chatters"),
               .needs_forces = MC_ALL_FORCES, .may_be_nan = true},
    [CHATTER] = {MC_RESULT("chatter_frequency", MC_FREQUENCY, "frequency of the chatter"),
                 .needs_forces = MC_ALL_FORCES, .may_be_nan = true},
    [FLIP] = {&flip, .needs_forces = MC_ALL_FORCES},
    [STABLE] = {&stable, MC_BIT(DEPTH), MC_ALL_FORCES},
    [MULTIPLIER] = {MC_RESULT("multiplier", MC_NUMBER, "growth of a vibration from tooth to tooth"),
                    MC_BIT(DEPTH) | MC_BIT(MODES), MC_ALL_FORCES, .may_be_nan = true, .cost = 3e4},
    [SLOPE_CUT] = {MC_RESULT("slope_cut", MC_STRESS, "rise of F_cut with the chip's area"),
                   .needs_forces = MC_ALL_FORCES},
    [SLOPE_THRUST] = {MC_RESULT("slope_thrust", MC_STRESS, "rise of F_thrust with the chip's area"),
                      .needs_forces = MC_ALL_FORCES},
    [THICKNESS] = {MC_RESULT("slope_thickness", MC_LENGTH, "thickness at which a slope is taken"),
                   MC_BIT(FEED), MC_ALL_FORCES},
};

enum { DIRECTION = MC_LAW_OPTION + 1, SOLVER };
enum { PERIODIC, ZERO_ORDER };

static const char NO_DYNAMICS[] = "there are no usable \"modes\", and no \"response\"";
static const char AT_REST[] = "the spindle stands still";
static const char NO_CHIP[] = "the force law has no slope where the chip has no thickness";

static const mc_doubt BEYOND_BAND = {"extrapolation",
                                     "the tool may chatter at a smaller depth, at a frequency "
                                     "above the \"band\"; widen the band, or "
                                     "do not trust the tops of the stable pockets"};

static bool take_modes(mc_list list, mc_modes *modes) {
  modes->count = list.count / MODE_COLUMNS;
  bool is_sound = modes->count > 0 && modes->count <= MC_MAX_MODES;
  for (size_t m = 0; is_sound && m < modes->count; m++) {
    const double *row = list.values + m * MODE_COLUMNS;
    modes->mode[m] =
        (mc_mode){row[FREQUENCY], row[DAMPING], row[STIFFNESS], {row[ALONG_X], row[ALONG_Y]}};
    is_sound = row[FREQUENCY] >= 1e-3 && row[FREQUENCY] <= 1e7 && row[DAMPING] >= 1e-5 &&
               row[DAMPING] < 1 && row[STIFFNESS] > 0;
  }
  return is_sound;
}

// In turning, a depth is the chip's width times this.
static double edge_sine(const mc_block *b, size_t k) {
  return sin(b->in[EDGE][k] * MC_DEGREE);
}

static mc_status find_geometry(const mc_block *b, size_t k, mc_regenerative_cut *cut) {
  const double diameter = b->in[DIAMETER][k], teeth = b->in[TEETH][k];
  const double immersion = mc_has(b->given, RADIAL) ? b->in[RADIAL][k] / diameter : 1;
  const double arc = 2 * asin(sqrt(mc_min(immersion, 1)));
  const bool is_down = mc_is_down_milling(b->choice[DIRECTION]);
  *cut =
      (mc_regenerative_cut){.delay = 60 / (b->in[SPINDLE][k] * mc_max(teeth, 1)),
                            .teeth = (size_t)teeth,
                            .entry = is_down ? MC_PI - arc : 0,
                            .arc = arc,
                            .lag_per_depth = 2 * fabs(tan(b->in[HELIX][k] * MC_DEGREE)) / diameter,
                            .is_averaged = b->choice[SOLVER] == ZERO_ORDER};
  const mc_status status =
      mc_require(mc_check_immersion(immersion, immersion, b->choice[DIRECTION] == MC_SLOT),
                 isfinite(cut->delay), AT_REST);
  return mc_require(status, cut->delay > 1e-12, MC_OVERFLOW);
}

// A tooth's chip is feed * sin(angle) thick, and this is its mean over the arc.
static double mean_thickness(const mc_block *b, size_t k, const mc_regenerative_cut *cut) {
  if (cut->teeth == 0)
    return b->in[FEED][k] * edge_sine(b, k);
  return cut->arc > 0 ? b->in[FEED][k] * 2 * pow(sin(cut->arc / 2), 2) / cut->arc : 0;
}

// The force on a mm of a straight edge. A law that first solves the whole cut solves this one.
static mc_status line_load(mc_block *b, size_t k, const mc_law_inputs *law, double thickness,
                           mc_edge_force *load) {
  const bool on_lathe = !mc_has(b->given, TEETH);
  const mc_whole_cut whole = {thickness, MC_PI * b->in[DIAMETER][k] * b->in[SPINDLE][k] / 1000,
                              b->in[RAKE][k], on_lathe, mc_radians(b->in[EDGE][k] * MC_DEGREE)};
  mc_elements edge = {.count = 1};
  for (size_t e = 0; e < mc_padded(edge.count); e++) {
    edge.thickness[e] = thickness;
    edge.length[e] = 1;
    mc_put(&edge.rake, e, mc_radians(whole.rake * MC_DEGREE));
    mc_put(&edge.inclination, e, mc_radians(b->in[on_lathe ? INCLINATION : HELIX][k] * MC_DEGREE));
    mc_put(&edge.edge, e, whole.edge);
  }
  mc_law_case one;
  mc_element_loads loads;
  mc_status status = mc_start_case(&one, law, k, whole);
  if (status == MC_SOLVED)
    status = mc_load_elements(&one, &edge, &loads);
  if (status == MC_SOLVED)
    *load = mc_line_load(&one, &edge, &loads, 0);
  mc_cast_doubt(b, k, one.doubt);
  return status;
}

// A vibration changes the thickness only a little, so it feels the slope of the force, not K.
static mc_status find_slopes(mc_block *b, size_t k, const mc_law_inputs *law,
                             mc_regenerative_cut *cut) {
  const double thickness = mean_thickness(b, k, cut), change = 0.01 * thickness;
  mc_edge_force slope = {0};
  mc_status status = MC_SOLVED;
  if (law->law == &mc_coefficients_law) {
    slope = mc_given_k(law, k);
  } else if (thickness > 0) {
    mc_edge_force less = {0}, more = {0};
    status = line_load(b, k, law, thickness - change, &less);
    status = mc_first_reason(status, line_load(b, k, law, thickness + change, &more));
    slope.cut = (more.cut - less.cut) / (2 * change);
    slope.thrust = (more.thrust - less.thrust) / (2 * change);
  } else {
    status = mc_unsolved(NO_CHIP);
  }
  b->out[SLOPE_CUT][k] = cut->k_cut = slope.cut;
  b->out[SLOPE_THRUST][k] = cut->k_thrust = slope.thrust;
  b->out[THICKNESS][k] = thickness;
  return mc_require(status, hypot(slope.cut, slope.thrust) < 1e100, MC_OVERFLOW);
}

static mc_status find_stability(mc_block *b, size_t k, mc_locus *locus,
                                const mc_regenerative_cut *cut) {
  const mc_set of_limit = MC_BIT(LIMIT) | MC_BIT(CHATTER) | MC_BIT(FLIP),
               at_depth = MC_BIT(STABLE) | MC_BIT(MULTIPLIER);
  const double width = b->in[DEPTH][k] / edge_sine(b, k);
  mc_stability_limit limit = {0};
  mc_status status = MC_SOLVED;
  double multiplier = (double)NAN;
  if (cut->is_averaged) {
    status = mc_zero_order_limit(locus, cut, &limit);
    // Where the speed is too low for a multiplier, the limit alone decides.
    if (locus->modes && (b->wanted & at_depth))
      mc_largest_multiplier(locus->modes, cut, width, &multiplier);
  } else {
    if (b->wanted & of_limit)
      status = mc_periodic_limit(locus->modes, cut, 1, &limit);
    if (status == MC_SOLVED && (b->wanted & at_depth))
      status = mc_largest_multiplier(locus->modes, cut, width, &multiplier);
  }
  b->out[LIMIT][k] = limit.depth * edge_sine(b, k);
  b->out[CHATTER][k] = limit.frequency;
  b->out[FLIP][k] = limit.is_flip;
  b->out[STABLE][k] = isnan(multiplier) ? width < limit.depth : multiplier < 1;
  b->out[MULTIPLIER][k] = multiplier;
  mc_cast_doubt(b, k, limit.may_be_lower ? &BEYOND_BAND : NULL);
  return status;
}

static void lobes_kernel(mc_block *b) {
  mc_echo_input(b, SPEEDS, SPINDLE);
  if (!(b->wanted & ~MC_BIT(SPEEDS)))
    return;
  const mc_law_inputs law = mc_law_inputs_of(b);
  mc_modes modes;
  mc_locus locus = {take_modes(b->lists[MODES], &modes) ? &modes : NULL, b->lists[RESPONSE].values,
                    b->lists[RESPONSE].count / MC_RESPONSE_COLUMNS};
  const bool has_dynamics =
      locus.modes || (locus.response_rows > 1 && b->choice[SOLVER] == ZERO_ORDER);
  for (size_t k = 0; k < b->count; k++) {
    mc_regenerative_cut cut;
    for (size_t output = LIMIT; output < MC_COUNT(outputs); output++)
      b->out[output][k] = 0;
    mc_status status = mc_require(find_geometry(b, k, &cut), has_dynamics, NO_DYNAMICS);
    if (status == MC_SOLVED)
      status = find_slopes(b, k, &law, &cut);
    b->status[k] = status == MC_SOLVED ? find_stability(b, k, &locus, &cut) : status;
  }
  mc_free_locus(&locus);
}

static void add_laws(mc_model *model, mc_input *table) {
  mc_add_force_laws(model, table, 2 * MC_LANES);
  for (size_t c = 0; mc_force_laws[c]; c++) {
    const mc_force_law *law = mc_force_laws[c];
    mc_choice *choice = &model->options[MC_LAW_OPTION].choices[c];
    choice->cost += law->cut_cost; // A slope takes two cuts
    // The cutting speed comes from the spindle's, which is the input here.
    if (law != &mc_coefficients_law)
      choice->needs_shared = MC_BIT(FEED) | (law->uses_speed ? MC_BIT(DIAMETER) : 0);
  }
  // Books on milling call the thrust radial.
  table[mc_first(mc_find_input(model, &mc_k_thrust))].symbols = "Krc, Kr, Kfc, Kf";
}

static const mc_unhonoured unhonoured[] = {
    {"width", .neutral = (double)NAN, .with = &mc_teeth, .without = &mc_radial_depth,
     .advice = MC_TAKEN_AS_SLOT},
    {"width", .neutral = (double)NAN, .without = &mc_depth,
     .advice = "to learn whether your cut is stable, give its \"depth\""},
    {"stiffness", .neutral = (double)NAN, .advice = "it belongs in the struct of \"modes\""},
    MC_NO_VIBRATION,
    MC_NO_METHOD,
    {NULL}};

const mc_model mc_stability_model = {
    .name = "stability_lobes",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options = {[DIRECTION] = MC_DIRECTION_OPTION,
                [SOLVER] = {"solver",
                            {[PERIODIC] = {"periodic", .cost = 4e5,
                                           .needs_shared = MC_BIT(TEETH) | MC_BIT(MODES),
                                           .meaning = "for milling, from modes"},
                             [ZERO_ORDER] = {"zero_order",
                                             .meaning = "with the forces' mean directions"}},
                            .reported = true}},
    .result = {lobes_kernel, outputs, MC_COUNT(outputs), .cost = 5e3},
    .complete = add_laws,
};
