// The array functions that the package exports.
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
} from './shape/axes.js';
export { arange, array, asarray, diag, eye, ones, zeros } from './create/basic.js';
export * as fft from './create/fft.js';
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from './create/fill.js';
export { frombuffer, fromfunction, fromiter, map } from './create/from.js';
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from './create/grids.js';
export { ravelMultiIndex, take, unravelIndex } from './shape/indexing.js';
export { concatenate, stack } from './shape/join.js';
export {
  asanyarray,
  asarrayChkfinite,
  ascontiguousarray,
  asfarray,
  asfortranarray,
  copy,
  requireArray as require,
} from './create/layout.js';
export { LnArray } from './lnarray.js';
export { abs, add, allclose, div, mul, neg, sqrt, sub } from './math/arithmetic.js';
export { max, mean, min, sum } from './stats/reductions.js';
export { geomspace, linspace, logspace } from './create/spacing.js';
export {
  diagIndices,
  maskIndices,
  tril,
  trilIndices,
  triu,
  triuIndices,
} from './create/triangles.js';
export type { Complex, ComplexDType, DType, FloatDType, RealDType } from '../strided/dtype.js';
export type { ArrayInput, ArrayJSON, DTypeOf } from '../strided/input-types.js';
export type { SliceSpec } from '../strided/slice.js';
