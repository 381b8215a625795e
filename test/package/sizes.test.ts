// A program pays for what it imports: the base of the binary, and the modules that it uses.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BUNDLERS, moduleFinder } from '../support/bundles.js';
import { newProject, ROOT } from '../support/consumer.js';
import { expectSvd, SMOKE } from '../support/smoke.js';

const project = newProject();
await project.installTarball();

const modulesIn = await moduleFinder('lnarray');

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
    expect((await moduleFinder(entry.replace('/', '.')))(code)).toEqual(['tridiagonal']);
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
    expect(modulesIn(code)).toEqual(readdirSync(join(ROOT, 'native/modules')));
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
