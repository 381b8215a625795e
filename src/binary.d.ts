/** The binary in base64, which scripts/build-wasm.sh writes to build/lnarray.base64.js. */
declare module 'lnarray:binary' {
  const base64: string;
  export default base64;
}

/** lnarray.wasm, as workerd imports it. */
declare module 'lnarray:module' {
  const compiled: WebAssembly.Module;
  export default compiled;
}
