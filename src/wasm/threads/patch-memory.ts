// Patches the binary and its modules to import shared memory, and wraps the JavaScript function
// that its kernels call to start tasks.

const IMPORT_SECTION = 2;
const FUNCTION_SECTION = 3;
const MEMORY_SECTION = 5;

/** Reads an unsigned LEB128 number. Returns its value and the position after it. */
function readLeb128(bytes: Uint8Array, at: number): [value: number, end: number] {
  let value = 0;
  for (let scale = 1; ; scale *= 128) {
    value += (bytes[at] & 127) * scale;
    if (!(bytes[at++] & 128)) return [value, at];
  }
}

/** Encodes a short ASCII name as WebAssembly does: its length, then its bytes. */
const encodeName = (text: string): number[] => [
  text.length,
  ...Array.from(text, (c) => c.charCodeAt(0)),
];

/** A compiled binary that imports a shared `env.memory`, and the limits of that memory in pages. */
export interface SharedBinary {
  readonly module: WebAssembly.Module;
  /** The binary as it was before the patch. */
  readonly plain: WebAssembly.Module;
  readonly initial: number;
  readonly maximum: number;
}

/**
 * Compiles a copy of the binary that imports shared memory in place of defining its own. No index
 * changes, since the memory is number 0 either way.
 */
export function compileShared(plain: WebAssembly.Module, binary: Uint8Array): SharedBinary {
  const starts: number[] = [];
  let at = 8;
  for (;;) {
    starts[binary[at]] = at;
    const [size, body] = readLeb128(binary, at + 1);
    const isMemory = binary[at] === MEMORY_SECTION;
    at = body + size;
    if (!isMemory) continue;
    // The section holds a count of 1, flags, and the two limits.
    const limits = binary.subarray(body + 2, at);
    const entry = [1, ...encodeName('env'), ...encodeName('memory'), 2, 3, ...limits];
    const parts = [
      binary.subarray(0, starts[FUNCTION_SECTION]),
      [IMPORT_SECTION, entry.length, ...entry],
      binary.subarray(starts[FUNCTION_SECTION], starts[MEMORY_SECTION]),
      binary.subarray(at),
    ];
    const patched = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    let end = 0;
    for (const part of parts) {
      patched.set(part, end);
      end += part.length;
    }
    const [initial, next] = readLeb128(limits, 0);
    return {
      module: new WebAssembly.Module(patched),
      plain,
      initial,
      maximum: readLeb128(limits, next)[0],
    };
  }
}

/** The least maximum that is worth a shared memory, in pages: 128 MiB. */
const MIN_MAXIMUM = 2048;

/**
 * A memory for the binary to import. A shared memory reserves its maximum at once, and where that
 * is refused, as on iOS, it gets a smaller one.
 */
export function newSharedMemory({ initial, maximum }: SharedBinary): WebAssembly.Memory {
  for (; ; maximum >>= 1) {
    try {
      return new WebAssembly.Memory({ initial, maximum, shared: true });
    } catch (error) {
      if (maximum <= MIN_MAXIMUM) throw error;
    }
  }
}

/**
 * Wraps `f` so that a WebAssembly.Table accepts it: a tiny binary imports it and exports it again.
 */
export function asNative(f: (count: number) => void): WebAssembly.ExportValue {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  const type = [1, 5, 1, 96, 1, 127, 0];
  const imported = [IMPORT_SECTION, 7, 1, ...encodeName('f'), ...encodeName('f'), 0, 0];
  const exported = [7, 5, 1, ...encodeName('f'), 0, 0];
  const relay = new WebAssembly.Module(Uint8Array.of(...header, ...type, ...imported, ...exported));
  return new WebAssembly.Instance(relay, { f: { f } }).exports.f;
}

/** Marks a module's imported memory as shared, in place, and returns the module's bytes. */
export function withSharedImport(module: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const entry = [...encodeName('env'), ...encodeName('memory'), 2];
  const at = module.findIndex((_, start) => entry.every((byte, i) => module[start + i] === byte));
  module[at + entry.length] = 3;
  return module;
}
