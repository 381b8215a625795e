// The files that a release wrote open whole: the same dtype, shape and values, signed zeros included.
import { join } from 'node:path';
import * as lnarray from 'lnarray';
import * as node from 'lnarray/node';
import { describe, expect, test } from 'vitest';
import { readReleases } from './releases.mjs';
import { CASES } from './stored.mjs';
import { temporaryFolder } from '../support/folders.js';

function contents(value) {
  if (value instanceof lnarray.LnArray) {
    return { dtype: value.dtype, shape: value.shape, data: [...value.toTypedArray()] };
  }
  return Object.fromEntries(Object.entries(value).map(([name, a]) => [name, contents(a)]));
}

describe.each(readReleases())('release $name', ({ files, stored }) => {
  test.each(files.split(' '))('%s', (file: string) => {
    const { holds, reads } = CASES[file];
    for (const read of reads) {
      expect(contents(read({ ...lnarray, node }, join(stored, file)))).toEqual(holds);
    }
  });
});

describe('what the next release would record', () => {
  const folder = temporaryFolder();

  test.each(Object.keys(CASES))('%s', (file) => {
    const { holds, write, reads } = CASES[file];
    const ln = { ...lnarray, node };
    write(ln, join(folder, file));
    for (const read of reads) expect(contents(read(ln, join(folder, file)))).toEqual(holds);
  });
});
