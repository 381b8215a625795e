// For each factorisation, the errors of one matrix of a stack, relative to its largest entry.
import * as ln from 'lnarray';
import { isComplex, isSingle, randomArray } from '../../support/matrices.js';
import { adjoint, diagonal, distance, fresh, itemsOf, offIdentity, peak } from './dense.js';
import { plus, stray, times, type Dense } from './dense.js';
import { drawWideRange, type Form } from './draw.js';

/** The residual, the loss of orthogonality, and the gap between values-only and the full call. */
type Errors = number[];

/** Factors a stack, and gives the judge of its matrix `a`, which has been divided by `unit`. */
type Judge = (stack, seed: number) => ((a: Dense, i: number, unit: number) => Errors) | undefined;

const lenient = { onError: 'nan' } as const;
const unwarned = { ...lenient, illConditioned: 'ignore' } as const;
const each = (results) => [...results].map(itemsOf);
const skew = (q: Dense): number =>
  offIdentity(q.rows < q.cols ? times(q, adjoint(q)) : times(adjoint(q), q));

/** `a` with rows i and other(i) exchanged, for each i below `count` in turn. */
function swapRows(a: Dense, count: number, other: (i: number) => number): Dense {
  const length = 2 * a.cols;
  for (let i = 0; i < count; i++) {
    for (let p = i * length, q = other(i) * length; p < (i + 1) * length; p++, q++) {
      [a.parts[p], a.parts[q]] = [a.parts[q], a.parts[p]];
    }
  }
  return a;
}

const svdBy =
  (driver): Judge =>
  (stack) => {
    if (driver === 'jacobi' && (isComplex(stack.dtype) || stack.shape[1] > 16)) return undefined;
    const [u, s, vh] = each(ln.svd(stack, { driver, fullMatrices: false, ...lenient }));
    const alone = itemsOf(ln.svd(stack, { driver, computeUv: false, ...lenient }));
    return (a, i, unit) => [
      distance(times(times(u(i), diagonal(s(i, unit))), vh(i)), a),
      Math.max(skew(u(i)), skew(vh(i))),
      distance(s(i, unit), alone(i, unit)),
    ];
  };

const schurAs =
  (output): Judge =>
  (stack) => {
    if (output === 'complex' && isComplex(stack.dtype)) return undefined;
    const [t, z] = each(ln.schur(stack, { output, ...lenient }));
    return (a, i, unit) => [distance(times(a, z(i)), times(z(i), t(i, unit))), skew(z(i))];
  };

const lstsqBy =
  (driver): Judge =>
  (stack, seed) => {
    const b = ln.matmul(stack, randomArray([stack.shape[2], 1], stack.dtype, seed));
    const [x, sides] = each([ln.lstsq(stack, b, { driver, ...lenient }), b]);
    return (a, i, unit) => [distance(times(a, x(i)), sides(i, unit)) / (1 + peak(x(i)))];
  };

export const JUDGES: Record<string, [Form, Judge]> = {
  svd: ['any', svdBy(undefined)],
  'svd, gesvd': ['any', svdBy('gesvd')],
  'svd, jacobi': ['any', svdBy('jacobi')],
  qr: [
    'any',
    (stack) => {
      const [q, r, alone] = each([...ln.qr(stack), ln.qr(stack, { mode: 'r' })]);
      return (a, i, unit) => [
        distance(times(q(i), r(i, unit)), a),
        skew(q(i)),
        distance(r(i, unit), alone(i, unit)),
      ];
    },
  ],
  'qr, pivoting': [
    'any',
    (stack) => {
      const [q, r, p] = each(ln.qr(stack, { pivoting: true }));
      return (a, i, unit) => {
        const [order, permutation] = [p(i).parts, fresh(a.cols, a.cols)];
        permutation.parts.fill(0, 0, 2 * a.cols ** 2);
        for (let j = 0; j < a.cols; j++) permutation.parts[2 * (order[2 * j] * a.cols + j)] = 1;
        return [distance(times(q(i), r(i, unit)), times(a, permutation)), skew(q(i))];
      };
    },
  ],
  lu: [
    'any',
    (stack) => {
      const [l, u, piv] = each(ln.lu(stack));
      return (a, i, unit) => {
        const { cols, parts } = piv(i);
        const swapped = swapRows(a, cols, (row) => parts[2 * row]);
        return [distance(times(l(i), u(i, unit)), swapped)];
      };
    },
  ],
  bidiagonalize: [
    'any',
    (stack) => {
      const result = ln.bidiagonalize(stack);
      const [u, d, e, vh] = each([result.u, result.d, result.e, result.vh]);
      return (a, i, unit) => {
        const upper = plus(diagonal(d(i, unit)), diagonal(e(i, unit), 1));
        const b = result.uplo === 'U' ? upper : adjoint(upper);
        return [distance(times(times(u(i), b), vh(i)), a), Math.max(skew(u(i)), skew(vh(i)))];
      };
    },
  ],
  lstsq: ['any', lstsqBy(undefined)],
  'lstsq, gelsy': ['any', lstsqBy('gelsy')],
  solve: [
    'square',
    (stack, seed) => {
      const b = ln.matmul(stack, randomArray([stack.shape[2], 1], stack.dtype, seed));
      const [x, sides, sign] = each([ln.solve(stack, b, unwarned), b, ln.slogdet(stack).sign]);
      return (a, i, unit) => {
        // The rounding of b can take the solution of a nearly singular system out of range.
        const size = peak(x(i));
        if (peak(sign(i)) === 0 || size === Infinity) return [0];
        return [distance(times(a, x(i, 1 + size)), sides(i, unit * (1 + size)))];
      };
    },
  ],
  inv: [
    'square',
    (stack) => {
      const [x, sign] = each([ln.inv(stack, unwarned), ln.slogdet(stack).sign]);
      return (a, i, unit) => {
        const size = peak(x(i));
        if (peak(sign(i)) === 0 || size === Infinity) return [0];
        const [y, ones] = [x(i, size), fresh(1, a.cols)];
        for (let j = 0; j < 2 * a.cols; j++) ones.parts[j] = j % 2 ? 0 : 1 / size / unit;
        // An inverse is backward stable from one side.
        return [
          Math.min(distance(times(a, y), diagonal(ones)), distance(times(y, a), diagonal(ones))),
        ];
      };
    },
  ],
  pinv: [
    'any',
    (stack) => {
      const x = itemsOf(ln.pinv(stack, lenient));
      return (a, i, unit) => {
        const y = x(i, 1 / unit);
        // That of a matrix near underflow is out of range.
        if (unit < (isSingle(stack.dtype) ? 1e-20 : 1e-290)) return [0];
        return [distance(times(times(a, y), a), a) / (1 + peak(y))];
      };
    },
  ],
  cholesky: [
    'definite',
    (stack) => {
      const l = itemsOf(ln.cholesky(stack, lenient));
      return (a, i, unit) => {
        const root = l(i, Math.sqrt(unit));
        return [distance(times(root, adjoint(root)), a)];
      };
    },
  ],
  eigh: [
    'hermitian',
    (stack, seed) => {
      const options = { uplo: seed % 2 ? 'U' : 'L', ...lenient } as const;
      const [w, v, alone] = each([...ln.eigh(stack, options), ln.eigvalsh(stack, options)]);
      return (a, i, unit) => [
        distance(times(a, v(i)), times(v(i), diagonal(w(i, unit)))),
        skew(v(i)),
        distance(w(i, unit), alone(i, unit)),
      ];
    },
  ],
  'eigh, generalised': [
    'hermitian',
    (stack, seed) => {
      const b = drawWideRange('definite', stack.shape, stack.dtype, ~seed);
      const options = { b, ...lenient };
      const results = [...ln.eigh(stack, options), ln.eigvalsh(stack, options), b, stack];
      const [w, v, alone, metric, given] = each(results);
      const roots = ln.sqrt(ln.diagonal(b).abs().astype('float64'));
      const [down, up] = each([ln.div(1, roots), roots]);
      const tiny = isSingle(stack.dtype) ? 2 ** -126 : 2 ** -1022;
      // The problem is judged as it is once b has a diagonal of ones.
      return (_, i) => {
        const [d, x, size] = [diagonal(down(i)), times(diagonal(up(i)), v(i)), peak(w(i)) + tiny];
        const bx = times(times(times(d, metric(i)), d), x);
        const orthogonality = offIdentity(times(adjoint(x), bx));
        if (size === Infinity || size < 2 * tiny) return [0, orthogonality];
        const root = diagonal(down(i, Math.sqrt(size)));
        const a = times(times(root, given(i)), root);
        const residual = distance(times(a, x), times(bx, diagonal(w(i, size))));
        return [residual, orthogonality, distance(w(i, size), alone(i, size))];
      };
    },
  ],
  eig: [
    'square',
    (stack) => {
      const [w, v, alone] = each([...ln.eig(stack, lenient), ln.eigvals(stack, lenient)]);
      return (a, i, unit) => [
        distance(times(a, v(i)), times(v(i), diagonal(w(i, unit)))),
        offIdentity(times(adjoint(v(i)), v(i)), true),
        Math.max(stray(w(i, unit), alone(i, unit)), stray(alone(i, unit), w(i, unit))),
      ];
    },
  ],
  schur: ['square', schurAs('real')],
  'schur, complex': ['square', schurAs('complex')],
};
