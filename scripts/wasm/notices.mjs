// The licence notices of all that is linked in, copied from the sources that the build used.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {import('./tools.mjs').Context} context
 * @param {string} [openblas] The OpenBLAS source, if it is linked in.
 */
export function notices(context, openblas) {
  const sections = [
    ['LAPACK and the reference BLAS', join(context.lapack, 'LICENSE')],
    ...(openblas === undefined ? [] : [['OpenBLAS', join(openblas, 'LICENSE')]]),
    [
      'musl, in the C library of Emscripten',
      join(context.usr, 'share/emscripten/system/lib/libc/musl/COPYRIGHT'),
    ],
    ['Emscripten, as Debian packages it', join(context.usr, 'share/doc/emscripten/copyright')],
  ];
  return sections
    .map(([title, path]) => {
      if (!existsSync(path)) throw new Error(`the licence of ${title} is not at ${path}.`);
      return `${title}\n${'='.repeat(title.length)}\n\n${readFileSync(path, 'utf8')}`;
    })
    .join('\n\n');
}
