// Eigenvalues, eigenvectors and Schur forms.
export * from './eigh.js';
export * from './eig.js';
export * from './schur.js';
export * from './qz.js';
export * from './hessenberg.js';
export * from './cdf2rdf.js';
export type { Region } from './schur-select.js';
