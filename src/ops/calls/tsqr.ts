// The tall-skinny QR factorisation (TSQR): a = q c for a tall matrix a (m,n), where q has orthonormal
// columns and c has about 2n rows. The blocks of rows of a are factored as a stack, their triangular
// factors are piled up, and the pile is treated in the same way until it is short.
//
// At least the first n rows of a pass into c unchanged. Householder QR takes its signs from those
// rows alone, so LAPACK gives c the same triangular factor as it would give a, signs included.
//
// Every array here has the same number of axes. Only `b` and the results for it may be stacks.
import { runStack, type Operation } from '../../broadcast.js';
import { copyApart } from '../../strided/copy.js';
import { itemSize, type FloatDType } from '../../strided/dtype.js';
import { allocate, sizeOf, viewOf, type Strided } from '../../strided/strided.js';
import { narrowed, transposed } from '../../strided/views.js';

const TSQR_OP: Operation = { name: 'tsqr', options: ['expand', 'conjugate'], cost: { passes: 2 } };

/** Blocks of this size stay in the second-level cache. */
const BLOCK_BYTES = 2 ** 17;
/** With more rows than this, the sums down a column of a block would lose accuracy. */
const MAX_ROWS = 512;
/** A block has at least this many rows for each column, which keeps the pile a small part of the work. */
const MIN_ASPECT = 6;
/** `condense` piles up about this many bytes at a time, from 8 to 512 blocks. */
const PILE_BYTES = 2 ** 22;

/** The function that asks for a factorisation, and the dtype to compute it in. */
export interface Context {
  readonly fn: string;
  readonly dtype: FloatDType;
}

const rowsOf = (x: Strided): number => x.shape.at(-2)!;
const colsOf = (x: Strided): number => x.shape.at(-1)!;

function rowRange(x: Strided, start: number, length: number): Strided {
  return narrowed(x, x.shape.length - 2, start, length);
}

/** A new array like `x`, but with this many rows and columns. */
function resized({ fn, dtype }: Context, x: Strided, rows: number, cols = colsOf(x)): Strided {
  return allocate(fn, [...x.shape.slice(0, -2), rows, cols], dtype, true);
}

/** The most rows in a block of `a`. */
function blockRows({ dtype }: Context, a: Strided): number {
  const n = colsOf(a);
  const cached = Math.floor(BLOCK_BYTES / itemSize(dtype) / n);
  return Math.max(Math.min(cached, MAX_ROWS), MIN_ASPECT * n);
}

/** The cut of a matrix into a head of at least n rows, and `count` equal blocks below that. */
class Cut {
  readonly count: number;
  readonly head: number;

  constructor(
    private readonly context: Context,
    a: Strided,
  ) {
    const below = rowsOf(a) - colsOf(a);
    this.count = Math.ceil(below / blockRows(context, a));
    this.head = colsOf(a) + (below % this.count);
  }

  /** Views the rows of `x` below the head as (count,...,rows,cols). */
  blocks(x: Strided): Strided {
    const { count, head } = this;
    const rows = (rowsOf(x) - head) / count;
    const { shape, strides, offset } = rowRange(x, head, rows);
    return viewOf(x, [count, ...shape], [rows * strides.at(-2)!, ...strides], offset);
  }

  copyHead(to: Strided, from: Strided): void {
    copyApart(rowRange(to, 0, this.head), rowRange(from, 0, this.head));
  }

  /** Runs a form of native/ops/factor/tsqr.c on the blocks of the inputs and the outputs. */
  run(inputs: Strided[], outputs: Strided[], expand = false, conjugate = false): void {
    const [out, ...others] = outputs.map((x) => this.blocks(x));
    const [p, q] = out.shape.slice(-2);
    const k = rowsOf(others[0] ?? out);
    // Native code writes the lines that are contiguous in `out`. The first input is transposed with
    // it, so that where the two are the same array, they are seen to be, and no copy is made.
    const isByColumns = out.strides.at(-2)! < out.strides.at(-1)!;
    const orient = (x: Strided, i = 0): Strided => (isByColumns && i === 0 ? transposed(x) : x);
    const given = [isByColumns ? "a(n,m)'" : 'a(m,n)', 'b(l,q)', 't(n,u)'].slice(0, inputs.length);
    const results = [isByColumns ? "(q,p)'" : '(p,q)', '(k,n)', '(n)'].slice(0, outputs.length);
    const call = {
      ...this.context,
      op: TSQR_OP,
      signature: `${given} -> ${results}`,
      inputs: inputs.map((x, i) => orient(this.blocks(x), i)),
      sizes: () => ({ p, q, k }),
      options: { expand, conjugate },
    };
    runStack(call, orient(out), others);
  }
}

/**
 * Given `[a]` with a tall, returns `[c]`, the short factor in a = q c, in memory that does not grow
 * with the height of a. Given `[a, b]`, it returns `[c, d]` such that the columns of c x − d have the
 * same norms as those of a x − b, for every x.
 */
export function condense(context: Context, given: Strided[]): Strided[] {
  const n = colsOf(given[0]);
  // With b, each block leaves one more row, for its residuals.
  const k = n + given.length - 1;
  const mostBlocks = Math.max(8, Math.min(PILE_BYTES / itemSize(context.dtype) / n ** 2, 512));
  const range = (arrays: Strided[], start: number, length: number): Strided[] =>
    arrays.map((x) => rowRange(x, start, length));
  // The piles at each depth are used again, since the garbage collector would let them mount up.
  const spares: Strided[][] = [];
  const pilesAt = (depth: number, rows: number): Strided[] => {
    if (!spares[depth] || rowsOf(spares[depth][0]) < rows) {
      spares[depth] = given.map((x) => resized(context, x, rows));
    }
    return range(spares[depth], 0, rows);
  };

  function condenseInto(outs: Strided[], inputs: Strided[], depth: number): void {
    const [a, b] = inputs;
    const cut = new Cut(context, a);
    if (cut.count > mostBlocks) {
      const half = Math.floor(rowsOf(a) / 2);
      const both = pilesAt(depth, 2 * (n + k));
      condenseInto(range(both, 0, n + k), range(inputs, 0, half), depth + 1);
      condenseInto(range(both, n + k, n + k), range(inputs, half, rowsOf(a) - half), depth + 1);
      return condenseInto(outs, both, depth + 1);
    }
    const piles = cut.count > 1 ? pilesAt(depth, cut.head + cut.count * k) : outs;
    const [c, d] = piles;
    piles.forEach((pile, i) => cut.copyHead(pile, inputs[i]));
    // One run can give both c and d, but for a stack of b it would give a copy of c for each.
    const isApart = !b || sizeOf(b.shape.slice(0, -2)) > 1;
    if (isApart) cut.run([a], [c]);
    if (b) cut.run(inputs, isApart ? [d] : [d, c]);
    if (cut.count > 1) condenseInto(outs, piles, depth + 1);
  }

  const results = given.map((x) => resized(context, x, n + k));
  condenseInto(results, given, 0);
  return results;
}

/** How `expand` gets from c to the long result. */
export interface Expansion {
  /** The matrix w that is to be multiplied by q, or undefined to give up. */
  readonly solve: (c: Strided) => Strided | undefined;
  /** Whether to multiply by the conjugate of q. */
  readonly conjugate: boolean;
  /**
   * Whether the result has the shape of a, and so can hold the reflectors in the meantime. Otherwise
   * they are computed twice.
   */
  readonly holdsReflectors: boolean;
}

/** Factors a = q c, and writes q w to `out`. Returns false if `solve` gave up. */
export function expand(context: Context, a: Strided, out: Strided, how: Expansion): boolean {
  if (rowsOf(a) <= 2 * colsOf(a)) {
    const w = how.solve(a);
    if (w) copyApart(out, w);
    return w !== undefined;
  }
  const cut = new Cut(context, a);
  const c = resized(context, a, cut.head + cut.count * colsOf(a));
  cut.copyHead(c, a);
  const w = how.holdsReflectors ? c : resized(context, out, rowsOf(c));
  // A column with a row for each of c's has room for the n factors tau of each block.
  const tau = how.holdsReflectors && resized(context, c, rowsOf(c), 1);
  cut.run([a], tau ? [out, c, tau] : [c]);
  if (!expand(context, c, w, how)) return false;
  cut.copyHead(out, w);
  cut.run(tau ? [out, w, tau] : [a, w], [out], true, how.conjugate);
  return true;
}
