// The `gufuncs` namespace. A name that ends in a factorisation, such as `solveLu`, also returns the
// factors. One that starts with it, such as `luSolve`, takes them.
export * from './lu.js';
export * from './qr.js';
export * from './reversed.js';
export * from './shapes.js';
