// Orthonormal bases that grow a block at a time, and products with such a block.
#pragma once

#include "modules/krylov/spectrum.h"

// The columns of a column-major matrix.
typedef struct {
  scalar *data;
  int rows, ld;
} basis;

INLINE scalar *column_of(basis q, int j) { return q.data + (size_t)j * q.ld; }
INLINE basis columns_from(basis q, int j) { return (basis){column_of(q, j), q.rows, q.ld}; }

// gemm reads its second factor in place, without packing, if the first has this many rows, or a few
// more.
enum { THIN_BLOCK = IS_SINGLE && !IS_COMPLEX ? 8 : 4, MAX_THIN_BLOCK = 16 };

typedef struct {
  scalar *transposed_in, *transposed_out; // Transposed blocks.
  scalar *overlaps;                       // The inner products of a new block with the basis.
  scalar *triangle;                       // The r of a block's QR factorisation.
  scalar *panel;                          // Rows of a basis, while rotate_basis replaces them.
  uint64_t random;                        // The state of the random generator.
} scratch;

// Room for blocks of `block` columns, in bases of up to `rows` by `cols`.
scratch TYPED(take_scratch)(int rows, int cols, int block);

// y = a x, or as `trans` says, aᵀ x or aᴴ x. a has `cols` columns, and x and y have `block`.
void TYPED(apply_block)(const scratch *, const char *trans, basis a, int cols, int block, basis x,
                        basis y);

// Fills the first `count` columns with random numbers.
void TYPED(randomize)(scratch *, basis, int count);

// Makes the `block` columns w after the first `count` of q orthonormal to those and to each other.
// c(count + block, block) gets the coefficients of w in the new q, and is triangular below. w lies
// mostly outside the columns before `recent`. Where it has too little rank, q gets random columns.
// Returns false if it finds no such columns.
bool TYPED(extend_basis)(scratch *, basis q, int recent, int count, int block, basis c);

// Replaces the first `kept` columns of q with q z, for a packed z(count,kept).
void TYPED(rotate_basis)(const scratch *, basis q, int count, int kept, const scalar *z);

real PASTE(REAL_PREFIX, IF_COMPLEX(PREFIX), nrm2_)(const int *n, const scalar *x, const int *incx);

INLINE real length_of(int n, const scalar *x) {
  return PASTE(REAL_PREFIX, IF_COMPLEX(PREFIX), nrm2_)(&n, x, INT(1));
}
