export {
  broadcastTo,
  col,
  dagger,
  expandDims,
  flattish,
  foldaxis,
  row,
  scalar,
  squeeze,
  transpose,
} from './axes.js';
export { arange, array, asarray, diag, eye, ones, zeros } from './create.js';
export * as fft from './fft.js';
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from './fill.js';
export { frombuffer, fromfunction, fromiter, map } from './from.js';
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from './grids.js';
export { ravelMultiIndex, take, unravelIndex } from './indexing.js';
export { concatenate, stack } from './join.js';
export {
  asanyarray,
  asarrayChkfinite,
  ascontiguousarray,
  asfarray,
  asfortranarray,
  copy,
  requireArray as require,
} from './layout.js';
export { LnArray } from './lnarray.js';
export { abs, add, allclose, div, max, mean, min, mul, neg, sqrt, sub, sum } from './math.js';
export { geomspace, linspace, logspace } from './spacing.js';
export { diagIndices, maskIndices, tril, trilIndices, triu, triuIndices } from './triangles.js';
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from '../strided/dtype.js';
export type { ArrayInput, ArrayJSON, DTypeOf } from '../strided/input-types.js';
export type { SliceSpec } from '../strided/slice.js';
