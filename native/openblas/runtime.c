// What OpenBLAS needs in place of an operating system.
#include "fortran.h"

#include <stdbool.h>

// OpenBLAS's BUFFER_SIZE. It is static, because heap.c owns all memory above the data. With one
// thread, no routine asks for a buffer while another holds it.
static _Alignas(4096) char buffer[32 << 20];
static bool in_use;

void *blas_memory_alloc(int position) {
  (void)position;
  if (in_use) __builtin_trap();
  in_use = true;
  return buffer;
}

void blas_memory_free(void *area) {
  (void)area;
  in_use = false;
}

// OpenBLAS passes a 32-bit length, which counts the name's closing zero.
int openblas_xerbla_(const char *routine, const int *position, int size) {
  xerbla_(routine, position, size - 1);
}
