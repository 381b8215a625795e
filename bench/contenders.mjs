// Who competes, and the process that a contender runs in.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { installBlas, installPeers, installRelease, pathOf } from './install.mjs';

export const NATIVES = ['numpy', 'numpy-avx2'];
export const PEERS = ['numpy-ts', 'ml-matrix', 'nd4js', 'emlapack'];
const OTHER_BLAS = ['reference', 'openblas'];
const OURS = ['lnarray', 'control', 'lnarray-256', 'release', 'release-256', ...OTHER_BLAS];
export const CONTENDERS = [...OURS, ...NATIVES, ...PEERS];

/** Keeps OpenBLAS and NumPy's own loops off AVX-512. NumPy passes over a name that it lacks. */
const AVX2 = {
  OPENBLAS_CORETYPE: 'Haswell',
  // On Zen 4 and 5, OpenBLAS 0.3.34 would choose blocks that overflow these kernels' stack.
  OPENBLAS_L2_SIZE: '512',
  NPY_DISABLE_CPU_FEATURES: 'X86_V4 AVX512F AVX512CD AVX512_SKX AVX512_CLX AVX512_ICL AVX512_SPR',
};

/** This process's environment, without the settings that would change what is measured. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(OPENBLAS|NPY|LNARRAY)_/.test(name)),
);

/** @typedef {{ command: string, args: string[], env: object, folder?: string }} Launch */

/** @returns {Launch} How a contender is started. Installs what it needs. */
export function launchOf(name, { node, python, release, reproducible }) {
  if (NATIVES.includes(name)) {
    if (name === 'numpy-avx2' && process.arch !== 'x64') throw new Error('AVX2 needs x86');
    return { command: python, args: [pathOf('worker.py')], env: name === 'numpy' ? {} : AVX2 };
  }
  const worker = pathOf('worker.mjs');
  if (PEERS.includes(name)) {
    installPeers();
    return { command: node, args: [worker, `./peers/${name}.mjs`], env: {} };
  }
  const folder = name.startsWith('release') ? installRelease(release) : pathOf('..');
  const flags = name.endsWith('-256') ? ['--experimental-wasm-revectorize'] : [];
  const binary = OTHER_BLAS.includes(name) ? [installBlas(name)] : [];
  const args = [...flags, worker, './lnarray.mjs', folder, ...binary];
  return { command: node, args, env: reproducible ? { LNARRAY_REPRODUCIBLE: '1' } : {}, folder };
}

export class TimeOut extends Error {}

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** A running contender. It answers each line of JSON with another. */
export class Process {
  #child;
  #replies;
  #closed;
  #complaint = '';

  /** @param {Launch} launch */
  constructor({ command, args, env }, threads = 1) {
    const child = spawn(command, args, {
      env: { ...ENVIRONMENT, ...env, OPENBLAS_NUM_THREADS: threads, LNARRAY_NUM_THREADS: threads },
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    });
    child.stderr.on('data', (text) => (this.#complaint = (this.#complaint + text).slice(-4000)));
    // A process that has died is noticed by its missing reply.
    child.stdin.on('error', () => {});
    this.#replies = createInterface({ input: child.stdio[3] })[Symbol.asyncIterator]();
    this.#closed = once(child, 'close').catch((error) => (this.#complaint = String(error)));
    this.#child = child;
    running.add(child);
  }

  /** Sends a request. A process that takes over `seconds` to reply is killed. */
  async ask(request, seconds = 120) {
    let isLate = false;
    const timer = setTimeout(() => ((isLate = true), this.stop()), 1000 * seconds);
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await Promise.race([
      this.#replies.next(),
      this.#closed.then(() => ({ done: true })),
    ]);
    clearTimeout(timer);
    if (done || isLate) {
      await this.stop();
      if (isLate) throw new TimeOut(`stopped after ${seconds} s`);
      const end = this.#child.signalCode ?? this.#child.exitCode;
      throw new Error(
        this.#complaint.match(/^\w*Error.*/gm)?.at(-1) ?? `its process ended (${end})`,
      );
    }
    const reply = JSON.parse(value);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply;
  }

  async stop() {
    if (running.delete(this.#child) && this.#child.pid) this.#child.kill('SIGKILL');
    await this.#closed;
  }
}

/** Tries a contender. Returns its `launch` and `version`, or why it is `absent`. */
export async function enrol(name, options) {
  let trial;
  try {
    const launch = launchOf(name, options);
    trial = new Process(launch);
    return { name, launch, version: (await trial.ask({ command: 'hello' })).version };
  } catch (error) {
    return { name, absent: error.message };
  } finally {
    await trial?.stop();
  }
}
