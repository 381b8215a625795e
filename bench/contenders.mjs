// Who competes, and the long-lived process that each runs in.
import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const BUILDS = ['lnarray', 'reference', 'openblas'];
export const PEERS = ['numpy-ts', 'ml-matrix', 'nd4js', 'emlapack'];
/** lnarray and NumPy on two threads, and lnarray with V8's flag. All others have one thread. */
export const VARIANTS = ['lnarray-2', 'numpy-2', 'lnarray-256'];
export const CONTENDERS = [...BUILDS, 'numpy', ...PEERS, ...VARIANTS];

/** The path of a file, given relative to bench/. */
export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export class TimeOut extends Error {}

/** The command, arguments and environment that start a contender. */
function launchOf(name, { node, python }) {
  const threads = name.endsWith('-2') ? '2' : '1';
  const env = { ...process.env, OPENBLAS_NUM_THREADS: threads, LNARRAY_NUM_THREADS: threads };
  if (name.startsWith('numpy') && !PEERS.includes(name)) {
    delete env.OPENBLAS_CORETYPE;
    delete env.OPENBLAS_L2_SIZE;
    return [python, [pathOf('worker.py')], env];
  }
  const args = [pathOf('worker.mjs')];
  if (PEERS.includes(name)) return [node, [...args, `./peers/${name}.mjs`]];
  if (name === 'lnarray-256') args.unshift('--experimental-wasm-revectorize');
  if (name.startsWith('lnarray')) return [node, [...args, './lnarray.mjs'], env];
  const script = pathOf('../scripts/build-wasm.sh');
  const built = spawnSync('bash', [script, `--blas=${name}`], { stdio: ['ignore', 2, 2] });
  if (built.status !== 0) throw new Error(`scripts/build-wasm.sh --blas=${name} failed`);
  return [node, [...args, './lnarray.mjs', pathOf(`../build/lnarray-${name}.wasm`)], env];
}

export class Contender {
  #launch;
  #child;
  #replies;
  #complaint = '';

  /** Starts a contender. If it cannot run here, `absent` says why. */
  static async start(name, programs) {
    const contender = Object.assign(new Contender(), { name });
    try {
      contender.#launch = launchOf(name, programs);
      contender.version = (await contender.ask({ command: 'hello' })).version;
    } catch (error) {
      contender.absent = error.message;
    }
    return contender;
  }

  #spawn() {
    const [command, args, env] = this.#launch;
    const child = spawn(command, args, { env, stdio: ['pipe', 'ignore', 'pipe', 'pipe'] });
    this.#complaint = '';
    child.stderr.on('data', (text) => (this.#complaint = (this.#complaint + text).slice(-4000)));
    child.on('error', (error) => (this.#complaint = `Error: ${error.message}`));
    // A process that has died is noticed by its missing reply.
    child.stdin.on('error', () => {});
    this.#replies = createInterface({ input: child.stdio[3] })[Symbol.asyncIterator]();
    this.closed = new Promise((resolve) => child.on('close', resolve));
    this.#child = child;
  }

  get running() {
    return this.#child !== undefined;
  }

  /** Sends a request. A process that takes over `seconds` is killed, and loses its operands. */
  async ask(request, seconds = 120) {
    if (!this.running) this.#spawn();
    let late = false;
    const timer = setTimeout(() => ((late = true), this.stop()), 1000 * seconds);
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await this.#replies.next();
    clearTimeout(timer);
    if (done || late) {
      this.stop();
      await this.closed;
      if (late) throw new TimeOut(`stopped after ${seconds} s`);
      throw new Error(this.#complaint.match(/^\w*Error.*/gm)?.at(-1) ?? 'its process ended');
    }
    const reply = JSON.parse(value);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply;
  }

  stop() {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
