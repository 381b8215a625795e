// Chooses the variants of the kernels for each call, and reports the choice.
import { describe } from '../../errors.js';
import { checkArity } from '../../options.js';
import { bytesOfBinary } from '../loader.js';
import { environmentVariable } from '../worker-host.js';
import { probeEngine } from './engine.js';

// The flags of native/kernels.h.
const FUSED = 1;
const LARGE_TILE = 2;

/**
 * A matrix with no more rows and columns than this is never fused. Exact cancellation is what shows
 * a small matrix to be singular: fused, the pivot 3 − (1/3)·9 of [[1, 3], [3, 9]] is not zero.
 */
const MAX_UNFUSED = 16;

/** The kernels that large calls use. */
export interface KernelInfo {
  /** Whether they use fused multiply-add. */
  fma: boolean;
  /** The rows and columns of the float64 tile that a matrix product keeps in registers. */
  tile: [rows: number, columns: number];
  /** Why nothing faster is in use. */
  reason: string;
}

let reproducible: boolean | undefined;

/**
 * Flags that override the choice. A worker of `lnarray/async` is given those of its caller.
 * @internal
 */
export const kernelOverride: { flags?: number } = {};

function whyUnfused(): string | undefined {
  reproducible ??= /^(1|true)$/i.test(environmentVariable('LNARRAY_REPRODUCIBLE'));
  if (reproducible) return 'reproducible mode is on';
  if (!bytesOfBinary()) return 'the binary came as a compiled module, and fusing needs its bytes';
  return probeEngine().whyUnfused;
}

/**
 * The flags of native/kernels.h, for a matrix whose longer side is `order`.
 * @internal
 */
export function kernelsFor(order: number): number {
  if (order <= MAX_UNFUSED) return 0;
  return (
    kernelOverride.flags ??
    (whyUnfused() ? 0 : FUSED) | (probeEngine().whySmallTile ? 0 : LARGE_TILE)
  );
}

/**
 * Turns reproducible mode on or off. In it no call uses fused multiply-add, so that the linear
 * algebra has the same bits in every engine and on every processor. It is off by default.
 */
export function setReproducible(on: boolean): void {
  checkArity('setReproducible', arguments, 1);
  if (typeof on !== 'boolean') {
    throw new TypeError(`setReproducible: on must be true or false, but got ${describe(on)}.`);
  }
  reproducible = on;
}

/** Which kernels large calls use, and why none that are faster. */
export function kernelInfo(): KernelInfo {
  checkArity('kernelInfo', arguments, 0);
  const { whySmallTile } = probeEngine();
  const reasons = [whyUnfused(), whySmallTile];
  return {
    fma: !reasons[0],
    tile: [whySmallTile ? 4 : 8, reasons[0] ? 4 : 5],
    reason: reasons.filter(Boolean).join(', and ') || 'these are the fastest kernels',
  };
}
