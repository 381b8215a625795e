// a(n,n) -> f(a): the principal square root, logarithm or power, or the sign, by the Schur form.
// LN_SINGULAR means that it does not exist, to within rounding, and LN_NOT_POSITIVE_DEFINITE that
// it was wanted real and is not.
#include "modules/funm/form.h"

#if IS_COMPLEX && !IS_SINGLE
#include "modules/funm/triangular.h"

// EPSILON_RATIO is the epsilon of the user's dtype divided by that of double precision.
enum { FUNCTION, EXPONENT, WANTS_REAL, EPSILON_RATIO };
enum { ROOT, LOGARITHM, POWER, SIGN };

// A block counts as zero if its entries are within this many times the error of the Schur form.
enum { MAX_ERROR_RATIO = 64 };
// Rounding moves no defective eigenvalue of any practical order further than this, relatively.
#define MAX_SPLIT 0.1

static struct {
  complex_form f;
  matrix a, t, z, y, spare, base;
  scalar *logs, *probe;
  bool *marks;
} w;

static bool is_rounded(int i) { return i >= w.f.low && i < w.f.high; }

// Whether `point` is an eigenvalue to within the error of the form, by a step of inverse iteration.
static bool is_near_spectrum(scalar point) {
  const int n = w.f.high - w.f.low;
  const matrix t = part(w.t, w.f.low, w.f.low, n, n), x = {w.probe, n, 1, n};
  if (n == 0) return false;
  for (int i = 0; i < n; i++) x.data[i] = (1 + noise(i) / 2) * w.f.error;
  for (int i = 0; i < n; i++) {
    if (abs1(AT(t, i, i) - point) <= w.f.error) return true;
    for (int k = 0; k < i; k++) x.data[i] -= conjugate(AT(t, k, i)) * x.data[k];
    x.data[i] = divide(x.data[i], conjugate(AT(t, i, i) - point));
  }
  const real size = peak_of(x);
  if (size == 0) return false;
  for (int i = 0; i < n; i++) x.data[i] = x.data[i] / size * w.f.error;
  for (int i = n - 1; i >= 0; i--) {
    x.data[i] = divide(x.data[i], AT(t, i, i) - point);
    for (int k = 0; k < i; k++) x.data[k] -= AT(t, k, i) * x.data[i];
  }
  return !(peak_of(x) < 1);
}

// Whether eigenvalue i could be `point`, moved by rounding. A different eigenvalue may lie at
// `point`, so a place between the two must be in the pseudospectrum too.
static bool could_equal(int i, scalar point) {
  const scalar gap = AT(w.t, i, i) - point;
  if (gap == 0 || !is_rounded(i)) return gap == 0;
  return abs1(gap) <= MAX_SPLIT * w.f.error / LIMIT(EPSILON) &&
         is_near_spectrum(point + 0.6180339887 * gap) && is_near_spectrum(point);
}

// Moves the eigenvalues that count as zero to the end, and returns how many others there are. Their
// block must be zero for a root to exist, or else this returns -1.
static int move_zeros_last(real epsilon_ratio) {
  const int n = w.t.rows;
  const bool is_singular = is_near_spectrum(0);
  real allowed = MAX(MAX_ERROR_RATIO * w.f.error, n * LIMIT(EPSILON) * peak_of(w.t));
  int rank = n;
  for (int i = 0; i < n; i++) {
    const scalar value = AT(w.t, i, i);
    // The rounding of the data can make a semidefinite matrix a little indefinite.
    const bool is_barely_negative =
        is_rounded(i) && real_part(value) < 0 && abs1(value) <= epsilon_ratio * w.f.error;
    if (is_barely_negative) allowed = MAX(allowed, 2 * epsilon_ratio * w.f.error);
    rank -= w.marks[i] = value == 0 || is_barely_negative || (is_singular && could_equal(i, 0));
  }
  // A lone small eigenvalue does no harm, and may be right.
  for (int i = 0; rank == n - 1 && i < n; i++)
    if (w.marks[i] && (real_part(AT(w.t, i, i)) > 0 || abs1(AT(w.t, i, i)) > allowed)) return n;
  for (int i = n - 1, end = n; i >= 0; i--) {
    if (!w.marks[i]) continue;
    int from = i + 1, to = end--, info;
    FORTRAN(trexc)("V", &n, w.t.data, &w.t.ld, w.z.data, &w.z.ld, &from, &to, &info, 1);
    w.f.low -= i < w.f.low, w.f.high -= i < w.f.high;
  }
  return peak_of(part(w.t, rank, rank, n - rank, n - rank)) <= allowed ? rank : -1;
}

// Rounding can scatter a negative eigenvalue on both sides of the branch cut. This marks those that
// fell below it, and returns whether any is on it.
static bool mark_crossings(int rank) {
  bool any = false;
  for (int i = 0; i < rank; i++) {
    const real re = real_part(AT(w.t, i, i)), im = imag_part(AT(w.t, i, i));
    w.marks[i] = im < 0 && -im < -re * MAX_SPLIT && could_equal(i, re);
    any |= w.marks[i] || (re < 0 && im == 0);
  }
  return any;
}

// y = t^p, for p that is not whole. It overwrites t.
static bool fractional_power(matrix t, real p, matrix y, matrix spare, matrix base) {
  const real whole = MATH(trunc)(p), fraction = p - whole;
  copy_matrix(t, base);
  int roots = approximate(t, w.marks, w.logs, fraction, y, spare);
  if (roots < 0) return false;
  EACH(y, i, j) AT(y, i, j) *= fraction;
  for (;; multiply_by(y, y, spare)) {
    for (int i = 0; i < y.rows; i++)
      AT(y, i, i) = exponential(shifted(fraction * w.logs[i], -roots));
    if (roots-- == 0) break;
  }
  copy_matrix(base, t);
  if (whole < 0) set_identity(t.rows, t.rows, t.data, t.ld), divide_left(base, t);
  for (uint64_t bits = (uint64_t)MATH(fabs)(whole); bits; bits >>= 1) {
    if (bits & 1) multiply_by(y, t, spare);
    if (bits > 1) multiply_by(t, t, spare);
  }
  // The logarithm of an eigenvalue far from 1 has too few digits after the point.
  for (int i = 0; i < y.rows; i++)
    AT(y, i, i) = MATH(pow)(magnitude(AT(base, i, i)), p) *
                  exponential((scalar){0, p * imag_part(w.logs[i])});
  return true;
}

// y = f(t)
static ln_status evaluate(const ln_job *job) {
  const int n = w.t.rows, function = (int)job->option[FUNCTION];
  const real p = job->option[EXPONENT];
  int rank = n;
  if (function == SIGN) {
    for (int i = 0; i < n; i++)
      if (could_equal(i, (scalar){0, imag_part(AT(w.t, i, i))})) return LN_SINGULAR;
    take_sign(w.t, w.y);
    return LN_OK;
  }
  if (p > 0) rank = move_zeros_last(job->option[EPSILON_RATIO]);
  for (int i = 0; i < rank; i++)
    if (AT(w.t, i, i) == 0) return LN_SINGULAR;
  if (rank < 0 || (p <= 0 && is_near_spectrum(0))) return LN_SINGULAR;
  if (mark_crossings(rank) && job->option[WANTS_REAL]) return LN_NOT_POSITIVE_DEFINITE;

  const matrix t = part(w.t, 0, 0, rank, rank), y = part(w.y, 0, 0, rank, rank);
  const matrix spare = part(w.spare, 0, 0, rank, rank), side = part(w.t, 0, rank, rank, n - rank);
  EACH(w.y, i, j) AT(w.y, i, j) = 0;
  if (rank < n && function != ROOT) divide_left(t, side);
  for (int i = 0; function != ROOT && i < rank; i++) w.logs[i] = logarithm(AT(t, i, i), w.marks[i]);
  if (function == ROOT) {
    copy_matrix(t, y), take_root(y, w.marks);
  } else if (function == POWER) {
    if (!fractional_power(t, p, y, spare, part(w.base, 0, 0, rank, rank))) return LN_NO_CONVERGENCE;
  } else {
    const int roots = approximate(t, w.marks, w.logs, 0, y, spare);
    if (roots < 0) return LN_NO_CONVERGENCE;
    EACH(y, i, j) AT(y, i, j) = i == j ? w.logs[i] : shifted(AT(y, i, j), roots);
  }
  // The block above the zero eigenvalues is f(t) t⁻¹ times that block of the Schur form.
  if (rank < n && function == ROOT) {
    divide_left(y, side);
    copy_matrix(side, part(w.y, 0, rank, rank, n - rank));
  } else if (rank < n) {
    multiply("NN", 1, y, side, 0, part(w.y, 0, rank, rank, n - rank));
  }
  return LN_OK;
}

static ln_status attempt(const ln_job *job, balancing least, bool is_first) {
  bool is_real = true;
  EACH(w.a, i, j) is_real &= imag_part(AT(w.a, i, j)) == 0;
  if (!(is_real ? d_find_form : z_find_form)(w.a.data, least, &w.f)) return LN_NO_CONVERGENCE;
  split_blocks(w.t, w.z);
  // Entries of very different sizes can make a matrix look singular.
  if (is_first && w.f.verdict == RISKY && is_near_spectrum(0)) return LN_SINGULAR;
  const ln_status status = evaluate(job);
  if (status != LN_OK) return status;
  multiply("NN", 1, w.z, w.y, 0, w.spare);
  multiply("NC", 1, w.spare, w.z, 0, w.y);
  if (w.f.verdict >= least) {
    const real balanced = peak_of(w.y);
    int spread = 0;
    EACH(w.y, i, j) {
      AT(w.y, i, j) = shifted(AT(w.y, i, j), w.f.units[i] - w.f.units[j]);
      spread = MAX(spread, w.f.units[i] - w.f.units[j]);
    }
    // Undoing the balancing can magnify errors by 2^spread. Reject the result unless its largest
    // entry grew nearly as much.
    if (least == RISKY && MATH(scalbn)(balanced, spread) > MAX_ERROR_RATIO * peak_of(w.y))
      return LN_SINGULAR;
  }
  return peak_of(w.y) <= LIMIT(MAX) ? LN_OK : LN_NO_CONVERGENCE;
}

static ln_status run(ln_job *job) {
  const ln_status status = attempt(job, SAFE, true);
  if (status == LN_OK || w.f.verdict != RISKY) return status;
  const ln_status second = attempt(job, RISKY, false);
  return second == LN_SINGULAR ? attempt(job, SAFE, false) : second;
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.a = own_matrix(&job->in[0], 0), w.y = own_matrix(&job->out[0], 0);
  w.t = take_matrix(n, n), w.z = take_matrix(n, n), w.spare = take_matrix(n, n);
  w.base = take_matrix(n, job->option[FUNCTION] == POWER ? n : 0);
  w.f = (complex_form){.t = w.t.data, .z = w.z.data, .ld = w.a.ld};
  w.logs = TAKE(scalar, n), w.probe = TAKE(scalar, n), w.marks = TAKE(bool, n);
  d_take_form(n), z_take_form(n);
  job->run = run;
}

OPERATION(funm)
#endif
