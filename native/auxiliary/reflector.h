// One Householder reflector I − tau v vᴴ, a scalar at a time: for vectors so short that setting up
// the vector loops would cost more than they save.
#pragma once

#include "blas/blas.h"

enum { SHORT = 4 };

#define LARFG_ARGUMENTS const int *n, scalar *alpha, scalar *x, const int *incx, scalar *tau

void FORTRAN(larfg)(LARFG_ARGUMENTS);

// For each of `count` columns or rows x of c: x −= tau v (vᴴ x). The entries of v are `head` and
// then those after v[0], conjugated if asked.
INLINE void reflect_lines(int order, scalar head, const scalar *v, int step, bool conjugate_v,
                          scalar tau, scalar *c, int along, int across, int count) {
  head = conjugate_if(conjugate_v, head);
  for (; count > 0; count--, c += across) {
    scalar weight = conjugate(head) * c[0];
    for (int i = 1; i < order; i++)
      weight += conjugate_if(!conjugate_v, v[i * step]) * c[i * along];
    weight *= tau;
    c[0] -= weight * head;
    for (int i = 1; i < order; i++) c[i * along] -= weight * conjugate_if(conjugate_v, v[i * step]);
  }
}
