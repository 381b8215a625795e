// a(n,n) -> tanh(a), or with CIRCULAR tan(a).
//
// The tangent is held as a quotient c⁻¹ s. That starts as Lambert's continued fraction for a small
// fraction of a, whose argument is then doubled without an inverse, as in the inverse-free
// iteration of Bai, Demmel and Gu (1997). So nothing overflows where cosh(a) would, and a pole on
// the way, as at a / 2 for tan(π), does no harm.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
// EPSILON is that of the user's dtype.
enum { CIRCULAR, EPSILON };
// Balancing is kept if it shrinks the norm by this factor.
enum { BALANCING_GAIN = 8 };

// Lambert's continued fraction, cut at seven terms, is x ODD(x²) / EVEN(x²). That is tanh(x) to
// rounding for |x| < 1/2.
static const double EVEN[] = {135135, 62370, 3150, 28}, ODD[] = {135135, 17325, 378, 1};

static struct {
  matrix a, c, s, square, product;
  matrix tall, basis; // Both are (2n,n).
  scalar *tau;
  real *units;
  int *pivots;
  workspace work;
} w;

// y = the cubic in w.square with these coefficients, over the constant term of EVEN.
static void cubic(const double *coefficients, matrix y) {
  EACH(y, i, j) AT(y, i, j) = coefficients[3] / EVEN[0] * AT(w.square, i, j);
  for (int k = 2;; k--) {
    for (int i = 0; i < y.rows; i++) AT(y, i, i) += coefficients[k] / EVEN[0];
    if (k == 0) return;
    multiply("NN", 1, y, w.square, 0, w.product), copy_matrix(w.product, y);
  }
}

// Factors w.tall, and puts n columns of its unitary factor, from `first` on, in w.basis.
static void find_basis(int first) {
  const matrix a = w.tall, q = w.basis;
  int info;
  FORTRAN(geqrf)(&a.rows, &a.cols, a.data, &a.ld, w.tau, w.work.data, &w.work.size, &info);
  EACH(q, i, j) AT(q, i, j) = i == first + j;
  EITHER(ormqr, unmqr)("L", "N", &q.rows, &q.cols, &a.cols, a.data, &a.ld, w.tau, q.data, &q.ld,
                       w.work.data, &w.work.size, &info, 1, 1);
}

// With t = c⁻¹ s, makes the quotient 2t / (I + sign t²). If p c = q s, then t² = (q c)⁻¹ (p s).
static void double_argument(real sign) {
  const int n = w.a.rows;
  const matrix top = part(w.tall, 0, 0, n, n), bottom = part(w.tall, n, 0, n, n);
  const matrix p = part(w.basis, 0, 0, n, n), q = part(w.basis, n, 0, n, n);
  EACH(w.c, i, j) AT(top, i, j) = AT(w.c, i, j), AT(bottom, i, j) = -AT(w.s, i, j);
  find_basis(n);
  // The adjoints of the new c and s.
  multiply("CN", 1, w.c, q, 0, top), multiply("CN", sign, w.s, p, 1, top);
  multiply("CN", 2, w.s, q, 0, bottom);
  // Making the rows of (c s) orthonormal keeps the quotient, and stops them becoming dependent.
  find_basis(0);
  EACH(w.c, i, j) AT(w.c, i, j) = conjugate(AT(p, j, i)), AT(w.s, i, j) = conjugate(AT(q, j, i));
}

// Balances a if that is worth doing, and returns whether it was.
static bool balance(void) {
  int low, high, info;
  copy_matrix(w.a, w.c);
  FORTRAN(gebal)("S", &w.c.rows, w.c.data, &w.c.ld, &low, &high, w.units, &info, 1);
  if (!(MAX(peak_of(w.c), 1) < peak_of(w.a) / BALANCING_GAIN)) return false;
  copy_matrix(w.c, w.a);
  return true;
}

static ln_status run(ln_job *job) {
  const int n = w.a.rows;
  const real sign = job->option[CIRCULAR] ? -1 : 1;
  const bool is_balanced = balance();
  // The norm is taken at a scale at which it cannot overflow.
  const int first = peak_of(w.a) > 1 ? exponent_of(peak_of(w.a)) : 0;
  shift_all(w.a, -first);
  const real norm = norm_1(w.a);
  const int second = norm < 0.5 ? 0 : exponent_of(norm) + 2;
  shift_all(w.a, -second);

  multiply("NN", sign, w.a, w.a, 0, w.square);
  cubic(ODD, w.c), multiply("NN", 1, w.a, w.c, 0, w.s), cubic(EVEN, w.c);
  for (int step = 0; step < first + second; step++) double_argument(sign);

  int info;
  FORTRAN(getrf)(&n, &n, w.c.data, &w.c.ld, w.pivots, &info);
  // No number is exactly a pole, so a zero pivot is a small one that was rounded.
  for (int i = 0; i < n; i++)
    if (AT(w.c, i, i) == 0) AT(w.c, i, i) = LIMIT(EPSILON) / 4;
  FORTRAN(getrs)("N", &n, &n, w.c.data, &w.c.ld, w.pivots, w.s.data, &w.s.ld, &info, 1);
  const real size = n * peak_of(w.s);
  EACH(w.s, i, j) {
    const int shift = is_balanced ? exponent_of(w.units[i]) - exponent_of(w.units[j]) : 0;
    AT(w.s, i, j) = shifted(AT(w.s, i, j), shift);
  }
  return 16 * size * job->option[EPSILON] < 1 ? LN_OK : ln_ill_conditioned(1 / size);
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.a = own_matrix(&job->in[0], 0), w.s = own_matrix(&job->out[0], 0);
  w.c = take_matrix(n, n), w.square = take_matrix(n, n), w.product = take_matrix(n, n);
  w.tall = take_matrix(2 * n, n), w.basis = take_matrix(2 * n, n);
  w.tau = TAKE(scalar, n), w.units = TAKE(real, n), w.pivots = TAKE(int, n);
  w.work = take_workspace(0, blocked_room(n));
  job->run = run;
}

OPERATION(tangent)
#endif
