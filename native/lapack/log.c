// The natural logarithm, in place of the C library's, whose tables take 4 kB that do not compress.
// The steps are those of logReal in src/ops/elementwise/exponential.ts, which explains them.
#include <float.h>
#include <stdint.h>

double log(double x) {
  if (!(x > 0 && x <= DBL_MAX)) return x == 0 ? -__builtin_inf() : x < 0 ? __builtin_nan("") : x;
  const bool is_subnormal = x < DBL_MIN;
  union {
    double value;
    uint64_t bits;
  } reduced = {is_subnormal ? x * 0x1p54 : x};
  const int64_t exponent = (int64_t)(reduced.bits - (0x3fe6a09eull << 32)) >> 52;
  reduced.bits -= (uint64_t)exponent << 52;
  const double k = (double)(exponent - 54 * is_subnormal);
  const double f = reduced.value - 1, s = f / (2 + f), t = s * s, u = t * t;
  const double even =
      ((0.14616576421644387 * u + 0.18182889433757515) * u + 0.28571428626001427) * u +
      0.666666666666667;
  const double odd = (0.15331711346672997 * u + 0.22222211130560726) * u + 0.3999999999989945;
  return k * 0.6931471803691238 +
         (f - (s * (f - (t * even + u * odd)) - k * 1.9082149292705877e-10));
}
