// Temporary folders for the tests that write files.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A new, empty folder, which is removed after the tests of the calling file or `describe`. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lnarray-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
