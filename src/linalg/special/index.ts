// Special matrices.
export * from './special-matrices.js';
