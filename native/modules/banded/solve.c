// ab(l+u+1,n), b(n,r) -> x(n,r), with a x = b, by Gaussian elimination with partial pivoting.
#include "modules/banded/band_storage.h"

void FORTRAN(gtsv)(const int *n, const int *nrhs, scalar *below, scalar *diagonal, scalar *above,
                   scalar *b, const int *ldb, int *info);
void FORTRAN(gbtf2)(const int *m, const int *n, const int *kl, const int *ku, scalar *ab,
                    const int *ldab, int *ipiv, int *info);
void FORTRAN(gbtrs)(const char *trans, const int *n, const int *kl, const int *ku, const int *nrhs,
                    const scalar *ab, const int *ldab, const int *ipiv, scalar *b, const int *ldb,
                    int *info, length);

// UNCHECKED skips the test for ill-conditioning.
enum { LOWER, UPPER, UNCHECKED };
enum {
  // The exponent of the largest entry in a row or column of zeros.
  NO_EXPONENT = -(1 << 20),
  // The matrix is scaled if the 1-norms of two rows differ by more than this factor.
  MAX_ROW_RATIO = 1 << 12,
  MAX_REFINEMENTS = 4,
};

// Entries between this and its reciprocal need no scaling.
#define SAFE_ENTRY (IS_SINGLE ? 0x1p40f : 0x1p300)

static struct {
  int n, lower, upper;
  bool uses_gtsv, is_scaled;
  ln_status status;
  // Diagonal k of column j, counted from the top one, is band[k · down + j · across].
  scalar *factors, *band;
  int down, across;
  const scalar *given; // The same, for the staged input.
  int given_down, given_across;
  real small_pivot, *sizes;
  scalar *vector, *residual;
  int *pivots, *row_shifts, *column_shifts, *rhs_shifts;
  matrix b;
} w;

#define BAND(k, j) w.band[(k) * w.down + (j) * w.across]
#define GIVEN(k, j) w.given[(k) * w.given_down + (j) * w.given_across]
#define EACH_ENTRY(k, j)                                                                           \
  for (int k = 0; k <= w.lower + w.upper; k++)                                                     \
    for (int j = MAX(w.upper - k, 0), end = w.n - MAX(k - w.upper, 0); j < end; j++)

// Takes the largest entry of each row, and then of each column, to about 1, so that no multiplier
// leaves the range.
static void equilibrate(void) {
  int *rows = w.row_shifts, *columns = w.column_shifts;
  for (int i = 0; i < w.n; i++) rows[i] = columns[i] = NO_EXPONENT;
  EACH_ENTRY(k, j) {
    const int i = j + k - w.upper;
    if (BAND(k, j) != 0) rows[i] = MAX(rows[i], exponent_of(BAND(k, j)));
  }
  EACH_ENTRY(k, j) {
    if (BAND(k, j) != 0)
      columns[j] = MAX(columns[j], exponent_of(BAND(k, j)) - rows[j + k - w.upper]);
  }
  EACH_ENTRY(k, j) BAND(k, j) = shifted(BAND(k, j), -rows[j + k - w.upper] - columns[j]);
}

// Copies the band in: by diagonals for gtsv, or else by columns with room for the `lower` more
// diagonals that swaps fill. It is scaled if its entries are extreme or its rows far apart in size,
// since pivoting favours a large row. Returns whether it is finite.
static bool load(void) {
  const int fill = w.uses_gtsv ? 0 : w.lower;
  w.band = w.factors + fill;
  w.down = w.uses_gtsv ? w.n : 1, w.across = w.uses_gtsv ? 1 : fill + w.lower + w.upper + 1;
  w.is_scaled = false;
  __builtin_memset(w.sizes, 0, w.n * sizeof *w.sizes);
  EACH_ENTRY(k, j) {
    const scalar x = BAND(k, j) = GIVEN(k, j);
    w.sizes[j + k - w.upper] += abs1(x);
    if ((abs1(x) < SAFE_ENTRY && abs1(x) > 1 / SAFE_ENTRY) || x == 0) continue;
    if (x - x != 0) return false;
    w.is_scaled = true;
  }
  real least = LIMIT(MAX), largest = 0;
  for (int i = 0; i < w.n; i++) least = MIN(least, w.sizes[i]), largest = MAX(largest, w.sizes[i]);
  w.is_scaled |= largest > MAX_ROW_RATIO * least;
  w.small_pivot = SMALL_PIVOT * (w.is_scaled ? 1 : largest);
  return true;
}

static bool has_small_pivot(void) {
  for (int j = 0; j < w.n; j++)
    if (abs1(BAND(w.upper, j)) < w.small_pivot) return true;
  return false;
}

static COMPACT void substitute(const char *trans, int nrhs, scalar *b, int ld) {
  int info;
  FORTRAN(gbtrs)(trans, &w.n, &w.lower, &w.upper, &nrhs, w.factors, &w.across, w.pivots, b, &ld,
                 &info, 1);
}

// Subtracts a x from w.residual, and sets w.sizes to |a| |x|, for the a that was factored.
static COMPACT void subtract_product(const scalar *x) {
  __builtin_memset(w.sizes, 0, w.n * sizeof *w.sizes);
  EACH_ENTRY(k, j) {
    const int i = j + k - w.upper, shift = w.is_scaled ? -w.row_shifts[i] - w.column_shifts[j] : 0;
    const scalar term = shifted(GIVEN(k, j), shift) * x[j];
    w.residual[i] -= term, w.sizes[i] += abs1(term);
  }
}

// Multiplies by diag(w.sizes) a⁻ᴴ, whose 1-norm is the largest entry of |a⁻¹| w.sizes.
static COMPACT void apply_weighted_inverse(const void *context, bool is_adjoint, scalar *x) {
  (void)context;
  if (!is_adjoint) substitute(ADJOINT, 1, x, w.n);
  for (int i = 0; i < w.n; i++) x[i] *= w.sizes[i];
  if (is_adjoint) substitute("N", 1, x, w.n);
}

// Tests Skeel's condition number, ‖|a⁻¹| |a| |x|‖ / ‖x‖, at the solution x for a pseudo-random
// right-hand side. Bad scaling does not make that large.
static COMPACT ln_status check_condition(void) {
  scalar *x = w.vector;
  real largest = 0;
  for (int i = 0; i < w.n; i++) x[i] = noise(i) * w.small_pivot;
  substitute("N", 1, x, w.n);
  for (int i = 0; i < w.n; i++) largest = MAX(largest, abs1(x[i]));
  for (int i = 0; i < w.n; i++) x[i] /= largest, w.residual[i] = 0;
  subtract_product(x);
  return status_of_rcond(1 / TYPED(estimate_norm)(w.n, apply_weighted_inverse, NULL, x));
}

static ln_status factor(const ln_job *job) {
  w.uses_gtsv = false;
  if (!load()) return LN_NON_FINITE;
  if (w.is_scaled) equilibrate();
  int info;
  FORTRAN(gbtf2)(&w.n, &w.n, &w.lower, &w.upper, w.factors, &w.across, w.pivots, &info);
  if (info != 0) return LN_SINGULAR;
  return !job->option[UNCHECKED] && has_small_pivot() ? check_condition() : LN_OK;
}

// Overwrites x(n) with a⁻¹ x, and refines that until each residual is small beside its own terms
// (Skeel, 1980). Scaling alone does not ensure it.
static COMPACT void solve_refined(scalar *x) {
  __builtin_memcpy(w.vector, x, w.n * sizeof *x);
  substitute("N", 1, x, w.n);
  for (int step = 0; step < MAX_REFINEMENTS; step++) {
    __builtin_memcpy(w.residual, w.vector, w.n * sizeof *x);
    subtract_product(x);
    bool is_large = false, is_finite = true;
    for (int i = 0; i < w.n; i++)
      is_large |= abs1(w.residual[i]) > (2 + w.lower + w.upper) * LIMIT(EPSILON) * w.sizes[i];
    if (!is_large) return;
    substitute("N", 1, w.residual, w.n);
    for (int i = 0; i < w.n; i++) is_finite &= abs1(w.residual[i]) <= LIMIT(MAX);
    for (int i = 0; is_finite && i < w.n; i++) x[i] += w.residual[i];
  }
}

// Solves a tridiagonal system by gtsv, which is quicker but keeps no factors. Returns false, with b
// as it was, if the matrix needs scaling or a closer look.
static bool solve_tridiagonal(ln_job *job) {
  w.uses_gtsv = true;
  if (!load() || w.is_scaled) return false;
  int info;
  FORTRAN(gtsv)(&w.n, &w.b.cols, &BAND(2, 0), &BAND(1, 0), &BAND(0, 1), w.b.data, &w.b.ld, &info);
  if (info == 0 && !has_small_pivot()) return true;
  ln_reload(job);
  return false;
}

// Scales the rows of b as those of a were, and each column to about 1.
static void scale_rhs(void) {
  for (int j = 0; j < w.b.cols; j++) {
    int top = NO_EXPONENT;
    for (int i = 0; i < w.n; i++)
      if (AT(w.b, i, j) != 0) top = MAX(top, exponent_of(AT(w.b, i, j)) - w.row_shifts[i]);
    for (int i = 0; i < w.n; i++) AT(w.b, i, j) = shifted(AT(w.b, i, j), -w.row_shifts[i] - top);
    w.rhs_shifts[j] = top;
  }
}

static ln_status run(ln_job *job) {
  const ln_operand *ab = &job->in[0];
  w.given_down = ab->column_major ? 1 : w.n, w.given_across = ab->column_major ? ab->rows : 1;
  w.given = (const scalar *)ab->item + ((int)job->option[UPPER] - w.upper) * w.given_down;
  if (!job->reused || w.uses_gtsv) {
    if (w.lower == 1 && w.upper == 1 && solve_tridiagonal(job)) return LN_OK;
    w.status = factor(job);
  }
  if (!ln_has_result(w.status)) return w.status;
  if (!w.is_scaled) {
    substitute("N", w.b.cols, w.b.data, w.b.ld);
    return w.status;
  }
  scale_rhs();
  for (int j = 0; j < w.b.cols; j++) solve_refined(&AT(w.b, 0, j));
  // The shim's scaling of b is undone here with the rest, so that x is scaled only once.
  const int shift = job->in[1].shifts[0];
  job->in[1].shifts[0] = 0;
  EACH(w.b, i, j) {
    AT(w.b, i, j) = shifted(AT(w.b, i, j), w.rhs_shifts[j] - w.column_shifts[i] - shift);
  }
  return w.status;
}

static void plan(ln_job *job) {
  w.n = job->in[0].cols;
  w.lower = MIN((int)job->option[LOWER], w.n - 1), w.upper = MIN((int)job->option[UPPER], w.n - 1);
  job->in[0].flags = LN_ANY_VALUE | LN_KEEP;
  w.b = own_matrix(&job->in[1], LN_SCALE);
  bind_matrix(&job->out[0], w.b);
  job->out[0].degree[1] = 1;
  w.factors = TAKE(scalar, (2.0 * w.lower + w.upper + 1) * w.n);
  w.pivots = TAKE(int, w.n), w.sizes = TAKE(real, w.n);
  w.vector = TAKE(scalar, w.n), w.residual = TAKE(scalar, w.n);
  w.row_shifts = TAKE(int, w.n), w.column_shifts = TAKE(int, w.n);
  w.rhs_shifts = TAKE(int, w.b.cols);
  job->run = run;
}

OPERATION(band_solve)
