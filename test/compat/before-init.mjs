// Finds the calls that work on lnarray/core before init, by trying every function on many arguments.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { keysOf } from './members.mjs';

const DTYPES = ['float64', 'float32', 'complex64', 'complex128', 'int32', 'bool'];

/** The operands, by name. `large` is there since a large operand may take another path. */
function operandsOf(ln) {
  const matrix = (m, n) => ln.arange(m * n).reshape(m, n);
  return {
    ...Object.fromEntries(DTYPES.map((dtype) => [dtype, matrix(3, 3).astype(dtype)])),
    large: matrix(2, 2 ** 15),
    stack: ln.ones([2, 3, 3]),
    vector: ln.array([3, 1, 2]),
    scalar: ln.array(2),
    npy: ln.save([1, 2]),
    npz: ln.savezCompressed([[1, 2]]),
    mtx: ln.mmwrite([[1]]),
  };
}

/** The records name these, so add to them, and change none. */
const ARGUMENTS = [
  ...[...DTYPES, 'large', 'stack', 'vector'].flatMap((a) => [a, `${a}, ${a}`]),
  ...['', '1', '3', '0, 1', '1, 9, 3', '[3, 3]', '[3, 3], 1', '0, [3, 1]', '0, 1, [2]'],
  ...['float64, 1', 'float64, 0, 1', 'float64, [3, 3]', 'float64, 0, [3, 1]', 'float32, int32'],
  ...['float64.t, vector', 'large.t, 2', '[float64, float64]', '[1], [3]', '[[1]], [3]'],
  ...['{ axis: 0 }', 'large, { axis: 0 }', 'large, { axis: 1 }', 'float64, { ord: 1 }'],
  ...['float64, (x) => x', '(i) => i, [3]', '(x) => x', '{}', '3, ln.triu', "'float32'"],
  ...['npy', 'npz', 'npy.buffer', 'mtx', "'1 2'", "'x1', /x(.)/", "'::-1'", "'0:3'"],
];

/** What these return is not the same from one call to the next. */
const UNREPEATABLE = /^(empty|emptyLike|random\.\w+)$/;

/** These pass over what they are given, so only one call of each means anything. */
const ONLY = new Map(Object.entries({ toJSON: '', valueOf: '', object: '{}' }));

/** These write to their first argument, which the other calls share. */
const IN_PLACE = /^(addAt|fillDiagonal)$/;

/** These would take seconds on `large`. */
const SLOW = /^(linspace|logspace|savetxt|mmwrite)$/;

/** Makers of the objects whose functions are called, by the prefix of those functions' names. */
function ownersOf(ln, { float64, complex64, large, scalar }) {
  const namespaces = Object.entries(ln).filter(([, value]) => typeof value === 'object');
  return {
    '': () => ln,
    ...Object.fromEntries(namespaces.map(([name, value]) => [`${name}.`, () => value])),
    'float64.': () => float64,
    'complex64.': () => complex64,
    'large.': () => large,
    'scalar.': () => scalar,
    'inv.': () => float64.inv,
    'pinv.': () => float64.pinv,
    'generator.': () => ln.random.defaultRng(1),
  };
}

/** The functions to try, by name. A getter is a function of no arguments. */
function functionsOf(ln, operands) {
  return Object.entries(ownersOf(ln, operands)).flatMap(([prefix, owner]) =>
    keysOf(owner())
      .filter((key) => typeof key === 'string' && key !== 'init' && !IN_PLACE.test(key))
      .map((key) => {
        const call = (args) => {
          const self = key === 'set' ? owner().copy() : owner();
          if (typeof self[key] === 'function') return self[key](...args);
          if (args.length > 0 || prefix === '') throw new TypeError('Not a function.');
          return self[key];
        };
        return [prefix + key, call];
      }),
  );
}

/**
 * `worked` has a line of the functions that returned, for each list of arguments. `changed` lists
 * those calls whose array is another one after init.
 */
export default async function beforeInit(ln, { require }) {
  Error.stackTraceLimit = 0; // Most of the calls throw, and stacks would be most of the time.
  const operands = operandsOf(ln);
  const functions = functionsOf(ln, operands);
  const calls = ARGUMENTS.flatMap((text) => {
    const args = new Function('ln', `{ ${Object.keys(operands)} }`, `return [${text}];`);
    return functions.flatMap(([name, call]) => {
      if ((ONLY.get(name.split('.').at(-1)) ?? text) !== text) return [];
      if (SLOW.test(name) && text.includes('large')) return [];
      const run = () => call(args(ln, operands));
      try {
        return [{ name, text, run, result: run() }];
      } catch {
        return [];
      }
    });
  });
  const worked = {};
  for (const { name, text } of calls) worked[text] = `${worked[text] ?? ''} ${name}`.trim();

  await ln.init(readFileSync(require.resolve('lnarray/lnarray.wasm')));
  const changed = calls
    .filter(({ name, result }) => result instanceof ln.LnArray && !UNREPEATABLE.test(name))
    .filter(({ run, result }) => !isDeepStrictEqual(run().toTypedArray(), result.toTypedArray()))
    .map(({ name, text }) => `${name}(${text})`);
  return { worked, changed };
}
