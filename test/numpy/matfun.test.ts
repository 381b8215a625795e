// The trigonometric functions of matrices, against SciPy.
import * as ln from 'lnarray';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../support/matfun.js';
import { DTYPES, layoutsOf, randomArray, wide } from '../support/matrices.js';
import { py } from './python.js';

describe.each(DTYPES)('%s', (dtype) => {
  test.each(['sinm', 'cosm', 'tanm', 'sinhm', 'coshm', 'tanhm'])('%s', (name) => {
    const a = randomArray([2, 3, 5, 5], dtype).div(2);
    const code = `np.array([[sla.${name}(x) for x in row] for row in a])`;
    const theirs = py(code, { a: wide(a) });
    for (const view of [a, ...layoutsOf(a)]) expectNear(ln[name](view), theirs);
    expect(ln[name](ln.zeros([0, 0], { dtype })).shape).toEqual([0, 0]);
  });
});
