// package.json still leads every tool to the files that it led to in a release.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';
import { resolveTarget } from './entries.mjs';
import { readReleases } from './releases.mjs';

const now = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** What runtimes and bundlers ask of the export map, and the type checker for each of them. */
const CONDITIONS = [[], ['node'], ['browser'], ['workerd', 'worker', 'browser']]
  .flatMap((host) => ['import', 'require'].map((format) => [...host, format]))
  .flatMap((conditions) => [conditions, ['types', ...conditions]]);

const stringsIn = (value): string[] =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(stringsIn);

describe.each(readReleases())('release $name', ({ manifest }) => {
  const { exports, sideEffects, ...fields } = manifest;

  test.each(Object.keys(exports))('the export %s resolves to the same files', (path) => {
    const files = (map) => CONDITIONS.map((set) => `${set}: ${resolveTarget(map[path], set)}`);
    expect(files(now.exports)).toEqual(files(exports));
  });

  test('the other fields that tools read are kept', () => {
    expect(now).toMatchObject(fields);
    const built = sideEffects.filter((path) => path.startsWith('./dist/'));
    expect(now.sideEffects).toEqual(expect.arrayContaining(built));
  });

  test('every file that it names is built, and is packed', () => {
    const packed = ['package.json', ...now.files];
    const paths = stringsIn([exports, fields]).filter((value) => value.startsWith('./'));
    const isShipped = (path) => existsSync(join(ROOT, path)) && packed.includes(path.split('/')[1]);
    expect(paths.filter((path) => !isShipped(path))).toEqual([]);
  });
});
