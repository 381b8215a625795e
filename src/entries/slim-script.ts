// lnarray.slim.min.js. No bundler drops what a page does not use from a script, so this has only the
// arrays and the commonest linear algebra of `lnarray/slim`.
export * from '../array/index.js';
export { LinAlgError, ShapeError } from './slim.js';
export { init, kernelInfo, setNumThreads, setReproducible, threadInfo } from './slim.js';
export { cholesky, det, inv, lstsq, lu, pinv, qr, solve } from './slim.js';
export { dot, einsum, matmul, norm } from './slim.js';
export { eigh, eigvalsh, svd, svdvals } from './slim.js';
