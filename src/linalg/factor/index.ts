// The QR, LU and Cholesky factorisations, and determinants.
export * from './qr.js';
export * from './rq.js';
export * from './qr-append.js';
export * from './qr-update.js';
export * from './lu.js';
export * from './cholesky.js';
export * from './chol-update.js';
export * from './ldl.js';
export * from './det.js';
