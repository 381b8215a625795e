// Every name that a release has at run time is still there, and works as early as it did.
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';
import { inspect } from './entries.mjs';
import { readReleases } from './releases.mjs';

/** The words of each line of `before` that the line of the same key in `now` lacks. */
function lost(before: Record<string, string>, now: Record<string, string>) {
  return Object.entries(before).flatMap(([key, line]) => {
    const kept = new Set(now[key]?.split(' '));
    return line.split(' ').flatMap((word) => (kept.has(word) ? [] : [`${key}: ${word}`]));
  });
}

const inspections = new Map();

/** Inspects the build once for all releases, since each inspection starts a process. */
function inspectOnce(entry: string, inspector: string) {
  const key = `${entry} ${inspector}`;
  if (!inspections.has(key)) inspections.set(key, inspect(ROOT, entry, inspector));
  return inspections.get(key);
}

describe.each(readReleases())('release $name', ({ exported, beforeInit }) => {
  for (const { entries, members } of exported) {
    test.each(entries)('%s keeps its exports and their members', (entry) => {
      expect(lost(members, inspectOnce(entry, 'members.mjs'))).toEqual([]);
    });
  }

  test('what worked on lnarray/core before init still does', () => {
    const { worked, changed } = inspectOnce('import lnarray/core', 'before-init.mjs');
    expect(lost(beforeInit, worked)).toEqual([]);
    expect(changed).toEqual([]);
  });
});
