// The dense decompositions of spectrum.h.
#include "modules/krylov/spectrum.h"
#include "ops/common/orthogonality_check.h"

// Workspace for LAPACK's blocked routines: ROW_ROOM entries for each row, plus FIXED_ROOM.
enum { ROW_ROOM = 136, FIXED_ROOM = 65 * 64 };

spectrum TYPED(take_spectrum)(wanted which, bool has_vectors, int n) {
  const double square = (double)n * n, vectors = has_vectors ? square : 0;
  const bool is_svd = which == SINGULAR;
  const double reals = IS_COMPLEX * ((is_svd ? 5 : 2) * vectors + 7.0 * n + 1);
  spectrum s = {.which = which, .has_vectors = has_vectors};
  s.values = TAKE(real, n), s.ascending = TAKE(real, n), s.e = TAKE(real, n);
  s.copy = TAKE(scalar, square), s.tau = TAKE(scalar, n);
  s.left = TAKE(scalar, vectors), s.right = is_svd ? TAKE(scalar, vectors) : s.left;
  s.rwork = TAKE(real, reals), s.rwork_size = (int)MIN(reals, INT32_MAX);
  s.iwork = TAKE(int, 8.0 * n + 3), s.iwork_size = 5 * n + 3;
  s.work = take_workspace(0, (is_svd && !IS_COMPLEX ? 3 : 1 + !is_svd) * vectors +
                                 (double)ROW_ROOM * n + FIXED_ROOM);
  return s;
}

static bool decompose(spectrum *s, int n, bool is_retry) {
  const char *job = s->has_vectors ? "S" : "N";
  int info;
  if (is_retry)
    FORTRAN(gesvd)(job, job, &n, &n, s->copy, &n, s->values, s->left, &n, s->right, &n,
                   s->work.data, &s->work.size, IF_COMPLEX(s->rwork, ) & info, 1, 1);
  else
    FORTRAN(gesdd)(job, &n, &n, s->copy, &n, s->values, s->left, &n, s->right, &n, s->work.data,
                   &s->work.size, IF_COMPLEX(s->rwork, ) s->iwork, &info, 1);
  if (ln_outcome(info) != 0) return false;
  clear_negative_zeros(n, s->values);
  if (!s->has_vectors) return true;
  for (int j = 0; j < n; j++)
    for (int i = 0; i <= j; i++) {
      const scalar above = s->right[j * n + i];
      s->right[j * n + i] = conjugate(s->right[i * n + j]);
      s->right[i * n + j] = conjugate(above);
    }
  return is_retry || seems_unitary(n, s->right, n, s->work.data);
}

// Moves the ascending values, and their vectors z, to the results.
static void arrange(spectrum *s, int n, int k, const scalar *z) {
  const real *d = s->ascending;
  for (int i = 0, low = 0, high = n - 1; i < n; i++) {
    const bool by_magnitude = i == k || (i != k + 1 && d[high] >= -d[low]);
    const bool is_high = s->which == LARGEST_MAGNITUDE ? by_magnitude : s->which == LARGEST;
    const int next = is_high ? high-- : low++;
    s->values[i] = d[next];
    __builtin_memcpy(s->left + i * n, z + next * n, n * sizeof(scalar));
  }
}

static bool diagonalize(spectrum *s, int n, int k, bool is_retry) {
  // The vectors take the start of the workspace.
  scalar *z = s->work.data, *work = z + n * n;
  const int size = s->work.size - n * n;
  real *d = s->ascending, largest = 0;
  int info;
  EITHER(sytrd, hetrd)("U", &n, s->copy, &n, d, s->e, s->tau, work, &size, &info, 1);
  for (int i = 0; i < n; i++)
    largest = MAX(largest, MAX(MATH(fabs)(d[i]), i > 0 ? MATH(fabs)(s->e[i - 1]) : 0));
  // At this scale, and without negligible entries, no rotation overflows or underflows.
  const int exponent = largest > 0 ? MATH(ilogb)(largest) : 0;
  for (int i = 0; i < n; i++) d[i] = MATH(scalbn)(d[i], -exponent);
  for (int i = 0; i < n - 1; i++) {
    s->e[i] = MATH(scalbn)(s->e[i], -exponent);
    if (MATH(fabs)(s->e[i]) < LIMIT(EPSILON) / 16) s->e[i] = 0;
  }
  if (is_retry)
    FORTRAN(steqr)("I", &n, d, s->e, z, &n, (real *)work, &info, 1);
  else
    FORTRAN(stedc)("I", &n, d, s->e, z, &n, work, &size,
                   IF_COMPLEX(s->rwork, &s->rwork_size, ) s->iwork, &s->iwork_size, &info, 1);
  if (ln_outcome(info) != 0) return false;
  for (int i = 0; i < n; i++) d[i] = MATH(scalbn)(d[i], exponent);
  arrange(s, n, k, z);
  // Only the vectors that are asked for need the reflectors.
  EITHER(ormtr, unmtr)("L", "U", "N", &n, s->is_whole ? &n : &k, s->copy, &n, s->tau, s->left, &n,
                       work, &size, &info, 1, 1, 1);
  return true;
}

bool TYPED(find_spectrum)(spectrum *s, int n, int k, const scalar *a, int lda) {
  for (int is_retry = 0; is_retry <= 1; is_retry++) {
    FORTRAN(lacpy)("A", &n, &n, a, &lda, s->copy, &n, 1);
    if (s->which == SINGULAR ? decompose(s, n, is_retry) : diagonalize(s, n, k, is_retry))
      return true;
  }
  return false;
}

void TYPED(put_results)(ln_job *job, wanted which, const real *values, const scalar *u, int ldu,
                        const scalar *v, int ldv) {
  const ln_operand *left = &job->out[OUT_U], *right = &job->out[OUT_VH];
  const int k = job->out[OUT_VALUES].rows;
  for (int j = 0; j < k; j++) {
    int place = which == SINGULAR ? j : 0;
    for (int i = 0; which != SINGULAR && i < k; i++)
      place += values[i] < values[j] || (values[i] == values[j] && i < j);
    ((real *)job->out[OUT_VALUES].item)[place] = values[j];
    for (int i = 0; left->cols > 0 && i < left->rows; i++)
      ((scalar *)left->item)[i * k + place] = u[j * ldu + i];
    for (int i = 0; right->rows > 0 && i < right->cols; i++)
      ((scalar *)right->item)[place * right->cols + i] = conjugate(v[j * ldv + i]);
  }
  *(int *)job->out[OUT_FOUND].item = k;
}
