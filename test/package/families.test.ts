// Every family gives the same bits on threads, whichever entry point and binary it comes from.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';

const project = newProject();
await project.installTarball();
project.write({
  'families.mjs': readFileSync(join(ROOT, 'test/package/fixtures/families.mjs'), 'utf8'),
});

const WHOLE = "await ln.init(readFileSync(new URL(import.meta.resolve('lnarray/lnarray.wasm'))));";

const digestsOf = (entry, computing, setUp, threads) =>
  project.evaluate(`import { readFileSync } from 'node:fs';
    import * as ln from '${entry}'; import * as fns from '${computing}';
    import { digests } from './families.mjs';
    ${setUp} console.log(JSON.stringify(await digests(ln, fns, ${threads})));`);

const { found } = await digestsOf('lnarray', 'lnarray', '', 1);

test('there is a call for each module', () => {
  expect(Object.keys(found)).toEqual(readdirSync(join(ROOT, 'native/modules')));
});

test.each([
  ['lnarray', 'lnarray', 'lnarray', ''],
  ['lnarray with the whole binary', 'lnarray', 'lnarray', WHOLE],
  ['lnarray/core', 'lnarray/core', 'lnarray/core', WHOLE],
  ['lnarray/async', 'lnarray', 'lnarray/async', ''],
])('%s on three threads', async (_name, entry, computing, setUp) => {
  expect(await digestsOf(entry, computing, setUp, 3)).toEqual({ found, threads: 3 });
});
