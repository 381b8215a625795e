// Which variants of the kernels of blas/ are in use. The host chooses for each call.
#pragma once

// src/wasm/kernels/choice.ts has the same values.
enum {
  // Use fused multiply-add. This changes the bits of a result.
  LN_FUSED = 1,
  // Use the large tile for products. This changes only the speed.
  LN_LARGE_TILE = 2,
};

extern int ln_kernels;
