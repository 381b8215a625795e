// Compiles the unmodified Fortran that is reachable from the C and from native/lapack/roots.txt.
//
// flang has no wasm32 target, so it writes unoptimised x86-64 IR, which clang then compiles for
// wasm32. That is sound while no array descriptor reaches the Fortran runtime. One that did would
// be an undefined symbol, and fail the link.
import { existsSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import * as tools from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */
/** @typedef {import('./tools.mjs').ObjectFile} ObjectFile */

const FLANG_FLAGS = [
  '-fc1',
  '-triple',
  'x86_64-pc-linux-gnu',
  '-O0',
  '-fstack-arrays',
  '-emit-llvm',
];
const MODULES = ['SRC/la_constants.f90', 'SRC/la_xisnan.F90'];
const FILES_PER_PROCESS = 16;

/** Routines that live in the file of another. */
const HOSTS = new Map([
  ['slamc3', 'slamch'],
  ['dlamc3', 'dlamch'],
]);

/** `reference_dgemm_` is the Fortran dgemm, even where our C defines `dgemm_`. */
const REFERENCE = 'reference_';

/**
 * The Fortran file, below the LAPACK folder, that defines a symbol.
 * @param {Context} context
 * @param {string} symbol
 */
export function sourceOf(context, symbol) {
  const name =
    /^_QM([a-z_]+)[A-Z]/.exec(symbol)?.[1] ?? /^(?:reference_)?(\w+)_$/.exec(symbol)?.[1];
  if (name === undefined) return undefined;
  return ['SRC', 'BLAS/SRC', 'INSTALL']
    .flatMap((folder) =>
      ['f', 'f90', 'F', 'F90'].map((end) => `${folder}/${HOSTS.get(name) ?? name}.${end}`),
    )
    .find((file) => existsSync(join(context.lapack, file)));
}

/**
 * @param {Context} context
 * @param {string} file
 */
function irPath(context, file) {
  const key = tools.keyOf(context.compiler, basename(context.lapack), ...FLANG_FLAGS);
  return join(context.cache, 'ir', key, `${parse(file).name}.ll`);
}

/**
 * flang passes the source's full path to its runtime, for messages. The folder is a temporary one,
 * so it would make each build differ. Only the file's name is kept.
 * @param {string} ir
 * @param {string} name
 */
function withoutPath(ir, name) {
  const constant = new RegExp(`^@(_QQcl\\w+) = linkonce constant .* c"/.*/${name}\\\\00"`, 'm');
  const found = constant.exec(ir);
  if (found === null) return ir;
  const [line, symbol] = found;
  return ir
    .replace(line, `@${symbol} = linkonce constant [${name.length + 1} x i8] c"${name}\\00"`)
    .replaceAll(symbol, '_QQclSource');
}

/**
 * Puts the IR of each file in the cache. flang is slow to start, so one process takes many files.
 * @param {Context} context
 * @param {string[]} files
 */
async function translate(context, files) {
  const missing = [...new Set(files)].filter((file) => !existsSync(irPath(context, file)));
  const count = Math.max(Math.ceil(missing.length / FILES_PER_PROCESS), tools.CORES);
  const batches = Array.from({ length: count }, (_, i) =>
    missing.filter((_, j) => j % count === i),
  );
  await tools.inParallel(batches, async (batch) => {
    if (batch.length === 0) return;
    const folder = mkdtempSync(join(context.scratch, 'flang-'));
    const inputs = [
      ...new Set([...(batch.some((file) => /90$/.test(file)) ? MODULES : []), ...batch]),
    ];
    for (const file of inputs)
      symlinkSync(join(context.lapack, file), join(folder, basename(file)));
    await tools.run(
      context,
      'flang',
      [...FLANG_FLAGS, ...inputs.map((file) => basename(file))],
      folder,
    );
    for (const file of batch) {
      const output = join(folder, `${parse(file).name}.ll`);
      writeFileSync(output, withoutPath(readFileSync(output, 'utf8'), basename(file)));
      tools.publish(output, irPath(context, file));
    }
  });
}

/**
 * Turns flang's x86-64 IR into IR for any target.
 * @param {string} ir
 * @param {string} inlined The text of native/lapack/inline.ll.
 * @param {string} attributes For each function that the file defines.
 * @param {string} [reference] A routine whose definition takes the `reference_` prefix.
 */
function retarget(ir, inlined, attributes, reference) {
  ir = ir
    .replace(/^target (triple|datalayout).*\n/gm, '')
    .replace(/"(target-cpu|target-features|frame-pointer)"="[^"]*"/g, '')
    .replace(/^(define .*\)(?: #\d+)?) \{$/gm, `$1 ${attributes} {`)
    // Another file could replace a linkonce string, so the optimiser would not read it.
    .replace(
      /^(@_QQcl\w+) = linkonce constant (.*), comdat$/gm,
      '$1 = private unnamed_addr constant $2',
    )
    .replace(/^\$_QQcl.*\n/gm, '')
    // flang copies a letter such as 'N' to the stack to pass it. Passing the constant is smaller.
    .replace(
      /(load \[1 x i8\], ptr (@_QQcl\w+),.*\n +store .*, ptr (%\d+),.*\n.* = insertvalue .*, ptr )\3,/g,
      '$1$2,',
    )
    // These pass complex values as x86-64 does. native/lapack/complex.c takes them that way.
    .replace(/@(cabsf?|csqrtf?|__div[sd]c3|_FortranA[cz]powi)\(/g, '@fortran_$1(');
  if (reference !== undefined) {
    // The routine's calls to itself go to our version, like everyone else's.
    const head = new RegExp(`^define (.*)@${reference}(\\(.*\\)).*\\{$`, 'm');
    ir = ir.replace(head, (line, type, args) => {
      return `declare ${type}@${reference}${args}\n${line.replace('@', `@${REFERENCE}`)}`;
    });
  }
  for (const [body, name] of inlined.matchAll(/^define [^@]*(@\w+)\([^]*?^\}$/gm)) {
    ir = ir.replace(new RegExp(`^declare [^@]*${name}\\(.*$`, 'm'), () => body);
  }
  return ir;
}

/**
 * The definitions of some routines, in the form of inline.ll.
 * @param {Context} context
 * @param {string[]} names
 */
async function inlineForms(context, names) {
  const files = names.map((name) => /** @type {string} */ (sourceOf(context, `${name}_`)));
  await translate(context, files);
  const definitions = files.map(
    (file) => /^define [^]*?^\}$/m.exec(readFileSync(irPath(context, file), 'utf8'))?.[0] ?? '',
  );
  return definitions.join('\n').replace(/^define (.*) \{$/gm, 'define internal $1 alwaysinline {');
}

/**
 * Follows undefined symbols from `roots` and `ours` until no more Fortran is reached.
 * @param {Context} context
 * @param {string[]} roots
 * @param {Pick<ObjectFile, 'defines' | 'needs'>[]} ours These take the place of Fortran routines.
 */
export async function compileFortran(context, roots, ours) {
  const settings = join(context.root, 'native/lapack');
  const inlined = readFileSync(join(settings, 'inline.ll'), 'utf8');
  const hot = new Set(tools.readRoutines(join(settings, 'hot.txt')));
  const helpers = await inlineForms(context, tools.readRoutines(join(settings, 'helpers.txt')));
  const common = tools.keyOf(context.compiler, inlined, String(retarget), ...tools.TARGET_FLAGS);

  /**
   * @param {string} file
   * @param {string} [reference]
   */
  const compilation = (file, reference) => {
    const [level, attributes, pasted] = hot.has(parse(file).name)
      ? ['-O2', 'nounwind', helpers]
      : ['-Oz', 'nounwind minsize optsize', ''];
    const args = [...tools.TARGET_FLAGS, level, '-fno-unroll-loops', '-Wno-override-module', '-c'];
    const ir = irPath(context, file);
    const key = tools.keyOf(
      common,
      ir.slice(context.cache.length),
      reference ?? '',
      pasted,
      ...args,
    );
    /** @param {string} output */
    const compile = (output) => {
      writeFileSync(
        `${output}.ll`,
        retarget(readFileSync(ir, 'utf8'), inlined + pasted, attributes, reference),
      );
      return tools.run(context, 'clang', [...args, `${output}.ll`, '-o', output]);
    };
    return { file, key, compile };
  };

  /** @type {ObjectFile[]} */
  const objects = [];
  const settled = new Set(ours.flatMap(({ defines }) => defines));
  let wanted = [...roots, ...ours.flatMap(({ needs }) => needs)];
  while (wanted.length > 0) {
    const wave = new Map();
    for (const symbol of wanted.sort()) {
      const file = settled.has(symbol) ? undefined : sourceOf(context, symbol);
      settled.add(symbol);
      if (file === undefined) continue;
      const next = compilation(
        file,
        symbol.startsWith(REFERENCE) ? symbol.slice(REFERENCE.length) : undefined,
      );
      wave.set(next.key, next);
    }
    const fresh = [...wave.values()].filter(({ key }) => !tools.isCompiled(context, key));
    if (fresh.length > 0)
      tools.say(`compiling ${fresh.length} Fortran files (${objects.length} done)`);
    await translate(
      context,
      fresh.map(({ file }) => file),
    );
    const made = await tools.objectsOf(context, [...wave.values()]);
    for (const symbol of made.flatMap(({ defines }) => defines)) settled.add(symbol);
    objects.push(...made);
    wanted = made.flatMap(({ needs }) => needs);
  }
  return objects;
}
