// Scratch buffers for one block of an elementwise function or reduction: in WebAssembly memory for
// the SIMD loops, or else plain typed arrays.
import { optionalInstance, type Instance } from '../../bindings.js';
import { BLOCK } from '../../strided/tiling.js';

/** Below this many elements, the copies into WebAssembly cost more than its loops save. */
const SIMD_FROM = 256;
/** From this many elements on, it pays to instantiate the WebAssembly binary just for its loops. */
const START_FROM = 2 ** 18;

export interface ScratchBuffers {
  /** The WebAssembly instance that owns the buffers. Without one, they are plain Float64Arrays. */
  readonly instance: Instance | undefined;
  /**
   * Four buffers of `BLOCK` entries. All calls share them, so no user code may run during their
   * use.
   */
  readonly buffers: readonly (Float64Array | Float32Array)[];
}

let jsBuffers: ScratchBuffers | undefined;

/** The scratch buffers for a job of `size` elements: WebAssembly's if available and worth it. */
export function scratchBuffers(size: number, single = false): ScratchBuffers {
  const instance = size < SIMD_FROM ? undefined : optionalInstance(size >= START_FROM);
  if (instance) return { instance, buffers: instance.blocks(single) };
  return (jsBuffers ??= { instance, buffers: [0, 1, 2, 3].map(() => new Float64Array(BLOCK)) });
}
