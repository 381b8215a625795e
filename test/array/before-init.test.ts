// The array functions need no binary, apart from those that multiply matrices.
import * as ln from 'lnarray';
import { expect, test, vi } from 'vitest';
import { OTHERS } from '../accuracy/calls.mjs';

vi.mock('../../src/wasm/loader.js', async (original) => ({
  ...(await original()),
  optionalModule: () => undefined,
  currentModule: () => {
    throw new Error('no binary');
  },
}));

test('only the products need the binary', async () => {
  const names = Object.keys(await import('../../src/array/index.js')).concat('dot', 'einsum');
  const a = ln.ones([30, 30]);
  const needsBinary = (name) => {
    try {
      OTHERS[name]?.(a);
      return false;
    } catch (error) {
      return error.message === 'no binary';
    }
  };
  expect(names.filter(needsBinary).sort()).toEqual(['corrcoef', 'cov', 'dot', 'einsum']);
});
