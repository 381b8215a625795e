// Bundling a user's program, and finding the modules of the binary in the result.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { ROOT } from './consumer.js';

/** Each gives the minified bundle of an entry file. */
export const BUNDLERS = {
  async esbuild(entry) {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    return (await esbuild.build({ ...options, entryPoints: [entry] })).outputFiles[0].text;
  },
  async Vite(entry) {
    const build = { write: false, modulePreload: false, rollupOptions: { input: entry } };
    const config = { root: dirname(entry), configFile: false, logLevel: 'silent', build };
    return (await vite.build(config)).output[0].code;
  },
};

/** A function that names the modules that a bundle holds, of 'lnarray' or of 'lnarray.slim'. */
export async function moduleFinder(stem) {
  const files = readdirSync(join(ROOT, 'build')).filter(
    (file) => file.startsWith(`${stem}-`) && file.endsWith('.base64.js'),
  );
  const marks = await Promise.all(
    files.map(async (file) => {
      const { parts } = (await import(join(ROOT, 'build', file))).default;
      return [file.slice(stem.length + 1, -'.base64.js'.length), parts[0].slice(-200)];
    }),
  );
  return (code) => marks.filter(([, mark]) => code.includes(mark)).map(([name]) => name);
}
