// Reads .npy and .npz files.
import { LnArray } from '../array/lnarray.js';
import { describe } from '../errors.js';
import { checkArity, oneOf, readOptions } from '../options.js';
import { describeFormat, SIGNATURE_BYTES } from './formats.js';
import { chooseEntries, NAMES_HINT, namesOptions } from './named-arrays.js';
import { isNpy, readNpy } from './npy.js';
import { checkLimit, toSource, type Bytes, type LimitOptions } from './source.js';
import { isZip, listMembers, readMember } from './zip.js';

/** The options of `load`. */
export interface LoadOptions extends LimitOptions {
  /** The format that the file must have, which fixes the type of the result. Default: either. */
  format?: 'npy' | 'npz';
  /** The arrays to read from a .npz file. Default: all. */
  names?: readonly string[];
}

/** What `load` returns for the options `O`. */
export type Loaded<O extends LoadOptions> = O extends { names: readonly (infer N extends string)[] }
  ? Record<N, LnArray>
  : O extends { format: 'npz' }
    ? Record<string, LnArray>
    : O extends { format: 'npy' }
      ? LnArray
      : LnArray | Record<string, LnArray>;

function readNpz(
  bytes: Uint8Array,
  names: readonly string[] | undefined,
  maxBytes: number,
): Record<string, LnArray> {
  const members = new Map(
    listMembers('load', bytes)
      // Archivers add entries for folders, and macOS adds its own metadata.
      .filter(({ name }) => !name.endsWith('/') && !name.startsWith('__MACOSX/'))
      .map((member) => [member.name.replace(/\.npy$/, ''), member]),
  );
  if (!names && [...members.keys()].some((name) => name.endsWith('/data.pkl'))) {
    throw new TypeError(
      'load: this is a file of torch.save, whose pickle is never loaded. Save the tensors as ' +
        'safetensors, and use loadSafetensors.',
    );
  }
  const wanted = chooseEntries('load', 'the archive', members, names);
  const claimed = wanted.reduce((total, [, member]) => total + member.size, 0);
  checkLimit('load', 'the archive', claimed, maxBytes);

  let remaining = maxBytes;
  return Object.fromEntries(
    wanted.map(([name, member]) => {
      const fn = `load: in ${describe(name)}`;
      try {
        const contents = readMember(fn, member);
        if (!isNpy(contents)) throw new TypeError(`${fn}: this is not a .npy file.`);
        const a = readNpy(fn, toSource(fn, contents), remaining);
        remaining -= a.data.byteLength;
        return [name, new LnArray(a)];
      } catch (error) {
        if (members.size === 1 || !(error instanceof Error)) throw error;
        const Kind = error instanceof RangeError ? RangeError : TypeError;
        throw new Kind(`${error.message} ${NAMES_HINT}`, { cause: error });
      }
    }),
  );
}

/**
 * Reads the bytes of a .npy file as an array, or of a .npz file as an object of arrays. Integers
 * become int32 if all fit, otherwise float64 if that is exact, otherwise a RangeError.
 */
export function load<const O extends LoadOptions = LoadOptions>(
  bytes: Bytes,
  options?: O,
): Loaded<O>;
export function load(source: Bytes, options?: LoadOptions): Loaded<LoadOptions> {
  checkArity('load', arguments, 2);
  const { format, names, maxBytes } = readOptions('load', options, {
    format: oneOf(undefined, 'npy', 'npz'),
    ...namesOptions(),
  });
  const file = toSource('load', source);
  const bytes = file.bytes(0, SIGNATURE_BYTES);
  if (!isNpy(bytes) && !isZip(bytes)) {
    const got =
      describeFormat(bytes) ??
      (bytes[0] === 0x80
        ? 'a Python pickle, which is never loaded'
        : `${file.size} bytes that begin as neither does. For text, use loadtxt`);
    throw new TypeError(`load: needs a .npy or .npz file, but got ${got}.`);
  }
  const found = isNpy(bytes) ? 'npy' : 'npz';
  if ((format && format !== found) || (names && found === 'npy')) {
    throw new TypeError(`load: the options ask for another format, but got a .${found} file.`);
  }
  return found === 'npy'
    ? new LnArray(readNpy('load', file, maxBytes))
    : readNpz(file.bytes(), names, maxBytes);
}
