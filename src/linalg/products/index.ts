// Products of matrices, vectors and tensors.
export * from './matmul.js';
export * from './multidot.js';
export * from './einsum.js';
export * from './vector-products.js';
export * from './inner.js';
export * from './tensor.js';
export * from './trace.js';
