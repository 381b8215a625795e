// The `gufuncs` namespace. A factorisation at the end of a name is returned too, and one at the
// start is reused.
export * from './lu.js';
export * from './qr.js';
export * from './reversed.js';
export * from './shapes.js';
