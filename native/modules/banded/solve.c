// ab(l+u+1,n), b(n,r) -> x(n,r), with a x = b, by Gaussian elimination with partial pivoting.
#include "modules/banded/band_storage.h"

void FORTRAN(gtsv)(const int *n, const int *nrhs, scalar *below, scalar *diagonal, scalar *above,
                   scalar *b, const int *ldb, int *info);
void FORTRAN(gbtf2)(const int *m, const int *n, const int *kl, const int *ku, scalar *ab,
                    const int *ldab, int *ipiv, int *info);
void FORTRAN(gbtrs)(const char *trans, const int *n, const int *kl, const int *ku, const int *nrhs,
                    const scalar *ab, const int *ldab, const int *ipiv, scalar *b, const int *ldb,
                    int *info, length);

enum { LOWER, UPPER };
enum { NO_ENTRY = -(1 << 20) };

// Entries between this and its reciprocal need no scaling.
#define SAFE_ENTRY (IS_SINGLE ? 0x1p40f : 0x1p300)

static struct {
  int n, lower, upper;
  bool is_tridiagonal, is_scaled;
  ln_status status;
  // Diagonal k of column j, counted from the top one, is band[k · down + j · across].
  scalar *factors, *band;
  int down, across;
  int *pivots, *row_shifts, *column_shifts, *rhs_shifts;
  matrix b;
} w;

#define BAND(k, j) w.band[(k) * w.down + (j) * w.across]
#define EACH_ENTRY(k, j)                                                                           \
  for (int k = 0; k <= w.lower + w.upper; k++)                                                     \
    for (int j = MAX(w.upper - k, 0), end = w.n - MAX(k - w.upper, 0); j < end; j++)

// Takes the largest entry of each row, and then of each column, to about 1, so that no multiplier
// leaves the range.
static void equilibrate(void) {
  int *rows = w.row_shifts, *columns = w.column_shifts;
  for (int i = 0; i < w.n; i++) rows[i] = columns[i] = NO_ENTRY;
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

static ln_status factor(const ln_job *job) {
  const ln_operand *ab = &job->in[0];
  const int down = ab->column_major ? 1 : w.n, across = ab->column_major ? ab->rows : 1;
  const scalar *from = (const scalar *)ab->item + ((int)job->option[UPPER] - w.upper) * down;
  w.is_scaled = false;
  EACH_ENTRY(k, j) {
    const scalar x = BAND(k, j) = from[k * down + j * across];
    if ((abs1(x) < SAFE_ENTRY && abs1(x) > 1 / SAFE_ENTRY) || x == 0) continue;
    if (x - x != 0) return LN_NON_FINITE;
    w.is_scaled = true;
  }
  if (w.is_scaled) equilibrate();
  int info = 0;
  if (!w.is_tridiagonal)
    FORTRAN(gbtf2)(&w.n, &w.n, &w.lower, &w.upper, w.factors, &w.across, w.pivots, &info);
  return info == 0 ? LN_OK : LN_SINGULAR;
}

// Scales the rows of b as those of a were, and each column to about 1.
static void scale_rhs(void) {
  for (int j = 0; j < w.b.cols; j++) {
    int top = NO_ENTRY;
    for (int i = 0; i < w.n; i++)
      if (AT(w.b, i, j) != 0) top = MAX(top, exponent_of(AT(w.b, i, j)) - w.row_shifts[i]);
    for (int i = 0; i < w.n; i++) AT(w.b, i, j) = shifted(AT(w.b, i, j), -w.row_shifts[i] - top);
    w.rhs_shifts[j] = top;
  }
}

static ln_status run(ln_job *job) {
  // gtsv keeps no factors.
  if (!job->reused || w.is_tridiagonal) w.status = factor(job);
  if (w.status != LN_OK) return w.status;
  if (w.is_scaled) scale_rhs();
  int info;
  if (w.is_tridiagonal)
    FORTRAN(gtsv)(&w.n, &w.b.cols, &BAND(2, 0), &BAND(1, 0), &BAND(0, 1), w.b.data, &w.b.ld, &info);
  else
    FORTRAN(gbtrs)("N", &w.n, &w.lower, &w.upper, &w.b.cols, w.factors, &w.across, w.pivots,
                   w.b.data, &w.b.ld, &info, 1);
  if (info != 0) return LN_SINGULAR;
  if (!w.is_scaled) return LN_OK;
  const int shift = job->in[1].shifts[0];
  job->in[1].shifts[0] = 0;
  EACH(w.b, i, j) {
    AT(w.b, i, j) = shifted(AT(w.b, i, j), w.rhs_shifts[j] - w.column_shifts[i] - shift);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  w.n = job->in[0].cols;
  w.lower = MIN((int)job->option[LOWER], w.n - 1), w.upper = MIN((int)job->option[UPPER], w.n - 1);
  w.is_tridiagonal = w.lower == 1 && w.upper == 1;
  job->in[0].flags = LN_ANY_VALUE | LN_KEEP;
  w.b = own_matrix(&job->in[1], LN_SCALE);
  bind_matrix(&job->out[0], w.b);
  job->out[0].degree[1] = 1;
  // The swaps fill `lower` more diagonals above the band.
  const int fill = w.is_tridiagonal ? 0 : w.lower, rows = fill + w.lower + w.upper + 1;
  w.factors = TAKE(scalar, (double)rows * w.n);
  w.band = w.factors + fill;
  w.down = w.is_tridiagonal ? w.n : 1, w.across = w.is_tridiagonal ? 1 : rows;
  w.pivots = TAKE(int, w.is_tridiagonal ? 0 : w.n);
  w.row_shifts = TAKE(int, w.n), w.column_shifts = TAKE(int, w.n);
  w.rhs_shifts = TAKE(int, w.b.cols);
  job->run = run;
}

OPERATION(band_solve)
