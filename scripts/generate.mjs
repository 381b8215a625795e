// Writes the generated sources of src/entries/, which are checked in. `npm run generate` runs it, and
// a test checks that they are current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { slimSources } from './package/slim-sources.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NOTICE = '// Written by scripts/generate.mjs: run `npm run generate`, and do not edit it.\n';

/**
 * Released programs may import these functions from `lnarray/core`, and get the binary by importing
 * `lnarray`. So these bring their modules to every entry point, and the rest only to `lnarray`.
 */
const IN_EVERY_ENTRY = ['expm', 'schur'];

/** `linearOperator` computes nothing, and what it makes cannot go to a worker. */
const NOT_ASYNC = ['linearOperator'];

/** @typedef {ReturnType<typeof readSources>} Sources */

/** Parses the API's sources, and returns functions that query what they export and reach. */
function readSources() {
  const { config } = ts.readConfigFile(resolve(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const roots = [resolve(ROOT, 'src/entries/api.ts')];
  const program = ts.createProgram(roots, { ...options, noLib: true, lib: undefined, types: [] });
  const checker = program.getTypeChecker();
  const fileAt = (/** @type {string} */ path) =>
    /** @type {ts.SourceFile} */ (program.getSourceFile(resolve(ROOT, path)));
  const moduleNames = fileAt('src/wasm/module-names.ts');
  const followAlias = (/** @type {ts.Symbol} */ symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** @type {(file: ts.SourceFile) => [name: string, symbol: ts.Symbol][]} */
  const membersOf = (file) =>
    checker
      .getExportsOfModule(/** @type {ts.Symbol} */ (checker.getSymbolAtLocation(file)))
      .map((symbol) => [symbol.name, followAlias(symbol)]);
  const valuesOf = (/** @type {ts.SourceFile} */ file) =>
    membersOf(file).filter(([, symbol]) => symbol.flags & ts.SymbolFlags.Value);

  /** @type {Map<ts.Symbol, Set<ts.Symbol>>} */
  const references = new Map();

  /** The top-level values that the code of one such value names. A namespace names its members. */
  function referencesOf(/** @type {ts.Symbol} */ symbol) {
    const found = references.get(symbol) ?? new Set();
    if (references.has(symbol)) return found;
    references.set(symbol, found);
    /** @type {(node: ts.Node) => void} */
    const visit = (node) => {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
      const named = ts.isShorthandPropertyAssignment(node)
        ? checker.getShorthandAssignmentValueSymbol(node)
        : ts.isIdentifier(node) && isReference(node) && checker.getSymbolAtLocation(node);
      if (named && isTopLevel(followAlias(named))) found.add(followAlias(named));
      ts.forEachChild(node, visit);
    };
    for (const declaration of symbol.declarations ?? []) {
      if (!ts.isSourceFile(declaration)) visit(declaration);
      else for (const [, member] of valuesOf(declaration)) found.add(member);
    }
    return found;
  }

  /** The top-level values that a value reaches, through any chain of functions and constants. */
  function reachedFrom(/** @type {ts.Symbol} */ symbol) {
    const reached = new Set([symbol]);
    for (const next of reached) for (const other of referencesOf(next)) reached.add(other);
    return reached;
  }

  return {
    /** The values that a file exports, by name. */
    exportsOf: (/** @type {string} */ path) => valuesOf(fileAt(path)),

    /** The types that a file exports, by name. A class counts as a value. */
    typesOf: (/** @type {string} */ path) =>
      membersOf(fileAt(path)).filter(([, symbol]) => !(symbol.flags & ts.SymbolFlags.Value)),

    /** The names of the native operations that a value reaches. */
    operationsOf: (/** @type {ts.Symbol} */ symbol) =>
      [...reachedFrom(symbol)].flatMap(operationNameOf),

    /** The modules whose names a value reaches. */
    modulesOf(/** @type {ts.Symbol} */ symbol) {
      const reached = reachedFrom(symbol);
      return valuesOf(moduleNames)
        .filter(([, constant]) => reached.has(constant))
        .map(([, constant]) => checker.getTypeOfSymbol(constant))
        .map((type) => /** @type {ts.StringLiteralType} */ (type).value);
    },
  };
}

/** The `name` of a constant of the type `Operation`, in a list that is empty for any other value. */
function operationNameOf(/** @type {ts.Symbol} */ { valueDeclaration: node }) {
  if (!node || !ts.isVariableDeclaration(node) || node.type?.getText() !== 'Operation') return [];
  const name = /\bname: '(\w+)'/.exec(node.getText())?.[1];
  if (!name) throw new Error(`The operation ${node.name.getText()} needs a literal name.`);
  return [name];
}

/** Whether an identifier is looked up in a scope, unlike the name of a property. */
function isReference(/** @type {ts.Identifier} */ node) {
  return !('name' in node.parent && node.parent.name === node);
}

function isTopLevel(/** @type {ts.Symbol} */ { valueDeclaration: node }) {
  if (!node) return false;
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return ts.isSourceFile(statement) || ts.isSourceFile(statement.parent);
}

/**
 * A file that exports all that `parent` does, with each of `users` tied to its modules.
 * @param {string} purpose
 * @param {string} parent
 * @param {{ name: string, modules: string[] }[]} users
 */
function withModules(purpose, parent, users) {
  const modules = [...new Set(users.flatMap((user) => user.modules))].sort();
  return [
    `// ${purpose}\n${NOTICE}`,
    ...modules.map((name) => `import ${name}Module from 'lnarray:modules/${name}';\n`),
    "import { withModules } from '../../wasm/modules.js';\n",
    `import * as api from '${parent}';\n\nexport * from '${parent}';\n\n`,
    ...users.map(({ name, modules: own }) => {
      const list = own.map((module) => `${module}Module`);
      return `export const ${name} = /* @__PURE__ */ withModules(api.${name}, [${list}]);\n`;
    }),
  ].join('');
}

/** @param {string[]} names */
function asyncEntry(names) {
  return `// \`lnarray/async\`: the linear algebra, in workers. scripts/package/async-types.mjs derives its types.
${NOTICE}/**
 * Each linear algebra function of \`lnarray\`, under its own name. It returns a promise of the same
 * result, and also takes the \`AsyncOptions\`.
 * @module
 */
import * as sync from 'lnarray:index';
import { offload } from '../async/offload.js';

export type { AsyncOptions } from '../async/call.js';

${names.map((name) => `export const ${name} = /* @__PURE__ */ offload('${name}', sync.${name});\n`).join('')}`;
}

/** The generated files that are not current, as pairs of a path and the text that it should have. */
export async function staleFiles() {
  const sources = readSources();
  const { exportsOf, modulesOf } = sources;
  const users = exportsOf('src/entries/api.ts')
    .map(([name, symbol]) => ({ name, modules: modulesOf(symbol) }))
    .filter(({ modules }) => modules.length > 0);
  const linalg = exportsOf('src/linalg/index.ts').map(([name]) => name);
  const files = {
    'src/entries/generated/core.ts': withModules(
      'The API, with the modules that come with every entry point.',
      '../api.js',
      users.filter(({ name }) => IN_EVERY_ENTRY.includes(name)),
    ),
    'src/entries/generated/index.ts': withModules(
      'The API, with each function tied to its modules, so that a bundler drops them together.',
      './core.js',
      users.filter(({ name }) => !IN_EVERY_ENTRY.includes(name)),
    ),
    'src/entries/async.ts': asyncEntry(linalg.filter((name) => !NOT_ASYNC.includes(name))),
    ...slimSources(ROOT, sources, NOTICE),
  };
  const stale = [];
  for (const [name, code] of Object.entries(files)) {
    const filepath = resolve(ROOT, name);
    const text = await format(code, { ...(await resolveConfig(filepath)), filepath });
    if (!existsSync(filepath) || text !== readFileSync(filepath, 'utf8'))
      stale.push([filepath, text]);
  }
  return stale;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of await staleFiles()) writeFileSync(path, text);
}
