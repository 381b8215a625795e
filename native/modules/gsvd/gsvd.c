// a(m,n), b(p,n) -> u(m,r), v(p,r), x(n,r), c(r), s(r), with r = min(m + p, n): the generalised SVD
// a = u diag(c) xᴴ, b = v diag(s) xᴴ, by ggsvd3. The ratios c / s descend.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
void FORTRAN(ggsvd3)(const char *jobu, const char *jobv, const char *jobq, const int *m,
                     const int *n, const int *p, int *k, int *l, scalar *a, const int *lda,
                     scalar *b, const int *ldb, real *alpha, real *beta, scalar *u, const int *ldu,
                     scalar *v, const int *ldv, scalar *q, const int *ldq, scalar *work,
                     const int *lwork, IF_COMPLEX(real *rwork, ) int *iwork, int *info, length,
                     length, length);

// One of the two matrices. ggsvd3 forms square bases, so it is given only the triangle of a QR
// factorisation, and a tall matrix needs no more memory than its own size.
typedef struct {
  matrix given, triangle, basis, result;
  scalar *tau;
  int shift;
} side;

static struct {
  side a, b;
  matrix q, x;
  real *alpha, *beta, *rwork;
  int *order;
  workspace work;
} w;

// Scales the matrix to a size near 1, and finds its triangle.
static void reduce(side *s) {
  const matrix a = s->given;
  int info;
  s->shift = bring_within(a, 0);
  if (a.rows)
    FORTRAN(geqrf)(&a.rows, &a.cols, a.data, &a.ld, s->tau, w.work.data, &w.work.size, &info);
  EACH(s->triangle, i, j) AT(s->triangle, i, j) = i <= j ? AT(a, i, j) : 0;
  EACH(s->result, i, j) AT(s->result, i, j) = 0;
}

// Makes column `from` of the basis column `to` of the result, if the basis has so many.
static void place(side *s, int from, int to) {
  if (from >= s->basis.cols) return;
  for (int i = 0; i < s->basis.rows; i++) AT(s->result, i, to) = AT(s->basis, i, from);
}

// Multiplies the result by the q that `reduce` took out.
static void expand(side *s) {
  const matrix u = s->result;
  int info;
  if (u.rows)
    EITHER(ormqr, unmqr)("L", "N", &u.rows, &u.cols, &s->basis.rows, s->given.data, &s->given.ld,
                         s->tau, u.data, &u.ld, w.work.data, &w.work.size, &info, 1, 1);
}

// Sets the first `rank` entries of w.order so that alpha / beta descends. Ties keep their order.
static void sort_pairs(int rank) {
  for (int i = 0; i < rank; i++) {
    int j = i;
    for (; j > 0 && w.alpha[i] * w.beta[w.order[j - 1]] > w.alpha[w.order[j - 1]] * w.beta[i]; j--)
      w.order[j] = w.order[j - 1];
    w.order[j] = i;
  }
}

// Sets column `to` of x to q times the adjoint of row i of ggsvd3's triangle R, times `size`. The
// rows of R that do not fit in a are in b.
static void form_x(int i, int to, int k, int rank, real size) {
  const int n = w.q.rows;
  for (int j = n - rank + i; j < n; j++) {
    const scalar entry =
        i < w.a.triangle.rows ? AT(w.a.triangle, i, j) : AT(w.b.triangle, i - k, j);
    for (int row = 0; row < n; row++) AT(w.x, row, to) += AT(w.q, row, j) * conjugate(entry);
  }
  for (int row = 0; row < n; row++) AT(w.x, row, to) *= size;
}

static ln_status run(ln_job *job) {
  real *c = job->out[3].item, *s = job->out[4].item;
  reduce(&w.a), reduce(&w.b);
  const matrix a = w.a.triangle, b = w.b.triangle;
  int k, l, info;
  FORTRAN(ggsvd3)("U", "V", "Q", &a.rows, &a.cols, &b.rows, &k, &l, a.data, &a.ld, b.data, &b.ld,
                  w.alpha, w.beta, w.a.basis.data, &w.a.basis.ld, w.b.basis.data, &w.b.basis.ld,
                  w.q.data, &w.q.ld, w.work.data, &w.work.size, IF_COMPLEX(w.rwork, ) w.order,
                  &info, 1, 1, 1);
  if (ln_outcome(info) != 0) return LN_NO_CONVERGENCE;
  const int rank = k + l;
  sort_pairs(rank);
  EACH(w.x, i, j) AT(w.x, i, j) = 0;
  // The columns of b's basis past the first l go to the pairs whose s is zero.
  for (int to = 0, spare = l; to < w.x.cols; to++) {
    const int i = to < rank ? w.order[to] : to;
    place(&w.a, i, to);
    place(&w.b, i >= k && i < rank ? i - k : spare++, to);
    c[to] = s[to] = 0;
    if (to >= rank) continue;
    const real cosine = MATH(scalbn)(w.alpha[i], -w.a.shift);
    const real sine = MATH(scalbn)(w.beta[i], -w.b.shift), size = MATH(hypot)(cosine, sine);
    c[to] = cosine / size, s[to] = sine / size;
    form_x(i, to, k, rank, size);
  }
  expand(&w.a), expand(&w.b);
  return LN_OK;
}

static side take_side(ln_operand *in, ln_operand *out) {
  const int k = MIN(in->rows, in->cols);
  return (side){own_matrix(in, 0),  take_matrix(k, in->cols), take_matrix(k, k),
                own_matrix(out, 0), TAKE(scalar, k),          0};
}

static void plan(ln_job *job) {
  const int n = job->in[0].cols;
  w.a = take_side(&job->in[0], &job->out[0]), w.b = take_side(&job->in[1], &job->out[1]);
  w.q = take_matrix(n, n), w.x = own_matrix(&job->out[2], 0);
  w.alpha = TAKE(real, n), w.beta = TAKE(real, n), w.rwork = TAKE(real, 2.0 * n);
  w.order = TAKE(int, n);
  w.work = take_workspace(0, 4.0 * n + blocked_room(n + 1.0));
  job->run = run;
}

OPERATION(gsvd)
#endif
