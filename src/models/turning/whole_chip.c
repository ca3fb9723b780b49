// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Seen along the cutting speed, the shear direction is that of the chip's flow. So the chip's
// heading alone fixes which rays sweep the chip, and its speed only tilts them. The power is
// minimised over the speed for each heading, and then over the heading.

#include "models/turning/whole_chip.h"

#include "core/solve.h"
#include "models/turning/sweep.h"

typedef struct {
  mc_engaged_edge edge;
  mc_vector into_face; // The rake face's unit normal
  mc_angle friction;
  double nodes[MC_SWEEP_NODES], weights[MC_SWEEP_NODES];

  // For the heading under trial.
  mc_rays rays;
  mc_vector flow;  // The chip's velocity when its part across the cutting speed is one
  mc_vector force; // Its direction
  mc_whole_chip chip;
} trial;

// The vector in the rake face that has these components across the cutting speed.
static mc_vector in_rake_face(mc_vector into_face, double y, double z) {
  return (mc_vector){-(into_face.y * y + into_face.z * z) / into_face.x, y, z};
}

static mc_vector normal_of_face(mc_whole_chip_cut c) {
  const mc_lathe_force n =
      mc_in_lathe_axes(mc_in_edge_axes(mc_rake_normal(c.rake), c.inclination), c.cut.major);
  return (mc_vector){n.cut, n.feed, n.passive};
}

// The power over the shear stress and the cutting speed. `tilt` is the arctangent of the chip's
// speed across the cutting speed, which for no rake is the shear angle.
static double power_at_tilt(double tilt, void *trying) {
  trial *t = trying;
  const double speed = tan(tilt);
  const mc_vector velocity = mc_scaled(speed, t->flow),
                  slip = {1 - velocity.x, -velocity.y, -velocity.z};
  // A ray of unit length stands for slip / speed in space, and sweeps the cross product of that
  // with the edge.
  double area = 0;
  for (size_t k = 0; k < t->rays.count; k++)
    area += t->rays.weight[k] *
            mc_length(mc_cross(in_rake_face(t->into_face, -t->rays.cos[k], t->rays.sin[k]), slip));
  area /= speed;
  t->chip = (mc_whole_chip){
      velocity, mc_scaled(area * mc_length(slip) / mc_dot(t->force, slip), t->force), area};
  return t->chip.force.x;
}

// The least power of a chip with this heading, or NaN. It leaves that chip in the trial.
static double power_at_heading(double heading, void *trying) {
  trial *t = trying;
  t->flow = in_rake_face(t->into_face, sin(heading), cos(heading));
  const mc_vector normal = mc_scaled(t->friction.cos, t->into_face),
                  drag = mc_scaled(t->friction.sin / mc_length(t->flow), t->flow);
  t->force = (mc_vector){normal.x + drag.x, normal.y + drag.y, normal.z + drag.z};
  if (!(t->force.x > 0))
    return (double)NAN;
  mc_sweep_edge(&t->edge, heading, t->nodes, t->weights, &t->rays);
  // The power is infinite for a chip that stands still, and again when friction takes all of it.
  const double steepest = atan2(t->force.x, fmax(mc_dot(t->force, t->flow), 0));
  const double tilt =
      mc_nearest_minimum((gsl_function){power_at_tilt, t}, 0, steepest / 2, steepest, steepest / 8);
  return isnan(tilt) ? tilt : power_at_tilt(tilt, t);
}

static const char NO_WHOLE_CHIP[] =
    "one chip for the whole edge has no velocity of least power here: the friction or the "
    "inclination is too large for this rake, or the edge overhangs a cut that is hardly deeper "
    "than the feed. Try \"chip\", \"elements\"";

mc_status mc_solve_whole_chip(mc_whole_chip_cut cut, mc_whole_chip *chip) {
  trial t = {.edge = mc_engaged_edge_of(cut.cut),
             .into_face = normal_of_face(cut),
             .friction = cut.friction};
  *chip = (mc_whole_chip){.shear_area = 0};
  if (!(cut.cut.feed > 0 && cut.cut.depth > 0))
    return MC_SOLVED;
  mc_gauss_rule(MC_SWEEP_NODES, t.nodes, t.weights);
  // The search starts from Colwell's rule: normal to the chord between the ends of the edge. It
  // takes the nearest minimum, since a chip that turned into the work would sweep nothing and cost
  // nothing.
  const mc_engagement ends = t.edge.ends;
  const double chord = atan2(cut.cut.depth - ends.ridge, ends.top.x + ends.back.x);
  const double heading = mc_nearest_minimum((gsl_function){power_at_heading, &t}, chord - MC_PI / 2,
                                            chord, chord + MC_PI / 2, 4 * MC_DEGREE);
  if (isnan(heading) || !(power_at_heading(heading, &t) > 0))
    return mc_unsolved(NO_WHOLE_CHIP);
  *chip = t.chip;
  for (size_t k = 0; k < t.rays.count; k++)
    chip->swept_area +=
        t.rays.weight[k] * (t.rays.sin[k] * sin(heading) + t.rays.cos[k] * cos(heading));
  return mc_require(MC_SOLVED, chip->velocity.x < 1, MC_SHEAR_PLANE_OUTSIDE);
}

void mc_shear_line(mc_whole_chip_cut cut, const mc_whole_chip *chip, double share,
                   mc_vector *on_edge, mc_vector *far_end) {
  const mc_engaged_edge edge = mc_engaged_edge_of(cut.cut);
  const mc_edge_place place = mc_place_on_edge(&edge, share * edge.length);
  const mc_vector c = chip->velocity;
  const double speed = hypot(c.y, c.z);
  const double travel = speed > 0 ? mc_ray_length(&edge, place, mc_direction(c.y, c.z)) / speed : 0;
  *on_edge = in_rake_face(normal_of_face(cut), -place.x, place.y);
  *far_end = (mc_vector){on_edge->x + travel * (c.x - 1), on_edge->y + travel * c.y,
                         on_edge->z + travel * c.z};
}
