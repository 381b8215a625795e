// Every entry point refuses input that it cannot read safely, and arguments that it would not use.
import * as ln from 'lnarray';
import * as files from 'lnarray/node';
import { describe, expect, test } from 'vitest';
import { errorOf, expectSame, randomArray } from '../support/matrices.js';
import { coreShape, OTHERS, sample, STACKED } from './calls.mjs';

const detach = (buffer) => structuredClone(buffer, { transfer: [buffer] });

/** Each makes a bad input, and gives the error that it must get. */
const BAD_INPUTS = {
  'an array that contains itself'() {
    const a = [];
    a.push(a, a);
    return [a, RangeError, /contains itself/];
  },
  'an array that contains itself further on'() {
    const a = [[1, 2]];
    a.push([3, a]);
    return [a, ln.ShapeError, /ragged/];
  },
  'a record in its own data'() {
    const record = { data: [], shape: [] };
    record.data.push(record);
    return [record, RangeError, /^.{0,40} contains itself/];
  },
  'an LnArray with a detached buffer'() {
    const a = ln.eye(2);
    detach(a.data.buffer);
    return [a.t, TypeError, /detached/];
  },
  'a detached typed array'() {
    const data = new Float32Array(4);
    detach(data.buffer);
    return [data, TypeError, /detached/];
  },
  'a buffer that has shrunk under a fixed length'() {
    const data = new Float64Array(new ArrayBuffer(32, { maxByteLength: 32 }), 0, 4);
    const a = ln.asarray(data).reshape(2, 2);
    data.buffer.resize(24);
    return [a, TypeError, /has shrunk/];
  },
  'a typed array that has shrunk with its buffer'() {
    const data = new Float64Array(new ArrayBuffer(32, { maxByteLength: 32 }));
    const a = ln.asarray(data).reshape(2, 2);
    data.buffer.resize(24);
    return [a, RangeError, /its data holds 3/];
  },
  'a record that reaches past its data': () => outside({ stride: [2, 1], offset: 1 }),
  'a record that reaches before its data': () => outside({ stride: [-2, 1], offset: 1 }),
  'a record with a stride that wraps in 32 bits': () => outside({ stride: [2 ** 32 + 2, 1] }),
};

function outside(layout) {
  return [{ data: new Float64Array(4), shape: [2, 2], ...layout }, RangeError, /reaches elements/];
}

const operandsOf = ({ operands }) =>
  operands.map((x, i) => sample(x, coreShape(x, { m: 3, n: 3, r: 3 }), 'float64', i));

describe.each(Object.entries(BAD_INPUTS))('%s', (_, make) => {
  const [bad, kind, message] = make();
  const expectRefused = (name, call) => {
    const error = errorOf(call);
    expect(error, name).toBeInstanceOf(kind);
    expect(error.message, name).toMatch(message);
  };

  test('is refused as any operand of a stacked function', () => {
    for (const entry of STACKED) {
      // These start from a property of an LnArray.
      if (/[.]|inv\(|\(pinv/.test(entry.name) && !(bad instanceof ln.LnArray)) continue;
      const good = operandsOf(entry);
      for (const i of good.keys()) {
        expectRefused(entry.name, () => entry.call(...good.with(i, bad), entry.variants[0]));
      }
    }
  });

  test('is refused by every other function', () => {
    for (const [name, call] of Object.entries(OTHERS)) expectRefused(name, () => call(bad));
  });
});

test('a detached buffer is refused by methods, lazy inverses, readers and raw routines', () => {
  const a = ln.eye(2);
  const [lazy, factored, { data }] = [a.inv, a.inv.factor(), a];
  detach(data.buffer);
  const methods =
    'abs all any argmax argmin clip conj copy flattish get item max mean min neg prod ravel sqrt std ' +
    'sum toArray toJSON toString var';
  for (const call of [
    ...methods.split(' ').map((name) => () => a[name]()),
    ...['add', 'sub', 'mul', 'div', 'matmul', 'allclose'].map((name) => () => a[name](1)),
    ...['copy', 'factor', 'neg', 'toString'].map((name) => () => lazy[name]()),
    () => a.set([0, 0], 1),
    () => a.slice([0]),
    () => [...a][0].toTypedArray(),
    () => lazy(),
    () => lazy.t.matmul([1, 2]),
    ...[ln.frombuffer, ln.load, ln.loadtxt, ln.genfromtxt, ln.mmread, ln.fromstring].flatMap(
      (read) => [data, data.buffer].map((source) => () => read(source)),
    ),
    () => ln.fromiter(data),
  ]) {
    expect(call, `${call}`).toThrow(TypeError);
    expect(call, `${call}`).toThrow(/detached/);
  }
  expect(() => ln.lapack.dgetrf(2, 2, data, 2, new Int32Array(2))).toThrow(/but has 0/);
  expect(factored.matmul([1, 2]).toArray()).toEqual([1, 2]);
});

describe('an extra argument', () => {
  const a = ln.eye(2);

  test.each([
    () => ln.svd(a, false),
    () => ln.svd(a, undefined, false),
    () => ln.norm(a, 1),
    () => ln.norm(a, null, 0),
    () => ln.sum(a, 0),
    () => ln.qr(a, 'r'),
    () => ln.eigh(a, a),
    () => ln.lstsq(a, a, -1),
    () => ln.add(a, a, a),
    () => ln.transpose(a, [0, 1]),
    () => ln.zeros(2, 3),
    () => ln.eye(2, 2, 1),
    () => ln.eye(2, 2, undefined, 'float32'),
    () => ln.arange(0, 2, 1, 'float32'),
    () => ln.linspace(0, 1, 5, false),
    () => ln.linspace(0, 1, 5, undefined, true),
    () => ln.map(a, Math.abs, {}, 1),
    () => a.copy('F'),
    () => a.item(1),
    () => a.max(0),
    () => a.reshape([4], 'F'),
    () => a.inv({}, 1),
    () => a.pinv(0.1),
  ])('is a TypeError in %s', (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/^\w+: /);
  });

  test("in the options' place is a TypeError in every stacked function", () => {
    for (const entry of STACKED.filter(
      ({ name, call }) => call === (ln[name] ?? ln.gufuncs[name]),
    )) {
      for (const stray of [false, 0, 'r', null]) {
        expect(() => entry.call(...operandsOf(entry), stray), entry.name).toThrow(
          entry.name === 'matmul' ? /^matmul: / : TypeError,
        );
      }
    }
  });

  test('past the last is a TypeError in every function and method', async () => {
    const variadic = `blockDiag broadcastArrays broadcastShapes c_ einsum get gradient ix_ matmul meshgrid mgrid ogrid r_ rand randn reshape slice unbroadcastFactors`;
    // The engine calls these, with arguments of its own choosing.
    const exempt = [...variadic.split(' '), 'constructor', 'toJSON', 'valueOf'];
    const namespaces = [ln, ln.linalg, ln.gufuncs, ln.fft, ln.random, ln.lapack, files];
    const owners = [
      ...namespaces.map((space) => [space, Object.keys(space)]),
      ...[a, a.inv, ln.random.defaultRng(1)].map((x) => [
        x,
        Object.getOwnPropertyNames(Object.getPrototypeOf(x)),
      ]),
    ];
    const args = Array(15).fill(1);
    for (const [owner, names] of owners) {
      for (const name of names.filter((name) => !exempt.includes(name) && /^[a-z]/.test(name))) {
        if (
          !namespaces.includes(owner) &&
          !Object.getOwnPropertyDescriptor(Object.getPrototypeOf(owner), name).value
        )
          continue;
        if (typeof owner[name] !== 'function') continue;
        await expect(async () => owner[name](...args), name).rejects.toThrow(/: takes .*argument/);
      }
    }
  });

  test('is allowed if undefined, or if it comes from map or reduce', () => {
    expectSame(ln.add(a, a, undefined), a.mul(2));
    expectSame([a, a, a].map(ln.abs).reduce(ln.add), a.mul(3));
  });
});

test.each(['inv', 'pinv'])('the functions take a lazy %s as its methods do', (kind) => {
  const p = randomArray([2, 3, 3], 'complex128')[kind];
  const c = { re: 2, im: -1 };
  for (const [actual, expected] of [
    [ln.mul(c, p), p.mul(c)],
    [ln.mul(p, c), p.mul(c)],
    [ln.div(p, c), p.div(c)],
    [ln.neg(p), p.neg()],
    [ln.transpose(p), p.t],
    [ln.dagger(p), p.h],
  ]) {
    expect(actual.kind).toBe(kind);
    expectSame(actual(), expected());
  }
  expect(() => ln.div(c, p)).toThrow(/^div: .*call it first/);
  expect(() => ln.mul(p, p)).toThrow(TypeError);
});
