/** The binary in pieces of base64, which scripts/build-wasm.sh writes to build/lnarray.base64.js. */
declare module 'lnarray:binary' {
  const pieces: readonly string[];
  export default pieces;
}

/** lnarray.wasm, as workerd imports it. */
declare module 'lnarray:module' {
  const compiled: WebAssembly.Module;
  export default compiled;
}
