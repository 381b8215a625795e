// lamrg: the order, counted from 1, that merges two sorted runs of `a` into one ascending run.
//
// Deflation in the divide-and-conquer routines can leave a run slightly out of order, which LAPACK
// 3.11 passes on. In a tight cluster the root finder can then fail.
// This gives the same order where the runs are sorted, and a sorted one in any case.
#include "scalar.h"

#if !IS_COMPLEX

void FORTRAN(lamrg)(const int *n1, const int *n2, const real *a, const int *step1, const int *step2,
                    int *order) {
  int left1 = *n1, left2 = *n2;
  int at1 = *step1 > 0 ? 0 : left1 - 1, at2 = *step2 > 0 ? left1 : left1 + left2 - 1;
  for (int count = 0; left1 + left2 > 0; count++) {
    int next, place = count;
    if (left2 == 0 || (left1 > 0 && a[at1] <= a[at2]))
      next = at1, at1 += *step1, left1--;
    else
      next = at2, at2 += *step2, left2--;
    for (; place > 0 && a[order[place - 1] - 1] > a[next]; place--) order[place] = order[place - 1];
    order[place] = next + 1;
  }
}

#endif
