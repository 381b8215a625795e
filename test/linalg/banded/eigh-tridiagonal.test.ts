// eighTridiagonal, on tightly clustered eigenvalues.
import * as ln from 'lnarray';
import { describe, test } from 'vitest';
import { DTYPES, realOf } from '../../support/matrices.js';
import { hermitian, expectPairs } from '../../support/banded.js';

describe.each(DTYPES)('%s', (dtype) => {
  test('eighTridiagonal of glued Wilkinson matrices', () => {
    const d = ln
      .asarray(Array.from({ length: 105 }, (_, i) => Math.abs((i % 21) - 10)))
      .astype(realOf(dtype));
    const e = ln
      .asarray(Array.from({ length: 104 }, (_, i) => (i % 21 === 20 ? 1e-12 * (i % 2) : 1)))
      .astype(d.dtype);
    const a = ln.diag(d).add(hermitian(ln.diag(e, { k: 1 })));
    const all = ln.eigvalsh(a);
    expectPairs(a, ln.eighTridiagonal(d, e), all);
    expectPairs(
      a,
      ln.eighTridiagonal(d, e, { select: 'i', selectRange: [93, 104] }),
      all.slice('93:'),
    );
    expectPairs(
      a,
      ln.eighTridiagonal(d, e, { select: 'v', selectRange: [10, Infinity] }),
      all.slice('95:'),
    );
  });
});
