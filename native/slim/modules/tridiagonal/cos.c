// dstein asks dlarnv for uniform numbers, and dlarnv calls cos only for normal ones. This keeps the
// C library's cos and its tables, a third of the module, out of every bundle that has eigh.
double cos(double) { __builtin_trap(); }
