// Implements form.h, for real and for complex matrices.
#include "modules/funm/form.h"

#if !IS_SINGLE
void EITHER(syevd, heevd)(const char *jobz, const char *uplo, const int *n, scalar *a,
                          const int *lda, real *values, scalar *work, const int *lwork,
                          IF_COMPLEX(real *rwork, const int *lrwork, ) int *iwork,
                          const int *liwork, int *info, length, length);

enum {
  // Workspace for LAPACK's blocked routines: ROW_ROOM entries for each row, plus FIXED_ROOM.
  ROW_ROOM = 72,
  FIXED_ROOM = 65 * 64,
  // A fall by this factor along the diagonal of a pivoted QR factorisation can mark the rank.
  RANK_GAP = 8,
  // That factorisation's own errors are within this many times those of a Schur form.
  QR_LEVEL = 8,
};

static struct {
  matrix a, reflectors;
  schur_form f;
  // syevd's workspace. For the other methods it holds `a`, `reflectors` and `blocks`.
  workspace work, blocks;
  scalar *tau;
  real *values, *rwork;
  int *iwork, rwork_size, iwork_size;
} w;

void TYPED(take_form)(int n) {
  const double square = (double)n * n, blocks = (double)ROW_ROOM * n + FIXED_ROOM;
  const double reals = IS_COMPLEX * (2 * square + 5.0 * n + 1);
  take_schur_form(&w.f, n);
  w.work = take_workspace(0, 2 * square + blocks);
  w.tau = TAKE(scalar, n), w.values = TAKE(real, n);
  w.rwork = TAKE(real, reals), w.rwork_size = (int)MIN(reals, INT32_MAX);
  w.iwork = TAKE(int, 5.0 * n + 3), w.iwork_size = 5 * n + 3;
  if (!ln_heap_fits()) return;
  w.a = (matrix){w.work.data, n, n, MAX(n, 1)};
  w.reflectors = (matrix){w.work.data + n * n, n, n, MAX(n, 1)};
  w.blocks = (workspace){w.work.data + 2 * n * n, (int)blocks};
}

static void load(const double _Complex *a, int ld) {
  EACH(w.a, i, j) AT(w.a, i, j) = IF_REAL(__real__) a[j * ld + i];
}

static void change_units(const int *units) {
  EACH(w.a, i, j) AT(w.a, i, j) = shifted(AT(w.a, i, j), units[j] - units[i]);
}

// Finds the units that balance w.a without regard to its diagonal.
static void find_even_units(int *units) {
  EACH(w.a, i, j) AT(w.f.t, i, j) = i == j ? 0 : AT(w.a, i, j);
  balance(&w.f.steps, "S");
  for (int i = 0; i < w.a.rows; i++) units[i] = exponent_of(w.f.steps.scales[i]);
}

// Finds the narrowest range of units in which no entry of w.a has a larger exponent than the
// largest of the balanced matrix. They are the lengths of longest paths, by the Bellman-Ford
// algorithm, and the balanced matrix shows that no cycle has a positive length.
static void find_narrowest_units(int *units) {
  copy_matrix(w.a, w.f.t);
  balance(&w.f.steps, "S");
  const int limit = exponent_of(peak_of(w.f.t));
  for (int i = 0; i < w.a.rows; i++) units[i] = 0;
  for (int pass = 0, changes = 1; changes > 0 && pass < w.a.rows; pass++) {
    changes = 0;
    EACH(w.a, i, j) {
      if (AT(w.a, i, j) == 0) continue;
      const int least = units[j] + exponent_of(larger_part(AT(w.a, i, j))) - limit;
      if (units[i] < least) units[i] = least, changes++;
    }
  }
}

// The Schur form of the Hermitian part of w.a, which it destroys.
static bool diagonalize(void) {
  const matrix t = w.f.t, z = w.f.z;
  copy_matrix(w.a, z);
  const int shift = bring_within(z, SAFE_EXPONENT);
  symmetrize(z);
  w.f.low = 0, w.f.high = z.rows;
  w.f.error = real_part(shifted(2 * LIMIT(EPSILON) * norm_1(z), -shift));
  int info;
  EITHER(syevd, heevd)("V", "L", &z.rows, z.data, &z.ld, w.values, w.work.data, &w.work.size,
                       IF_COMPLEX(w.rwork, &w.rwork_size, ) w.iwork, &w.iwork_size, &info, 1, 1);
  EACH(t, i, j) AT(t, i, j) = i == j ? shifted(w.values[i], -shift) : 0;
  for (int i = 0; i < z.rows; i++) w.f.units[i] = 0;
  return ln_outcome(info) == 0 && has_unit_columns(z);
}

// Multiplies c by the unitary factor of the pivoted QR factorisation, as ormqr does.
static void reflect(const char *side, const char *trans, matrix c) {
  int info;
  EITHER(ormqr, unmqr)(side, trans, &c.rows, &c.cols, &c.rows, w.reflectors.data, &w.reflectors.ld,
                       w.tau, c.data, &c.ld, w.blocks.data, &w.blocks.size, &info, 1, 1);
}

// The rank that the triangular factor shows. Where its diagonal decays with no gap, small entries
// are as likely to be data as rounding errors, and are kept down to the level of `error`.
static int find_rank(real negligible, real error) {
  const matrix r = w.reflectors;
  for (int k = 0; k < r.rows; k++) {
    const real size = abs1(AT(r, k, k)), above = k > 0 ? abs1(AT(r, k - 1, k - 1)) : 0;
    if (size <= error / 2 || (size <= negligible && RANK_GAP * size <= above)) return k;
  }
  return r.rows;
}

// With a p = q r, the rows of qᴴ a q past the rank are negligible. Setting them to zero makes the
// zero eigenvalues exact, however ill-conditioned they are.
static bool deflate(const int *units, real negligible) {
  const int n = w.a.rows;
  change_units(units);
  const int shift = bring_within(w.a, SAFE_EXPONENT);
  const real error = 2 * LIMIT(EPSILON) * norm_1(w.a);
  copy_matrix(w.a, w.reflectors);
  for (int i = 0; i < n; i++) w.iwork[i] = 0;
  int info;
  FORTRAN(geqp3)(&n, &n, w.reflectors.data, &w.reflectors.ld, w.iwork, w.tau, w.blocks.data,
                 &w.blocks.size, IF_COMPLEX(w.rwork, ) & info);
  const int rank = find_rank(MAX(real_part(shifted(negligible, shift)), QR_LEVEL * error), error);
  reflect("L", ADJOINT, w.a), reflect("R", "N", w.a);
  EACH(w.a, i, j) AT(w.a, i, j) = i < rank ? shifted(AT(w.a, i, j), -shift) : 0;
  if (!find_schur_form(&w.f, w.a, false)) return false;
  reflect("L", "N", w.f.z);
  w.f.low = 0, w.f.high = rank, w.f.error = real_part(shifted(error, -shift));
  return true;
}

bool TYPED(find_form)(const double _Complex *a, form_method method, double negligible,
                      complex_form *f) {
  load(a, f->ld);
  if (method == STAIRCASE) {
    if (!deflate(f->units, negligible)) return false;
  } else if (method == REBALANCED_QR || method == LEAST_BALANCED_QR) {
    f->verdict = RISKY;
    (method == REBALANCED_QR ? find_even_units : find_narrowest_units)(f->units);
    change_units(f->units);
    if (!find_schur_form(&w.f, w.a, false)) return false;
  } else {
    f->verdict = method == BALANCED_QR ? judge_balancing(&w.f, w.a) : USELESS;
    if (method != TRIDIAGONAL || !diagonalize()) {
      if (method == TRIDIAGONAL) load(a, f->ld);
      if (!find_schur_form(&w.f, w.a, f->verdict != USELESS)) return false;
    }
    for (int i = 0; i < w.a.rows; i++) f->units[i] = w.f.units[i];
  }
  for (int i = 0; i < w.a.rows; i++) f->weights[i] = 1;
  EACH(w.a, i, j) f->t[j * f->ld + i] = AT(w.f.t, i, j), f->z[j * f->ld + i] = AT(w.f.z, i, j);
  f->low = w.f.low, f->high = w.f.high, f->error = w.f.error;
  return true;
}
#endif
