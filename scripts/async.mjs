// Derives `lnarray/async` from src/linalg: the runner's program, the exports and their types.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';

/** It computes nothing, and what it makes cannot go to a worker. */
const LEFT_OUT = ['linearOperator'];

/** @type {import('esbuild').BuildOptions & { write: false }} */
const BUNDLED = { bundle: true, target: 'es2022', write: false };

/** @param {string} file */
async function exportsOf(file) {
  const { metafile } = await build({
    ...BUNDLED,
    entryPoints: [file],
    format: 'esm',
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/** The names that `lnarray/async` exports. */
export async function asyncNames() {
  return (await exportsOf('src/linalg/index.ts')).filter((name) => !LEFT_OUT.includes(name));
}

/**
 * Statements that export each function. They take it from the built `lnarray`, so that the binary
 * stays in that one file.
 * @param {string[]} names
 */
export function asyncExports(names) {
  return [
    `import { offload as $offload } from ${JSON.stringify(resolve('src/async/offload.ts'))};`,
    `import { ${names.map((name) => `${name} as $${name}`)} } from 'lnarray:index';`,
    ...names.map((name) => `export const ${name} = /* @__PURE__ */ $offload('${name}', $${name});`),
  ].join('\n');
}

/** @type {import('esbuild').Plugin} */
export const asyncModules = {
  name: 'async',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^lnarray:index$/ }, () => ({ path: './index.js', external: true }));
    onResolve({ filter: /^lnarray:runner$/ }, () => ({ path: 'program', namespace: 'runner' }));
    onLoad({ filter: /./, namespace: 'runner' }, async () => {
      const entryPoints = ['src/async/runner.ts'];
      const { outputFiles } = await build({ ...BUNDLED, entryPoints, minify: true });
      return { contents: outputFiles[0].text, loader: 'text' };
    });
  },
};

/**
 * A declaration that returns a promise, and whose options include `AsyncOptions`. One that has no
 * options gains them, which after a rest parameter takes a second overload.
 * @param {ts.FunctionDeclaration} node
 */
function promised(node) {
  let hasOptions = false;
  /** @type {(part: ts.Node) => string} */
  const widened = (part) => {
    if (ts.isTypeReferenceNode(part) && part.typeName.getText().endsWith('Options')) {
      hasOptions = true;
      return `(${part.getText()} & AsyncOptions)`;
    }
    let [text, at] = ['', part.getStart()];
    const source = part.getSourceFile().text;
    part.forEachChild((child) => {
      text += source.slice(at, child.getStart()) + widened(child);
      at = child.end;
    });
    return text + source.slice(at, part.end);
  };
  const generics = node.typeParameters ? `<${node.typeParameters.map(widened).join(', ')}>` : '';
  const list = node.parameters.map(widened);
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const declare = (/** @type {string[]} */ parameters) =>
    `${comment}export declare function ${node.name?.text}${generics}(${parameters.join(', ')}): ` +
    `Promise<${node.type?.getText()}>;`;
  const last = node.parameters.at(-1);
  const [name, type, others] = [last?.name.getText(), last?.type?.getText(), list.slice(0, -1)];
  if (hasOptions) return declare(list);
  if (name === 'options') {
    return declare([
      ...others,
      `options${last?.questionToken ? '?' : ''}: (${type}) & AsyncOptions`,
    ]);
  }
  if (!last?.dotDotDotToken) return declare([...list, 'options?: AsyncOptions']);
  return declare(list) + declare([...others, `...${name}: [...${type}, options: AsyncOptions]`]);
}

/**
 * No mapped type can keep a function's overloads and type parameters, so the declarations of
 * src/linalg are copied and rewritten.
 * @param {string} folder Holds the declarations of `lnarray`, and gets these.
 * @param {string[]} names
 */
export async function writeAsyncTypes(folder, names) {
  const index = readFileSync('src/linalg/index.ts', 'utf8');
  const namespaces = [...index.matchAll(/^export \* as \w+ from '(.*)\.js'/gm)];
  const members = namespaces.map(([, path]) => exportsOf(join('src/linalg', `${path}.ts`)));
  const wanted = [...names, ...(await Promise.all(members)).flat()];
  const copy = join(folder, 'linalg-async');
  cpSync(join(folder, 'linalg'), copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(copy, name);
    const file = ts.createSourceFile(
      path,
      readFileSync(path, 'utf8'),
      ts.ScriptTarget.ES2022,
      true,
    );
    const statements = file.statements.map((node) =>
      ts.isFunctionDeclaration(node) && wanted.includes(node.name?.text ?? '')
        ? promised(node)
        : node.getFullText(),
    );
    const from = relative(join(path, '..'), join(folder, 'async/call.js')).replaceAll('\\', '/');
    writeFileSync(path, `import type { AsyncOptions } from '${from}';\n${statements.join('')}\n`);
  }
  writeFileSync(
    join(folder, 'async.d.ts'),
    "export * from './entries/async.js';\n" +
      `export { ${names.join(', ')} } from './linalg-async/index.js';\n`,
  );
}
