// Runs each `js` block of the README, the docs and the TSDoc as a module of its own, against dist/,
// and compares what it prints with its `// =>` comments. Compiles the `ts` blocks and the recipes.
import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { claimedOutput, matchesOutput } from './support/printed.js';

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

const env = { ...process.env, FORCE_COLOR: '0' };
const node = (cwd, args) =>
  promisify(execFile)(process.execPath, args, { cwd, env, timeout: 100_000 });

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

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .filter((name) => name.endsWith('.ts') && !name.startsWith('entries'))
  .map((name) => join('src', name));

const blocks = [...pages, ...sources].flatMap((page) => {
  const text = sources.includes(page) ? read(page).replace(/^ *\* ?/gm, '') : read(page);
  return [...text.matchAll(/^ *```(js|ts)\n(.*?)^ *```$/gms)].map(
    ({ 1: language, 2: code, index }) => {
      return { page, line: text.slice(0, index).split('\n').length, language, code };
    },
  );
});

/** A sample that sets the library's state, or leaves work running, needs a process of its own. */
const NEEDS_PROCESS =
  /lnarray\/(core|slim|async)|\b(init|setNumThreads|setReproducible|seed|process)\b|await |onmessage/;

let sharedProcess;
afterAll(() => sharedProcess?.kill());

/** Runs a sample in the process that the samples share. Gives its stdout and stderr. */
function runShared(code) {
  const cwd = newFolder();
  writeFileSync(join(cwd, 'example.mjs'), code);
  sharedProcess ??= fork(join(root, 'test/support/sample-runner.mjs'), {
    env,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  sharedProcess.send(cwd);
  return once(sharedProcess, 'message').then(([reply]) => reply);
}

for (const { page, line, code } of blocks.filter(({ language }) => language === 'js')) {
  // The full run shows that each sample also works as the first thing that a program does.
  const run = NEEDS_PROCESS.test(code) || process.env.LNARRAY_FULL ? runModule : runShared;
  test(`${page}:${line}`, async () => {
    const { stdout, stderr } = await run(code);
    expect(stderr).toBe('');
    // test/numpy/programs.test.ts compares what the recipes print with NumPy's results.
    if (page.endsWith('recipes.md')) return;
    const claimed = claimedOutput(code);
    if (!matchesOutput(claimed, stdout)) expect.fail(`It prints\n${stdout}but says\n${claimed}`);
  });
}

test.each([
  ['[0.333, 2] float32', "[ 0.33333333, 2. ] 'float32'", true],
  ['9.87e-8 0', '9.8696e-08 -0', true],
  ['took ... ms', 'took 1.5 or 2 ms', true],
  ['0.334', '0.33333333', false],
  ['2', '2.0000001', false],
  ['2.', '2.1', false],
  ['1', '-1', false],
  ['12', '1 2', false],
  ['0.5', 'NaN', false],
  ['float32', 'float64', false],
  ['true', 'true\nfalse', false],
  ['1 2', '1', false],
  ['', '1', false],
  ['... ms', '1 s', false],
])('the comment %j for the output %j is %s', (claimed, printed, isRight) => {
  expect(matchesOutput(claimed, printed)).toBe(isRight);
});

test('each @example is a js block that says what it prints', () => {
  const tags = sources.flatMap((file) => read(file).match(/@example/g) ?? []);
  const checked = blocks.filter(
    ({ page, language, code }) =>
      sources.includes(page) && language === 'js' && claimedOutput(code),
  );
  expect(checked).toHaveLength(tags.length);
  expect(tags.length).toBeGreaterThanOrEqual(40);
});

test('each link between pages leads to a file, and to a heading of it', () => {
  const prose = (page) => read(page).replace(/^ *```.*?^ *```$/gms, '');
  const anchors = (page) =>
    [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...prose(page).matchAll(/\]\(([\w./-]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchors(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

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
