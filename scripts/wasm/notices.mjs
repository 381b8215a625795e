// The licence notices of all that is linked in, copied from the sources that the build used.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Debian's copyright file covers all of Emscripten. This keeps the paragraphs on its own code and on
 * its C library, and the texts of the licences that those name.
 * @param {string} copyright
 */
function libcParagraphs(copyright) {
  const paragraphs = copyright.split(/\n{2,}/);
  const files = paragraphs.filter(
    (text) => text.startsWith('Files:') && /^(Files:)? (\*$|system\/lib\/libc\/)/m.test(text),
  );
  if (files.length === 0) throw new Error("Emscripten's copyright file has an unknown layout.");
  /** @param {string} text */
  const licences = (text) => /^License: *(.*)/m.exec(text)?.[1].split(/ (?:and|or) /) ?? [];
  const named = new Set(files.flatMap(licences));
  const texts = paragraphs.filter(
    (text) => text.startsWith('License:') && named.has(licences(text)[0]),
  );
  return `${[...files, ...texts].join('\n\n')}\n`;
}

/**
 * @param {string} title
 * @param {string} path
 * @param {(text: string) => string} [select]
 */
function section(title, path, select = (text) => text) {
  if (!existsSync(path)) throw new Error(`the licence of ${title} is not at ${path}.`);
  return `${title}\n${'='.repeat(title.length)}\n\n${select(readFileSync(path, 'utf8'))}`;
}

/**
 * @param {import('./tools.mjs').Context} context
 * @param {string} [openblas] The OpenBLAS source, if it is linked in.
 */
export function notices({ lapack, usr }, openblas) {
  return [
    section('LAPACK and the reference BLAS', join(lapack, 'LICENSE')),
    ...(openblas === undefined ? [] : [section('OpenBLAS', join(openblas, 'LICENSE'))]),
    section('musl', join(usr, 'share/emscripten/system/lib/libc/musl/COPYRIGHT')),
    section(
      'The C library of Emscripten, as Debian packages it',
      join(usr, 'share/doc/emscripten/copyright'),
      libcParagraphs,
    ),
  ].join('\n\n');
}
