import type { DataOf, DType } from './dtype.js';
import type { Strided } from './strided.js';

/** An n-dimensional array: a strided view of an ordinary typed array. */
export class LnArray<D extends DType = DType> implements Strided<D> {
  readonly dtype: D;
  readonly data: DataOf<D>;
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;

  /** @internal */
  constructor(record: Strided<D>) {
    this.dtype = record.dtype;
    this.data = record.data;
    this.shape = record.shape;
    this.strides = record.strides;
    this.offset = record.offset;
  }
}
