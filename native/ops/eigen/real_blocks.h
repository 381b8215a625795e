// Converts a real Schur form to the complex one, as rsf2csf does. For the complex types only.
#pragma once

#include "ops/common/matrix_utils.h"

// The principal square root. On the negative real axis it has a positive imaginary part, whatever
// the sign of the zero.
static inline scalar square_root(scalar x) {
  if (x == 0) return 0;
  const real re = real_part(x), im = imag_part(x), size = magnitude(x);
  const real large = size > 1 ? MATH(sqrt)(MATH(fabs)(re) / 2 + size / 2)
                              : MATH(sqrt)(2 * (MATH(fabs)(re) + size)) / 2;
  const real small = MATH(fabs)(im) / (2 * large);
  return re >= 0 ? (scalar){large, im < 0 ? -small : small}
                 : (scalar){small, im < 0 ? -large : large};
}

// (x, y) = (c x + s y, conj(c) y − conj(s) x)
static inline void rotate_pair(int count, scalar *x, scalar *y, int step, scalar c, scalar s) {
  for (; count > 0; count--, x += step, y += step) {
    const scalar first = *x;
    *x = c * first + s * *y;
    *y = conjugate(c) * *y - conjugate(s) * first;
  }
}

// Makes each 2x2 block on the diagonal of t triangular, keeping z t zᴴ.
static inline void split_blocks(matrix t, matrix z) {
  for (int i = 0; i + 1 < t.rows; i++) {
    if (AT(t, i + 1, i) == 0) continue;
    const scalar half = AT(t, i, i) / 2 - AT(t, i + 1, i + 1) / 2, below = AT(t, i + 1, i);
    const scalar mean = square_root(AT(t, i, i + 1)) * square_root(below);
    const real size = MAX(larger_part(half), larger_part(mean));
    const scalar p = size ? half / size : 0, q = size ? mean / size : 0;
    scalar root = square_root(p * p + q * q) * size;
    if (real_part(p * conjugate(root)) < 0) root = -root;
    // (half + root, below) is an eigenvector of the block.
    const scalar center = AT(t, i + 1, i + 1) + half;
    const real span = MATH(hypot)(magnitude(half + root), magnitude(below));
    const scalar c = (half + root) / span, s = below / span;
    rotate_pair(t.rows - i, &AT(t, i, i), &AT(t, i + 1, i), t.ld, conjugate(c), conjugate(s));
    rotate_pair(i + 2, &AT(t, 0, i), &AT(t, 0, i + 1), 1, c, s);
    rotate_pair(z.rows, &AT(z, 0, i), &AT(z, 0, i + 1), 1, c, s);
    AT(t, i, i) = center + root, AT(t, i + 1, i + 1) = center - root, AT(t, i + 1, i) = 0;
  }
}
