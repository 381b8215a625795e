// lnarray/async, as it is installed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';

const project = newProject();
await project.installTarball();

const MESSAGE = `const { det } = await import('lnarray/async');
  console.log(JSON.stringify(await det([[1]]).catch(String)));`;

test('a call keeps a CommonJS process alive, and an idle worker does not', async () => {
  project.write({
    'user.cjs': `const { LnArray } = require('lnarray');
      require('lnarray/async').expm([[0]]).then((x) => console.log(x.constructor === LnArray));`,
  });
  expect(await project.run(process.execPath, ['user.cjs'])).toBe('true\n');
});

test("Node's permission model gets its cure", async () => {
  const flag = ['--permission', '--experimental-permission'].find((name) =>
    process.allowedNodeEnvironmentFlags.has(name),
  );
  const flags = [flag, '--allow-fs-read=*', '--no-warnings'];
  expect(await project.evaluate(MESSAGE, flags)).toMatch(/could not start.*--allow-worker/);
});

test('an old Node gets its cure', async () => {
  expect(await project.evaluate(`delete process.getBuiltinModule; ${MESSAGE}`)).toMatch(
    /could not start.*Node\.js 20\.16.*import det from 'lnarray'/,
  );
});

test('its types are those of lnarray, in promises', async () => {
  const code = readFileSync(join(ROOT, 'test/package/fixtures/async.ts'), 'utf8');
  project.write({ 'user.mts': code, 'user.cts': code });
  const options = '--noEmit --strict --module nodenext --lib ES2022 --types node --typeRoots';
  const args = [...options.split(' '), join(ROOT, 'node_modules/@types'), 'user.mts', 'user.cts'];
  expect(await project.run(join(ROOT, 'node_modules/.bin/tsc'), args)).toBe('');
});
