// Links the objects in three ways: as one whole binary, as a base with modules that load on first
// use, and as the base and the modules of lnarray/slim.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { compileC } from './c.mjs';
import { compileFortran, sourceOf } from './fortran.mjs';
import { compileOpenblas } from './openblas.mjs';
import { keyOf, objectsOf, readRoutines, run, say } from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */
/** @typedef {import('./tools.mjs').ObjectFile} ObjectFile */
/** @typedef {{ blas: string, checked: boolean, names: boolean, openblas?: string }} Variant */
/** @typedef {{ name: string, objects: ObjectFile[], flags?: string[], stack?: number }} ModuleParts */

const MIB = 2 ** 20;
const STACK = 4 * MIB;

// The modules share the base's memory and table. Each has a fixed region of both. Its memory lies
// between the base's stack and the base's data, and holds the module's own data and then its own
// stack.
const MODULE_DATA = MIB / 2;
const MODULE_STACK = MIB / 2;
const MODULE_ENTRIES = 512;

const COMMON_FLAGS = [
  '--no-entry',
  // A signature mismatch is only a warning otherwise.
  '--fatal-warnings',
  '--max-memory=4294967296',
  '-O2',
];
const STRIP = ['--strip-all', '--compress-relocations'];

const OPS = ['common', 'eigen', 'factor', 'solve', 'svd'].map((family) => `ops/${family}`);
const CORE = ['.', 'ufuncs', 'lapack', ...OPS, 'small'];
const KERNELS = ['blas', 'auxiliary'];

/** @param {Context} context */
const modulesOf = (context) => readdirSync(join(context.root, 'native/modules')).sort();

/** The folders of a module's sources. @param {string} name */
const foldersOf = (name) => [`modules/${name}`, ...(name === 'tridiagonal' ? ['stubs'] : [])];

/** @type {(objects: ObjectFile[]) => string[]} */
const symbolsOf = (objects) => objects.flatMap(({ defines }) => defines);

/** @param {Context} context */
const libcOf = (context) => join(context.sysroot, 'lib/wasm32-emscripten/libc.a');

/** @param {Context} context */
const rootsOf = (context) =>
  readRoutines(join(context.root, 'native/lapack/roots.txt')).map((name) => `${name}_`);

/**
 * @param {Context} context
 * @param {ObjectFile[]} objects
 * @param {string[]} flags
 */
async function link(context, objects, flags) {
  const output = join(context.scratch, 'linked.wasm');
  await run(context, 'wasm-ld', [
    ...COMMON_FLAGS,
    ...objects.map(({ path }) => path),
    ...flags,
    '-o',
    output,
  ]);
  return readFileSync(output);
}

/**
 * Links a binary that imports nothing.
 * @param {Context} context
 * @param {ObjectFile[]} objects
 * @param {string[]} exports Besides those that the C marks.
 * @param {string[]} flags
 */
async function linkAlone(context, objects, exports, flags) {
  const binary = await link(context, objects, [
    // The stack goes below the data, so that an overflow traps.
    '--stack-first',
    `-zstack-size=${STACK}`,
    // The host puts its task runner in the function table, and the modules put their functions
    // there.
    '--export-table',
    ...exports.map((name) => `--export=${name}`),
    ...flags,
    libcOf(context),
  ]);
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(binary));
  if (imports.length > 0) {
    throw new Error(`the binary must stand alone, but needs ${imports.map(({ name }) => name)}.`);
  }
  return binary;
}

/**
 * Everything in one binary.
 * @param {Context} context
 * @param {Variant} variant
 */
export async function linkWhole(context, variant) {
  say('compiling C');
  const folders = [
    ...CORE,
    ...modulesOf(context).map((name) => `modules/${name}`),
    ...(variant.blas === 'simd' ? KERNELS : []),
    ...(variant.openblas ? ['openblas'] : []),
  ];
  const ours = await compileC(context, folders, variant.checked ? ['LN_CHECKED'] : []);
  const defined = symbolsOf(ours);
  const roots = rootsOf(context);
  if (variant.checked) {
    // The tests call each routine that we replace beside the Fortran original.
    const replaced = defined.filter((name) => sourceOf(context, name));
    const comparable = replaced.filter((name) => !['xerbla_', 'ilaenv_'].includes(name));
    roots.push(...comparable.flatMap((name) => [name, `reference_${name}`]));
  }
  const flags = variant.names ? [] : [...STRIP];
  if (variant.openblas) {
    const { archive, adapters } = await compileOpenblas(context, variant.openblas, defined);
    ours.push(...adapters);
    flags.push(archive);
  }
  const fortran = await compileFortran(context, roots, ours);
  say(`linking ${ours.length} C and ${fortran.length} Fortran objects`);
  return linkAlone(context, [...ours, ...fortran], roots, flags);
}

/**
 * How many entries of the table a module asks for.
 * @param {Buffer} binary
 */
function tableEnd(binary) {
  const name = '__indirect_function_table';
  // After the name come the kind of import, the type of entry, flags, and the size in LEB128.
  const at = binary.indexOf(name) + name.length + 3;
  return binary[at] < 128 ? binary[at] : binary[at] - 128 + 128 * binary[at + 1];
}

/**
 * Links a base, and modules that import from it.
 * @param {Context} context
 * @param {ObjectFile[]} objects Those of the base.
 * @param {string[]} exports What the base exports, besides what the modules import.
 * @param {ModuleParts[]} parts
 */
async function linkWithModules(context, objects, exports, parts) {
  const modules = [];
  const wanted = new Set(exports);
  let [address, entry] = [STACK, 1];
  for (const { name, objects: own, flags = [], stack = MODULE_STACK } of parts) {
    const end = address + MODULE_DATA + stack;
    const binary = await link(context, own, [
      ...['--import-memory', '--import-table', '--import-undefined', '--no-stack-first', ...STRIP],
      `--global-base=${address}`,
      `--initial-memory=${end}`,
      `-zstack-size=${stack}`,
      `--table-base=${entry}`,
      ...flags,
    ]);
    [address, entry] = [end, entry + MODULE_ENTRIES];
    if (tableEnd(binary) > entry) {
      throw new Error(`the module ${name} takes the address of over ${MODULE_ENTRIES} functions.`);
    }
    for (const { kind, name } of WebAssembly.Module.imports(new WebAssembly.Module(binary))) {
      if (kind === 'function') wanted.add(name);
    }
    modules.push({ name, binary });
  }
  const base = await linkAlone(context, objects, [...wanted].sort(), [
    ...STRIP,
    `--global-base=${address}`,
    `--table-base=${entry}`,
  ]);
  return { base, modules };
}

/**
 * The same code as a base, and a module for each folder of native/modules that imports from it.
 * @param {Context} context
 */
export async function linkBaseAndModules(context) {
  const roots = rootsOf(context);
  const ours = await compileC(context, [...CORE, ...KERNELS], []);
  const objects = [...ours, ...(await compileFortran(context, roots, ours))];
  const inBase = [...symbolsOf(ours), ...(await liveSymbols(context, objects, roots))];
  const parts = [];
  for (const name of modulesOf(context)) {
    const own = await compileC(context, foldersOf(name), []);
    parts.push({ name, objects: await completed(context, own, [], [], inBase) });
  }
  return linkWithModules(context, objects, roots, parts);
}

/**
 * The modules of lnarray/slim that have complex128 operands, with the scalar types that each is
 * compiled for. `expm_complex` is a second form of `expm`, so that only `sinm` and `cosm` pay for it.
 * @type {Record<string, string>}
 */
export const SLIM_COMPLEX = { eig: 'D', qz: 'D', funm: 'DZ', expm_complex: 'DZ' };

/** Only functions with complex results use these operations, so lnarray/slim leaves them out. */
const SLIM_UNUSED = ['pencil_eig', 'left_eig', 'split_blocks'];

/**
 * The operations that lnarray has in its base, and lnarray/slim in a module of the same name.
 * @param {string} root The checkout.
 */
export function slimOperationModules(root) {
  const inBase = readRoutines(join(root, 'native/slim.txt'));
  return OPS.map((folder) => join(root, 'native', folder))
    .flatMap((folder) => readdirSync(folder).map((file) => join(folder, file)))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/^OPERATION\((\w+)\)/gm)])
    .map(([, name]) => name)
    .filter((name) => !inBase.includes(name))
    .concat('lstsq_qr')
    .sort();
}

/**
 * The symbols that stay in a binary of these objects, once the linker has dropped what is unused.
 * @param {Context} context
 * @param {ObjectFile[]} objects
 * @param {string[]} roots
 */
async function liveSymbols(context, objects, roots = []) {
  const map = join(context.scratch, 'linked.map');
  await linkAlone(context, objects, roots, [`-Map=${map}`]);
  return [...readFileSync(map, 'utf8').matchAll(/:\((\w+)\)$/gm)].map(([, name]) => name);
}

/**
 * The member of the C library that defines a symbol, found by the archive's index. Given the whole
 * archive, the linker would also copy what a module should import from the base, such as memcpy.
 * @param {Context} context
 * @param {string} symbol
 */
async function libcMember(context, symbol) {
  const archive = readFileSync(libcOf(context));
  // A member has a header of 60 bytes, with its length at 48. The first member is the index: a
  // count, the offset of each symbol's member, and the symbols' names.
  const memberAt = (/** @type {number} */ at) =>
    archive.subarray(at + 60, at + 60 + parseInt(archive.toString('latin1', at + 48, at + 58)));
  const index = memberAt('!<arch>\n'.length);
  const names = index.toString('latin1', 4 + 4 * index.readUInt32BE(0)).split('\0');
  if (!names.includes(symbol)) return undefined;
  const member = memberAt(index.readUInt32BE(4 + 4 * names.indexOf(symbol)));
  const compile = (/** @type {string} */ output) => writeFile(output, member);
  return (await objectsOf(context, [{ key: keyOf(member), compile }]))[0];
}

/**
 * Adds to a module's objects all that they need and the base lacks: from `spare`, then from the
 * Fortran, and last from the C library. So the base does not grow for a module's sake.
 * @param {Context} context
 * @param {ObjectFile[]} own
 * @param {string[]} roots Symbols that the module must define, though `own` does not need them.
 * @param {ObjectFile[]} spare Compiled C that is not in the base.
 * @param {string[]} inBase The symbols that the module imports.
 */
async function completed(context, own, roots, spare, inBase) {
  const provided = { defines: [...inBase, ...symbolsOf(spare)], needs: [] };
  // What only spare objects need is compiled too, and is left out below unless it is reached.
  const fortran = await compileFortran(context, roots, [...own, ...spare, provided]);
  const objects = [...own];
  const defined = new Set([...inBase, ...symbolsOf(own)]);
  const wanted = new Set([...roots, ...own.flatMap(({ needs }) => needs)]);
  for (const symbol of wanted) {
    if (defined.has(symbol)) continue;
    const found =
      [...spare, ...fortran].find(({ defines }) => defines.includes(symbol)) ??
      (await libcMember(context, symbol));
    // The linker provides the rest, such as the stack pointer.
    if (!found) continue;
    objects.push(found);
    for (const name of found.defines) defined.add(name);
    for (const name of found.needs) wanted.add(name);
  }
  return objects;
}

/** @type {(objects: ObjectFile[], others: ObjectFile[]) => ObjectFile[]} */
const without = (objects, others) => objects.filter((x) => !others.some((y) => x.path === y.path));

/** @type {(objects: ObjectFile[], operations: string[]) => ObjectFile[]} */
const withOperations = (objects, operations) =>
  objects.filter(({ defines }) => operations.some((name) => defines.includes(`d_${name}`)));

/**
 * The base of lnarray/slim: its objects, the symbols that a module should import from it, and the
 * spare objects in which a module finds the others.
 * @param {Context} context
 */
async function slimBase(context) {
  const real = await compileC(context, [...CORE, ...KERNELS], [], 'D');
  const complex = without(await compileC(context, [...CORE, ...KERNELS], [], 'Z'), real);
  const small = await compileC(context, ['small'], [], 'D');
  const standIns = await compileC(context, ['slim/base'], []);
  const leftOut = withOperations(real, slimOperationModules(context.root));
  const ours = [...without(real, leftOut), ...standIns];
  const objects = [...ours, ...(await compileFortran(context, [], ours))];
  // A large kernel stays in the base even if only a module uses it, so that it has the threads.
  const symbols = [...symbolsOf(without(ours, small)), ...(await liveSymbols(context, objects))];
  const lacking = symbolsOf(standIns).filter((name) => !name.startsWith('ln_'));
  const inBase = symbols.filter((name) => !lacking.includes(name));
  return { objects, inBase, complex, spare: [...leftOut, ...small, ...complex] };
}

/**
 * lnarray/slim, in float64 alone. Its base has the operations of native/slim.txt. There is a module
 * for each other operation, for each folder of native/modules, and for the `lapack` namespace. A
 * folder of native/slim/modules is one more.
 * @param {Context} context
 */
export async function linkSlim(context) {
  const { objects, inBase, complex, spare } = await slimBase(context);
  const operations = slimOperationModules(context.root);
  /** @type {ModuleParts[]} */
  const parts = [];
  const names = new Set([...modulesOf(context), ...operations, ...Object.keys(SLIM_COMPLEX)]);
  for (const name of names) {
    const types = SLIM_COMPLEX[name];
    const folders = [...foldersOf(name.replace(/_complex$/, '')), `slim/modules/${name}`]
      .concat(types ? ['slim/complex'] : [])
      .filter((folder) => existsSync(join(context.root, 'native', folder)));
    const compiled = await compileC(context, folders, [], types ?? 'D');
    const own = [...compiled, ...withOperations(spare, [name])];
    const used = without(own, withOperations(own, SLIM_UNUSED));
    const all = await completed(context, used, [], spare, inBase);
    const isComplex = all.some((object) => complex.includes(object));
    if (isComplex && !types) throw new Error(`the module ${name} must be in SLIM_COMPLEX.`);
    // The complex kernels keep their scratch on the module's stack.
    parts.push({ name, objects: all, stack: isComplex ? STACK : MODULE_STACK });
  }

  const roots = rootsOf(context).filter((name) => name.startsWith('d'));
  const [held, others] = [true, false].map((is) => roots.filter((x) => inBase.includes(x) === is));
  const safe = spare.filter(({ defines }) => defines.some((name) => name.startsWith('d_safe_')));
  parts.push({
    name: 'lapack',
    objects: await completed(context, safe, others, spare, inBase),
    flags: others.map((name) => `--export=${name}`),
  });
  return linkWithModules(context, objects, held, parts);
}
