// Compiled, not run, by types.test.ts: each comment is the type that an editor shows.
import * as np from '../../src/entries/api.js';

const a = np.eye(2); // LnArray<"float64">
const single = np.zerosLike(a, { dtype: 'float32' }); // LnArray<"float32">

export const solved = np.solve(a, [1, 2]); // LnArray<"float64">
export const nested = np.sqrt(np.sub(1, np.square(single))); // LnArray<"float32">
export const variance = single.var(); // LnArray<"float32">
export const stacked = np.stack([a, single]); // LnArray<"float64">
export const product = np.matmul(a, a.inv, a); // LnArray<"float64">
export const pairs = np.eigh(a); // EighResult<LnArray<"float64">, LnArray<"float64">>
export const values = np.eigh(single, { b: a }).eigenvalues; // LnArray<"float64">
export const roots = np.eigvals(single); // LnArray<"complex64">
export const root = np.sqrtm(a, { output: 'complex' }); // LnArray<"complex128">
export const pencil = np.qz(a, a); // QzResult<LnArray<"float64">>
export const riccati = np.solveContinuousAre(a, a, a, a); // LnArray<"float64">
