// The steps of iteration.h: growing the bases, judging convergence, and restarting.
#include "modules/krylov/iteration.h"
#include "ops/common/scaling.h"
#include "vector.h"

enum {
  // A residual of this many epsilons is as small as rounding lets it be known.
  MIN_TOLERANCE = 4,
  // Values tie within this many epsilons, or within SLOW_TIE if the iteration is slow.
  TIE = 16,
  SLOW_TIE = 48,
  // Values are told apart once they differ by this many times a residual.
  RESOLUTION = 100,
  // Convergence is tested once the steps since the last test have cost this many times its order³.
  TEST_SPACING = 30,
  // Convergence is not tested until the bases have this many blocks more than k columns, since a
  // barely separated value may not show before that.
  LEAST_STEPS = 6,
  // After this many restarts the iteration counts as slow, and the bases grow to their full size.
  QUICK_RESTARTS = 12,
};

INLINE bool is_svd(const iteration *it) { return it->ritz.which == SINGULAR; }

static basis take_basis(int rows, int cols) {
  basis q = {.rows = rows};
  q.data = ln_matrix(SCALAR_TYPE, rows, cols, &q.ld);
  return q;
}

void TYPED(plan_iteration)(iteration *it, const ln_job *job, int m, int n, int block,
                           double entries) {
  const int k = job->out[OUT_VALUES].rows;
  *it = (iteration){.option = job->option, .k = k, .first_block = block, .entries = entries};
  const int widest = widest_block(it);
  const int most = it->most_columns = (int)MIN(6.0 * k + 80, n - widest - 8);
  it->ritz = TYPED(take_spectrum)((wanted)job->option[WHICH], true, most);
  it->ritz.is_whole = true;
  it->v = take_basis(n, most + widest);
  it->u = is_svd(it) ? take_basis(m, most) : it->v;
  it->h = take_basis(most, most);
  it->g = take_basis(most + widest, widest);
  it->residuals = TAKE(real, k + 2);
  it->scratch = TYPED(take_scratch)(m, most, widest);
}

real TYPED(max_abs_or_inf)(size_t count, const scalar *x) {
  // x - x is NaN for both NaN and Inf.
  vec peak = {}, other = {}, nan_if_not_finite = {};
  for (; count >= 2 * PER_VEC; count -= 2 * PER_VEC, x += 2 * PER_VEC) {
    const vec first = load(x), second = load(x + PER_VEC);
    peak = vec_max(peak, vec_abs(first)), other = vec_max(other, vec_abs(second));
    nan_if_not_finite += (first - first) + (second - second);
  }
  for (; count > 0; count--, x++) {
    peak = vec_max(peak, vec_abs(splat_scalar(*x)));
    nan_if_not_finite += splat_scalar(*x - *x);
  }
  return sum_of(nan_if_not_finite) == 0 ? max_of(vec_max(peak, other)) : __builtin_inff();
}

// Asks for a times the next block of v.
static void request_product(iteration *it) {
  it->x = columns_from(it->v, it->count);
  it->y = columns_from(it->u, it->count + (is_svd(it) ? 0 : it->block));
  it->state = it->products < it->option[MAX_PRODUCTS] ? NEEDS_PRODUCT : TOO_COSTLY;
  it->products += it->block;
}

static void clear_projection(const iteration *it) {
  __builtin_memset(it->h.data, 0, (size_t)it->h.ld * it->most_columns * sizeof(scalar));
}

INLINE real relative_tolerance(const iteration *it) {
  return (real)MAX(it->option[TOLERANCE], MIN_TOLERANCE * LIMIT(EPSILON));
}

// Puts the guess in the first column of v, with a little of the random one that is there. Without
// that, a guess that is the vector of an unwanted value would converge before a wanted one showed.
static void blend_guess(iteration *it, const scalar *guess) {
  const int n = it->v.rows;
  const real peak = TYPED(max_abs_or_inf)(n, guess), share = MATH(sqrt)(relative_tolerance(it));
  if (peak == 0) return;
  for (int i = 0; i < n; i++) it->v.data[i] = guess[i] / peak + share * it->v.data[i];
  it->random_columns--;
}

// Starts from nothing but a random block, and the guess if it is not null.
static void start(iteration *it, int block, const scalar *guess) {
  it->block = it->random_columns = block;
  it->count = it->recent = 0;
  clear_projection(it);
  TYPED(randomize)(&it->scratch, it->v, block);
  if (guess) blend_guess(it, guess);
  request_product(it);
  if (!TYPED(extend_basis)(&it->scratch, it->v, 0, 0, block, it->g)) it->state = EXHAUSTED;
}

void TYPED(begin_iteration)(iteration *it, const scalar *guess) {
  it->scratch.random = (uint64_t)it->option[SEED];
  it->restarts = it->products = it->unchecked_work = 0;
  it->found = it->shift = 0;
  it->scale = 0;
  start(it, it->first_block, guess);
}

// Scales the product by the power of two that took the first nonzero product to about 1.
static void rescale(iteration *it) {
  real peak = 0;
  for (int j = 0; it->scale == 0 && j < it->block; j++)
    peak = MAX(peak, TYPED(max_abs_or_inf)(it->y.rows, column_of(it->y, j)));
  if (peak > 0) it->shift = __builtin_abs(exponent_of(peak)) < 16 ? 0 : -exponent_of(peak);
  for (int j = 0; j < it->block; j++) {
    scalar *y = column_of(it->y, j);
    for (int i = 0; it->shift != 0 && i < it->y.rows; i++) y[i] = shifted(y[i], it->shift);
    it->scale = MAX(it->scale, length_of(it->y.rows, y));
  }
}

INLINE real tolerance_of(const iteration *it) { return relative_tolerance(it) * it->scale; }

// Whether uᴴ (a v) is the adjoint of vᴴ (aᴴ u), for the newest blocks, to half the digits.
static bool is_consistent(const iteration *it) {
  const real share = MAX(MATH(sqrt)(LIMIT(EPSILON)), (real)it->option[MAX_ASYMMETRY]);
  const real limit = MAX(share * it->scale, tolerance_of(it));
  for (int j = 0, at = it->count; j < it->block; j++)
    for (int i = 0; i < it->block; i++)
      if (abs1(column_of(it->g, j)[at + i] - conjugate(column_of(it->h, at + i)[at + j])) > limit)
        return false;
  return true;
}

// The residual of a Ritz pair is the length of r times the last block of its left vector. Those
// products are left in the scratch's `overlaps`.
static void find_residuals(iteration *it) {
  const int n = it->count, block = it->block;
  for (int j = 0; j < n; j++) {
    scalar *product = it->scratch.overlaps + j * block;
    FORTRAN(gemv)("N", &block, &block, SCALAR(1), it->g.data + n, &it->g.ld,
                  it->ritz.left + (j + 1) * n - block, INT(1), SCALAR(0), product, INT(1), 1);
    if (j < it->k + 2) it->residuals[j] = length_of(block, product);
  }
  for (int j = 0; j < n; j++) it->scale = MAX(it->scale, MATH(fabs)(it->ritz.values[j]));
}

// How far Ritz value j is ahead of the k-th, in the order in which values are wanted.
static real margin_of(const iteration *it, int j) {
  const real value = it->ritz.values[j], last = it->ritz.values[it->k - 1];
  if (it->ritz.which == LARGEST_MAGNITUDE) return MATH(fabs)(value) - MATH(fabs)(last);
  return it->ritz.which == SMALLEST ? last - value : value - last;
}

// Block Lanczos finds no more copies of a multiple value than the block has random columns. So if
// that many lie within `width` of value j, there may be others, which would displace the last of
// the k.
static bool may_hide_copies(const iteration *it, int j, real width) {
  if (it->random_columns >= it->k || margin_of(it, j) <= tolerance_of(it)) return false;
  int near = 0;
  for (int i = 0; i < it->count; i++)
    near += MATH(fabs)(it->ritz.values[i] - it->ritz.values[j]) <= width;
  return near >= it->random_columns;
}

// The distance from value j within which, given rounding, another value may be a copy of it.
static real cluster_radius(const iteration *it, int j) {
  return MAX(MATH(sqrt)(LIMIT(EPSILON)) * MATH(fabs)(it->ritz.values[j]),
             RESOLUTION * MIN_TOLERANCE * LIMIT(EPSILON) * it->scale);
}

// TOO_NARROW means that a multiple value may have more copies than the block can find.
typedef enum { UNFINISHED, TOO_NARROW, FINISHED } verdict;

static verdict check_convergence(iteration *it) {
  const real tolerance = tolerance_of(it);
  bool is_too_narrow = false;
  it->found = 0;
  for (int j = 0; j < it->k; j++) {
    const real uncertainty = RESOLUTION * it->residuals[j], radius = cluster_radius(it, j);
    if (!(it->residuals[j] <= tolerance) ||
        (uncertainty > radius && may_hide_copies(it, j, uncertainty)))
      continue;
    it->found++;
    is_too_narrow |= may_hide_copies(it, j, radius);
  }
  if (is_too_narrow) return TOO_NARROW;
  // One end of the spectrum can converge long before the other, which may yet overtake it.
  for (int j = it->k; it->ritz.which == LARGEST_MAGNITUDE && j < it->k + 2; j++)
    if (it->residuals[j] > tolerance && margin_of(it, j) + 8 * it->residuals[j] > 0)
      return UNFINISHED;
  return it->found == it->k ? FINISHED : UNFINISHED;
}

// Makes the best `kept` Ritz vectors the first columns of the bases.
static void keep_best(const iteration *it, int kept) {
  TYPED(rotate_basis)(&it->scratch, it->v, it->count, kept, it->ritz.right);
  if (is_svd(it)) TYPED(rotate_basis)(&it->scratch, it->u, it->count, kept, it->ritz.left);
}

INLINE bool is_slow(const iteration *it) { return it->restarts >= QUICK_RESTARTS; }

// A thick restart, which keeps the best Ritz vectors. Cutting through a cluster stalls the
// iteration, so a slow one keeps a different number each time.
static void restart(iteration *it) {
  const int spare = it->count - it->k - 2 - it->block;
  const double share = is_slow(it) ? 0.55 + 0.3 * weyl_sequence((int)it->restarts) : 0.36;
  const int kept = it->k + 2 + (int)(share * spare);
  keep_best(it, kept);
  FORTRAN(lacpy)("A", &it->v.rows, &it->block, column_of(it->v, it->count), &it->v.ld,
                 column_of(it->v, kept), &it->v.ld, 1);
  clear_projection(it);
  for (int j = 0; j < kept; j++) column_of(it->h, j)[j] = it->ritz.values[j];
  it->count = kept;
  it->recent = 0;
}

// Called when both bases have a new block. Tests convergence if that is due, and then stops,
// restarts or asks for the next product.
static void decide(iteration *it) {
  const int n = it->count, block = it->block;
  const int usual = MIN(it->most_columns, 2 * it->k + 8 * block + 32);
  const bool is_full = n + block > (is_slow(it) ? it->most_columns : usual);
  it->unchecked_work += block * (it->entries + 4.0 * n * (it->u.rows + it->v.rows));
  if (!is_full &&
      (n < it->k + LEAST_STEPS * block || it->unchecked_work < (double)TEST_SPACING * n * n * n))
    return request_product(it);
  it->unchecked_work = 0;
  it->state = EXHAUSTED;
  if (!TYPED(find_spectrum)(&it->ritz, n, it->k, it->h.data, it->h.ld)) return;
  find_residuals(it);
  verdict verdict = check_convergence(it);
  const real tie = (is_slow(it) ? SLOW_TIE : TIE) * LIMIT(EPSILON) * it->scale;
  if (verdict == UNFINISHED && TYPED(rotate_ties)(it, tie)) {
    find_residuals(it);
    verdict = check_convergence(it);
    // A restart takes the true Ritz vectors, or the errors of the rotations would add up.
    const bool is_restart = is_full && verdict == UNFINISHED;
    if (is_restart && !TYPED(find_spectrum)(&it->ritz, n, it->k, it->h.data, it->h.ld)) return;
  }
  if (verdict == FINISHED) {
    it->state = CONVERGED;
    return;
  }
  if ((is_full || verdict == TOO_NARROW) && ++it->restarts >= it->option[MAX_RESTARTS]) return;
  if (verdict == TOO_NARROW) return start(it, MIN(it->k, 4 * block), NULL);
  if (is_full) restart(it);
  request_product(it);
}

void TYPED(advance_iteration)(iteration *it) {
  const int count = it->count, block = it->block, next = count + block;
  const basis added = columns_from(it->h, count);
  const bool is_left = is_svd(it) && it->state == NEEDS_PRODUCT;
  rescale(it);
  it->state = EXHAUSTED;
  if (is_left) {
    if (!TYPED(extend_basis)(&it->scratch, it->u, it->recent, count, block, added)) return;
    it->x = it->y;
    it->y = columns_from(it->v, next);
    it->state = NEEDS_ADJOINT_PRODUCT;
    return;
  }
  if (!TYPED(extend_basis)(&it->scratch, it->v, is_svd(it) ? count : it->recent, next, block,
                           it->g))
    return;
  if (!is_svd(it))
    FORTRAN(lacpy)("A", &next, &block, it->g.data, &it->g.ld, added.data, &added.ld, 1);
  it->state = INCONSISTENT;
  if (!is_consistent(it)) return;
  it->recent = count;
  it->count = next;
  decide(it);
}

void TYPED(end_iteration)(iteration *it, ln_job *job, int shift) {
  // All k can have small residuals while it is still in doubt that they are the right ones.
  *(int *)job->out[OUT_FOUND].item = MIN(it->found, it->k - 1);
  if (it->state != CONVERGED) return;
  if (wants_vectors(job)) {
    keep_best(it, it->k);
    // Each restart loses a little orthogonality.
    for (int side = 0; it->restarts > 1 && side <= is_svd(it); side++)
      TYPED(extend_basis)(&it->scratch, side ? it->u : it->v, 0, 0, it->k, it->g);
  }
  for (int j = 0; j < it->k; j++)
    it->ritz.values[j] = MATH(scalbn)(it->ritz.values[j], -it->shift - shift);
  TYPED(put_results)(job, it->ritz.which, it->ritz.values, it->u.data, it->u.ld, it->v.data,
                     it->v.ld);
}
