// The buffers of ufuncs.h, and SIMD versions of the simplest operations in src/ops/elementwise/.
#include "ufuncs/ufuncs.h"

#if defined(LN_TYPE_D)
_Alignas(64) char ln_buffers[BUFFERS][BUFFER_BYTES];

void *LN_EXPORT(ln_buffer_address)(int index) { return ln_buffers[index]; }
#endif

#if !IS_COMPLEX
ELEMENTWISE(add, x + y)
ELEMENTWISE(sub, x - y)
ELEMENTWISE(mul, (x * y))
ELEMENTWISE(div, x / y)
ELEMENTWISE(neg, -x)
ELEMENTWISE(abs, vec_abs(x))
ELEMENTWISE(sqrt, vec_sqrt(x))
ELEMENTWISE(where, pick(w != 0, x, y))
#endif
