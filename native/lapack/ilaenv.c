// LAPACK's block sizes and thresholds, tuned for the kernels in native/blas.
#include "fortran.h"

int iparmq_(const int *query, const char *name, const char *options, const int *n, const int *low,
            const int *high, const int *lwork, length, length);

enum {
  BLOCK_SIZE = 1,
  MIN_BLOCK_SIZE,
  CROSSOVER,
  SVD_CROSSOVER = 6,
  LEAF_SIZE = 9,
  HAS_NAN,
  HAS_INF
};

#define KIND(a, b, c) ((a) << 16 | (b) << 8 | (c))

// The last three letters of a name such as DGEQRF.
static int kind_of(const char *name) { return KIND(name[3], name[4], name[5]); }

// Narrow blocks leave less to the level-2 routines, and wide ones suit gemm better.
static int for_order(int order) { return order <= 768 ? 16 : 32; }

static int block_size(const char *name, int n1, int n2, int n3) {
  switch (kind_of(name)) {
  case KIND('T', 'R', 'F'):
  case KIND('T', 'R', 'I'):
  case KIND('G', 'S', 'T'):
  case KIND('E', 'V', 'C'):
    return 64;
  case KIND('B', 'R', 'D'):
  case KIND('T', 'R', 'D'):
    return 16;
  case KIND('Q', 'R', 'F'):
  case KIND('L', 'Q', 'F'):
    return for_order(MIN(n1, n2));
  case KIND('G', 'Q', 'R'):
  case KIND('G', 'L', 'Q'):
  case KIND('M', 'Q', 'R'):
  case KIND('M', 'L', 'Q'):
    // The size depends on the number of reflectors alone, so that the bits of a right-hand side do
    // not depend on how many others there are.
    return for_order(n3);
  default:
    return 32;
  }
}

// With no more columns than this left, a factorisation goes on without blocks. Long columns do not
// stay in the cache, so blocks pay sooner.
static int crossover(const char *name, int n1, int n2) {
  if (kind_of(name) == KIND('B', 'R', 'D')) return 96;
  return MAX(n1, n2) > 1000 ? 16 : 32;
}

int ilaenv_(const int *query, const char *name, const char *options, const int *n1, const int *n2,
            const int *n3, const int *n4, length name_length, length options_length) {
  switch (*query) {
  case BLOCK_SIZE:
    return block_size(name, *n1, *n2, *n3);
  case MIN_BLOCK_SIZE:
    return 2;
  case CROSSOVER:
    return crossover(name, *n1, *n2);
  case SVD_CROSSOVER:
    return (int)((float)MIN(*n1, *n2) * 1.6f);
  case LEAF_SIZE:
    // The layout of bdsdc's compact output depends on this, so it must stay LAPACK's own.
    return 25;
  case HAS_NAN:
  case HAS_INF:
    return 1;
  default:
    // The queries from 12 on belong to the QR algorithm. No routine that we link makes the others.
    return iparmq_(query, name, options, n1, n2, n3, n4, name_length, options_length);
  }
}
