// Conversion to and from the arrays of other libraries, and the function wrappers.
import fc from 'fast-check';
import * as math from 'mathjs';
import { Matrix, MatrixTransposeView } from 'ml-matrix';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';
import { array, asarray, convert, LnArray, wrappers } from 'lnarray';
import { arbitraries } from 'lnarray/testing';

const rows = [
  [1, 2, 3],
  [4, 0, 6],
];
const a = array(rows);

describe('asarray', () => {
  test('ml-matrix', () => {
    expect(asarray(new Matrix(rows))).toEqual(a);
    expect(asarray(new MatrixTransposeView(new Matrix(rows))).toArray()).toEqual(a.t.toArray());
    expect(asarray(new Matrix(0, 3)).shape).toEqual([0, 3]);
  });

  test('math.js', () => {
    expect(asarray(math.matrix(rows))).toEqual(a);
    expect(asarray(math.sparse(rows))).toEqual(a);
    expect(asarray(math.matrix([1, math.complex(2, 3)])).get(1)).toEqual({ re: 2, im: 3 });
    expect(() => asarray(math.matrix([math.bignumber(1)]))).toThrow(TypeError);
    expect(() => asarray(math.matrix([math.unit('1 m')]))).toThrow(TypeError);
  });

  test('ndarray, whose memory is shared', () => {
    const theirs = ndarray(Float32Array.from(rows.flat()), [2, 3]);
    const view = asarray(theirs.transpose(1, 0).step(-1, 1).lo(1, 0));
    theirs.set(0, 0, 9);
    expect([view.dtype, view.toArray()]).toEqual([
      'float32',
      [
        [2, 0],
        [9, 4],
      ],
    ]);
    expect(asarray(theirs.pick(1, 2)).item()).toBe(6);
    for (const Storage of [Array, Uint8Array, Uint8ClampedArray, Int16Array, Buffer]) {
      expect(asarray(ndarray(Storage.from(rows.flat()), [2, 3]))).toEqual(a);
    }
  });
});

test.each([
  ['JSON', (x) => JSON.parse(JSON.stringify(x))],
  ['postMessage', structuredClone],
])('an array survives %s', (_, send) => {
  const arb = arbitraries(fc);
  const elements = fc.oneof(fc.double(), fc.constantFrom(NaN, -0, Infinity, -Infinity));
  const exact = arb.array({ dtype: fc.constantFrom('int32', 'bool') });
  const property = fc.property(fc.oneof(arb.array({ elements }), exact), (x) => {
    const back = asarray(send(x));
    expect([back.dtype, back.shape, back.toArray()]).toEqual([x.dtype, x.shape, x.toArray()]);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

describe('wrappers', () => {
  test('one keeps this and the arguments', () => {
    const source = {
      rows,
      pick: wrappers.one(function (i) {
        return this.rows[i];
      }),
    };
    expect(source.pick(1)).toEqual(array(rows[1]));
    expect(() => wrappers.one(() => 'x')()).toThrow(/^wrappers.one: result must be/);
    expect(() => wrappers.one(1)).toThrow(TypeError);
  });

  test('several converts every result, and some only the arrays', () => {
    expect(wrappers.several(() => [rows, 2])()).toEqual([a, array(2)]);
    expect(() => wrappers.several(() => ({ note: 'x' }))()).toThrow('result.note');
    const rest = { rank: 2, note: 'x', names: ['p'], none: null, z: { re: 1, im: 2 } };
    expect(wrappers.some(() => ({ x: rows, ...rest }))()).toEqual({ x: a, ...rest });
    expect(() => wrappers.some(() => 1)()).toThrow(TypeError);
  });

  test('object wraps a module, a class and an instance', () => {
    const wrapped = wrappers.object(math);
    expect(wrapped.transpose(rows).toArray()).toEqual(a.t.toArray());
    expect(
      wrapped.qr([
        [1, 2],
        [3, 4],
      ]).Q,
    ).toBeInstanceOf(LnArray);
    expect([wrapped.sum(rows), wrapped.pi]).toEqual([16, Math.PI]);
    expect(wrapped.sum).toBe(wrapped.sum);
    expect(wrappers.object(Matrix).ones(1, 2).toArray()).toEqual([[1, 1]]);
    expect(wrappers.object(new Matrix(rows)).getRow(0)).toEqual(array(rows[0]));
    expect(wrappers.object(Object.freeze({ f: () => rows })).f()).toEqual(a);
  });
});

test('convert hands a foreign function its own kind', () => {
  expect(convert(math.multiply)(a.slice(0), 2)).toEqual([2, 4, 6]);
  expect(convert((list) => list)([a, 'x'])).toEqual([rows, 'x']);
  const to = (x) => new Matrix(x.toArray());
  const product = wrappers.one(convert((x, y) => x.mmul(y), { to }));
  expect(product(a, a.t).toArray()).toEqual([
    [14, 22],
    [22, 52],
  ]);
  expect(() => convert(math.det, { to: 'nested' })).toThrow(TypeError);
});
