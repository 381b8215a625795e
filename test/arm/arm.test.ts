// The answers on a 64-bit ARM processor, which qemu-user emulates. It says nothing of speed.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as ln from 'lnarray';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/consumer.js';
import { expectKernels, kernelProgram } from '../support/kernel-sample.js';

const PREFIX = join(ROOT, 'build/arm');
const NODE = join(PREFIX, 'bin/node');
/** Where Debian's libc6-arm64-cross puts the C library. */
const SYSROOT = '/usr/aarch64-linux-gnu';

const onArm = (...args) =>
  execFileSync('qemu-aarch64', ['-L', SYSROOT, NODE, ...args], { encoding: 'utf8' });

beforeAll(() => {
  if (existsSync(NODE)) return;
  const options = ['-qy', '-p', PREFIX, '--platform', 'linux-aarch64', '-c', 'conda-forge'];
  execFileSync('micromamba', ['create', ...options, 'nodejs>=20'], {
    env: { ...process.env, CONDA_OVERRIDE_GLIBC: '2.36' },
  });
});

// V8 starts with its baseline compiler, and without that uses only its optimising one.
test.each([[[]], [['--no-liftoff']]])(
  'ARM fuses in the large tile, with %j',
  (flags) => {
    const needsFlag = parseInt(onArm('-p', 'process.versions.node')) < 21;
    const outcome = JSON.parse(
      onArm(
        ...flags,
        ...(needsFlag ? ['--experimental-wasm-relaxed-simd'] : []),
        ...['--input-type=module', '-e', kernelProgram(join(ROOT, 'dist/esm/index.js'))],
      ),
    );
    expectKernels(outcome, { fma: true, rows: 8 }, ln);
    expect(outcome.usual.reason).toMatch('fastest');
  },
  900_000,
);
