// The checked build notices an overrun, and the library recovers from the trap that follows.
import { lapack, solve, svd } from 'lnarray';
import { afterEach, describe, expect, test } from 'vitest';
import { init } from '../../src/wasm/init.js';
import { currentModule } from '../../src/wasm/loader.js';
import { readBinary } from '../support/binary.js';
import { expectSame, randomArray } from '../support/matrices.js';

const { Instance, Module, RuntimeError } = WebAssembly;

/** Scales `count` doubles of a buffer of 10, from `start`, and checks the heap. */
function scaleAndCheck(module, start, count) {
  const { exports } = new Instance(module);
  exports.ln_heap_reset();
  const [n, factor, step, x] = [4, 8, 4, 80].map((bytes) => exports.ln_heap_take(bytes));
  exports.memory.grow(1);
  exports.ln_heap_arm();
  const view = new DataView(exports.memory.buffer);
  view.setInt32(n, count, true);
  view.setFloat64(factor, 0.5, true);
  view.setInt32(step, 1, true);
  exports.dscal_(n, factor, x + 8 * start, step);
  exports.ln_heap_check();
  return view.getFloat64(x, true);
}

test('the tests run on the build that LNARRAY_BUILD names', () => {
  const names = Module.exports(currentModule('test')).map(({ name }) => name);
  expect(names.includes('ln_force_failures')).toBe(process.env.LNARRAY_BUILD === 'checked');
});

describe('the checked build', () => {
  const previous = currentModule('test');
  afterEach(async () => {
    WebAssembly.Instance = Instance;
    await init(previous);
  });

  /** Moves to the checked build, whose next instance has some exports replaced. */
  async function tamper(replace) {
    await init(readBinary('checked'));
    WebAssembly.Instance = function (module) {
      WebAssembly.Instance = Instance;
      const { exports } = new Instance(module);
      return { exports: { ...exports, ...replace(exports) } };
    };
  }

  test('traps on a write just outside a buffer, and fills buffers with NaN', () => {
    const module = new Module(readBinary('checked'));
    expect(scaleAndCheck(module, 0, 10)).toBeNaN();
    expect(() => scaleAndCheck(module, 0, 11)).toThrow(RuntimeError);
    expect(() => scaleAndCheck(module, -1, 10)).toThrow(RuntimeError);
  });

  test('names a routine that refuses an argument', async () => {
    const call = () => lapack.dgetrf(2, 1, Float64Array.of(1, 2), 2, new Int32Array(1));
    // n takes the place of lda.
    await tamper((own) => ({ dgetrf_: (m, n, a, _, ...rest) => own.dgetrf_(m, n, a, n, ...rest) }));
    expect(call).toThrow('lapack.dgetrf: DGETRF refused its argument 4.');
    expect(call()).toBe(0);
  });

  const a = randomArray([2, 30, 30]);

  test.each([
    [
      'an operation',
      () => svd(a).u,
      (own) => ({ ln_run: (first, count) => own.ln_run(first, count + 1) }),
    ],
    [
      'a direct kernel',
      () => solve(a.slice(':', ':3', ':3'), [1, 2, 3]),
      (own) => ({ ln_run: (first, count) => own.ln_run(first, count + 4) }),
    ],
    [
      'a raw routine',
      () => {
        const lu = a.slice(0).copy();
        lapack.dgetrf(30, 30, lu.data, 30, new Int32Array(30));
        return lu;
      },
      (own) => ({ ln_heap_take: (bytes) => own.ln_heap_take(bytes > 200 ? bytes - 8 : bytes) }),
    ],
  ])('reports an overrun in %s, and the next call is right', async (_, call, replace) => {
    // Another BLAS rounds differently, so the bits to expect are those of the checked build.
    await init(readBinary('checked'));
    const expected = call();
    await tamper(replace);
    expect(call).toThrow(/trapped.*later calls are not affected/);
    expectSame(call(), expected);
  });
});
