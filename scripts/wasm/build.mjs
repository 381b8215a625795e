// Compiles and links the module. scripts/build-wasm.sh calls this once it has the toolchain and the
// sources.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { compileC } from './c.mjs';
import { embed } from './embed.mjs';
import { compileFortran, sourceOf } from './fortran.mjs';
import { notices } from './notices.mjs';
import { compileOpenblas } from './openblas.mjs';
import { keyOf, publish, readRoutines, run, say } from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */
/** @typedef {{ blas: string, checked: boolean, names: boolean, openblas?: string }} Variant */

const LINK_FLAGS = [
  '--no-entry',
  // A signature mismatch is only a warning otherwise.
  '--fatal-warnings',
  // Below the data, so that an overflow traps.
  '--stack-first',
  '-zstack-size=4194304',
  // The host puts its pool of threads in it.
  '--export-table',
  '--max-memory=4294967296',
  '-O2',
];

/**
 * The names and contents of the files below a folder, in a fixed order.
 * @param {string} folder
 * @returns {(string | Uint8Array)[]}
 */
function contentsOf(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? contentsOf(path) : [entry.name, readFileSync(path)];
    });
}

/**
 * @param {Context} context
 * @param {Variant} variant
 * @param {string} output
 */
async function build(context, variant, output) {
  say('compiling C');
  const folders = [
    '.',
    'blocks',
    'lapack',
    'ops',
    'small',
    ...readdirSync(join(context.root, 'native/pieces'))
      .sort()
      .map((name) => `pieces/${name}`),
    ...(variant.blas === 'simd' ? ['blas', 'auxiliary'] : []),
  ];
  if (variant.openblas) folders.push('openblas');
  const ours = await compileC(context, folders, variant.checked ? ['LN_CHECKED'] : []);
  const roots = readRoutines(join(context.root, 'native/lapack/roots.txt')).map(
    (name) => `${name}_`,
  );
  if (variant.checked) {
    // The tests call each routine that we replace beside the Fortran original.
    const replaced = ours
      .flatMap(({ defines }) => defines)
      .filter((name) => sourceOf(context, name));
    const comparable = replaced.filter((name) => !['xerbla_', 'ilaenv_'].includes(name));
    roots.push(...comparable.flatMap((name) => [name, `reference_${name}`]));
  }
  const archives = [join(context.sysroot, 'lib/wasm32-emscripten/libc.a')];
  if (variant.openblas) {
    const taken = ours.flatMap(({ defines }) => defines);
    const { archive, adapters } = await compileOpenblas(context, variant.openblas, taken);
    ours.push(...adapters);
    archives.unshift(archive);
  }
  const fortran = await compileFortran(context, roots, ours);

  say(`linking ${ours.length} C and ${fortran.length} Fortran objects`);
  const args = [
    ...LINK_FLAGS,
    ...(variant.names ? [] : ['--strip-all', '--compress-relocations']),
    ...roots.map((name) => `--export=${name}`),
    ...[...ours, ...fortran].map(({ path }) => path),
    ...archives,
  ];
  await run(context, 'wasm-ld', [...args, '-o', output]);
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(output)));
  if (imports.length > 0) {
    throw new Error(`the module must stand alone, but needs ${imports.map(({ name }) => name)}.`);
  }
}

async function main() {
  const text = /** @type {const} */ ({ type: 'string', default: '' });
  const flag = /** @type {const} */ ({ type: 'boolean', default: false });
  const { values } = parseArgs({
    options: {
      ...{ blas: text, checked: flag, names: flag, lapack: text, openblas: text },
      ...{ out: text, cache: text, scratch: text, tools: text, libraries: text, usr: text },
    },
  });
  const { blas, checked, names, out } = values;
  const variant = { blas, checked, names, openblas: values.openblas || undefined };
  /** @type {Context} */
  const context = {
    ...values,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    sysroot: join(values.usr, 'share/emscripten/cache/sysroot'),
    compiler: (await run(values, 'clang', ['--version'])).split('\n')[0],
  };

  const inputs = ['native', 'scripts/wasm'].flatMap((name) => contentsOf(join(context.root, name)));
  const key = keyOf(context.compiler, `${blas} ${checked} ${names}`, ...inputs);
  const cached = join(context.cache, 'modules', `${key}.wasm`);
  if (!existsSync(cached)) {
    const linked = join(context.scratch, 'lnarray.wasm');
    await build(context, variant, linked);
    publish(linked, cached);
  }

  const suffixes = [blas !== 'simd' && blas, checked && 'checked', names && 'names'].filter(
    Boolean,
  );
  const stem = join(out, ['lnarray', ...suffixes].join('-'));
  mkdirSync(out, { recursive: true });
  copyFileSync(cached, `${stem}.wasm`);
  writeFileSync(`${stem}.notices.txt`, notices(context, variant.openblas));
  const binary = readFileSync(cached);
  if (suffixes.length === 0) {
    const text = join(context.cache, 'modules', `${key}.js`);
    if (!existsSync(text)) {
      const written = join(context.scratch, 'embedded.js');
      writeFileSync(written, await embed(context, binary));
      publish(written, text);
    }
    copyFileSync(text, `${stem}.base64.js`);
  }
  say(`wrote ${relative('.', stem)}.wasm (${Math.round(binary.length / 1000)} kB)`);
}

main().catch((error) => {
  say(`error: ${error.message}`);
  process.exit(1);
});
