// The parts of gemm, after Goto and van de Geijn (2008): a block of a and a strip of b are packed
// into panels, and a kernel multiplies the panels.
//
// The kernel is real. For complex types each step of the sum becomes two: the panel of a holds a
// column and then i times that column, and the panel of b the real and then the imaginary parts.
#pragma once

#include "blas/blas.h"

enum {
  // A tile of c stays in eight registers. V8 on x86-64 has few to spare.
  MR = 2 * PER_VEC,
  NR = 4,
  STEPS = 1 + IS_COMPLEX,
  // The panel of b stays in the first-level cache.
  KC = 128 / STEPS,
};

// Packs a(m,k) into panels of MR rows, each k·STEPS steps of two vectors.
void TYPED(pack_a)(int m, int k, view a, vec *panels);

// Packs alpha·b(k,n), with n ≤ NR, into k·STEPS steps of NR reals.
void TYPED(pack_b)(int k, int n, scalar alpha, view b, real *panel);

// Whole tiles, one below another, in a matrix of reals whose columns are ld apart.
typedef struct {
  int count;
  bool accumulate; // c += the product, and not c = the product.
  real *c;
  int ld;
} tiles;

// Multiplies a panel of a for each tile by the one panel of b.
#define PACKED_TILES PASTE(REAL_PREFIX, _, packed_tiles)
void PACKED_TILES(tiles, int steps, const vec *a, const real *b);

// Like PACKED_TILES, but reads a column-major a and b(k,n) in place. For real types only.
void TYPED(direct_tiles)(tiles, int k, int n, const real *a, int lda, const view *b);

// A strip of c: m rows of at most NR columns.
typedef struct {
  int m, n, k;
  scalar alpha;
  bool accumulate; // c += alpha a b, and not c = alpha a b.
  scalar *c;
  int ldc;
  part part;
  int diagonal; // The row in which the strip's first column meets the diagonal.
} strip;

void TYPED(packed_strip)(const strip *, const vec *a_panels, const real *b_panel);

// Like packed_strip, with identical results, but without packing. It needs a real type, alpha = 1,
// m ≥ MR, and `a` in column-major order.
void TYPED(direct_strip)(const strip *, const view *a, const view *b);
