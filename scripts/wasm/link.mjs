// Links the objects in three ways: as one whole binary, as a base with modules that load on first
// use, and as the binary of lnarray/slim.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileC } from './c.mjs';
import { compileFortran, sourceOf } from './fortran.mjs';
import { compileOpenblas } from './openblas.mjs';
import { readRoutines, run, say } from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */
/** @typedef {import('./tools.mjs').ObjectFile} ObjectFile */
/** @typedef {{ blas: string, checked: boolean, names: boolean, openblas?: string }} Variant */

const MIB = 2 ** 20;
const STACK = 4 * MIB;

// The modules share the base's memory and table. Each has a fixed region of both. Its memory lies
// between the base's stack and the base's data, and holds the module's own data and then its own
// stack.
const MODULE_BYTES = MIB;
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

/**
 * @param {Context} context
 * @param {string} name
 */
const listed = (context, name) => readRoutines(join(context.root, 'native', name));

/** @param {Context} context */
const rootsOf = (context) => listed(context, 'lapack/roots.txt').map((name) => `${name}_`);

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
    join(context.sysroot, 'lib/wasm32-emscripten/libc.a'),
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
  const defined = ours.flatMap(({ defines }) => defines);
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
 * The same code as a base, and a module for each folder of native/modules that imports from it.
 * @param {Context} context
 */
export async function linkBaseAndModules(context) {
  const roots = rootsOf(context);
  const ours = await compileC(context, [...CORE, ...KERNELS], []);
  const objects = [...ours, ...(await compileFortran(context, roots, ours))];
  const inBase = { defines: objects.flatMap(({ defines }) => defines), needs: [] };
  const modules = [];
  const wanted = new Set(roots);
  for (const [i, name] of modulesOf(context).entries()) {
    const own = await compileC(context, [`modules/${name}`], []);
    const binary = await link(
      context,
      [...own, ...(await compileFortran(context, [], [...own, inBase]))],
      [
        ...[
          '--import-memory',
          '--import-table',
          '--import-undefined',
          '--no-stack-first',
          ...STRIP,
        ],
        `--global-base=${STACK + i * MODULE_BYTES}`,
        `--initial-memory=${STACK + (i + 1) * MODULE_BYTES}`,
        `-zstack-size=${MODULE_STACK}`,
        `--table-base=${1 + i * MODULE_ENTRIES}`,
      ],
    );
    if (tableEnd(binary) > 1 + (i + 1) * MODULE_ENTRIES) {
      throw new Error(`the module ${name} takes the address of over ${MODULE_ENTRIES} functions.`);
    }
    for (const { kind, name } of WebAssembly.Module.imports(new WebAssembly.Module(binary))) {
      if (kind === 'function') wanted.add(name);
    }
    modules.push({ name, binary });
  }
  const base = await linkAlone(context, objects, [...wanted].sort(), [
    ...STRIP,
    `--global-base=${STACK + modules.length * MODULE_BYTES}`,
    `--table-base=${1 + modules.length * MODULE_ENTRIES}`,
  ]);
  return { base, modules };
}

/**
 * The operations of native/slim.txt, in float64 alone.
 * @param {Context} context
 */
export async function linkSlim(context) {
  const kept = listed(context, 'slim.txt');
  const others = OPS.flatMap((folder) => readdirSync(join(context.root, 'native', folder)))
    .map((file) => file.replace(/\.c$/, ''))
    .filter((name) => !kept.includes(name));
  const all = await compileC(context, [...CORE, ...KERNELS], ['LN_SLIM'], 'D');
  const ours = all.filter(({ defines }) => !others.some((name) => defines.includes(`d_${name}`)));
  return linkAlone(context, [...ours, ...(await compileFortran(context, [], ours))], [], STRIP);
}
