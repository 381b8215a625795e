// A program that compiled against a release's types still does, and gets the same types back.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';
import { readReleases } from './releases.mjs';
import { holdTo } from './types/breaks.mjs';
import { ADDITIONS, BREAKS, MUTATED } from './types/mutants.js';

const releases = readReleases().map(({ name, types }) => ({ name, types, check: holdTo(types) }));

test.each(releases)('the types of release $name are kept', ({ check }) => {
  const { breaks, untried } = check();
  expect(untried).toEqual([]);
  // One change to a shared type breaks thousands of probes.
  expect(breaks.slice(0, 20), `${breaks.length} probes broke`).toEqual([]);
});

test('CommonJS has the same declarations, so the probes hold for it too', () => {
  const declarations = (format) => {
    const folder = join(ROOT, 'dist', format);
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const files = names.filter((name) => name.endsWith('.d.ts'));
    return new Map(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  };
  expect(declarations('cjs')).toEqual(declarations('esm'));
});

describe('the guard itself', () => {
  const { types, check } = releases.find(({ name }) => name === MUTATED);

  function breaksAfter(edits: [RegExp, string][]): string[] {
    const mutant = edits.reduce((text, [pattern, replacement]) => {
      if (!pattern.test(text)) throw new Error(`Nothing matches ${pattern}.`);
      return text.replace(pattern, replacement);
    }, types);
    const only = (probe: string) => BREAKS.some(([, start]) => probe.startsWith(start));
    return check({ mutant, only }).breaks;
  }

  let breaks: string[];
  beforeAll(() => {
    breaks = breaksAfter(BREAKS.map(([, , pattern, replacement]) => [pattern, replacement]));
  });

  test.each(BREAKS)('reports %s', (_, start) => {
    expect(breaks.filter((text) => text.startsWith(start))).not.toEqual([]);
  });

  test('lets new options, values, members, parameters, overloads and exports pass', () => {
    expect(breaksAfter(ADDITIONS)).toEqual([]);
  });
});
