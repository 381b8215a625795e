// The operation lstsq under a second name, linked with the drivers gelsy and gels. The base of
// lnarray/slim leaves those out, since no method of an array can ask for them.
#define lstsq lstsq_qr
#include "ops/solve/lstsq.c"
