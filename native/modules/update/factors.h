// The steps from which the updates of a QR factorisation are built. They use Givens rotations
// (Golub and Van Loan, section 6.5), and extend a reduced q by Gram-Schmidt with
// reorthogonalisation (Daniel, Gragg, Kaufman and Stewart, 1976).
#pragma once

#include "modules/update/rotation.h"

#include <string.h>

// a = q r. r is held as its transpose, so that a rotation meets consecutive entries in both. The
// sizes change during an update, within the room that the plan set aside.
typedef struct {
  matrix q, rt;
  scalar *coordinates; // Of a vector, in the columns of q.
  scalar *correction;  // Scratch of the same length.
} factors;

// A vector whose largest part is within 2^±SAFE_EXPONENT can be squared, and so can its residual.
enum { SAFE_EXPONENT = 200 };

// Binds q and rᵀ, the first two inputs and outputs, to shared workspaces with `spare` more columns
// than either needs.
static inline factors take_factors(ln_job *job, int spare) {
  ln_operand *in = job->in, *out = job->out;
  const int cols = MAX(in[0].cols, out[0].cols) + spare;
  factors f = {take_matrix(MAX(in[0].rows, out[0].rows), cols),
               take_matrix(MAX(in[1].rows, out[1].rows), cols), TAKE(scalar, cols),
               TAKE(scalar, cols)};
  bind_matrix(&in[0], f.q), ln_bind(&in[1], f.rt.data, f.rt.ld, LN_LOWER);
  bind_matrix(&out[0], f.q), bind_matrix(&out[1], f.rt);
  f.q.rows = in[0].rows, f.rt.rows = in[1].rows, f.q.cols = f.rt.cols = in[0].cols;
  return f;
}

static inline bool is_reduced(const factors *f) { return f->q.cols < f->q.rows; }

static inline matrix column_of(matrix a, int j) { return part(a, 0, j, a.rows, 1); }

// Makes row i a new row of zeros.
static inline void insert_row(matrix *a, int i) {
  for (int j = 0; j < a->cols; j++) {
    memmove(&AT(*a, i + 1, j), &AT(*a, i, j), (a->rows - i) * sizeof(scalar));
    AT(*a, i, j) = 0;
  }
  a->rows++;
}

static inline void remove_rows(matrix *a, int i, int count) {
  a->rows -= count;
  for (int j = 0; j < a->cols; j++)
    memmove(&AT(*a, i, j), &AT(*a, i + count, j), (a->rows - i) * sizeof(scalar));
}

// Appends a column of zeros to q and a row of zeros to r. Returns the column.
static inline scalar *grow(factors *f) {
  const int last = f->q.cols;
  f->q.cols = f->rt.cols = last + 1;
  memset(&AT(f->rt, 0, last), 0, f->rt.rows * sizeof(scalar));
  return memset(&AT(f->q, 0, last), 0, f->q.rows * sizeof(scalar));
}

// Undoes `grow`, once the last row of r is zero again.
static inline void shrink(factors *f) { f->q.cols--, f->rt.cols--; }

// Rotates rows i and j of r, from column `from` on, by the rotation that takes (*x, *y) to
// (·, 0). The columns of q get the inverse rotation. x and y must lie outside what is rotated.
static inline void eliminate(factors *f, int i, int j, int from, scalar *x, scalar *y) {
  if (*y == 0) return;
  real c;
  scalar s, length;
  FORTRAN(lartg)(x, y, &c, &s, &length);
  *x = length, *y = 0;
  if (from < f->rt.rows) rotate(f->rt.rows - from, &AT(f->rt, from, i), &AT(f->rt, from, j), c, s);
  rotate(f->q.rows, &AT(f->q, 0, i), &AT(f->q, 0, j), c, conjugate(s));
}

// Zeroes r(i, j) against the diagonal entry r(j, j).
static inline void eliminate_entry(factors *f, int i, int j) {
  eliminate(f, j, i, j + 1, &AT(f->rt, j, j), &AT(f->rt, j, i));
}

// Zeroes the coordinates after the one at `first`, from the last upwards. Each row of r that is
// rotated starts one column earlier afterwards.
static inline void fold_coordinates(factors *f, int first) {
  scalar *x = f->coordinates;
  for (int i = f->q.cols - 2; i >= first; i--) eliminate(f, i, i + 1, i, x + i, x + i + 1);
}

static inline real length_of(int n, const scalar *x) {
  real sum = 0;
  for (int i = 0; i < n; i++) sum += real_part(x[i] * conjugate(x[i]));
  return MATH(sqrt)(sum);
}

// y = qᴴ x, for the first `cols` columns of q.
static inline void project(matrix q, int cols, const scalar *x, scalar *y) {
  FORTRAN(gemv)(ADJOINT, &q.rows, &cols, SCALAR(1), q.data, &q.ld, x, INT(1), SCALAR(0), y, INT(1),
                1);
}

// Makes the last column of q a unit vector orthogonal to the others, and sets the coordinates to
// those of what it was. If that lay in the span of the others, to within rounding, the column and
// its coordinate become zero.
static inline void orthonormalize_last(factors *f) {
  const int m = f->q.rows, last = f->q.cols - 1;
  scalar *z = &AT(f->q, 0, last);
  real before = 0, after = 0;
  memset(f->coordinates, 0, last * sizeof(scalar));
  for (int pass = 0; pass < 2; pass++) {
    project(f->q, last, z, f->correction);
    FORTRAN(gemv)("N", &m, &last, SCALAR(-1), f->q.data, &f->q.ld, f->correction, INT(1), SCALAR(1),
                  z, INT(1), 1);
    for (int j = 0; j < last; j++) f->coordinates[j] += f->correction[j];
    before = after, after = length_of(m, z);
  }
  // Kahan and Parlett's test: a second pass that cancels much was working on rounding errors. The
  // other bound is where the squares in length_of begin to underflow.
  const bool is_new = after > before / 2 && after > MATH(sqrt)(LIMIT(MIN)) / LIMIT(EPSILON);
  for (int i = 0; i < m; i++) z[i] = is_new ? z[i] / after : 0;
  f->coordinates[last] = is_new ? after : 0;
}

// Fills a last column of q that is zero with some unit vector orthogonal to the others. That
// overwrites the coordinates.
static inline void complete_basis(factors *f) {
  const int last = f->q.cols - 1;
  scalar *z = &AT(f->q, 0, last);
  // The axis furthest from the span of q is the one with the shortest row.
  for (int j = 0; j < last; j++)
    for (int i = 0; i < f->q.rows; i++) z[i] += AT(f->q, i, j) * conjugate(AT(f->q, i, j));
  int shortest = 0;
  for (int i = 0; i < f->q.rows; i++)
    if (real_part(z[i]) < real_part(z[shortest])) shortest = i;
  for (int i = 0; i < f->q.rows; i++) z[i] = i == shortest;
  orthonormalize_last(f);
}

// Sets the coordinates to those of the column u, which is first scaled in place by 2^shift. A
// reduced q grows by the part of u outside its span. Returns the shift.
static inline int find_coordinates(factors *f, matrix u) {
  const int shift = bring_within(u, SAFE_EXPONENT);
  if (is_reduced(f)) {
    memcpy(grow(f), u.data, u.rows * sizeof(scalar));
    orthonormalize_last(f);
  } else {
    project(f->q, f->q.cols, u.data, f->coordinates);
  }
  return shift;
}
