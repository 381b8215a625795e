// Norms and condition numbers.
export * from './norm.js';
export * from './cond.js';
export * from './rcond.js';
