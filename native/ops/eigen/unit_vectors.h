// Normalises the eigenvectors from trevc3 and tgevc, and writes them out as complex columns.
#pragma once

#include "ops/common/matrix_utils.h"

// Gives a column of a row-major matrix of order n the length 1, and makes its largest entry real.
// The squares of its entries must be in range. With `is_pair`, the next column becomes its
// conjugate.
static inline void normalize_column(int n, pair *column, bool is_pair) {
  real sum = 0, largest = 0;
  int top = 0;
  for (int i = 0; i < n; i++) {
    const real square = __real__(column[i * n] * ~column[i * n]);
    sum += square;
    if (square > largest) largest = square, top = i;
  }
  const pair factor = ~column[top * n] / MATH(sqrt)(largest * sum);
  for (int i = 0; i < n; i++) {
    column[i * n] *= factor;
    if (i == top) __imag__ column[i * n] = 0;
    if (is_pair) column[i * n + 1] = ~column[i * n];
  }
}

// Each column of the row-major, complex `to` gets length 1, and its largest entry is real. In a
// real `v`, the columns x and y of a 2x2 block of the form `t` stand for x + iy and x − iy. Returns
// whether they are all finite.
static inline bool write_unit_vectors(matrix v, matrix t, pair *to) {
  const int n = v.rows;
  for (int j = 0; j < v.cols; j += block_at(t, j)) {
    const bool is_pair = block_at(t, j) == 2;
    const real peak = peak_of(part(v, 0, j, n, 1 + is_pair));
    if (!(peak > 0 && peak <= LIMIT(MAX))) return false;
    for (int i = 0; i < n; i++) {
      const real re = real_part(AT(v, i, j)) / peak;
      const real im = (is_pair ? real_part(AT(v, i, j + 1)) : imag_part(AT(v, i, j))) / peak;
      to[i * n + j] = __builtin_complex(re, im);
    }
    normalize_column(n, to + j, is_pair);
  }
  return true;
}
