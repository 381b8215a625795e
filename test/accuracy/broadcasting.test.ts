// A stack gives each matrix the bits that it would get alone, whatever lies beside it.
import fc from 'fast-check';
import { broadcastTo, gufuncs, LinAlgError, take, zeros } from 'lnarray';
import { arbitraries } from 'lnarray/testing';
import { describe, expect, test } from 'vitest';
import { numbers } from '../support/matrices.js';
import { arraysOf, coreShape, DIVISIONS, sample, STACKED } from './calls.mjs';

const draw = arbitraries(fc);
/** For a longer search, LNARRAY_RUNS multiplies the number of cases. */
const RUNS = Number(process.env.LNARRAY_RUNS ?? 1);

/** Each operand repeats this many matrices in no pattern, so that few need computing alone. */
const POOL = 5;
const CHUNK_BYTES = 96 * 2 ** 10;

const sizeOf = (shape) => shape.reduce((size, length) => size * length, 1);
const indexOf = (item, shape) =>
  shape.map((n, i) => Math.floor(item / sizeOf(shape.slice(i + 1))) % n);
const bytesOf = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.byteLength);

/** What is drawn for one operand. `order` ranks its axes in storage, and a step of 0 broadcasts. */
const traits = fc.record({
  dtype: draw.dtype(),
  seed: fc.nat(),
  flaw: fc.constantFrom('none', 'none', 'zero', NaN, Infinity, 'huge', 'tiny'),
  order: fc.oneof(fc.constant([]), fc.array(fc.nat(9), { minLength: 5, maxLength: 5 })),
  steps: fc.oneof(
    fc.constant([]),
    fc.array(fc.constantFrom(1, 1, -1, 2, 0), { minLength: 5, maxLength: 5 }),
  ),
});

function poolOf(operand, core, { dtype, seed, flaw }) {
  const pool = sample(operand, [POOL, ...core], dtype, seed);
  if (flaw === 'none' || operand.kind === 'pivots' || pool.size === 0) return pool;
  const far = 2 ** (pool.data instanceof Float32Array ? 115 : 1000);
  const factor = { zero: 0, huge: far, tiny: 1 / far }[flaw];
  if (factor === undefined) pool.data[seed % (pool.data.length / POOL)] = flaw;
  else pool.set(0, pool.slice(0).mul(factor));
  return pool;
}

function laidOut(a, { order, steps }) {
  const axes = [...a.shape.keys()];
  const stored = axes.toSorted((i, j) => (order[i] ?? 0) - (order[j] ?? 0));
  const lengths = stored.map((axis) => a.shape[axis] * Math.abs(steps[axis] || 1));
  const view = zeros(lengths, { dtype: a.dtype })
    .moveaxis(axes, stored)
    .slice(...axes.map((axis) => `::${steps[axis] || 1}`));
  view.set('...', a);
  return view;
}

/** An operand, and which matrix of its pool is at each place of its stack. */
function build(operand, stack, sizes, own) {
  const core = coreShape(operand, sizes);
  const pool = poolOf(operand, core, own);
  const stored = stack.map((length, axis) => (own.steps[axis] === 0 ? 1 : length));
  const picks = zeros(stored, { dtype: 'int32' });
  const next = numbers(own.seed);
  picks.data.forEach((_, i) => (picks.data[i] = ((next() + 1) / 2) * POOL));
  const array = broadcastTo(laidOut(take(pool, picks, { axis: 0 }), own), [...stack, ...core]);
  return { pool, picks, array };
}

/** The stack indices that a call reports as failed. */
function failuresOf(call) {
  try {
    call();
    return [];
  } catch (error) {
    if (error instanceof LinAlgError) return error.indices;
    throw error;
  }
}

function check({ name, operands, call, cannotFail }, { shapes, sizes, options, drawn }) {
  const stacks = shapes.map((shape, i) => (operands[i].kind === 'lone' ? [] : shape));
  const stack = stacks.map((shape) => zeros(shape)).reduce((a, b) => a.add(b)).shape;
  const built = operands.map((operand, i) => build(operand, stacks[i], sizes, drawn[i]));
  const inputs = built.map(({ array }) => array);
  const before = inputs.map((input) => Buffer.from(bytesOf(input)));
  const lenient = cannotFail ? options : { ...options, onError: 'nan' };
  const whole = arraysOf(call(...inputs, lenient));
  const values = whole.map((output) => output.toTypedArray());
  const picks = built.map((own) => broadcastTo(own.picks, stack).toTypedArray());

  const known = new Map();
  const alone = (chosen, item) => {
    // Only a product with a vector may depend on the strides: it sums along the memory.
    const matrices = built.map(({ pool, array }, i) =>
      /^r?matmul$/.test(name)
        ? broadcastTo(array, [...stack, ...pool.shape.slice(1)]).slice(...indexOf(item, stack))
        : pool.slice(chosen[i]),
    );
    const outputs = arraysOf(call(...matrices, lenient));
    expect(whole.map(({ dtype, shape }) => [dtype, ...shape])).toEqual(
      outputs.map(({ dtype, shape }) => [dtype, ...stack, ...shape]),
    );
    const fails = failuresOf(() => call(...matrices, options)).length > 0;
    return { fails, parts: outputs.map((output) => output.toTypedArray()) };
  };
  const failed = [];
  for (let item = 0; item < sizeOf(stack); item++) {
    const chosen = picks.map((list) => list[item]);
    if (!known.has(`${chosen}`)) known.set(`${chosen}`, alone(chosen, item));
    const { fails, parts } = known.get(`${chosen}`);
    if (fails) failed.push(item);
    parts.forEach((part, i) => {
      const at = part.findIndex((x, j) => !Object.is(x, values[i][item * part.length + j]));
      if (at < 0) return;
      expect(values[i][item * part.length + at], `item ${item}, output ${i}[${at}]`).toBe(part[at]);
    });
  }
  const reported = failuresOf(() => call(...inputs, options));
  if (sizeOf(stack) > 0)
    expect(reported.join(' ')).toBe(failed.map((item) => indexOf(item, stack)).join(' '));
  if (stack.length === 0) expect(reported).toHaveLength(failed.length);
  inputs.forEach((input, i) => expect(bytesOf(input).equals(before[i])).toBe(true));
}

/** Checks an entry on the `{ shapes, sizes }` that `layouts` draws. */
function holds(entry, layouts, numRuns) {
  const rest = fc.record({
    options: fc.constantFrom(...entry.variants),
    drawn: fc.tuple(...entry.operands.map(() => traits)),
  });
  const property = fc.property(layouts, rest, (a, b) => check(entry, { ...a, ...b }));
  fc.assert(property, { seed: 9, numRuns: numRuns * RUNS, endOnFailure: true });
}

/** cond and the orders that take a minimum refuse an empty matrix, and 'jacobi' a large one. */
function sizesFor({ name }, most) {
  const min = ['cond', 'matrixNorm'].includes(name) ? 1 : 0;
  const side = fc.integer({ min, max: name === 'svd(jacobi)' ? Math.min(most, 8) : most });
  return fc.record({ m: side, n: side, r: fc.integer({ min, max: 3 }) }, { noNullPrototype: true });
}

describe.each(STACKED)('$name', (entry) => {
  const count = entry.operands.length;

  test('any shapes, strides and dtypes', () => {
    const shapes = draw.broadcastableShapes(count).map((drawn) => drawn.shapes);
    holds(entry, fc.record({ shapes, sizes: sizesFor(entry, 6) }), 15);
  });

  test('a stack of several chunks', () => {
    const layouts = fc
      .tuple(
        sizesFor(entry, 18).filter(({ m, n }) => m > 1 && n > 1),
        fc.array(fc.constantFrom([1, 1], [1, 1], [1, 0], [0, 1], [0, 0]), {
          minLength: count - 1,
          maxLength: count - 1,
        }),
        fc.nat(count - 1),
        fc.integer({ min: 1, max: 7 }),
        fc.boolean(),
      )
      .map(([sizes, spans, whole, short, isShortFirst]) => {
        const bytes = 4 * Math.max(sizeOf(coreShape(entry.operands[whole], sizes)), 8);
        const long = Math.ceil((1.1 * CHUNK_BYTES) / bytes / short);
        const full = isShortFirst ? [short, long] : [long, short];
        const shapes = spans
          .toSpliced(whole, 0, [1, 1])
          .map((has) => full.map((n, i) => n ** has[i]));
        return { shapes, sizes };
      });
    holds(entry, layouts, 3);
  });
});

test('with nothing to divide, a failed divisor is reported at each of its places', () => {
  const a = zeros([2, 1, 2, 2]);
  a.set(1, NaN);
  expect(failuresOf(() => gufuncs.solveLu(a, zeros([2, 2, 0])))).toEqual([
    [1, 0],
    [1, 1],
  ]);
});

test.each(DIVISIONS)('$name with a large divisor that many right-hand sides share', (entry) => {
  const side = fc.integer({ min: 20, max: 100 });
  const layouts = fc
    .tuple(
      side,
      side,
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom([], [2, 1]),
      fc.constantFrom(2, 5, 33, 300),
    )
    .map(([m, n, r, divisors, width]) => ({
      sizes: { m, n, r },
      shapes: entry.operands.map(({ axes }) => (axes.includes('r') ? [width] : divisors)),
    }));
  holds(entry, fc.noBias(layouts), 2 + entry.variants.length);
});
