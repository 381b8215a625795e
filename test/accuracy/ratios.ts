// The scaled residuals of LAPACK's tests, for every factorisation and driver. Each check takes one
// matrix from kinds.ts, and gives ratios that a stable method keeps near 1.
import * as ln from 'lnarray';
import {
  epsOf,
  expectUpper,
  isComplex,
  multiply,
  norm1,
  randomArray,
  swapRows,
  wide,
} from '../support/matrices.js';
import { definite, hermitianPart, rangeOf, tabulate } from './kinds.js';

const size = (x) => (x.size === 0 ? 0 : norm1(x.ndim === 1 ? x.r : x).item());

/** What the checks need to know about one matrix, with all that scales divided by its unit. */
export function measuresOf(kind) {
  const { a, unit } = kind;
  const [m, n] = a.shape;
  const eps = epsOf(a.dtype);
  const plain = (x) => wide(x).div(unit);
  // Results in the subnormal range are rounded to eps times the least normal number.
  const floor = rangeOf(a.dtype).tiny / unit;
  const ratio = (error, scale) => size(error) && size(error) / (scale * Math.max(m, n) * eps);
  const residual = (x, ...factors) =>
    ratio(multiply(...factors).sub(x), size(x) + floor * Math.min(m, n));
  const orthogonality = (q) => ratio(multiply(q.h, q).sub(ln.eye(q.shape[1])), 1);
  const a1 = plain(a);
  const scale = size(a1) + floor;
  /** Right-hand sides of the size of a, so that the solution is in range. */
  const sides = (rows) =>
    wide(randomArray([rows, 2], a.dtype, 5))
      .mul(unit / 4)
      .astype(a.dtype);
  const solved = (x, b, divisor = a1) =>
    ratio(multiply(divisor, x).sub(plain(b)), size(divisor) * size(x));
  return { ...kind, m, n, a1, scale, plain, ratio, residual, orthogonality, sides, solved };
}

/** Infinity unless the values are in descending order and none is below `least` or is -0. */
function order(values, least = -Infinity) {
  const isInPlace = (x, i, all) => x >= least && !Object.is(x, -least) && !(x > all[i - 1]);
  return values.toArray().every(isInPlace) ? 0 : Infinity;
}

const svdWith = (driver) => (t) => {
  const { a, m, n, plain } = t;
  if (driver === 'jacobi' && (isComplex(a.dtype) || Math.max(m, n) > 16)) return {};
  const k = `:${Math.min(m, n)}`;
  const alone = ln.svd(a, { driver, computeUv: false });
  const [reduced, full] = [false, true].map((fullMatrices) => ln.svd(a, { driver, fullMatrices }));
  const ratios = (m === n ? [full] : [reduced, full]).map(({ u, s, vh }) => ({
    residual: t.residual(t.a1, wide(u.slice(':', k)).mul(plain(s).r), vh.slice(k)),
    orthogonality: Math.max(t.orthogonality(u), t.orthogonality(vh.h)),
    values: t.ratio(plain(s).sub(t.values ?? plain(alone)), t.scale) + order(s, 0),
  }));
  return [
    ...ratios,
    { values: t.ratio(plain(alone).sub(plain(full.s)), t.scale) + order(alone, 0) },
  ];
};

function triangularFactors(t, a1, q, r) {
  expectUpper(t.plain(r));
  return { residual: t.residual(a1, q, t.plain(r)), orthogonality: t.orthogonality(q) };
}

/** The backward error of x as a least-squares solution: aᴴ (a x - b) should vanish. */
function leastSquares(t, x, b) {
  const gradient = multiply(t.a1.h, multiply(t.a1, x).sub(t.plain(b)));
  return { residual: t.ratio(gradient, size(t.a1.h) * (size(t.a1) * size(x) + size(t.plain(b)))) };
}

const lstsqWith = (driver) => (t) => {
  if (driver === 'gels' && !t.regular) return {};
  const b = t.sides(t.m);
  return leastSquares(t, ln.lstsq(t.a, b, { driver }), b);
};

const ANY_SHAPE = {
  'svd, default': svdWith(undefined),
  'svd, gesvd': svdWith('gesvd'),
  'svd, jacobi': svdWith('jacobi'),
  qr: (t) =>
    ['reduced', 'complete']
      .slice(0, t.m > t.n ? 2 : 1)
      .map((mode) => triangularFactors(t, t.a1, ...ln.qr(t.a, { mode }))),
  'qr, pivoting'(t) {
    const { q, r, p } = ln.qr(t.a, { pivoting: true });
    const columns = p.toArray();
    const permutation = tabulate(t.n, t.n, (i, j) => +(columns[j] === i));
    return triangularFactors(t, multiply(t.a1, permutation), q, r);
  },
  lq(t) {
    const { l, q } = ln.lq(t.a, { mode: 'complete' });
    return triangularFactors(t, t.a1.h, q.h, l.h);
  },
  lu(t) {
    // u is larger than a.
    if (t.name === 'at overflow') return {};
    const { l, u, piv } = ln.lu(t.a);
    return { residual: t.residual(swapRows(t.a1, piv), l, t.plain(u)) };
  },
  bidiagonalize(t) {
    const { u, d, e, vh, uplo } = ln.bidiagonalize(t.a);
    const bands = [d, e].map((band) => t.plain(band).toArray());
    const b = tabulate(d.size, d.size, (i, j) => bands[j - i]?.[i] ?? 0);
    return {
      residual: t.residual(t.a1, u, uplo === 'U' ? b : b.t, vh),
      orthogonality: Math.max(t.orthogonality(u), t.orthogonality(vh.h)),
    };
  },
  polar(t) {
    const { u, p } = ln.polar(t.a);
    return {
      residual: t.residual(t.a1, u, t.plain(p)),
      orthogonality: t.orthogonality(t.m < t.n ? u.h : u),
    };
  },
  'lstsq, default': lstsqWith(undefined),
  'lstsq, gelsy': lstsqWith('gelsy'),
  'lstsq, gels': lstsqWith('gels'),
  'pinv.factor': (t) =>
    (t.regular ? ['svd', 'qr'] : []).map((method) => {
      const b = t.sides(t.m);
      return leastSquares(t, t.a.pinv.factor({ method }).matmul(b), b);
    }),
  pinv(t) {
    // The inverse of a subnormal matrix overflows.
    if (t.name === 'subnormal') return {};
    const x = wide(ln.pinv(t.a)).mul(t.unit);
    const error = multiply(t.a1, x, t.a1).sub(t.a1);
    return { residual: t.ratio(error, t.scale * (1 + t.scale * size(x))) };
  },
};

const SQUARE = {
  solve(t) {
    if (!t.regular && t.name !== 'random' && !/rows|columns|cycle/.test(t.name)) return {};
    const b = t.sides(t.n);
    const solutions = [ln.solve(t.a, b), ln.rsolve(b.t, t.a.t).t];
    if (t.name !== 'at overflow') solutions.push(t.a.inv.factor().matmul(b));
    return solutions.map((x) => ({ residual: t.solved(x, b) }));
  },
  inv(t) {
    if ((!t.regular && t.name !== 'random') || t.name === 'subnormal') return {};
    const x = wide(ln.inv(t.a)).mul(t.unit);
    return [multiply(x, t.a1), multiply(t.a1, x)].map((product) => ({
      residual: t.ratio(product.sub(ln.eye(t.n)), t.scale * size(x)),
    }));
  },
  slogdet(t) {
    if (!t.regular || !t.values) return {};
    const { sign, logabsdet } = ln.slogdet(t.a);
    const expected = t.values.reduce((sum, s) => sum + Math.log(s), t.n * Math.log(t.unit));
    const errors = [
      sign.abs().item() - 1,
      (logabsdet.item() - expected) / (1 + Math.abs(expected)),
    ];
    return { values: t.ratio(ln.array(errors), 1) };
  },
  cholesky(t) {
    if (t.n === 0) return {};
    const a = definite(t);
    const b = t.sides(t.n);
    return [false, true].map((upper) => {
      const c = ln.cholesky(a, { upper });
      const l = wide(upper ? c.h : c).div(Math.sqrt(t.unit));
      const solution = t.solved(ln.choSolve(c, b, { upper }), b, t.plain(a));
      return { residual: Math.max(t.residual(t.plain(a), l, l.h), solution) };
    });
  },
  eigh(t) {
    const a = hermitianPart(t.a);
    return ['L', 'U'].map((uplo) => {
      const [w, v] = ln.eigh(a, { uplo });
      const alone = t.plain(ln.eigvalsh(a, { uplo }));
      return {
        residual: t.residual(t.plain(a), wide(v).mul(t.plain(w).r), v.h),
        orthogonality: t.orthogonality(v),
        values: t.ratio(alone.sub(t.plain(w)), t.scale) + order(w.slice('::-1')),
      };
    });
  },
  'eigh, generalised'(t) {
    if (t.n === 0) return {};
    const [a, b] = [hermitianPart(t.a), definite({ a: t.a.t, unit: t.unit })];
    const [w, vectors] = ln.eigh(a, { b });
    const v = wide(vectors).mul(Math.sqrt(t.unit));
    const bv = multiply(t.plain(b), v);
    return {
      residual: t.ratio(multiply(t.plain(a), v).sub(bv.mul(w.r)), t.scale * size(v)),
      orthogonality: t.ratio(multiply(v.h, bv).sub(ln.eye(t.n)), 1),
    };
  },
  eig(t) {
    const [w, v] = ln.eig(t.a);
    const lengths = wide(v).abs().mul(wide(v).abs()).sum({ axis: 0 });
    const trace = ln.trace(t.a1).sub(t.plain(ln.eigvals(t.a)).sum());
    return {
      residual: t.ratio(multiply(t.a1, v).sub(wide(v).mul(t.plain(w).r)), t.scale * size(v)),
      values: Math.max(t.ratio(lengths.sub(1), 1), t.ratio(trace.reshape(1), t.scale * t.n)),
    };
  },
  schur(t) {
    const { t: form, z } = ln.schur(t.a);
    expectUpper(t.plain(form).slice(isComplex(z.dtype) ? ':' : '1:'));
    return { residual: t.residual(t.a1, z, t.plain(form), z.h), orthogonality: t.orthogonality(z) };
  },
};

/** The checks for a shape, by name. Each gives a record of ratios, or a list of them. */
export const checksFor = (m, n) => (m === n ? { ...ANY_SHAPE, ...SQUARE } : ANY_SHAPE);
