// Remembers what was worked out from the layouts of some arrays, since programs repeat their calls.
import { isSameShape, type Strided } from '../strided/strided.js';

/** There are 2^PLACE_BITS places. Each keeps its latest `DEPTH` entries. */
const PLACE_BITS = 6;
const DEPTH = 4;

type Form = Pick<Strided, 'dtype' | 'shape' | 'strides'>;

interface Entry<T> {
  readonly tag: unknown;
  readonly forms: readonly Form[];
  readonly value: T;
}

function placeOf(arrays: readonly Form[]): number {
  let hash = 0;
  for (let i = 0; i < arrays.length; i++) {
    const { dtype, shape, strides } = arrays[i];
    hash = (hash + dtype.length) | 0;
    for (let axis = 0; axis < shape.length; axis++) {
      hash = Math.imul((hash >>> 15) + hash + shape[axis] + (strides[axis] << 7), 0x9e3779b1);
    }
  }
  return hash >>> (32 - PLACE_BITS);
}

function fits(forms: readonly Form[], arrays: readonly Form[]): boolean {
  if (forms.length !== arrays.length) return false;
  for (let i = 0; i < forms.length; i++) {
    const { dtype, shape, strides } = forms[i];
    const a = arrays[i];
    if (a.dtype !== dtype || !isSameShape(a.shape, shape) || !isSameShape(a.strides, strides)) {
      return false;
    }
  }
  return true;
}

/** Values by the dtypes, shapes and strides of some arrays, and a tag. It keeps none of the arrays. */
export class Memo<T> {
  private readonly places = Array.from({ length: 2 ** PLACE_BITS }, (): Entry<T>[] => []);

  get(arrays: readonly Form[], tag: unknown): T | undefined {
    const entries = this.places[placeOf(arrays)];
    for (let i = 0; i < entries.length; i++) {
      if (entries[i].tag === tag && fits(entries[i].forms, arrays)) return entries[i].value;
    }
    return undefined;
  }

  set(arrays: readonly Form[], tag: unknown, value: T): T {
    const forms = arrays.map(({ dtype, shape, strides }) => ({
      dtype,
      shape: shape.slice(),
      strides: strides.slice(),
    }));
    const entries = this.places[placeOf(arrays)];
    if (entries.unshift({ tag, forms, value }) > DEPTH) entries.pop();
    return value;
  }
}
