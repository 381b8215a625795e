// Reads MATLAB's level 5 files.
import { LnArray } from '../../array/lnarray.js';
import { describe } from '../../errors.js';
import { checkArity, readOptions } from '../../options.js';
import { checkShape } from '../binary.js';
import { describeFormat, isMat } from '../formats.js';
import { chooseEntries, NAMES_HINT, namesOptions, type NamesOptions } from '../named-arrays.js';
import {
  checkLimit,
  damaged,
  dataView,
  startsWith,
  toSource,
  type Bytes,
  type Source,
} from '../source.js';
import { inflatedContents, storedContents } from './contents.js';
import { COMPRESSED, HEADER_BYTES, TAG_BYTES } from './format.js';
import { Variable } from './variable.js';

/** Checks the header of a file, and returns whether the file is little-endian. */
function readHeader(fn: string, source: Source): boolean {
  const head = source.bytes(0, HEADER_BYTES);
  const littleEndian = startsWith(head.subarray(126), 'IM');
  if (isMat(head) && head[littleEndian ? 125 : 124] === 1) return littleEndian;
  if (head.length < HEADER_BYTES && startsWith(head, 'MATLAB')) {
    throw damaged(fn, `it ends in its header, at byte ${head.length}`);
  }
  const advice = "Save it again with -v7, as in save('data.mat', '-v7')";
  const got = isMat(head)
    ? `one of version 7.3, which is HDF5. ${advice}`
    : startsWith(head, '# Created by Octave')
      ? `Octave's text format. ${advice}`
      : (describeFormat(head) ?? `${source.size} bytes without its header. ${advice}`);
  throw new TypeError(`${fn}: needs a MATLAB file of level 5, but got ${got}.`);
}

/** What is known of a variable before its values are read, and how to get to them. */
type Entry = Pick<Variable, 'shape' | 'dtype'> & { readonly open: () => Variable };

/** Lists the variables of a file. Of a compressed one, only the start is inflated. */
function listVariables(fn: string, source: Source): Map<string, Entry> {
  const littleEndian = readHeader(fn, source);
  // The header may point to a variable with no name, which holds the state of functions and objects.
  const subsystem = Number(dataView(source.bytes(116, 8)).getBigUint64(0, littleEndian));
  const entries = new Map<string, Entry>();
  for (let next = HEADER_BYTES; next < source.size;) {
    const start = next;
    const tag = dataView(source.bytes(start, TAG_BYTES));
    const length = tag.byteLength < TAG_BYTES ? 0 : tag.getUint32(4, littleEndian);
    next += TAG_BYTES + length;
    if (next > source.size) throw damaged(fn, `the variable at byte ${start} runs past its end`);
    const open = (): Variable => {
      const contents =
        tag.getUint32(0, littleEndian) === COMPRESSED
          ? inflatedContents(fn, source, start + TAG_BYTES, length)
          : storedContents(fn, source, start, TAG_BYTES + length);
      return new Variable(fn, contents, littleEndian);
    };
    const { name, shape, dtype } = open();
    if (name !== '') entries.set(name, { shape, dtype, open });
    else if (start !== subsystem) throw damaged(fn, 'a variable has no name');
  }
  return entries;
}

/**
 * Reads the numeric and logical arrays of a MATLAB file that was saved with -v6 or -v7. Each keeps
 * MATLAB's shape, so a scalar is (1, 1). Integers become int32 if all fit, and otherwise float64.
 */
export function loadmat<const N extends string = string>(
  bytes: Bytes,
  options?: NamesOptions<N>,
): Record<N, LnArray> {
  const fn = 'loadmat';
  checkArity(fn, arguments, 2);
  const { names, maxBytes } = readOptions(fn, options, namesOptions());
  const entries = listVariables(fn, toSource(fn, bytes));
  let total = 0;
  const wanted = chooseEntries(fn, 'the file', entries, names).map(([name, entry]) => {
    const { shape, dtype, open } = entry;
    if (dtype === undefined) {
      throw new TypeError(
        `${fn}: the variable ${describe(name)} is ${open().describeClass()}, but only full ` +
          `numeric and logical arrays are read. ${NAMES_HINT}`,
      );
    }
    const within = `${fn}: in ${describe(name)}`;
    total += checkShape(within, shape, dtype, maxBytes);
    return () => [name, new LnArray(open().read(within, dtype))];
  });
  checkLimit(fn, 'the data', total, maxBytes);
  return Object.fromEntries(wanted.map((read) => read())) as Record<N, LnArray>;
}
