// lnarray/slim has each function that can be real float64, with the bits of lnarray.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, moduleFinder } from '../support/bundles.js';
import { newProject, ROOT } from '../support/consumer.js';
import { expectSvd, SMOKE } from '../support/smoke.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const expectNumber = (actual, expected) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(10 * Number.EPSILON);

const project = newProject();
await project.installTarball();
project.write({
  'calls-full.mjs': read('test/accuracy/calls.mjs'),
  'calls-slim.mjs': read('test/accuracy/calls.mjs').replace(
    "from 'lnarray'",
    "from 'lnarray/slim'",
  ),
  'slim-calls.mjs': read('test/package/fixtures/slim-calls.mjs'),
  'families.mjs': read('test/package/fixtures/families.mjs'),
});

const valueOf = (code) =>
  project.evaluate(
    `import * as full from 'lnarray'; import * as slim from 'lnarray/slim';
    import * as calls from './slim-calls.mjs';
    import { digests } from './families.mjs';
    const thrown = (call) => { try { call(); } catch (error) { return String(error); } };
    console.log(JSON.stringify(await (async () => { ${code} })()));`,
    ['--no-warnings'],
  );

test('lacks only the functions whose results are complex or single', async () => {
  const lacking = await valueOf(`const offered = new Map(calls.functionsOf(slim));
    return calls.functionsOf(full).map(([path]) => path).filter((path) => !offered.has(path));`);
  expect(lacking.filter((path) => !/^lapack\.[scz]/.test(path))).toEqual(
    'eig eigvals linalg.eig linalg.eigvals ordqz roots rsf2csf'.split(' '),
  );
});

test.each([6, 20])('every function runs and has the bits of lnarray, at order %i', async (n) => {
  // `complex` can only refuse. A released version has it, so it stays.
  const found = await valueOf(`return calls.compareEveryFunction(${n});`);
  expect(found).toEqual({ differing: [], neverRan: ['complex'] });
});

test('every option gives the bits of lnarray', async () => {
  expect(await valueOf('return calls.compareTables();')).toEqual([]);
});

test('each module has the bits of lnarray on three threads', async () => {
  // lnarray/slim has no eig. Its poly reaches the same LAPACK routines, and has a real result.
  const [wanted, got] = await valueOf(`
    const real = (ln) => ({ ...ln, eig: (a) => ln.poly(a) });
    return [await digests(full, real(full), 1), await digests(slim, real(slim), 3)];`);
  expect(got).toEqual({ found: wanted.found, threads: 3 });
});

const modulesIn = await moduleFinder('lnarray.slim');
const A = '[[2, 1], [-1, 3]]';

/** For each module, a function that needs it and no other, and its arguments. */
const ALONE = [
  ['banded', 'solveBanded', '[0, 0], [[2]], [4]'],
  ['bdsdc', 'bdsdc', '[2, 3], [1]'],
  ['bdsqr', 'bdsqr', '[2, 3], [1]'],
  ['bidiagonalize', 'bidiagonalize', A],
  ['cossin', 'cossin', '[[0.6, -0.8], [0.8, 0.6]], { p: 1, q: 1 }'],
  ['det', 'slogdet', A],
  ['distance', 'cdist', `${A}, ${A}`],
  ['eig', 'poly', A],
  ['expm', 'expm', A],
  ['expm_complex', 'sinm', A],
  ['funm', 'logm', A],
  ['gejsv', 'gejsv', A],
  ['gsvd', 'gsvd', `${A}, [[1, 0], [0, 2]]`],
  ['krylov', 'svds', `${A}, { k: 1 }`],
  ['lapack', 'lapack.dgetri', '1, new Float64Array([2]), 1, new Int32Array([1])'],
  ['ldl', 'ldl', '[[2]]'],
  ['lstsq_qr', 'lstsq', `${A}, [1, 2], { driver: 'gelsy' }`],
  ['nnls', 'nnls', `${A}, [1, 2]`],
  ['pivot', 'gufuncs.pivot', `${A}, new Int32Array([1, 1])`],
  ['qz', 'qz', `${A}, [[1, 0], [0, 2]]`],
  ['rcond', 'rcond', A],
  ['schur', 'schur', A],
  ['sylvester', 'solveSylvester', `${A}, ${A}, ${A}`],
  ['tridiagonal', 'eigh', `${A}, { subsetByIndex: [0, 0] }`],
  ['update', 'cholUpdate', '[[2]], [1]'],
];

describe('in a bundle', () => {
  function bundle(code, bundler = 'esbuild') {
    project.write({ 'entry.js': code });
    return BUNDLERS[bundler](join(project.folder, 'entry.js'));
  }

  test.each(ALONE)('the module %s comes alone with %s, and runs', async (module, path, args) => {
    const program = (entry) => `import { ${path.split('.')[0]} } from '${entry}';
      console.log(JSON.stringify(${path}(${args})));`;
    const code = await bundle(program('lnarray/slim'));
    expect(modulesIn(code)).toEqual([module]);
    expect(await project.evaluate(code)).toEqual(await project.evaluate(program('lnarray')));
  });

  test('each module is in that table', async () => {
    const code = await bundle("import * as all from 'lnarray/slim'; console.log(all);");
    expect(modulesIn(code).sort()).toEqual(ALONE.map(([module]) => module));
  });

  test('Vite drops the members of linalg that are not used', async () => {
    const program = `import { linalg } from 'lnarray/slim'; console.log(linalg.det(${A}).item());`;
    const code = await bundle(program, 'Vite');
    expect(modulesIn(code)).toEqual(['det']);
    expectNumber(await project.evaluate(code), 7);
  });
});

test('the script has what it was released with, in under 250 kB gzipped', async () => {
  const script = read('dist/lnarray.slim.min.js');
  expect(gzipSync(script).length / 1000).toBeLessThan(250);
  const ln = new Function(`${script}; return lnarray;`)();
  const { exported } = JSON.parse(read('test/compat/releases/f493344/api.json'));
  const { members } = exported.find(({ entries }) => entries.includes('import lnarray/slim'));
  expect(Object.keys(ln)).toEqual(expect.arrayContaining(members.exports.match(/\w+/g)));
  const a = ln.array([2, 1, 1, 2]).reshape(2, 2);
  expectNumber(ln.det(a).item(), 3);
  expectNumber(ln.lstsq(a, [3, 3], { driver: 'gelsy' }).get(0), 1);
  expectNumber(ln.eigh(a, { subsetByIndex: [1, 1] }).eigenvalues.item(), 3);
});

test('has the bits of lnarray, on any number of threads, and shares arrays with it', async () => {
  const differing = await valueOf(`
      const rng = full.random.defaultRng(0);
      const calls = [
        ...['svd', 'svdvals', 'qr', 'lu', 'inv', 'pinv', 'det', 'eigh', 'eigvalsh', 'norm'].map((name) => (ln, a) => ln[name](a)),
        ...['solve', 'lstsq', 'matmul'].map((name) => (ln, a) => ln[name](a, a.t)),
        ...['gelsy', 'gels'].map((driver) => (ln, a) => ln.lstsq(a, a.t, { driver })),
        (ln, a) => ln.sinm(a),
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

test('refuses any other dtype, and says what to import', async () => {
  const messages = await valueOf(`return [
      () => slim.zeros(2, { dtype: 'float32' }),
      () => slim.array(new Float32Array(2)),
      () => slim.sqrtm([[-1]], { output: 'complex' }),
      () => slim.sqrtm([[{ re: 1, im: 2 }]]),
      () => slim.qz([[1]], [[1]], { output: 'complex' }),
      () => slim.schur([[1]], { output: 'complex' }),
      () => slim.load(full.save(full.eye(2, { dtype: 'float32' }))),
      // A failure inside a function that uses complex numbers must not leave them allowed.
      () => thrown(() => slim.sqrtm([[-1]])) && slim.zeros(2, { dtype: 'complex128' }),
      () => slim.array([{ re: 1, im: 2 }]),
      () => slim.eye(2).astype('complex64'),
      () => slim.eye(2).mul({ re: 0, im: 1 }),
      () => slim.svd(full.eye(2, { dtype: 'float32' })),
      () => slim.matmul(full.eye(2, { dtype: 'complex128' }).inv, [1, 2]),
    ].map(thrown)`);
  expect(messages).toEqual(
    Array(13).fill(expect.stringMatching(/^TypeError: .* import from 'lnarray'/)),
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
