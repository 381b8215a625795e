// What every entry point exports, whichever way it gets the binary.
export { LinAlgError, ShapeError, type LinAlgErrorCode } from '../errors.js';
export { init, type InitOptions } from '../wasm/init.js';
export type { BinarySource } from '../wasm/loader.js';
export { kernelInfo, setReproducible, type KernelInfo } from '../wasm/kernels/choice.js';
export { setNumThreads, threadInfo, type ThreadInfo } from '../wasm/threads/settings.js';
export * from '../array/index.js';
export * from '../array/polynomial/index.js';
export * from '../interop/index.js';
export * from '../io/index.js';
export * from '../linalg/index.js';
export * from '../random/index.js';
/** Every function of `numpy.linalg`, with NumPy's conventions for `norm` and `lstsq`. */
export * as linalg from '../linalg/namespace.js';
/** LAPACK's routines under their own names. docs/lapack.md lists the arguments of each. */
export * as lapack from '../lapack/index.js';
