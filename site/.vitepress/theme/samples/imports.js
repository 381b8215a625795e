// What a sample may import in a page. The site's build and the sample's worker both use this.

/** The entry points that work in a page, and their files in dist/esm/. */
const FILES = new Map([
  ['lnarray', 'index.js'],
  ['lnarray/async', 'async.js'],
  ['lnarray/slim', 'slim.js'],
  ['lnarray/testing', 'testing/index.js'],
]);

/** An import, static or dynamic: the text before its specifier, the quote and the specifier. */
const IMPORT =
  /((?:^|;)[ \t]*import\s*(?:[\w$\s{},*]+?\bfrom\s*)?|\bimport\(\s*)(['"])([^'"\n]+)\2/gm;

const NODE_GLOBAL = /\b(process|Buffer)\.\w|\bimport\.meta\b/;

/** Whether a sample uses lnarray, and needs neither Node.js nor another package. */
export function isRunnable(code) {
  const specifiers = [...code.matchAll(IMPORT)].map((match) => match[3]);
  return (
    specifiers.length > 0 && specifiers.every((name) => FILES.has(name)) && !NODE_GLOBAL.test(code)
  );
}

/** Points a sample's imports at the URL of dist/esm/, since a worker has no import map. */
export function resolveImports(code, libraryUrl) {
  return code.replace(IMPORT, (_, before, quote, name) => {
    if (FILES.has(name)) return before + quote + libraryUrl + FILES.get(name) + quote;
    const choices = [...FILES.keys()].join(', ');
    throw new Error(`'${name}' cannot be imported in this page. These can: ${choices}.`);
  });
}
