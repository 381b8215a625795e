// The buffers in which a block is worked on: JavaScript's own, or those of the SIMD loops.
import { optionalInstance, type Instance } from '../../bindings.js';
import { BLOCK } from '../../strided/tiling.js';

/** Below this many elements, the copies into WebAssembly cost more than its loops save. */
const SIMD_FROM = 256;
/** From this many on, it pays to start an instance, if nothing else has needed one. */
const START_FROM = 2 ** 18;

export interface Workbench {
  /** The instance whose loops work on the buffers. If there is none, they hold float64. */
  readonly instance: Instance | undefined;
  /** Four, of `BLOCK` entries each. They are scratch: no user's code may run while they are in use. */
  readonly buffers: readonly (Float64Array | Float32Array)[];
}

let plain: Workbench | undefined;

/** Where to work on `size` elements. It needs no binary, but uses one where that is quicker. */
export function workbench(size: number, single = false): Workbench {
  const instance = size < SIMD_FROM ? undefined : optionalInstance(size >= START_FROM);
  if (instance) return { instance, buffers: instance.blocks(single) };
  return (plain ??= { instance, buffers: [0, 1, 2, 3].map(() => new Float64Array(BLOCK)) });
}
