// A program pays for what it imports: lnarray/slim, and the modules of the binary.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { describe, expect, test } from 'vitest';
import { newProject, ROOT } from '../support/consumer.js';
import { expectSvd, SMOKE } from '../support/smoke.js';

const project = newProject();
await project.installTarball();

const BUNDLERS = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    return (await esbuild.build({ ...options, entryPoints: [entry] })).outputFiles[0].text;
  },
  async Vite(entry) {
    const build = { write: false, modulePreload: false, rollupOptions: { input: entry } };
    const config = { root: project.folder, configFile: false, logLevel: 'silent', build };
    return (await vite.build(config)).output[0].code;
  },
};

/** Some text from each module, by which a bundle can be seen to hold it. */
const MARKS = await Promise.all(
  readdirSync(join(ROOT, 'native/modules')).map(async (name) => {
    const { parts } = (await import(join(ROOT, `build/lnarray-${name}.base64.js`))).default;
    return [name, parts[0].slice(-200)];
  }),
);
const modulesIn = (code) => MARKS.filter(([, mark]) => code.includes(mark)).map(([name]) => name);

describe.each(Object.keys(BUNDLERS))('with %s', (bundler) => {
  function bundle(code) {
    project.write({ 'entry.js': code });
    return BUNDLERS[bundler](join(project.folder, 'entry.js'));
  }

  test.each([
    ['lnarray/slim', 200],
    ['lnarray', 560],
  ])('svd, solve and eigh from %s take at most %i kB gzipped', async (entry, limit) => {
    const code = await bundle(`import { array, eigh, solve, svd } from '${entry}'; ${SMOKE}
      console.log(JSON.stringify({ ...outcome, x: solve(a, a), w: eigh(a).eigenvalues }));`);
    expectSvd(await project.evaluate(code));
    expect(gzipSync(code).length / 1000).toBeLessThanOrEqual(limit);
    // eigh's subsets are in a module.
    expect(modulesIn(code)).toEqual(entry === 'lnarray' ? ['tridiagonal'] : []);
  });

  test.each([
    ["import { expm } from 'lnarray';"],
    ["import 'lnarray'; import { expm } from 'lnarray/core';"],
  ])('%s brings its own module and no other', async (imports) => {
    const code = await bundle(`${imports} console.log(expm([[0, 3], [0, 0]]).get(0, 1));`);
    expect(await project.evaluate(code)).toBe(3);
    expect(modulesIn(code)).toEqual(['expm']);
  });

  test.each([
    ['inv', []],
    ['expm', ['expm']],
  ])('%s from lnarray/async brings the modules %j, and one base', async (name, modules) => {
    const code = await bundle(`import { ${name} } from 'lnarray/async';
      ${name}([[1]]).then((x) => console.log(x.ndim));`);
    expect(await project.evaluate(code)).toBe(2);
    expect(modulesIn(code)).toEqual(modules);
    expect(gzipSync(code).length / 1000).toBeLessThanOrEqual(700);
  });

  test.each([
    ['banded', 'solveBanded', '[0, 0], [[2]], [4]'],
    ['funm', 'sqrtm', '[[4]]'],
    ['gejsv', 'gejsv', '[[2]]'],
    ['krylov', 'svds', '[[2, 0], [0, 1]], { k: 1 }'],
    ['ldl', 'ldl', '[[2]]'],
    ['nnls', 'nnls', '[[2]], [4]'],
    ['qz', 'qz', '[[2]], [[1]]'],
    ['schur', 'hessenberg', '[[2]]'],
    ['sylvester', 'solveSylvester', '[[1]], [[1]], [[4]]'],
    ['tridiagonal', 'eighTridiagonal', '[2, 2], [1]'],
  ])('the module %s comes with %s, and runs', async (module, name, args) => {
    const program = `import { ${name} } from 'lnarray'; console.log(JSON.stringify(${name}(${args})));`;
    const code = await bundle(program);
    expect(modulesIn(code)).toEqual([module]);
    expect(await project.evaluate(code)).toEqual(await project.evaluate(program));
  });

  test('every module belongs to some function', async () => {
    const code = await bundle("import * as all from 'lnarray'; console.log(all);");
    expect(modulesIn(code)).toEqual(MARKS.map(([name]) => name));
  });
});

describe('lnarray/slim', () => {
  const valueOf = (code) =>
    project.evaluate(`import * as full from 'lnarray'; import * as slim from 'lnarray/slim';
      const thrown = (call) => { try { call(); } catch (error) { return String(error); } };
      console.log(JSON.stringify(await (async () => { ${code} })()));`);

  test('has the bits of lnarray, on any number of threads, and shares arrays with it', async () => {
    const differing = await valueOf(`
      const rng = full.random.defaultRng(0);
      const calls = [
        ...['svd', 'svdvals', 'qr', 'lu', 'inv', 'pinv', 'det', 'eigh', 'eigvalsh', 'norm'].map((name) => (ln, a) => ln[name](a)),
        ...['solve', 'lstsq', 'matmul'].map((name) => (ln, a) => ln[name](a, a.t)),
        (ln, a) => ln.dot(a, ln.ones(a.cols)),
        (ln, a) => ln.einsum('...ij,...kj', a, a),
        (ln, a) => ln.solve(ln.matmul(a, a.t), a, { assumeA: 'pos' }),
        (ln, a) => ln.cholesky(ln.matmul(a, a.t)),
        (ln, a) => ln.matmul(ln.asarray(a).inv.factor(), a),
        ...['svd', 'qr'].map((method) => (ln, a) => ln.asarray(a).pinv.factor({ method }).matmul(a)),
        (ln, a) => ln.sum(ln.add(a, 1), { axis: -1 }),
      ];
      await slim.init({ threads: 2 });
      return [[3, 3], [40, 40], [280, 280], [900, 9, 9]].flatMap((shape) => {
        const a = rng.standardNormal(shape);
        return calls.filter((call) => JSON.stringify(call(slim, a)) !== JSON.stringify(call(full, slim.array(a)))).map(String);
      });`);
    expect(differing).toEqual([]);
  });

  test('refuses any other dtype, and subsets, and says what to import', async () => {
    const messages = await valueOf(`return [
      () => slim.zeros(2, { dtype: 'float32' }),
      () => slim.array(new Float32Array(2)),
      () => slim.eigh(slim.eye(40), { subsetByIndex: [0, 1] }),
      () => slim.array([{ re: 1, im: 2 }]),
      () => slim.eye(2).astype('complex64'),
      () => slim.eye(2).mul({ re: 0, im: 1 }),
      () => slim.svd(full.eye(2, { dtype: 'float32' })),
      () => slim.matmul(full.eye(2, { dtype: 'complex128' }).inv, [1, 2]),
    ].map(thrown)`);
    expect(messages).toEqual(
      Array(8).fill(expect.stringMatching(/^TypeError: .* import from 'lnarray'/)),
    );
  });

  test('comes as CommonJS and as a script', async () => {
    const setUps = [
      "const { array, svd } = require('lnarray/slim');",
      `require('node:vm').runInThisContext(require('node:fs').readFileSync(require.resolve('lnarray/lnarray.slim.min.js'), 'utf8'));
       const { array, svd } = globalThis.lnarray;`,
    ];
    for (const setUp of setUps) {
      project.write({ 'user.cjs': `${setUp} ${SMOKE} console.log(JSON.stringify(outcome));` });
      expectSvd(JSON.parse(await project.run(process.execPath, ['user.cjs'])));
    }
  });

  test('has types that refuse any other dtype', async () => {
    const code = readFileSync(join(ROOT, 'test/package/fixtures/slim.ts'), 'utf8');
    project.write({ 'user.mts': code, 'user.cts': code });
    const options = '--noEmit --strict --module nodenext --lib ES2022 --types node --typeRoots';
    const args = [...options.split(' '), join(ROOT, 'node_modules/@types'), 'user.mts', 'user.cts'];
    expect(await project.run(join(ROOT, 'node_modules/.bin/tsc'), args)).toBe('');
  });
});

test('a binary that lacks an operation is said not to match', async () => {
  const message = await project.evaluate(`import { readFileSync } from 'node:fs';
    import { det, init } from 'lnarray/core';
    const bytes = readFileSync(new URL(import.meta.resolve('lnarray/lnarray.wasm')));
    for (const type of 'sdcz') bytes.write('x', bytes.indexOf(type + '_det') + 2);
    await init(bytes);
    try { det([[1]]); } catch (error) { console.log(JSON.stringify(error.message)); }`);
  expect(message).toBe('det: this binary is not the lnarray.wasm of this version of lnarray.');
});
