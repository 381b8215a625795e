// Blocks of columns that are orthonormal in the inner product xᴴ b y, for the iterations that run in
// TypeScript. With no b, that is the usual inner product.
import { attempt, type Call } from '../../broadcast.js';
import type { LinAlgErrorCode } from '../../errors.js';
import { eighCall } from '../../ops/calls/eigen.js';
import { product } from '../../ops/calls/matmul.js';
import { qrCall } from '../../ops/calls/qr.js';
import { choleskyCall, triangularCall } from '../../ops/division/structured.js';
import { add, sub } from '../../ops/elementwise/arithmetic.js';
import { diagonals } from '../../ops/matrix/diagonals.js';
import { vectorNorms } from '../../ops/matrix/norms.js';
import { CODES, type FailureOptions } from '../../stack/failures.js';
import { cast, copyInto } from '../../strided/copy.js';
import { epsilonOf, type FloatDType } from '../../strided/dtype.js';
import { allocate, type Strided } from '../../strided/strided.js';
import { adjoint, asColumn, narrowed, transposed } from '../../strided/views.js';
import { refuseNonFinite, type Product } from './products.js';

/** Orthonormal columns x, and their products with b. */
export interface Basis {
  readonly x: Strided;
  readonly bx: Strided;
}

/** Thrown to end an iteration that has failed. `found` is how many values had converged. */
export class Breakdown extends Error {
  constructor(
    readonly code: LinAlgErrorCode,
    readonly found = 0,
  ) {
    super(code);
  }
}

/** The most passes of Gram-Schmidt. Two are enough unless a column has to be replaced. */
const MAX_PASSES = 8;

/** The number of columns of a basis. */
export const countOf = ({ x }: Basis): number => x.shape[1];
/** A view of `count` columns of a matrix, from `first` on. */
export const columnsOf = (a: Strided, first: number, count: number): Strided =>
  narrowed(a, 1, first, count);

/** The vectors of n entries, with their inner product and a seeded source of random ones. */
export class Space {
  readonly epsilon: number;
  private state: number;

  constructor(
    readonly fn: string,
    readonly n: number,
    readonly dtype: FloatDType,
    seed: number,
    private readonly onFailure: FailureOptions,
    readonly b?: Product,
  ) {
    this.epsilon = epsilonOf(dtype);
    this.state = (seed % 2 ** 32) ^ Math.floor(seed / 2 ** 32);
  }

  /** A callback's product with a copy of x. The result is finite, and is not the callback's own. */
  apply(callback: Product, x: Strided): Strided {
    const y = cast(this.fn, callback.of(cast(this.fn, x, this.dtype)), this.dtype);
    if (Number.isFinite(this.peak(y))) return y;
    refuseNonFinite(this.fn, callback, this.onFailure);
    throw new Breakdown('NON_FINITE');
  }

  /** Columns with entries spread evenly over [-1, 1): a hash of a Weyl sequence. */
  random(count: number): Strided {
    const x = allocate(this.fn, [this.n, count], this.dtype);
    for (let i = 0; i < x.data.length; i++) {
      let bits = (this.state = (this.state + 0x9e3779b9) | 0);
      for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x9e3779b1);
      x.data[i] = bits / 2 ** 31;
    }
    return x;
  }

  /** The largest magnitude of an entry, or NaN if one is NaN. */
  peak(a: Strided): number {
    return vectorNorms(this.fn, a, Infinity, a.shape.length).data[0];
  }

  /** The 2-norm of each column. */
  lengths(a: Strided): Float64Array {
    return vectorNorms(this.fn, transposed(a), 2).data;
  }

  /** The inner product of each column of x with each column of y: xᴴ y. */
  overlaps(x: Strided, y: Strided): Strided {
    return adjoint(this.fn, product(this.fn, adjoint(this.fn, y), x));
  }

  /** The eigenvalues and eigenvectors of a small Hermitian matrix, from its upper triangle. */
  diagonalize(h: Strided): Strided[] {
    return this.run(eighCall(this.fn, h, { vectors: true, uplo: 'U' }));
  }

  /** The basis with no columns. */
  empty(): Basis {
    const x = allocate(this.fn, [this.n, 0], this.dtype);
    return { x, bx: x };
  }

  /** The columns of two bases, side by side. */
  join(first: Basis, second: Basis): Basis {
    return this.each((part) => {
      const both = allocate(this.fn, [this.n, countOf(first) + countOf(second)], this.dtype);
      copyInto(columnsOf(both, 0, countOf(first)), first[part]);
      copyInto(columnsOf(both, countOf(first), countOf(second)), second[part]);
      return both;
    });
  }

  /** The first `count` columns of a basis. */
  leading(basis: Basis, count: number): Basis {
    return this.each((part) => columnsOf(basis[part], 0, count));
  }

  /** A basis times a matrix with orthonormal columns. */
  rotate(basis: Basis, y: Strided): Basis {
    return this.each((part) => product(this.fn, basis[part], y));
  }

  /** w less its projection on a basis. */
  project(w: Strided, basis: Basis): Strided {
    if (countOf(basis) === 0) return w;
    return sub(this.fn, w, product(this.fn, basis.x, this.overlaps(basis.bx, w)));
  }

  /**
   * A basis for the part of w outside the `others`, column by column. Where that has too little
   * rank, it gets random columns.
   */
  orthonormalize(w: Strided, ...others: Basis[]): Basis {
    const { fn } = this;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const outside = others.reduce((rest, basis) => this.project(rest, basis), w);
      const [q, r] = this.run(qrCall(fn, outside, 'reduced'));
      w = q;
      if (pass === 0) continue;
      // The columns had length 1. If none lost much of that, they are orthogonal to rounding.
      const kept = this.diagonalSizes(r);
      if (kept.every((length) => length > 0.7)) return this.withImages(q);
      kept.forEach((length, j) => {
        if (length <= 16 * this.epsilon)
          add(fn, columnsOf(q, j, 1), this.random(1), columnsOf(q, j, 1));
      });
    }
    throw new Breakdown('NO_CONVERGENCE');
  }

  /** The magnitudes of the diagonal entries of a small matrix. */
  diagonalSizes(a: Strided): Float64Array {
    return vectorNorms(this.fn, asColumn(diagonals(a), this.fn), 2).data;
  }

  /** Makes columns orthonormal in the inner product of b, by Cholesky QR done twice. */
  private withImages(q: Strided): Basis {
    const { fn, b } = this;
    let basis = { x: q, bx: b ? this.apply(b, q) : q };
    for (let pass = 0; b && pass < 2; pass++) {
      const [l] = this.run(choleskyCall(fn, this.overlaps(basis.x, basis.bx)));
      const from = basis;
      basis = this.each((part) =>
        adjoint(fn, this.run(triangularCall(fn, l, adjoint(fn, from[part]), 'N', true))[0]),
      );
    }
    return basis;
  }

  /** Builds a basis by calling `make` for x and for bx. With no b, the two are one array. */
  private each(make: (part: keyof Basis) => Strided): Basis {
    const x = make('x');
    return { x, bx: this.b ? make('bx') : x };
  }

  /** The outputs of a native call on one matrix. */
  run(call: Call): Strided[] {
    const { outputs, statuses } = attempt(call);
    if (statuses) throw new Breakdown(CODES[statuses[0]]!);
    return outputs;
  }
}
