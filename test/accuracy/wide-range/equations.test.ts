// Functions, equations and further decompositions of small wide-range matrices. Each may
// refuse a matrix that has no answer to within rounding, but an answer must have a small residual.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import {
  DTYPES,
  epsOf,
  isSingle,
  multiply,
  norm1,
  THRESHOLD,
  wide,
} from '../../support/matrices.js';
import { drawWideRange } from './draw.js';

const lenient = { onError: 'nan' };
const COUNT = 300;
const unitary = (q) => [multiply(q.h, q).sub(ln.eye(q.shape.at(-1))), 1];
const similar = (a, q, t, z = q) => [multiply(q, t, z.h).sub(a), norm1(a)];

/** For each function: the form of its input, the least share that it answers, and errors with scales. */
const JUDGES = {
  qz: [
    'square',
    1,
    (a, b) => {
      const { aa, bb, q, z } = ln.qz(a, b, lenient);
      return [similar(a, q, aa, z), similar(b, q, bb, z), unitary(q), unitary(z)];
    },
  ],
  ordqz: [
    'square',
    0.9,
    (a, b) => {
      const { aa, bb, q, z } = ln.ordqz(a, b, { sort: 'ouc', ...lenient });
      return [similar(a, q, aa, z), similar(b, q, bb, z), unitary(q), unitary(z)];
    },
  ],
  schur: [
    'square',
    0.9,
    (a) => {
      const { t, z } = ln.schur(a, { sort: 'lhp', ...lenient });
      return [similar(a, z, t), unitary(z)];
    },
  ],
  left: [
    'square',
    1,
    (a) => {
      const [w, u] = ln.eig(a, { left: true, ...lenient });
      return [[multiply(u.h, a).sub(wide(u).h.mul(w.c)), norm1(a)]];
    },
  ],
  pencil: [
    'square',
    0.2,
    (a, b) => {
      const [w, u, v] = ln.eig(a, { b, left: true, homogeneousEigvals: true, ...lenient });
      const [alpha, beta] = [
        [0, a],
        [1, b],
      ].map(([i, x]) => wide(w.slice(':', i)).div(norm1(x).add(1e-300).c).r);
      const [x, y] = [a, b].map((z) => wide(z).div(norm1(z).add(1e-300).s));
      return [
        [multiply(x, v).mul(beta).sub(multiply(y, v).mul(alpha)), 1],
        [multiply(u.h, x).mul(beta.t).sub(multiply(u.h, y).mul(alpha.t)), 1],
      ];
    },
  ],
  gejsv: [
    'square',
    1,
    (a) => {
      const { u, s, vh } = ln.gejsv(a, lenient);
      return [[multiply(wide(u).mul(s.r), vh).sub(a), norm1(a)], unitary(u), unitary(vh)];
    },
  ],
  subset: [
    'hermitian',
    1,
    (a) => {
      const [w, v] = ln.eigh(a, { subsetByIndex: [1, 2], ...lenient });
      return [[multiply(a, v).sub(wide(v).mul(w.r)), norm1(a)], unitary(v)];
    },
  ],
  sqrtm: [
    'square',
    0.1,
    (a) => {
      const x = ln.sqrtm(a, { output: 'complex', ...lenient });
      return [[multiply(x, x).sub(a), norm1(x).mul(norm1(x)).mul(THRESHOLD)]];
    },
  ],
  sylvester: [
    'square',
    0.05,
    (a, b) => {
      const x = ln.solveSylvester(a, b, a, lenient);
      const floor = isSingle(a.dtype) ? 2 ** -126 : 2 ** -1022;
      return [
        [
          multiply(a, x).add(multiply(x, b)).sub(a),
          norm1(a).add(norm1(b)).mul(norm1(x).add(floor)),
        ],
      ];
    },
  ],
};

describe.each(DTYPES)('%s', (dtype) => {
  test.each(Object.keys(JUDGES))('%s', (name) => {
    const [form, share, judge] = JUDGES[name];
    for (const n of form === 'hermitian' ? [4, 24] : [3, 5]) {
      const count = n > 8 ? COUNT / 10 : COUNT;
      const [a, b] = [n, n + 100].map((seed) => drawWideRange(form, [count, n, n], dtype, seed));
      for (const [error, scale] of judge(a, b)) {
        const ratios = norm1(error)
          .div(ln.asarray(scale).add(1e-300))
          .div(n * epsOf(dtype))
          .toArray();
        const answered = ratios.filter((ratio) => !Number.isNaN(ratio));
        expect(Math.max(...answered)).toBeLessThan(THRESHOLD);
        expect(answered.length).toBeGreaterThanOrEqual(share * count);
      }
    }
  });
});
