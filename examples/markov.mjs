// ξ Z Q Z w for a stack of continuous-time Markov chains, with no inverse formed.
//
// Each chain is a ladder of states with the generator W: its rows sum to zero, and the rest of its
// entries are rates. With e a column of ones and ξ any row that sums to 1, Z = (eξ − W)⁻¹ is a
// fundamental matrix, and ξ Z is the steady state. When W changes by tQ, the steady-state mean of a
// reward w therefore changes at the rate ξ Z Q Z w.
import { arange, array, diag, eye, matmul, ones } from 'lnarray';

const STATES = 6;

/** The generator that takes one step along the ladder at rate 1: up for 1, down for -1. */
function steps(direction) {
  const rates = eye(STATES, STATES, { k: direction });
  return rates.sub(diag(rates.sum({ axis: 1 })));
}

const upRates = array([0.25, 0.5, 1, 2, 4]);
export const Q = steps(1);
export const W = Q.mul(upRates.s).add(steps(-1));
export const xi = ones(STATES).div(STATES);
export const w = arange(STATES);

const e = ones([STATES, 1]);
const z = e.matmul(xi.r).sub(W).inv.factor();
export const means = matmul(xi, z, w);
export const slopes = matmul(xi, z, Q, z, w);

const printRow = (cells) => console.log(cells.map((cell) => cell.padStart(12)).join(''));
printRow(['up rate', 'mean state', 'slope']);
for (let i = 0; i < upRates.size; i++) {
  printRow([upRates, means, slopes].map((column) => column.get(i).toFixed(4)));
}
