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
static int kind_of(const char *name) {
  return KIND(name[3], name[4], name[5]) & KIND(~32 & 255, ~32 & 255, ~32 & 255);
}

static int block_size(const char *name) {
  switch (kind_of(name)) {
  case KIND('T', 'R', 'F'):
  case KIND('T', 'R', 'I'):
  case KIND('G', 'S', 'T'):
  case KIND('E', 'V', 'C'):
    return 64;
  default:
    return 32;
  }
}

// Below this size, a factorisation goes on without blocks.
static int crossover(const char *name) { return kind_of(name) == KIND('T', 'R', 'D') ? 32 : 128; }

int ilaenv_(const int *query, const char *name, const char *options, const int *n1, const int *n2,
            const int *n3, const int *n4, length name_length, length options_length) {
  switch (*query) {
  case BLOCK_SIZE:
    return block_size(name);
  case MIN_BLOCK_SIZE:
    return 2;
  case CROSSOVER:
    return crossover(name);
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
