// a(n,n), b(n,m), q(n,n), r(m,m), e(n,n), s(n,m) -> x(n,n), the stabilising solution of an
// algebraic Riccati equation. It comes from the stable deflating subspace of a pencil of order 2n +
// m, which needs no inverse of r (Van Dooren, 1981). LN_SINGULAR means that there is none.
#include "modules/qz/pencil.h"

#if !IS_SINGLE
enum { DISCRETE, BALANCED };

// A relative residual below n · GOOD_RESIDUAL needs no second attempt. One above WORST_RESIDUAL
// does not count as a solution.
#define GOOD_RESIDUAL 0x1p-49
#define WORST_RESIDUAL 0x1p-20
// An eigenvalue this close to the boundary of the stable region may be a rounded multiple one that
// lies on it.
#define NEAR_BOUNDARY 0x1p-10

static struct {
  int n, m;
  bool is_discrete, is_doubtful;
  matrix a, b, q, r, e, s, best;
  matrix left, right, x, gain, coupling, weight, first, second, residual;
  qz_form pencil, loop;
  // State i is measured in 2^units[i], its costate in 2^-units[i], and input j in 2^units[n + j].
  int *units, *pivots;
  real *scales;
} w;

// Puts factor · a, or its adjoint, in the pencil.
static void place(matrix to, int row, int column, real factor, matrix a, bool is_adjoint) {
  EACH(a, i, j) {
    if (is_adjoint)
      AT(to, row + j, column + i) = factor * conjugate(AT(a, i, j));
    else
      AT(to, row + i, column + j) = factor * AT(a, i, j);
  }
}

// The unknowns are the state, the costate and the input, and so are the equations.
static void build_pencil(void) {
  const int n = w.n;
  EACH(w.left, i, j) AT(w.left, i, j) = AT(w.right, i, j) = 0;
  place(w.left, 0, 0, 1, w.a, false), place(w.left, 0, 2 * n, 1, w.b, false);
  place(w.left, n, 0, -1, w.q, false), place(w.left, n, 2 * n, -1, w.s, false);
  place(w.left, 2 * n, 0, 1, w.s, true), place(w.left, 2 * n, 2 * n, 1, w.r, false);
  place(w.right, 0, 0, 1, w.e, false);
  place(w.is_discrete ? w.left : w.right, n, n, 1, w.e, true);
  place(w.is_discrete ? w.right : w.left, n, n, w.is_discrete ? 1 : -1, w.a, true);
  place(w.is_discrete ? w.right : w.left, 2 * n, n, w.is_discrete ? -1 : 1, w.b, true);
}

static int column_unit(int j) {
  return j < w.n ? w.units[j] : (j < 2 * w.n ? -1 : 1) * w.units[j - w.n];
}

static void apply_units(void) {
  EACH(w.left, i, j) {
    const int shift = column_unit(j) + (i < 2 * w.n ? -column_unit(i) : column_unit(i));
    AT(w.left, i, j) = shifted(AT(w.left, i, j), shift);
    AT(w.right, i, j) = shifted(AT(w.right, i, j), shift);
  }
}

// Balances the pencil in a way that keeps its structure (Benner, 2001). Before that, the inputs get
// the units that take the diagonal of r to about 1.
static void choose_units(void) {
  const int order = w.left.rows;
  for (int j = 0; j < w.m; j++)
    if (AT(w.r, j, j) != 0) w.units[w.n + j] = -exponent_of(AT(w.r, j, j)) / 2;
  build_pencil();
  apply_units();
  EACH(w.left, i, j) {
    AT(w.left, i, j) = i == j ? 0 : abs1(AT(w.left, i, j)) + abs1(AT(w.right, i, j));
  }
  if (!(peak_of(w.left) <= LIMIT(MAX))) return;
  int low, high, info;
  FORTRAN(gebal)("S", &order, w.left.data, &w.left.ld, &low, &high, w.scales, &info, 1);
  for (int i = 0; i < w.n; i++)
    w.units[i] = (exponent_of(w.scales[i]) - exponent_of(w.scales[w.n + i])) / 2;
}

// How far inside the stable region eigenvalue i is, as a relative distance that is negative
// outside. `size` is the scale of the eigenvalues.
static real margin_of(const qz_form *f, int i, real size) {
  const real re = __real__ f->alpha[i], beta = real_part(f->beta[i]);
  const real modulus = MATH(hypot)(re, __imag__ f->alpha[i]);
  if (beta == 0) return -1;
  return w.is_discrete ? (beta - modulus) / MAX(beta, modulus) : -re / (modulus + size * beta);
}

// Eliminates the m columns of the control input by QR, and leaves the pencil of order 2n in
// w.pencil.
static void deflate(void) {
  const int order = w.left.rows, size = 2 * w.n;
  const workspace work = w.pencil.work;
  scalar *inputs = &AT(w.left, 0, size), *tau = w.gain.data;
  int info;
  FORTRAN(geqrf)(&order, &w.m, inputs, &w.left.ld, tau, work.data, &work.size, &info);
  for (int k = 0; k < 2; k++) {
    const matrix side = k ? w.right : w.left;
    EITHER(ormqr, unmqr)("L", ADJOINT, &order, &size, &w.m, inputs, &w.left.ld, tau, side.data,
                         &side.ld, work.data, &work.size, &info, 1, 1);
    copy_matrix(part(side, w.m, 0, size, size), k ? w.pencil.t : w.pencil.s);
  }
}

// Overwrites a with its factors, and b with op(a)⁻¹ b. Returns whether that is finite.
static bool divide_by(matrix a, const char *form, matrix b) {
  int info;
  FORTRAN(getrf)(&a.rows, &a.rows, a.data, &a.ld, w.pivots, &info);
  if (info != 0) return false;
  FORTRAN(getrs)(form, &a.rows, &b.cols, a.data, &a.ld, w.pivots, b.data, &b.ld, &info, 1);
  return peak_of(b) <= LIMIT(MAX);
}

// Finds w.x in the current units.
static ln_status find_solution(void) {
  const int n = w.n;
  qz_form *f = &w.pencil;
  build_pencil();
  apply_units();
  if (!(peak_of(w.left) + peak_of(w.right) <= LIMIT(MAX))) return LN_NO_CONVERGENCE;
  deflate();
  const real size = peak_of(f->s) / peak_of(f->t);
  if (!TYPED(find_qz_form)(f)) return LN_NO_CONVERGENCE;
  int stable = 0;
  w.is_doubtful = false;
  for (int i = 0; i < 2 * n; i++) {
    const real margin = margin_of(f, i > 0 && block_at(f->s, i - 1) == 2 ? i - 1 : i, size);
    stable += f->selected[i] = margin > 0;
    w.is_doubtful |= MATH(fabs)(margin) < NEAR_BOUNDARY;
  }
  if (stable != n || !TYPED(reorder_qz_form)(f)) return LN_SINGULAR;
  // With the subspace spanned by (u, v), x e u = v.
  EACH(w.e, i, j) AT(w.second, i, j) = shifted(AT(w.e, i, j), w.units[j] - w.units[i]);
  multiply("NN", 1, w.second, part(f->z, 0, 0, n, n), 0, w.first);
  place(w.x, 0, 0, 1, part(f->z, n, 0, n, n), true);
  if (!divide_by(w.first, ADJOINT, w.x)) return LN_SINGULAR;
  w.is_doubtful |= peak_of(w.x) * peak_of(w.second) * NEAR_BOUNDARY * NEAR_BOUNDARY > 1;
  symmetrize(w.x);
  EACH(w.x, i, j) AT(w.x, i, j) = shifted(AT(w.x, i, j), -w.units[i] - w.units[j]);
  return LN_OK;
}

// Finds the feedback gain, and returns the residual of w.x relative to the terms of the equation.
static real residual_of_solution(void) {
  const matrix other = w.is_discrete ? w.a : w.e;
  multiply("NN", 1, w.x, other, 0, w.first);
  place(w.coupling, 0, 0, 1, w.s, true);
  multiply("CN", 1, w.b, w.first, 1, w.coupling);
  copy_matrix(w.r, w.weight), copy_matrix(w.q, w.residual);
  multiply("CN", 1, w.a, w.first, 1, w.residual);
  if (w.is_discrete) {
    multiply("CN", 1, w.b, w.x, 0, w.gain);
    multiply("NN", 1, w.gain, w.b, 1, w.weight);
    multiply("NN", 1, w.x, w.e, 0, w.second);
    multiply("CN", -1, w.e, w.second, 1, w.residual);
  } else {
    multiply("CN", 1, w.first, w.a, 1, w.residual);
  }
  copy_matrix(w.coupling, w.gain);
  if (w.m > 0 && !divide_by(w.weight, "N", w.gain)) return __builtin_inf();
  if (w.m > 0) multiply("CN", -1, w.coupling, w.gain, 1, w.residual);
  const real a = norm_1(w.a), e = norm_1(w.e), error = norm_1(w.residual);
  const real terms = norm_1(w.q) + norm_1(w.x) * (w.is_discrete ? a * a + e * e : 2 * a * e) +
                     norm_1(w.coupling) * norm_1(w.gain);
  return error == 0 ? 0 : error / terms;
}

// Whether the eigenvalues of (a − b gain, e) are inside the stable region by more than rounding.
static bool stabilises(void) {
  qz_form *f = &w.loop;
  copy_matrix(w.a, f->s);
  if (w.m > 0) multiply("NN", -1, w.b, w.gain, 1, f->s);
  EACH(w.e, i, j) {
    AT(f->s, i, j) = shifted(AT(f->s, i, j), w.units[j] - w.units[i]);
    AT(f->t, i, j) = shifted(AT(w.e, i, j), w.units[j] - w.units[i]);
  }
  const real size = peak_of(f->s) / peak_of(f->t);
  if (!(size <= LIMIT(MAX)) || !TYPED(find_qz_form)(f)) return false;
  for (int i = 0; i < w.n; i++)
    if (!(margin_of(f, i, size) > 4 * LIMIT(EPSILON))) return false;
  return true;
}

// Chooses units in which the diagonal of x is near 1, where the subspace gives x most accurately.
static void rescale_to_solution(void) {
  const real peak = peak_of(w.x);
  for (int i = 0; peak > 0 && peak <= LIMIT(MAX) && i < w.n; i++)
    w.units[i] = -exponent_of(MAX(abs1(AT(w.x, i, i)), MAX(peak * LIMIT(EPSILON), LIMIT(MIN)))) / 2;
}

// Tries the balanced pencil and the unbalanced one, in the order that the option BALANCED sets,
// each again in the units that its solution suggests, until a residual is good.
static ln_status run(ln_job *job) {
  symmetrize(w.q), symmetrize(w.r);
  ln_status status = LN_NO_CONVERGENCE;
  real least = WORST_RESIDUAL;
  for (int attempt = 0; attempt < 4 && least > w.n * GOOD_RESIDUAL; attempt++) {
    if (attempt % 2) {
      rescale_to_solution();
    } else {
      for (int i = 0; i < w.n + w.m; i++) w.units[i] = 0;
      if ((attempt == 0) == (job->option[BALANCED] != 0)) choose_units();
    }
    const ln_status found = find_solution();
    if (found != LN_OK) {
      if (status != LN_OK) status = found;
      attempt |= 1;
      continue;
    }
    const real residual = residual_of_solution();
    if (residual < least && (!w.is_doubtful || stabilises())) {
      least = residual, status = LN_OK;
      copy_matrix(w.x, w.best);
    } else if (status != LN_OK) {
      status = LN_SINGULAR;
    }
  }
  return status;
}

static void plan(ln_job *job) {
  matrix *const inputs[] = {&w.a, &w.b, &w.q, &w.r, &w.e, &w.s};
  for (int k = 0; k < 6; k++) *inputs[k] = own_matrix(&job->in[k], 0);
  const int n = w.n = w.b.rows, m = w.m = w.b.cols, order = 2 * n + m;
  w.is_discrete = job->option[DISCRETE];
  w.best = own_matrix(&job->out[0], 0);
  w.left = take_matrix(order, order), w.right = take_matrix(order, order);
  w.x = take_matrix(n, n), w.residual = take_matrix(n, n);
  w.first = take_matrix(n, n), w.second = take_matrix(n, n);
  w.gain = take_matrix(m, n), w.coupling = take_matrix(m, n), w.weight = take_matrix(m, m);
  w.units = TAKE(int, order), w.pivots = TAKE(int, order), w.scales = TAKE(real, order);
  TYPED(take_qz_form)(&w.pencil, 2 * n, false, true);
  TYPED(take_qz_form)(&w.loop, n, false, false);
  if (m > w.pencil.work.size) w.pencil.work = take_workspace(0, m);
  job->run = run;
}

OPERATION(riccati)
#endif
