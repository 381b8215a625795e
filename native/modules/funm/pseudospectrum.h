// Where rounding could have moved the eigenvalues of a Schur form from. Each test takes a `level`:
// how many times the error of the form the matrix may be changed by.
#pragma once

#include "modules/funm/form.h"

// Rounding moves no defective eigenvalue of any practical order further than this, relatively.
#define MAX_SPLIT 0.1

typedef struct {
  complex_form *f;
  matrix t;
  scalar *probe; // Room for a vector.
} pseudospectrum;

// Whether eigenvalue i has rounding errors. One that permutations isolate has none.
static inline bool is_rounded(const pseudospectrum *s, int i) {
  return i >= s->f->low && i < s->f->high;
}

// What rounding changed diagonal entry i by.
static inline real error_at(const pseudospectrum *s, int i) {
  return is_rounded(s, i) ? s->f->error * s->f->weights[i] * s->f->weights[i] : 0;
}

// Whether `point` could be an eigenvalue, by a step of inverse iteration.
static inline bool is_near_spectrum(const pseudospectrum *s, scalar point, real level) {
  const int low = s->f->low, n = s->f->high - low;
  const matrix t = part(s->t, low, low, n, n), x = {s->probe, n, 1, n};
  const real error = level * s->f->error, *d = s->f->weights + low;
  if (n == 0) return false;
  for (int i = 0; i < n; i++) {
    if (abs1(AT(t, i, i) - point) <= error * d[i] * d[i]) return true;
    x.data[i] = (1 + noise(i) / 2) * error * d[i];
    for (int k = 0; k < i; k++) x.data[i] -= conjugate(AT(t, k, i)) * x.data[k];
    x.data[i] = divide(x.data[i], conjugate(AT(t, i, i) - point));
  }
  for (int i = 0; i < n; i++) x.data[i] *= d[i];
  const real size = peak_of(x);
  if (size == 0) return false;
  for (int i = 0; i < n; i++) x.data[i] = x.data[i] / size * error * d[i];
  for (int i = n - 1; i >= 0; i--) {
    x.data[i] = divide(x.data[i], AT(t, i, i) - point);
    for (int k = 0; k < i; k++) x.data[k] -= AT(t, k, i) * x.data[i];
  }
  for (int i = 0; i < n; i++) x.data[i] *= d[i];
  return !(peak_of(x) < 1);
}

// Whether eigenvalue i could be `point`, moved by rounding. A different eigenvalue may lie at
// `point`, so a place between the two must be in the pseudospectrum too.
static inline bool could_equal(const pseudospectrum *s, int i, scalar point, real level) {
  const scalar gap = AT(s->t, i, i) - point;
  if (abs1(gap) <= level * error_at(s, i)) return true;
  return abs1(gap) <= MAX_SPLIT * error_at(s, i) / LIMIT(EPSILON) &&
         is_near_spectrum(s, point + 0.6180339887 * gap, level) &&
         is_near_spectrum(s, point, level);
}

// Rounding can scatter a negative eigenvalue on both sides of the branch cut. This marks those of
// the first `count` that fell below it, and returns whether any is on it.
static inline bool mark_crossings(const pseudospectrum *s, int count, bool *marks) {
  bool any = false;
  for (int i = 0; i < count; i++) {
    const real re = real_part(AT(s->t, i, i)), im = imag_part(AT(s->t, i, i));
    const bool is_on_cut = re < 0 && MATH(fabs)(im) <= -re * MAX_SPLIT && could_equal(s, i, re, 1);
    marks[i] = is_on_cut && im < 0, any |= is_on_cut;
  }
  return any;
}
