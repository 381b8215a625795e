// Calls a LAPACK routine as table.ts describes it. LAPACK works on copies of the caller's arrays.
import { withInstance, withThreads, type FortranArgument, type FortranArray } from '../bindings.js';
import { suitsKernels } from '../stack/cost.js';
import { copyRun } from '../strided/copy.js';
import { epsilonOf, widthOf, type FloatDType } from '../strided/dtype.js';
import { dtypeOf, inputRange, readArguments, type Region } from './arguments.js';
import { ROUTINES, type Scalars } from './table.js';

const DTYPES: Record<string, FloatDType> = {
  s: 'float32',
  d: 'float64',
  c: 'complex64',
  z: 'complex128',
};

/** A packed copy of a region. An output is copied in too, so that what LAPACK skips stays as it was. */
function copyOf(p: Scalars, region: Region): FortranArray {
  const { parameter, dtype, data, rows, cols } = region;
  const height = rows * widthOf(dtype);
  const step = region.ld * widthOf(dtype);
  return {
    dtype,
    length: rows * cols,
    before(view) {
      if (parameter.reads) view.fill(0);
      for (let j = 0; j < cols; j++) {
        const [from, to] = inputRange(p, region, j);
        copyRun(data, j * step + from, to - from, view, j * height + from);
      }
    },
    after(view) {
      if (parameter.intent === 'in') return;
      for (let j = 0; j < cols; j++) copyRun(view, j * height, height, data, j * step);
    },
  };
}

function call(name: string, args: readonly unknown[]): number {
  const fn = `lapack.${name}`;
  const dtype = DTYPES[name[0]];
  const routine = ROUTINES[name.slice(1).replace(/^un/, 'or')];
  const { p, scalars, regions } = readArguments(fn, dtype, routine, args);
  const symbol = routine.safe ? `${name[0]}_safe_${name.slice(1)}` : `${name}_`;
  const scratch = (routine.scratch?.(p) ?? []).map(([element, length]) => ({
    dtype: dtypeOf(element, dtype),
    length: Math.max(length, 1),
  }));
  const listOf = (array: (region: Region) => FortranArray, work: FortranArgument[]) => [
    ...scalars,
    ...regions.flatMap((region) =>
      region.parameter.kind === 'matrix'
        ? [array(region), Math.max(region.rows, 1)]
        : [array(region)],
    ),
    ...work,
    ...scratch,
  ];
  const sizes = regions.map(({ rows, cols }) => rows * cols * Math.min(rows, cols));
  const isLarge = suitsKernels(Math.max(...sizes), dtype);
  return (isLarge ? withThreads : withInstance)(fn, (instance) => {
    const work: FortranArgument[] = [];
    if (routine.lwork) {
      let wanted = 0;
      const answer: FortranArray = { dtype, length: 1, after: (view) => (wanted = view[0]) };
      // A workspace query (LWORK = -1) touches no array but WORK.
      const query = listOf((region) => ({ dtype: region.dtype, length: 1 }), [answer, -1]);
      instance.callFortran(fn, symbol, query);
      // The answer is a float, which can be 0, or rounded down past 2^24.
      const length = Math.max(Math.ceil(wanted * (1 + epsilonOf(dtype))), routine.lwork(p), 1);
      work.push({ dtype, length }, length);
    }
    return instance.callFortran(
      fn,
      symbol,
      listOf((region) => copyOf(p, region), work),
      Math.max(regions[0].rows, regions[0].cols),
    );
  });
}

/** The routine with the given LAPACK name, such as 'dgesvd'. */
export function routine(name: string): (...args: unknown[]) => number {
  return { [name]: (...args: unknown[]) => call(name, args) }[name];
}
