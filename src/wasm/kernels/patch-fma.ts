// Puts the fused multiply-add instructions into the binary.
//
// An engine without relaxed SIMD refuses a whole binary that has one relaxed instruction. So the
// build (scripts/wasm/fma.mjs) leaves a placeholder for each: v128.bitselect, which has the same
// operands, and then nops, which the compiler never writes. Four nops stand for f64x2.relaxed_madd,
// and five for f32x4.relaxed_madd. An unpatched binary is valid, and never runs its placeholders.
import { probeEngine } from './engine.js';

const SIMD_PREFIX = 0xfd;
const BITSELECT = 0x52;
const NOP = 1;
// The two bytes that follow the prefix in each relaxed_madd.
const F64_MADD = [0x87, 2];
const F32_MADD = [0x85, 2];

/** Replaces the placeholders in place if the engine fuses, and returns the binary. */
export function patchFma(binary: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (probeEngine().whyUnfused) return binary;
  for (let at = binary.indexOf(BITSELECT); at >= 0; at = binary.indexOf(BITSELECT, at + 1)) {
    if (binary[at - 1] !== SIMD_PREFIX) continue;
    let nops = 0;
    while (binary[at + 1 + nops] === NOP) nops++;
    if (nops < 4) continue;
    binary.set(nops === 4 ? F64_MADD : F32_MADD, at);
  }
  return binary;
}
