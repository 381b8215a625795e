// The file functions of the package, for paths. It needs no WebAssembly, so it imports no entry point.
export type { Path } from '../io/node/files.js';
export * from '../io/node/formats.js';
export * from '../io/node/fromfile.js';
