// Where workers find the pieces of the binary. They read no messages once they have started, so each
// piece is put in shared memory when a stack first needs it, and is never moved.
import { embeddedBytes, isBase } from '../loader.js';
import { findModule, registeredModules, type PackedModule } from '../modules.js';

export class Shelf {
  readonly bytes: Uint8Array;
  private readonly starts = new Map<PackedModule, number>();
  private used = 0;

  /** Any module but the base has all its operations, so its shelf has no room and stays empty. */
  constructor(module: WebAssembly.Module) {
    const pieces = isBase(module) ? registeredModules() : [];
    const length = pieces.reduce((sum, { size }) => sum + size, 0);
    this.bytes = new Uint8Array(new SharedArrayBuffer(length));
  }

  /** Where the piece that has an operation starts and ends. For one of the base, that is empty. */
  placeOf(name: string | undefined): [start: number, end: number] {
    const piece = findModule(name);
    if (!piece) return [0, 0];
    if (!this.starts.has(piece) && this.used + piece.size <= this.bytes.length) {
      this.bytes.set(embeddedBytes(piece), this.used);
      this.starts.set(piece, this.used);
      this.used += piece.size;
    }
    // A piece that came after the pool may not fit. The worker then fails, and a new pool has room.
    const start = this.starts.get(piece);
    return start === undefined ? [0, 0] : [start, start + piece.size];
  }
}
