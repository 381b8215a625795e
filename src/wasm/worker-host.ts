// Starts workers, for the thread pool and for lnarray/async, and explains why one cannot start.
// Node's modules come from `process.getBuiltinModule` at run time, so that a bundler sees no import.

/** The part of Node's `Worker` that lnarray uses. */
interface NodeWorker {
  on<T>(event: string, listener: (value: T) => void): NodeWorker;
  postMessage(message: unknown, transfer?: ArrayBuffer[]): void;
  ref(): void;
  unref(): void;
  off<T>(event: string, listener: (value: T) => void): NodeWorker;
  terminate(): unknown;
}

/** The part of node:worker_threads that lnarray uses. */
interface NodeThreads {
  isMainThread: boolean;
  parentPort: Pick<NodeWorker, 'on' | 'postMessage'> | null;
  Worker: new (program: string, options: object) => NodeWorker;
}

/** A Trusted Types policy for the URLs of scripts. What it returns may be used as a string. */
interface UrlPolicy {
  createScriptURL(url: string): string;
}

interface Globals {
  process?: {
    env?: Record<string, string | undefined>;
    versions?: { node?: string; bun?: string };
    arch?: string;
    execArgv?: string[];
    memoryUsage?: { rss(): number };
    getBuiltinModule?(name: string): unknown;
    permission?: { has(scope: string): boolean };
  };
  Deno?: {
    permissions: { querySync(what: object): { state: string } };
    unrefTimer(id: number): void;
  };
  trustedTypes?: { createPolicy(name: string, rules: UrlPolicy): UrlPolicy };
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
export function builtin<T>(name: string): T | undefined {
  try {
    return globals.process?.getBuiltinModule?.(`node:${name}`) as T | undefined;
  } catch {
    return undefined;
  }
}

/** The text of a file. It is '' if the file cannot be read, and in Deno, which would prompt. */
export function readText(path: string): string {
  try {
    const fs = builtin<{ readFileSync(path: string, as: 'utf8'): string }>('fs');
    return globals.Deno ? '' : fs!.readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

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
  if (nodeThreads() || lacksPolicy) return '';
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

/** A listener for both 'error' and 'exit' of a Node.js worker. The latter gives an exit code. */
const nodeListener = (onEnd: EndListener) => (reason: unknown) =>
  onEnd(typeof reason === 'number' ? 'it ended' : String(reason));

/**
 * Starts one of Node's workers. Returns undefined if a web worker is to be tried: where there is no
 * node:worker_threads, or it throws, as in an Electron renderer.
 */
function startNodeWorker(
  program: string,
  onEnd: (reason: unknown) => void,
  workerData?: unknown,
): NodeWorker | undefined {
  // The worker must run none of the user's preloads, and has nothing to print.
  const options = { eval: true, execArgv: [], env: {}, stdout: true, stderr: true, workerData };
  try {
    return new (nodeThreads()!.Worker)(program, options).on('error', onEnd).on('exit', onEnd);
  } catch (error) {
    if (typeof Worker !== 'function') throw error;
    return undefined;
  }
}

/** The blob URL of each program. There are only two programs, so the URLs are never revoked. */
const urls: Record<string, string> = {};
/** The Trusted Types policy 'lnarray'. It is private, and sees only the URLs above. */
let policy: UrlPolicy | undefined;
/** Whether a worker was refused because the page forbids that policy. */
let lacksPolicy = false;

function startWebWorker(program: string, onEnd: EndListener): Worker {
  const url = (urls[program] ??= URL.createObjectURL(
    new Blob([program], { type: 'text/javascript' }),
  ));
  let worker: Worker;
  try {
    policy ??= globals.trustedTypes?.createPolicy('lnarray', { createScriptURL: (url) => url });
  } catch {
    // A page that forbids the policy may still accept a plain URL.
  }
  try {
    worker = new Worker(policy?.createScriptURL(url) ?? url);
  } catch (cause) {
    lacksPolicy = !!globals.trustedTypes && !policy && cause instanceof TypeError;
    if (!lacksPolicy) throw cause;
    throw new Error("the content security policy must have 'lnarray' in trusted-types", { cause });
  }
  worker.onerror = (event) => {
    event.preventDefault();
    onEnd(event.message ?? '');
  };
  return worker;
}

/** A worker that is reached only through shared memory. */
export interface BackgroundWorker {
  /** Whether it is the web's, and not Node's. */
  readonly isWeb: boolean;
  terminate(): unknown;
}

/**
 * Starts a worker that gets `data` once, reads no later messages, and does not keep the process
 * alive. `programOf` makes its source text from an expression whose value is `data`.
 */
export function startBackgroundWorker(
  programOf: (data: string, isWeb: boolean) => string,
  data: unknown,
  onEnd: EndListener,
): BackgroundWorker {
  const program = programOf("process.getBuiltinModule('worker_threads').workerData", false);
  const listener = nodeListener(onEnd);
  const own = startNodeWorker(program, listener, data);
  const worker =
    own ?? startWebWorker(`onmessage = (event) => { ${programOf('event.data', true)} };`, onEnd);
  if (own) own.unref();
  else worker.postMessage(data);
  const terminate = (): void => {
    // Node.js holds an ended worker until the script yields, and through its listeners all of
    // lnarray. A late error still needs a listener, and a built-in function holds nothing.
    own?.off('exit', listener).off('error', listener).on('error', Boolean);
    worker.terminate();
  };
  return { isWeb: !own, terminate };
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
  const own = startNodeWorker(program, nodeListener(onEnd));
  if (own) {
    own.on('message', onMessage).on('messageerror', onUnreadable);
    return {
      send: (message, transfer) => own.postMessage(message, transfer),
      keepAlive: (isOn) => (isOn ? own.ref() : own.unref()),
      terminate: () => void own.terminate(),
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
