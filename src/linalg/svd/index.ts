// The singular value decomposition, and what is built on it.
export * from './svd.js';
export * from './rank.js';
export * from './polar.js';
export * from './subspaces.js';
export * from './gejsv.js';
export * from './bidiagonalize.js';
export * from './bdsqr.js';
export * from './bdsdc.js';
export * from './diagsvd.js';
export * from './gsvd.js';
export * from './cossin.js';
