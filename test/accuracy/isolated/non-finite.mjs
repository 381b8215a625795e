// NaN and Inf, which can make LAPACK loop for ever, in every place that a caller can put them.
import assert from 'node:assert/strict';
import * as ln from 'lnarray';
import { arraysOf, coreShape, OTHERS, sample, STACKED } from '../calls.mjs';
import { assertUsable, DTYPES, guarded, refusalOf } from './support.mjs';

const VALUES = [NaN, Infinity, -Infinity];

/** Calls `visit` with each value in turn at every `step`th entry of `data`. */
function poison(data, step, visit) {
  for (let at = 0; at < data.length; at += step) {
    const kept = data[at];
    for (const value of step === 1 ? VALUES : VALUES.slice(0, 2)) {
      data[at] = value;
      visit(at);
    }
    data[at] = kept;
  }
}

const valuesOf = (result) => arraysOf(result).flatMap((output) => [...output.toTypedArray()]);

/** These orders and powers are defined by IEEE arithmetic, in which Inf can vanish. */
const isArithmetic = ({ name, cannotFail }) => cannotFail || /norm|Power/i.test(name);

function poisonOperands(entry, options, dtype, sizes, count) {
  const inputs = entry.operands.map((x, i) => sample(x, coreShape(x, sizes), dtype, i));
  const clean = entry.cannotFail || valuesOf(entry.call(...inputs, { ...options, onError: 'nan' }));
  inputs.forEach((input, i) => {
    if (input.dtype === 'int32') inputs[i] = input = input.astype('float64');
    const step = count ? Math.ceil(input.data.length / count) | 1 : 1;
    poison(input.data, step, (at) => {
      let result;
      const error = refusalOf(() => (result = entry.call(...inputs, options)));
      if (entry.operands[i].kind === 'pivots') return assert(error instanceof TypeError);
      if (isArithmetic(entry)) return;
      // Only an entry that is not read, as in the other triangle, may go unreported.
      if (!error) return assert.deepEqual(valuesOf(result), clean, `operand ${i}[${at}]`);
      assert(error instanceof ln.LinAlgError, error);
      if (error.code !== 'NON_FINITE') return;
      // As in NumPy, the condition number of a matrix that holds Inf is its limit.
      if (entry.name === 'cond' && !Number.isNaN(input.data[at])) return;
      const [first] = arraysOf(entry.call(...inputs, { ...options, checkFinite: false }));
      assert(first.dtype === 'int32' || first.data.every(Number.isNaN), `operand ${i}[${at}]`);
    });
  });
}

export function everyEntryOfEveryOperand() {
  for (const entry of STACKED) {
    entry.variants.forEach((options, v) => {
      guarded(`${entry.name} ${JSON.stringify(options)}`, () => {
        for (const dtype of DTYPES) poisonOperands(entry, options, dtype, { m: 3, n: 2, r: 1 });
        // Past the direct kernels, and past the leaves of the divide-and-conquer drivers.
        const [m, n] = entry.name === 'svd(jacobi)' ? [8, 7] : [27, 30];
        poisonOperands(entry, options, DTYPES[v % 4], { m, n, r: 2 }, 3);
      });
    });
  }
  for (const [name, call] of Object.entries(OTHERS)) {
    const a = ln.eye(2);
    guarded(name, () => poison(a.data, 1, () => refusalOf(() => call(a))));
  }
  assertUsable();
}

/** The names of the options of a call, which its message for an unknown one lists. */
function optionsOf(call) {
  const { message } = refusalOf(() => call({ unknown: 1 })) ?? {};
  return /The options are: (.*)\./.exec(message)?.[1].split(', ') ?? [];
}

/** These options are data, in which NaN passes through as it does in an operand. */
const DATA_OPTIONS =
  'average.weights histogram.weights logsumexp.b pad.constantValues polyint.k'.split(' ');

export function everyOptionAndNumber() {
  const a = ln.array([
    [2, 1],
    [1, 3],
  ]);
  const calls = STACKED.map(({ name, operands, variants, call }) => {
    const inputs = operands.map((x) => sample(x, coreShape(x, { m: 3, n: 3, r: 3 }), 'float64', 1));
    return [name, (options) => call(...inputs, { ...variants[0], ...options })];
  });
  calls.push(['factor', (options) => a.pinv.factor(options)]);
  for (const [name, f] of Object.entries(ln)) {
    if (typeof f !== 'function' || /^[A-Z]|init/.test(name)) continue;
    for (const args of [[a], [a, a], [2], [1, 2, 3]]) {
      calls.push([name, (options) => f(...args, options)]);
      for (const x of VALUES) {
        for (const i of args.keys()) guarded(name, () => refusalOf(() => f(...args.with(i, x))));
      }
    }
  }
  let tried = 0;
  for (const [name, call] of calls) {
    guarded(name, () => {
      for (const option of optionsOf(call)) {
        const [error] = VALUES.map((x) => refusalOf(() => call({ [option]: x })));
        if (DATA_OPTIONS.includes(`${name}.${option}`)) continue;
        assert(error, `${option}: NaN was accepted`);
        tried++;
      }
    });
  }
  assert(tried > 400);
  for (const x of VALUES) {
    for (const f of [(p) => p.mul(x), (p) => p.div(x)]) assert.throws(() => f(a.inv), RangeError);
    assert.throws(() => ln.matrixPower(a, x), TypeError);
  }
  assertUsable();
}

/** The arguments of each raw routine, for n by n matrices. Capitals are letters, and `_` is n. */
const RAW = {
  gesvd: 'A A _ _ a _ s u _ vt _',
  gesdd: 'A _ _ a _ s u _ vt _',
  gebrd: '_ _ a _ d e tauq taup',
  orgbr: 'Q _ _ _ a _ tau',
  bdsqr: 'U _ _ _ _ d e vt _ u _ c _',
  bdsdc: 'U I _ d e u _ vt _ q iq',
  lasdq: 'L 0 _ _ _ _ d e vt _ u _ c _',
  geqrf: '_ _ a _ tau',
  gelqf: '_ _ a _ tau',
  orgqr: '_ _ _ a _ tau',
  orglq: '_ _ _ a _ tau',
  ormqr: 'L N _ _ _ a _ tau c _',
  getrf: '_ _ a _ ipiv',
  getrs: 'N _ _ a _ ipiv b _',
  getri: '_ a _ ipiv',
};

export function everyArgumentOfEveryRawRoutine() {
  const n = 3;
  for (const [name, routine] of Object.entries(ln.lapack)) {
    const dtype = 'sc'.includes(name[0]) ? 'float32' : 'float64';
    const args = RAW[name.slice(1).replace(/^un/, 'or')].split(' ').map((word, i) => {
      if (/^[A-Z]$/.test(word)) return word;
      if (word[0] === 'i') return new Int32Array(n).fill(n);
      return { _: n, 0: 0 }[word] ?? sample({}, [2 * n * n], dtype, i).data;
    });
    const run = (list) => {
      const copies = list.map((x) => x.slice?.() ?? x);
      return [refusalOf(() => routine(...copies)), copies];
    };
    guarded(name, () => {
      const [error, clean] = run(args);
      assert.ifError(error);
      args.forEach((arg, i) => {
        if (typeof arg !== 'object') {
          for (const x of VALUES) assert(run(args.with(i, x))[0] instanceof TypeError);
        } else if (!(arg instanceof Int32Array)) {
          poison(arg, 1, (at) => {
            const [refusal, after] = run(args);
            if (refusal) return assert.equal(refusal.code, 'NON_FINITE');
            after[i][at] = clean[i][at];
            assert.deepEqual(after, clean);
          });
        }
      });
    });
  }
  assertUsable();
}
