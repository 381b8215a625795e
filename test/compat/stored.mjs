// The files that a release stores: how each is written, how it is read, and what it holds.
// The records name these cases, so add to them, and change none.
import { readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';

const DOUBLES = [0.1, -0, NaN, -Infinity, 5e-324, Number.MAX_VALUE];
const SINGLES = [0.1, -0, NaN, Infinity, 2 ** -149, 3.4028234e38].map(Math.fround);
const PARTS = [1 / 3, -2, 7e-20, 4, -5e30, 6];
const complex = (re, im) => re.flatMap((x, i) => [x, im[i]]);

/** An array, without lnarray: `data` is flat and row-major, and a complex element takes two. */
const plain = (dtype, shape, data) => ({ dtype, shape, data });

const MATRICES = [
  plain('float64', [2, 3], DOUBLES),
  plain('float32', [2, 3], SINGLES),
  plain('complex128', [2, 3], complex(DOUBLES, PARTS)),
  plain('complex64', [2, 3], complex(PARTS.map(Math.fround), SINGLES)),
  plain('int32', [2, 3], [0, 1, -1, 2 ** 31 - 1, -(2 ** 31), 7]),
  plain('bool', [2, 3], [1, 0, 0, 1, 1, 0]),
];
const [FLOAT64] = MATRICES;
const TABLE = plain('float64', [2, 3], [1.5, 0, -3, 0, 0.25, 6000]);

function make(ln, { dtype, shape, data }) {
  const a = ln.zeros(shape, { dtype });
  a.data.set(data);
  return a;
}

/** Each is what it holds, and a view or array that holds that. */
const LAYOUTS = {
  scalar: [plain('float64', [], [2.5]), (ln) => ln.array(2.5)],
  empty: [plain('float64', [0, 3], []), (ln) => ln.zeros([0, 3])],
  fortran: [plain('float64', [2, 2], [0, 2, 1, 3]), (ln) => ln.arange(4).reshape(2, 2).t],
  reversed: [plain('float64', [3], [5, 3, 1]), (ln) => ln.arange(7).slice('5::-2')],
  broadcast: [plain('float64', [2, 1, 2], [1, 2, 1, 2]), (ln) => ln.broadcastTo([1, 2], [2, 1, 2])],
  imag: [plain('float64', [2, 3], PARTS), (ln) => make(ln, MATRICES[2]).imag],
};

/** The formats that keep any array whole. `ln.node` is lnarray/node. */
const WHOLE = {
  npy: {
    write: (ln, path, a) => ln.node.save(path, a),
    read: (ln, path) => ln.node.load(path),
  },
  json: {
    write: (ln, path, a) => writeFileSync(path, JSON.stringify(a)),
    read: (ln, path) => ln.asarray(JSON.parse(readFileSync(path, 'utf8'))),
  },
  clone: {
    write: (ln, path, a) => writeFileSync(path, serialize(structuredClone(a))),
    read: (ln, path) => ln.asarray(deserialize(readFileSync(path))),
  },
};

const whole = (name, holds, array) =>
  Object.entries(WHOLE).map(([extension, { write, read }]) => [
    `${name}.${extension}`,
    { holds, write: (ln, path) => write(ln, path, array(ln)), reads: [read] },
  ]);

/** Reads by path, and by contents too where those are not gzipped. */
const readers = (file, fn, options) => [
  (ln, path) => ln.node[fn](path, options),
  ...(file.endsWith('.gz') ? [] : [(ln, path) => ln[fn](readFileSync(path), options)]),
];

function text(file, holds, writing, reading) {
  const isTable = !file.includes('.mtx');
  const write = (ln, path) =>
    ln.node[isTable ? 'savetxt' : 'mmwrite'](path, make(ln, holds), writing);
  const fns = isTable ? ['loadtxt', 'genfromtxt'] : ['mmread'];
  return [file, { holds, write, reads: fns.flatMap((fn) => readers(file, fn, reading)) }];
}

const READER_OF = { savemat: 'loadmat', saveSafetensors: 'loadSafetensors' };

function archive(file, fn, holds, isList = false) {
  const write = (ln, path) => {
    const named = Object.entries(holds).map(([name, a]) => [name, make(ln, a)]);
    ln.node[fn](path, isList ? named.map(([, a]) => a) : Object.fromEntries(named));
  };
  return [file, { holds, write, reads: readers(file, READER_OF[fn] ?? 'load') }];
}

const NAMED = { ...Object.fromEntries(MATRICES.map((a) => [a.dtype, a])), 'größe λ': TABLE };

/** The entries of `NAMED` but one, for a format that cannot hold it. */
const namedWithout = (left) =>
  Object.fromEntries(Object.entries(NAMED).filter(([name]) => name !== left));

const SYMMETRIES = {
  general: TABLE,
  symmetric: plain('int32', [2, 2], [1, 2, 2, 0]),
  'skew-symmetric': plain('float64', [2, 2], [0, -0.1, 0.1, 0]),
  hermitian: plain('complex128', [2, 2], [1, 0, 2, -3, 2, 3, 4, 0]),
};

/** By file name: `write(ln, path)`, the `reads` of the same form, and what each must give. */
export const CASES = Object.fromEntries([
  ...MATRICES.flatMap((a) => [
    ...whole(a.dtype, a, (ln) => make(ln, a)),
    text(`${a.dtype}.txt`, a, undefined, { dtype: a.dtype }),
    text(`${a.dtype}.mtx`, a, undefined, { dtype: a.dtype }),
  ]),
  ...Object.entries(LAYOUTS).flatMap(([name, [holds, array]]) => whole(name, holds, array)),
  archive('stored.npz', 'savez', NAMED),
  archive('deflated.npz', 'savezCompressed', NAMED),
  archive('list.npz', 'savez', { arr_0: FLOAT64, arr_1: LAYOUTS.empty[0] }, true),
  archive('arrays.mat', 'savemat', { ...namedWithout('größe λ'), empty: LAYOUTS.empty[0] }),
  archive('arrays.safetensors', 'saveSafetensors', {
    ...namedWithout('complex128'),
    scalar: LAYOUTS.scalar[0],
    empty: LAYOUTS.empty[0],
  }),
  text('vector.txt', plain('float64', [6], PARTS)),
  text('shortest.tsv', FLOAT64, { fmt: '%s', delimiter: '\t' }),
  text('header.csv', TABLE, { fmt: '%g', delimiter: ',', header: 'a,b,λ', comments: '' }),
  text('comments.txt', TABLE, { fmt: '%+10.2f', newline: '\r\n', header: 'x\ny', footer: 'end' }),
  text('table.txt.gz', FLOAT64),
  text('matrix.mtx.gz', FLOAT64, { comment: 'two\nlines' }),
  ...['array', 'coordinate'].flatMap((format) =>
    Object.entries(SYMMETRIES).map(([symmetry, a]) =>
      text(`${format}-${symmetry}.mtx`, a, { format, symmetry }),
    ),
  ),
]);
