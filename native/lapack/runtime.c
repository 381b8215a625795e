// What compiled Fortran needs from a runtime library, apart from complex arithmetic.
#include "fortran.h"

#include <stddef.h>

// The last illegal argument: its position, then the routine's name. It is volatile because
// the compiler may otherwise drop the stores of a loop that ends in a trap.
static volatile struct {
  int position;
  char routine[12];
} last_error;

__attribute__((export_name("ln_complaint"))) const volatile void *ln_complaint(void) {
  return &last_error;
}

// LAPACK's error handler. It traps, because some routines go on to access the wrong memory if it
// returns.
_Noreturn void xerbla_(const char *routine, const int *position, length routine_length) {
  last_error.position = *position;
  for (int i = 0; i < (int)sizeof last_error.routine; i++)
    last_error.routine[i] = i < routine_length ? routine[i] : ' ';
  __builtin_trap();
}

// Compares as Fortran does, with the shorter string padded by blanks.
int _FortranACharacterCompareScalar1(const unsigned char *a, const unsigned char *b,
                                     length a_length, length b_length) {
  for (int i = 0; i < MAX(a_length, b_length); i++) {
    int x = i < a_length ? a[i] : ' ', y = i < b_length ? b[i] : ' ';
    if (x != y) return x < y ? -1 : 1;
  }
  return 0;
}

// The C library's memmove, memcpy and memset call out to JavaScript for long runs, and the
// memory.copy instruction is slow for short ones.
typedef char block __attribute__((vector_size(16), aligned(1), may_alias));

__attribute__((no_builtin)) void *memmove(void *to, const void *from, size_t count) {
  char *target = to;
  const char *source = from;
  if ((size_t)target - (size_t)source >= count) {
    for (; count >= 64; count -= 64, target += 64, source += 64) {
      const block *run = (const block *)source, a = run[0], b = run[1], c = run[2], d = run[3];
      ((block *)target)[0] = a, ((block *)target)[1] = b, ((block *)target)[2] = c,
              ((block *)target)[3] = d;
    }
    for (; count >= 16; count -= 16, target += 16, source += 16)
      *(block *)target = *(const block *)source;
    while (count--) *target++ = *source++;
  } else {
    while (count--) target[count] = source[count];
  }
  return to;
}

__attribute__((no_builtin)) void *memcpy(void *to, const void *from, size_t count) {
  return memmove(to, from, count);
}

__attribute__((no_builtin)) void *memset(void *to, int value, size_t count) {
  char *target = to;
  if (count < 16) {
    while (count--) *target++ = (char)value;
    return to;
  }
  block fill = (block){0} + (char)value;
  for (char *last = target + count - 16; target < last; target += 16) *(block *)target = fill;
  *(block *)((char *)to + count - 16) = fill;
  return to;
}
