// logf and log10, in place of the C library's, which bring tables. In the base of lnarray/slim only
// iparmq and dlabad call these, and they round the result to an integer or compare it with one.

float logf(float x) {
  // The volatile keeps the compiler from turning this back into a call of logf.
  const volatile double wide = x;
  return (float)__builtin_log(wide);
}

double log10(double x) { return __builtin_log(x) * 0.4342944819032518; }
