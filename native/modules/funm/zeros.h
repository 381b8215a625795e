// Decides which eigenvalues of a Schur form are zero, for a root or another positive power. Such a
// function exists only if zero is not a defective eigenvalue.
#pragma once

#include "modules/funm/pseudospectrum.h"
#include "modules/funm/triangular.h"

enum {
  // A block counts as zero if its entries are within this many times the error of the Schur form.
  MAX_ERROR_RATIO = 64,
  // Zero counts as defective if the square of a root's largest entry is this many times the
  // matrix's. Rounding leaves a Jordan block with a ratio near 1 / eps.
  MAX_ROOT_GROWTH = 1024,
};

// The levels of pseudospectrum.h at which a matrix counts as singular.
typedef struct {
  real method; // The most that finding the Schur form is expected to change it by.
  real data;   // The same for computing the matrix, in the user's dtype.
  real loose;  // The same, if that computation cancelled.
} levels;

INLINE bool is_positive(scalar x) { return real_part(x) > 0 && imag_part(x) == 0; }
INLINE bool is_negative(scalar x) { return real_part(x) < 0 && imag_part(x) == 0; }

// How many of the eigenvalues with rounding errors could be zero, counting up to 2. If `kind` is
// not null, only those count that it accepts and that are below the square root of the error, which
// is as far as a zero that is not defective can move.
static inline int count_doubtful(const pseudospectrum *s, real level, bool (*kind)(scalar)) {
  int count = 0;
  if (!is_near_spectrum(s, 0, level)) return 0;
  for (int i = s->f->low; i < s->f->high && count < 2; i++) {
    const scalar x = AT(s->t, i, i);
    if (kind && !(kind(x) && abs1(x) <= MATH(sqrt)(level / LIMIT(EPSILON)) * error_at(s, i)))
      continue;
    count += could_equal(s, i, 0, level);
  }
  return count;
}

// For a Hermitian matrix, sets to zero the eigenvalues that rounding could have moved from there.
// A positive one does no harm and may be right, so it stays unless it is within the method's usual
// error. With `keeps_lone` it stays even then, if it is the only one.
static inline void clear_hermitian(const pseudospectrum *s, levels at, bool keeps_lone) {
  const real usual = 2 + MATH(sqrt)(s->t.rows) / 2;
  const bool keeps = keeps_lone && count_doubtful(s, usual, NULL) < 2;
  for (int i = 0; i < s->t.rows; i++) {
    const real value = real_part(AT(s->t, i, i)), error = error_at(s, i);
    if (value >= -at.data * error && value <= (keeps ? 0 : usual * error)) AT(s->t, i, i) = 0;
  }
}

// Moves the eigenvalues that are exactly zero to the end, and returns how many others there are.
// Returns -1 if the block of the zeros is not itself zero, which makes them defective.
static inline int move_zeros_last(const pseudospectrum *s, matrix z) {
  const matrix t = s->t;
  complex_form *f = s->f;
  const int n = t.rows;
  int rank = n;
  for (int i = n - 1; i >= 0; i--) {
    if (AT(t, i, i) != 0) continue;
    int from = i + 1, to = rank--, info;
    FORTRAN(trexc)("V", &n, t.data, &t.ld, z.data, &z.ld, &from, &to, &info, 1);
    f->low -= i < f->low, f->high -= i < f->high;
    for (int k = i; k < rank; k++) f->weights[k] = f->weights[k + 1];
  }
  if (rank == n) return n;
  const real allowed = MAX(MAX_ERROR_RATIO * f->error, n * LIMIT(EPSILON) * peak_of(t));
  return peak_of(part(t, rank, rank, n - rank, n - rank)) <= allowed ? rank : -1;
}

// Whether the square root of t is of modest size, where the rows from `rank` on are zero. `root`
// and `crosses` are scratch.
static inline bool has_modest_root(const pseudospectrum *s, int rank, matrix root, bool *crosses) {
  const matrix leading = part(root, 0, 0, rank, rank);
  copy_matrix(s->t, root);
  mark_crossings(s, rank, crosses);
  take_root(leading, crosses);
  divide_left(leading, part(root, 0, rank, rank, root.cols - rank));
  return peak_of(root) <= MATH(sqrt)(MAX_ROOT_GROWTH) * MATH(sqrt)(peak_of(s->t));
}

// After a STAIRCASE step, any other eigenvalue that could be zero may be either small or part of a
// Jordan block. This moves such eigenvalues into the right half-plane, and takes them to be small
// if the root is then of modest size. `spare` and `marks`, of twice its order, are scratch.
static inline ln_status settle_doubtful(const pseudospectrum *s, real level, real negative_level,
                                        matrix spare, bool *marks) {
  const matrix t = s->t;
  const int rank = s->f->high;
  if (!is_near_spectrum(s, 0, negative_level)) return LN_OK;
  real least = LIMIT(MAX), least_real = LIMIT(MAX);
  for (int i = 0; i < rank; i++) {
    const scalar x = AT(t, i, i);
    // The two of a conjugate pair must move together, for a real matrix to stay real.
    marks[i] = i > 0 && imag_part(x) != 0 && x == conjugate(AT(t, i - 1, i - 1))
                   ? marks[i - 1]
                   : could_equal(s, i, 0, is_negative(x) ? negative_level : level);
    if (marks[i]) least = MIN(least, magnitude(x)), least_real = MIN(least_real, real_part(x));
  }
  if (least == LIMIT(MAX)) return LN_OK;
  for (int is_lifted = 0; is_lifted < 2; is_lifted++) {
    const real floor = s->f->error * (is_lifted ? level / 8 : 1.0 / 64);
    for (int i = 0; i < rank; i++)
      if (marks[i]) __real__ AT(t, i, i) = MAX(MATH(fabs)(real_part(AT(t, i, i))), floor);
    if (!has_modest_root(s, rank, spare, marks + rank)) continue;
    // The level is a generous bound, and rounding seldom comes near it.
    return least_real > level / 8 * s->f->error ? LN_OK : ln_ill_conditioned(least / peak_of(t));
  }
  return LN_SINGULAR;
}
