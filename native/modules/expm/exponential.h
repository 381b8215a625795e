// The entries of a matrix exponential that have a closed form. The work is in double precision, so
// that the binary holds one copy of each elementary function.
#pragma once

#include "scalar.h"

static inline scalar exponential(scalar x) {
  const double size = __builtin_exp(real_part(x));
#if IS_COMPLEX
  const double angle = imag_part(x);
  if (angle != 0)
    return (scalar){(real)(size * __builtin_cos(angle)), (real)(size * __builtin_sin(angle))};
#endif
  return (real)size;
}

// exp(x) - 1, without cancellation near 0.
static inline scalar exponential_less_one(scalar x) {
  const double less_one = __builtin_expm1(real_part(x));
#if IS_COMPLEX
  const double angle = imag_part(x), half = __builtin_sin(angle / 2);
  return (scalar){(real)(less_one * __builtin_cos(angle) - 2 * half * half),
                  (real)((less_one + 1) * __builtin_sin(angle))};
#else
  return (real)less_one;
#endif
}

// The top right entry of the exponential of [[p, t], [0, q]]: t (exp(p) - exp(q)) / (p - q).
static inline scalar exponential_corner(scalar p, scalar t, scalar q) {
  if (t == 0) return 0;
  const bool p_leads = real_part(p) > real_part(q);
  const scalar gap = p_leads ? q - p : p - q;
  // Taken in two halves, the leading exponential leaves the range only if the product does.
  const scalar half = exponential((p_leads ? p : q) * (real)0.5);
  return (gap == 0 ? t : t * divide(exponential_less_one(gap), gap)) * half * half;
}
