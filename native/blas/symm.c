// symm and hemm: gemm on the stored blocks, on their adjoints, and on filled-in diagonal blocks.
#include "blas/blas.h"

enum { BLOCK = 32 };

void EITHER(symm, hemm)(const char *side, const char *uplo, const int *m, const int *n,
                        const scalar *alpha, const scalar *a, const int *lda, const scalar *b,
                        const int *ldb, const scalar *beta, scalar *c, const int *ldc, length,
                        length) {
  scalar filled[BLOCK * BLOCK];
  const bool left = is_letter(side, 'L');
  const int order = left ? *m : *n;
  // A view whose lower triangle is that of the Hermitian matrix, whichever triangle is stored.
  const view lower = view_of(is_letter(uplo, 'L') ? "N" : "C", a, *lda),
             dense = view_of("N", b, *ldb);
  TYPED(scale)(*m, *n, *beta, c, *ldc, WHOLE);
  for (int top = 0; top < order; top += BLOCK) {
    const int size = MIN(BLOCK, order - top), below = top + size;
    for (int j = 0; j < size; j++) {
      filled[j * size + j] = real_part(entry(lower, top + j, top + j));
      for (int i = j + 1; i < size; i++)
        filled[i * size + j] = conjugate(filled[j * size + i] = entry(lower, top + i, top + j));
    }
    // This block of rows of the whole matrix, in three blocks: left of the diagonal block, that
    // block, and right of it.
    const view blocks[] = {from(lower, top, 0), view_of("N", filled, size),
                           adjoint(from(lower, below, top))};
    const int starts[] = {0, top, below, order};
    for (int i = 0; i < 3; i++) {
      const int k = starts[i + 1] - starts[i];
      if (left)
        TYPED(multiply)(size, *n, k, *alpha, blocks[i], from(dense, starts[i], 0), 1, c + top, *ldc,
                        WHOLE);
      else
        TYPED(multiply)(*m, size, k, *alpha, from(dense, 0, starts[i]), adjoint(blocks[i]), 1,
                        c + top * *ldc, *ldc, WHOLE);
    }
  }
}
