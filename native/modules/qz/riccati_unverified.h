// Tests of a Riccati solution that Newton's method cannot verify. That happens if a pole is on the
// boundary of stability, if the gain is not unique, or if the closed loop is too ill-conditioned,
// as with a nearly singular e.
//
// A small residual is not enough: where b cannot reach an undamped mode, rounding makes an x of
// about 1 / eps, beside which any residual is small. But such an x changes with the rounding, and
// its closed loop keeps that mode.
#pragma once

#include "modules/qz/riccati_newton.h"
#include "modules/qz/riccati_subspace.h"

// How many roundings of the pencil are tried for each subspace that is wanted.
enum { MAX_SEEDS = 8 };

// Like find_gain, but if the weight r + bᴴ x b is singular, it finds one of the many gains.
static inline bool find_any_gain(newton *w, const riccati *p) {
  if (find_gain(w, p)) return true;
  if (!p->is_discrete) return false;
  const matrix weight = w->weight.high;
  for (int i = 0; i < p->m; i++) {
    const real lift = MAX(4 * LIMIT(EPSILON) * abs1(AT(weight, i, i)), LIMIT(MIN));
    AT(weight, i, i) += lift, AT(w->weight.low, i, i) -= lift;
  }
  return solve_for_gain(w, p);
}

// The norm of a residual over those of the terms. In badly chosen units both can be small for a
// wrong x.
typedef struct {
  real of_all;
  real of_costs; // Over q and the quadratic term alone, which an unreachable mode does not inflate.
} residuals;

// Finds the gain of w->x, and its residuals. They are Inf if there is no gain.
static inline residuals find_residuals(newton *w, const riccati *p) {
  if (!find_any_gain(w, p)) return (residuals){__builtin_inf(), __builtin_inf()};
  multiply("NN", 1, w->coupling.high, w->gain.high, 0, w->square);
  const real a = norm_1(p->a), e = norm_1(p->e), costs = norm_1(p->q) + norm_1(w->square);
  const real linear = norm_1(w->x.high) * (p->is_discrete ? a * a + e * e : 2 * a * e);
  find_residual(w, p);
  const real size = norm_1(w->residual.high);
  return size == 0 ? (residuals){0, 0} : (residuals){size / (costs + linear), size / costs};
}

// The largest entry of y − x, over that of x.
static inline real distance(matrix x, matrix y) {
  real change = 0;
  EACH(x, i, j) change = MAX(change, abs1(AT(y, i, j) - AT(x, i, j)));
  return change / MAX(peak_of(x), LIMIT(MIN));
}

// How far rounding the pencil differently moves its solution x, relatively. An x that rounding
// alone made can come out twice by chance, so there are several trials. Those that find no
// subspace do not count, since that is common with eigenvalues on the boundary.
static inline real spread_of_solution(subspace *w, const riccati *p, matrix x) {
  enum { TRIALS = 3 };
  real change = 0;
  for (int seed = MAX_SEEDS, trials = 0; seed < 4 * MAX_SEEDS; seed++) {
    if (solve_by_subspace(w, p, seed) != LN_OK) continue;
    change = MAX(change, distance(x, w->x));
    if (++trials == TRIALS) return change;
  }
  return __builtin_inf();
}

// Whether the gain of w->x stabilises by a margin that rounding does not explain. The poles come
// from the pencil (a − b k, e) in these units, which needs no inverse of e. `f` is scratch.
static inline bool clearly_stabilises(newton *w, const riccati *p, qz_form *f, const int *units) {
  // The trials come in opposite pairs, so rounding cannot move a pole inwards in all by chance.
  enum { TRIALS = 8 };
  // The trials must agree closely on a margin that is not wide.
  const real wide_margin = 0x1p-6, widest_ratio = 1.25;
  real least = LIMIT(MAX), most = 0;
  for (int seed = 0; seed < TRIALS; seed++) {
    EACH(p->e, i, j) {
      const real change =
          1 + (seed % 2 ? -16 : 16) * LIMIT(EPSILON) * noise((seed / 2 * p->n + j) * p->n + i);
      AT(f->s, i, j) = shifted(AT(w->closed_loop.high, i, j) * change, units[j] - units[i]);
      AT(f->t, i, j) = shifted(AT(p->e, i, j), units[j] - units[i]);
    }
    const real size = peak_of(f->s) / peak_of(f->t);
    if (!(size <= LIMIT(MAX)) || !TYPED(find_qz_form)(f)) return false;
    real margin = 1;
    for (int i = 0; i < p->n; i++) margin = MIN(margin, margin_of(f, i, size, p->is_discrete));
    least = MIN(least, margin), most = MAX(most, margin);
    if (!(least > 4 * LIMIT(EPSILON))) return false;
  }
  return least > wide_margin || most <= widest_ratio * least;
}
