// The QZ algorithm, for pencil.h. These are the steps of gges, which would link in its condition
// estimates too.
#include "modules/qz/pencil.h"

#if !IS_SINGLE
#define PAIR_OF_MATRICES scalar *a, const int *lda, scalar *b, const int *ldb
#define BASES scalar *q, const int *ldq, scalar *z, const int *ldz

void FORTRAN(gghrd)(const char *compq, const char *compz, const int *n, const int *low,
                    const int *high, PAIR_OF_MATRICES, BASES, int *info, length, length);
void FORTRAN(hgeqz)(const char *job, const char *compq, const char *compz, const int *n,
                    const int *low, const int *high, PAIR_OF_MATRICES, scalar *alpha,
                    IF_REAL(real *imaginary, ) scalar *beta, BASES, scalar *work, const int *lwork,
                    IF_COMPLEX(real *rwork, ) int *info, length, length, length);
void FORTRAN(tgexc)(const int *with_q, const int *with_z, const int *n, PAIR_OF_MATRICES, BASES,
                    int *from, int *to, IF_REAL(real *work, const int *lwork, ) int *info);
void dlag2_(const real *a, const int *lda, const real *b, const int *ldb, const real *least,
            real *scale1, real *scale2, real *re1, real *re2, real *im);

#define FORM(f) f->s.data, &f->s.ld, f->t.data, &f->t.ld
#define SIDES(f) f->q.data, &f->q.ld, f->z.data, &f->z.ld

void TYPED(take_qz_form)(qz_form *f, int n, bool with_q, bool with_z) {
  f->s = take_matrix(n, n), f->t = take_matrix(n, n);
  f->spare_s = take_matrix(n, n), f->spare_t = take_matrix(n, n);
  f->q = take_matrix(n, with_q ? n : 0), f->z = take_matrix(n, with_z ? n : 0);
  f->alpha = TAKE(pair, n), f->beta = TAKE(scalar, n), f->selected = TAKE(int, n);
  f->rows = TAKE(int, n), f->columns = TAKE(int, n);
  f->vectors = TAKE(scalar, 2.0 * n), f->reals = TAKE(real, 2.0 * n);
  f->work = take_workspace(0, blocked_room(n));
}

// Makes the diagonal of t real and not negative, and reads the eigenvalues off the form.
static void read_values(qz_form *f) {
  const int n = f->s.rows;
  for (int i = 0; i < n; i++) {
    const real size = magnitude(AT(f->t, i, i));
    if (AT(f->t, i, i) == size) continue;
    // A subnormal number has too few digits for its phase.
    const scalar lifted = shifted(AT(f->t, i, i), -exponent_of(AT(f->t, i, i)));
    const scalar phase = lifted / magnitude(lifted);
    for (int j = MAX(i - 1, 0); j < n; j++)
      AT(f->s, i, j) *= conjugate(phase), AT(f->t, i, j) *= conjugate(phase);
    for (int k = 0; k < f->q.cols; k++) AT(f->q, k, i) *= phase;
    AT(f->t, i, i) = size;
  }
  for (int i = 0; i < n; i += block_at(f->s, i)) {
    f->alpha[i] = AT(f->s, i, i), f->beta[i] = AT(f->t, i, i);
#if !IS_COMPLEX
    if (block_at(f->s, i) == 1) continue;
    real scales[2], re[2], im;
    dlag2_(&AT(f->s, i, i), &f->s.ld, &AT(f->t, i, i), &f->t.ld, SCALAR(LIMIT(MIN)), scales,
           scales + 1, re, re + 1, &im);
    for (int k = 0; k < 2; k++) {
      const real beta = f->beta[i + k] = AT(f->t, i + k, i + k);
      f->alpha[i + k] = (pair){re[k], k ? -im : im} * (beta / scales[k]);
    }
#endif
  }
}

static void swap(int *order, int i, int j) {
  const int moved = order[i];
  order[i] = order[j], order[j] = moved;
}

// Looks in the block for a row, or a column, with at most one position where a or b is not zero.
// Moves that position to the end of the block, or for a column to its start, and out of it.
static bool isolate_one(qz_form *f, matrix a, matrix b, bool is_row) {
  int *lines = is_row ? f->rows : f->columns, *across = is_row ? f->columns : f->rows;
  const int target = is_row ? f->high - 1 : f->low;
  for (int k = target; k >= f->low && k < f->high; k += is_row ? -1 : 1) {
    int count = 0, position = k;
    for (int l = f->low; l < f->high && count < 2; l++) {
      const int i = is_row ? lines[k] : across[l], j = is_row ? across[l] : lines[k];
      if (AT(a, i, j) != 0 || AT(b, i, j) != 0) count++, position = l;
    }
    if (count > 1) continue;
    swap(lines, k, target), swap(across, position, target);
    is_row ? f->high-- : f->low++;
    return true;
  }
  return false;
}

void TYPED(isolate_eigenvalues)(qz_form *f, matrix a, matrix b) {
  f->low = 0, f->high = a.rows;
  for (int i = 0; i < a.rows; i++) f->rows[i] = f->columns[i] = i;
  while (isolate_one(f, a, b, true) || isolate_one(f, a, b, false)) {
  }
}

// Starts the form from the pair in the spare matrices, permuted.
static void load(qz_form *f) {
  EACH(f->s, i, j) {
    AT(f->s, i, j) = AT(f->spare_s, f->rows[i], f->columns[j]);
    AT(f->t, i, j) = AT(f->spare_t, f->rows[i], f->columns[j]);
  }
  EACH(f->q, i, j) AT(f->q, i, j) = i == f->rows[j];
  EACH(f->z, i, j) AT(f->z, i, j) = i == f->columns[j];
}

// Takes the pair to Hessenberg-triangular form, and runs the QZ iteration. Returns whether that
// converged, with unitary q and z and a finite form.
static bool iterate(qz_form *f) {
  const int n = f->s.rows, low = f->low, order = f->high - low, width = n - low;
  const char *with_q = f->q.cols ? "V" : "N", *with_z = f->z.cols ? "V" : "N";
  scalar *tau = f->vectors, *work = f->work.data, *block = &AT(f->t, low, low);
  int info;
  FORTRAN(geqrf)(&order, &width, block, &f->t.ld, tau, work, &f->work.size, &info);
  EITHER(ormqr, unmqr)("L", ADJOINT, &order, &width, &order, block, &f->t.ld, tau,
                       &AT(f->s, low, low), &f->s.ld, work, &f->work.size, &info, 1, 1);
  EITHER(ormqr, unmqr)("R", "N", &f->q.cols, &order, &order, block, &f->t.ld, tau,
                       &AT(f->q, 0, low), &f->q.ld, work, &f->work.size, &info, 1, 1);
  FORTRAN(gghrd)(with_q, with_z, &n, INT(low + 1), &f->high, FORM(f), SIDES(f), &info, 1, 1);
  FORTRAN(hgeqz)("S", with_q, with_z, &n, INT(low + 1), &f->high, FORM(f), f->vectors,
                 IF_REAL(f->vectors + n, ) f->beta, SIDES(f), work, &f->work.size,
                 IF_COMPLEX(f->reals, ) & info, 1, 1, 1);
  return ln_outcome(info) == 0 && has_unit_columns(f->q) && has_unit_columns(f->z) &&
         peak_of(f->s) + peak_of(f->t) <= LIMIT(MAX);
}

// Among zeros and entries of very different sizes the iteration can stall. For another start, this
// adds less than a rounding error of the largest entry to each.
static void perturb(matrix a, int seed) {
  const real size = peak_of(a) * LIMIT(EPSILON) / 4;
  EACH(a, i, j) AT(a, i, j) += size * noise((seed * a.cols + j) * a.rows + i);
}

// Reads the eigenvalues off the form, and undoes the scaling of s by 2^of_s and of t by 2^of_t.
static void restore_scale(qz_form *f, int of_s, int of_t) {
  read_values(f);
  shift_all(f->s, -of_s), shift_all(f->t, -of_t);
  for (int i = 0; i < f->s.rows; i++) {
    real *parts = (real *)&f->alpha[i];
    parts[0] = MATH(scalbn)(parts[0], -of_s), parts[1] = MATH(scalbn)(parts[1], -of_s);
    f->beta[i] = shifted(f->beta[i], -of_t);
  }
}

bool TYPED(find_qz_form)(qz_form *f) {
  enum { MAX_STARTS = 3 };
  const int of_s = bring_within(f->s, 0), of_t = bring_within(f->t, 0);
  copy_matrix(f->s, f->spare_s), copy_matrix(f->t, f->spare_t);
  TYPED(isolate_eigenvalues)(f, f->s, f->t);
  load(f);
  for (int start = 1; !iterate(f); start++) {
    if (start == MAX_STARTS) return false;
    load(f);
    f->low = 0, f->high = f->s.rows;
    perturb(f->s, 2 * start), perturb(f->t, 2 * start + 1);
  }
  restore_scale(f, of_s, of_t);
  return true;
}

bool TYPED(reorder_qz_form)(qz_form *f) {
  const int n = f->s.rows, of_s = bring_within(f->s, 0), of_t = bring_within(f->t, 0);
  for (int i = 0, placed = 0, order; i < n; i += order) {
    order = block_at(f->s, i);
    if (!f->selected[i] && !f->selected[i + order - 1]) continue;
    int from = i + 1, to = placed + 1, info;
    FORTRAN(tgexc)(INT(f->q.cols > 0), INT(f->z.cols > 0), &n, FORM(f), SIDES(f), &from, &to,
                   IF_REAL(f->work.data, &f->work.size, ) & info);
    if (info != 0) return false;
    placed += order;
  }
  restore_scale(f, of_s, of_t);
  return true;
}
#endif
