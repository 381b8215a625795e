// Linked into the module tridiagonal alone. dstein asks dlarnv for uniform numbers, and dlarnv
// calls cos only for normal ones. This keeps the C library's cos, 4 kB, out of every bundle with
// eigh.
double cos(double) { __builtin_trap(); }
