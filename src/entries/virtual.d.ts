// The imports that have no source file. scripts/package/scripts.mjs provides them.
/** The compressed base of the binary, which scripts/build-wasm.sh writes to build/. */
declare module 'lnarray:binary' {
  const packed: import('../wasm/unpack.js').PackedBase;
  export default packed;
}

/** The compressed module for a folder of native/modules/. */
declare module 'lnarray:modules/*' {
  const packed: import('../wasm/modules.js').PackedModule;
  export default packed;
}

/** lnarray.wasm, as workerd imports it. */
declare module 'lnarray:wasm' {
  const compiled: WebAssembly.Module;
  export default compiled;
}

/** The built `lnarray`, which is left out of the bundle that imports it. */
declare module 'lnarray:index' {
  const api: typeof import('./api.js');
  export = api;
}

/** src/async/runner.ts and all that it imports, as the text of a script. */
declare module 'lnarray:runner' {
  const program: string;
  export default program;
}
