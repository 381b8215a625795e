// The choice of kernels in this Node.js, and the promises that hold whichever is chosen.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import * as ln from 'lnarray';
import { afterEach, describe, expect, test } from 'vitest';
import { kernelOverride, kernelsFor } from '../../../src/wasm/kernels/choice.js';
import { expectKernels, kernelProgram } from '../../support/kernel-sample.js';
import { DTYPES, randomArray } from '../../support/matrices.js';

const built = (path) => new URL(`../../../dist/${path}`, import.meta.url);
const node = parseInt(process.versions.node);
const FLAG = '--experimental-wasm-revectorize';
/** Node.js has relaxed SIMD from 21 on. A processor from before 2013 would fail these tests. */
const fma = node >= 21;
const rowsWith = (flags) =>
  process.arch === 'arm64' || (node >= 24 && flags.includes(FLAG)) ? 8 : 4;

async function evaluate(code, flags = [], variables = {}) {
  const env = { ...process.env, LNARRAY_REPRODUCIBLE: '', ...variables };
  const args = [...flags, '--input-type=module', '-e', code];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { env })).stdout);
}

/** (1 + 2⁻³⁰)² − (1 + 2⁻²⁹) as a product of matrices. It is 2⁻⁶⁰ if fused, and otherwise 0. */
const CANCELLING = `(matmul) => {
  const rows = (...start) => Array(20).fill([...start, ...Array(18).fill(0)]);
  return matmul(rows(1, 1 + 2 ** -30), ln.array(rows(-1 - 2 ** -29, 1 + 2 ** -30)).t);
}`;
const FUSED_VALUE = fma ? 2 ** -60 : 0;

describe.skipIf(process.env.LNARRAY_BUILD)('the built package', () => {
  test("has the same bits with and without V8's flag, which selects the tile", async () => {
    const digests = new Set();
    // Node.js 20 does not know the flag.
    for (const flags of node >= 22 ? [[], [FLAG]] : [[]]) {
      const outcome = await evaluate(kernelProgram(built('esm/index.js')), flags);
      expectKernels(outcome, { fma, rows: rowsWith(flags) }, ln);
      if (outcome.usual.tile[0] === 4 && node >= 24) expect(outcome.usual.reason).toMatch(FLAG);
      digests.add(outcome.usual.digest);
    }
    expect(digests.size).toBe(1);
  });

  const bytes = `(await import('node:fs')).readFileSync(new URL('${built('lnarray.wasm')}'))`;
  test.each([
    ['index', '', {}, FUSED_VALUE, /./],
    ['slim', '', {}, FUSED_VALUE, /./],
    ['index', 'await ln.init()', {}, FUSED_VALUE, /./],
    ['core', `await ln.init(${bytes})`, {}, FUSED_VALUE, /./],
    ['core', `await ln.init(new WebAssembly.Module(${bytes}))`, {}, 0, /compiled module/],
    ['index', 'await ln.init({ reproducible: true })', {}, 0, /reproducible/],
    ['index', '', { LNARRAY_REPRODUCIBLE: '1' }, 0, /reproducible/],
    ['index', 'ln.setReproducible(false)', { LNARRAY_REPRODUCIBLE: '1' }, FUSED_VALUE, /./],
  ])('%s fuses as kernelInfo says (%#)', async (entry, start, env, value, reason) => {
    const code = `import * as ln from '${built(`esm/${entry}.js`)}'; ${start};
      console.log(JSON.stringify([(${CANCELLING})(ln.matmul).get(0, 0), ln.kernelInfo()]));`;
    const [actual, info] = await evaluate(code, [], env);
    expect(actual).toBe(value);
    expect(info).toMatchObject({ fma: value !== 0, reason: expect.stringMatching(reason) });
  });

  test('lnarray/async follows reproducible mode', async () => {
    const code = `import * as ln from '${built('esm/index.js')}';
      import { matmul } from '${built('esm/async.js')}';
      const values = [];
      for (const on of [false, true, false]) {
        ln.setReproducible(on);
        values.push((await (${CANCELLING})(matmul)).get(0, 0));
      }
      console.log(JSON.stringify(values));`;
    expect(await evaluate(code)).toEqual([FUSED_VALUE, 0, FUSED_VALUE]);
  });

  test('init leaves the bytes that it is given unchanged', async () => {
    const binary = readFileSync(built('lnarray.wasm'));
    await ln.init(binary);
    expect(binary.equals(readFileSync(built('lnarray.wasm')))).toBe(true);
  });
});

afterEach(() => void delete kernelOverride.flags);

describe.each(DTYPES)('%s', (dtype) => {
  test('both tiles give the same bits', () => {
    const LARGE_TILE = 2;
    const usual = kernelsFor(Infinity);
    for (const [m, k, n] of [
      [17, 17, 17],
      [41, 300, 23],
      [90, 33, 71],
    ]) {
      const [a, b] = [randomArray([m, k], dtype), randomArray([k, n], dtype, 2)];
      const [small, large] = [usual & ~LARGE_TILE, usual | LARGE_TILE].map((flags) => {
        kernelOverride.flags = flags;
        return [ln.matmul(a, b), ln.matmul(b.t, a.t), ln.matmul(a, a.h), ...ln.svd(a)];
      });
      expect(large.map(({ data }) => data)).toEqual(small.map(({ data }) => data));
    }
  });

  test.each([1, 2, 7, 17, 31, 32, 45])('a aᴴ of order %i is exactly Hermitian', (n) => {
    for (const a of [randomArray([n, 300], dtype), randomArray([300, n], dtype).t]) {
      const gram = ln.matmul(a, a.h);
      expect(gram.sub(gram.h).abs().max().item()).toBe(0);
    }
  });

  test('a matrix up to 16x16 is not fused, so exact cancellation still shows it singular', () => {
    for (let n = 2; n <= 16; n++) {
      const a = ln.eye(n, { dtype });
      [1, 3, 3, 9].forEach((value, i) => a.set([i >> 1, i & 1], value));
      expect(ln.det(a).abs().item()).toBe(0);
      expect(() => ln.solve(a, ln.ones([n, 100], { dtype }))).toThrow(/singular/);
    }
    expect(kernelsFor(16)).toBe(0);
  });
});

test('bad arguments are named', async () => {
  expect(() => ln.setReproducible(1)).toThrow(/must be true or false, but got 1/);
  await expect(ln.init({ reproducible: 'yes' })).rejects.toThrow(/reproducible.*true or false/);
});
