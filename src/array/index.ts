export { col, dagger, expandDims, flattish, foldaxis, row, scalar, transpose } from './axes.js';
export { arange, array, asarray, diag, eye, ones, zeros } from './create.js';
export { LnArray } from './lnarray.js';
export { abs, add, allclose, div, max, mean, min, mul, neg, sqrt, sub, sum } from './math.js';
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from './dtype.js';
export type { ArrayInput, ArrayJSON, DTypeOf } from './input-types.js';
export type { SliceSpec } from './slice.js';
