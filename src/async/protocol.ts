// The messages between the caller's thread and a runner: a worker that makes synchronous calls.
import { LinAlgError, ShapeError, type LinAlgErrorCode } from '../errors.js';
import type { Strided } from '../strided/strided.js';
import type { PackedModule } from '../wasm/modules.js';
import type { PackedBase } from '../wasm/unpack.js';
import { buffersOf, type Serialized } from './serialize.js';

/** The results for one part of a stack. */
export interface PartResult {
  /** How many matrices the part had. */
  readonly count: number;
  readonly outputs: Strided[];
  readonly statuses: Strided | undefined;
}

/** The results of a stack that was split, along `axis`, into consecutive parts. */
export interface SplitResults {
  readonly axis: number;
  readonly results: PartResult[];
}

/** A call of a public function, with the results of the stacks that it has split so far. */
export interface CallTask {
  readonly kind: 'call';
  readonly name: string;
  readonly payload: Serialized;
  readonly splits: SplitResults[];
}

/** A native call on one part of a split stack. */
interface PartTask {
  readonly kind: 'part';
  readonly payload: Serialized;
}

/** What a runner does for one request. It is unrelated to the tasks of a threaded kernel. */
export type Task = CallTask | PartTask;

// The indices in `RunnerRequest.control`, by which the caller reaches a runner that is busy.
/** Set when the runner must stop, since not every runtime can terminate a busy worker. */
export const ENDED = 0;
/** How many of its `threads` the runner may use just now. The others are lent to smaller calls. */
export const ALLOWED = 1;

/** A message to a runner: a task, its limits, and the parts of the binary that the runner lacks. */
export interface RunnerRequest {
  readonly task: Task;
  /** How many threads the runner may use on shared memory, its own among them. */
  readonly threads: number;
  /** Into how many parts the runner may split a stack, for other runners to compute. */
  readonly parts: number;
  /** The flags of native/kernels.h that the caller would use, so that the bits are the same. */
  readonly kernels: number;
  readonly wantsProgress: boolean;
  /** The words ENDED and ALLOWED, where there is shared memory. */
  readonly control: Int32Array | undefined;
  readonly base: PackedBase | undefined;
  readonly modules: readonly PackedModule[];
}

interface Failure {
  readonly name: string;
  readonly message: string;
  readonly code?: LinAlgErrorCode;
  readonly indices?: number[][];
}

/**
 * A runner's reply that it has split a stack. `task` is to be replayed once the parts are done.
 * `isCounted` says whether `onProgress` counts this stack's matrices.
 */
export interface Split {
  readonly kind: 'split';
  readonly task: CallTask;
  readonly axis: number;
  readonly parts: Serialized[];
  readonly isCounted: boolean;
}

/** A message from a runner. The kinds from 'value' on end its task. */
export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'idle' }
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  | { readonly kind: 'warning'; readonly fn: string; readonly message: string }
  | { readonly kind: 'value'; readonly payload: Serialized }
  | { readonly kind: 'part'; readonly result: PartResult }
  | { readonly kind: 'error'; readonly failure: Failure }
  | Split;

export const buffersOfResults = (results: readonly PartResult[]): ArrayBuffer[] =>
  buffersOf(results.flatMap(({ outputs }) => outputs.map(({ data }) => data)));

export function buffersOfTask(task: Task): ArrayBuffer[] {
  const results = task.kind === 'call' ? task.splits.flatMap(({ results }) => results) : [];
  return [...task.payload.buffers, ...buffersOfResults(results)];
}

/** An error as plain data, since postMessage keeps neither its class nor its own fields. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, code, indices } = error as LinAlgError;
  return { name, message, code, indices };
}

/** Rebuilds the error that `failureOf` described. */
export function errorOf({ name, message, code, indices }: Failure): Error {
  if (name === 'LinAlgError') return new LinAlgError(message, code!, indices);
  const classes = { ShapeError, TypeError, RangeError, SyntaxError };
  return new (classes[name as keyof typeof classes] ?? Error)(message);
}
