// Scales the rows and columns of a pair (a, b) by powers of two, which keeps its eigenvalues.
//
// QZ takes a small diagonal entry of b for zero, so b comes first: it is equilibrated by Ruiz's
// method. Then a similarity balances the pair. For a diagonal b, that is what gebal would do to
// b⁻¹ a.
#pragma once

#include "modules/qz/pencil.h"

typedef struct {
  // Entry (i, j) is multiplied by 2^(rows[i] + columns[j]).
  int *rows, *columns;
  // The exponent of the largest entry in each row, and then each column, of a and of b.
  int *of_a, *of_b;
  real *scales;
} pencil_scaling;

// The exponent of the largest entry in a row or column of zeros.
enum { NO_EXPONENT = -(1 << 20) };

static inline pencil_scaling take_pencil_scaling(int n) {
  return (pencil_scaling){TAKE(int, n), TAKE(int, n), TAKE(int, 2.0 * n), TAKE(int, 2.0 * n),
                          TAKE(real, n)};
}

// Finds the exponents of the largest entries in the rows and columns of the scaled block of `a`
// that f does not isolate, and returns the largest of all.
static OUT_OF_LINE int find_peaks(const pencil_scaling *d, const qz_form *f, matrix a, int *peaks) {
  int largest = NO_EXPONENT;
  for (int k = 0; k < 2 * a.rows; k++) peaks[k] = NO_EXPONENT;
  for (int l = f->low; l < f->high; l++)
    for (int k = f->low; k < f->high; k++) {
      const int i = f->rows[k], j = f->columns[l];
      if (AT(a, i, j) == 0) continue;
      const int exponent = exponent_of(AT(a, i, j)) + d->rows[i] + d->columns[j];
      peaks[i] = MAX(peaks[i], exponent), peaks[a.rows + j] = MAX(peaks[a.rows + j], exponent);
      largest = MAX(largest, exponent);
    }
  return largest;
}

// Takes the largest entry in each row and column of b to about 1. Where b has none, that of a is
// taken to 2^level.
static inline void equilibrate_pencil(const pencil_scaling *d, const qz_form *f, matrix a, matrix b,
                                      int level) {
  const int n = a.rows;
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    find_peaks(d, f, b, d->of_b);
    for (int k = 0; k < 2 * n; k++) {
      const int step = d->of_b[k] == NO_EXPONENT ? 0 : d->of_b[k] / 2;
      *(k < n ? &d->rows[k] : &d->columns[k - n]) -= step;
      has_changed |= step != 0;
    }
  }
  for (int side = 0; side < 2; side++) {
    find_peaks(d, f, a, d->of_a);
    for (int i = 0, k = side * n; i < n; i++, k++)
      if (d->of_b[k] == NO_EXPONENT && d->of_a[k] != NO_EXPONENT)
        (side ? d->columns : d->rows)[i] -= d->of_a[k] - level;
  }
}

// Balances |a| / max|a| + |b|, less the diagonal of b, and returns whether that changed anything.
// This overwrites f->s.
static inline bool balance_pencil(const pencil_scaling *d, const qz_form *f, matrix a, matrix b) {
  const int order = f->high - f->low, level = find_peaks(d, f, a, d->of_a);
  const int *rows = f->rows + f->low, *columns = f->columns + f->low;
  const matrix sizes = part(f->s, 0, 0, order, order);
  EACH(sizes, k, l) {
    const int i = rows[k], j = columns[l], shift = d->rows[i] + d->columns[j];
    AT(sizes, k, l) = abs1(shifted(AT(a, i, j), shift - level)) +
                      (k == l ? 0 : abs1(shifted(AT(b, i, j), shift)));
  }
  int low, high, info;
  FORTRAN(gebal)("S", &order, sizes.data, &sizes.ld, &low, &high, d->scales, &info, 1);
  bool has_changed = false;
  for (int k = 0; k < order; k++) {
    const int step = exponent_of(d->scales[k]);
    d->rows[rows[k]] -= step, d->columns[columns[k]] += step;
    has_changed |= step != 0;
  }
  return has_changed;
}

// The range of the values for the rows of the block, plus that of the values for its columns.
static inline int spread_of(const qz_form *f, const int *of_rows, const int *of_columns) {
  int spread = 0;
  for (int side = 0; side < 2; side++) {
    int least = -NO_EXPONENT, largest = NO_EXPONENT;
    for (int k = f->low; k < f->high; k++) {
      const int value = side ? of_columns[f->columns[k]] : of_rows[f->rows[k]];
      least = MIN(least, value), largest = MAX(largest, value);
    }
    spread += largest - least;
  }
  return spread;
}

// Chooses the scaling, and returns whether it is uneven enough to be worth its risks.
static inline bool choose_pencil_scaling(const pencil_scaling *d, qz_form *f, matrix a, matrix b) {
  enum { MAX_ROUNDS = 4, LEAST_SPREAD = 8 };
  for (int i = 0; i < a.rows; i++) d->rows[i] = d->columns[i] = 0;
  TYPED(isolate_eigenvalues)(f, a, b);
  if (f->low == f->high) return false;
  // Most pairs have rows and columns of about one size already.
  find_peaks(d, f, a, d->of_a), find_peaks(d, f, b, d->of_b);
  if (MAX(spread_of(f, d->of_a, d->of_a + a.rows), spread_of(f, d->of_b, d->of_b + a.rows)) <
      LEAST_SPREAD / 2)
    return false;
  for (int round = 0; round < MAX_ROUNDS; round++) {
    equilibrate_pencil(d, f, a, b, find_peaks(d, f, a, d->of_a));
    if (!balance_pencil(d, f, a, b)) break;
  }
  return spread_of(f, d->rows, d->columns) >= LEAST_SPREAD;
}
