// Polynomials, as vectors of coefficients with the highest power first.
export * from './calculus.js';
export * from './polyfit.js';
export * from './roots.js';
