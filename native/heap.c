// The allocator of heap.h, and the guard zones of the checked build.
#include "heap.h"

#include <string.h>

extern char __heap_base;

enum { ALIGNMENT = 64, MAX_BUFFERS = 128, GUARD_BYTE = 0xFE };

#ifdef LN_CHECKED
enum { GUARD = 1024 };
#else
enum { GUARD = 0 };
#endif

static uintptr_t set_aside;
static double top;
static int count;
static struct {
  unsigned char *start, *end;
} buffers[MAX_BUFFERS];

void ln_heap_set_aside(uintptr_t bytes) { set_aside = bytes; }

void LN_EXPORT(ln_heap_reset)(void) {
  top = (uintptr_t)&__heap_base + set_aside;
  count = 0;
}

void *LN_EXPORT(ln_heap_take)(double bytes) {
  if (bytes < 0 || count == MAX_BUFFERS) __builtin_trap();
  double start = __builtin_ceil((top + GUARD) / ALIGNMENT) * ALIGNMENT;
  top = start + bytes + GUARD;
  if (!ln_heap_fits()) return 0;
  buffers[count].start = (unsigned char *)(uintptr_t)start;
  buffers[count].end = buffers[count].start + (uintptr_t)bytes;
  return buffers[count++].start;
}

double LN_EXPORT(ln_heap_needed)(void) { return top; }

bool ln_heap_fits(void) { return top < 0x1p32; }

void LN_EXPORT(ln_heap_arm)(void) {
  for (int i = 0; GUARD > 0 && i < count; i++) {
    memset(buffers[i].start - GUARD, GUARD_BYTE, GUARD);
    memset(buffers[i].start, 0xFF, (uintptr_t)buffers[i].end - (uintptr_t)buffers[i].start);
    memset(buffers[i].end, GUARD_BYTE, GUARD);
  }
}

void LN_EXPORT(ln_heap_check)(void) {
  for (int i = 0; i < count; i++)
    for (int j = 0; j < GUARD; j++)
      if (buffers[i].start[-1 - j] != GUARD_BYTE || buffers[i].end[j] != GUARD_BYTE)
        __builtin_trap();
}
