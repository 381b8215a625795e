// The pieces of the binary: larger families of operations, which join the base at their first use.
import { embeddedBytes } from './loader.js';
import { withSharedImport } from './threads/patch-memory.js';
import type { Packed } from './unpack.js';

/** A folder of native/modules, as a module that imports the base's memory, table and functions. */
export interface Piece extends Packed {
  readonly ops: readonly string[];
}

/** Each piece that the program has, and its modules for ordinary and for shared memory. */
const known = /* @__PURE__ */ new Map<Piece, WebAssembly.Module[]>();

/** Makes pieces available, and returns `user`. A bundler that drops the one drops the others. */
export function withPieces<T>(user: T, pieces: readonly Piece[]): T {
  for (const piece of pieces) if (!known.has(piece)) known.set(piece, []);
  return user;
}

/** The pieces that the program has, in the order in which it got them. */
export const knownPieces = (): Piece[] => [...known.keys()];

export function moduleOf(piece: Piece, isShared: boolean): WebAssembly.Module {
  const modules = known.get(piece)!;
  return (modules[Number(isShared)] ??= new WebAssembly.Module(
    isShared ? withSharedImport(embeddedBytes(piece)) : embeddedBytes(piece),
  ));
}

/** The piece that has an operation, if the program has one. */
export const pieceWith = (op: string): Piece | undefined =>
  knownPieces().find(({ ops }) => ops.includes(op));
