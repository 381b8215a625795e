// Lists what a program can reach at run time from the exports of an entry point.
import { readFileSync } from 'node:fs';

const BUILT_IN = [Object.prototype, Function.prototype, Error.prototype, Error, null];
const OF_ANY_FUNCTION = ['length', 'name', 'prototype', 'arguments', 'caller'];

/**
 * The objects that have members but no export of their own, by the export that leads to them. Each is
 * named by a call, so that no export can have its name.
 */
const INSTANCES = {
  eye: ({ eye }) => ({ 'eye(2)': eye(2), 'eye(2).inv': eye(2).inv, 'eye(2).pinv': eye(2).pinv }),
  LinAlgError: (ln) => ({ 'new LinAlgError()': new ln.LinAlgError('', 'SINGULAR') }),
  ShapeError: (ln) => ({ 'new ShapeError()': new ln.ShapeError('') }),
  random: ({ random }) => ({ 'defaultRng()': random.defaultRng(1) }),
  arbitraries: ({ arbitraries }) => ({ 'arbitraries()': arbitraries(STAND_IN) }),
};

/** Takes the place of fast-check, of which nothing is called until an arbitrary is asked for. */
const STAND_IN = new Proxy({}, { get: () => () => {} });

/** Keys that the engine or the bundler adds, and `wrap`, which is in neither the types nor the docs. */
const NOT_PUBLIC = ['constructor', '__esModule', 'wrap'];

/** Whether a program may use this key. It cannot name a module's own symbols. */
function isPublic(key) {
  if (typeof key === 'string') return !NOT_PUBLIC.includes(key);
  if (key === Symbol.toStringTag) return false; // An ES module has it, and its translation does not.
  return Symbol.keyFor(key) !== undefined || key.description.startsWith('Symbol.');
}

/** An object's own and inherited keys, without those that the language gives it. */
export function keysOf(object) {
  const keys = new Set();
  for (let owner = object; !BUILT_IN.includes(owner); owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner).filter(isPublic)) keys.add(key);
  }
  return [...keys].filter((key) => typeof object !== 'function' || !OF_ANY_FUNCTION.includes(key));
}

/** `name()` for a function, and `name` for anything else. */
function label(object, key) {
  const name = typeof key === 'symbol' ? `[${key.description}]` : key;
  try {
    return typeof object[key] === 'function' ? `${name}()` : name;
  } catch {
    return name; // A getter may refuse this particular object.
  }
}

/** The members of the entry point, its namespaces, classes and instances: a line of words for each. */
export default async function members(ln, { specifier, require }) {
  if (ln.init) {
    const binary = require.resolve('lnarray/lnarray.wasm');
    if (specifier === 'lnarray/core') await ln.init(readFileSync(binary));
    if (ln.det([[3]]).item() !== 3) throw new Error(`${specifier} does not compute.`);
  }
  const owners = { exports: ln };
  for (const [name, value] of Object.entries(ln).sort(([a], [b]) => (a < b ? -1 : 1))) {
    Object.assign(owners, { [name]: value }, INSTANCES[name]?.(ln));
  }
  const lines = Object.entries(owners).map(([name, owner]) => {
    const labels = keysOf(owner).map((key) => label(owner, key));
    return [name, labels.sort().join(' ')];
  });
  return Object.fromEntries(lines.filter(([, line]) => line));
}
