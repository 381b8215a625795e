// a(n,n) -> tanh(a), or with CIRCULAR tan(a).
//
// The tangent is held as a quotient c⁻¹ s. That starts as Lambert's continued fraction for a small
// fraction of a, whose argument is then doubled without an inverse, as in the inverse-free
// iteration of Bai, Demmel and Gu (1997). So nothing overflows where cosh(a) would, and a pole on
// the way, as at a / 2 for tan(π), does no harm.
//
// The unitary steps of that iteration would fill in a triangular matrix, whose tangent can be far
// more sensitive to its zeros than to its other entries. So it has steps of its own, where its
// eigenvalues allow, as real ones up to 2^24 always do.
#include "ops/common/matrix_utils.h"

#if !IS_SINGLE
// EPSILON is that of the user's dtype.
enum { CIRCULAR, EPSILON };
// Balancing is kept if it shrinks the norm by this factor.
enum { BALANCING_GAIN = 8 };

typedef enum {
  INVERSE_FREE, // For any matrix.
  // The others are for an upper triangular one. They use the usual double-angle formulas,
  DIVIDE_LAST,   // on the cosine and the sine, where those neither grow nor shrink much,
  DIVIDE_ALWAYS, // or on the tangent, where no eigenvalue meets a pole on the way.
} method;

// Lambert's continued fraction, cut at seven terms, is x ODD(x²) / EVEN(x²). That is tanh(x) to
// rounding for |x| < 1/2.
static const double EVEN[] = {135135, 62370, 3150, 28}, ODD[] = {135135, 17325, 378, 1};

static struct {
  matrix a, c, s, square, product;
  matrix tall, basis; // Both are (2n,n).
  scalar *tau;
  real *units, *swaps; // What gebal did to scale a, and to permute it.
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

// No number is exactly a pole, so a zero on the diagonal of a triangular factor of c is a small one
// that was rounded.
static void replace_zero_pivots(void) {
  for (int i = 0; i < w.c.rows; i++)
    if (AT(w.c, i, i) == 0) AT(w.c, i, i) = LIMIT(EPSILON) / 4;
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

// s = the tangent of 2^count a, by INVERSE_FREE.
static void find_general(real sign, int count) {
  const int n = w.a.rows;
  cubic(ODD, w.c), multiply("NN", 1, w.a, w.c, 0, w.s), cubic(EVEN, w.c);
  for (int step = 0; step < count; step++) double_argument(sign);
  int info;
  FORTRAN(getrf)(&n, &n, w.c.data, &w.c.ld, w.pivots, &info);
  replace_zero_pivots();
  FORTRAN(getrs)("N", &n, &n, w.c.data, &w.c.ld, w.pivots, w.s.data, &w.s.ld, &info, 1);
}

// y = the sum of w.square^k / (2k + parity)!, which is the Taylor series of the cosine, or of the
// sine over its argument. Its terms past the last here are negligible for |x| < 1/2.
static void taylor_series(int parity, matrix y) {
  set_identity(y.rows, y.cols, y.data, y.ld);
  for (int k = 14 + parity; k > 1; k -= 2) {
    multiply("NN", 1.0 / (k * (k - 1)), y, w.square, 0, w.product);
    EACH(y, i, j) AT(y, i, j) = AT(w.product, i, j) + (i == j);
  }
}

// For an upper triangular c: s = c⁻¹ s, and c = I.
static void divide_out(void) {
  const int n = w.a.rows;
  replace_zero_pivots();
  FORTRAN(trsm)("L", "U", "N", "N", &n, &n, SCALAR(1), w.c.data, &w.c.ld, w.s.data, &w.s.ld, 1, 1,
                1, 1);
  set_identity(n, n, w.c.data, w.c.ld);
}

// s = the tangent of 2^count a, by DIVIDE_LAST or DIVIDE_ALWAYS.
static void find_triangular(method how, real sign, int count) {
  taylor_series(1, w.c), multiply("NN", 1, w.a, w.c, 0, w.s), taylor_series(0, w.c);
  for (int step = 0; step < count; step++) {
    if (how == DIVIDE_ALWAYS) divide_out();
    multiply("NN", 1, w.c, w.c, 0, w.square), multiply("NN", sign, w.s, w.s, 1, w.square);
    multiply("NN", 2, w.c, w.s, 0, w.product);
    copy_matrix(w.square, w.c), copy_matrix(w.product, w.s);
  }
  divide_out();
}

// Chooses the method for an upper triangular a, from its eigenvalues. The poles of tanh are on the
// imaginary axis, from π/2 on, and cosh grows along the real one. For tan it is the other way
// round.
static method choose_method(bool is_circular) {
  // Rounding makes cos² + sin² drift from 1 with each doubling, which limits the angle.
  const real max_growth = 2, max_angle = 0x1p24;
  bool is_bounded = true, avoids_poles = true;
  for (int i = 0; i < w.a.rows; i++) {
    const real re = MATH(fabs)(real_part(AT(w.a, i, i))), im = MATH(fabs)(imag_part(AT(w.a, i, i)));
    const real growth = is_circular ? im : re, angle = is_circular ? re : im;
    is_bounded &= growth <= max_growth && angle <= max_angle;
    avoids_poles &= angle <= MAX(growth, 1);
  }
  return is_bounded ? DIVIDE_LAST : avoids_poles ? DIVIDE_ALWAYS : INVERSE_FREE;
}

// Makes a upper triangular if permuting its rows and columns can, and returns whether it did.
static bool permute(void) {
  int low, high, info;
  copy_matrix(w.a, w.c);
  FORTRAN(gebal)("P", &w.c.rows, w.c.data, &w.c.ld, &low, &high, w.swaps, &info, 1);
  if (high > 1) return false;
  copy_matrix(w.c, w.a);
  return true;
}

// Undoes `permute` on s. gebal made its swaps from the last row up.
static void unpermute(void) {
  for (int i = 1; i < w.s.rows; i++)
    for (int side = 0, other = (int)w.swaps[i] - 1; side < 2; side++)
      for (int k = 0; k < w.s.rows; k++) {
        scalar *x = side ? &AT(w.s, k, i) : &AT(w.s, i, k);
        scalar *y = side ? &AT(w.s, k, other) : &AT(w.s, other, k), old = *x;
        *x = *y, *y = old;
      }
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
  const bool is_triangular = permute(), is_balanced = balance();
  const method how = is_triangular ? choose_method(sign < 0) : INVERSE_FREE;
  // The norm is taken at a scale at which it cannot overflow.
  const int first = peak_of(w.a) > 1 ? exponent_of(peak_of(w.a)) : 0;
  shift_all(w.a, -first);
  const real norm = norm_1(w.a);
  const int second = norm < 0.5 ? 0 : exponent_of(norm) + 2;
  shift_all(w.a, -second);

  multiply("NN", sign, w.a, w.a, 0, w.square);
  if (how == INVERSE_FREE)
    find_general(sign, first + second);
  else
    find_triangular(how, sign, first + second);

  // Only the diagonal of a triangular result shows how near a pole is.
  const real size = n * peak_of(how != INVERSE_FREE ? (matrix){w.s.data, 1, n, w.s.ld + 1} : w.s);
  EACH(w.s, i, j) {
    const int shift = is_balanced ? exponent_of(w.units[i]) - exponent_of(w.units[j]) : 0;
    AT(w.s, i, j) = shifted(AT(w.s, i, j), shift);
  }
  if (is_triangular) unpermute();
  return 16 * size * job->option[EPSILON] < 1 ? LN_OK : ln_ill_conditioned(1 / size);
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.a = own_matrix(&job->in[0], 0), w.s = own_matrix(&job->out[0], 0);
  w.c = take_matrix(n, n), w.square = take_matrix(n, n), w.product = take_matrix(n, n);
  w.tall = take_matrix(2 * n, n), w.basis = take_matrix(2 * n, n);
  w.tau = TAKE(scalar, n), w.units = TAKE(real, n), w.swaps = TAKE(real, n),
  w.pivots = TAKE(int, n);
  w.work = take_workspace(0, blocked_room(n));
  job->run = run;
}

OPERATION(tangent)
#endif
