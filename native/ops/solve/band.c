// Implements band.h.
#include "ops/solve/band.h"
#include "blas/blas.h"
#include "ops/common/routines.h"

// Substitution in a narrow band is one chain of dependent steps, so this many right-hand sides go
// together, and their chains overlap.
enum { INTERLEAVED = 8 };

// Substitution with the adjoint of a wide triangle finds this many entries at a time.
enum { BLOCK = 8 };

// How many of x[0], x[step], ... x[(count − 1) step] are zero before the first that is not, for a
// step of ±1.
static OUT_OF_LINE int leading_zeros(int count, const scalar *x, int step) {
  int i = 0;
  for (; i + 2 * PER_VEC <= count; i += 2 * PER_VEC) {
    const scalar *run = step > 0 ? x + i : x - i - (2 * PER_VEC - 1);
    if (any((load(run) != 0) | (load(run + PER_VEC) != 0))) break;
  }
  while (i < count && x[i * step] == 0) i++;
  return i;
}

band TYPED(find_band)(const ln_operand *a) {
  const int last = a->rows - 1;
  const scalar *entries = a->work;
  band found = {};
  for (int j = 0; j + found.below < last; j++)
    found.below = last - j - leading_zeros(last - j - found.below, entries + j * a->ld + last, -1);
  for (int j = last; j > found.above; j--)
    found.above = j - leading_zeros(j - found.above, entries + j * a->ld, 1);
  return found;
}

// y −= f x
static OUT_OF_LINE void subtract_run(int count, scalar f, const scalar *x, scalar *y) {
  add_multiple(count, -f, x, y);
}

INLINE void swap_entries(scalar *x, int i, int j) {
  const scalar held = x[i];
  x[i] = x[j];
  x[j] = held;
}

COMPACT void TYPED(factor_band)(const ln_operand *a, band width, int *pivots) {
  const int n = a->rows;
  for (int k = 0; k < n; k++) {
    scalar *corner = (scalar *)a->work + k * a->ld + k;
    const int below = MIN(width.below, n - 1 - k);
    const int other = IAMAX(INT(below + 1), corner, INT(1)) - 1;
    pivots[k] = k + other + 1;
    if (corner[other] == 0) return;
    swap_entries(corner, 0, other);
    for (int i = 1; i <= below; i++) corner[i] = divide(corner[i], *corner);
    for (int j = 1; j <= MIN(width.below + width.above, n - 1 - k); j++) {
      scalar *column = corner + j * a->ld;
      swap_entries(column, 0, other);
      subtract_run(below, *column, corner + 1, column + 1);
    }
  }
}

void TYPED(solve_triangle)(const triangle *t, int nrhs, scalar *b, int ld) {
  const ln_operand *a = t->a;
  const int n = a->rows;
  if (!is_narrow(t->width, n))
    return FORTRAN(trsm)("L", t->is_lower ? "L" : "U", "N", t->is_unit ? "U" : "N", &n, &nrhs,
                         SCALAR(1), a->work, &a->ld, b, &ld, 1, 1, 1, 1);
  for (; nrhs > 0; nrhs -= INTERLEAVED, b += INTERLEAVED * ld)
    for (int left = n - 1; left >= 0; left--) {
      const int k = t->is_lower ? n - 1 - left : left, count = MIN(t->width, left);
      const int first = t->is_lower ? k + 1 : k - count;
      const scalar *column = (const scalar *)a->work + k * a->ld;
      for (scalar *x = b; x < b + MIN(nrhs, INTERLEAVED) * ld; x += ld) {
        if (t->swaps) swap_entries(x, k, t->swaps[k] - 1);
        if (x[k] == 0) continue;
        if (!t->is_unit) x[k] = divide(x[k], column[k]);
        subtract_run(count, x[k], column + first, x + first);
      }
    }
}

void TYPED(solve_triangle_adjoint)(const triangle *given, const real *weights, scalar *x) {
  const triangle t = *given;
  const scalar *entries = t.a->work;
  const int n = t.a->rows, ld = t.a->ld, step = t.is_lower ? -1 : 1;
  const int block = is_narrow(t.width, n) ? n : BLOCK;
  for (int done = 0; done < n; done += block) {
    // gemv applies the entries that are known to a block of the others, and a loop finishes those.
    const int size = MIN(block, n - done), first = t.is_lower ? n - done - size : done;
    const int known = t.is_lower ? n - done : 0;
    if (done > 0)
      FORTRAN(gemv)(ADJOINT, &done, &size, SCALAR(-1), entries + first * ld + known, &ld, x + known,
                    INT(1), SCALAR(1), x + first, INT(1), 1);
    for (int count = 0, k = t.is_lower ? first + size - 1 : first; count < size;
         count++, k += step) {
      const scalar *column = entries + k * ld;
      scalar value = x[k];
      for (int i = k - step * MIN(count, t.width); i != k; i += step)
        value -= conjugate(column[i]) * x[i];
      if (weights)
        value += MATH(copysign)(weights[k] * (3 + weyl_sequence(k)) / 4, real_part(value));
      x[k] = t.is_unit ? value : divide(value, conjugate(column[k]));
      if (t.swaps) swap_entries(x, k, t.swaps[k] - 1);
    }
  }
}
