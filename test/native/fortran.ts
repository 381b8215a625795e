// Calls routines of the checked build as Fortran does, to compare ours with the reference ones.
import { expect } from 'vitest';
import { kernelsFor } from '../../src/wasm/kernels/choice.js';
import { patchFma } from '../../src/wasm/kernels/patch-fma.js';
import { readBinary } from '../support/binary.js';
import { epsOf, isComplex, isSingle, numbers } from '../support/matrices.js';

const binary = patchFma(readBinary('checked'));
const wasm = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
// The kernels of a large call in this engine, for every size.
wasm.ln_use_kernels(kernelsFor(Infinity));
wasm.memory.grow(1024);

/** Makes the arguments of one dtype. Strings are CHARACTERs and numbers are INTEGERs. */
export function argumentsOf(dtype) {
  // Test files share this module, so a shared generator would make the data depend on their order.
  const random = numbers(7);
  const Storage = isSingle(dtype) ? Float32Array : Float64Array;
  const width = isComplex(dtype) ? 2 : 1;
  const reals = (count) => Storage.from({ length: count }, random);
  return {
    width,
    reals,
    real: (x) => Storage.of(x),
    /** Zero and ±1 are special to the BLAS, so they stay real. */
    scalar: (x) =>
      Storage.of(x, Number.isInteger(x) && Math.abs(x) <= 1 ? 0 : x / 3).slice(0, width),
    vector: (n, inc) => reals(n === 0 ? 0 : ((n - 1) * Math.abs(inc) + 1) * width),
    /** It ends with its last column, so that an overrun meets a guard zone. */
    matrix: (m, n, ld) => reals(n === 0 ? 0 : ((n - 1) * ld + m) * width),
  };
}

/** Calls a routine on copies of the arguments, and returns its value and those copies. */
export function call(name, args) {
  wasm.ln_heap_reset();
  const arrays = args.map((arg) => {
    if (typeof arg === 'string') return new TextEncoder().encode(arg);
    return typeof arg === 'number' ? Int32Array.of(arg) : arg;
  });
  const pointers = arrays.map(({ byteLength }) => wasm.ln_heap_take(byteLength));
  wasm.ln_heap_arm();
  const views = arrays.map(
    (array, i) => new array.constructor(wasm.memory.buffer, pointers[i], array.length),
  );
  views.forEach((view, i) => view.set(arrays[i]));
  const lengths = args.filter((arg) => typeof arg === 'string').map(({ length }) => BigInt(length));
  const value = wasm[`${name}_`](...pointers, ...lengths);
  wasm.ln_heap_check();
  return { value, after: views.map((view) => view.slice()) };
}

/**
 * Checks that our routine leaves every argument as the reference routine does, to within the rounding
 * of a sum of `terms` products. Arguments at the positions in `scratch` may differ.
 */
export function expectAsReference(dtype, name, args, terms, scratch = []) {
  const [ours, theirs] = [name, `reference_${name}`].map((routine) => call(routine, args));
  const label = `${name}(${args.map((arg) => (typeof arg === 'object' ? '·' : arg))})`;
  ours.after.push([ours.value ?? 0]);
  theirs.after.push([theirs.value ?? 0]);
  theirs.after.forEach((expected, i) => {
    if (scratch.includes(i)) return;
    const scale = expected.reduce((top, x) => (Math.abs(x) > top ? Math.abs(x) : top), 1);
    const tolerance = expected instanceof Int32Array ? 0 : 4 * (terms + 1) * epsOf(dtype) * scale;
    const actual = ours.after[i];
    const at = expected.findIndex(
      (x, k) => !(Math.abs(actual[k] - x) <= tolerance || Object.is(actual[k], x)),
    );
    if (at >= 0) expect(actual[at], `${label}, argument ${i}, entry ${at}`).toBe(expected[at]);
  });
  expect(ours.after).toHaveLength(args.length + 1);
}

/** Every combination of one value from each list. */
export function* combinations(first, ...rest) {
  for (const value of first) {
    if (rest.length === 0) yield [value];
    else for (const others of combinations(...rest)) yield [value, ...others];
  }
}
