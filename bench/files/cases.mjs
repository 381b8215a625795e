// The files of the benchmark: how each is written, and how lnarray and Python read it.
import { appendFileSync, writeFileSync } from 'node:fs';
import { load, loadtxt, mmread, readTable, save, savetxt } from 'lnarray/node';

let state = 1;
const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
const value = () => 200 * uniform() - 100;
const upTo = (n) => Math.ceil(n * uniform());
const row = (count, field) => Array.from({ length: count }, field).join(',');
const BLOCK = 1000;

/** A writer that repeats a block of lines under a head, which is told how many lines follow. */
const lines =
  (line, head = () => '') =>
  (path, size) => {
    const block = Array.from({ length: BLOCK }, () => `${line()}\n`).join('');
    const count = Math.round(size / block.length);
    writeFileSync(path, head(count * BLOCK));
    for (let i = 0; i < count; i++) appendFileSync(path, block);
  };

const csv = (line) => ({
  write: lines(line),
  read: loadtxt,
  python: "np.loadtxt(path, delimiter=',')",
});
/** Loads ten columns from a .npy file, which takes little of the time, and writes them as text. */
const rewrite = (fmt) => ({
  write: (path, size) =>
    save(path, { data: new Float64Array(size / 8).map(value), shape: [size / 80, 10] }),
  read(path) {
    const a = load(path);
    savetxt(`${path}.txt`, a, { fmt });
    return a;
  },
  python: `np.savetxt(path + '.txt', np.load(path), '${fmt}')`,
  // The text, at three times the size of the array, is held whole as a string and as bytes.
  memoryFactor: 10,
});
const banner = (format) => `%%MatrixMarket matrix ${format} real general\n`;
const decimals = () => row(10, () => value().toFixed(6));

export const CASES = {
  'csv-decimals': csv(decimals),
  'csv-19-digits': csv(() => row(10, () => value().toExponential(18))),
  'csv-pixels': csv(() => row(785, () => (uniform() < 0.8 ? 0 : upTo(255)))),
  'csv-with-text': {
    write: lines(
      () => `2024-03-1${upTo(9)},"Site ${upTo(99)}, east",${row(4, () => value().toFixed(2))}`,
      () => 'date,site,a,b,c,d\n',
    ),
    read: (path) => readTable(path).data,
    python: `np.loadtxt(path, delimiter=',', quotechar='"', skiprows=1, usecols=range(2, 6))`,
  },
  'csv-5-rows': {
    write: lines(decimals),
    read: (path) => loadtxt(path, { maxRows: 5 }),
    python: "np.loadtxt(path, delimiter=',', max_rows=5)",
  },
  'mtx-array': {
    write: lines(value, (count) => `${banner('array')}${BLOCK} ${count / BLOCK}\n`),
    read: mmread,
    python: "scipy.io.mmread(open(path, 'rb'))",
  },
  'mtx-coordinate': {
    write: lines(
      () => `${upTo(2000)} ${upTo(2000)} ${value()}`,
      (count) => `${banner('coordinate')}2000 2000 ${count}\n`,
    ),
    read: mmread,
    python: "scipy.io.mmread(open(path, 'rb')).toarray()",
  },
  'csv-with-total': {
    write(path, size) {
      lines(decimals, () => 'a,b,c,d,e,f,g,h,i,j\n')(path, size);
      appendFileSync(path, `Total${',0'.repeat(9)}\n`);
    },
    read: (path) => readTable(path).data,
    python: "np.loadtxt(path, delimiter=',', skiprows=1, usecols=range(1, 10))",
  },
  savetxt: rewrite('%.18e'),
  'savetxt-decimals': rewrite('%.6f'),
  npy: {
    write: (path, size) => save(path, new Float64Array(size / 8).map(value)),
    read: load,
    python: 'np.load(path)',
    memoryFactor: 1.2,
  },
};
