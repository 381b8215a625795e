// Norms, condition numbers and distances.
export * from './norm.js';
export * from './cond.js';
export * from './rcond.js';
export * from './cdist.js';
