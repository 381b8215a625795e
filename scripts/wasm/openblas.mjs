// Builds OpenBLAS, and the adapters through which it takes the place of the Fortran BLAS.
//
// OpenBLAS has no WebAssembly target. Its generic RISC-V one is plain C, which clang vectorises.
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join, parse } from 'node:path';
import { promisify } from 'node:util';
import { CORES, keyOf, objectsOf, publish, run, say, TARGET_FLAGS } from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */
/** @typedef {{ name: string, result?: string, pointers: number, lengths: number }} Routine */

/** OpenBLAS's dgemm is compiled as `openblas_dgemm_`, which leaves `dgemm_` to its adapter. */
const PREFIX = 'openblas_';

const C_FLAGS = [...TARGET_FLAGS, '-D__riscv', '-DNDEBUG', '-include', 'sched.h', '-w'];

const MAKE_SETTINGS = [
  'TARGET=RISCV64_GENERIC',
  'COMMON_OPT=-O3',
  'HOSTCC=gcc',
  'CC=wasmcc',
  'AR=wasmar',
  'RANLIB=wasmranlib',
  'CROSS=1',
  'NOFORTRAN=1',
  'NO_LAPACK=1',
  'NO_LAPACKE=1',
  'NO_CBLAS=1',
  'USE_THREAD=0',
  'LIBNAME=openblas.a',
  // Not driver/others, which needs an operating system: native/openblas/runtime.c stands in for it.
  'SUBDIRS=interface driver/level2 driver/level3 kernel',
];

/** Utilities that sit among the BLAS, and stay as they are. */
const UTILITY = /^(lsame|xerbla|xerbla_array|[sd]cabs1)$/;

/** The C type of each Fortran result. native/openblas/dot.c adapts the complex ones. */
const RESULTS = new Map([
  ['', 'void'],
  ['INTEGER', 'int'],
  ['REAL', 'float'],
  ['DOUBLE PRECISION', 'double'],
]);

/**
 * Reads the interface of each BLAS routine from its reference source.
 * @param {Context} context
 * @returns {Routine[]}
 */
function readInterfaces(context) {
  const folder = join(context.lapack, 'BLAS/SRC');
  const files = readdirSync(folder).filter((file) => /\.f(90)?$/.test(file));
  return files.sort().flatMap((file) => {
    const { name } = parse(file);
    if (UTILITY.test(name)) return [];
    const code = readFileSync(join(folder, file), 'utf8')
      .replace(/^[*!].*\n/gm, '')
      .toUpperCase();
    const head = /^(.*?)(SUBROUTINE|FUNCTION) \w+ *\(([^)]*)\)/m.exec(code);
    if (!head) throw new Error(`found no routine in ${file}.`);
    let type = head[1].trim();
    if (head[2] === 'FUNCTION' && type === '') {
      // The Fortran 90 functions declare a real result in their body, of the precision in the name.
      type = name.startsWith('s') ? 'REAL' : 'DOUBLE PRECISION';
    }
    return {
      name,
      result: RESULTS.get(type),
      pointers: head[3].split(',').length,
      lengths: /^ +CHARACTER (.*)/m.exec(code)?.[1].split(',').length ?? 0,
    };
  });
}

/**
 * C for a routine that takes the hidden CHARACTER lengths, and calls OpenBLAS without them.
 * @param {Routine} routine
 */
function adapter({ name, result, pointers, lengths }) {
  const args = Array.from({ length: pointers }, (_, i) => `p${i}`);
  const declared = args.map((arg) => `void *${arg}`);
  const hidden = Array.from({ length: lengths }, (_, i) => `long long length${i}`);
  return `${result} ${PREFIX}${name}_(${declared});
${result} ${name}_(${[...declared, ...hidden]}) { return ${PREFIX}${name}_(${args}); }\n`;
}

/** @param {string} word */
const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * Runs OpenBLAS's own makefile on a copy of its source, and returns the path of the archive.
 * @param {Context} context
 * @param {string} source
 * @param {string} renames A header that every file includes first.
 */
async function make(context, source, renames) {
  const missing = ['make', 'gcc'].filter((tool) => spawnSync(tool, ['--version']).error);
  if (missing.length > 0) {
    throw new Error(
      `--blas=openblas needs ${missing.join(' and ')} on PATH. ` +
        'On Debian: apt-get install make gcc libc6-dev.',
    );
  }
  const [tree, bin, header] = ['openblas', 'bin', 'renames.h'].map((name) =>
    join(context.scratch, name),
  );
  cpSync(source, tree, { recursive: true });
  writeFileSync(header, renames);
  mkdirSync(bin);
  const wrappers = {
    wasmcc: ['clang', ...C_FLAGS, `--sysroot=${context.sysroot}`, '-include', header],
    wasmar: ['llvm-ar'],
    wasmranlib: ['llvm-ranlib'],
  };
  for (const [name, [tool, ...flags]] of Object.entries(wrappers)) {
    const command = [join(context.tools, tool), ...flags].map(quoted).join(' ');
    const script = `#!/bin/sh\nLD_LIBRARY_PATH=${quoted(context.libraries)} exec ${command} "$@"\n`;
    writeFileSync(join(bin, name), script, { mode: 0o755 });
  }
  // The makefile takes settings such as CFLAGS and ARCH from the environment, so it gets no more.
  const env = { PATH: bin + delimiter + process.env.PATH };
  const args = ['-s', `-j${CORES}`, `MAKE_NB_JOBS=${CORES}`, ...MAKE_SETTINGS, 'libs'];
  await promisify(execFile)('make', args, { cwd: tree, env, maxBuffer: 2 ** 26 });
  return join(tree, 'openblas.a');
}

/**
 * The OpenBLAS archive, and an object that defines each BLAS routine as a call into it.
 * @param {Context} context
 * @param {string} source The unpacked OpenBLAS, in a folder named after its hash.
 * @param {string[]} taken Symbols that our C defines, which get no adapter.
 */
export async function compileOpenblas(context, source, taken) {
  const routines = readInterfaces(context);
  const renames = [...routines.map(({ name }) => name), 'xerbla']
    .map((name) => `#define ${name}_ ${PREFIX}${name}_\n`)
    .join('');
  const key = keyOf(context.compiler, basename(source), renames, ...C_FLAGS, ...MAKE_SETTINGS);
  const archive = join(context.cache, 'openblas', `${key}.a`);
  if (!existsSync(archive)) {
    say('compiling OpenBLAS, which takes a few minutes the first time');
    publish(await make(context, source, renames), archive);
  }

  const text = routines
    .filter(({ name, result }) => result !== undefined && !taken.includes(`${name}_`))
    .map(adapter)
    .join('');
  const args = [...TARGET_FLAGS, '-O2', '-c'];
  /** @param {string} output */
  const compile = (output) => {
    writeFileSync(`${output}.c`, text);
    return run(context, 'clang', [...args, `${output}.c`, '-o', output]);
  };
  const adapters = await objectsOf(context, [
    { key: keyOf(context.compiler, text, ...args), compile },
  ]);
  return { archive, adapters };
}
