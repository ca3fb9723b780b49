// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Arnoldi's method. Only a few multipliers are far from zero, so a few applications of the map span
// their eigenvectors. In that basis the map is a small Hessenberg matrix, which GSL solves.

#include "chatter/multipliers.h"

#include <gsl/gsl_eigen.h>
#include <stdlib.h>
#include <string.h>

// The largest Krylov basis. The time grows as the cube of its size, and Ctrl-C gets in only between
// two speeds.
enum { MOST_ORDER = 120 };

// Residuals: of the largest multiplier, and of any that is within NEAR of its size.
static const double TOLERANCE = 1e-8, RIVAL_TOLERANCE = 1e-3, NEAR = 0.8;
static const double SHARE_OF_MARGIN = 1e-4;

// The Hessenberg matrix is packed by columns, of which column j has j + 2 rows.
static size_t column_at(size_t j) {
  return j * (j + 3) / 2;
}

static bool grow(double **array, size_t *room, size_t wanted) {
  if (wanted <= *room)
    return true;
  double *larger = realloc(*array, 2 * wanted * sizeof(double));
  if (larger) {
    *array = larger;
    *room = 2 * wanted;
  }
  return larger != NULL;
}

// In four sums, which the compiler can keep in one register.
MC_INLINE double dot(size_t n, const double *a, const double *b) {
  double sums[4] = {0};
  size_t k = 0;
  for (; k + 4 <= n; k += 4)
    for (size_t lane = 0; lane < 4; lane++)
      sums[lane] += a[k + lane] * b[k + lane];
  for (; k < n; k++)
    sums[0] += a[k] * b[k];
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

MC_INLINE double normalise(size_t n, double *vector) {
  const double size = sqrt(dot(n, vector, vector)), scale = size > 0 ? 1 / size : 0;
  for (size_t k = 0; k < n; k++)
    vector[k] *= scale;
  return size;
}

// The starting vector excites every mode. Its entries are irregular, so that no symmetry of the
// tool can hide one.
static void start_basis(mc_multipliers *found, size_t n) {
  memset(found->basis, 0, n * sizeof(double));
  for (size_t k = 0; k < found->amplitudes; k++)
    found->basis[k] = 0.5 + fmod(0.618034 * (double)((k + 1) * (k + 1)), 1);
  normalise(n, found->basis);
}

// Adds vector j + 1, by Gram and Schmidt's method done twice. False if it adds no direction.
MC_KERNEL static bool extend_krylov_basis(mc_multipliers *found, size_t n, size_t j) {
  double *next = found->basis + (j + 1) * n, *column = found->hessenberg + column_at(j);
  mc_advance(found->map, next - n, next);
  memset(column, 0, (j + 1) * sizeof(double));
  for (size_t pass = 0; pass < 2; pass++) {
    for (size_t i = 0; i <= j; i++) {
      const double *earlier = found->basis + i * n, share = dot(n, earlier, next);
      for (size_t k = 0; k < n; k++)
        next[k] -= share * earlier[k];
      column[i] += share;
    }
  }
  column[j + 1] = normalise(n, next);
  return column[j + 1] > 1e-13 && j + 1 < n;
}

// The Hessenberg matrix's eigenvector, from its last row upwards (Hyman's method). Returns how far
// it is from being one of the map itself: its residual.
static double ritz_vector(const mc_multipliers *found, double complex value, double complex *y) {
  const size_t order = found->order;
  const double *h = found->hessenberg;
  double size = 1;
  y[order - 1] = 1;
  for (size_t i = order - 1; i > 0; i--) {
    double complex sum = value * y[i];
    for (size_t j = i; j < order; j++)
      sum -= h[column_at(j) + i] * y[j];
    y[i - 1] = sum / h[column_at(i - 1) + i];
    size += mc_squared_size(y[i - 1]);
    if (size > 1e100) {
      for (size_t j = i - 1; j < order; j++)
        y[j] /= sqrt(size);
      size = 1;
    }
  }
  return h[column_at(order - 1) + order] * sqrt(mc_squared_size(y[order - 1]) / size);
}

static bool find_ritz_values(const mc_multipliers *found, double complex *values) {
  const size_t order = found->order;
  double *square = calloc(order * order, sizeof(double));
  gsl_eigen_francis_workspace *work = gsl_eigen_francis_alloc();
  bool is_solved = square && work;
  if (is_solved) {
    for (size_t j = 0; j < order; j++)
      for (size_t i = 0; i <= j + 1 && i < order; i++)
        square[i * order + j] = found->hessenberg[column_at(j) + i];
    gsl_matrix_view matrix = gsl_matrix_view_array(square, order, order);
    gsl_vector_complex_view vector = gsl_vector_complex_view_array((double *)values, order);
    is_solved = gsl_eigen_francis(&matrix.matrix, &vector.vector, work) == 0;
  }
  gsl_eigen_francis_free(work);
  free(square);
  return is_solved;
}

// Sets the results from the basis so far, and tells whether they can be trusted.
static bool has_converged(mc_multipliers *found, bool is_complete) {
  double complex values[MOST_ORDER], y[MOST_ORDER], product = 1;
  if (!find_ritz_values(found, values))
    return false;
  found->largest = 0;
  for (size_t k = 0; k < found->order; k++) {
    product *= 1 + values[k];
    if (mc_squared_size(values[k]) > mc_squared_size(found->largest))
      found->largest = values[k];
  }
  found->flip_test = creal(product);
  if (is_complete)
    return true;
  const double size = cabs(found->largest), scale = mc_max(size, 0.1);
  const double slack = found->only_near_limit ? SHARE_OF_MARGIN * mc_min(fabs(1 - size), 1) : 0;
  if (!(ritz_vector(found, found->largest, y) < (TOLERANCE + slack) * scale))
    return false;
  for (size_t k = 0; k < found->order; k++)
    if (cimag(values[k]) >= 0 && mc_squared_size(values[k]) > NEAR * NEAR * scale * scale &&
        !(ritz_vector(found, values[k], y) < RIVAL_TOLERANCE * scale))
      return false;
  return true;
}

mc_status mc_find_multipliers(mc_multipliers *found, double depth) {
  const mc_status status = mc_set_depth(found->map, depth);
  if (status != MC_SOLVED)
    return status;
  const size_t n = mc_state_length(found->map);
  // The order that did for the last depth will probably do again.
  size_t next_trial = found->order > found->amplitudes + 2 ? found->order : found->amplitudes + 2;
  for (found->order = 1; found->order <= MOST_ORDER; found->order++) {
    if (!grow(&found->basis, &found->basis_room, (found->order + 1) * n) ||
        !grow(&found->hessenberg, &found->order_room, column_at(found->order)))
      return mc_unsolved(MC_CHATTER_NO_MEMORY);
    if (found->order == 1)
      start_basis(found, n);
    const bool is_complete = !extend_krylov_basis(found, n, found->order - 1);
    if (!isfinite(found->hessenberg[column_at(found->order) - 1]))
      return mc_unsolved(MC_OVERFLOW);
    if (found->order < next_trial && found->order < MOST_ORDER && !is_complete)
      continue;
    if (has_converged(found, is_complete))
      return MC_SOLVED;
    if (is_complete)
      return mc_unsolved(MC_OVERFLOW);
    next_trial = found->order + 1 + found->order / 6;
  }
  return mc_unsolved(MC_CHATTER_TOO_LARGE);
}

double mc_chatter_frequency(const mc_multipliers *found) {
  const size_t n = mc_state_length(found->map);
  double complex y[MOST_ORDER], *eigenvector = calloc(n, sizeof *eigenvector);
  if (!eigenvector)
    return (double)NAN;
  ritz_vector(found, found->largest, y);
  for (size_t j = 0; j < found->order; j++)
    for (size_t k = 0; k < n; k++)
      eigenvector[k] += y[j] * found->basis[j * n + k];
  const double frequency = mc_strongest_frequency(found->map, found->largest, eigenvector);
  free(eigenvector);
  return frequency;
}

void mc_free_multipliers(mc_multipliers *found) {
  mc_free_period_map(found->map);
  free(found->basis);
  free(found->hessenberg);
}
