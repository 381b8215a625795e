// a(n,n) -> exp(a), as r(a / 2^s)^(2^s), where r is the diagonal Padé approximant of degree m.
//
// m and s are chosen as in Al-Mohy and Higham, "A new scaling and squaring algorithm for the matrix
// exponential" (2009): from ‖a^k‖^(1/k), which for a non-normal matrix can be far below ‖a‖. Norms
// are 1-norms, and are kept as their logarithms to base 2.
//
// With LESS_ONE the result is exp(a) − I, which does not cancel if a is small.
#include "modules/expm/exponential.h"
#include "ops/common/op.h"
#include "ops/common/routines.h"
#include "ops/common/scaling.h"

// Up to the norm `theta` (θ_m in the paper), the backward error of each approximant is below the
// unit roundoff.
static const struct {
  int degree;
  double theta;
} APPROXIMANTS[] = {
#if IS_SINGLE
    {3, 0.4258},
    {5, 1.880},
    {7, 3.925},
#else
    {3, 0.01495}, {5, 0.2539}, {7, 0.9504}, {9, 2.097}, {13, 4.25},
#endif
};

enum {
  LAST = sizeof APPROXIMANTS / sizeof *APPROXIMANTS - 1,
  MAX_DEGREE = 13,
  // The even powers of a up to this one decide the scaling.
  EVEN_POWERS = IS_SINGLE ? 4 : 5,
  // No such power overflows if the entries of a are below 2^SAFE_EXPONENT / n.
  SAFE_EXPONENT = LIMIT(MAX_EXP) / (2 * EVEN_POWERS) - 2,
  // Balancing is tried past this many halvings, and kept if it saves as many bits of the norm.
  BALANCING_GAIN = 3,
  // Balancing is also tried if the norm is still 2^LARGE_SCALED_NORM after the halvings.
  LARGE_SCALED_NORM = 8,
};

enum { LESS_ONE };

static struct {
  bool less_one;
  int n, ld;
  scalar *a, *u, *v;
  scalar *even[EVEN_POWERS + 1]; // even[k] is a^(2k), for k from 1 to `known`. even[0] is scratch.
  int known;
  double norm;                   // Of a.
  double sizes[EVEN_POWERS + 1]; // The norm of each even power, or a bound if it is not yet known.
  double *sums;                  // Two vectors.
  scalar *band;                  // The diagonal and superdiagonal of a triangular input.
  real *units;                   // The diagonal of d, where a has been balanced to d⁻¹ a d.
  int *pivots;
} w;

#define AT(matrix, i, j) (matrix)[(j) * w.ld + (i)]

static void copy(const scalar *from, scalar *to) {
  FORTRAN(lacpy)("A", &w.n, &w.n, from, &w.ld, to, &w.ld, 1);
}

// z = x y + keep · z
static void multiply(const scalar *x, const scalar *y, real keep, scalar *z) {
  FORTRAN(gemm)("N", "N", &w.n, &w.n, &w.n, SCALAR(1), x, &w.ld, y, &w.ld, SCALAR(keep), z, &w.ld,
                1, 1);
}

// log2 of the 1-norm of x, or Inf if an entry is not finite.
static double log_norm(const scalar *x) {
  double largest = 0;
  for (int j = 0; j < w.n; j++) {
    double sum = 0;
    for (int i = 0; i < w.n; i++) sum += magnitude(AT(x, i, j));
    if (!(sum <= LIMIT(MAX))) return __builtin_inf();
    largest = MAX(largest, sum);
  }
  return __builtin_log2(largest);
}

// Computes the even powers up to a^(2·count). Returns false if one overflows.
static bool raise_to(int count) {
  while (w.known < count) {
    const int k = ++w.known;
    multiply(k == 1 ? w.a : w.even[k - 1], k == 1 ? w.a : w.even[1], 0, w.even[k]);
    w.sizes[k] = log_norm(w.even[k]);
    if (w.sizes[k] > LIMIT(MAX_EXP)) return false;
    for (int j = k + 1; j <= EVEN_POWERS; j++) {
      w.sizes[j] = w.sizes[1] + w.sizes[j - 1];
      for (int i = 2; i <= k; i++) w.sizes[j] = MIN(w.sizes[j], w.sizes[i] + w.sizes[j - i]);
    }
  }
  return true;
}

static int whole_halvings(double excess) { return excess > 0 ? (int)__builtin_ceil(excess) : 0; }

// How often a must be halved to come within the `theta` of an approximant.
static int halvings_for_theta(int approximant) {
  double least = w.norm;
  for (int p = 1; p * (p - 1) <= APPROXIMANTS[approximant].degree; p++)
    least = MIN(least, MAX(w.sizes[p] / (2 * p), w.sizes[p + 1] / (2 * p + 2)));
  return whole_halvings(least - __builtin_log2(APPROXIMANTS[approximant].theta));
}

// The numerator of r is the sum of c[k] x^k, and the denominator that of c[k] (-x)^k.
static void coefficients(int m, double *c) {
  c[0] = 1;
  for (int k = 0; k < m; k++) c[k + 1] = c[k] * (m - k) / ((2 * m - k) * (k + 1));
}

// The norm of |a|^power, from products with a vector that is normalised at each step.
static double log_norm_of_absolute(int power) {
  real *absolute = (real *)w.u;
  double *x = w.sums, *y = w.sums + w.n, total = 0;
  for (int j = 0; j < w.n; j++) {
    x[j] = 1;
    for (int i = 0; i < w.n; i++) AT(absolute, i, j) = magnitude(AT(w.a, i, j));
  }
  while (power-- > 0) {
    double largest = 0;
    for (int j = 0; j < w.n; j++) {
      double sum = 0;
      for (int i = 0; i < w.n; i++) sum += x[i] * AT(absolute, i, j);
      y[j] = sum;
      largest = MAX(largest, sum);
    }
    total += __builtin_log2(largest);
    if (largest == 0) break;
    for (int j = 0; j < w.n; j++) x[j] = y[j] / largest;
  }
  return total;
}

// Powers that are small only by cancellation carry large rounding errors. This raises `halvings`
// until the first term of the error series is negligible for |a| as well.
static int halvings_for_rounding(int m, int halvings) {
  double c[MAX_DEGREE + 1];
  coefficients(m, c);
  const double weight = __builtin_log2(c[m] * c[m] / (2 * m + 1)) + LIMIT(MANT_DIG);
  if (whole_halvings(w.norm + weight / (2 * m)) <= halvings) return halvings;
  const int needed = whole_halvings((log_norm_of_absolute(2 * m + 1) - w.norm + weight) / (2 * m));
  return MAX(halvings, needed);
}

// How many even powers the approximant of degree m is evaluated from.
static int powers_for(int m) { return m == MAX_DEGREE ? 3 : m / 2; }

// Chooses the approximant and the scaling. Returns the degree and sets *halvings, or returns 0 if a
// power of a overflows.
static int choose(int *halvings) {
  w.known = 0;
  w.norm = log_norm(w.a);
  if (w.norm > LIMIT(MAX_EXP)) return 0;
  *halvings = 0;
  for (int i = 0; i < LAST; i++) {
    const int m = APPROXIMANTS[i].degree;
    if (!raise_to(powers_for(m))) return 0;
    if (halvings_for_theta(i) == 0 && halvings_for_rounding(m, 0) == 0) return m;
  }
  // A bound in place of a norm could overscale, so the next power is formed while it might help.
  const int m = APPROXIMANTS[LAST].degree;
  if (!raise_to(powers_for(m))) return 0;
  while (w.known < EVEN_POWERS && halvings_for_theta(LAST) > 0)
    if (!raise_to(w.known + 1)) return 0;
  *halvings = halvings_for_rounding(m, halvings_for_theta(LAST));
  return m;
}

// z = identity · I + the sum of c[2k] a^(2k), for k from 1 to count.
static void combine(double identity, const double *c, int count, scalar *z) {
  for (int j = 0; j < w.n; j++) {
    for (int i = 0; i < w.n; i++) AT(z, i, j) = 0;
    for (int k = count; k > 0; k--) {
      const real weight = (real)c[2 * k];
      const scalar *x = w.even[k];
      for (int i = 0; i < w.n; i++) AT(z, i, j) += weight * AT(x, i, j);
    }
    AT(z, j, j) += (real)identity;
  }
}

// z = the sum of c[2k] a^(2k), for k from 0 to m / 2.
static void even_polynomial(int m, const double *c, scalar *z) {
  const int count = powers_for(m);
  combine(c[0], c, count, z);
  if (count == m / 2) return;
  combine(0, c + 2 * count, count, w.even[0]);
  multiply(w.even[count], w.even[0], 1, z);
}

// u = r(a) - I. With the numerator's odd part u and even part v, that is 2 (v - u)⁻¹ u.
static bool approximate(int m) {
  double c[MAX_DEGREE + 1];
  coefficients(m, c);
  even_polynomial(m, c + 1, w.v);
  multiply(w.a, w.v, 0, w.u);
  even_polynomial(m, c, w.v);
  for (int j = 0; j < w.n; j++)
    for (int i = 0; i < w.n; i++) AT(w.v, i, j) -= AT(w.u, i, j);
  int info;
  FORTRAN(getrf)(&w.n, &w.n, w.v, &w.ld, w.pivots, &info);
  if (info != 0) return false;
  FORTRAN(getrs)("N", &w.n, &w.n, w.v, &w.ld, w.pivots, w.u, &w.ld, &info, 1);
  shift_matrix(w.n, w.u, w.ld, 1);
  return true;
}

// For an upper triangular input, writes all of exp(input / 2^halvings) that has a closed form.
static void correct_band(scalar *x, int halvings) {
  const real factor = MATH(scalbn)(1, -halvings);
  const scalar *diagonal = w.band, *above = w.band + w.n;
  for (int j = 0; j < w.n; j++) {
    if (j > 0)
      AT(x, j - 1, j) =
          exponential_corner(diagonal[j - 1] * factor, above[j] * factor, diagonal[j] * factor);
    AT(x, j, j) = (w.less_one ? exponential_less_one : exponential)(diagonal[j] * factor);
    for (int i = j + 1; i < w.n; i++) AT(x, i, j) = 0;
  }
}

// Whether x equals y, where NaN equals NaN.
static bool same(const scalar *x, const scalar *y) {
  for (int j = 0; j < w.n; j++)
    for (int i = 0; i < w.n; i++) {
      const scalar p = AT(x, i, j), q = AT(y, i, j);
      if (p != q && (p == p || q == q)) return false;
    }
  return true;
}

static bool has_small_diagonal(const scalar *x) {
  for (int j = 0; j < w.n; j++)
    if (!(abs1(AT(x, j, j)) < (real)0.25)) return false;
  return true;
}

static void swap_u_and_v(void) {
  scalar *u = w.u;
  w.u = w.v;
  w.v = u;
}

// v = 2u + u², which squares I + u.
static void square_less_one(void) {
  copy(w.u, w.v);
  multiply(w.u, w.u, 2, w.v);
}

// u = (I + u)^(2^count), less I if that is wanted.
static void square(int count, bool triangular) {
  // Adding I would round a small diagonal away, so that waits until it has grown.
  for (; count > 0 && has_small_diagonal(w.u); count--) square_less_one(), swap_u_and_v();
  for (int j = 0; !w.less_one && j < w.n; j++) AT(w.u, j, j) += 1;
  for (;; count--) {
    if (triangular) correct_band(w.u, count);
    if (count == 0) return;
    if (w.less_one)
      square_less_one();
    else
      multiply(w.u, w.u, 0, w.v);
    // With a huge norm, the squares soon settle at zero or Inf.
    if (!triangular && same(w.u, w.v)) return;
    swap_u_and_v();
  }
}

// Rows and columns in very different units mislead both the scaling and the choice of pivots. This
// balances them by powers of two, and returns whether that was worth doing.
static bool balance(void) {
  int low, high, info;
  copy(w.a, w.u);
  FORTRAN(gebal)("S", &w.n, w.u, &w.ld, &low, &high, w.units, &info, 1);
  if (!(log_norm(w.u) < w.norm - BALANCING_GAIN)) return false;
  copy(w.u, w.a);
  return true;
}

static void unbalance(void) {
  for (int j = 0; j < w.n; j++)
    for (int i = 0; i < w.n; i++)
      shift_matrix(1, &AT(w.a, i, j), 1, MATH(ilogb)(w.units[i]) - MATH(ilogb)(w.units[j]));
}

// a = exp(a)
static ln_status scale_and_square(bool triangular) {
  int first = 0, halvings, m = choose(&halvings);
  const bool is_costly = m == 0 || halvings > BALANCING_GAIN;
  const bool balanced =
      !triangular && (is_costly || w.norm - halvings > LARGE_SCALED_NORM) && balance();
  if (balanced && is_costly) m = choose(&halvings);
  // Otherwise only the pivots are at stake, and the degree that suits the user's units is kept.
  if (balanced && !is_costly) w.known = 0, raise_to(powers_for(m));
  if (m == 0) {
    first = largest_exponent(w.n, w.a, w.ld) + MATH(ilogb)((real)w.n) + 2 - SAFE_EXPONENT;
    shift_matrix(w.n, w.a, w.ld, -first);
    m = choose(&halvings);
  }
  shift_matrix(w.n, w.a, w.ld, -halvings);
  for (int k = 1; k <= powers_for(m); k++) shift_matrix(w.n, w.even[k], w.ld, -2 * k * halvings);
  if (!approximate(m)) return LN_NO_CONVERGENCE;
  square(first + halvings, triangular);
  copy(w.u, w.a);
  if (balanced) unbalance();
  return LN_OK;
}

static void transpose(void) {
  for (int j = 0; j < w.n; j++)
    for (int i = 0; i < j; i++) {
      const scalar above = AT(w.a, i, j);
      AT(w.a, i, j) = AT(w.a, j, i);
      AT(w.a, j, i) = above;
    }
}

static ln_status run(ln_job *job) {
  (void)job;
  bool above = false, below = false;
  for (int j = 0; j < w.n && !(above && below); j++)
    for (int i = 0; i < j; i++) {
      above |= AT(w.a, i, j) != 0;
      below |= AT(w.a, j, i) != 0;
    }
  if (above && below) return scale_and_square(false);

  if (below) transpose();
  for (int j = 0; j < w.n; j++) {
    w.band[j] = AT(w.a, j, j);
    if (j > 0) w.band[w.n + j] = AT(w.a, j - 1, j);
  }
  ln_status status = LN_OK;
  if (w.n > 2 && (above || below))
    status = scale_and_square(true);
  else
    correct_band(w.a, 0);
  if (below) transpose();
  return status;
}

static void plan(ln_job *job) {
  w.n = job->in[0].rows;
  w.less_one = job->option[LESS_ONE];
  w.a = ln_own(&job->in[0], 0);
  w.u = ln_matrix(SCALAR_TYPE, w.n, w.n, &w.ld);
  w.v = ln_matrix(SCALAR_TYPE, w.n, w.n, &w.ld);
  for (int k = 0; k <= EVEN_POWERS; k++) w.even[k] = ln_matrix(SCALAR_TYPE, w.n, w.n, &w.ld);
  ln_bind(&job->out[0], w.a, w.ld, 0);
  w.sums = TAKE(double, 2.0 * w.n);
  w.band = TAKE(scalar, 2.0 * w.n);
  w.units = TAKE(real, w.n);
  w.pivots = TAKE(int, w.n);
  job->run = run;
}

OPERATION(expm)
