// The routines of the `lapack` namespace: their parameters, in order, and their workspace.
import { ShapeError } from '../errors.js';
import { compactLengths } from '../ops/calls/bidiagonal.js';
import { isComplex, type FloatDType } from '../strided/dtype.js';

type Letter = 'jobu' | 'jobvt' | 'jobz' | 'vect' | 'uplo' | 'compq' | 'side' | 'trans';
type Size = 'm' | 'n' | 'k' | 'nrhs' | 'ncvt' | 'nru' | 'ncc' | 'sqre';

/** The scalar arguments of a call, with letters in upper case, and the routine's name and dtype. */
export type Scalars = Record<Letter, string> &
  Record<Size, number> & { fn: string; dtype: FloatDType };

/** What an array holds: the routine's scalars, reals of the same precision, or integers. */
export type Element = 'scalar' | 'real' | 'int';

/** An array parameter. A matrix `a` is followed in the call by its leading dimension, `lda`. */
export interface ArrayParameter {
  readonly kind: 'vector' | 'matrix';
  readonly intent: 'in' | 'out' | 'inout';
  readonly element: Element;
  /** What the routine references. The leading dimension must cover `rows`, even with no columns. */
  readonly shape: (p: Scalars) => readonly [rows: number, cols: number];
  /** The rows [from, to) of column j that are input, where not all are. */
  readonly reads?: (p: Scalars, j: number) => readonly [from: number, to: number];
}

export type Parameter =
  | { readonly kind: 'letter'; readonly letters: (p: Scalars) => string }
  | { readonly kind: 'size'; readonly most?: number }
  | ArrayParameter;

export interface Routine {
  /** The scalars come before the arrays. */
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** Throws if the scalars do not fit each other. */
  readonly check?: (p: Scalars) => void;
  /** The least LWORK, if the routine takes WORK and LWORK. The size used comes from a query. */
  readonly lwork?: (p: Scalars) => number;
  /** The workspace arrays of fixed size, such as RWORK and IWORK, which follow WORK and LWORK. */
  readonly scratch?: (p: Scalars) => (readonly [Element, number])[];
  /** Whether native/ops has a `safe_` form to call in its place. */
  readonly safe?: boolean;
}

function letter(letters: string | ((p: Scalars) => string)): Parameter {
  return { kind: 'letter', letters: typeof letters === 'string' ? () => letters : letters };
}

function vector(
  intent: ArrayParameter['intent'],
  element: Element,
  length: (p: Scalars) => number,
): ArrayParameter {
  return { kind: 'vector', intent, element, shape: (p) => [Math.max(length(p), 0), 1] };
}

function matrix(
  intent: ArrayParameter['intent'],
  shape: ArrayParameter['shape'],
  reads?: ArrayParameter['reads'],
): ArrayParameter {
  return { kind: 'matrix', intent, element: 'scalar', shape, reads };
}

/** Throws unless a size is within bounds, which `rule` states. */
function within(p: Scalars, name: Size, least: number, most: number, rule: string): void {
  if (p[name] >= least && p[name] <= most) return;
  throw new ShapeError(
    `${p.fn}: ${name} must satisfy ${rule}, here ${least} to ${most}, but it is ${p[name]}.`,
  );
}

/** The table, under the real routines' names without their first letter. */
export const ROUTINES = /* @__PURE__ */ ((): Readonly<Record<string, Routine>> => {
  const { min, max } = Math;
  const size: Parameter = { kind: 'size' };
  const NONE = [0, 0] as const;
  const shorter = (p: Scalars): number => min(p.m, p.n);
  const longer = (p: Scalars): number => max(p.m, p.n);
  const whole = (p: Scalars) => [p.m, p.n] as const;
  const square = (p: Scalars) => [p.n, p.n] as const;
  const general = { m: size, n: size, a: matrix('inout', whole) };
  const tau = vector('out', 'scalar', shorter);
  const pivots = vector('in', 'int', (p) => p.n);

  const values = vector('out', 'real', shorter);
  const left = (p: Scalars, job: string) =>
    job === 'A' ? ([p.m, p.m] as const) : job === 'S' ? ([p.m, shorter(p)] as const) : NONE;
  const right = (p: Scalars, job: string) =>
    job === 'A' ? square(p) : job === 'S' ? ([shorter(p), p.n] as const) : NONE;
  const rwork = (p: Scalars, length: number) =>
    isComplex(p.dtype) ? [['real', length] as const] : [];

  // Householder vectors lie below the diagonal in k columns, or to its right in k rows. After
  // gebrd, those of one side start one place further from the diagonal, which `gap` gives.
  const below = (j: number, rows: number, k: number, gap = 0) =>
    j < k ? ([min(j + 1 + gap, rows), rows] as const) : NONE;
  const beside = (j: number, k: number, gap = 0) => [0, max(min(j - gap, k), 0)] as const;
  const reflectors = (reads: ArrayParameter['reads'], count = (p: Scalars) => p.k) => ({
    m: size,
    n: size,
    k: size,
    a: matrix('inout', whole, reads),
    tau: vector('in', 'scalar', count),
  });
  const order = (p: Scalars): number => (p.side === 'L' ? p.m : p.n);

  const extra = (p: Scalars, uplo: string): number => (p.uplo === uplo && p.n > 0 ? p.sqre : 0);
  const bands = {
    d: vector('inout', 'real', (p) => p.n),
    e: vector('inout', 'real', (p) => p.n - 1 + p.sqre),
  };
  const iteration = (first: Routine['parameters']): Routine => ({
    parameters: {
      ...first,
      n: size,
      ncvt: size,
      nru: size,
      ncc: size,
      ...bands,
      vt: matrix('inout', (p) => (p.ncvt > 0 ? [p.n + extra(p, 'U'), p.ncvt] : NONE)),
      u: matrix('inout', (p) => [p.nru, p.n + extra(p, 'L')]),
      c: matrix('inout', (p) => (p.ncc > 0 ? [p.n + extra(p, 'L'), p.ncc] : NONE)),
    },
    scratch: (p) => [['real', 6 * p.n]],
    safe: true,
  });
  const explicit = matrix('out', (p) => (p.compq === 'I' ? square(p) : NONE));
  const compact = (p: Scalars) =>
    p.compq === 'P' ? compactLengths(p.fn, p.n, p.uplo, p.dtype) : NONE;

  return {
    gesvd: {
      parameters: {
        jobu: letter('ASON'),
        jobvt: letter((p) => (p.jobu === 'O' ? 'ASN' : 'ASON')),
        ...general,
        s: values,
        u: matrix('out', (p) => left(p, p.jobu)),
        vt: matrix('out', (p) => right(p, p.jobvt)),
      },
      lwork: (p) => 5 * shorter(p),
      scratch: (p) => rwork(p, 5 * shorter(p)),
    },
    gesdd: {
      parameters: {
        jobz: letter('ASON'),
        ...general,
        s: values,
        u: matrix('out', (p) => left(p, p.jobz === 'O' && p.m < p.n ? 'A' : p.jobz)),
        vt: matrix('out', (p) => right(p, p.jobz === 'O' && p.m >= p.n ? 'A' : p.jobz)),
      },
      lwork: (p) => (p.jobz === 'N' || isComplex(p.dtype) ? 1 : 3 * shorter(p) ** 2),
      scratch: (p) => {
        const k = shorter(p);
        // Once the long side is 17/9 of the short, gesdd works on a square factor alone.
        const perColumn = max(5 * k + 7, 2 * min(longer(p), 2 * k) + 2 * k + 1);
        return [...rwork(p, k * (p.jobz === 'N' ? 7 : perColumn)), ['int', 8 * k]];
      },
    },
    gebrd: {
      parameters: {
        ...general,
        d: values,
        e: vector('out', 'real', (p) => shorter(p) - 1),
        tauq: tau,
        taup: tau,
      },
      lwork: longer,
    },
    orgbr: {
      parameters: {
        vect: letter('QP'),
        ...reflectors(
          (p, j) =>
            p.vect === 'Q' ? below(j, p.m, p.k, +(p.m < p.k)) : beside(j, p.k, +(p.k >= p.n)),
          (p) => (p.vect === 'P' ? min(p.k, p.n - 1) : p.m < p.k ? p.m - 1 : p.k),
        ),
      },
      check: (p) =>
        p.vect === 'Q'
          ? within(p, 'n', min(p.m, p.k), p.m, 'min(m, k) ≤ n ≤ m')
          : within(p, 'm', min(p.n, p.k), p.n, 'min(n, k) ≤ m ≤ n'),
      lwork: shorter,
    },
    bdsqr: iteration({ uplo: letter('UL') }),
    lasdq: iteration({ uplo: letter('UL'), sqre: { kind: 'size', most: 1 } }),
    bdsdc: {
      parameters: {
        uplo: letter('UL'),
        compq: letter('NPI'),
        n: size,
        ...bands,
        u: explicit,
        vt: explicit,
        q: vector('out', 'real', (p) => compact(p)[0]),
        iq: vector('out', 'int', (p) => compact(p)[1]),
      },
      scratch: (p) => [
        ['real', p.n * (p.compq === 'I' ? 3 * p.n + 4 : 6)],
        ['int', 8 * p.n],
      ],
      safe: true,
    },
    geqrf: { parameters: { ...general, tau }, lwork: (p) => p.n },
    gelqf: { parameters: { ...general, tau }, lwork: (p) => p.m },
    orgqr: {
      parameters: reflectors((p, j) => below(j, p.m, p.k)),
      check: (p) => {
        within(p, 'n', 0, p.m, 'n ≤ m');
        within(p, 'k', 0, p.n, 'k ≤ n');
      },
      lwork: (p) => p.n,
    },
    orglq: {
      parameters: reflectors((p, j) => beside(j, p.k)),
      check: (p) => {
        within(p, 'm', 0, p.n, 'm ≤ n');
        within(p, 'k', 0, p.m, 'k ≤ m');
      },
      lwork: (p) => p.m,
    },
    ormqr: {
      parameters: {
        side: letter('LR'),
        trans: letter((p) => (isComplex(p.dtype) ? 'NC' : 'NT')),
        m: size,
        n: size,
        k: size,
        a: matrix(
          'in',
          (p) => [order(p), p.k],
          (p, j) => below(j, order(p), p.k),
        ),
        tau: vector('in', 'scalar', (p) => p.k),
        c: matrix('inout', whole),
      },
      check: (p) => within(p, 'k', 0, order(p), p.side === 'L' ? 'k ≤ m' : 'k ≤ n'),
      lwork: (p) => (p.side === 'L' ? p.n : p.m),
    },
    getrf: { parameters: { ...general, ipiv: vector('out', 'int', shorter) } },
    getrs: {
      parameters: {
        trans: letter('NTC'),
        n: size,
        nrhs: size,
        a: matrix('in', square),
        ipiv: pivots,
        b: matrix('inout', (p) => [p.n, p.nrhs]),
      },
    },
    getri: {
      parameters: { n: size, a: matrix('inout', square), ipiv: pivots },
      lwork: (p) => p.n,
    },
  };
})();
