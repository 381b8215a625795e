// Consecutive eigenpairs of a real symmetric tridiagonal matrix, always in double precision.
#pragma once

typedef struct {
  int n, count;
  bool wants_vectors;
  double *d, *e;  // The caller fills these, with finite numbers: n and n − 1.
  double *values; // Ascending.
  double *z;      // The vectors, column-major with no gaps.

  bool may_find_all; // Whether the workspace is large enough for the whole spectrum.
  double *room;      // For the vectors that are computed. z points into it.
  double *work;
  int *integers, work_size;
} tridiagonal;

// Allocates room for `count` pairs of a matrix of order n.
void take_tridiagonal(tridiagonal *t, int n, int count, bool wants_vectors);

// Finds the pairs from index `first` on, and returns whether it could.
bool find_pairs(tridiagonal *t, int first);
