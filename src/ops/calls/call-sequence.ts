// Runs the native calls of one function in turn, and reports their failures as one.
import { attempt, type Attempt, type Call } from '../../broadcast.js';
import {
  codeOf,
  raiseFailures,
  type Causes,
  type Outcome,
  type StatusOptions,
} from '../../stack/failures.js';
import { isFailure, isIllConditioned } from '../../stack/ill-conditioning.js';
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

  /**
   * Throws for the failures that `options` do not excuse, or else returns `result`. A function that
   * takes `illConditioned` passes its result as an array or a list of arrays, in which a refused
   * item can be made NaN.
   */
  finish<T>(result: T, options: StatusOptions): T {
    const { fn, done } = this;
    const failed = done.filter(([{ statuses }]) => statuses);
    if (failed.length === 0) return result;
    const stack = done.reduce<readonly number[]>((all, [own]) => commonShape(all, own.stack)!, []);
    const outcomes = failed.map(([own]) => own);
    const outcome = mergeFailures(fn, stack, outcomes);
    // The message describes the first item that is refused, or else the first that is
    // ill-conditioned, in the words of the step that gave it its status.
    const statuses = outcome.statuses!;
    const refused =
      options.onError === 'nan' ? -1 : statuses.findIndex((s) => !!codeOf(s, options));
    const item = refused < 0 ? statuses.findIndex(isIllConditioned) : refused;
    const step = failed.find(
      ([own]) => spreadOver(fn, own, stack).statuses![item] === statuses[item],
    );
    const outputs = [result].flat() as Strided[];
    raiseFailures(fn, { ...outcome, outputs }, options, step?.[1]);
    return result;
  }
}

/**
 * Merges the statuses of one or more failed calls, whose stacks broadcast to `stack`. Each item gets
 * the status of the first call in which it failed, or else that of its worst conditioning.
 */
export function mergeFailures(
  fn: string,
  stack: readonly number[],
  failed: readonly Outcome[],
): Outcome {
  const [first, ...later] = failed.map((own) => spreadOver(fn, own, stack).statuses!);
  const statuses = first.slice();
  for (const own of later) {
    for (let i = 0; i < statuses.length; i++) {
      if (isFailure(statuses[i])) continue;
      statuses[i] = isFailure(own[i]) ? own[i] : Math.max(statuses[i], own[i]);
    }
  }
  return { stack, statuses };
}
