/** The binary in base64, which scripts/build-wasm.sh writes to build/lnarray.base64.js. */
declare module 'lnarray:binary' {
  const base64: string;
  export default base64;
}
