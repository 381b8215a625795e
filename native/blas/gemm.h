// The parts of gemm: a block of a and a strip of b are packed into panels, and a kernel multiplies
// the panels.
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

// Packs alpha·b(k,n), with n ≤ NR, into k·STEPS steps of NR vectors. Each real fills a vector: in
// V8 a plain load costs less than one that spreads a real over the lanes.
void TYPED(pack_b)(int k, int n, scalar alpha, view b, vec *panel);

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

void TYPED(packed_strip)(const strip *, const vec *a_panels, const vec *b_panel);

// The same bits without packing. It needs m ≥ MR, and a column-major and not conjugated.
void TYPED(direct_strip)(const strip *, const view *a, const view *b);
