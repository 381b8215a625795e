// Runs each `js` block of the README and the docs as a module of its own, against dist/.
import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'lnarray-docs-'));
symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Runs a module in an empty folder that sees lnarray and its development dependencies. */
function runModule(code) {
  const cwd = mkdtempSync(join(scratch, 'example-'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/lnarray'));
  writeFileSync(join(cwd, 'example.mjs'), code);
  return promisify(execFile)(process.execPath, ['example.mjs'], { cwd, timeout: 100_000 });
}

const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: code, index } of text.matchAll(/^ *```js\n(.*?)^ *```$/gms)) {
    test(`${page}:${text.slice(0, index).split('\n').length}`, async () => {
      expect((await runModule(code)).stderr).toBe('');
    });
  }
}

test('examples/volcano.mjs has errors that fall to rounding level', async () => {
  const { stdout } = await runModule("import './node_modules/lnarray/examples/volcano.mjs';");
  const errors = [...stdout.matchAll(/% +(\S+) +\S+$/gm)].map((row) => Number(row[1]));
  expect(errors).toHaveLength(9);
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  // The heights are below 200, and there are 87 columns.
  expect(errors.at(-1)).toBeLessThan(200 * 87 * Number.EPSILON);
});

test('examples/stream.mjs recovers its model', async () => {
  const { stdout } = await runModule(
    "process.argv[2] = '50001'; await import('./node_modules/lnarray/examples/stream.mjs');",
  );
  const [rows, , error, noise] = [...stdout.matchAll(/\S+$/gm)].map(Number);
  expect(rows).toBe(50_001);
  // Five standard errors.
  expect(Math.max(error, Math.abs(noise - 0.5))).toBeLessThan((5 * 0.5) / Math.sqrt(rows));
});
