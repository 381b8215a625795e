// a(n,n) -> its determinant. With a second output: its sign, and the logarithm of its magnitude.
#include "ops/solve/robust_lu.h"
#include "small/small.h"

static square_factors factors;

static ln_status run(ln_job *job) {
  TYPED(factor_square)(job, &factors);
  const extended det =
      factors.singular ? (extended){} : TYPED(determinant_of)(&job->in[0], &factors);
  const scalar product = det.mantissa;
  const int exponent = det.exponent;
  scalar *first = job->out[0].item;
  if (job->outputs == 1) {
    *first = shifted(product, exponent);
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
  TYPED(take_factors)(&factors, job->in[0].rows, 0);
  job->run = run;
  use_if_small(job, TYPED(direct_det));
}

OPERATION(det)
