// Compiles and links the binaries. scripts/build-wasm.sh calls this once it has the toolchain and
// the sources.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { embed } from './embed.mjs';
import { linkBaseAndModules, linkSlim, linkWhole } from './link.mjs';
import { notices } from './notices.mjs';
import { keyOf, publish, run, say } from './tools.mjs';

/** @typedef {import('./tools.mjs').Context} Context */

/**
 * The names and contents of the files below a folder, in a fixed order.
 * @param {string} folder
 * @returns {(string | Uint8Array)[]}
 */
function contentsOf(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? contentsOf(path) : [entry.name, readFileSync(path)];
    });
}

async function main() {
  const text = /** @type {const} */ ({ type: 'string', default: '' });
  const flag = /** @type {const} */ ({ type: 'boolean', default: false });
  const { values } = parseArgs({
    options: {
      ...{ blas: text, checked: flag, names: flag, lapack: text, openblas: text },
      ...{ out: text, cache: text, scratch: text, tools: text, libraries: text, usr: text },
    },
  });
  const { blas, checked, names, out } = values;
  const variant = { blas, checked, names, openblas: values.openblas || undefined };
  /** @type {Context} */
  const context = {
    ...values,
    root: fileURLToPath(new URL('../..', import.meta.url)),
    sysroot: join(values.usr, 'share/emscripten/cache/sysroot'),
    compiler: (await run(values, 'clang', ['--version'])).split('\n')[0],
  };

  const inputs = ['native', 'scripts/wasm'].flatMap((name) => contentsOf(join(context.root, name)));
  const key = keyOf(context.compiler, `${blas} ${checked} ${names}`, ...inputs);
  const cached = join(context.cache, 'modules', `${key}.wasm`);
  if (!existsSync(cached)) {
    const linked = join(context.scratch, 'lnarray.wasm');
    writeFileSync(linked, await linkWhole(context, variant));
    publish(linked, cached);
  }

  const suffixes = [blas !== 'simd' && blas, checked && 'checked', names && 'names'].filter(
    Boolean,
  );
  const stem = join(out, ['lnarray', ...suffixes].join('-'));
  mkdirSync(out, { recursive: true });
  copyFileSync(cached, `${stem}.wasm`);
  writeFileSync(`${stem}.notices.txt`, notices(context, variant.openblas));
  const binary = readFileSync(cached);
  if (suffixes.length === 0) {
    const kept = join(context.cache, 'modules', `${key}.json`);
    if (!existsSync(kept)) {
      const written = join(context.scratch, 'embedded.json');
      const files = {
        ...(await embed(context, 'lnarray', await linkBaseAndModules(context))),
        ...(await embed(context, 'lnarray.slim', await linkSlim(context))),
      };
      writeFileSync(written, JSON.stringify(files));
      publish(written, kept);
    }
    for (const [name, text] of Object.entries(JSON.parse(readFileSync(kept, 'utf8')))) {
      writeFileSync(join(out, name), text);
    }
  }
  say(`wrote ${relative('.', stem)}.wasm (${Math.round(binary.length / 1000)} kB)`);
}

main().catch((error) => {
  say(`error: ${error.message}`);
  process.exit(1);
});
