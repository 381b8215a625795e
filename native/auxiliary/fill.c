// laset, lacpy and lange's largest entry: single passes over a matrix.
#include "blas/blas.h"

// The rows of column j that an option "U", "L" or any other covers, with or without the diagonal.
typedef struct {
  int first, count;
} row_range;

INLINE row_range rows_of(const char *uplo, int m, int j, bool diagonal) {
  const int first = is_letter(uplo, 'L') ? j + !diagonal : 0;
  return (row_range){first, (is_letter(uplo, 'U') ? MIN(j + diagonal, m) : m) - first};
}

typedef struct {
  const char *uplo;
  int rows, cols, ld;
  scalar value, diagonal, *a;
} laset_args;

static void laset_task(void *context, int index, int count) {
  const laset_args s = *(const laset_args *)context;
  const int end = ln_edge(s.cols, 1, index + 1, count);
  for (int j = ln_edge(s.cols, 1, index, count); j < end; j++) {
    row_range rest = rows_of(s.uplo, s.rows, j, false);
    scalar *to = s.a + j * s.ld + rest.first;
    for (; rest.count >= PER_VEC; rest.count -= PER_VEC, to += PER_VEC)
      store(to, splat_scalar(s.value));
    for (; rest.count > 0; rest.count--) *to++ = s.value;
    if (j < s.rows) s.a[j * s.ld + j] = s.diagonal;
  }
}

void FORTRAN(laset)(const char *restrict uplo, const int *m, const int *n, const scalar *alpha,
                    const scalar *beta, scalar *a, const int *lda, length) {
  ln_each(ln_tasks(LEVEL2_COST * *m * *n, *n / 16), laset_task,
          &(laset_args){uplo, *m, *n, *lda, *alpha, *beta, a});
}

typedef struct {
  const char *uplo;
  int m, n, lda, ldb;
  const scalar *a;
  scalar *b;
} lacpy_args;

static void lacpy_task(void *context, int index, int count) {
  const lacpy_args c = *(const lacpy_args *)context;
  const int end = ln_edge(c.n, 1, index + 1, count);
  for (int j = ln_edge(c.n, 1, index, count); j < end; j++) {
    const row_range own = rows_of(c.uplo, c.m, j, true);
    if (own.count > 0)
      __builtin_memmove(c.b + j * c.ldb + own.first, c.a + j * c.lda + own.first,
                        own.count * sizeof(scalar));
  }
}

void FORTRAN(lacpy)(const char *uplo, const int *m, const int *n, const scalar *a, const int *lda,
                    scalar *b, const int *ldb, length) {
  // A caller may move a matrix onto part of itself, and rely on the order.
  const bool is_disjoint = a + (size_t)*lda * *n <= b || b + (size_t)*ldb * *n <= a;
  const int count = is_disjoint ? ln_tasks(2 * LEVEL2_COST * *m * *n, *n / 16) : 1;
  ln_each(count, lacpy_task, &(lacpy_args){uplo, *m, *n, *lda, *ldb, a, b});
}

#define LANGE_ARGUMENTS                                                                            \
  const char *norm, const int *m, const int *n, const scalar *a, const int *lda, real *work, length

real REFERENCE(lange)(LANGE_ARGUMENTS);

real FORTRAN(lange)(LANGE_ARGUMENTS) {
  if (!is_letter(norm, 'M')) return REFERENCE(lange)(norm, m, n, a, lda, work, 1);
  // Complex entries are compared by their squares. The Fortran starts afresh if those are not safe,
  // or if there is a NaN.
  vec top = {};
  mask bad = {};
  for (int j = 0; j < *n; j++)
    for (int i = 0; i < *m;) {
      const bool is_whole = i + PER_VEC <= *m;
      const vec x = is_whole ? load(a + j * *lda + i) : splat_scalar(a[j * *lda + i]);
      top = vec_max(top, IS_COMPLEX ? x * x + swap_parts(x * x) : vec_abs(x));
      bad |= x != x;
      i += is_whole ? PER_VEC : 1;
    }
  const real largest = max_of(top);
  if (any(bad) || (IS_COMPLEX && !(largest >= SAFE_SQUARES && largest <= LIMIT(MAX))))
    return REFERENCE(lange)(norm, m, n, a, lda, work, 1);
  return IS_COMPLEX ? MATH(sqrt)(largest) : largest;
}
