// MATLAB files that SciPy and Octave write are read here, and the reverse.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as ln from 'lnarray';
import * as node from 'lnarray/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { contents, DTYPES, sample } from '../io/samples.js';
import { py } from './python.js';
import { temporaryFolder } from '../support/folders.js';

const all = (arrays) =>
  Object.fromEntries(Object.entries(arrays).map(([name, a]) => [name, contents(a)]));
const arrays = {
  ...Object.fromEntries(DTYPES.map((dtype) => [`a_${dtype}`, sample(dtype, [2, 3, 4, 5]).t])),
  large: sample('float64', [150, 120]),
  edges: ln.array([[NaN, -0, Infinity, 5e-324]]),
  none: ln.zeros([0, 3]),
};

describe('SciPy', () => {
  const written = (variables, values) =>
    py(
      `import scipy.io\nf = io.BytesIO()\nscipy.io.savemat(f, ${variables})\nf.getvalue()`,
      values,
    );

  test.each(['False', 'True'])('writes with do_compression=%s', (compress) => {
    expect(all(ln.loadmat(written(`arrays, do_compression=${compress}`, { arrays })))).toEqual(
      all(arrays),
    );
  });

  test.each(['i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8'])('writes %s', (code) => {
    const { a } = ln.loadmat(written(`{'a': np.arange(6, dtype='${code}').reshape(2, 3)}`));
    expect(contents(a)).toEqual({ dtype: 'int32', shape: [2, 3], values: [0, 1, 2, 3, 4, 5] });
  });

  test('reads what savemat writes', () => {
    const code = `import scipy.io
      m = scipy.io.loadmat(io.BytesIO(b))
      classes = scipy.io.whosmat(io.BytesIO(b))
      {name: m[name].astype(bool) if kind == 'logical' else m[name] for name, _, kind in classes}`;
    expect(all(py(code.replace(/^ +/gm, ''), { b: ln.savemat(arrays) }))).toEqual(all(arrays));
  });
});

describe('Octave', () => {
  const folder = temporaryFolder();
  const at = (name) => join(folder, name);

  beforeAll(() => {
    node.savemat(at('ours.mat'), arrays);
    const script = `
      load ours.mat; save -v6 v6.mat; save -v7 v7.mat; clear;
      m = [1 2 3; 4 5 6]; r = 1:3; d = eye(2); u = uint64(m); z = single(m + 2i); b = m > 2;
      s = sparse(m); c = {1}; t = 'text'; st.a = 1; n = ones(2, 2, 2);
      save -v7 mixed.mat;
      for name = {'m', 'r', 'd', 'u', 's', 'c', 't', 'st', 'n'} save('-text', name{1}, name{1}); end
      save -text two m b`;
    execFileSync('octave-cli', ['--norc', '--no-history', '--quiet', '--eval', script], {
      cwd: folder,
    });
  });

  test.each(['v6', 'v7'])('reads what savemat writes, and saves it again with -%s', (version) => {
    expect(all(node.loadmat(at(`${version}.mat`)))).toEqual(all(arrays));
  });

  test('writes its own kinds of array', () => {
    const m = ln.arange(1, 7).reshape(2, 3);
    const expected = {
      m,
      r: m.slice(':1'),
      d: ln.eye(2),
      u: m.astype('int32'),
      z: m.add({ re: 0, im: 2 }).astype('complex64'),
      b: ln.greater(m, 2),
    };
    expect(all(node.loadmat(at('mixed.mat'), { names: Object.keys(expected) }))).toEqual(
      all(expected),
    );
  });

  test.each([
    ['s', 'sparse matrix'],
    ['c', 'cell array'],
    ['t', 'char array'],
    ['st', 'struct'],
  ])('writes %s, which is a %s', (name, kind) => {
    expect(() => node.loadmat(at('mixed.mat'), { names: [name] })).toThrow(
      `'${name}' is a ${kind}`,
    );
  });

  test('writes text, which is a table only for one full matrix', () => {
    expect(contents(node.loadtxt(at('m'))).values).toEqual([1, 2, 3, 4, 5, 6]);
    for (const name of ['r', 'd', 'u', 's', 'c', 't', 'st', 'n', 'two']) {
      expect(() => node.loadtxt(at(name))).toThrow(/Octave's text format/);
    }
  });
});
