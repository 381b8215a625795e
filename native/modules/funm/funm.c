// a(n,n) -> f(a): the principal square root, logarithm or power, or the sign, by the Schur form.
// LN_SINGULAR means that it does not exist, to within rounding, and LN_NOT_POSITIVE_DEFINITE that
// it was wanted real and is not.
//
// No one way of finding the form is accurate for every badly scaled matrix. This file tries them in
// turn, and chooses among their results.
#include "modules/funm/form.h"

#if IS_COMPLEX && !IS_SINGLE
#include "modules/funm/evaluate.h"

enum { FUNCTION, EXPONENT, WANTS_REAL, EPSILON_RATIO };

// Jacobi rotations take many times as long as the QR algorithm. They come first for any graded
// matrix up to CHEAP_JACOBI_ORDER, and up to COSTLY_JACOBI_ORDER if small eigenvalues decide the
// result. For a larger matrix they are the last resort.
enum { CHEAP_JACOBI_ORDER = 64, COSTLY_JACOBI_ORDER = 256 };
// Another method is tried if undoing the balancing magnifies the errors by more than this.
enum { MAX_MAGNIFICATION = 4 };
// An estimate of the error is trusted only to within this factor.
enum { ESTIMATE_SLACK = 64 };
// A matrix near overflow is divided by 2^HEADROOM.
enum { HEADROOM = 16 };
// A matrix is graded if its diagonal spans this ratio.
#define GRADED 0x1p16

static funm_state w;

// Finds y by Jacobi rotations. Returns LN_SINGULAR, as no result, if the grading that begin_jacobi
// reports is below `least_ratio` or the rotations do not converge.
static ln_status attempt_rotations(real least_ratio) {
  if (begin_jacobi(&w.jacobi, w.a, &w.f) < least_ratio || !finish_jacobi(&w.jacobi, &w.f))
    return LN_SINGULAR;
  w.is_rotated = true;
  tidy_form(&w, w.is_hermitian);
  return evaluate(&w);
}

static ln_status attempt(form_method method) {
  return find_form(&w, method, 0) ? evaluate(&w) : LN_NO_CONVERGENCE;
}

// A result whose errors the balancing may have magnified, kept until another method has been tried.
typedef struct {
  ln_status status;
  real error_scale;
  bool is_rotated;
} held_result;

// Returns whether y is the final result. If it only might be, it is held.
static bool is_final(ln_status status, held_result *held) {
  if (!ln_has_result(status)) return false;
  // The error scale of the QR algorithm leaves out what it does to a graded matrix's small
  // eigenvalues, so it competes with that of Jacobi rotations only where that is very large.
  const real limit = w.is_rotated || held->is_rotated ? ESTIMATE_SLACK : MAX_MAGNIFICATION;
  if (w.f.verdict == USELESS || w.error_scale <= limit * peak_of(w.y)) return true;
  if (!ln_has_result(held->status) || w.error_scale < held->error_scale)
    *held = (held_result){status, w.error_scale, w.is_rotated}, copy_matrix(w.y, w.held);
  return false;
}

// Chooses between y, which has this status, and the held result. The held one wins if y is in
// doubt, or differs from it by more than the held one's estimated error. If y too is from a
// balanced matrix, and the held result is not from Jacobi rotations, y is allowed ESTIMATE_SLACK
// times that difference.
static ln_status choose(ln_status status, held_result held) {
  const real slack = w.f.verdict == USELESS || held.is_rotated ? 1 : ESTIMATE_SLACK;
  if (!ln_has_result(held.status)) return status;
  const real error = 2 * LIMIT(EPSILON) * held.error_scale, peak = peak_of(w.held);
  bool differs = status != LN_OK;
  EACH(w.y, i, j) differs |= larger_part(AT(w.y, i, j) - AT(w.held, i, j)) > slack * error;
  if (!differs) return status;
  copy_matrix(w.held, w.y);
  return ESTIMATE_SLACK * error > peak ? ln_ill_conditioned(peak / held.error_scale) : held.status;
}

// Notes the structure of a, and returns whether its diagonal has entries far below its largest one.
static bool inspect(void) {
  const real small = peak_of(w.a) / GRADED;
  bool may_be_graded = false;
  w.is_real = w.is_even = true, w.is_hermitian = asymmetry(&w) == 0;
  EACH(w.a, i, j) w.is_real &= imag_part(AT(w.a, i, j)) == 0;
  for (int j = 0; j < w.a.rows; j++) {
    if (larger_part(AT(w.a, j, j)) >= small) continue;
    real peak = 0;
    for (int i = 0; i < w.a.rows; i++) peak = MAX(peak, coupling(w.a, i, j));
    may_be_graded = true, w.is_even &= peak == 0 || peak >= MATH(sqrt)(GRADED) * small;
  }
  return may_be_graded;
}

// y = f(a), by the first method that can be trusted, or else by the best.
static ln_status try_methods(bool may_rotate) {
  const int n = w.a.rows;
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
  for (int k = 0, count = ln_has_result(status) ? 2 : 0; k < count; k++) {
    status = attempt(others[k]);
    if (status == LN_OK && is_final(status, &held)) return choose(status, held);
  }
  return choose(attempt(PLAIN_QR), held);
}

// y = f(a).
static ln_status find_function(void) {
  const bool may_be_graded = inspect(), is_large = w.a.rows > COSTLY_JACOBI_ORDER;
  const ln_status status = try_methods(may_be_graded && !is_large);
  return status != LN_OK && may_be_graded && is_large && w.p <= 0 ? try_methods(true) : status;
}

// Whether the eigenvalues of a, or the sums that they enter, could overflow. While its norm is
// finite, a matrix with a diagonal entry that scaling would round is left as it is.
static bool needs_scaling(void) {
  const int n = w.a.rows;
  if (peak_of(w.a) <= LIMIT(MAX) / 16 / n) return false;
  for (int i = 0; i < n; i++)
    if (shifted(shifted(AT(w.a, i, i), -HEADROOM), HEADROOM) != AT(w.a, i, i))
      return norm_1(w.a) > LIMIT(MAX);
  return true;
}

static ln_status run(ln_job *job) {
  (void)job;
  if (!needs_scaling()) return find_function();
  shift_all(w.a, -HEADROOM);
  const ln_status status = find_function();
  if (!ln_has_result(status)) return status;
  const real factor = MATH(pow)(1 << HEADROOM, w.p);
  EACH(w.y, i, j) AT(w.y, i, j) *= factor;
  for (int i = 0; w.function == LOGARITHM && i < w.y.rows; i++)
    AT(w.y, i, i) += MATH(log)(1 << HEADROOM);
  return peak_of(w.y) <= LIMIT(MAX) ? status : LN_NO_CONVERGENCE;
}

static void plan(ln_job *job) {
  const int n = job->in[0].rows;
  w.function = (matrix_function)job->option[FUNCTION], w.p = job->option[EXPONENT];
  w.wants_real = job->option[WANTS_REAL], w.epsilon_ratio = job->option[EPSILON_RATIO];
  w.at.method = MAX(8, n / 2), w.at.data = MAX(w.at.method, 8 * w.epsilon_ratio);
  w.at.loose = w.at.data / MATH(sqrt)(MATH(sqrt)(w.epsilon_ratio * LIMIT(EPSILON)));
  w.a = own_matrix(&job->in[0], 0), w.y = own_matrix(&job->out[0], 0);
  w.t = take_matrix(n, n), w.z = take_matrix(n, n), w.spare = take_matrix(n, n);
  w.base = take_matrix(n, w.function == POWER || w.function == ROOT ? n : 0);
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
