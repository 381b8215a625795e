// Runs the native calls of one function in turn, and reports their failures as one.
import { attempt, type Attempt, type Call } from '../../broadcast.js';
import {
  CODES,
  raiseFailures,
  type Causes,
  type FailureOptions,
  type Outcome,
} from '../../stack/failures.js';
import { commonShape, type Strided } from '../../strided/strided.js';
import { spreadOver } from './retry.js';

/** A call that has yet to be given the name of its function. */
type Step = Omit<Call, 'fn'>;

/**
 * A sequence of native calls whose failures are raised together, by `finish`. A matrix that fails a
 * step passes through the later ones as NaN, and is reported for the first step that it failed.
 */
export class Steps {
  private readonly done: [Attempt, Causes | undefined][] = [];

  constructor(private readonly fn: string) {}

  /** Runs one call and returns its outputs. `causes` words the errors for its failures. */
  run(step: Step, causes?: Causes, out?: Strided): Strided[] {
    const result = attempt({ ...step, fn: this.fn }, out);
    this.done.push([result, causes]);
    return result.outputs;
  }

  /** Throws for the failures that `options` do not excuse, or else returns `result`. */
  finish<T>(result: T, options: FailureOptions): T {
    const { fn, done } = this;
    const failed = done.filter(([{ statuses }]) => statuses);
    if (failed.length === 0) return result;
    const stack = done.reduce<readonly number[]>((all, [own]) => commonShape(all, own.stack)!, []);
    const outcomes = failed.map(([own]) => own);
    const outcome = mergeFailures(fn, stack, outcomes);
    const isExcused = (status: number): boolean =>
      options.checkFinite === false && CODES[status] === 'NON_FINITE';
    // The error describes the first item that is not excused, in the words of the step it failed.
    const item = outcome.statuses!.findIndex((status) => status > 0 && !isExcused(status));
    const step = failed.find(([own]) => spreadOver(fn, own, stack).statuses![item] > 0);
    raiseFailures(fn, outcome, options, step?.[1]);
    return result;
  }
}

/**
 * Merges the statuses of one or more failed calls, whose stacks broadcast to `stack`. Each item gets
 * the status of the first call in which it failed.
 */
export function mergeFailures(
  fn: string,
  stack: readonly number[],
  failed: readonly Outcome[],
): Outcome {
  const [first, ...later] = failed.map((own) => spreadOver(fn, own, stack).statuses!);
  const statuses = first.slice();
  for (const own of later) {
    for (let i = 0; i < statuses.length; i++) statuses[i] ||= own[i];
  }
  return { stack, statuses };
}
