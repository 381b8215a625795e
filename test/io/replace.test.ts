// A write by path either replaces the file or leaves it as it was.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { savetxt } from 'lnarray/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/folders.js';

const root = temporaryFolder();

const newFolder = () => fs.mkdtempSync(join(root, 'case-'));
const write = (path) => savetxt(path, [7], { fmt: '%d' });
const textOf = (path) => fs.readFileSync(path, 'utf8');

/** Runs a shell script in which `run` executes `program`, with lnarray/node as `io`. */
function shell(cwd, script, program) {
  const env = {
    ...process.env,
    NODE: process.execPath,
    PROGRAM: `io = require('../io.cjs'); ${program}`,
  };
  const run = 'run() { "$NODE" -e "$PROGRAM"; }';
  return execFileSync('sh', ['-c', `${run}; ${script}`], { cwd, env, encoding: 'utf8' });
}

describe.skipIf(process.platform === 'win32')('writing by path', () => {
  beforeAll(() => {
    const entry = fileURLToPath(new URL('../../src/entries/node.ts', import.meta.url));
    buildSync({
      entryPoints: [entry],
      bundle: true,
      platform: 'node',
      outfile: join(root, 'io.cjs'),
    });
  });

  test('a write that fails part-way leaves the old file, and no other', () => {
    const folder = newFolder();
    const files = {
      save: 'a.npy',
      savez: 'a.npz',
      savetxt: 'a.txt',
      mmwrite: 'a.mtx',
      savemat: 'a.mat',
      saveSafetensors: 'a.st',
    };
    for (const name of Object.values(files)) fs.writeFileSync(join(folder, name), 'old');
    fs.linkSync(join(folder, 'a.txt'), join(root, 'hard-link'));
    const program = `
      const a = Array(100).fill(Array(100).fill(Math.PI));
      for (const [fn, path] of Object.entries(${JSON.stringify(files)})) {
        for (const target of [path, 'new-' + path]) {
          try { io[fn](target, /z|mat|Safe/.test(fn) ? { a } : a); } catch (error) { console.log(error.code); }
        }
      }`;
    expect(shell(folder, 'ulimit -f 16; run', program)).toBe('EFBIG\n'.repeat(12));
    expect(fs.readdirSync(folder).map((name) => textOf(join(folder, name)))).toEqual(
      Array(6).fill('old'),
    );
  });

  test('the mode and the links of a file are kept', () => {
    const folder = newFolder();
    const at = (name) => join(folder, name);
    fs.mkdirSync(at('sub'));
    fs.writeFileSync(at('file'), 'old');
    fs.chmodSync(at('file'), 0o660);
    fs.symlinkSync('../file', at('sub/link'));
    fs.symlinkSync(at('sub/link'), at('chain'));
    write(at('chain'));
    expect([textOf(at('file')), fs.statSync(at('file')).mode & 0o777]).toEqual(['7\n', 0o660]);

    fs.symlinkSync('absent', at('dangling'));
    write(at('dangling'));
    expect(textOf(at('absent'))).toBe('7\n');
    for (const link of ['chain', 'sub/link', 'dangling']) {
      expect(fs.lstatSync(at(link)).isSymbolicLink()).toBe(true);
    }

    fs.writeFileSync(at('one'), 'old');
    fs.linkSync(at('one'), at('two'));
    write(at('one'));
    expect(textOf(at('two'))).toBe('7\n');
    expect(fs.statSync(at('absent')).mode).toBe(fs.statSync(at('one')).mode);
    expect(fs.readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
  });

  test('a pipe, a device and redirected output are written in place', () => {
    const program = "io.savetxt(process.env.TO, [7], { fmt: '%d' })";
    const script = `mkfifo pipe; cat pipe & TO=pipe run; wait; TO=/dev/null run
      { TO=/dev/stdout run; echo 8; } >> log; cat log`;
    expect(shell(newFolder(), script, program)).toBe('7\n7\n8\n');
  });

  test('an error names the path that was given', () => {
    const folder = newFolder();
    expect(() => write(join(folder, 'absent', 'a.txt'))).toThrow(/ENOENT.*absent\/a.txt/);
    expect(() => write(folder)).toThrow(/EISDIR/);
    fs.symlinkSync('loop', join(folder, 'loop'));
    expect(() => write(join(folder, 'loop'))).toThrow(/ELOOP/);
  });
});
