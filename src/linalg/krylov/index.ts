// Truncated SVD and partial eigenproblems, by Krylov methods.
export * from './svds-eigsh.js';
export * from './linear-operator.js';
