// The messages between the caller's thread and a runner: a worker that makes synchronous calls.
import { LinAlgError, ShapeError, type LinAlgErrorCode } from '../errors.js';
import type { Strided } from '../strided/strided.js';
import type { PackedModule } from '../wasm/modules.js';
import type { PackedBase } from '../wasm/unpack.js';
import { buffersOf, type Parcel } from './serialize.js';

/** What came of one part of a stack. */
export interface PartResult {
  /** How many matrices it had. */
  readonly count: number;
  readonly outputs: Strided[];
  readonly statuses: Strided | undefined;
}

/** A stack that has been computed in parts, which follow each other along one axis. */
export interface Shared {
  readonly axis: number;
  readonly results: PartResult[];
}

/** A call of a public function, with the results of the stacks that it has had shared so far. */
export interface CallTask {
  readonly kind: 'call';
  readonly name: string;
  readonly parcel: Parcel;
  readonly shared: Shared[];
}

/** One part of a stack. */
export interface PartTask {
  readonly kind: 'part';
  readonly parcel: Parcel;
}

export type Task = CallTask | PartTask;

/** A task, what it may use, and whatever of the binary the runner does not have yet. */
export interface Order {
  readonly task: Task;
  /** How many threads the runner may use on shared memory, its own among them. */
  readonly threads: number;
  /** Into how many parts it may cut a stack, for other runners. */
  readonly parts: number;
  readonly wantsProgress: boolean;
  /** A shared word that is set when the runner is ended. Not every runtime stops a busy worker. */
  readonly ended: Int32Array | undefined;
  readonly base: PackedBase | undefined;
  readonly modules: readonly PackedModule[];
}

interface Failure {
  readonly name: string;
  readonly message: string;
  readonly code?: LinAlgErrorCode;
  readonly indices?: number[][];
}

/** A call that waits for the parts of a stack. `isCounted` says that they are its progress. */
export interface Cut {
  readonly kind: 'cut';
  readonly task: CallTask;
  readonly axis: number;
  readonly parts: Parcel[];
  readonly isCounted: boolean;
}

/** What a runner says. Any but the first two ends its task. */
export type Reply =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly done: number; readonly total: number }
  | { readonly kind: 'value'; readonly parcel: Parcel }
  | { readonly kind: 'part'; readonly result: PartResult }
  | { readonly kind: 'error'; readonly failure: Failure }
  | Cut;

export const buffersOfResults = (results: readonly PartResult[]): ArrayBuffer[] =>
  buffersOf(results.flatMap(({ outputs }) => outputs.map(({ data }) => data)));

export function buffersOfTask(task: Task): ArrayBuffer[] {
  const results = task.kind === 'call' ? task.shared.flatMap(({ results }) => results) : [];
  return [...task.parcel.buffers, ...buffersOfResults(results)];
}

/** A message keeps neither the class of an error nor its fields. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, code, indices } = error as LinAlgError;
  return { name, message, code, indices };
}

export function errorOf({ name, message, code, indices }: Failure): Error {
  if (name === 'LinAlgError') return new LinAlgError(message, code!, indices);
  const classes = { ShapeError, TypeError, RangeError, SyntaxError };
  return new (classes[name as keyof typeof classes] ?? Error)(message);
}
