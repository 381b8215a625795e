export type { FailureOptions } from '../failures.js';
export * from './cholesky.js';
export * from './det.js';
export * from './lu.js';
export * from './matmul.js';
export * from './qr.js';
export type { ComplexArray, FloatArray, RealArray, Results } from './results.js';
export * from './solve.js';
export * from './svd.js';
