// The types of `lnarray/slim`: those of `lnarray`, with `never` for each dtype that it lacks.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {[pattern: RegExp, replacement: string][]} */
const RULES = [
  [/["'](float32|complex64|complex128)["']|\bFloat32Array\b/g, 'never'],
  // The value of the option `output`.
  [/["']complex["']/g, 'never'],
  [/^( +(?:re|im)): number;/, '$1: never;'],
  // A record may name its storage as scijs does.
  [/dtype\?: string;/, "dtype?: DType | 'array' | 'buffer' | `${string}int${string}`;"],
];

/**
 * Turns each function that a generated file ties to its modules back into an export of the original,
 * which has the overloads and the comments.
 * @param {string} text The declarations of the generated file.
 * @param {string} source Its source.
 */
function untied(text, source) {
  const parent = /^import \* as api from ('.+');$/m.exec(source)?.[1];
  const exported = [...source.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
  const kept = text.match(/^export (type )?(\{.*\}|\* as \w+) from .*$/gm) ?? [];
  return [...kept, `export { ${exported} } from ${parent};`].join('\n');
}

/**
 * Narrows the declarations in a folder. It throws if a rule no longer matches anything.
 * @param {string} folder
 */
export function narrowToSlim(folder) {
  const unused = new Set(RULES);
  /** @param {string} line */
  function narrow(line) {
    if (/^ *\/?\*/.test(line)) return line;
    for (const rule of RULES) {
      if (line.search(rule[0]) >= 0) unused.delete(rule);
      line = line.replace(...rule);
    }
    return line;
  }
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue;
    const path = join(folder, name);
    let text = readFileSync(path, 'utf8');
    if (/generated.slim/.test(name)) {
      text = untied(text, readFileSync(join('src', name.replace(/\.d\.ts$/, '.ts')), 'utf8'));
    }
    writeFileSync(path, text.split('\n').map(narrow).join('\n'));
  }
  for (const [pattern] of unused) throw new Error(`No declaration matches ${pattern}.`);
}
