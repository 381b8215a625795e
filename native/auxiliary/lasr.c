// lasr: applies a sequence of plane rotations to neighbouring rows or columns. The row or column
// that one rotation hands to the next stays in registers. LAPACK's drivers use only the pivot "V".
#include "blas/blas.h"

enum { VECS = 4 };

// Rotates `vecs` vectors of each of count + 1 lines `step` apart. `at` is null for consecutive
// scalars. Going backwards is going forwards from the other end with the sines negated.
INLINE void sweep(int vecs, int count, const real *c, const real *s, int direction, scalar *a,
                  int step, const int *at) {
  const vec sign = splat(direction);
  vec carried[VECS];
  UNROLL for (int v = 0; v < vecs; v++)
    carried[v] = at ? gather(a, at + v * PER_VEC) : load(a + v * PER_VEC);
  for (; count > 0; count--, c += direction, s += direction, a += step) {
    const vec cosine = splat(*c), sine = splat(*s) * sign;
    UNROLL for (int v = 0; v < vecs; v++) {
      const vec next = at ? gather(a + step, at + v * PER_VEC) : load(a + step + v * PER_VEC);
      const vec done = sine * next + cosine * carried[v];
      carried[v] = cosine * next - sine * carried[v];
      if (at)
        scatter(a, at + v * PER_VEC, done);
      else
        store(a + v * PER_VEC, done);
    }
  }
  UNROLL for (int v = 0; v < vecs; v++) {
    if (at)
      scatter(a, at + v * PER_VEC, carried[v]);
    else
      store(a + v * PER_VEC, carried[v]);
  }
}

void FORTRAN(lasr)(const char *side, const char *pivot, const char *direct, const int *m,
                   const int *n, const real *c, const real *s, scalar *a, const int *lda, length,
                   length, length) {
  if (!is_letter(pivot, 'V')) xerbla_("LASR", INT(2), 4);
  const bool left = is_letter(side, 'L');
  const int count = (left ? *m : *n) - 1, along = left ? *lda : 1;
  int rest = left ? *n : *m, step = left ? 1 : *lda, direction = 1;
  if (count < 1) return;
  if (is_letter(direct, 'B')) {
    a += count * step, c += count - 1, s += count - 1;
    step = -step, direction = -1;
  }
  for (; along == 1 && rest >= VECS * PER_VEC; rest -= VECS * PER_VEC, a += VECS * PER_VEC)
    sweep(VECS, count, c, s, direction, a, step, NULL);
  for (; rest > 0; rest -= 2 * PER_VEC, a += 2 * PER_VEC * along) {
    int at[2 * PER_VEC];
    lane_offsets(at, 2 * PER_VEC, rest, along);
    sweep(2, count, c, s, direction, a, step, at);
  }
}
