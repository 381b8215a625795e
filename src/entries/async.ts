// `lnarray/async`: the linear algebra, in workers. scripts/async.mjs adds the functions and their types.
/**
 * Each linear algebra function of `lnarray`, under its own name. It returns a promise of the same
 * result, and also takes the `AsyncOptions`.
 * @module
 */
export type { AsyncOptions } from '../async/call.js';
