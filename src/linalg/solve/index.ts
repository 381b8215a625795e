// Linear systems and least squares.
export * from './solve.js';
export * from './lstsq.js';
export * from './matdiv.js';
export * from './triangular.js';
export * from './pinvh.js';
export * from './nnls.js';
