// In place of the C library's, with their tables. In the base, only iparmq and dlabad call these,
// and they round the result to an integer or compare it with one.
// The volatile keeps the compiler from turning this back into a call of logf.
float logf(float x) {
  const volatile double wide = x;
  return (float)__builtin_log(wide);
}

double log10(double x) { return __builtin_log(x) * 0.4342944819032518; }
