// Options reach C by position, so each operation must list their names as its C enum does.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { attempt } from '../../src/broadcast.js';
import 'lnarray';
import { ITERATION_OPTIONS } from '../../src/linalg/krylov/request.js';
import { luCall } from '../../src/ops/calls/lu.js';
import { toStrided } from '../../src/strided/input.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const read = (...path: string[]) => readFileSync(join(root, ...path), 'utf8');
const sourcesIn = (folder: string, ending: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(ending))
    .map((path) => read(folder, path));

/** The option names of each `Operation` constant. Most are not exported, so the text is read. */
function declaredOptions(): Map<string, string[]> {
  const declared = new Map<string, string[]>();
  for (const source of sourcesIn('src', '.ts')) {
    for (const [body] of source.matchAll(/: Operation = \{[^;]*;/g)) {
      const list = /options: \[([^\]]*)\]/.exec(body)?.[1].match(/\w+/g) ?? [];
      const names = body.includes('options: ITERATION_OPTIONS') ? ITERATION_OPTIONS : list;
      declared.set(/name: '(\w+)'/.exec(body)![1], names);
    }
  }
  return declared;
}

/** The members of the enum that indexes `option` in a C file, which may be in a header of it. */
function optionEnum(source: string): string[] {
  const headers = [...source.matchAll(/#include "(\w+\/.*)"/g)].map(([, h]) => read('native', h));
  const used = [...source.matchAll(/->option\[(\w+)\]/g)].map(([, name]) => name);
  const enums = [source, ...headers]
    .flatMap((text) => [...text.replace(/\/\/.*/g, '').matchAll(/^enum \{([^}]*)\}/gm)])
    .map(([, body]) => body.split(',').map((member) => member.trim()))
    .map((members) => members.filter(Boolean));
  // The Krylov operations hand all their options to the iteration, which reads them.
  if (source.includes('krylov/iteration.h"')) used.push('WHICH');
  if (used.length === 0) return [];
  const found = enums.find((members) => used.every((name) => members.includes(name)));
  if (!found) throw new Error(`No enum has all of ${used.join(', ')}.`);
  return found;
}

const native = new Map<string, string>();
for (const source of sourcesIn('native', '.c')) {
  const name = /^OPERATION\((\w+)\)/m.exec(source)?.[1];
  if (name) native.set(name, source);
}
const declared = declaredOptions();
const toConstantCase = (name: string) => name.replace(/[A-Z]/g, '_$&').toUpperCase();

describe('the options of native operations', () => {
  test('TypeScript and C have the same operations', () => {
    expect(native.size).toBeGreaterThan(40);
    expect([...declared.keys()].sort()).toEqual([...native.keys()].sort());
  });

  test.each([...declared])('%s lists the names of its C enum, in order', (name, options) => {
    expect(options.map(toConstantCase)).toEqual(optionEnum(native.get(name)!));
  });

  test('a name that the operation does not list is an error', () => {
    const call = luCall('lu', toStrided('lu', [[2]]), false);
    expect(() => attempt({ ...call, options: { pakced: true } })).toThrow('no option pakced');
    expect([...attempt(call).outputs[1].data]).toEqual([2]);
  });
});
