// SPDX-FileCopyrightText: 2026 The machining authors
// SPDX-License-Identifier: GPL-3.0-or-later

// Blocks of plain doubles, and the trigonometry on them. A block holds up to MC_BLOCK cases, and a
// case's place in it is called its lane, after the lanes of a vector register.
//
// A kernel is a loop over a block that calls small inline functions of one case. The compiler
// vectorises the loop once for each instruction set, and the loader picks one. The build forbids
// fused multiply-adds in the models, so the arithmetic of a case is the same in every lane.

#ifndef MC_LANES_H
#define MC_LANES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "machining marks unsolved cases with NaN: take -ffast-math or -Ofast out of CFLAGS"
#endif

#ifdef MC_HAVE_CLONES
#define MC_KERNEL __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define MC_KERNEL
#endif
#define MC_INLINE static inline __attribute__((always_inline))

#define MC_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define MC_PI 3.14159265358979323846
#define MC_SQRT2 1.41421356237309504880
#define MC_DEGREE (MC_PI / 180)

enum {
  MC_LANES = 8,   // A block's length is a multiple of this: the widest register
  MC_BLOCK = 128, // Cases in a full block: a kernel's arrays then stay in the first cache
};

// An angle is carried as its sine and cosine, so that the iterations need no trigonometry.
typedef struct {
  double sin, cos;
} mc_angle;

typedef struct {
  double sin[MC_BLOCK], cos[MC_BLOCK];
} mc_angles;

MC_INLINE size_t mc_padded(size_t count) {
  return (count + MC_LANES - 1) / MC_LANES * MC_LANES;
}

// Unlike fmin and fmax, these compile to one vector instruction.
MC_INLINE double mc_min(double a, double b) {
  return a < b ? a : b;
}

MC_INLINE double mc_max(double a, double b) {
  return a > b ? a : b;
}

MC_INLINE double mc_clamp(double x, double low, double high) {
  return mc_min(mc_max(x, low), high);
}

MC_INLINE mc_angle mc_at(const mc_angles *angles, size_t k) {
  return (mc_angle){angles->sin[k], angles->cos[k]};
}

MC_INLINE void mc_put(mc_angles *angles, size_t k, mc_angle angle) {
  angles->sin[k] = angle.sin;
  angles->cos[k] = angle.cos;
}

// The angle atan2 (y, x).
MC_INLINE mc_angle mc_direction(double y, double x) {
  const double scale = 1 / sqrt(x * x + y * y);
  return (mc_angle){y * scale, x * scale};
}

MC_INLINE mc_angle mc_plus(mc_angle a, mc_angle b) {
  return (mc_angle){a.sin * b.cos + a.cos * b.sin, a.cos * b.cos - a.sin * b.sin};
}

MC_INLINE mc_angle mc_minus(mc_angle a, mc_angle b) {
  return (mc_angle){a.sin * b.cos - a.cos * b.sin, a.cos * b.cos + a.sin * b.sin};
}

MC_INLINE double mc_tan(mc_angle a) {
  return a.sin / a.cos;
}

// 1 - cos, without the loss of digits at small angles.
MC_INLINE double mc_versine(mc_angle a) {
  return a.cos > 0 ? a.sin * a.sin / (1 + a.cos) : 1 - a.cos;
}

MC_INLINE mc_angle mc_from_versine(double versine) {
  return (mc_angle){sqrt(versine * (2 - versine)), 1 - versine};
}

static inline mc_angle mc_radians(double x) {
  return (mc_angle){sin(x), cos(x)};
}

void mc_fill(size_t count, double value, double *to);

// In all of these `n` is a multiple of MC_LANES, at most MC_BLOCK, and angles are in degrees.

// For angles from -270 to 270. Exact at the multiples of 90.
void mc_sincos(size_t n, const double *degrees, mc_angles *angles);
void mc_atan2(size_t n, const double *y, const double *x, double *degrees);
void mc_pow(size_t n, const double *base, const double *exponent, double *result);
// `result` may be `x`.
void mc_exp(size_t n, const double *x, double *result);
void mc_log(size_t n, const double *x, double *result);

// What this build uses on this processor.
const char *mc_instruction_set(void);
const char *mc_maths_library(void);

#endif
