// Banded, tridiagonal and Toeplitz matrices.
export * from './solve-banded.js';
export * from './solve-toeplitz.js';
export * from './eig-banded.js';
export * from './eigh-tridiagonal.js';
export type { SelectOptions } from './tridiagonal-pairs.js';
