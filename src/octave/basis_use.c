// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Compares the basis of each struct of constants with the call that it is used in. All that comes
// of it is a warning: the constants are used as they are given.

#include "core/names.h"
#include "laws/force_law.h"
#include "octave/basis.h"

#include <string.h>

// Constants that change with the tool or the cut, and so hold only near the value of it that the
// basis has among its settings, or for an angle, in its range. The margins are our own: each is
// worth 5 to 10% of a force.
static const struct {
  const mc_quantity *constant, *setting;
  double difference, factor; // The margin is one of these
  const char *advice;
} ties[] = {
#define AGAIN                                                                                      \
  "give work_material no rake and no thickness, call oxley_forces for this cut, or analyse a "     \
  "test with this tool"
#define REFIT                                                                                      \
  "fit K and Ke, which hold at any edge angle, with edge_force_fit (tests, \"nose_radius\", "      \
  "RADIUS)"
#define OBLIQUE "fit tests at this inclination, or let armarego_oblique work out the coefficients"
#define SUBTRACT                                                                                   \
  "give the same edge forces to orthogonal_analysis, as in orthogonal_analysis (tests, fit)"
    {&mc_shear_angle, &mc_rake, 2, 1, AGAIN},
    {&mc_friction_angle, &mc_rake, 5, 1, AGAIN},
    {&mc_shear_angle, &mc_inclination, 3, 1,
     "pass on only the shear stress and the friction angle"},
    {&mc_shear_angle, &mc_thickness, 0, 1.6, AGAIN},
    {&mc_k11_feed, &mc_edge_angle, 10, 1, REFIT},
    {&mc_k11_passive, &mc_edge_angle, 5, 1, REFIT},
    {&mc_k_lateral, &mc_inclination, 5, 1, OBLIQUE},
    {&mc_k11_lateral, &mc_inclination, 5, 1, OBLIQUE},
    {&mc_shear_stress, &mc_ke_cut, 1, 1.2, SUBTRACT},
    {&mc_shear_stress, &mc_ke_thrust, 1, 1.2, SUBTRACT},
};

// How far beyond the tests constants are taken on trust.
static const struct {
  const mc_quantity *quantity;
  double difference, factor;
  bool is_edge_length; // A tool that sums elements works that out itself, at any depth
} margins[] = {{&mc_thickness, 0, 2},   {&mc_feed, 0, 2},  {&mc_width, 0, 2, true},
               {&mc_depth, 0, 2, true}, {&mc_speed, 0, 2}, {&mc_rake, 15, 1}};

// The extent of a number or an array in basis.settings or basis.range. Empty if there is none.
static mc_extent recorded(const mxArray *basis, const char *part, const mc_quantity *quantity) {
  return mc_extent_in(mc_field_of(mc_field_of(basis, part), quantity->name));
}

typedef struct {
  const mc_model *model;
  bool from_turning_tests;
} maker;

static bool has_quantity(const mc_model *model, const mc_quantity *quantity) {
  for (size_t k = 0; k < model->result.output_count; k++)
    if (model->result.outputs[k].quantity == quantity)
      return true;
  return mc_find_input(model, quantity) != 0;
}

// The first model in basis.model that has this constant. If `constant` is NULL, the first whose
// name is `wanted`.
static maker maker_of(const mxArray *basis, const mc_quantity *constant, const char *wanted) {
  for (const char *item = mc_text_of(mc_field_of(basis, "model")); item && *item;) {
    item += strspn(item, "; ");
    const size_t length = strcspn(item, ";");
    mc_text name = {0};
    mc_append(&name, "%.*s", (int)strcspn(item, "; ("), item);
    const mc_model *model = mc_find_model(name.text);
    const char *kind = strstr(item, "(turning");
    if (model && (constant ? has_quantity(model, constant) : strcmp(model->name, wanted) == 0))
      return (maker){model, kind && kind < item + length};
    item += length;
  }
  return (maker){NULL, false};
}

static bool is_choice_of(const mc_option *option, const char *word) {
  for (size_t c = 0; word && c < mc_choice_count(option); c++)
    if (mc_same_name(option->choices[c].word, word))
      return true;
  return false;
}

// A basis may have been edited, or come from a later release. A value that the model would refuse
// is passed over, since a basis is never the cause of an error.
static bool can_restore(const mc_model *model, const char *setting, const mxArray *value) {
  for (size_t k = 0; k < mc_option_count(model); k++)
    if (model->options[k].recorded && mc_same_name(model->options[k].name, setting))
      return is_choice_of(&model->options[k], mc_text_of(value));
  const mc_quantity *quantity = mc_find_quantity(setting);
  const mc_set input = mc_find_input(model, quantity);
  if (!input || model->inputs[mc_first(input)].recorded != MC_RESTORED ||
      mxGetNumberOfElements(value) != 1)
    return false;
  size_t count = 0;
  const double *number = mc_numbers_of(value, &count);
  return count == 1 && mc_in_range(quantity->range, *number);
}

void mc_restore_settings(mc_call *call) {
  const mc_model *model = call->job.model;
  for (size_t k = call->arguments.basis_count; k-- > 0;) {
    const mxArray *basis = call->arguments.bases[k], *settings = mc_field_of(basis, "settings");
    const int count = settings && mxIsStruct(settings) ? mxGetNumberOfFields(settings) : 0;
    for (int field = 0; field < count; field++) {
      const char *name = mxGetFieldNameByNumber(settings, field);
      if (mc_field_of(settings, name) && can_restore(model, name, mc_field_of(settings, name)) &&
          maker_of(basis, NULL, model->name).model)
        mc_prepend_argument(&call->arguments, (mc_argument){name, mc_field_of(settings, name),
                                                            .origin = MC_RESULT_OF_CALL});
    }
  }
}

static const char *definition_in(const mc_model *model, const mc_quantity *constant) {
  const mc_set input = mc_find_input(model, constant);
  return input ? model->inputs[mc_first(input)].defined_as : NULL;
}

static const char *source_of_constants(const mc_model *model) {
  for (const mc_fit *fit = mc_fits; fit->name && !mc_takes_force_laws(model); fit++)
    if (strcmp(fit->model, model->name) == 0)
      return fit->name;
  return "orthogonal_analysis";
}

// Theories give one name to different constants: Waldorf's "shear_stress" is not Merchant's.
static bool warn_of_other_theory(const mc_model *model, const mc_quantity *constant, maker made) {
  const char *there = definition_in(made.model, constant), *here = definition_in(model, constant);
  if (there == here)
    return false;
  const char *usual = "the mean stress on a thin shear plane";
  mc_warn("mismatch",
          "\"%s\" was found for %s, where it is %s; here it is %s, which is another constant. It "
          "is used as given. Call %s with it, or get this model's own from tests with %s",
          constant->name, made.model->name, there ? there : usual, here ? here : usual,
          there ? made.model->name : "armarego_oblique", source_of_constants(model));
  return true;
}

// A thickness and a feed are near enough to be compared, whichever of them the call has.
static mc_extent in_call(const mc_call *call, const mc_quantity **quantity) {
  if (*quantity != &mc_thickness && *quantity != &mc_feed)
    return mc_extent_named(call, *quantity);
  const mc_set input = mc_find_given(call, &mc_thickness) | mc_find_given(call, &mc_feed);
  if (input)
    *quantity = mc_given_as(call, mc_first(input));
  return mc_extent_named(call, *quantity);
}

static mc_text spelt(mc_extent extent, const mc_quantity *quantity) {
  mc_text text = {0};
  mc_append(&text, "%.4g", extent.low);
  if (extent.high > extent.low)
    mc_append(&text, " to %.4g", extent.high);
  mc_append(&text, "%s%s", *mc_unit(quantity) ? " " : "", mc_unit(quantity));
  return text;
}

// Whether `now` reaches beyond `then` by more than the margin.
static bool exceeds(mc_extent now, mc_extent then, double difference, double factor) {
  const double slack = factor * (1 + 1e-9);
  return mc_has_values(now) && mc_has_values(then) &&
         (now.low < fmin(then.low / slack, then.low * slack) - difference ||
          now.high > fmax(then.high / slack, then.high * slack) + difference);
}

// A straight edge fitted to turning tests has the nose's side force in its K_lateral. That force
// does not turn with the edge as K_lateral does, so it is wrong at another edge angle.
static bool warn_of_turned_nose(const mc_call *call, const mxArray *basis,
                                const mc_quantity *constant) {
  if (constant != &mc_k_lateral)
    return false;
  const mc_extent stated = recorded(basis, "range", &mc_edge_angle),
                  then = mc_has_values(stated) ? stated : (mc_extent){90, 90, 0},
                  now = mc_extent_named(call, &mc_edge_angle);
  if (!exceeds(now, then, 10, 1))
    return false;
  mc_warn("mismatch",
          "\"%s\" was fitted to turning tests with \"edge_angle\" at %s, and holds the effect of "
          "that tool's nose; here the angle is %s. It is used as given; instead, " REFIT
          ", and call turning_forces",
          constant->name, spelt(then, &mc_edge_angle).text, spelt(now, &mc_edge_angle).text);
  return true;
}

// In turning, the nose pushes sideways. A tool that sums elements works that out from its geometry.
// A straight edge has no nose, so a fit for it puts that effect into the constants.
static bool warn_of_nose(const mc_call *call, const mxArray *basis, const mc_quantity *constant,
                         maker made) {
  const bool sums_elements = mc_takes_force_laws(call->job.model);
  if (!made.from_turning_tests)
    return false;
  if (mc_takes_force_laws(made.model) == sums_elements)
    return !sums_elements && warn_of_turned_nose(call, basis, constant);
  const mc_set nose = mc_find_given(call, &mc_nose_radius);
  if (sums_elements ? nose && call->extents[mc_first(nose)].high == 0
                    : recorded(basis, "range", &mc_nose_radius).high == 0)
    return false;
  if (sums_elements)
    mc_warn("mismatch",
            "\"%s\" was fitted to turning tests as if their edge were straight, so these constants "
            "hold the effect of that tool's nose. They are used as given, which %s. "
            "Fit again with edge_force_fit (tests, \"nose_radius\", RADIUS), or for the tool of "
            "the tests call %s",
            constant->name, nose ? "counts a nose twice" : "gives this tool that nose",
            made.model->name);
  else
    mc_warn("mismatch",
            "\"%s\" was fitted for the elements of a tool with a nose, and this model has one "
            "straight edge. It is used as given, which leaves the nose out. Call %s with a "
            "\"nose_radius\"",
            constant->name, made.model->name);
  return true;
}

// The chip thickness that a feed makes.
static mc_extent thickness_from(const mc_call *call, mc_extent feed) {
  const mc_extent edge = mc_extent_named(call, &mc_edge_angle);
  if (mc_has_values(edge)) {
    const double low = sin(edge.low * MC_DEGREE), high = sin(edge.high * MC_DEGREE);
    feed.low *= fmin(low, high);
    feed.high *= edge.low < 90 && edge.high > 90 ? 1 : fmax(low, high);
  }
  return feed;
}

// A tooth's chip grows from nothing to the feed, so a law may well be evaluated at a mean thickness
// that is this much smaller. Over a whole turn of a slot the mean is the feed over pi.
static double feed_over_mean(const mc_call *call, const mc_quantity *given) {
  return given == &mc_feed && mc_find_input(call->job.model, &mc_teeth) ? MC_PI : 1;
}

static bool warn_of_other_setting(const mc_call *call, const mxArray *basis, size_t input) {
  for (size_t k = 0; k < MC_COUNT(ties); k++) {
    if (ties[k].constant != call->job.model->inputs[input].quantity)
      continue;
    const mc_quantity *given = ties[k].setting;
    mc_extent then = recorded(basis, "settings", given);
    const bool is_setting = mc_has_values(then);
    if (!is_setting && given->dimension == MC_ANGLE)
      then = recorded(basis, "range", given);
    if (!mc_has_values(then))
      continue;
    mc_extent now = in_call(call, &given);
    if (given == &mc_feed)
      now = thickness_from(call, now);
    // Where a setting was an array, there is a constant for each of its values, so the call must
    // span them all too. Of a range of tests, the call may use any part.
    const double spread = feed_over_mean(call, given);
    const mc_extent span = {now.low / spread, now.high, 0},
                    served = {then.low, then.high * spread, 0};
    if (exceeds(now, served, ties[k].difference, ties[k].factor) ||
        (is_setting && exceeds(then, span, ties[k].difference, ties[k].factor))) {
      mc_warn("mismatch",
              "\"%s\" was found with \"%s\" at %s, and here that is %s. It is used as given; "
              "instead, %s",
              mc_given_as(call, input)->name, ties[k].setting->name, spelt(then, given).text,
              spelt(now, given).text, ties[k].advice);
      return true;
    }
  }
  return false;
}

// A setting of the model that varied from test to test cannot be restored.
static void warn_of_lost_setting(const mc_call *call, const mxArray *basis,
                                 const mc_quantity *constant) {
  const mc_model *model = call->job.model;
  for (size_t input = 0; input < model->input_count; input++) {
    const mc_input *entry = &model->inputs[input];
    if (entry->recorded != MC_RESTORED || call->bound[input])
      continue;
    const mc_extent then = recorded(basis, "range", entry->quantity);
    if (mc_has_values(then))
      mc_warn("mismatch",
              "\"%s\" was found with \"%s\" at %s, and here that takes its default of %g; give it "
              "as the fit was given it",
              constant->name, entry->quantity->name, spelt(then, entry->quantity).text,
              entry->fallback);
  }
}

static void warn_of_extrapolation(const mc_call *call, const mxArray *basis,
                                  const mc_quantity *constant) {
  mc_text beyond = {0};
  for (size_t k = 0; k < MC_COUNT(margins); k++) {
    if (margins[k].is_edge_length && (mc_takes_force_laws(call->job.model) ||
                                      !maker_of(basis, NULL, call->job.model->name).model))
      continue;
    const mc_quantity *given = margins[k].quantity;
    const mc_extent then = recorded(basis, "range", given);
    const mc_extent now = mc_has_values(then) ? in_call(call, &given) : then;
    if (exceeds(now, then, margins[k].difference, margins[k].factor))
      mc_append(&beyond, "%s\"%s\" is %s here, and was %s in the tests", beyond.length ? "; " : "",
                given->name, spelt(now, given).text, spelt(then, given).text);
  }
  if (beyond.length)
    mc_warn("extrapolation",
            "%s. \"%s\" and the constants beside it are used as given, but may be far off there; "
            "stay within basis.range, or fit tests that cover this cut",
            beyond.text, constant->name);
}

// One warning of a mismatch is enough for one struct.
static void check_basis(const mc_call *call, const mxArray *basis) {
  const mc_quantity *first = NULL;
  bool warned = false;
  for (mc_set rest = call->job.given; rest && !warned; rest &= rest - 1) {
    const size_t input = mc_first(rest);
    const mc_quantity *constant = call->job.model->inputs[input].quantity;
    if (call->bound[input]->basis != basis || constant->role != MC_OF_MATERIAL)
      continue;
    const maker made = maker_of(basis, constant, NULL);
    if (made.model && !first)
      first = constant;
    warned = (made.model && (warn_of_other_theory(call->job.model, constant, made) ||
                             warn_of_nose(call, basis, constant, made))) ||
             warn_of_other_setting(call, basis, input);
  }
  if (first && !warned) {
    warn_of_lost_setting(call, basis, first);
    warn_of_extrapolation(call, basis, first);
  }
}

void mc_check_bases(const mc_call *call) {
  for (size_t k = 0; k < call->arguments.basis_count; k++)
    check_basis(call, call->arguments.bases[k]);
}
