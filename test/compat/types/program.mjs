// Compiles text as files of this folder, as a strict user of the package would.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

/** The files on disk, parsed once for all programs. */
const parsed = new Map();

/** `texts` are by file name. Gives the program, its checker and the file of each name. */
export function compile(texts, onDisk = []) {
  const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
  const byPath = new Map(Object.entries(texts).map(([name, text]) => [pathOf(name), text]));
  const host = ts.createCompilerHost(OPTIONS, true);
  const { getSourceFile } = host;
  host.getSourceFile = (path, options) => {
    if (byPath.has(path)) return ts.createSourceFile(path, byPath.get(path), options, true);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, options));
    return parsed.get(path);
  };
  const program = ts.createProgram([...byPath.keys(), ...onDisk], OPTIONS, host);
  const file = (name) => program.getSourceFile(pathOf(name));
  return { program, checker: program.getTypeChecker(), file };
}

/** Whether a symbol is the language's or another package's, and so the same in every release. */
export function isForeign(symbol) {
  return !!symbol?.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/');
}

export function resolveAlias(checker, symbol) {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The exports of a module and of its namespaces, by paths such as 'random.Seed'. */
export function exportsOf(checker, module, prefix = '') {
  return new Map(
    checker.getExportsOfModule(module).flatMap((exported) => {
      const [path, symbol] = [prefix + exported.name, resolveAlias(checker, exported)];
      const isNamespace = symbol.flags & ts.SymbolFlags.ValueModule;
      return isNamespace ? [...exportsOf(checker, symbol, `${path}.`)] : [[path, symbol]];
    }),
  );
}

export const isOptional = (symbol) => !!(symbol.flags & ts.SymbolFlags.Optional);
