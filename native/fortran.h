// How C calls Fortran, and is called by it. Every argument is passed by address, and each CHARACTER
// argument adds its length at the end of the list.
#pragma once

#include <stdint.h>

typedef int64_t length;

// The address of a constant, for an argument that is only read.
#define INT(value) (&(const int){value})

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

// Whether an option letter is `upper`, in either case.
static inline _Bool is_letter(const char *option, char upper) { return (*option & ~32) == upper; }

// Records that argument `*position` of a routine is illegal, and traps.
_Noreturn void xerbla_(const char *routine, const int *position, length routine_length);
