// getrf2, the recursive LU panel. The Fortran recurses down to single columns; this stops it at a
// few, and does those column by column with the same pivots.
#include "blas/blas.h"

enum { BASE_COLUMNS = 8, SMALL_ORDER = 40 };

void REFERENCE(getrf2)(const int *m, const int *n, scalar *a, const int *lda, int *ipiv, int *info);

void FORTRAN(getrf2)(const int *m, const int *n, scalar *a, const int *lda, int *ipiv, int *info) {
  const int rows = *m, cols = *n, ld = *lda;
  if (cols > BASE_COLUMNS && MAX(rows, cols) > SMALL_ORDER)
    return REFERENCE(getrf2)(m, n, a, lda, ipiv, info);
  *info = 0;
  for (int k = 0; k < MIN(rows, cols); k++) {
    scalar *corner = a + k * ld + k;
    const int other = k + IAMAX(INT(rows - k), corner, INT(1)) - 1, below = rows - k - 1;
    ipiv[k] = other + 1;
    for (scalar *column = a; column != a + cols * ld; column += ld) {
      const scalar held = column[k];
      column[k] = column[other];
      column[other] = held;
    }
    if (*corner == 0) {
      if (*info == 0) *info = k + 1;
      continue;
    }
    if (abs1(*corner) >= LIMIT(MIN))
      scale_run(below, divide(1, *corner), corner + 1);
    else
      for (int i = 1; i <= below; i++) corner[i] = divide(corner[i], *corner);
    TYPED(add_outer)(below, cols - k - 1, -1, corner + 1, (view){corner + ld, ld, 0, false},
                     corner + ld + 1, ld);
  }
}
