// The linear algebra that the package exports: a folder for each family.
export * from './svd/index.js';
export * from './factor/index.js';
export * from './solve/index.js';
export * from './eigen/index.js';
export * from './banded/index.js';
export * from './matfun/index.js';
export * from './equations/index.js';
export * from './krylov/index.js';
export * from './products/index.js';
export * from './norms/index.js';
export * from './special/index.js';
export * as gufuncs from './gufuncs/index.js';
export type { LazyInverse, LazyPseudoinverse } from '../array/lnarray.js';
export type { ComplexArray, FloatArray, RealArray, Results } from '../array/results.js';
export type { FailureOptions } from '../stack/failures.js';
