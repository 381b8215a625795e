// What a ported NumPy program meets: the cures in messages, and hard or bad input to the functions
// around a fit. test/numpy/ compares their values with NumPy's.
import * as ln from 'lnarray';
import { expect, test } from 'vitest';

const a = ln.eye(2);

test.each([
  [() => a.sum(0), '{ axis: 0 }'],
  [() => a.std(-1), '{ axis: -1 }'],
  [() => a.argmax(1), '{ axis: 1 }'],
  [() => ln.mean(a, [0, 1]), '{ axis: … }'],
  [() => ln.cumsum(a, 0), '{ axis: 0 }'],
  [() => ln.median(a, 0), '{ axis: 0 }'],
  [() => ln.sort(a, 0), '{ axis: 0 }'],
  [() => ln.concatenate([a, a], 1), '{ axis: 1 }'],
  [() => ln.diff(a, 2), '{ n: 2 }'],
  [() => ln.triu(a, 1), '{ k: 1 }'],
  [() => ln.round(a, 2), '{ decimals: 2 }'],
  [() => ln.zeros(2, 'float32'), "{ dtype: 'float32' }"],
  [() => ln.convolve([1], [1], 'same'), "{ mode: 'same' }"],
  [() => ln.histogram(a, 5), '{ bins: 5 }'],
  [() => ln.cdist(a, a, 'cosine'), "{ metric: 'cosine' }"],
  [() => ln.linalg.norm(a, 1), '{ ord: 1 }'],
  [() => ln.linalg.svd(a, false), '{ fullMatrices: false }'],
  [() => ln.linalg.qr(a, 'r'), "{ mode: 'r' }"],
  [() => ln.linalg.eigh(a, 'U'), "{ uplo: 'U' }"],
  [() => ln.linalg.lstsq(a, a, -1), '{ rcond: -1 }'],
  [() => ln.linalg.norm(a, null, 0), 'options go by name'],
])('%s names %s', (call, cure) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(cure);
});

test('the other spellings, and the members of linalg, are the same functions', () => {
  expect([ln.multiply, ln.subtract, ln.divide, ln.power, ln.negative]).toEqual([
    ln.mul,
    ln.sub,
    ln.div,
    ln.pow,
    ln.neg,
  ]);
  const own = Object.keys(ln.linalg).filter((name) => ln.linalg[name] !== ln[name]);
  expect(own.sort()).toEqual(['lstsq', 'matrixTranspose', 'norm']);
  expect(a.add(1).pow(3).toArray()).toEqual([
    [8, 1],
    [1, 8],
  ]);
});

test('a copy by the properties that Jest is given reads no getter, and prints the same', () => {
  const v = ln.array([1, 2]);
  const key = Symbol.for('@jest/serializableProperties');
  const copy = Object.create(ln.LnArray.prototype);
  for (const name of v[key]) copy[name] = v[name];
  expect(copy.toJSON()).toEqual(v.toJSON());
  expect(ln.LnArray.prototype[key]).toEqual([]);
  for (const name of ['rows', 'ur', 'uc', 'us', 'mT']) expect(() => v[name]).toThrow(ln.ShapeError);
});

test('logsumexp and softmax neither overflow nor vanish', () => {
  for (const dtype of ['float32', 'float64']) {
    const x = ln.array(
      [
        [1e30, 1e30],
        [-1e30, -1e30],
        [0, -Infinity],
      ],
      { dtype },
    );
    expect(ln.logsumexp(x, { axis: 1 }).toArray()).toEqual(x.slice(':', 0).toArray());
    expect(ln.softmax(x, { axis: 1 }).toArray()).toEqual([
      [0.5, 0.5],
      [0.5, 0.5],
      [1, 0],
    ]);
  }
  expect(ln.softmax(ln.zeros([2, 0]), { axis: 1 }).shape).toEqual([2, 0]);
  expect([ln.softmax(3).item(), ln.logsumexp(3).item()]).toEqual([1, 3]);
});

test('histogram takes the widest range, and leaves NaN out of given bins', () => {
  const { MAX_VALUE } = Number;
  expect(ln.histogram([-MAX_VALUE, 1, MAX_VALUE], { bins: 2 }).hist.toArray()).toEqual([1, 2]);
  const bins = [-Infinity, 0, Infinity];
  expect(ln.histogram([NaN, -1, 0, Infinity], { bins }).hist.toArray()).toEqual([1, 2]);
});

test('addAt reads values that overlap a first, and a refusal writes nothing', () => {
  const v = ln.array([1, 2, 3], { dtype: 'int32' });
  ln.addAt(v, [1, 2, 2], v);
  expect(() => ln.addAt(v, [0, 3], 1)).toThrow(/index 3 is out of range/);
  expect(() => ln.addAt(v, [0, 1], [1, 0.5])).toThrow(/must be integers/);
  expect(() => ln.addAt(v, [0, 1, 1], 2 ** 30)).toThrow(RangeError);
  expect(v.toArray()).toEqual([1, 3, 8]);
});

test.each([
  [() => ln.convolve([], [1]), /^convolve: a must not be empty/],
  [() => ln.correlate(ln.ones([2, 3]), ln.ones([3, 3])), /stack axes do not broadcast/],
  [() => ln.interp(0, [2, 1], [1, 2]), /must not decrease.*argsort/],
  [() => ln.interp(0, [1, 2], [1]), /^interp: xp is \(2,\)/],
  [() => ln.interp(0, [], []), /must not be empty/],
  [() => ln.interp(0, [1], [1], { left: [1, 2] }), /left must be a number/],
  [() => ln.gradient([1]), /needs 2 points/],
  [() => ln.gradient([1, 2, 3], [1, 2]), /a number or 3 coordinates/],
  [() => ln.gradient(a, [1, 2]), /each of the 2 axes/],
  [() => ln.histogram([1, NaN]), /contains NaN or Inf/],
  [() => ln.histogram([1], { bins: 0 }), /bins must be at least 1/],
  [() => ln.histogram([1], { bins: [2, 1] }), /1 follows 2/],
  [() => ln.histogram([1], { range: [2, 1] }), /finite and in order/],
  [() => ln.histogram([1e17]), /too narrow for 10 bins/],
  [() => ln.average([1, 2], { weights: [1, -1] }), /weights sum to 0/],
  [() => ln.average(a, { weights: [1, 2] }), /with the option axis/],
  [() => ln.addAt([1], 0, 1), /must be an LnArray/],
  [() => ln.addAt(ln.broadcastTo(1, [2]), 0, 1), /broadcast view/],
  [() => ln.addAt(ln.zeros(2), 0, { re: 1, im: 1 }), /complex/],
  [() => ln.fillDiagonal(ln.zeros([2, 3, 3]), 1), /diagonal\(a\)\.set/],
  [() => ln.ix_([0.5]), /must be an integer/],
  [() => ln.ix_([[0]]), /must be a vector/],
  [() => ln.broadcastShapes([2], [3]), /do not broadcast/],
  [() => ln.vdot([1], [1, 2]), /as many elements/],
  [() => ln.floorDivide(Int32Array.of(1), 0), /no quotient by 0/],
  [() => ln.finfo('int32'), /floating-point dtype/],
])('%s names the cause', (call, message) => expect(call).toThrow(message));

test('histogram takes its range as any pair of numbers', () => {
  const x = ln.array([0, 1, 4]);
  for (const range of [[x.min(), x.max()], ln.array([0, 4]), Float32Array.of(0, 4)]) {
    const { hist, binEdges } = ln.histogram([1, 3, 3, 5], { bins: 2, range });
    expect([hist.toArray(), binEdges.toArray()]).toEqual([
      [1, 2],
      [0, 2, 4],
    ]);
  }
  expect(() => ln.histogram(x, { range: [x.max(), x.min()] })).toThrow(/in order.*got \[4, 0\]/);
  expect(() => ln.histogram(x, { range: x })).toThrow(/\[low, high\].*shape \(3,\)/);
});
