// Runs the tests on another build, if LNARRAY_BUILD names one: checked, reference or openblas.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { init } from '../../src/wasm/init.js';

/** Whether the build has the kernels of native/blas. */
export const HAS_OWN_BLAS = [undefined, 'checked'].includes(process.env.LNARRAY_BUILD);

const inRoot = (path) => new URL(`../../${path}`, import.meta.url);

/** The time of the latest change to a file that the binaries are built from. */
function lastSourceChange() {
  const files = ['native', 'scripts/wasm']
    .flatMap((folder) =>
      readdirSync(inRoot(folder), { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .map((path) => statSync(inRoot(path)))
    .filter((entry) => entry.isFile());
  return Math.max(...files.map(({ mtimeMs }) => mtimeMs));
}

/** The bytes of build/lnarray-VARIANT.wasm. Throws if it is missing or older than its sources. */
export function readBinary(variant) {
  const path = `build/lnarray-${variant}.wasm`;
  const built = statSync(inRoot(path), { throwIfNoEntry: false });
  if (!built || built.mtimeMs < lastSourceChange()) {
    const problem = built ? 'older than its sources' : 'missing';
    const option = variant === 'checked' ? '--checked' : `--blas=${variant}`;
    throw new Error(`${path} is ${problem}. Run: bash scripts/build-wasm.sh ${option}`);
  }
  return readFileSync(inRoot(path));
}

if (process.env.LNARRAY_BUILD) await init(readBinary(process.env.LNARRAY_BUILD));
