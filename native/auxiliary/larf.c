// larf: applies the reflector I − tau v vᴴ to c, a few columns or rows at a time so that the second
// pass over them finds them in the cache.
#include "auxiliary/reflector.h"

enum { BLOCK_SCALARS = 16384 / sizeof(scalar) };

void FORTRAN(larf)(const char *side, const int *m, const int *n, const scalar *v, const int *incv,
                   const scalar *tau, scalar *c, const int *ldc, scalar *work, length) {
  scalar spare[ROW_BLOCK];
  const int rows = *m, cols = *n, ld = *ldc, step = *incv;
  if (*tau == 0 || rows == 0 || cols == 0) return;
  const bool by_rows = !is_letter(side, 'L');
  const int order = by_rows ? cols : rows;
  v = FIRST(v, order, step);
  if (rows <= SHORT && order <= LONG_ROW)
    return reflect_lines(order, *v, v, step, by_rows, *tau, c, by_rows ? ld : 1, by_rows ? 1 : ld,
                         by_rows ? rows : cols);
  if (by_rows) {
    // c −= tau (c v) vᴴ
    for (int top = 0; top < rows; top += ROW_BLOCK) {
      const int count = MIN(ROW_BLOCK, rows - top);
      __builtin_memset(work, 0, count * sizeof(scalar));
      TYPED(add_columns)(count, cols, 1, c + top, ld, (view){v, step, 0, false}, work);
      TYPED(add_outer)(count, cols, -*tau, work, (view){v, step, 0, IS_COMPLEX}, c + top, ld);
    }
    return;
  }
  // c −= tau v (cᴴ v)ᴴ
  const int width = step == 1 ? MAX(BLOCK_SCALARS / rows / 4 * 4, 4) : cols;
  for (int left = 0; left < cols; left += width, c += width * ld) {
    const int count = MIN(width, cols - left);
    __builtin_memset(work, 0, count * sizeof(scalar));
    const bool is_long = rows > LONG_COLUMN;
    if (is_long) TYPED(dot_long_columns)(rows, count, 1, c, ld, true, v, step, work, 1);
    for (int pass = is_long; pass < 2; pass++)
      for (int top = 0; top < rows; top += ROW_BLOCK) {
        const int height = MIN(ROW_BLOCK, rows - top);
        const scalar *v_block = consecutive(height, v + top * step, step, spare);
        if (pass == 0)
          TYPED(dot_columns)(height, count, 1, c + top, ld, true, v_block, work, 1);
        else
          TYPED(add_outer)(height, count, -*tau, v_block, (view){work, 1, 0, IS_COMPLEX}, c + top,
                           ld);
      }
  }
}
