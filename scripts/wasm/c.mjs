// Compiles native/. A file that includes scalar.h is compiled once for each of s, d, c and z.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withPlaceholders } from './fma.mjs';
import { keyOf, objectsOf, run, TARGET_FLAGS } from './tools.mjs';

const C_FLAGS = [
  '-std=gnu23',
  '-O2',
  '-Wall',
  '-Wextra',
  '-Werror',
  '-fcomplex-arithmetic=basic',
  '-fno-math-errno',
  // The kernels are vectorised and unrolled by hand. More of either only adds size.
  '-fno-vectorize',
  '-fno-slp-vectorize',
  '-fno-unroll-loops',
  '-mllvm',
  '-unroll-runtime=false',
];

/**
 * The text of a file and of every header that it includes, by path below native/.
 * @param {string} native
 * @param {string} file
 * @param {Map<string, string>} [texts]
 */
function withHeaders(native, file, texts = new Map()) {
  if (texts.has(file)) return texts;
  const text = readFileSync(join(native, file), 'utf8');
  texts.set(file, text);
  for (const [, header] of text.matchAll(/^#include "(.+)"/gm)) withHeaders(native, header, texts);
  return texts;
}

/**
 * Compiles a file that has fused kernels by way of assembly, which gets their placeholders.
 * @param {import('./tools.mjs').Context} context
 * @param {string[]} args Clang's arguments, which end in the file.
 * @param {string} output
 */
async function compileWithFma(context, args, output) {
  const native = join(context.root, 'native');
  const assembly = await run(context, 'clang', ['-mrelaxed-simd', '-S', '-o-', ...args], native);
  writeFileSync(`${output}.s`, withPlaceholders(assembly, args[args.length - 1]));
  await run(context, 'clang', [...TARGET_FLAGS, '-w', '-c', `${output}.s`, '-o', output]);
}

/**
 * @param {import('./tools.mjs').Context} context
 * @param {string[]} folders Folders below native/.
 * @param {string[]} defines
 * @param {string} [prefixes] The scalar types to compile for.
 */
export function compileC(context, folders, defines, prefixes = 'SDCZ') {
  const native = join(context.root, 'native');
  const sysroot = `--sysroot=${context.sysroot}`;
  const files = folders.flatMap((folder) =>
    readdirSync(join(native, folder))
      .filter((name) => name.endsWith('.c'))
      .sort()
      .map((name) => join(folder, name)),
  );
  const compilations = files.flatMap((file) => {
    const texts = withHeaders(native, file);
    const all = [...texts.values()].join('\0');
    const used = defines.filter((name) => all.includes(name)).map((name) => `-D${name}`);
    const types = texts.has('scalar.h') ? [...prefixes].map((type) => [`-DLN_TYPE_${type}`]) : [[]];
    return types.map((type) => {
      const args = [...TARGET_FLAGS, ...C_FLAGS, ...used, ...type, '-I.', '-c', file];
      return {
        key: keyOf(context.compiler, all, ...args),
        /** @param {string} output */
        compile: (output) =>
          texts.has('blas/fma.h')
            ? compileWithFma(context, [sysroot, ...args.filter((arg) => arg !== '-c')], output)
            : run(context, 'clang', [sysroot, ...args, '-o', output], native),
      };
    });
  });
  return objectsOf(context, compilations);
}
