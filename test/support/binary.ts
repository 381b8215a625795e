// Runs the tests on another build, if LNARRAY_BUILD names one: checked, reference or openblas.
import { readFileSync } from 'node:fs';
import { init } from '../../src/wasm/init.js';

/** Whether the build has the kernels of native/blas. */
export const HAS_OWN_BLAS = [undefined, 'checked'].includes(process.env.LNARRAY_BUILD);

/** The bytes of build/lnarray-VARIANT.wasm. */
export function readBinary(variant) {
  return readFileSync(new URL(`../../build/lnarray-${variant}.wasm`, import.meta.url));
}

if (process.env.LNARRAY_BUILD) await init(readBinary(process.env.LNARRAY_BUILD));
