import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';
import { expectSvd, SMOKE, SMOKE_CJS, SMOKE_ESM } from '../support/smoke.js';

const project = newProject();
const tarball = await project.installTarball();
// The types of lnarray/testing name this optional peer.
symlinkSync(join(ROOT, 'node_modules/fast-check'), join(project.folder, 'node_modules/fast-check'));

const installed = (path) =>
  readFileSync(join(project.folder, 'node_modules/lnarray', path), 'utf8');
const tool = (name, ...args) => project.run(join(ROOT, 'node_modules/.bin', name), args);

/** The value of `expression` after `setUp`, in an ES module that also has `require`. */
const valueOf = (setUp, expression, flags) =>
  project.evaluate(
    `import { createRequire } from 'node:module';
     const require = createRequire(import.meta.url);
     const thrown = (call) => { try { call(); } catch (error) { return error; } };
     ${setUp};
     console.log(JSON.stringify(${expression}));`,
    flags,
  );

describe('the tarball', () => {
  test('has no dependency and no install script', () => {
    const { dependencies, scripts } = JSON.parse(installed('package.json'));
    expect(dependencies).toBeUndefined();
    expect(
      Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name)),
    ).toEqual([]);
  });

  test('has at most 150 files', () => {
    const options = { recursive: true, withFileTypes: true };
    const entries = readdirSync(join(project.folder, 'node_modules/lnarray'), options);
    expect(entries.filter((entry) => entry.isFile()).length).toBeLessThanOrEqual(150);
  });

  test('has every file that its README and docs link to', () => {
    const folder = join(project.folder, 'node_modules/lnarray');
    const docs = readdirSync(join(folder, 'docs')).map((name) => `docs/${name}`);
    const targets = ['README.md', 'CONTRIBUTING.md', ...docs].flatMap((page) =>
      [...installed(page).matchAll(/\]\(([\w./-]+)[#)]/g)].map((link) =>
        join(dirname(page), link[1]),
      ),
    );
    expect(targets).toContain('docs/svd.md');
    expect(targets.filter((path) => !existsSync(join(folder, path)))).toEqual([]);
  });

  test('carries the notices of all that is in it', () => {
    expect(installed('LICENSE')).toMatch('BSD 3-Clause');
    const notices = installed('dist/lnarray.notices.txt');
    for (const holder of [
      'University of Tennessee',
      'Rich Felker',
      'Emscripten',
      'Arjun Barrett',
    ]) {
      expect(notices).toMatch(holder);
    }
  });

  test('points the CDNs at a script that defines lnarray', async () => {
    const { unpkg, jsdelivr } = JSON.parse(installed('package.json'));
    expect(jsdelivr).toBe(unpkg);
    const setUp = `require('node:vm').runInThisContext(${JSON.stringify(installed(unpkg))});
      const { array, svd } = globalThis.lnarray; ${SMOKE}`;
    expectSvd(await valueOf(setUp, 'outcome'));
  });

  test('has only ASCII in its scripts, which then read the same in any charset', () => {
    const files = readdirSync(join(project.folder, 'node_modules/lnarray/dist'), {
      recursive: true,
    });
    const scripts = files.filter((name) => name.endsWith('.js'));
    expect(scripts).toContain('lnarray.min.js');
    expect(scripts.filter((name) => /[\u0080-\uffff]/.test(installed(`dist/${name}`)))).toEqual([]);
  });

  test('is clean under publint', async () => {
    expect(await tool('publint', 'run', tarball, '--strict')).toMatch('All good');
  });

  test('is clean under arethetypeswrong', async () => {
    const files = ['lnarray.wasm', 'lnarray.min.js', 'lnarray.slim.min.js'];
    const report = await tool(
      'attw',
      tarball,
      '--no-definitely-typed',
      '--exclude-entrypoints',
      ...files,
    );
    expect(report).toMatch('No problems found');
  });

  test.each(['ES2022', 'ES2022,DOM'])(
    'has exact types in both formats, with lib %s',
    async (lib) => {
      const code = readFileSync(join(ROOT, 'test/package/fixtures/types.ts'), 'utf8');
      project.write({ 'user.mts': code, 'user.cts': code });
      const options = `--noEmit --strict --module nodenext --lib ${lib} --types node --typeRoots`;
      const types = join(ROOT, 'node_modules/@types');
      expect(await tool('tsc', ...options.split(' '), types, 'user.mts', 'user.cts')).toBe('');
    },
  );
});

describe('in Node.js', () => {
  test.each([
    ['user.mjs', SMOKE_ESM],
    ['user.cjs', SMOKE_CJS],
  ])('%s runs an SVD', async (name, code) => {
    project.write({ [name]: code });
    expectSvd(JSON.parse(await project.run(process.execPath, [name])));
  });

  test('lnarray/core takes lnarray/lnarray.wasm', async () => {
    const setUp = `import { array, init, svd } from 'lnarray/core';
      await init(require('node:fs').readFileSync(require.resolve('lnarray/lnarray.wasm'))); ${SMOKE}`;
    expectSvd(await valueOf(setUp, 'outcome'));
  });

  test.each(['await import', 'require'])(
    'the entry points share their state under %s',
    async (load) => {
      const setUp = `const core = ${load}('lnarray/core'), node = ${load}('lnarray/node');
      ${load}('lnarray/testing');
      const before = thrown(() => core.det([[2]])).message;
      const main = ${load}('lnarray');
      node.save('a.npy', [1]);
      // Each entry point has a linalg of its own, so that a bundler can drop its members.
      const isSame = main.linalg.svd === core.linalg.svd &&
        Object.keys(main).every((name) => name === 'linalg' || main[name] === core[name]);`;
      const facts =
        "[before, core.det([[2]]).item(), isSame, node.load('a.npy').constructor === main.LnArray]";
      expect(await valueOf(setUp, facts)).toEqual([
        expect.stringMatching('no binary yet'),
        2,
        true,
        true,
      ]);
    },
  );

  test('both formats export the same names', async () => {
    const names = (load) =>
      valueOf(
        '',
        `await Promise.all(['', '/core', '/node', '/testing'].map(async (entry) => Object.keys(${load}('lnarray' + entry)).sort()))`,
      );
    expect(await names('require')).toEqual(await names('await import'));
  });

  test('arrays and errors pass between the formats', async () => {
    const setUp = `import * as esm from 'lnarray';
      const cjs = require('lnarray');
      const facts = [[esm, cjs], [cjs, esm]].map(([one, other]) => ({
        isCopy: one.LnArray !== other.LnArray,
        isArray: one.eye(2) instanceof other.LnArray,
        x: other.solve(one.array([[2, 1], [0, 4]]).t, one.array([2, 9])).toArray(),
        errors: [[[0]], [[1, 2]]].map((a) => thrown(() => one.inv(a)))
          .map((error) => [error instanceof other.LinAlgError, error instanceof other.ShapeError]),
      }))`;
    const expected = {
      isCopy: true,
      isArray: true,
      x: [1, 2],
      errors: [
        [true, false],
        [false, true],
      ],
    };
    expect(await valueOf(setUp, 'facts')).toEqual([expected, expected]);
  });

  test.each(['await import', 'require'])('classes keep their names under %s', async (load) => {
    const names = ['LnArray', 'LinAlgError', 'ShapeError'];
    const expression = `${JSON.stringify(names)}.map((name) => api[name].name)`;
    expect(await valueOf(`const api = ${load}('lnarray')`, expression)).toEqual(names);
  });

  test('typed arrays from another realm are accepted', async () => {
    const setUp = `import { asarray, det } from 'lnarray';
      const data = require('node:vm').runInNewContext('new Float32Array([2, 0, 0, 3])');
      const result = det(asarray(data).reshape(2, 2))`;
    expect(await valueOf(setUp, '[result.dtype, result.item()]')).toEqual(['float32', 6]);
  });

  test('archives work, although fflate loads late', async () => {
    const setUp = "import { load, savezCompressed } from 'lnarray'";
    expect(await valueOf(setUp, 'load(savezCompressed({ x: [1, 2] })).x.toArray()')).toEqual([
      1, 2,
    ]);
  });

  const messages = `[thrown(() => det([[1]])).message, await init().catch((error) => error.message)]`;

  // V8 has no WebAssembly SIMD on an x86 processor without SSE4.1.
  test.runIf(process.arch === 'x64')('an engine without SIMD is told what to use', async () => {
    const both = await valueOf("import { det, init } from 'lnarray'", messages, [
      '--no-enable-sse4-1',
    ]);
    expect(both).toEqual(
      Array(2).fill(expect.stringMatching(/needs WebAssembly SIMD.* Use Chrome/)),
    );
  });

  test('an engine without WebAssembly is told so', async () => {
    const setUp = "delete globalThis.WebAssembly; const { det, init } = await import('lnarray')";
    expect(await valueOf(setUp, messages)).toEqual(
      Array(2).fill(expect.stringMatching('needs WebAssembly, which')),
    );
  });
});

describe('a bundle', () => {
  /** The start of every WebAssembly module, in base64. */
  const BINARY = 'AGFzbQ';

  async function bundle(contents) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project.folder },
      bundle: true,
      minify: true,
      format: 'esm',
      external: ['node:*'],
      write: false,
    });
    return outputFiles[0].text;
  }

  test('of lnarray keeps the binary', async () => {
    expectSvd(await project.evaluate(await bundle(SMOKE_ESM)));
  });

  test.each(['core', 'node', 'testing'])('of lnarray/%s has no binary', async (entry) => {
    expect((await bundle(`export * from 'lnarray/${entry}'`)).includes(BINARY)).toBe(false);
  });

  test('of linspace alone drops the rest', async () => {
    const parts = [
      BINARY,
      'MatrixMarket',
      'NUMPY',
      'unexpected EOF',
      'standardNormal',
      'gesdd',
      'dgetrf',
    ];
    const partsOf = (code) => parts.filter((part) => code.includes(part));
    expect(partsOf(await bundle("export * from 'lnarray'"))).toEqual(parts);
    expect(partsOf(await bundle("export { linspace } from 'lnarray/core'"))).toEqual([]);
  });
});
