// Starts workers, for the thread pool and for lnarray/async, and explains why one cannot start.
// Node's modules come from `process.getBuiltinModule` at run time, so that a bundler sees no import.

/** The part of Node's `Worker` that lnarray uses. */
interface NodeWorker {
  on<T>(event: string, listener: (value: T) => void): NodeWorker;
  postMessage(message: unknown, transfer?: ArrayBuffer[]): void;
  ref(): void;
  unref(): void;
  terminate(): unknown;
}

/** The part of node:worker_threads that lnarray uses. */
interface NodeThreads {
  isMainThread: boolean;
  parentPort: Pick<NodeWorker, 'on' | 'postMessage'> | null;
  Worker: new (program: string, options: object) => NodeWorker;
}

interface Globals {
  process?: {
    env?: Record<string, string | undefined>;
    versions?: { node?: string; bun?: string };
    arch?: string;
    execArgv?: string[];
    getBuiltinModule?(name: string): unknown;
    permission?: { has(scope: string): boolean };
  };
  Deno?: { permissions: { querySync(what: object): { state: string } } };
  crossOriginIsolated?: boolean;
}

/** The globals that only some runtimes have. */
export const globals = globalThis as Globals;

/** An environment variable, trimmed. It is '' if it is not set, or if Deno would prompt for it. */
export function environmentVariable(variable: string): string {
  const state = globals.Deno?.permissions.querySync({ name: 'env', variable }).state ?? 'granted';
  return (state === 'granted' && globals.process?.env?.[variable]?.trim()) || '';
}

/** A built-in module of Node.js, if the runtime has it. */
export const builtin = <T>(name: string): T | undefined =>
  globals.process?.getBuiltinModule?.(`node:${name}`) as T | undefined;

/** node:worker_threads, which Bun and Deno have too. */
export const nodeThreads = (): NodeThreads | undefined => builtin('worker_threads');

/** Whether the runtime has workers, either Node's or the web's. */
export const hasWorkers = (): boolean => !!nodeThreads() || typeof Worker === 'function';

/** Why the runtime cannot have workers on shared memory, or undefined if it can. */
export function whyNoThreads(): string | undefined {
  const { process } = globals;
  if (!process?.versions?.node && !globals.crossOriginIsolated) {
    return 'threads need shared memory, which a page has only if it is cross-origin isolated';
  }
  if (typeof SharedArrayBuffer !== 'function') return 'this runtime has no SharedArrayBuffer';
  if (process?.permission?.has('worker') === false) {
    return "Node's permission model forbids workers: pass --allow-worker";
  }
  if (hasWorkers()) return undefined;
  return process ? 'threads need Node.js 20.16, 22.3 or later' : 'this runtime has no workers';
}

/** Advice for a user whose worker did not start: a sentence and a space, or '' if there is none. */
export function startAdvice(): string {
  const { process } = globals;
  if (process?.permission?.has('worker') === false) return 'Start Node.js with --allow-worker. ';
  if (nodeThreads()) return '';
  if (hasWorkers()) return "A content security policy must have 'worker-src blob:'. ";
  return process?.versions?.node ? 'Use Node.js 20.16, 22.3 or later. ' : '';
}

/**
 * Is called, on a later turn of the event loop, when a worker fails or ends. The cause is '' if a
 * browser gives none, as when a content security policy blocks the worker.
 */
type EndListener = (cause: string) => void;

/** The likely reason for an empty cause. */
export const BLOCKED_BY_POLICY = "a content security policy must have 'worker-src blob:'";

function startNodeWorker(program: string, onEnd: EndListener, workerData?: unknown): NodeWorker {
  // The worker must run none of the user's preloads, and has nothing to print.
  const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, workerData };
  return new (nodeThreads()!.Worker)(program, options)
    .on('error', (error) => onEnd(String(error)))
    .on('exit', () => onEnd('it ended'));
}

/** The blob URL of each program. There are only two programs, so the URLs are never revoked. */
const urls: Record<string, string> = {};

function startWebWorker(program: string, onEnd: EndListener): Worker {
  urls[program] ??= URL.createObjectURL(new Blob([program], { type: 'text/javascript' }));
  const worker = new Worker(urls[program]);
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd(event.message ?? '');
  };
  return worker;
}

/** A worker that is reached only through shared memory. */
export interface BackgroundWorker {
  terminate(): unknown;
}

/**
 * Starts a worker that gets `data` once, reads no later messages, and does not keep the process
 * alive. `programOf` makes its source text from an expression whose value is `data`.
 */
export function startBackgroundWorker(
  programOf: (data: string) => string,
  data: unknown,
  onEnd: EndListener,
): BackgroundWorker {
  if (nodeThreads()) {
    const program = programOf("process.getBuiltinModule('worker_threads').workerData");
    const worker = startNodeWorker(program, onEnd, data);
    worker.unref();
    return worker;
  }
  const worker = startWebWorker(`onmessage = (event) => { ${programOf('event.data')} };`, onEnd);
  worker.postMessage(data);
  return worker;
}

/** A worker that takes messages, whether it is Node's or the web's. */
export interface WorkerHandle<Sent> {
  send(message: Sent, transfer: ArrayBuffer[]): void;
  /** Sets whether the worker keeps the process alive. */
  keepAlive(isOn: boolean): void;
  terminate(): void;
}

/** Starts a worker that runs the source text `program`, and exchanges messages with this thread. */
export function startMessagingWorker<Sent, Received>(
  program: string,
  onMessage: (message: Received) => void,
  onEnd: EndListener,
): WorkerHandle<Sent> {
  const onUnreadable = (): void => onEnd('its message could not be read');
  if (nodeThreads()) {
    const worker = startNodeWorker(program, onEnd);
    worker.on('message', onMessage).on('messageerror', onUnreadable);
    return {
      send: (message, transfer) => worker.postMessage(message, transfer),
      keepAlive: (isOn) => (isOn ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  }
  const worker = startWebWorker(program, onEnd);
  worker.onmessage = ({ data }: MessageEvent<Received>) => onMessage(data);
  worker.onmessageerror = onUnreadable;
  return {
    send: (message, transfer) => worker.postMessage(message, transfer),
    keepAlive() {},
    terminate: () => worker.terminate(),
  };
}
