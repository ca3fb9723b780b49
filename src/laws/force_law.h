// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// A tool is cut into short straight elements of edge, and a force law gives the force on each.
// Tools know nothing of any one law, and laws nothing of any one tool.
//
// For each case, a tool calls mc_start_case with the cut as a whole, and then mc_load_elements as
// often as it likes.

#ifndef MC_FORCE_LAW_H
#define MC_FORCE_LAW_H

#include "mechanics/edge_frame.h"

// The arrays are filled up to mc_padded(count).
typedef struct {
  size_t count;
  double thickness[MC_BLOCK], length[MC_BLOCK]; // Of the uncut chip that each one cuts, in mm
  mc_angles rake, inclination;                  // Set only for a law that uses the tool's angles
  mc_angles edge;                               // Each one's own edge angle. Set only on a lathe
} mc_elements;

// What a law says of each element, in that element's own axes. Its force is
// k * thickness * length + ke * length, with the case's ke.
typedef struct {
  mc_edge_force k[MC_BLOCK];    // MPa
  mc_edge_force chip[MC_BLOCK]; // The direction in which its chip leaves
} mc_element_loads;

// The one straight cut that stands for the tool's.
typedef struct {
  double thickness, speed, rake; // mm, m/min and degrees
  bool on_lathe;
  mc_angle edge; // Of a lathe tool's major edge
} mc_whole_cut;

enum { MC_MAX_LAW_INPUTS = 24 };

typedef struct mc_force_law mc_force_law;

// A block's inputs as one law sees them: by their places in the law's own table.
typedef struct {
  const mc_force_law *law;
  const double *in[MC_MAX_LAW_INPUTS];
  mc_set given;
} mc_law_inputs;

// One case. The tool sets the first three; the law works out the rest.
typedef struct {
  const mc_law_inputs *inputs;
  size_t lane;
  mc_whole_cut whole;
  mc_edge_force ke;      // N/mm, the same for every element
  bool is_linear;        // K does not depend on the thickness, so a tool may use its closed form
  const mc_doubt *doubt; // Or NULL

  // For mc_load_oblique. Without a shear angle, the chip takes that of minimum energy.
  double shear_stress;
  mc_angle friction, shear;
  bool has_shear;
} mc_law_case;

struct mc_force_law {
  const char *name; // The value of "force_law" that chooses it
  const mc_input *inputs;
  size_t input_count;
  bool uses_tool_angles; // It needs the tool's "rake", and reads its "inclination"
  bool uses_speed;
  mc_forces determines;          // Beside those that its inputs determine one by one
  double cut_cost, element_cost; // Rough nanoseconds for the two steps
  mc_status (*solve_cut)(mc_law_case *one);
  mc_status (*load)(mc_law_case *one, const mc_elements *elements, mc_element_loads *loads);
};

extern const mc_force_law mc_coefficients_law, mc_oblique_law, mc_oxley_law, mc_kienzle_law;

// In the order of preference, where a call has the constants of several. Ends with NULL.
enum { MC_COEFFICIENTS_LAW, MC_OBLIQUE_LAW, MC_OXLEY_LAW, MC_KIENZLE_LAW };
extern const mc_force_law *const mc_force_laws[];

// A tool's first option is "force_law".
enum { MC_LAW_OPTION };

// For a tool's `complete`: appends every law's inputs to the tool's own, and makes the option.
// `elements` is how many a case has, roughly.
void mc_add_force_laws(mc_model *tool, mc_input *table, double elements);

bool mc_takes_force_laws(const mc_model *model);

// The law that the call has chosen, with its inputs.
mc_law_inputs mc_law_inputs_of(const mc_block *block);

MC_INLINE double mc_law_input(const mc_law_case *one, size_t input) {
  return one->inputs->in[input][one->lane];
}

MC_INLINE mc_status mc_start_case(mc_law_case *one, const mc_law_inputs *inputs, size_t lane,
                                  mc_whole_cut whole) {
  *one = (mc_law_case){inputs, lane, whole};
  return inputs->law->solve_cut(one);
}

MC_INLINE mc_status mc_load_elements(mc_law_case *one, const mc_elements *elements,
                                     mc_element_loads *loads) {
  return one->inputs->law->load(one, elements, loads);
}

// The force on a unit of an element's length.
MC_INLINE mc_edge_force mc_line_load(const mc_law_case *one, const mc_elements *elements,
                                     const mc_element_loads *loads, size_t e) {
  return mc_linear_force(loads->k[e], elements->thickness[e], one->ke, 1);
}

// A `load` for any law whose solve_cut finds the shear stress, the friction angle and perhaps the
// shear angle. Each element is then a straight oblique edge, as in armarego_oblique.
mc_status mc_load_oblique(mc_law_case *one, const mc_elements *elements, mc_element_loads *loads);

// The inputs of the law "coefficients". Tools read them for their closed forms.
enum { MC_K_CUT, MC_K_THRUST, MC_K_LATERAL, MC_KE_CUT, MC_KE_THRUST, MC_KE_LATERAL };

MC_INLINE mc_edge_force mc_given_k(const mc_law_inputs *law, size_t k) {
  return (mc_edge_force){law->in[MC_K_CUT][k], law->in[MC_K_THRUST][k], law->in[MC_K_LATERAL][k]};
}

MC_INLINE mc_edge_force mc_given_ke(const mc_law_inputs *law, size_t k) {
  return (mc_edge_force){law->in[MC_KE_CUT][k], law->in[MC_KE_THRUST][k],
                         law->in[MC_KE_LATERAL][k]};
}

// A force's k11 and m, as two rows of a table of inputs. Each must be given with the other.
// clang-format off
#define MC_KIENZLE_INPUTS(k11_at, k11, m_at, m, forces)                                            \
  [k11_at] = {&(k11), MC_OPTIONAL, .with = MC_BIT(m_at), .determines = (forces)},                  \
  [m_at] = {&(m), MC_OPTIONAL, .with = MC_BIT(k11_at)}
// clang-format on

#endif
