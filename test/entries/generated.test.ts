// The generated sources that are checked in, and the lists that they are generated from.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { staleFiles } from '../../scripts/generate.mjs';
import * as names from '../../src/wasm/module-names.js';

test('the generated sources are current: if not, run `npm run generate`', async () => {
  expect((await staleFiles()).map(([path]) => path)).toEqual([]);
});

test('each folder of native/modules has a name', () => {
  const folders = readdirSync(new URL('../../native/modules', import.meta.url));
  expect(Object.values(names)).toEqual(folders);
});
