// A bundler drops the members of `linalg` that a program does not use, and keeps their modules.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { rolldown } from 'rolldown';
import { rollup } from 'rollup';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';

const ENTRY = JSON.stringify(join(ROOT, 'dist/esm/index.js'));
const PROGRAMS = [
  [`import { linalg } from ${ENTRY};`, 'linalg'],
  [`import * as np from ${ENTRY};`, 'np.linalg'],
];

/** Text from a member that is used, from others, and from outside the namespace. */
const MARKS = ['eigh_subset', 'pencil_eig', 'tensorsolve', 'matrixTranspose', 'solveSylvester'];

const source = (imports, linalg) => `${imports}
  console.log(${linalg}.norm(${linalg}.eigh([[3, 0], [0, 4]], { subsetByIndex: [0, 1] })[0]).item());`;

function fail({ message }) {
  throw new Error(message);
}

function expectBundle(code, marks) {
  expect(MARKS.filter((mark) => code.includes(mark))).toEqual(marks);
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input: code });
  expect(Number(printed)).toBe(5);
}

test('a bundle of the whole package has every mark', async () => {
  const stdin = { contents: `export * from ${ENTRY};`, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(MARKS.filter((mark) => outputFiles[0].text.includes(mark))).toEqual(MARKS);
});

describe.each(PROGRAMS)('%#: through %s', (imports, linalg) => {
  const contents = source(imports, linalg);

  test.each([
    ['Rollup', rollup],
    ['Rolldown', rolldown],
  ])('%s keeps only the members that are used', async (_, bundler) => {
    const only = (value) => (id) => (id === 'program' ? value : null);
    const plugin = { name: 'program', resolveId: only('program'), load: only(contents) };
    const bundle = await bundler({ input: 'program', plugins: [plugin], onwarn: fail });
    const { output } = await bundle.generate({ format: 'esm' });
    expectBundle(output[0].code, ['eigh_subset']);
  });

  // esbuild cannot see through any namespace that another module exports.
  test('esbuild keeps the namespace, and nothing outside it', async () => {
    const stdin = { contents, resolveDir: ROOT };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    expect(outputFiles[0].text).not.toContain('solveSylvester');
    expectBundle(outputFiles[0].text, expect.arrayContaining(['eigh_subset']));
  });
});
