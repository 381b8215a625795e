// Every factorisation on small matrices with many zeros, whose other entries span many powers of ten.
//
// LNARRAY_WIDE_RANGE is the number of matrices for each factorisation and dtype, and LNARRAY_SEED the
// first seed. With the former, the largest ratios are printed.
import { afterAll, describe, expect, test } from 'vitest';
import { DTYPES, epsOf, THRESHOLD } from '../../support/matrices.js';
import { itemsOf, peak } from './dense.js';
import { drawWideRange, shapeOf } from './draw.js';
import { JUDGES } from './judges.js';

const { LNARRAY_WIDE_RANGE, LNARRAY_SEED } = process.env;
const TOTAL = Number(LNARRAY_WIDE_RANGE ?? 4000);
const STACK = Math.min(Math.ceil(TOTAL / 25), 2000);
const MEASURES = ['residual', 'orthogonality', 'values'];

const worst = {};
afterAll(() => {
  if (LNARRAY_WIDE_RANGE) console.table(worst);
});

describe.each(DTYPES)('%s', (dtype) => {
  test.for(Object.keys(JUDGES))('%s', { timeout: 120_000 + TOTAL }, (name) => {
    const [form, judgeOf] = JUDGES[name];
    const failures: string[] = [];
    const largest: number[] = [];
    let judged = 0;
    let failed = 0;
    for (let seed = Number(LNARRAY_SEED ?? 0); judged < TOTAL; seed++) {
      const shape = shapeOf(form, seed, STACK);
      const stack = drawWideRange(form, shape, dtype, seed);
      const judge = judgeOf(stack, seed);
      if (!judge && judged === 0) return;
      const matrix = itemsOf(stack);
      const allowed = Math.max(shape[1], shape[2]) * epsOf(dtype);
      for (let i = 0; judge && i < shape[0]; i++, judged++) {
        const unit = peak(matrix(i)) || 1;
        judge(matrix(i, unit), i, unit).forEach((error, k) => {
          const ratio = error / allowed;
          largest[k] = Math.max(largest[k] ?? 0, ratio);
          if (ratio < THRESHOLD || failed++ >= 3) return;
          const entries = stack.slice(i).toTypedArray().join();
          failures.push(`${MEASURES[k]} ${ratio}, seed ${seed}, ${shape.slice(1)}: ${entries}`);
        });
      }
    }
    const row = (worst[name] ??= { matrices: 0 });
    row.matrices += judged;
    largest.forEach((ratio, k) => {
      row[MEASURES[k]] = Math.max(row[MEASURES[k]] ?? 0, Math.ceil(10 * ratio) / 10);
    });
    expect(failures, `${failed} failures`).toEqual([]);
  });
});
