// a(n,n) -> f(a): the principal square root, logarithm or power, or the sign, by the Schur form.
// LN_SINGULAR means that it does not exist, to within rounding, and LN_NOT_POSITIVE_DEFINITE that
// it was wanted real and is not.
#include "modules/funm/form.h"

#if IS_COMPLEX && !IS_SINGLE
#include "modules/funm/jacobi.h"
#include "modules/funm/zeros.h"

// EPSILON_RATIO is the epsilon of the user's dtype divided by that of double precision.
enum { FUNCTION, EXPONENT, WANTS_REAL, EPSILON_RATIO };
enum { ROOT, LOGARITHM, POWER, SIGN };

// Jacobi rotations take many times as long as the QR algorithm. Up to the first order they are used
// for any graded matrix, and up to the second if the small eigenvalues decide the result.
enum { CHEAP_JACOBI_ORDER = 64, MAX_JACOBI_ORDER = 256 };
// A square root from a balanced matrix is rejected if its relative residual exceeds this many n
// eps.
enum { MAX_RESIDUAL = 512 };
// Another method is tried if undoing the balancing magnifies the errors by more than this.
enum { MAX_MAGNIFICATION = 4 };
// A matrix is graded if its diagonal spans this ratio.
#define GRADED 0x1p16

static struct {
  complex_form f;
  pseudospectrum s;
  jacobi jacobi;
  levels at;
  matrix a, t, z, y, spare, base, held;
  scalar *logs;
  bool *marks;
  int function;
  real p, epsilon_ratio;
  bool wants_real, is_real, is_hermitian;
  bool is_even;     // Whether every row that is not zero is of about the size of the largest.
  bool is_rotated;  // Whether the form is from jacobi.h.
  bool is_diagonal; // Whether t is.
  int rank;         // The eigenvalues from this one on are zero, and so are their rows of t.
  real level;       // How many times its own error the form was changed by, to lower its rank.
  real error_scale; // The errors of y are about eps times this.
} w;

INLINE bool has_result(ln_status status) { return status == LN_OK || status >= LN_ILL_CONDITIONED; }

// Completes a form. That of a Hermitian matrix is diagonal but for rounding.
static void tidy_form(bool is_hermitian) {
  w.is_diagonal = is_hermitian, w.rank = w.t.rows, w.level = 1;
  if (!is_hermitian) return split_blocks(w.t, w.z);
  EACH(w.t, i, j) AT(w.t, i, j) = i == j ? real_part(AT(w.t, i, j)) : 0;
}

static bool find_form(form_method method, real level) {
  w.is_rotated = false;
  if (!(w.is_real ? d_find_form : z_find_form)(w.a.data, method, level * w.f.error, &w.f))
    return false;
  tidy_form(method == TRIDIAGONAL || w.is_hermitian);
  return true;
}

static real asymmetry(void) {
  real peak = 0;
  EACH(w.a, i, j) peak = MAX(peak, larger_part(AT(w.a, i, j) - conjugate(AT(w.a, j, i))));
  return peak;
}

// The status for a result that rests on an eigenvalue which could be zero.
static ln_status doubt(void) {
  real least = w.epsilon_ratio * LIMIT(EPSILON);
  for (int i = w.f.low; i < w.f.high; i++)
    least = MIN(least, magnitude(AT(w.t, i, i)) / error_at(&w.s, i) * LIMIT(EPSILON));
  return ln_ill_conditioned(least);
}

static bool is_not_positive(scalar x) { return !is_positive(x); }

// For a positive power, makes exact the zero eigenvalues that rounding has moved, and sets w.rank.
static ln_status separate_zeros(void) {
  if (w.is_diagonal) return clear_hermitian(&w.s, w.at, !w.is_even && !w.is_rotated), LN_OK;
  const int unresolved = count_doubtful(&w.s, w.at.method, NULL);
  const bool is_scattered = count_doubtful(&w.s, w.at.data, is_not_positive) > 0;
  const bool is_cancelled = w.wants_real && !is_scattered && !unresolved &&
                            count_doubtful(&w.s, w.at.loose, is_negative) > 0;
  // Beside rows of very different sizes, a lone small eigenvalue may be right.
  if (!is_scattered && !is_cancelled && unresolved <= !w.is_even) {
    if (unresolved && w.is_rotated) return LN_SINGULAR;
    const bool is_exact = w.f.low == w.f.high;
    w.rank = move_zeros_last(&w.s, w.z);
    if (w.rank >= 0 || is_exact) return w.rank >= 0 ? LN_OK : LN_SINGULAR;
  }
  if (w.is_rotated) return LN_SINGULAR;

  const real level = is_cancelled                  ? w.at.loose
                     : is_scattered || !unresolved ? w.at.data
                                                   : w.at.method;
  const ln_status doubtful = doubt();
  const form_method first = w.f.verdict == USELESS ? PLAIN_QR : BALANCED_QR;
  if (first == PLAIN_QR && !is_cancelled && asymmetry() <= level * w.f.error / w.t.rows)
    return find_form(TRIDIAGONAL, 0) ? separate_zeros() : LN_NO_CONVERGENCE;
  if (!find_form(STAIRCASE, level)) return LN_NO_CONVERGENCE;
  w.rank = w.f.high, w.level = level;
  const ln_status status =
      settle_doubtful(&w.s, level, w.wants_real ? w.at.loose : level, w.spare, w.marks);
  if (status != LN_SINGULAR) return is_cancelled ? doubtful : status;
  // A Jordan block is within rounding of the data, but the data as they are may have a root.
  if (unresolved > 1 || !find_form(first, 0)) return LN_SINGULAR;
  w.rank = move_zeros_last(&w.s, w.z);
  return w.rank >= 0 ? doubtful : LN_SINGULAR;
}

// Whether in some units the real parts of the diagonal dominate the rows, however the entries of a
// were rounded. Gershgorin's discs then keep off the imaginary axis. That is so if the comparison
// matrix is an M-matrix, and so has positive pivots.
static bool has_dominant_diagonal(void) {
  const int n = w.a.rows;
  const real kept = 1 - 8 * n * w.epsilon_ratio * LIMIT(EPSILON);
  real *c = (real *)w.spare.data;
  EACH(w.a, i, j) {
    c[j * n + i] = i == j ? kept * MATH(fabs)(real_part(AT(w.a, i, i))) : -magnitude(AT(w.a, i, j));
  }
  for (int k = 0; k < n; k++) {
    if (!(c[k * n + k] > 0)) return false;
    for (int j = k + 1; j < n; j++) {
      const real factor = c[j * n + k] / c[k * n + k];
      for (int i = k + 1; i < n; i++) c[j * n + i] -= factor * c[k * n + i];
    }
  }
  return true;
}

// For a logarithm or a negative power, judges whether the matrix is singular.
static ln_status check_nonsingular(void) {
  for (int i = 0; i < w.t.rows; i++)
    if (AT(w.t, i, i) == 0) return LN_SINGULAR;
  if (!is_near_spectrum(&w.s, 0, w.at.data)) return LN_OK;
  if (is_near_spectrum(&w.s, 0, 1)) return LN_SINGULAR;
  if (w.wants_real && count_doubtful(&w.s, w.at.data, is_negative)) return LN_SINGULAR;
  if (!is_near_spectrum(&w.s, 0, MAX(w.at.method, w.epsilon_ratio / 2))) return LN_OK;
  return is_near_spectrum(&w.s, 0, w.at.method) || !has_dominant_diagonal() ? doubt() : LN_OK;
}

// For the sign, judges whether an eigenvalue is on the imaginary axis.
static ln_status check_off_axis(void) {
  bool by_data = false, by_method = false;
  for (int i = 0; i < w.t.rows; i++) {
    const scalar nearest = {0, imag_part(AT(w.t, i, i))};
    if (!could_equal(&w.s, i, nearest, MAX(w.at.method, w.epsilon_ratio / 2))) continue;
    if (could_equal(&w.s, i, nearest, 1)) return LN_SINGULAR;
    by_data = true, by_method |= could_equal(&w.s, i, nearest, w.at.method);
  }
  return by_method || (by_data && !has_dominant_diagonal()) ? doubt() : LN_OK;
}

static scalar of_eigenvalue(scalar x) {
  if (w.function == SIGN) return real_part(x) > 0 ? 1 : -1;
  if (w.function == ROOT || x == 0) return square_root(x);
  const scalar log = logarithm(x, false);
  return w.function == POWER ? scalar_power(x, log, w.p) : log;
}

// y = f(t), with the marks of mark_crossings. Returns false if it overflows.
static bool evaluate_triangular(void) {
  const int n = w.t.rows, rank = w.rank;
  if (w.function == SIGN) return take_sign(w.t, w.y), true;
  const matrix t = part(w.t, 0, 0, rank, rank), y = part(w.y, 0, 0, rank, rank);
  const matrix spare = part(w.spare, 0, 0, rank, rank), side = part(w.t, 0, rank, rank, n - rank);
  EACH(w.y, i, j) AT(w.y, i, j) = 0;
  // The block above the zero eigenvalues is f(t) t⁻¹ times that block of the Schur form.
  if (w.function == ROOT) {
    copy_matrix(t, y), take_root(y, w.marks);
    if (rank < n) divide_left(y, side), copy_matrix(side, part(w.y, 0, rank, rank, n - rank));
    return true;
  }
  for (int i = 0; i < rank; i++) w.logs[i] = logarithm(AT(t, i, i), w.marks[i]);
  if (w.function == POWER) {
    if (rank < n) divide_left(t, side);
    if (!fractional_power(t, w.marks, w.logs, w.p, y, spare, part(w.base, 0, 0, rank, rank)))
      return false;
    if (rank < n) multiply("NN", 1, y, side, 0, part(w.y, 0, rank, rank, n - rank));
    return true;
  }
  const int roots = approximate(t, w.marks, w.logs, 0, y, spare);
  EACH(y, i, j) AT(y, i, j) = i == j ? w.logs[i] : shifted(AT(y, i, j), roots);
  return roots >= 0;
}

// Undoes the balancing of y, which can magnify its errors, and sets w.error_scale.
static void unbalance_result(void) {
  const int *units = w.f.units;
  const real *grades = w.jacobi.grades;
  real peak = 0;
  w.error_scale = 0;
  if (w.f.verdict == USELESS) return;
  EACH(w.y, i, j) {
    if (!w.is_rotated || (grades[i] > 0 && grades[j] > 0))
      peak = MAX(peak, larger_part(AT(w.y, i, j)));
  }
  EACH(w.y, i, j) {
    const real own = w.is_rotated ? error_scale_at(&w.jacobi, w.y, peak, i, j) : w.level * peak;
    w.error_scale = MAX(w.error_scale, real_part(shifted(own, units[i] - units[j])));
  }
  EACH(w.y, i, j) AT(w.y, i, j) = shifted(AT(w.y, i, j), units[i] - units[j]);
}

// Leaves x² − a in w.spare, and returns its norm in units of n eps ‖x‖², for the user's dtype.
static real residual_of_root(matrix x) {
  copy_matrix(w.a, w.spare);
  multiply("NN", 1, x, x, -1, w.spare);
  const real norm = norm_1(x);
  return norm_1(w.spare) / norm / (w.a.rows * w.epsilon_ratio * LIMIT(EPSILON) * norm);
}

// Takes a step of Newton's method from the root y of a nonsingular matrix, after residual_of_root,
// and keeps it if it lowers that residual. It overwrites t.
static void refine_root(real residual) {
  const int *units = w.f.units;
  const matrix x = w.spare;
  EACH(x, i, j) AT(x, i, j) = shifted(AT(x, i, j), units[j] - units[i]);
  multiply("CN", 1, w.z, x, 0, w.base), multiply("NN", 1, w.base, w.z, 0, x);
  take_root(w.t, w.marks), divide_by_root(w.t, x);
  multiply("NN", 1, w.z, x, 0, w.base), multiply("NC", 1, w.base, w.z, 0, x);
  EACH(x, i, j) AT(w.base, i, j) = AT(w.y, i, j) - shifted(AT(x, i, j), units[i] - units[j]);
  if (residual_of_root(w.base) < residual) copy_matrix(w.base, w.y);
}

// Whether y² is a, to within rounding. No other method would keep the small eigenvalues that Jacobi
// rotations do, so their root is refined if the balancing magnified its errors.
static bool has_small_residual(void) {
  const real residual = residual_of_root(w.y);
  if (residual > MAX_RESIDUAL) return false;
  if (residual > MAX_MAGNIFICATION && w.is_rotated && !w.is_diagonal && w.rank == w.t.rows)
    refine_root(residual);
  return true;
}

// Whether every eigenvalue is on the same side of the imaginary axis.
static bool has_one_sign(void) {
  for (int i = 1; i < w.t.rows; i++)
    if (of_eigenvalue(AT(w.t, i, i)) != of_eigenvalue(AT(w.t, 0, 0))) return false;
  return true;
}

// y = f(a), from the form.
static ln_status evaluate(void) {
  const ln_status status = w.function == SIGN ? check_off_axis()
                           : w.p > 0          ? separate_zeros()
                                              : check_nonsingular();
  if (!has_result(status)) return status;
  if (w.function == SIGN && has_one_sign()) {
    EACH(w.y, i, j) AT(w.y, i, j) = i == j ? of_eigenvalue(AT(w.t, i, i)) : 0;
    w.error_scale = 0;
    return status;
  }
  if (w.function != SIGN && mark_crossings(&w.s, w.rank, w.marks) && w.wants_real)
    return LN_NOT_POSITIVE_DEFINITE;
  bool is_hermitian = w.is_diagonal;
  for (int j = 0; w.is_diagonal && j < w.t.rows; j++) {
    const scalar value = of_eigenvalue(AT(w.t, j, j));
    is_hermitian &= imag_part(value) == 0;
    for (int i = 0; i < w.t.rows; i++) AT(w.spare, i, j) = AT(w.z, i, j) * value;
  }
  if (!w.is_diagonal) {
    if (!evaluate_triangular()) return LN_NO_CONVERGENCE;
    multiply("NN", 1, w.z, w.y, 0, w.spare);
  }
  multiply("NC", 1, w.spare, w.z, 0, w.y);
  if (is_hermitian) symmetrize(w.y);
  unbalance_result();
  if (w.function == ROOT && w.f.verdict != USELESS && !has_small_residual())
    return LN_NO_CONVERGENCE;
  return peak_of(w.y) <= LIMIT(MAX) ? status : LN_NO_CONVERGENCE;
}

// Tries Jacobi rotations, if the matrix is at least this graded. LN_SINGULAR if it is not.
static ln_status attempt_rotations(real least_ratio) {
  if (begin_jacobi(&w.jacobi, w.a, &w.f) < least_ratio || !finish_jacobi(&w.jacobi, &w.f))
    return LN_SINGULAR;
  w.is_rotated = true;
  tidy_form(w.is_hermitian);
  return evaluate();
}

static ln_status attempt(form_method method) {
  return find_form(method, 0) ? evaluate() : LN_NO_CONVERGENCE;
}

// A result whose errors the balancing may have magnified, kept until another method has been tried.
typedef struct {
  ln_status status;
  real error_scale;
  bool is_rotated;
} held_result;

// Returns whether y is the final result. If it only might be, it is held.
static bool is_final(ln_status status, held_result *held) {
  if (!has_result(status)) return false;
  // The error scale of the QR algorithm leaves out what it does to a graded matrix's small
  // eigenvalues, so it competes with that of Jacobi rotations only where that is very large.
  const real limit = w.is_rotated || held->is_rotated ? MAX_ERROR_RATIO : MAX_MAGNIFICATION;
  if (w.f.verdict == USELESS || w.error_scale <= limit * peak_of(w.y)) return true;
  if (!has_result(held->status) || w.error_scale < held->error_scale)
    *held = (held_result){status, w.error_scale, w.is_rotated}, copy_matrix(w.y, w.held);
  return false;
}

// Chooses between y, which has this status, and the held result. That wins if y is in doubt, or
// differs from it by more than its own error can explain. That estimate is taken generously if y is
// from a balanced matrix too, and so is no less to be trusted.
static ln_status choose(ln_status status, held_result held) {
  const real slack = w.f.verdict == USELESS || held.is_rotated ? 1 : MAX_ERROR_RATIO;
  if (!has_result(held.status)) return status;
  const real error = 2 * LIMIT(EPSILON) * held.error_scale, peak = peak_of(w.held);
  bool differs = status != LN_OK;
  EACH(w.y, i, j) differs |= larger_part(AT(w.y, i, j) - AT(w.held, i, j)) > slack * error;
  if (!differs) return status;
  copy_matrix(w.held, w.y);
  return MAX_ERROR_RATIO * error > peak ? ln_ill_conditioned(peak / held.error_scale) : held.status;
}

// Notes the structure of a, and returns whether its diagonal has entries far below its largest one.
static bool inspect(void) {
  const real small = peak_of(w.a) / GRADED;
  bool may_be_graded = false;
  w.is_real = w.is_even = true, w.is_hermitian = asymmetry() == 0;
  EACH(w.a, i, j) w.is_real &= imag_part(AT(w.a, i, j)) == 0;
  for (int j = 0; j < w.a.rows; j++) {
    if (larger_part(AT(w.a, j, j)) >= small) continue;
    real peak = 0;
    for (int i = 0; i < w.a.rows; i++) peak = MAX(peak, coupling(w.a, i, j));
    may_be_graded = true, w.is_even &= peak == 0 || peak >= MATH(sqrt)(GRADED) * small;
  }
  return may_be_graded;
}

static ln_status run(ln_job *job) {
  (void)job;
  const int n = w.a.rows;
  const bool may_rotate = inspect() && n <= MAX_JACOBI_ORDER;
  held_result held = {.status = LN_SINGULAR};
  ln_status status;
  if (may_rotate && (n <= CHEAP_JACOBI_ORDER || w.p <= 0)) {
    status = attempt_rotations(n <= CHEAP_JACOBI_ORDER ? GRADED : GRADED * GRADED);
    if (is_final(status, &held) || (status == LN_NOT_POSITIVE_DEFINITE && w.p <= 0)) return status;
  }
  status = attempt(!w.is_hermitian ? BALANCED_QR : w.is_even ? TRIDIAGONAL : PLAIN_QR);
  // A doubt about singularity can be due to the units alone.
  if (status >= LN_ILL_CONDITIONED && !w.is_hermitian && w.p <= 0) {
    if (attempt(REBALANCED_QR) == LN_OK && is_final(LN_OK, &held)) return choose(LN_OK, held);
    status = attempt(BALANCED_QR);
  }
  // Balancing keeps the eigenvalues, but can spoil the result.
  const bool is_settled = status == LN_NOT_POSITIVE_DEFINITE || w.f.verdict == USELESS ||
                          (status == LN_SINGULAR && w.f.verdict == SAFE);
  if (is_settled || is_final(status, &held)) return choose(status, held);
  const form_method others[] = {LEAST_BALANCED_QR, REBALANCED_QR};
  for (int k = 0, count = has_result(status) ? 2 : 0; k < count; k++) {
    status = attempt(others[k]);
    if (status == LN_OK && is_final(status, &held)) return choose(status, held);
  }
  return choose(attempt(PLAIN_QR), held);
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.function = (int)job->option[FUNCTION], w.p = job->option[EXPONENT];
  w.wants_real = job->option[WANTS_REAL], w.epsilon_ratio = job->option[EPSILON_RATIO];
  w.at.method = MAX(8, n / 2), w.at.data = MAX(w.at.method, 8 * w.epsilon_ratio);
  w.at.loose = w.at.data / MATH(sqrt)(MATH(sqrt)(w.epsilon_ratio * LIMIT(EPSILON)));
  w.a = own_matrix(&job->in[0], 0), w.y = own_matrix(&job->out[0], 0);
  w.t = take_matrix(n, n), w.z = take_matrix(n, n), w.spare = take_matrix(n, n);
  w.base = take_matrix(n, w.function == POWER || w.function == ROOT ? n : 0),
  w.held = take_matrix(n, n);
  w.f = (complex_form){.t = w.t.data, .z = w.z.data, .ld = w.a.ld};
  w.f.units = TAKE(int, n), w.f.weights = TAKE(real, n);
  w.s = (pseudospectrum){&w.f, w.t, TAKE(scalar, n)};
  w.jacobi = take_jacobi(w.t, w.z);
  w.logs = TAKE(scalar, n), w.marks = TAKE(bool, 2.0 * n);
  d_take_form(n), z_take_form(n);
  job->run = run;
}

OPERATION(funm)
#endif
