// a(n,n) -> its determinant. With a second output: its sign, and the logarithm of its magnitude.
#include "ops/square.h"
#include "small/small.h"

static square_factors factors;

// x · 2^exponent
static scalar scaled(scalar x, int exponent) {
  return (scalar){MATH(scalbn)(real_part(x), exponent)
                      IF_COMPLEX(, MATH(scalbn)(imag_part(x), exponent))};
}

// Moves the binary exponent of x into *exponent, which is exact.
static scalar normalized(scalar x, int *exponent) {
  int own;
  MATH(frexp)(MAX(MATH(fabs)(real_part(x)), MATH(fabs)(imag_part(x))), &own);
  *exponent += own - 1;
  return scaled(x, 1 - own);
}

static ln_status run(ln_job *job) {
  const ln_operand *a = &job->in[0];
  const scalar *triangle = a->work;
  const int n = a->rows;
  factor_square(job, &factors);
  // The determinant is product · 2^exponent, so no partial product leaves the range.
  scalar product = !factors.singular;
  int exponent = -n * a->shifts[0];
  for (int i = 0; !factors.singular && i < n; i++) {
    scalar pivot = normalized(triangle[i * a->ld + i], &exponent);
    product = normalized(product * (sign_of_step(&factors, i) * pivot), &exponent);
  }
  scalar *first = job->out[0].item;
  if (job->outputs == 1) {
    *first = scaled(product, exponent);
  } else {
    const double ln2 = 0.6931471805599453;
    const real size = magnitude(product);
    *first = size == 0 ? 0 : product / size;
    // Near 1, the sum of the two logarithms would cancel.
    *(real *)job->out[1].item =
        (real)(exponent == -1 ? __builtin_log(size / 2) : __builtin_log(size) + exponent * ln2);
  }
  return LN_OK;
}

static void plan(ln_job *job) {
  ln_own(&job->in[0], LN_SCALE | LN_EXACT);
  factors = take_factors(job->in[0].rows, 0);
  job->run = run;
  use_if_small(job, TYPED(direct_det));
}

OPERATION(det)
