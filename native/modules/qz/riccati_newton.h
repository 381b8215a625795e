// Newton's method for a Riccati equation (Kleinman, 1968; Hewer, 1971), with the iterate, its gain
// and its residual in double-double. It both refines a solution and verifies it: a correction
// estimates the error in any units, as no scaled residual does, and each step finds the poles of
// the closed loop.
#pragma once

#include "modules/qz/riccati.h"
#include "modules/sylvester/bartels_stewart.h"

// An iterate with a larger relative error is not a solution.
#define WORST_ERROR 0x1p-10

typedef struct {
  // The iterate, and what find_gain and find_residual derive from it.
  wide_matrix x, weight, coupling, gain, closed_loop, residual;
  // The last iterate that passed for a solution, and the correction before the current one.
  matrix solution, previous;
  // Scratch. `product` and `square` are n by n, `tall` n by m, `gain_error` m by n, `probe` m by 1.
  wide_matrix product, tall;
  matrix square, gain_error, probe, factors;
  int *pivots;
  sylvester loop;
  // A bound on the norm of the closed loop's Lyapunov operator, and the least size of correction
  // that the residual then calls for. Balancing can make the solve lose a part of it.
  real loop_norm, least_correction;
} newton;

// What is known of a solution.
typedef struct {
  // The relative error, or Inf if there is no solution.
  real error;
  // The entrywise condition number of the closed loop's Lyapunov equation, or 0 if it is small.
  real condition;
  // Whether the poles stopped moving. Otherwise one is approaching the boundary of stability.
  bool is_settled;
} quality;

static inline void take_newton(newton *w, int n, int m, bool is_discrete) {
  w->x = take_wide_matrix(n, n), w->solution = take_matrix(n, n);
  w->gain = take_wide_matrix(m, n), w->closed_loop = take_wide_matrix(n, n);
  w->gain_error = take_matrix(m, n), w->probe = take_matrix(m, 1);
  w->previous = take_matrix(n, n), w->square = take_matrix(n, n);
  w->factors = take_matrix(MAX(m, n), MAX(m, n)), w->pivots = TAKE(int, MAX(m, n));
  w->residual = take_wide_matrix(n, n), w->product = take_wide_matrix(n, n);
  w->coupling = take_wide_matrix(n, m), w->tall = take_wide_matrix(n, m);
  w->weight = take_wide_matrix(m, m);
  take_sylvester(&w->loop, n, n, is_discrete);
}

// Overwrites b with a⁻ᴴ b, and returns whether that is finite.
static inline bool divide_by_adjoint(newton *w, matrix a, matrix b) {
  const matrix factors = part(w->factors, 0, 0, a.rows, a.rows);
  copy_matrix(a, factors);
  return a.rows == 0 || divide_by(factors, w->pivots, ADJOINT, b);
}

static inline void set_product(wide_matrix to, wide_matrix a, wide_matrix b) {
  start_sum(to, (matrix){});
  add_wide_product(to, 1, 'N', a, b);
}

// Finds the gain k = weight⁻¹ couplingᴴ by iterative refinement, and then the closed loop a − b k.
// Returns whether k is finite. Both are in double-double, since b k can cancel most digits of a,
// and so that a mode which b cannot reach keeps its pole, whatever k is.
static inline bool solve_for_gain(newton *w, const riccati *p) {
  enum { MAX_STEPS = 16 };
  const real converged = 0x1p-44;
  real last_size = __builtin_inf();
  start_sum(w->gain, (matrix){});
  for (int step = 0; step < MAX_STEPS; step++) {
    copy_matrix(w->coupling.high, w->tall.high), copy_matrix(w->coupling.low, w->tall.low);
    if (step > 0) add_wide_product(w->tall, -1, 'C', w->gain, w->weight), round_sum(w->tall);
    copy_adjoint(w->tall.high, w->gain_error);
    const bool is_finite = divide_by_adjoint(w, w->weight.high, w->gain_error);
    if (step == 0 && !is_finite) return false;
    const real size = peak_of(w->gain_error);
    if (!is_finite || size > STALL_RATIO * last_size) break;
    add_matrix(w->gain, 1, w->gain_error), round_sum(w->gain);
    if (size <= converged * peak_of(w->gain.high)) break;
    last_size = size;
  }
  start_sum(w->closed_loop, p->a);
  add_wide_product(w->closed_loop, -1, 'N', as_wide(p->b), w->gain);
  round_sum(w->closed_loop);
  return true;
}

// Finds the feedback gain of w->x and its closed loop, and returns whether the gain is finite. The
// weight is r, and the coupling eᴴ x b + s, or in the discrete equation r + bᴴ x b and aᴴ x b + s.
static inline bool find_gain(newton *w, const riccati *p) {
  set_product(w->tall, w->x, as_wide(p->b));
  start_sum(w->coupling, p->s), start_sum(w->weight, p->r);
  add_wide_product(w->coupling, 1, 'C', as_wide(p->is_discrete ? p->a : p->e), w->tall);
  if (p->is_discrete) add_wide_product(w->weight, 1, 'C', w->tall, as_wide(p->b));
  round_sum(w->coupling), round_sum(w->weight);
  return solve_for_gain(w, p);
}

// Whether the weight, scaled to a unit diagonal, is far enough from singular for the gain to have a
// correct digit. Otherwise Newton's method can converge to the cost of a gain that is not the best.
static inline bool has_sound_gain(newton *w) {
  const real worst_condition = 0x1p46;
  const matrix weight = w->weight.high, z = w->probe;
  if (z.rows < 2) return true;
  for (int i = 0; i < z.rows; i++) z.data[i] = noise(i) * MATH(sqrt)(abs1(AT(weight, i, i)));
  if (!divide_by_adjoint(w, weight, z)) return false;
  for (int i = 0; i < z.rows; i++) z.data[i] *= MATH(sqrt)(abs1(AT(weight, i, i)));
  return peak_of(z) <= worst_condition;
}

// Finds the residual, after find_gain. With the closed loop f, it is the Hermitian part of
// fᴴ x f − eᴴ x e, or of 2 eᴴ x f, plus q + (kᴴ r − 2 s) k. In this form (Joseph's) the errors of k
// count only when squared, and no terms of the size of aᴴ x a have to cancel.
static inline void find_residual(newton *w, const riccati *p) {
  const wide_matrix sum = w->residual, e = as_wide(p->e), f = w->closed_loop;
  start_sum(sum, (matrix){});
  set_product(w->product, w->x, e);
  add_wide_product(sum, p->is_discrete ? -0.5 : 1, 'C', w->product, p->is_discrete ? e : f);
  if (p->is_discrete) {
    set_product(w->product, w->x, f);
    add_wide_product(sum, 0.5, 'C', w->product, f);
  }
  const real linear_terms = peak_of(sum.high);
  add_matrix(sum, 0.5, p->q);
  start_sum(w->tall, (matrix){}), add_matrix(w->tall, -1, p->s);
  add_wide_product(w->tall, 0.5, 'C', w->gain, as_wide(p->r));
  add_wide_product(sum, 1, 'N', w->tall, w->gain);
  copy_adjoint(sum.high, w->product.high), copy_adjoint(sum.low, w->product.low);
  add_matrix(sum, 1, w->product.high), add_matrix(sum, 1, w->product.low);
  round_sum(sum);
  symmetrize(sum.high);
  // Where q cancels against s r⁻¹ sᴴ, x can be 0, which no relative error would ever reach.
  const real negligible = 0x1p-90;
  if (linear_terms > LIMIT(EPSILON) * peak_of(p->q)) return;
  EACH(p->q, i, j) {
    const real scale = MATH(sqrt)(abs1(AT(p->q, i, i))) * MATH(sqrt)(abs1(AT(p->q, j, j)));
    if (!(abs1(AT(sum.high, i, j)) <= negligible * scale)) return;
  }
  start_sum(sum, (matrix){});
}

static inline bool is_identity(matrix a) {
  EACH(a, i, j) if (AT(a, i, j) != (i == j)) return false;
  return true;
}

// Factors the Lyapunov equation of the closed loop (a − b k) e⁻¹, and returns the least distance of
// a pole from the boundary of stability. That is not positive if one is outside.
static inline real factor_closed_loop(newton *w, const riccati *p) {
  sylvester *e = &w->loop;
  copy_adjoint(w->closed_loop.high, w->square);
  if (!is_identity(p->e) && !divide_by_adjoint(w, p->e, w->square)) return 0;
  const real norm = p->n * peak_of(w->square);
  if (!(norm <= LIMIT(MAX))) return 0;
  w->loop_norm = 2 * (p->is_discrete ? norm * norm + 1 : norm);
  if (!factor_sylvester(e, w->square, (matrix){}, true)) return 0;
  // A huge gain can round a away, and leave a closed loop whose poles all seem to be 0.
  if (p->is_discrete && e->left.error > WORST_ERROR) return 0;
  const matrix t = e->left.t;
  real margin = LIMIT(MAX);
  for (int i = 0; i < p->n; i += block_at(t, i)) {
    const real re = real_part(AT(t, i, i));
    const real im = block_at(t, i) == 1
                        ? imag_part(AT(t, i, i))
                        : MATH(sqrt)(abs1(AT(t, i, i + 1))) * MATH(sqrt)(abs1(AT(t, i + 1, i)));
    margin = MIN(margin, p->is_discrete ? 1 - MATH(hypot)(re, im) : -re);
  }
  return margin;
}

// Overwrites the residual with Newton's correction, and returns an estimate of the normwise
// condition number of that solve, or NaN if it failed.
static inline real find_correction(newton *w, const riccati *p) {
  sylvester *e = &w->loop;
  const matrix y = w->residual.high;
  // Each pass divides one side of the residual by e.
  for (int side = 0; side < 2 && !is_identity(p->e); side++) {
    copy_adjoint(y, w->square);
    if (!divide_by_adjoint(w, p->e, w->square)) return __builtin_nan("");
    copy_matrix(w->square, y);
  }
  w->least_correction = peak_of(y) / w->loop_norm;
  EACH(y, i, j) AT(y, i, j) = -AT(y, i, j);
  convert_units(e, 1, y);
  copy_matrix(y, w->square);
  if (!solve_sylvester(e, y)) return __builtin_nan("");
  const real normwise = screen_condition(e, peak_of(y) / MAX(peak_of(w->square), LIMIT(MIN)));
  // A step with few correct digits could spoil the small entries, or leave the closed loop
  // unstable.
  if (normwise > DOUBTFUL_CONDITION) refine_solution(e, w->square, y, 0x1p-46);
  convert_units(e, -1, y);
  symmetrize(y);
  return normwise;
}

// The largest |change(i, j)| / sqrt(|x(i, i) x(j, j)|), which the units of the states do not
// affect. A diagonal entry counts as at least 2⁻⁹⁶ of the largest, in the closed loop's balanced
// units.
static OUT_OF_LINE real scaled_size(newton *w, matrix change) {
  const int *units = w->loop.row_units;
  real *roots = (real *)w->square.data, peak = 0, size = 0;
  for (int i = 0; i < change.rows; i++) {
    roots[i] = MATH(sqrt)(abs1(AT(w->x.high, i, i)));
    peak = MAX(peak, abs1(shifted(roots[i], -units[i])));
  }
  for (int i = 0; i < change.rows; i++)
    roots[i] = MAX(roots[i], abs1(shifted(peak, units[i] - 48)));
  EACH(change, i, j) {
    if (AT(change, i, j) != 0)
      size =
          MAX(size, abs1(AT(change, i, j)) / MAX(roots[i] * roots[j], abs1(AT(w->x.high, i, j))));
  }
  return size;
}

// Iterates from w->x for as long as the closed loop is stable and the corrections shrink. Leaves
// the last iterate that passes for a solution in w->solution.
static inline quality refine_by_newton(newton *w, const riccati *p) {
  // Far from the solution, a step only halves the error.
  enum { MAX_STEPS = 128 };
  const real converged = 0x1p-34, near_rounding = 0x1p-47, worst_unsettled = 0x1p-20;
  const real settled_change = 0x1p-6;
  const matrix correction = w->residual.high;
  quality found = {.error = __builtin_inf()};
  real last_margin = 0;
  for (int step = 0, stalls = 0; step < MAX_STEPS; step++) {
    if (!find_gain(w, p)) break;
    find_residual(w, p);
    // Where b cannot reach an undamped mode, x grows until any correction seems small beside it.
    // But the residual stays as large as q and the quadratic term.
    const real costs = peak_of(p->q) + peak_of(w->coupling.high) * peak_of(w->gain.high);
    const bool has_small_residual = peak_of(w->residual.high) <= WORST_ERROR * costs;
    const real margin = factor_closed_loop(w, p);
    if (!(margin > 0)) break;
    const real normwise = find_correction(w, p);
    add_matrix(w->x, 1, correction), round_sum(w->x);
    if (normwise != normwise || !(peak_of(w->x.high) <= LIMIT(MAX))) break;
    const bool is_doubtful = normwise > DOUBTFUL_CONDITION;
    const real size = scaled_size(w, correction);
    const real last_size = step > 0 ? scaled_size(w, w->previous) : __builtin_inf();
    quality current = {
        .error =
            MAX(peak_of(correction), w->least_correction) / MAX(peak_of(w->x.high), LIMIT(MIN)),
        .is_settled = step > 0 ? MATH(fabs)(margin - last_margin) <= settled_change * margin
                               : !is_doubtful && size <= converged,
    };
    const bool is_near = current.is_settled
                             ? current.error <= WORST_ERROR
                             : current.error <= worst_unsettled && has_small_residual;
    if (is_near && has_sound_gain(w)) {
      if (is_doubtful) current.condition = examine_condition(&w->loop);
      if (current.condition <= LIMIT(MAX)) found = current, copy_matrix(w->x.high, w->solution);
    }
    stalls += current.error <= WORST_ERROR && size > STALL_RATIO * last_size;
    // After a long step, a small correction can still change the gain, and so precede a larger one.
    const bool has_converged = size <= converged && (step == 0 || last_size <= WORST_ERROR);
    if (stalls == MAX_STALLS || (current.is_settled ? has_converged : last_size <= near_rounding))
      return found;
    copy_matrix(correction, w->previous), last_margin = margin;
  }
  found.is_settled = false;
  return found;
}
