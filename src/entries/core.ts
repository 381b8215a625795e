// `lnarray/core`: the whole API, without the binary.
/**
 * The whole API. `lnarray` embeds the binary, and `lnarray/core` leaves it to `init`.
 * @module
 */
export * from './generated/core.js';
