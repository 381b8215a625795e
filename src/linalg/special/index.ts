// Special matrices, and tests for them.
export * from './special-matrices.js';
export * from './structure.js';
