// Ties each piece of the binary to the public functions that use it, so that a bundler keeps or drops
// them together. A function uses a piece if its file, or one that it imports, names an operation of it.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/**
 * A program may take these from `lnarray/core` and its binary from `lnarray`, as it could before they
 * were in pieces. So they bring their pieces to every entry point, and the rest only to `lnarray`.
 */
export const IN_EVERY_ENTRY = ['expm', 'schur'];

/** @typedef {{ name: string, file: string, pieces: string[] }} User The paths are absolute. */

/** @returns {Promise<User[]>} */
export async function usersOfPieces() {
  const pieces = await Promise.all(
    readdirSync('native/modules').map(async (name) => {
      const path = resolve(`build/lnarray-${name}.base64.js`);
      return {
        path,
        ops: [`${name.toUpperCase()}_MODULE`],
      };
    }),
  );
  const { metafile } = await build({
    entryPoints: ['src/entries/api.ts'],
    bundle: true,
    packages: 'external',
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ exports }] = Object.values(metafile.outputs);
  const texts = new Map(
    Object.keys(metafile.inputs).map((file) => [file, readFileSync(file, 'utf8')]),
  );
  const users = [];
  for (const [file, text] of texts) {
    const reached = new Set([file]);
    for (const next of reached) {
      for (const { path, external } of metafile.inputs[next].imports)
        if (!external) reached.add(path);
    }
    reached.delete('src/wasm/module-names.ts');
    const code = [...reached].map((path) => texts.get(path)).join();
    const used = pieces.filter(({ ops }) => ops.some((op) => code.includes(op)));
    if (used.length === 0) continue;
    const defined = [...text.matchAll(/^export (?:function|const) (\w+)/gm)].map(
      ([, name]) => name,
    );
    for (const name of exports.filter((name) => defined.includes(name))) {
      users.push({ name, file: resolve(file), pieces: used.map(({ path }) => path) });
    }
  }
  return users;
}

/**
 * Statements that export each function again, with its pieces.
 * @param {User[]} users
 */
export function exportsWithPieces(users) {
  const from = (/** @type {string} */ path) => `from ${JSON.stringify(path)};`;
  const lines = users.flatMap(({ name, file, pieces }) => [
    `import { ${name} as $${name} } ${from(file)}`,
    ...pieces.map((path, i) => `import $${name}$${i} ${from(path)}`),
    `export const ${name} = /* @__PURE__ */ $with($${name}, [${pieces.map((_, i) => `$${name}$${i}`)}]);`,
  ]);
  return [`import { withModules as $with } ${from(resolve('src/wasm/modules.ts'))}`, ...lines].join(
    '\n',
  );
}
