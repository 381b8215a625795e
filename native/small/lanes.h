// Direct kernels for stacks of small matrices, with SIMD across the stack: each lane of a vector
// holds the same entry of another matrix. The lanes never mix, so a matrix gives the same bits
// whichever matrices share its vector.
//
// A kernel is only a fast path. It declines a lane that is not finite, is scaled to an extreme or
// is singular, and the operation's LAPACK path then handles that matrix.
#pragma once

#include "small/small.h"
#include "vector.h"

enum { MAX_ENTRIES = LN_MAX_DIRECT * LN_MAX_DIRECT };

// One entry of REALS_PER_VEC matrices.
typedef struct {
  vec re IF_COMPLEX(, im);
} lanes;

// Calls body(n, ...) with n a constant for the commonest sizes, so that its loops unroll and the
// matrix stays in registers. Complex matrices would not fit there.
#define BY_SIZE(body, n, ...)                                                                      \
  (!IS_COMPLEX && (n) == 3   ? body(3 __VA_OPT__(, ) __VA_ARGS__)                                  \
   : !IS_COMPLEX && (n) == 4 ? body(4 __VA_OPT__(, ) __VA_ARGS__)                                  \
                             : body(n __VA_OPT__(, ) __VA_ARGS__))

// Whether a size is a constant where this is inlined.
#define IS_FIXED(n) __builtin_constant_p(n)

// UNROLL is a request, which lapses for a size that is not constant.
#pragma clang diagnostic ignored "-Wpass-failed"

#define FOR(i, first, end) UNROLL for (int i = (first); i < (end); i++)
#define FOR_DOWN(i, end) UNROLL for (int i = (end) - 1; i >= 0; i--)

// A constant in every lane, read from memory. V8 builds a plain one afresh at each use, in three
// instructions or four.
#define STORED(x)                                                                                  \
  ({                                                                                               \
    static const volatile vec stored = PAIRS(x, x);                                                \
    stored;                                                                                        \
  })

INLINE lanes of_real(vec x) { return (lanes){x IF_COMPLEX(, {})}; }
INLINE lanes constant(real x) { return of_real(splat(x)); }
INLINE lanes plus(lanes a, lanes b) { return (lanes){a.re + b.re IF_COMPLEX(, a.im + b.im)}; }
INLINE lanes minus(lanes a, lanes b) { return (lanes){a.re - b.re IF_COMPLEX(, a.im - b.im)}; }
INLINE lanes scaled(lanes a, vec x) { return (lanes){a.re * x IF_COMPLEX(, a.im * x)}; }
INLINE lanes divided(lanes a, vec x) { return (lanes){a.re / x IF_COMPLEX(, a.im / x)}; }
INLINE lanes conjugated(lanes a) { return (lanes){a.re IF_COMPLEX(, -a.im)}; }
INLINE vec lanes_abs1(lanes a) { return vec_abs(a.re) IF_COMPLEX(+vec_abs(a.im)); }
INLINE vec squared(lanes a) { return a.re * a.re IF_COMPLEX(+a.im * a.im); }

INLINE lanes product(lanes a, lanes b) {
  return (lanes){a.re * b.re IF_COMPLEX(-a.im * b.im, a.re * b.im + a.im * b.re)};
}

INLINE lanes choose(mask m, lanes yes, lanes no) {
  return (lanes){pick(m, yes.re, no.re) IF_COMPLEX(, pick(m, yes.im, no.im))};
}

// y/x. A complex x is first scaled to about 1, so that its square cannot overflow or underflow.
INLINE lanes quotient(lanes y, lanes x) {
  if (!IS_COMPLEX) return divided(y, x.re);
  const lanes unit = divided(x, lanes_abs1(x));
  return divided(product(y, conjugated(unit)), squared(unit) * lanes_abs1(x));
}

INLINE void swap_if(mask m, lanes *a, lanes *b) {
  vec *x = (vec *)a, *y = (vec *)b;
  FOR (part, 0, 1 + IS_COMPLEX) {
    mask change = ((mask)x[part] ^ (mask)y[part]) & m;
    // Hidden from the compiler, which would make two selects of this: six instructions on x86 for
    // four.
    __asm__("" : "+r"(change));
    x[part] = (vec)((mask)x[part] ^ change);
    y[part] = (vec)((mask)y[part] ^ change);
  }
}

// Below this, a sum of squares may have lost digits to underflow.
#define TINY (LIMIT(MIN) / LIMIT(EPSILON))

// The lanes in which x is NaN or outside [low, high].
INLINE mask outside(vec x, real low, real high) { return (x < splat(low)) | ~(x <= splat(high)); }
