// `lnarray/core`: the whole API, with the binary left to `init`.
export * from './api.js';
