// The routines that make and apply reflectors, for tiny matrices. There the Fortran spends far
// longer on its checks, block sizes and layers of calls than on arithmetic, and gesdd asks ten of
// them for their workspace each time that it runs. Larger matrices go straight to the Fortran.
#include "auxiliary/reflector.h"

INLINE bool is_tiny(int m, int n) { return m <= SHORT && n <= SHORT; }

// Reports success and the Fortran's least workspace. Returns whether the call is a workspace query.
INLINE bool is_query(int m, int n, scalar *work, const int *lwork, int *info) {
  *info = 0;
  work[0] = MAX(MAX(m, n), 1);
  return *lwork == -1;
}

// reflect_lines for v[0] = 1, with its loops unrolled.
static void reflect(int order, const scalar *v, int step, bool conjugate_v, scalar tau, scalar *c,
                    int along, int across, int count) {
  if (tau == 0) return;
  UNROLL for (int fixed = 1; fixed <= SHORT; fixed++)
    if (order == fixed) reflect_lines(fixed, 1, v, step, conjugate_v, tau, c, along, across, count);
}

// Makes the reflector that zeroes a column or row x past its first entry, and applies it to the
// `others` that follow x. It leaves the reflector in x as geqrf or gelqf does, and returns that
// entry.
static real annihilate(bool is_row, int order, scalar *x, int lda, int others, scalar *tau) {
  const int along = is_row ? lda : 1, across = is_row ? 1 : lda;
  // A row's reflector is the conjugate of that of the same numbers as a column.
  FORTRAN(larfg)(&order, x, order > 1 ? x + along : x, &along, tau);
  reflect(order, x, along, false, conjugate(*tau), x + across, along, across, others);
  *tau = conjugate_if(is_row, *tau);
  return real_part(*x);
}

#define GEBRD_ARGUMENTS                                                                            \
  const int *m, const int *n, scalar *a, const int *lda, real *d, real *e, scalar *tauq,           \
      scalar *taup, scalar *work, const int *lwork, int *info

void REFERENCE(gebrd)(GEBRD_ARGUMENTS);

void FORTRAN(gebrd)(GEBRD_ARGUMENTS) {
  if (!is_tiny(*m, *n)) return REFERENCE(gebrd)(m, n, a, lda, d, e, tauq, taup, work, lwork, info);
  if (is_query(*m, *n, work, lwork, info)) return;
  const bool wide = *m < *n;
  const int k = MIN(*m, *n), longer = MAX(*m, *n), ld = *lda;
  scalar *first = wide ? taup : tauq, *second = wide ? tauq : taup;
  for (int i = 0; i < k; i++, a += ld + 1) {
    d[i] = annihilate(wide, longer - i, a, ld, k - i - 1, first + i);
    second[i] = 0;
    if (i < k - 1)
      e[i] = annihilate(!wide, k - i - 1, a + (wide ? 1 : ld), ld, longer - i - 1, second + i);
  }
}

#define GEQRF_ARGUMENTS                                                                            \
  const int *m, const int *n, scalar *a, const int *lda, scalar *tau, scalar *work,                \
      const int *lwork, int *info

void REFERENCE(geqrf)(GEQRF_ARGUMENTS);

void FORTRAN(geqrf)(GEQRF_ARGUMENTS) {
  if (!is_tiny(*m, *n)) return REFERENCE(geqrf)(m, n, a, lda, tau, work, lwork, info);
  if (is_query(*m, *n, work, lwork, info)) return;
  for (int i = 0; i < MIN(*m, *n); i++, a += *lda + 1)
    annihilate(false, *m - i, a, *lda, *n - i - 1, tau + i);
}

#define REFERENCE_EITHER(real_name, complex_name)                                                  \
  IF_REAL(REFERENCE(real_name)) IF_COMPLEX(REFERENCE(complex_name))

#define ORMBR_ARGUMENTS                                                                            \
  const char *vect, const char *side, const char *trans, const int *m, const int *n, const int *k, \
      const scalar *a, const int *lda, const scalar *tau, scalar *c, const int *ldc, scalar *work, \
      const int *lwork, int *info, length, length, length

void REFERENCE_EITHER(ormbr, unmbr)(ORMBR_ARGUMENTS);

void EITHER(ormbr, unmbr)(ORMBR_ARGUMENTS) {
  const bool left = is_letter(side, 'L');
  int order = left ? *m : *n;
  // The choice depends on the order alone, so that the bits of a right-hand side do not depend on
  // how many others there are.
  if (order > SHORT)
    return REFERENCE_EITHER(ormbr, unmbr)(vect, side, trans, m, n, k, a, lda, tau, c, ldc, work,
                                          lwork, info, 1, 1, 1);
  if (is_query(*m, *n, work, lwork, info)) return;
  const bool in_rows = is_letter(vect, 'P'), plain = is_letter(trans, 'N');
  const int step = in_rows ? *lda : 1, along = left ? 1 : *ldc, across = left ? *ldc : 1;
  int count = *k;
  // The side that gebrd reflects second has its reflectors one place off the diagonal.
  if (order < count + in_rows) a += step, c += along, count = --order;
  for (int pass = 0; pass < count; pass++) {
    const int i = left == plain ? count - 1 - pass : pass;
    reflect(order - i, a + i * (*lda + 1), step, in_rows == left, conjugate_if(!plain, tau[i]),
            c + i * along, along, across, left ? *n : *m);
  }
}

// gesdd asks orgqr and orgbr for their workspace, and does not go on to use them for a square
// matrix.

#define ORGQR_ARGUMENTS                                                                            \
  const int *m, const int *n, const int *k, scalar *a, const int *lda, const scalar *tau,          \
      scalar *work, const int *lwork, int *info

void REFERENCE_EITHER(orgqr, ungqr)(ORGQR_ARGUMENTS);
void REFERENCE_EITHER(orgbr, ungbr)(const char *vect, ORGQR_ARGUMENTS, length);

void EITHER(orgqr, ungqr)(ORGQR_ARGUMENTS) {
  if (!is_tiny(*m, *n) || !is_query(*m, *n, work, lwork, info))
    REFERENCE_EITHER(orgqr, ungqr)(m, n, k, a, lda, tau, work, lwork, info);
}

void EITHER(orgbr, ungbr)(const char *vect, ORGQR_ARGUMENTS, length) {
  if (!is_tiny(*m, *n) || !is_query(*m, *n, work, lwork, info))
    REFERENCE_EITHER(orgbr, ungbr)(vect, m, n, k, a, lda, tau, work, lwork, info, 1);
}
