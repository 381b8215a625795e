// The parts of gemm: blocks of a and b are packed into panels, and a kernel multiplies the panels.
//
// The kernel is real. For complex types each step of the sum becomes two: the panel of a holds a
// column and then i times that column, and the panel of b the real and then the imaginary parts.
#pragma once

#include "blas/blas.h"

enum {
  // A tile of c stays in eight registers. V8 on x86-64 spills with any more.
  MR = 2 * PER_VEC,
  NR = 4,
  STEPS = 1 + IS_COMPLEX,
  // The reals in one step of a panel of b.
  B_STEP = NR + REALS_PER_VEC,
  // A panel of b stays in the first-level cache, a block of a in the second, of b in the third.
  KC = 256 / STEPS,
  MC = 24 * MR,
  NC = 1024,
};

// Packs a(m,k) into panels of MR rows, each k·STEPS steps of two vectors.
void TYPED(pack_a)(int m, int k, view a, vec *panels);

// Packs b(k,n) into panels of NR columns, each k·STEPS steps of B_STEP reals. A step is the NR
// reals of a row and then the first of them again, so that a load from position j gives the row
// rotated by j. In V8 such a load costs far less than one that spreads a single real over the
// lanes.
void TYPED(pack_b)(int k, int n, view b, real *panels);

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

// The same bits without packing. It needs m ≥ MR, and a column-major and not conjugated.
void TYPED(direct_strip)(const strip *, const view *a, const view *b);
