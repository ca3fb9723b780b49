// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// The force on a turning insert: the sum, over the elements of its edge, of a force law's forces.

#include "core/solve.h"
#include "laws/force_law.h"
#include "mechanics/limits.h"
#include "mechanics/report.h"
#include "models/turning/closed_form.h"
#include "models/turning/whole_chip.h"

// clang-format off
const mc_quantity mc_minor_edge_angle = {"minor_edge_angle", MC_ANGLE, MC_OF_TOOL,
    "angle of the minor edge to the feed", {MC_HALF_OPEN, 0, 180},
    .headings = "kappa r', minor cutting edge angle",
    .in_books = "kappa_prime, kappa_r_prime, kappa1"};
// clang-format on

enum { FEED, DEPTH, EDGE, MINOR, RADIUS, SPEED, DIAMETER, RAKE, INCLINATION, TRAVEL };

static const mc_input inputs[] = {
    [FEED] = {&mc_feed, MC_REQUIRED},
    [DEPTH] = {&mc_depth, MC_REQUIRED},
    [EDGE] = {&mc_edge_angle, MC_OPTIONAL, 90},
    [MINOR] = {&mc_minor_edge_angle, MC_OPTIONAL, 5},
    [RADIUS] = {&mc_nose_radius, MC_REQUIRED, .recorded = MC_COMPARED},
    [SPEED] = {&mc_speed, MC_OPTIONAL},
    [DIAMETER] = {&mc_diameter, MC_OPTIONAL, .may_be_nan = true},
    [RAKE] = {&mc_rake, MC_OPTIONAL},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [TRAVEL] = {&mc_cut_length, MC_OPTIONAL, .may_be_nan = true},
};

enum {
  F_CUT,
  F_THRUST,
  F_LATERAL,
  F_FEED,
  F_PASSIVE,
  POWER,
  AREA,
  LENGTH,
  CHIP,
  ROUGHNESS,
  SHEAR_AREA,
  CHIP_SPEED,
  REMOVAL,
  TORQUE,
  SPINDLE,
  FEED_RATE,
  DURATION
};

#define SPINNING (MC_BIT(SPEED) | MC_BIT(DIAMETER))

static const mc_output outputs[] = {
    [F_CUT] = {&mc_f_cut, .needs_forces = MC_CUTTING_FORCE},
    [F_THRUST] = {&mc_f_thrust, .needs_forces = MC_SIDE_FORCES},
    [F_LATERAL] = {&mc_f_lateral, .needs_forces = MC_SIDE_FORCES},
    [F_FEED] = {&mc_f_feed, .needs_forces = MC_SIDE_FORCES},
    [F_PASSIVE] = {&mc_f_passive, .needs_forces = MC_SIDE_FORCES},
    [POWER] = {&mc_power, MC_BIT(SPEED), MC_CUTTING_FORCE},
    [AREA] = {MC_RESULT("area", MC_AREA, "area of the uncut chip")},
    [LENGTH] = {MC_RESULT("edge_length", MC_LENGTH, "length of edge in the cut")},
    [CHIP] = {MC_RESULT("chip_direction", MC_ANGLE,
                        "angle of the chip's flow from the feed axis toward the passive one"),
              .may_be_nan = true},
    [ROUGHNESS] = {MC_RESULT("roughness", MC_LENGTH, "height of the feed marks, peak to valley")},
    [SHEAR_AREA] = {&mc_shear_area, .only_with = "whole"},
    [CHIP_SPEED] = {&mc_chip_speed, MC_BIT(SPEED), .only_with = "whole"},
    [REMOVAL] = {&mc_removal_rate, MC_BIT(SPEED)},
    [TORQUE] = {&mc_torque, MC_BIT(DIAMETER), MC_CUTTING_FORCE, .may_be_nan = true},
    [SPINDLE] = {&mc_spindle_speed, SPINNING, .may_be_nan = true},
    [FEED_RATE] = {&mc_feed_rate, SPINNING, .may_be_nan = true},
    [DURATION] = {&mc_machining_time, SPINNING | MC_BIT(TRAVEL), .may_be_nan = true},
};

enum { CHIP_OPTION = MC_LAW_OPTION + 1 };
enum { ELEMENTS, WHOLE };

enum { OUTLINE_X, OUTLINE_Y, EDGE_X, EDGE_Y, EDGE_Z, SHEAR_X, SHEAR_Y, SHEAR_Z };

#define ON_SURFACE(name, meaning)                                                                  \
  { MC_RESULT(name, MC_LENGTH, meaning), .only_with = "whole" }

static const mc_output outline[] = {
    [OUTLINE_X] = {MC_RESULT("x", MC_LENGTH, "distance along the feed")},
    [OUTLINE_Y] = {MC_RESULT("y", MC_LENGTH, "height above the tool's lowest point")},
    [EDGE_X] = ON_SURFACE("edge_x", "x of a point on the edge"),
    [EDGE_Y] = ON_SURFACE("edge_y", "its y"),
    [EDGE_Z] = ON_SURFACE("edge_z", "its distance along the work's velocity"),
    [SHEAR_X] = ON_SURFACE("shear_x", "x of the shear surface's far end, from that point"),
    [SHEAR_Y] = ON_SURFACE("shear_y", "its y"),
    [SHEAR_Z] = ON_SURFACE("shear_z", "its distance along the work's velocity"),
};

static const char NO_CORNER[] =
    "edge_angle + minor_edge_angle must be below 180 degrees, or the tool has no corner";

// What is known of each case of a block.
typedef struct {
  mc_angles major, minor, rake, inclination;
  double back[MC_BLOCK], front[MC_BLOCK], top[MC_BLOCK];   // The mc_nose_angles, in degrees
  double cut[MC_BLOCK], feed[MC_BLOCK], passive[MC_BLOCK]; // The force
  mc_angles chip; // The chip's mean direction, of any length
} turning_cuts;

MC_INLINE mc_insert_cut cut_of(const mc_block *b, const turning_cuts *t, size_t k) {
  return (mc_insert_cut){mc_at(&t->major, k), mc_at(&t->minor, k), b->in[RADIUS][k], b->in[FEED][k],
                         b->in[DEPTH][k]};
}

MC_INLINE mc_nose_angles nose_of(const turning_cuts *t, size_t k) {
  return (mc_nose_angles){t->back[k] * MC_DEGREE, t->front[k] * MC_DEGREE, t->top[k] * MC_DEGREE};
}

MC_INLINE void find_nose_angles(mc_block *restrict b, turning_cuts *restrict t) {
  mc_angles back, front, top;
  mc_input_angles(b, EDGE, &t->major);
  mc_input_angles(b, MINOR, &t->minor);
  for (size_t k = 0; k < b->n; k++) {
    const mc_engagement e = mc_engagement_of(cut_of(b, t, k));
    mc_put(&back, k, e.back.angle);
    mc_put(&front, k, e.front.angle);
    mc_put(&top, k, e.top.angle);
    b->out[ROUGHNESS][k] = e.ridge;
    b->status[k] = mc_require(MC_SOLVED, b->in[EDGE][k] + b->in[MINOR][k] < 180, NO_CORNER);
  }
  mc_atan2(b->n, back.sin, back.cos, t->back);
  mc_atan2(b->n, front.sin, front.cos, t->front);
  mc_atan2(b->n, top.sin, top.cos, t->top);
}

// The area, the edge's length, and the force with the given K and Ke. The chip leaves each element
// normal to it.
MC_INLINE void integrate_in_closed_form(mc_block *restrict b, const mc_law_inputs *law,
                                        turning_cuts *restrict t) {
  for (size_t k = 0; k < b->n; k++) {
    const mc_insert_cut cut = cut_of(b, t, k);
    const mc_engagement e = mc_engagement_of(cut);
    const mc_moments area = mc_area_moments(cut, e, nose_of(t, k));
    const mc_moments edge = mc_edge_moments(cut, e, nose_of(t, k));
    const mc_edge_force per_area = mc_given_k(law, k), per_length = mc_given_ke(law, k);
    const mc_edge_force by_sin = mc_linear_force(per_area, area.by_sin, per_length, edge.by_sin);
    const mc_edge_force by_cos = mc_linear_force(per_area, area.by_cos, per_length, edge.by_cos);
    t->cut[k] = per_area.cut * area.total + per_length.cut * edge.total;
    t->feed[k] = by_sin.thrust + by_cos.lateral; // As in mc_in_lathe_axes
    t->passive[k] = by_cos.thrust - by_sin.lateral;
    mc_put(&t->chip, k, (mc_angle){area.by_cos, area.by_sin});
    b->out[AREA][k] = area.total;
    b->out[LENGTH][k] = edge.total;
  }
}

// The rake face is one plane. Seen from an element that is turned away from the major edge, the
// plane's slopes along and across the edge turn like the two components of a vector.
MC_INLINE void tilt_element(mc_elements *elements, size_t e, mc_angle rake, mc_angle inclination,
                            mc_angle turn) {
  const double along = mc_tan(inclination), across = mc_tan(rake) / inclination.cos;
  const mc_angle own = mc_direction(along * turn.cos - across * turn.sin, 1);
  mc_put(&elements->inclination, e, own);
  mc_put(&elements->rake, e, mc_direction((across * turn.cos + along * turn.sin) * own.cos, 1));
}

MC_INLINE void add_to(mc_lathe_force *sum, double weight, mc_edge_force part, mc_angle edge) {
  const mc_lathe_force turned = mc_in_lathe_axes(part, edge);
  sum->cut += weight * turned.cut;
  sum->feed += weight * turned.feed;
  sum->passive += weight * turned.passive;
}

// The straight cut that stands for this one has the same nominal area, and for its width the chord
// between the ends of the engaged edge.
MC_INLINE mc_whole_cut whole_cut(const mc_block *b, size_t k, mc_insert_cut cut) {
  const mc_engagement e = mc_engagement_of(cut);
  const double chord = hypot(e.back.x + e.top.x, cut.depth - e.ridge);
  // A groove, which the last pass does not reach, may be narrower than the feed.
  const double width = e.ridge < cut.depth ? cut.feed : mc_min(cut.feed, chord);
  return (mc_whole_cut){chord > 0 ? width * cut.depth / chord : 0, b->in[SPEED][k], b->in[RAKE][k],
                        true, cut.major};
}

// The same as integrate_in_closed_form, for one case and any law.
MC_INLINE void sum_over_elements(mc_block *restrict b, size_t k, const mc_law_inputs *law,
                                 const mc_arc_rule *rule, turning_cuts *restrict t) {
  mc_law_case one;
  b->status[k] = mc_start_case(&one, law, k, whole_cut(b, k, cut_of(b, t, k)));
  if (b->status[k] != MC_SOLVED)
    return;
  mc_elements elements;
  mc_element_loads loads;
  elements.count = mc_divide_edge(cut_of(b, t, k), nose_of(t, k), rule, &elements.edge,
                                  elements.thickness, elements.length);
  for (size_t e = 0; law->law->uses_tool_angles && e < mc_padded(elements.count); e++)
    tilt_element(&elements, e, mc_at(&t->rake, k), mc_at(&t->inclination, k),
                 mc_minus(mc_at(&t->major, k), mc_at(&elements.edge, e)));
  b->status[k] = mc_load_elements(&one, &elements, &loads);
  mc_cast_doubt(b, k, one.doubt);

  mc_lathe_force force = {0}, chip = {0};
  b->out[AREA][k] = b->out[LENGTH][k] = 0;
  for (size_t e = 0; e < elements.count; e++) {
    const double area = elements.thickness[e] * elements.length[e];
    add_to(&force, elements.length[e], mc_line_load(&one, &elements, &loads, e),
           mc_at(&elements.edge, e));
    add_to(&chip, area, loads.chip[e], mc_at(&elements.edge, e));
    b->out[AREA][k] += area;
    b->out[LENGTH][k] += elements.length[e];
  }
  t->cut[k] = force.cut;
  t->feed[k] = force.feed;
  t->passive[k] = force.passive;
  mc_put(&t->chip, k, (mc_angle){chip.passive, chip.feed});
}

static mc_status solve_whole_chip(const mc_block *b, size_t k, const mc_law_inputs *law,
                                  const turning_cuts *t, mc_law_case *one, mc_whole_chip_cut *cut,
                                  mc_whole_chip *chip) {
  const mc_status status = mc_start_case(one, law, k, whole_cut(b, k, cut_of(b, t, k)));
  *cut = (mc_whole_chip_cut){cut_of(b, t, k), mc_at(&t->rake, k), mc_at(&t->inclination, k),
                             one->friction};
  return status == MC_SOLVED ? mc_solve_whole_chip(*cut, chip) : status;
}

static const mc_doubt UNSWEPT = {
    "extrapolation", "the one chip heads so far sideways that its shear surface misses over a "
                     "tenth of the uncut chip, which the theory then does not shear; the forces "
                     "are too low. Compare with \"chip\", \"elements\""};

// The shearing force is that of one chip. The edge forces still act on each element.
static void add_whole_chip(mc_block *b, size_t k, const mc_law_inputs *law, turning_cuts *t) {
  mc_law_case one;
  mc_whole_chip_cut cut;
  mc_whole_chip chip = {.shear_area = 0};
  b->status[k] = solve_whole_chip(b, k, law, t, &one, &cut, &chip);
  const mc_engagement e = mc_engagement_of(cut.cut);
  const mc_moments edge = mc_edge_moments(cut.cut, e, nose_of(t, k));
  const mc_vector force = mc_scaled(one.shear_stress, chip.force);
  t->cut[k] = force.x + one.ke.cut * edge.total;
  t->feed[k] = force.y + one.ke.thrust * edge.by_sin + one.ke.lateral * edge.by_cos;
  t->passive[k] = force.z + one.ke.thrust * edge.by_cos - one.ke.lateral * edge.by_sin;
  mc_put(&t->chip, k, (mc_angle){chip.velocity.z, chip.velocity.y});
  b->out[AREA][k] = mc_area_moments(cut.cut, e, nose_of(t, k)).total;
  b->out[LENGTH][k] = edge.total;
  mc_cast_doubt(b, k, chip.swept_area < 0.9 * b->out[AREA][k] ? &UNSWEPT : NULL);
  b->out[SHEAR_AREA][k] = chip.shear_area;
  b->out[CHIP_SPEED][k] = mc_length(chip.velocity) * b->in[SPEED][k];
}

MC_INLINE void sum_each_case(mc_block *restrict b, const mc_law_inputs *law,
                             turning_cuts *restrict t) {
  mc_arc_rule rule;
  mc_gauss_rule(MC_ARC_NODES, rule.nodes, rule.weights);
  mc_input_angles(b, RAKE, &t->rake);
  mc_input_angles(b, INCLINATION, &t->inclination);
  for (size_t k = 0; k < b->n; k++) {
    t->cut[k] = t->feed[k] = t->passive[k] = t->chip.sin[k] = t->chip.cos[k] = b->out[AREA][k] = 0;
    if (k >= b->count || b->status[k] != MC_SOLVED)
      continue;
    if (b->choice[CHIP_OPTION] == WHOLE)
      add_whole_chip(b, k, law, t);
    else
      sum_over_elements(b, k, law, &rule, t);
  }
}

MC_KERNEL static void turning_kernel(mc_block *b) {
  const mc_law_inputs law = mc_law_inputs_of(b);
  turning_cuts t;
  find_nose_angles(b, &t);
  if (law.law == &mc_coefficients_law)
    integrate_in_closed_form(b, &law, &t);
  else
    sum_each_case(b, &law, &t);

  const mc_force_outputs places = {F_CUT, F_THRUST, F_LATERAL, F_FEED, F_PASSIVE, POWER};
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle edge = mc_at(&t.major, k);
    const mc_lathe_force force = {t.cut[k], t.feed[k], t.passive[k]};
    mc_report_force(b, k, places, mc_from_lathe_axes(force, edge), edge, b->in[SPEED][k]);
    t.chip.sin[k] = b->out[AREA][k] > 0 ? t.chip.sin[k] : (double)NAN;
  }
  const mc_set for_shop =
      MC_BIT(REMOVAL) | MC_BIT(TORQUE) | MC_BIT(SPINDLE) | MC_BIT(FEED_RATE) | MC_BIT(DURATION);
  for (size_t k = 0; (b->wanted & for_shop) && k < b->n; k++) {
    b->out[REMOVAL][k] = 1000 * b->in[SPEED][k] * b->in[FEED][k] * b->in[DEPTH][k];
    b->out[TORQUE][k] = t.cut[k] * b->in[DIAMETER][k] / 2;
    b->out[SPINDLE][k] = mc_spindle_speed_of(b->in[SPEED][k], b->in[DIAMETER][k]);
    b->out[FEED_RATE][k] = b->out[SPINDLE][k] * b->in[FEED][k];
    b->out[DURATION][k] = b->in[TRAVEL][k] / b->out[FEED_RATE][k];
  }
  mc_output_angle(b, CHIP, t.chip.sin, t.chip.cos);
}

static void trace_shear_surface(mc_block *b, turning_cuts *t) {
  const mc_law_inputs law = mc_law_inputs_of(b);
  mc_law_case one;
  mc_whole_chip_cut cut;
  mc_whole_chip chip = {.shear_area = 0};
  mc_input_angles(b, RAKE, &t->rake);
  mc_input_angles(b, INCLINATION, &t->inclination);
  solve_whole_chip(b, 0, &law, t, &one, &cut, &chip);
  for (size_t k = 0; k < b->count; k++) {
    mc_vector start, end;
    mc_shear_line(cut, &chip, (double)k / (MC_OUTLINE_POINTS - 1), &start, &end);
    b->out[EDGE_X][k] = -start.y;
    b->out[EDGE_Y][k] = start.z;
    b->out[EDGE_Z][k] = start.x;
    b->out[SHEAR_X][k] = -end.y;
    b->out[SHEAR_Y][k] = end.z;
    b->out[SHEAR_Z][k] = end.x;
  }
}

static void outline_kernel(mc_block *b) {
  _Static_assert((int)MC_OUTLINE_POINTS <= (int)MC_BLOCK, "the outline is drawn in one block");
  turning_cuts t;
  mc_input_angles(b, EDGE, &t.major);
  mc_input_angles(b, MINOR, &t.minor);
  mc_chip_outline(cut_of(b, &t, 0), b->out[OUTLINE_X], b->out[OUTLINE_Y]);
  if (b->choice[CHIP_OPTION] == WHOLE)
    trace_shear_surface(b, &t);
}

static void add_laws(mc_model *model, mc_input *table) {
  mc_add_force_laws(model, table, 2 * MC_ARC_NODES);
  // As in release 1.0.0, a call that gives all that "oblique" needs means that law, whichever one
  // its material prefers.
  model->options[MC_LAW_OPTION].outrank_material |= MC_BIT(MC_OBLIQUE_LAW);
  // One chip needs a stress and a friction angle, and finds its own shear angle.
  mc_choice *chips = model->options[CHIP_OPTION].choices;
  chips[ELEMENTS].takes = mc_find_input(model, &mc_shear_angle);
  chips[WHOLE].needs_shared = model->options[MC_LAW_OPTION].choices[MC_OBLIQUE_LAW].needs;
}

static const mc_unhonoured unhonoured[] = {MC_NO_TEETH, MC_NO_VIBRATION, MC_NO_METHOD, {NULL}};

const mc_model mc_turning_model = {
    .name = "turning_forces",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options = {[CHIP_OPTION] = {"chip",
                                 {[ELEMENTS] = {"elements"}, [WHOLE] = {"whole", .cost = 1e5}},
                                 .is_common_word = true}},
    .result = {turning_kernel, outputs, MC_COUNT(outputs), .cost = 30},
    .trace = {outline_kernel, outline, MC_COUNT(outline), .cost = 20},
    .trace_rows = MC_OUTLINE_POINTS,
    .complete = add_laws,
};
