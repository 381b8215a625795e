// The parts of gemm, after Goto and van de Geijn (2008): a block of a is packed into panels, and a
// kernel multiplies each by a few columns of b. Those are packed only if they are not consecutive.
//
// The kernel is real. For complex types each step of the sum becomes two: the panel of a holds a
// column and then i times that column, to meet the real and then the imaginary part of b's entry.
#pragma once

#include "blas/blas.h"

enum {
  // A tile of c has a pair of vectors in each column, and stays in registers, of which V8 on x86-64
  // has 15. With LN_LARGE_TILE the kernel takes two tiles at once, one below the other.
  MR = 2 * PER_VEC,
  NR = 4,
  // A fused sum needs no register for its product, but takes longer than an addition. So the fused
  // kernel has another column where it can, to keep the processor busy.
  WIDE_NR = 5,
  STEPS = 1 + IS_COMPLEX,
  // The columns of b stay in the first-level cache.
  KC = 256 / STEPS,
};

// Packs sign·a(m,k) into panels of MR rows, each k·STEPS steps of two vectors. The sign is ±1.
void TYPED(pack_a)(int m, int k, real sign, view a, vec *panels);

// Packs alpha·b(k,n), with n ≤ WIDE_NR, into columns that are KC apart.
void TYPED(pack_b)(int k, int n, scalar alpha, view b, scalar *panel);

// The columns of b for a strip. Where there are fewer than WIDE_NR, the last is repeated.
typedef struct {
  const real *top[WIDE_NR];
} b_columns;

// Whole tiles, one below another, in a matrix of reals whose columns are ld apart.
typedef struct {
  int count;
  bool is_wide;    // Whether they have WIDE_NR columns, and not NR. Only for the fused kernel.
  bool accumulate; // c += the product, and not c = the product.
  real *c;
  int ld;
} tiles;

// Multiplies a panel of a for each tile by the same columns of b.
#define PACKED_TILES PASTE(REAL_PREFIX, _, packed_tiles)
void PACKED_TILES(const tiles *, int steps, const vec *a, const b_columns *b);

// Like PACKED_TILES, but reads a column-major a and b(k,n) in place. It is for real types,
// and is never fused.
void TYPED(direct_tiles)(tiles, int k, int n, const real *a, int lda, const view *b);

// A strip of c: m rows of at most WIDE_NR columns.
typedef struct {
  int m, n, k;
  scalar alpha;
  bool accumulate; // c += alpha a b, and not c = alpha a b.
  scalar *c;
  int ldc;
  part part;
  int diagonal; // The row in which the strip's first column meets the diagonal.
} strip;

void TYPED(packed_strip)(const strip *, const vec *a_panels, const b_columns *);

// Like packed_strip, with identical results, but without packing. It needs a real type, alpha = 1,
// m ≥ MR, `a` in column-major order, and the plain kernels.
void TYPED(direct_strip)(const strip *, const view *a, const view *b);
