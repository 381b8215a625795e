// Shared memory from which workers compile the binary's modules. Workers read no messages once they
// have started, so a module is copied here when a stack first needs it, and is never moved.
import { embeddedBytes, isBase } from '../loader.js';
import { findModule, registeredModules, type PackedModule } from '../modules.js';

export class ModuleCache {
  readonly bytes: Uint8Array;
  private readonly starts = new Map<PackedModule, number>();
  private used = 0;

  /** Only the embedded base loads modules. For any other `binary`, the cache has no room. */
  constructor(binary: WebAssembly.Module) {
    const modules = isBase(binary) ? registeredModules() : [];
    const length = modules.reduce((sum, { size }) => sum + size, 0);
    this.bytes = new Uint8Array(new SharedArrayBuffer(length));
  }

  /**
   * The byte range of the named module, which is added if need be. The range is empty if there is no
   * such module, as for an operation of the base.
   */
  rangeOf(name: string): [start: number, end: number] {
    const module = findModule(name);
    if (!module) return [0, 0];
    if (!this.starts.has(module) && this.used + module.size <= this.bytes.length) {
      this.bytes.set(embeddedBytes(module), this.used);
      this.starts.set(module, this.used);
      this.used += module.size;
    }
    // A module registered after the pool started may not fit. The worker then fails, and the next
    // pool has room.
    const start = this.starts.get(module);
    return start === undefined ? [0, 0] : [start, start + module.size];
  }
}
