// The native call for eigenpairs of real symmetric tridiagonal matrices.
import type { Operation } from '../../broadcast.js';
import type { Steps } from '../../ops/calls/call-sequence.js';
import {
  BOUNDS_OPTION,
  byIndex,
  byValue,
  cutTo,
  subsetFrom,
  type Bounds,
  type Subset,
} from '../../ops/calls/eigen-subset.js';
import { sharedStack } from '../../ops/matrix/matrix-views.js';
import { oneOf } from '../../options.js';
import { FAILURE_OPTIONS, type FailureOptions } from '../../stack/failures.js';
import { bindSizes, parseSignature, type Sizes } from '../../stack/signature.js';
import { cast } from '../../strided/copy.js';
import { broadcastView, type Strided } from '../../strided/strided.js';
import { TRIDIAGONAL_MODULE } from '../../wasm/module-names.js';

const TRIDIAGONAL_PAIRS_OP: Operation = {
  name: 'tridiagonal_pairs',
  module: TRIDIAGONAL_MODULE,
  cost: { passes: 8, depth: 'outputRows' },
};

/** Which eigenvalues of a tridiagonal or banded matrix to find. */
export interface SelectOptions extends FailureOptions {
  /**
   * Which eigenvalues to find: all (`'a'`, the default), those with an index in `selectRange`
   * (`'i'`), or those with a value in it (`'v'`).
   */
  select?: 'a' | 'i' | 'v';
  /**
   * The range `[low, high]` for `select`. Indices count from 0 and include both ends. A range of
   * values includes only `high`.
   */
  selectRange?: Bounds;
}

/** The entries for `SelectOptions` in a table of options. */
export const SELECT_OPTIONS = /* @__PURE__ */ (() => ({
  select: oneOf('a', 'i', 'v'),
  selectRange: BOUNDS_OPTION,
  ...FAILURE_OPTIONS,
}))();

const signature = 'd(n), e(m), first():int -> (k), (n,p)';

/** The length m of the off-diagonal. */
export const offDiagonal = ({ n }: Sizes): Sizes => ({ m: Math.max(n - 1, 0) });

function subsetOf(
  fn: string,
  d: Strided,
  e: Strided,
  { select, selectRange }: SelectOptions,
): Subset {
  const { n, m } = bindSizes(
    fn,
    parseSignature(signature).inputs.slice(0, 2),
    [d, e],
    offDiagonal,
  ).sizes;
  if ((select === 'a') !== !selectRange) {
    throw new TypeError(
      `${fn}: selectRange and a select of 'i' or 'v' go together, but only one is given.`,
    );
  }
  if (!selectRange) return subsetFrom(fn, 0, n);
  if (select === 'i') return byIndex(fn, 'selectRange', selectRange, n);
  const stack = sharedStack(fn, [d, e], [1, 1]);
  const [on, off] = [d, e].map(
    (a) => cast(fn, broadcastView(fn, a, [...stack, a.shape.at(-1)!]), 'float64').data,
  );
  // A Sturm count: by Sylvester's law of inertia, t has as many eigenvalues up to x as the LDLᵀ
  // factorisation of t − x I has pivots that are not positive.
  return byValue(fn, 'selectRange', selectRange, stack, (item, x) => {
    let count = 0;
    for (let i = 0, pivot = 1; i < n; i++) {
      const [entry, beside] = [on[item * n + i], i > 0 ? off[item * m + i - 1] : 0];
      if (!Number.isFinite(entry) || !Number.isFinite(beside)) return NaN;
      pivot = entry - x - beside * (beside / pivot) || -Number.MIN_VALUE;
      if (pivot < 0) count++;
    }
    return count;
  });
}

/** The chosen eigenvalues and, if wanted, their vectors, in double precision. */
export function tridiagonalPairs(
  fn: string,
  steps: Steps,
  d: Strided,
  e: Strided,
  vectors: boolean,
  chosen: SelectOptions,
): Strided[] {
  const { first, count } = subsetOf(fn, d, e, chosen);
  // At least one eigenvalue is computed: a call with empty outputs is skipped, and would miss a
  // NaN.
  const k = Math.min(count || 1, d.shape.at(-1)!);
  const pairs = steps.run({
    op: TRIDIAGONAL_PAIRS_OP,
    signature,
    inputs: [d, e, count ? first : subsetFrom(fn, 0, k).first],
    sizes: (sizes) => ({ ...offDiagonal(sizes), k, p: vectors ? count : 0 }),
    dtype: 'float64',
    advice: vectors ? 'Ask for fewer vectors with select.' : undefined,
  });
  return count ? pairs : [cutTo(fn, pairs[0], { first, count }), pairs[1]];
}
