// The ways into a built package, each loaded as a user loads it and in a process of its own.
import { execFileSync } from 'node:child_process';

export const SCRIPT_TAG = 'script lnarray/lnarray.min.js';

/** The file that a target of the export map gives under some conditions. The first match wins. */
export function resolveTarget(target, conditions) {
  if (typeof target !== 'object' || target === null) return target;
  return Object.entries(target)
    .filter(([condition]) => condition === 'default' || conditions.includes(condition))
    .map(([, inner]) => resolveTarget(inner, conditions))
    .find((file) => file !== undefined);
}

/** Each entry point of code as a condition and a specifier, such as 'require lnarray/core'. */
export function entryPoints({ name, exports }) {
  return Object.entries(exports).flatMap(([path, target]) =>
    ['import', 'require', 'workerd']
      .filter((condition) => target[condition])
      .map((condition) => `${condition} ${name}${path.slice(1)}`),
  );
}

const url = (file) => JSON.stringify(new URL(file, import.meta.url));

/** Code that gives the exports of `specifier`, by the way of loading it. */
const LOADERS = {
  import: 'await import(specifier)',
  require: 'require(specifier)',
  workerd: `(require('node:module').register(${url('wasm-hook.mjs')}), await import(specifier))`,
  script: `require('node:vm').runInThisContext(
    require('node:fs').readFileSync(require.resolve(specifier), 'utf8') + ';globalThis.lnarray')`,
};

/**
 * Loads an entry point of the package in the folder `root`, and gives what the default export of
 * `inspector`, a file of this folder, returns for its exports.
 */
export function inspect(root, entry, inspector) {
  const [way, specifier] = entry.split(' ');
  const code = `
    import { createRequire } from 'node:module';
    import inspector from ${url(inspector)};
    const require = createRequire(import.meta.url);
    const specifier = '${specifier}';
    console.log(JSON.stringify(await inspector(${LOADERS[way]}, { specifier, require })));`;
  const flags = ['--input-type=module', ...(way === 'workerd' ? ['--conditions=workerd'] : [])];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: root, input: code }));
}
