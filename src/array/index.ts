// The array functions that the package exports.
export {
  broadcastTo,
  col,
  dagger,
  expandDims,
  flattish,
  flip,
  foldaxis,
  permuteDims,
  ravel,
  reshape,
  row,
  scalar,
  squeeze,
  transpose,
} from './shape/axes.js';
export { arange, array, asarray, diag, diagEmbed, eye, ones, zeros } from './create/basic.js';
export * as fft from './create/fft.js';
export { empty, emptyLike, full, fullLike, identity, onesLike, zerosLike } from './create/fill.js';
export { frombuffer, fromfunction, fromiter, map } from './create/from.js';
export { c_, indices, meshgrid, mgrid, ogrid, r_ } from './create/grids.js';
export * from './shape/assign.js';
export * from './shape/broadcast.js';
export * from './shape/index-arrays.js';
export { nonzero, ravelMultiIndex, take, takeAlongAxis, unravelIndex } from './shape/indexing.js';
export {
  block,
  columnStack,
  concatenate,
  hstack,
  split,
  stack,
  unstack,
  vstack,
} from './shape/join.js';
export { pad } from './shape/pad.js';
export { repeat, roll, tile } from './shape/repeat.js';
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
export {
  div as divide,
  mul as multiply,
  neg as negative,
  sub as subtract,
} from './math/arithmetic.js';
export { abs, add, allclose, div, mul, neg, sqrt, sub } from './math/arithmetic.js';
export * from './math/elementary.js';
export { pow as power } from './math/elementary.js';
export * from './math/floating.js';
export * from './math/masks.js';
export * from './math/rounding.js';
export { bincount, isin, searchsorted, unique } from './sort/search.js';
export { argsort, sort, topK } from './sort/sort.js';
export { corrcoef, cov } from './stats/covariance.js';
export * from './signal/convolve.js';
export * from './signal/gradient.js';
export * from './signal/interp.js';
export * from './stats/average.js';
export * from './stats/histogram.js';
export * from './stats/logsumexp.js';
export { diff } from './stats/diff.js';
export { median, quantile } from './stats/quantile.js';
export * from './stats/reductions.js';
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
export type { IndexSpec } from '../strided/select.js';
export type { SliceSpec } from '../strided/slice.js';
