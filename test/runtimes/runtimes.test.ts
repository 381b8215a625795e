// The packed tarball in each runtime and bundler of this folder's package.json.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as ln from 'lnarray';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../scripts/static-server.mjs';
import { ISOLATED, launch } from '../support/browsers.js';
import { newProject, ROOT } from '../support/consumer.js';
import { expectKernels, kernelProgram } from '../support/kernel-sample.js';
import { expectSvd, SMOKE, SMOKE_CJS, SMOKE_ESM } from '../support/smoke.js';

const project = newProject();
await project.installTarball();

const installed = (path) => join(ROOT, 'test/runtimes/node_modules', path);
/** Keeps the tools from reporting usage, looking for updates and writing to the home folder. */
const QUIET = {
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DENO_DIR: join(project.folder, '.deno'),
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  XDG_CONFIG_HOME: join(project.folder, '.config'),
};
const run = (path, ...args) => project.run(installed(path), args, QUIET);

/** The JSON object among what a program printed. */
const outcomeIn = (output) => JSON.parse(/\{"s".*\}/.exec(output)?.[0] ?? output);

const FILES = `
  import { assertAllClose } from 'lnarray/testing';
  import { load, savezCompressed } from 'lnarray/node';
  savezCompressed('factors.npz', { u });
  assertAllClose(load('factors.npz').u, u);`;

/** Source text that, with the functions of THREAD_NAMES in scope, adds facts on threads to `outcome`. */
const THREAD_NAMES = 'expm, random, threadInfo';
const threaded = (start) => `
  const large = random.defaultRng(0).random([250, 250]);
  const bits = () => svd(large).u.data.join() + expm(large.reshape(-1, 5, 5)).data.join();
  const alone = bits();
  await ${start};
  Object.assign(outcome, { isSame: bits() === alone, threads: threadInfo().threads });`;

/** Source text that, with `svd` and `random` in scope, adds facts on lnarray/async to `outcome`. */
const ASYNC_IMPORT = "import { expm as expmLater, svd as svdLater } from 'lnarray/async';";
const OFFLOADED = `
  const rng = random.defaultRng(0);
  const controller = new AbortController();
  const stopped = svdLater(rng.random([2, 900, 900]), {
    signal: controller.signal,
    onProgress: () => setTimeout(() => controller.abort('stop'), 200),
  });
  outcome.reason = await stopped.catch((reason) => reason);
  const inputs = [rng.random([250, 250]), rng.random([2000, 8, 8])];
  outcome.isSame = (await expmLater([[0, 3], [0, 0]])).get(0, 1) === 3;
  for (const x of inputs) outcome.isSame &&= (await svdLater(x)).u.data.join() === svd(x).u.data.join();`;
const OFFLOADED_OUTCOME = { reason: 'stop', isSame: true };

describe.each([
  ['node20/bin/node'],
  ['node22/bin/node'],
  ['node24/bin/node'],
  ['.bin/bun'],
  ['.bin/deno', 'run', '--allow-read', '--allow-write'],
])('%s', (...command) => {
  test.each([
    ['user.mjs', SMOKE_ESM + FILES],
    ['user.cjs', SMOKE_CJS],
  ])('runs %s', async (name, code) => {
    project.write({ [name]: code });
    expectSvd(outcomeIn(await run(...command, name)));
  });

  test('starts workers, and ends', async () => {
    project.write({
      'threads.mjs': `import { array, init, svd, ${THREAD_NAMES} } from 'lnarray'; ${SMOKE}
        ${threaded('init({ threads: 3 })')} console.log(JSON.stringify(outcome));`,
    });
    expect(outcomeIn(await run(...command, 'threads.mjs'))).toMatchObject({
      isSame: true,
      threads: 3,
    });
  });

  test('runs lnarray/async, and ends', async () => {
    project.write({
      'async.mjs': `import { array, random, svd } from 'lnarray'; ${ASYNC_IMPORT} ${SMOKE}
        ${OFFLOADED} console.log(JSON.stringify(outcome));`,
    });
    expect(outcomeIn(await run(...command, 'async.mjs'))).toMatchObject(OFFLOADED_OUTCOME);
  });
});

const FLAG = '--experimental-wasm-revectorize';
test.each([
  [['node20/bin/node'], false, 4],
  [['node22/bin/node'], true, 4],
  [['node22/bin/node', FLAG], true, 4],
  [['node24/bin/node'], true, 4],
  [['node24/bin/node', FLAG], true, 8],
  [['.bin/deno', 'run'], true, 4],
  // Whether JavaScriptCore has relaxed SIMD depends on its version.
  [['.bin/bun'], undefined, 4],
])('%j chooses its kernels', async (command, fma, rows) => {
  project.write({ 'kernels.mjs': kernelProgram('lnarray') });
  const outcome = JSON.parse(await run(...command, 'kernels.mjs'));
  const expected = { fma: fma ?? outcome.usual.fma, rows: process.arch === 'arm64' ? 8 : rows };
  expectKernels(outcome, expected, ln);
});

test.each(['node', 'jsdom'])('Jest, in its %s environment', async (environment) => {
  project.write({
    'user.test.js': `${SMOKE_CJS}
      expect.extend(require('lnarray/testing').matchers);
      test('typed arrays of both realms are accepted', () => {
        const foreign = require('node:vm').runInNewContext('new Float64Array([1, 2])');
        expect(array(foreign)).toBeAllClose(new Float64Array([1, 2]));
      });
      test('a failing toEqual shows a diff', () => {
        const compare = () => expect(array([1, 2])).toEqual(array([1, 3]));
        expect(compare).toThrow(/- +3,[^]*\\+ +2,/);
      });
      test('lnarray/async gives typed arrays of this realm', async () => {
        const { data } = await require('lnarray/async').inv([[2]]);
        expect(data).toStrictEqual(new Float64Array([0.5]));
      });`,
  });
  expectSvd(
    outcomeIn(await run('.bin/jest', '--env', installed(`jest-environment-${environment}`))),
  );
});

test.each([
  ['lnarray', "import { array, svd } from 'lnarray';"],
  [
    'lnarray/core',
    `import { array, init, svd } from 'lnarray/core';
     import binary from 'lnarray/lnarray.wasm';
     await init(binary);`,
  ],
  [
    'lnarray/async',
    `import { array, svd } from 'lnarray';
     import { det } from 'lnarray/async';
     const message = await det([[1]]).catch(String);
     if (!message.includes("import det from 'lnarray'")) throw new Error(message);`,
  ],
])('workerd runs %s as Wrangler bundles it', async (name, imports) => {
  const out = `workerd-${name.replace('/', '-')}`;
  project.write({
    'worker.js': `${imports}
      export default { test() { ${SMOKE} console.log(JSON.stringify(outcome)); } };`,
    'wrangler.toml': 'name = "user"\nmain = "worker.js"\ncompatibility_date = "2025-01-01"',
  });
  await run(
    'node22/bin/node',
    installed('wrangler/bin/wrangler.js'),
    'deploy',
    '--dry-run',
    '--outdir',
    out,
  );
  const wasm = readdirSync(join(project.folder, out)).find((file) => file.endsWith('.wasm'));
  project.write({
    [`${out}/config.capnp`]: `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "user", worker = (
        compatibilityDate = "2025-01-01",
        modules = [(name = "worker.js", esModule = embed "worker.js"), (name = "${wasm}", wasm = embed "${wasm}")],
      ))]);`,
  });
  expectSvd(outcomeIn(await run('.bin/workerd', 'test', `${out}/config.capnp`)));
});

describe('in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launch('chromium')));
  afterAll(() => browser?.close());

  const html = (script) => `<!doctype html><script type="module" src="${script}"></script>`;
  const program = (entry, findUrl, source) => `
    import { array, init, svd, ${THREAD_NAMES} } from '${entry}'; ${findUrl};
    (async () => {
      ${source && `await init(${source});`} ${SMOKE} ${threaded('init({ threads: 3 })')}
      window.outcome = outcome;
    })();`;
  const embedded = program('lnarray', '', '');
  const separate = (findUrl) => program('lnarray/core', findUrl, 'url');

  const offloaded = `import { array, random, svd } from 'lnarray'; ${ASYNC_IMPORT}
    (async () => { ${SMOKE} ${OFFLOADED} window.outcome = outcome; })();`;

  const vite = () => run('.bin/vite', 'build');
  const webpack = () => run('.bin/webpack');
  const esbuild =
    (...flags) =>
    () =>
      run('.bin/esbuild', 'src/index.js', '--bundle', '--outfile=dist/main.js', ...flags);

  test.each([
    ['Vite', 'lnarray', vite, embedded],
    ['Vite', 'lnarray/core', vite, separate("import url from 'lnarray/lnarray.wasm?url'")],
    ['webpack', 'lnarray', webpack, embedded],
    [
      'webpack',
      'lnarray/core',
      webpack,
      separate("const url = new URL('lnarray/lnarray.wasm', import.meta.url)"),
    ],
    ['esbuild', 'lnarray', esbuild(), embedded],
    [
      'esbuild',
      'lnarray/core',
      esbuild('--loader:.wasm=file'),
      separate("import url from 'lnarray/lnarray.wasm'"),
    ],
    ['Vite', 'lnarray/async', vite, offloaded],
    ['webpack', 'lnarray/async', webpack, offloaded],
    ['esbuild', 'lnarray/async', esbuild('--minify', '--keep-names'), offloaded],
  ])('%s builds %s', async (_bundler, _entry, bundle, code) => {
    const isAsync = code === offloaded;
    const site = join(project.folder, 'dist');
    rmSync(site, { recursive: true, force: true });
    // Vite writes its own page over the second.
    project.write({
      'src/index.js': code,
      'index.html': html('/src/index.js'),
      'dist/index.html': html('main.js'),
    });
    await bundle();

    const server = await serve({ '/': site }, { headers: isAsync ? {} : ISOLATED });
    onTestFinished(server.close);
    const page = await browser.newPage();
    const thrown = new Promise((resolve, reject) => page.once('pageerror', reject));
    const loaded = page.goto(server.origin).then(() => page.waitForFunction('window.outcome'));
    await Promise.race([loaded, thrown]);
    const outcome = await page.evaluate('window.outcome');
    expectSvd(outcome);
    expect(outcome).toMatchObject(isAsync ? OFFLOADED_OUTCOME : { isSame: true, threads: 3 });
  });
});
