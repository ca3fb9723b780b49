// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Forces from the stresses on the lower boundary of the shear zone. Equation numbers are those of
// Venuvinod and Jin (1996), Int. J. Mach. Tools Manufact. 36(3), 307-323.

#include "mechanics/edge_frame.h"
#include "mechanics/limits.h"
#include "mechanics/resolved.h"

// clang-format off
const mc_quantity mc_plane_angle = {"plane_angle", MC_ANGLE, MC_SETTING,
    "slope of the plane that meets the free surface, on the path of two planes", {MC_OPEN, 0, 180},
    .in_books = "psi_n1", .all_below = {3.2, "radians"}};
const mc_quantity mc_boundary_angle = {"boundary_angle", MC_ANGLE, MC_SETTING,
    "slope of the lower boundary at some point on it", {MC_CLOSED, -90, 180}, .in_books = "psi_n"};
// It is not "F_thrust", so that a table's thrust stays without effect on a prediction.
const mc_quantity mc_measured_thrust = {"measured_thrust", MC_FORCE, MC_OUTCOME,
    "measured force normal to the cut surface, less the edge force"};
// clang-format on

enum {
  RAKE,
  INCLINATION,
  WIDTH,
  THICKNESS,
  EDGE,
  SHEAR,
  FLOW,
  STRESS,
  FACTOR,
  PLANE,
  BOUNDARY,
  THRUST
};

static const mc_input inputs[] = {
    [RAKE] = {&mc_rake, MC_REQUIRED},
    [INCLINATION] = {&mc_inclination, MC_OPTIONAL, 0},
    [WIDTH] = {&mc_width, MC_REQUIRED},
    [THICKNESS] = {&mc_thickness, MC_REQUIRED},
    [EDGE] = {&mc_edge_angle, MC_FOR_ALIAS, 90},
    [SHEAR] = {&mc_shear_angle, MC_REQUIRED},
    [FLOW] = {&mc_chip_flow, MC_OPTIONAL},
    [STRESS] = {&mc_shear_stress, MC_REQUIRED,
                .defined_as = "the stress on the lower boundary of the shear zone, which goes with "
                              "a \"stress_factor\""},
    [FACTOR] = {&mc_stress_factor, MC_OPTIONAL, 1},
    [PLANE] = {&mc_plane_angle, MC_OPTIONAL, 45, .recorded = MC_RESTORED},
    [BOUNDARY] = {&mc_boundary_angle, MC_OPTIONAL},
    [THRUST] = {&mc_measured_thrust, MC_OPTIONAL, .may_be_nan = true},
};

enum {
  F_CUT,
  F_LATERAL,
  F_EDGE,
  F_NORMAL,
  F_THRUST,
  SHEAR_AREA,
  SHEAR_FLOW,
  EFFECTIVE_SHEAR,
  SURFACE_FLOW,
  PRESSURE,
  SLOPING_AREA,
  FLAT_AREA,
  BOUNDARY_FLOW,
  FLAT_PRESSURE
};

static const mc_output outputs[] = {
    [F_CUT] = {&mc_f_cut},
    [F_LATERAL] = {&mc_f_lateral},
    [F_EDGE] = {MC_RESULT("F_edge", MC_FORCE, "force along the edge")},
    [F_NORMAL] = {MC_RESULT("F_normal", MC_FORCE, "force across the edge, in the cut surface")},
    [F_THRUST] = {MC_RESULT("F_thrust_collinear", MC_FORCE,
                            "thrust if friction lay along the chip's flow"),
                  .may_be_nan = true},
    [SHEAR_AREA] = {&mc_shear_area},
    [SHEAR_FLOW] = {&mc_shear_flow},
    [EFFECTIVE_SHEAR] = {&mc_effective_shear_angle},
    [SURFACE_FLOW] = {MC_RESULT(
                          "surface_shear_flow", MC_ANGLE,
                          "direction of shear where the lower boundary meets the free surface"),
                      .on_request = true},
    [PRESSURE] = {MC_RESULT("boundary_pressure", MC_STRESS,
                            "mean pressure on the sloping part of the lower boundary"),
                  .on_request = true},
    [SLOPING_AREA] = {MC_RESULT("sloping_area", MC_AREA,
                                "area of the sloping one of the two planes"),
                      .may_be_nan = true, .on_request = true},
    [FLAT_AREA] = {MC_RESULT("flat_area", MC_AREA, "area of the flat one of the two planes"),
                   .may_be_nan = true, .on_request = true},
    [BOUNDARY_FLOW] = {MC_RESULT("boundary_shear_flow", MC_ANGLE,
                                 "direction of shear where the lower boundary has a given slope"),
                       MC_BIT(BOUNDARY)},
    [FLAT_PRESSURE] = {MC_RESULT("flat_pressure", MC_STRESS,
                                 "mean pressure on the flat plane that the measured thrust needs"),
                       MC_BIT(THRUST), .may_be_nan = true},
};

// The third is the second with a given "plane_angle", which costs a little more.
typedef enum { SHEAR_PLANE, TWO_PLANE, TWO_PLANE_GIVEN } path;
static const char PLANES_CROSS[] = "the path \"two_plane\" needs a shear angle of at most 45 "
                                   "degrees, or at most the \"plane_angle\" if you give one";

typedef struct {
  mc_angles rake, inclination, shear, flow, plane;
} tlb_angles;

// The direction of shear on a plane at the angle `plane` to the cut surface: Eqs. 27 and 35. Their
// numerator and denominator are multiplied by cos(inclination) cos(chip flow), to have no tangents.
MC_INLINE mc_angle shear_flow_on(mc_angle plane, const tlb_angles *a, size_t k) {
  const mc_angle rake = mc_at(&a->rake, k), i = mc_at(&a->inclination, k),
                 flow = mc_at(&a->flow, k);
  return mc_direction(i.sin * flow.cos * mc_minus(plane, rake).cos - flow.sin * i.cos * plane.sin,
                      rake.cos * i.cos * flow.cos);
}

// The force in the plane of the cut surface, in units of shear stress * thickness * length of edge.
MC_INLINE mc_vector boundary_force(path along, const tlb_angles *a, size_t k, double factor) {
  const mc_angle shear = mc_at(&a->shear, k), i = mc_at(&a->inclination, k);
  const mc_angle plane =
      along == TWO_PLANE_GIVEN ? mc_at(&a->plane, k) : (mc_angle){MC_SQRT2 / 2, MC_SQRT2 / 2};
  const mc_angle at_surface = shear_flow_on(plane, a, k);
  const double pressure = factor * at_surface.cos; // Eq. 19
  const double per_sin = 1 / shear.sin;
  if (along != SHEAR_PLANE) { // Eq. 22: on the flat plane the shear is along the cutting speed
    const double run = plane.cos / plane.sin, flat = shear.cos * per_sin - run;
    return (mc_vector){at_surface.cos * run + pressure + flat * i.cos,
                       at_surface.sin * (1 / plane.sin) + flat * i.sin, 0};
  }
  const mc_angle flow = shear_flow_on(shear, a, k);
  // Eqs. 31 and 30
  return (mc_vector){flow.cos * shear.cos * per_sin + pressure, flow.sin * per_sin, 0};
}

MC_INLINE void find_forces(path along, mc_block *restrict b, const tlb_angles *restrict a) {
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle i = mc_at(&a->inclination, k);
    const mc_vector unit = boundary_force(along, a, k, b->in[FACTOR][k]);
    const mc_vector force =
        mc_scaled(b->in[STRESS][k] * b->in[WIDTH][k] * b->in[THICKNESS][k] / i.cos, unit);
    b->out[F_NORMAL][k] = force.x;
    b->out[F_EDGE][k] = force.y;
    b->out[F_CUT][k] = mc_in_edge_axes(force, i).cut;         // Eq. 33
    b->out[F_LATERAL][k] = mc_in_edge_axes(force, i).lateral; // Eq. 32

    mc_status status = mc_require_real_chip(MC_SOLVED, mc_at(&a->rake, k), mc_at(&a->shear, k));
    status =
        mc_require(status, (along == SHEAR_PLANE) | (b->in[SHEAR][k] <= b->in[PLANE][k] + 1e-12),
                   PLANES_CROSS);
    b->status[k] = mc_require(status, mc_in_edge_axes(unit, i).cut > 0, MC_NO_POWER);
  }
}

MC_INLINE void find_the_rest(mc_block *restrict b, const tlb_angles *restrict a) {
  mc_angles shear_flow, effective;
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle rake = mc_at(&a->rake, k), i = mc_at(&a->inclination, k),
                   shear = mc_at(&a->shear, k);
    const mc_angle flow = shear_flow_on(shear, a, k);
    const mc_vector slip = {flow.cos * shear.cos, flow.sin, -flow.cos * shear.sin};
    const mc_vector work = mc_cutting_direction(i);
    mc_put(&shear_flow, k, flow);
    mc_put(&effective, k,
           (mc_angle){mc_length(mc_cross(slip, work)), mc_dot(slip, work)}); // Eq. 34
    b->out[SHEAR_AREA][k] =
        b->in[WIDTH][k] * b->in[THICKNESS][k] * mc_shear_area_ratio(i, shear); // Eq. 23
    const double thrust =
        (b->out[F_EDGE][k] / mc_tan(mc_at(&a->flow, k)) - b->out[F_NORMAL][k] * rake.sin) /
        rake.cos;
    b->out[F_THRUST][k] = a->flow.sin[k] != 0 ? thrust : (double)NAN; // Eq. 36
  }
  mc_output_angle(b, SHEAR_FLOW, shear_flow.sin, shear_flow.cos);
  mc_output_angle(b, EFFECTIVE_SHEAR, effective.sin, effective.cos);
}

// The stresses and areas of the two planes of Eq. 20. Under the path "shear_plane" the sloping one
// is at 45 degrees, as in Eq. 27.
static void describe_boundary(mc_block *b, tlb_angles *a) {
  mc_angles slopes, at_surface, at_slope;
  mc_input_angles(b, PLANE, &a->plane);
  mc_input_angles(b, BOUNDARY, &slopes);
  for (size_t k = 0; k < b->n; k++) {
    const mc_angle plane = mc_at(&a->plane, k), flow = shear_flow_on(plane, a, k);
    const double stress = b->in[STRESS][k],
                 pressure = b->in[FACTOR][k] * stress * flow.cos; // Eq. 19
    const double room = b->in[PLANE][k] - b->in[SHEAR][k];
    const double section =
        room < -1e-12 ? (double)NAN : b->in[WIDTH][k] * b->in[THICKNESS][k] / a->inclination.cos[k];
    const double sloping = section / plane.sin;
    const double flat =
        sloping * mc_max(mc_minus(plane, mc_at(&a->shear, k)).sin, 0) / a->shear.sin[k];
    const double sloping_thrust = sloping * (pressure * plane.cos - stress * flow.cos * plane.sin);
    mc_put(&at_surface, k, flow);
    mc_put(&at_slope, k, shear_flow_on(mc_at(&slopes, k), a, k)); // Eq. 11
    b->out[PRESSURE][k] = pressure;
    b->out[SLOPING_AREA][k] = sloping;
    b->out[FLAT_AREA][k] = flat;
    b->out[FLAT_PRESSURE][k] =
        room > 1e-12 ? (b->in[THRUST][k] - sloping_thrust) / flat : (double)NAN;
  }
  mc_output_angle(b, SURFACE_FLOW, at_surface.sin, at_surface.cos);
  mc_output_angle(b, BOUNDARY_FLOW, at_slope.sin, at_slope.cos);
}

MC_KERNEL static void tlb_kernel(mc_block *b) {
  tlb_angles a;
  mc_input_angles(b, RAKE, &a.rake);
  mc_input_angles(b, INCLINATION, &a.inclination);
  mc_input_angles(b, SHEAR, &a.shear);
  mc_input_angles(b, mc_has(b->given, FLOW) ? FLOW : INCLINATION, &a.flow); // Stabler's rule
  if (b->choice[0] == SHEAR_PLANE) {
    find_forces(SHEAR_PLANE, b, &a);
  } else if (mc_has(b->given, PLANE)) {
    mc_input_angles(b, PLANE, &a.plane);
    find_forces(TWO_PLANE_GIVEN, b, &a);
  } else {
    find_forces(TWO_PLANE, b, &a);
  }
  if (b->wanted &
      (MC_BIT(F_THRUST) | MC_BIT(SHEAR_AREA) | MC_BIT(SHEAR_FLOW) | MC_BIT(EFFECTIVE_SHEAR)))
    find_the_rest(b, &a);
  if (b->wants_details || (b->wanted & (MC_BIT(BOUNDARY_FLOW) | MC_BIT(FLAT_PRESSURE))))
    describe_boundary(b, &a);
}

static const mc_unhonoured unhonoured[] = {
    MC_NO_TEETH,
    MC_NO_NOSE,
    MC_NO_VIBRATION,
    MC_NO_EDGE_FORCES("this model has no edge forces; add Ke times the width to its forces, or "
                      "take it off measured ones before a fit"),
    {NULL}};

const mc_model mc_tlb_model = {
    .name = "tlb_forces",
    .inputs = inputs,
    .input_count = MC_COUNT(inputs),
    .unhonoured = unhonoured,
    .options =
        {{"path",
          {[SHEAR_PLANE] = {"shear_plane"}, [TWO_PLANE] = {"two_plane", .takes = MC_BIT(PLANE)}},
          .recorded = true}},
    .result = {tlb_kernel, outputs, MC_COUNT(outputs), .cost = 10},
};
