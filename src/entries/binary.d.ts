// The modules through which the build hands the binary to an entry point.
/** The compressed binary, which scripts/build-wasm.sh writes to build/lnarray.base64.js. */
declare module 'lnarray:binary' {
  const packed: import('../wasm/unpack.js').PackedBase;
  export const modules: import('../wasm/modules.js').PackedModule[];
  export default packed;
}

/** lnarray.wasm, as workerd imports it. */
declare module 'lnarray:module' {
  const compiled: WebAssembly.Module;
  export default compiled;
}

/** src/async/runner.ts and all that it imports, as the text of a script. */
declare module 'lnarray:runner' {
  const program: string;
  export default program;
}
