// Keeps the `linalg` namespace of each ES module entry point in a file of its own. Bundled in with
// the rest, it would be an object, and a user's bundler could not drop its unused members.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const SOURCE = resolve('src/linalg/namespace.ts');

/**
 * The file in dist/esm/ that holds the namespace of each entry point, and the file of
 * src/entries/generated/ whose functions it exports. Those of `lnarray` are tied to their modules,
 * and workerd has those of `lnarray/core`.
 */
const NAMESPACES = [
  { name: 'linalg', from: 'index', entries: ['index'] },
  { name: 'linalg-core', from: 'core', entries: ['core', 'workerd'] },
];

/** @type {import('rolldown').Plugin} */
export const linalgNamespace = {
  name: 'linalg-namespace',
  buildStart() {
    for (const { name, from } of NAMESPACES) {
      const [id, fileName] = [`${SOURCE}?${from}`, `${name}.js`];
      this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'strict' });
    }
  },
  resolveId(id, importer) {
    if (id.startsWith(`${SOURCE}?`)) return id;
    if (id.startsWith('lnarray:file/')) return { id: `./${id.split('/')[1]}`, external: true };
    if (id !== './index.js' || !importer?.startsWith(`${SOURCE}?`)) return null;
    return resolve(`src/entries/generated/${importer.split('?').at(-1)}.ts`);
  },
  load: (id) =>
    id.startsWith(`${SOURCE}?`) ? { code: readFileSync(SOURCE, 'utf8'), moduleType: 'ts' } : null,
  transform(code, id) {
    const isEntry = (/** @type {string} */ entry) => id === resolve(`src/entries/${entry}.ts`);
    const own = NAMESPACES.find(({ entries }) => entries.some(isEntry));
    // This export hides the `linalg` that the entry point's `export *` brings.
    return own ? `${code}\nexport * as linalg from 'lnarray:file/${own.name}.js';\n` : null;
  },
};

/**
 * Like `linalgNamespace`, for `lnarray/slim`. Its namespace is a generated file, which is built as
 * an entry point.
 * @type {import('rolldown').Plugin}
 */
export const slimLinalgNamespace = {
  name: 'slim-linalg-namespace',
  resolveId: (id) => (id === './slim-linalg.js' ? { id, external: true } : null),
};
