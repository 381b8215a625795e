// Large files, in a process whose heap is far smaller than they are.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { broadcastTo, loadtxt, save, savetxt, savez } from 'lnarray';
import { expect, test } from 'vitest';
import { Source } from '../../src/io/source.js';
import { temporaryFolder } from '../support/folders.js';

const folder = temporaryFolder();

test('with a heap of 64 MB', () => {
  const entry = fileURLToPath(new URL('../../src/entries/node.ts', import.meta.url));
  buildSync({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    outfile: join(folder, 'io.cjs'),
  });
  const program = `
    const io = require('./io.cjs');
    const attempt = (call) => {
      try { console.log(String(call().shape)); } catch (error) { console.log(error.name); }
    };
    fs.writeFileSync('wide', Buffer.alloc(1570 * 43_000, '0,'.repeat(784) + '1\\n'));
    attempt(() => io.loadtxt('wide', { dtype: 'bool' }));
    attempt(() => io.loadtxt('wide', { maxBytes: 2 ** 20 }));
    fs.writeFileSync('line', 'x' + ','.repeat(3e6) + '1');
    attempt(() => io.readTable('line', { skipHeader: 0 }).data);
    const shape = [2900, 2900];
    const ones = { data: Int32Array.of(1), shape, strides: [0, 0] };
    io.mmwrite('ones', ones);
    attempt(() => io.mmread('ones'));`;
  const flags = ['--max-old-space-size=64', '-e', program];
  const printed = execFileSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' });
  expect(printed.split('\n')).toEqual(['43000,785', 'RangeError', 'RangeError', '2900,2900', '']);
});

test('maxRows reads only the start of an endless file', () => {
  let furthest = 0;
  const endless = new Source(2 ** 40, (target, position) => {
    target.forEach((_, i) => (target[i] = '1,2\n'.charCodeAt((position + i) % 4)));
    furthest = Math.max(furthest, position + target.length);
  });
  expect(() => loadtxt(endless, { maxRows: 5 })).toThrow(/two columns or one number/);
  expect(loadtxt(endless, { maxRows: 5, delimiter: ',' }).shape).toEqual([5, 2]);
  expect(furthest).toBeLessThan(2 ** 18);
});

test('the writers refuse an array of 4 GiB before they copy it', () => {
  const huge = broadcastTo(1, [2 ** 29]);
  expect(() => save(huge)).toThrow(/^save: a file holds at most 4 GiB/);
  expect(() => savez({ huge })).toThrow(/^savez: /);
  expect(() => savetxt(huge)).toThrow(/^savetxt: .*limit/);
});

test('savez and savetxt refuse what would be too long', () => {
  const half = broadcastTo(1, [2 ** 27]);
  expect(() => savez([half, half])).toThrow(/^savez: an archive holds at most/);
  expect(() => savetxt(broadcastTo(1, [5000, 5000]))).toThrow(/^savetxt: .*limit/);
});
