// Reads and writes single elements of real or complex arrays. Complex data is interleaved: the real
// and imaginary parts alternate. Each index counts elements from the start of the array's `data`.
import { isComplex } from '../../strided/dtype.js';
import type { Strided } from '../../strided/strided.js';

/** The real part of element `index`. */
export function realAt({ data, dtype }: Strided, index: number): number {
  return data[isComplex(dtype) ? 2 * index : index];
}

/** The imaginary part of element `index`, which is 0 in a real array. */
export function imagAt({ data, dtype }: Strided, index: number): number {
  return isComplex(dtype) ? data[2 * index + 1] : 0;
}

/** Sets element `index` to re + i im. A real array takes only `re`. */
export function setAt({ data, dtype }: Strided, index: number, re: number, im: number): void {
  if (isComplex(dtype)) {
    data[2 * index] = re;
    data[2 * index + 1] = im;
  } else data[index] = re;
}
