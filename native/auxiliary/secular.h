// The secular equation of divide and conquer: f(x) = 1 + Σ z[j]² / (p[j] − x) = 0, where the poles
// p ascend. One root lies above each pole.
//
// For the eigenproblem the poles are d[j]. For the SVD they are d[j]², where d ascends from 0, and
// x is σ². A file defines POLES_ARE_SQUARES as true or false before it includes this header.
#pragma once

#include "blas/blas.h"

// x is the nearest pole, whose d[j] is `origin`, plus an offset. In this form every p[j] − x has a
// small relative error, which is what makes the vectors orthogonal.
typedef struct {
  real origin, offset;
} root;

// p − x
INLINE vec distance(vec d, root r) {
  const vec apart = d - splat(r.origin);
  return (POLES_ARE_SQUARES ? apart * (d + splat(r.origin)) : apart) - splat(r.offset);
}

// Some of the terms of f, and their derivative by x.
typedef struct {
  real value, slope;
} terms;

// Sums from the far end of a run towards the root, which puts the small terms first.
INLINE terms sum_terms(int count, const real *d, const real *z, int direction, root r) {
  const int back = direction < 0 ? PER_VEC - 1 : 0;
  vec values = {}, slopes = {};
  for (; count >= PER_VEC; count -= PER_VEC, d += direction * PER_VEC, z += direction * PER_VEC) {
    const vec weight = load(z - back), ratio = weight / distance(load(d - back), r);
    values += weight * ratio;
    slopes += ratio * ratio;
  }
  terms sum = {sum_of(values), sum_of(slopes)};
  for (; count > 0; count--, d += direction, z += direction) {
    const real ratio = *z / distance(splat(*d), r)[0];
    sum.value += *z * ratio;
    sum.slope += ratio * ratio;
  }
  return sum;
}

// Solves c − near/x + far/(pole − x) = 0, between 0 and the pole or else beyond both.
INLINE real model_root(real c, real near, real far, real pole, bool beyond) {
  const real rest = c * pole + far, a = rest + near;
  const real radical = MATH(sqrt)((rest - near) * (rest - near) + 4 * near * far);
  const real sum = a > 0 ? a + radical : a - radical;
  return (a > 0) == beyond ? sum / (2 * c) : 2 * near * pole / sum;
}

// Finds root i of k ≥ 2, given a bound on Σ z². Returns whether it did.
//
// Each step solves a model of f that has only the two nearest poles, and f's value and slope. The
// origin's pole takes either its true weight or the slope of all on its side; the choice changes
// when progress is slow (R.-C. Li, LAPACK Working Note 89). A bracket guards every step.
static inline bool find_root(int k, int i, const real *d, const real *z, real bound, root *found) {
  enum { MAX_STEPS = 100 };
  const bool is_last = i == k - 1;
  const int left = i - is_last, right = left + 1;
  const real gap = distance(splat(d[right]), (root){d[left], 0})[0];
  bool from_right = is_last, true_weight = true;
  real low = 0, high = is_last ? bound : gap, previous = 0;
  root r = {d[i], high / (is_last ? 4 : 2)};
  for (int step = 0; step < MAX_STEPS; step++) {
    const terms below = sum_terms(left, d, z, 1, r);
    const terms above = sum_terms(k - 1 - right, d + k - 1, z + k - 1, -1, r);
    const real by_left = z[left] / distance(splat(d[left]), r)[0],
               by_right = z[right] / distance(splat(d[right]), r)[0];
    const real negative = below.value + z[left] * by_left, last = above.value + z[right] * by_right,
               f = 1 + negative + last;
    const real size = 1 - negative + MATH(fabs)(last);
    if (!(size <= LIMIT(MAX))) return false;
    *found = r;
    if (MATH(fabs)(f) <= 4 * LIMIT(EPSILON) * size) return true;
    if (step == 0 && !is_last && f < 0) {
      from_right = true;
      r = (root){d[right], -r.offset};
      low = -gap, high = 0;
    }
    *(f < 0 ? &low : &high) = r.offset;
    if (high - low <= 2 * LIMIT(EPSILON) * MATH(fabs)(r.offset)) return true;
    if (step > 1 && f / previous > (real)0.1) true_weight = !true_weight;
    previous = f;

    const real pole = from_right ? -gap : gap, to_pole = pole - r.offset;
    const real own = from_right ? by_right : by_left, other = from_right ? by_left : by_right;
    const real own_side = from_right ? above.slope : below.slope,
               other_side = from_right ? below.slope : above.slope;
    // The slopes that each pole takes on beside its own.
    const real at_origin = true_weight ? 0 : own_side,
               at_pole = true_weight ? own_side + other_side : other_side;
    const real c = 1 + below.value + above.value + r.offset * at_origin - to_pole * at_pole;
    const real next = model_root(c, r.offset * (r.offset * (own * own + at_origin)),
                                 to_pole * (to_pole * (other * other + at_pole)), pole, is_last);
    r.offset = next > low && next < high ? next : (low + high) / 2;
  }
  return false;
}
