// Runs each `js` block of the README and the docs as a module of its own, against dist/, and
// compiles the `ts` blocks and the recipes.
import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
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
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'lnarray-docs-'));
symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** An empty folder that sees lnarray and its development dependencies. */
function newFolder() {
  const cwd = mkdtempSync(join(scratch, 'example-'));
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/lnarray'));
  // A recipe reads a file of this package by its path.
  symlinkSync(join(root, 'node_modules/vega-datasets'), join(cwd, 'node_modules/vega-datasets'));
  return cwd;
}

const node = (cwd, args) => promisify(execFile)(process.execPath, args, { cwd, timeout: 100_000 });

function runModule(code) {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'example.mjs'), code);
  return node(cwd, ['example.mjs']);
}

const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name)),
);

const read = (page) => readFileSync(join(root, page), 'utf8');

const blocks = pages.flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^ *```(js|ts)\n(.*?)^ *```$/gms)].map(
    ({ 1: language, 2: code, index }) => {
      return { page, line: text.slice(0, index).split('\n').length, language, code };
    },
  );
});

/** A sample that sets the library's state, or leaves work running, needs a process of its own. */
const NEEDS_PROCESS = /lnarray\/(core|slim|async)|\b(init|setNumThreads|seed|process)\b|await /;

let sharedProcess;
afterAll(() => sharedProcess?.kill());

/** Runs a sample in the process that the samples share. Gives what it threw or wrote to stderr. */
function runShared(code) {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'example.mjs'), code);
  sharedProcess ??= fork(join(root, 'test/support/sample-runner.mjs'), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  sharedProcess.send(cwd);
  return once(sharedProcess, 'message').then(([reply]) => reply);
}

for (const { page, line, code } of blocks.filter(({ language }) => language === 'js')) {
  // The full run shows that each sample also works as the first thing that a program does.
  const run = NEEDS_PROCESS.test(code) || process.env.LNARRAY_FULL ? runModule : runShared;
  test(`${page}:${line}`, async () => expect((await run(code)).stderr).toBe(''));
}

test('the ts blocks compile, and the recipes need no cast', async () => {
  const cwd = newFolder();
  const files = blocks
    .filter(({ page, language }) => language === 'ts' || page.endsWith('recipes.md'))
    // Its blocks are parts of src/.
    .filter(({ page }) => !page.endsWith('architecture.md'))
    .map(({ page, line, code }) => {
      const name = `${basename(page)}-${line}.mts`;
      writeFileSync(join(cwd, name), code);
      return name;
    });
  // The recipes are JavaScript, so the parameters of their own functions have no types.
  const options = '--noEmit --strict --noImplicitAny false --skipLibCheck --module nodenext';
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), ...options.split(' '), ...files];
  const { stdout } = await node(cwd, [...tsc, '--types', 'node']).catch((error) => error);
  expect(stdout).toBe('');
});

test("the README's table lists every page once", () => {
  const listed = [...read('README.md').matchAll(/^\|.*\]\((.*?\.md)\)/gm)].map((row) => row[1]);
  expect(listed.toSorted()).toEqual(pages.filter((page) => page !== 'README.md').toSorted());
});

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
