// orthogonalProcrustes and subspaceAngles.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { DTYPES, epsOf, randomArray, THRESHOLD } from '../../support/matrices.js';
import { expectNear } from '../../support/matfun.js';

describe.each(DTYPES)('%s', (dtype) => {
  const b = randomArray([3, 6, 6], dtype, 2);
  const definite = ln.matmul(b, b.h).add(ln.eye(6, { dtype }));

  test('orthogonalProcrustes and subspaceAngles', () => {
    const { q } = ln.qr(b);
    expectNear(ln.orthogonalProcrustes(definite, ln.matmul(definite, q)).r, q, dtype);
    const angles = [1.5, 1e-5];
    const other = ln.stack(
      angles.map((t, i) =>
        q
          .slice('...', i)
          .mul(Math.cos(t))
          .add(q.slice('...', i + 3).mul(Math.sin(t))),
      ),
      { axis: -1 },
    );
    const error = ln.subspaceAngles(q.slice('...', ':3'), other).sub(angles);
    expect(error.abs().max().item()).toBeLessThan(THRESHOLD * epsOf(dtype));
  });
});
