// a(m,m), b(n,n), c(m,n) -> x(m,n), with a x + x b = c, by Bartels and Stewart's method. Given only
// a and c, b is aᴴ, and the equation may be the discrete one, a x aᴴ − x + c = 0. LN_SINGULAR means
// that to within rounding there is no unique x.
#include "ops/eigen/schur_form.h"

#if !IS_SINGLE
enum { DISCRETE };

static struct {
  bool is_discrete, is_lyapunov;
  matrix a, b, c, y, spare;
  schur_form left, right;
} w;

// How far rounding may have moved eigenvalue i.
static real error_bound_of(const schur_form *f, int i) {
  return i >= f->low && i < f->high ? f->error : LIMIT(EPSILON) / 4 * abs1(AT(f->t, i, i));
}

// Solves a system of up to 4 equations, whose last column is the right-hand side, in place. Returns
// whether every pivot is above `least`.
static bool eliminate(int order, scalar system[4][5], real least) {
  for (int k = 0; k < order; k++) {
    int best = k;
    for (int i = k + 1; i < order; i++)
      if (abs1(system[i][k]) > abs1(system[best][k])) best = i;
    if (!(abs1(system[best][k]) > least)) return false;
    for (int j = k; j <= order; j++) {
      const scalar moved = system[best][j];
      system[best][j] = system[k][j], system[k][j] = moved;
    }
    for (int i = k + 1; i < order; i++) {
      const scalar factor = divide(system[i][k], system[k][k]);
      for (int j = k + 1; j <= order; j++) system[i][j] -= factor * system[k][j];
    }
  }
  for (int k = order - 1; k >= 0; k--) {
    system[k][order] = divide(system[k][order], system[k][k]);
    for (int i = 0; i < k; i++) system[i][order] -= system[i][k] * system[k][order];
  }
  return true;
}

// Overwrites the block y with the solution of the equation for the diagonal blocks t and s, each of
// order 1 or 2. Returns whether every pivot is above `least`.
static bool solve_block(matrix t, matrix s, matrix y, real least) {
  scalar system[4][5];
  const int order = y.rows * y.cols;
  EACH(y, i, j) {
    scalar *row = system[j * y.rows + i];
    row[order] = AT(y, i, j);
    EACH(y, k, l) {
      row[l * y.rows + k] = w.is_discrete ? AT(t, i, k) * AT(s, l, j) - (i == k && j == l)
                                          : (j == l ? AT(t, i, k) : 0) + (i == k ? AT(s, l, j) : 0);
    }
  }
  if (!eliminate(order, system, least)) return false;
  EACH(y, i, j) AT(y, i, j) = system[j * y.rows + i][order];
  return true;
}

// Overwrites y with the solution of t x + x s = y, or of t x s − x = y, a block of columns at a
// time.
static bool substitute(matrix t, matrix s, matrix y) {
  const int m = y.rows;
  for (int j = 0, width; j < y.cols; j += width) {
    width = block_at(s, j);
    const matrix columns = part(y, 0, j, m, width), known = part(y, 0, 0, m, j);
    const matrix above = part(s, 0, j, j, width), corner = part(s, j, j, width, width);
    const matrix sums = part(w.spare, 0, 0, m, width);
    if (j > 0 && !w.is_discrete) multiply("NN", -1, known, above, 1, columns);
    if (j > 0 && w.is_discrete)
      multiply("NN", 1, known, above, 0, sums), multiply("NN", -1, t, sums, 1, columns);
    for (int end = m, i; end > 0; end = i) {
      i = end - (end > 1 ? block_at(t, end - 2) : 1);
      const matrix block = part(columns, i, 0, end - i, width);
      const matrix own = part(t, i, i, end - i, end - i);
      const real least = error_bound_of(&w.left, i) * (w.is_discrete ? peak_of(corner) : 1) +
                         error_bound_of(&w.right, j) * (w.is_discrete ? peak_of(own) : 1);
      if (!solve_block(own, corner, block, least)) return false;
      EACH(block, k, l) {
        scalar share = w.is_discrete ? 0 : AT(block, k, l);
        for (int p = 0; w.is_discrete && p < width; p++)
          share += AT(block, k, p) * AT(corner, p, l);
        const scalar *from = &AT(t, 0, i + k);
        scalar *to = &AT(columns, 0, l);
        for (int p = 0; p < i; p++) to[p] -= from[p] * share;
      }
    }
  }
  return true;
}

// Whether y has a small residual. This overwrites the Schur form of a.
static bool is_solution(void) {
  enum { MAX_RESIDUAL = 8 };
  copy_matrix(w.c, w.spare);
  const real a = norm_1(w.a), b = w.is_lyapunov ? a : norm_1(w.b);
  if (w.is_discrete) {
    EACH(w.y, i, j) AT(w.spare, i, j) -= AT(w.y, i, j);
    multiply("NN", 1, w.a, w.y, 0, w.left.t);
    multiply("NC", 1, w.left.t, w.a, 1, w.spare);
  } else {
    multiply("NN", -1, w.a, w.y, 1, w.spare);
    multiply(w.is_lyapunov ? "NC" : "NN", -1, w.y, w.is_lyapunov ? w.a : w.b, 1, w.spare);
  }
  const real unit = MAX(w.y.rows, w.y.cols) * LIMIT(EPSILON) * norm_1(w.y);
  return norm_1(w.spare) <= MAX_RESIDUAL * (w.is_discrete ? unit * a * b + unit : unit * (a + b));
}

// Solves the equation, with or without balancing a and b, and leaves x in w.y.
static ln_status solve(bool balances_a, bool balances_b) {
  const schur_form *l = &w.left, *r = &w.right;
  if (!find_schur_form(&w.left, w.a, balances_a)) return LN_NO_CONVERGENCE;
  if (w.is_lyapunov)
    adjoint_schur_form(l, &w.right);
  else if (!find_schur_form(&w.right, w.b, balances_b))
    return LN_NO_CONVERGENCE;
  EACH(w.y, i, j) AT(w.y, i, j) = shifted(AT(w.c, i, j), r->units[j] - l->units[i]);
  multiply("CN", w.is_discrete ? -1 : 1, l->z, w.y, 0, w.spare);
  multiply("NN", 1, w.spare, r->z, 0, w.y);
  const real given = peak_of(w.y);
  if (!substitute(l->t, r->t, w.y)) return LN_SINGULAR;
  // Rounding splits a defective eigenvalue widely, so the pivots can miss it. The growth of the
  // solution still reveals it.
  const real error_bound = (l->error + r->error) * (w.is_discrete ? peak_of(l->t) : 1);
  if (!(peak_of(w.y) * error_bound <= given)) return LN_SINGULAR;
  multiply("NN", 1, l->z, w.y, 0, w.spare);
  multiply("NC", 1, w.spare, r->z, 0, w.y);
  EACH(w.y, i, j) AT(w.y, i, j) = shifted(AT(w.y, i, j), l->units[i] - r->units[j]);
  // Undoing the balance can magnify errors.
  return !(balances_a || balances_b) || is_solution() ? LN_OK : LN_SINGULAR;
}

static bool is_hermitian(matrix c) {
  EACH(c, i, j) if (AT(c, i, j) != conjugate(AT(c, j, i))) return false;
  return true;
}

static ln_status run(ln_job *job) {
  (void)job;
  enum { RANGE = LIMIT(MAX_EXP) / 2 };
  int shift = bring_within(w.c, RANGE);
  const real peak = MAX(peak_of(w.a), peak_of(w.b));
  if (!w.is_discrete && peak > 0 && __builtin_abs(exponent_of(peak)) > RANGE / 2) {
    const int both = exponent_of(peak) > 0 ? MIN(0, LIMIT(MAX_EXP) - 32 - exponent_of(peak))
                                           : -exponent_of(peak);
    shift_all(w.a, both), shift_all(w.b, both);
    shift += bring_within(w.c, 0) - both;
  }
  const balancing of_a = judge_balancing(&w.left, w.a), of_b = judge_balancing(&w.right, w.b);
  ln_status status = solve(of_a == SAFE, of_b == SAFE);
  if (status != LN_OK && (of_a == SAFE || of_b == SAFE)) status = solve(false, false);
  if (status != LN_OK && (of_a == RISKY || of_b == RISKY)) status = solve(of_a, of_b);
  shift_all(w.y, -shift);
  if (w.is_lyapunov && is_hermitian(w.c)) symmetrize(w.y);
  return status;
}

static void plan(ln_job *job) {
  w.is_lyapunov = job->inputs == 2, w.is_discrete = job->option[DISCRETE];
  w.a = own_matrix(&job->in[0], 0), w.c = own_matrix(&job->in[job->inputs - 1], 0);
  w.b = w.is_lyapunov ? (matrix){} : own_matrix(&job->in[1], 0);
  w.y = own_matrix(&job->out[0], 0), w.spare = take_matrix(w.c.rows, w.c.cols);
  take_schur_form(&w.left, w.c.rows), take_schur_form(&w.right, w.c.cols);
  job->run = run;
}

OPERATION(sylvester)
#endif
