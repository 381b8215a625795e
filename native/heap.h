// A bump allocator for workspace. Nothing is freed singly: each job resets the heap and lays it out
// afresh. The host is the JavaScript that calls the binary.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define LN_EXPORT(name) __attribute__((export_name(#name))) name

// Starts the heap this far past the end of the data.
void ln_heap_set_aside(uintptr_t bytes);

// Forgets every buffer.
void ln_heap_reset(void);

// Allocates an aligned buffer. Nothing may touch it until the host has grown the memory to
// ln_heap_needed() bytes. Sizes are doubles so that a product of dimensions cannot wrap.
void *ln_heap_take(double bytes);

double ln_heap_needed(void);

// Whether the buffers so far fit in a 32-bit memory.
bool ln_heap_fits(void);

// The checked build puts a guard zone on each side of every buffer. ln_heap_arm fills the zones,
// and the buffers with NaN, and ln_heap_check traps if a zone has changed. In other builds both do
// nothing.
void ln_heap_arm(void);
void ln_heap_check(void);
