// Functions of matrices.
export * from './expm.js';
export * from './expm-frechet.js';
export * from './funm.js';
export * from './matrix-power.js';
export * from './trigonometric.js';
