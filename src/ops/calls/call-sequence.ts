// Runs the native calls of one function in turn, and reports their failures as one.
import { attempt, type Attempt, type Call } from '../../broadcast.js';
import { CODES, raiseFailures, type Causes, type FailureOptions } from '../../stack/failures.js';
import { asDType } from '../../strided/copy.js';
import { complexOf, floatOf, isComplex, promote, realOf } from '../../strided/dtype.js';
import type { DType, FloatDType } from '../../strided/dtype.js';
import { commonShape, type Strided } from '../../strided/strided.js';
import { spreadOver } from './retry.js';

/** A call that has yet to be given the name of its function. */
type Step = Omit<Call, 'fn'>;

/** A matrix that fails a step goes on as NaN, and is reported for the first step that it failed. */
export class Steps {
  private readonly done: [Attempt, Causes | undefined][] = [];

  constructor(private readonly fn: string) {}

  /** The outputs of a call. */
  run(step: Step, causes?: Causes, out?: Strided): Strided[] {
    const result = attempt({ ...step, fn: this.fn }, out);
    this.done.push([result, causes]);
    return result.outputs;
  }

  /** Throws for the failures that `options` do not excuse, or else returns `result`. */
  finish<T>(result: T, options: FailureOptions): T {
    const failed = this.done.filter(([{ statuses }]) => statuses);
    if (failed.length === 0) return result;
    const stack = this.done.reduce<readonly number[]>(
      (all, [own]) => commonShape(all, own.stack)!,
      [],
    );
    const spread = failed.map(([own]) => spreadOver(this.fn, own, stack).statuses!);
    const firstStep = (i: number): number =>
      Math.max(
        0,
        spread.findIndex((own) => own[i] > 0),
      );
    const statuses = spread[0].map((_, i) => spread[firstStep(i)][i]);
    const isExcused = (status: number): boolean =>
      options.checkFinite === false && CODES[status] === 'NON_FINITE';
    const first = statuses.findIndex((status) => status > 0 && !isExcused(status));
    raiseFailures(this.fn, { stack, statuses }, options, failed[firstStep(first)][1]);
    return result;
  }
}

/** The dtype that some arrays are computed in. */
export function commonFloat(...arrays: Strided[]): FloatDType {
  return floatOf(arrays.reduce<DType>((dtype, a) => promote(dtype, a.dtype), 'bool'));
}

/** The dtype of the same kind in double precision. */
export const doubleOf = (dtype: DType): FloatDType => (isComplex(dtype) ? 'complex128' : 'float64');

/** `a`, real or complex as it is, in the precision of `dtype`. Integers stay as they are. */
export function roundedTo(fn: string, a: Strided, dtype: DType): Strided {
  if (a.dtype === 'int32') return a;
  return asDType(fn, a, isComplex(a.dtype) ? complexOf(dtype) : realOf(dtype));
}

/** Runs an operation that exists in double precision only, and rounds its outputs to the call's. */
export function executeInDouble(call: Call, options: FailureOptions, causes?: Causes): Strided[] {
  const dtype = call.dtype ?? commonFloat(...call.inputs);
  const result = attempt({ ...call, dtype: doubleOf(dtype) });
  raiseFailures(call.fn, result, options, causes);
  return result.outputs.map((a) => roundedTo(call.fn, a, dtype));
}
