// Copies one matrix between the buffer where JavaScript staged it and LAPACK's workspace.
#pragma once

#include "shim.h"

typedef struct {
  // Copies `item` to `work` as the operand's flags say. The copy is multiplied by 2^*shift: on
  // entry *shift is the exponent wanted (0 or negative), and on return the one applied. Returns
  // whether all that it read was finite.
  bool (*in)(const ln_operand *operand, const void *item, void *work, int *shift);
  // Copies `work` to `item` as the operand's flags say, times 2^shift. Without a workspace it only
  // scales.
  void (*out)(const ln_operand *operand, void *item, const void *work, int shift);
  bool (*is_finite)(const ln_operand *operand, const void *item);
} ln_copier;

extern const ln_copier s_copier, d_copier, c_copier, z_copier;
