// laset, lacpy and lange's largest entry: single passes over a matrix.
#include "blas/blas.h"

// The rows of column j that an option "U", "L" or any other covers, with or without the diagonal.
typedef struct {
  int first, count;
} run;

INLINE run run_of(const char *uplo, int m, int j, bool diagonal) {
  const int first = is_letter(uplo, 'L') ? j + !diagonal : 0;
  return (run){first, (is_letter(uplo, 'U') ? MIN(j + diagonal, m) : m) - first};
}

typedef struct {
  const char *uplo;
  int rows, cols, ld;
  scalar value, diagonal, *a;
} setting;

static void set_some_columns(void *context, int index, int count) {
  const setting s = *(const setting *)context;
  const int end = ln_edge(s.cols, 1, index + 1, count);
  for (int j = ln_edge(s.cols, 1, index, count); j < end; j++) {
    run rest = run_of(s.uplo, s.rows, j, false);
    scalar *to = s.a + j * s.ld + rest.first;
    for (; rest.count >= PER_VEC; rest.count -= PER_VEC, to += PER_VEC) store(to, alone(s.value));
    for (; rest.count > 0; rest.count--) *to++ = s.value;
    if (j < s.rows) s.a[j * s.ld + j] = s.diagonal;
  }
}

void FORTRAN(laset)(const char *restrict uplo, const int *m, const int *n, const scalar *alpha,
                    const scalar *beta, scalar *a, const int *lda, length) {
  ln_each(ln_tasks(LEVEL2_COST * *m * *n, *n / 16), set_some_columns,
          &(setting){uplo, *m, *n, *lda, *alpha, *beta, a});
}

typedef struct {
  const char *uplo;
  int m, n, lda, ldb;
  const scalar *a;
  scalar *b;
} copying;

static void copy_some_columns(void *context, int index, int count) {
  const copying c = *(const copying *)context;
  const int end = ln_edge(c.n, 1, index + 1, count);
  for (int j = ln_edge(c.n, 1, index, count); j < end; j++) {
    const run own = run_of(c.uplo, c.m, j, true);
    if (own.count > 0)
      __builtin_memmove(c.b + j * c.ldb + own.first, c.a + j * c.lda + own.first,
                        own.count * sizeof(scalar));
  }
}

void FORTRAN(lacpy)(const char *uplo, const int *m, const int *n, const scalar *a, const int *lda,
                    scalar *b, const int *ldb, length) {
  // A caller may move a matrix onto part of itself, and rely on the order.
  const bool is_apart = a + (size_t)*lda * *n <= b || b + (size_t)*ldb * *n <= a;
  const int count = is_apart ? ln_tasks(2 * LEVEL2_COST * *m * *n, *n / 16) : 1;
  ln_each(count, copy_some_columns, &(copying){uplo, *m, *n, *lda, *ldb, a, b});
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
      const vec x = is_whole ? load(a + j * *lda + i) : alone(a[j * *lda + i]);
      top = vec_max(top, IS_COMPLEX ? x * x + swap_parts(x * x) : vec_abs(x));
      bad |= x != x;
      i += is_whole ? PER_VEC : 1;
    }
  const real largest = max_of(top);
  if (any(bad) || (IS_COMPLEX && !(largest >= SAFE_SQUARES && largest <= LIMIT(MAX))))
    return REFERENCE(lange)(norm, m, n, a, lda, work, 1);
  return IS_COMPLEX ? MATH(sqrt)(largest) : largest;
}
