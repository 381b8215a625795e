// Makes the one binary run on shared memory too, and lets its kernels call back into JavaScript.

const IMPORT_SECTION = 2;
const FUNCTION_SECTION = 3;
const MEMORY_SECTION = 5;

function readNumber(bytes: Uint8Array, at: number): [value: number, end: number] {
  let value = 0;
  for (let scale = 1; ; scale *= 128) {
    value += (bytes[at] & 127) * scale;
    if (!(bytes[at++] & 128)) return [value, at];
  }
}

const nameOf = (text: string): number[] => [
  text.length,
  ...Array.from(text, (c) => c.charCodeAt(0)),
];

/** A binary that imports its memory, shared, as `env.memory`, and the limits of that in pages. */
export interface SharedBinary {
  readonly module: WebAssembly.Module;
  readonly initial: number;
  readonly maximum: number;
}

/** Turns the definition of the memory into an import. That renumbers nothing. */
export function compileShared(binary: Uint8Array): SharedBinary {
  const starts: number[] = [];
  let at = 8;
  for (;;) {
    starts[binary[at]] = at;
    const [size, body] = readNumber(binary, at + 1);
    const isMemory = binary[at] === MEMORY_SECTION;
    at = body + size;
    if (!isMemory) continue;
    // The section holds a count of 1, flags, and the two limits.
    const limits = binary.subarray(body + 2, at);
    const entry = [1, ...nameOf('env'), ...nameOf('memory'), 2, 3, ...limits];
    const parts = [
      binary.subarray(0, starts[FUNCTION_SECTION]),
      [IMPORT_SECTION, entry.length, ...entry],
      binary.subarray(starts[FUNCTION_SECTION], starts[MEMORY_SECTION]),
      binary.subarray(at),
    ];
    const patched = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
    parts.reduce((end, part) => (patched.set(part, end), end + part.length), 0);
    const [initial, next] = readNumber(limits, 0);
    return {
      module: new WebAssembly.Module(patched),
      initial,
      maximum: readNumber(limits, next)[0],
    };
  }
}

/** `f` in the form that a table of functions takes: a module imports it, and exports it again. */
export function asNative(f: (count: number) => void): WebAssembly.ExportValue {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  const type = [1, 5, 1, 96, 1, 127, 0];
  const imported = [IMPORT_SECTION, 7, 1, ...nameOf('f'), ...nameOf('f'), 0, 0];
  const exported = [7, 5, 1, ...nameOf('f'), 0, 0];
  const relay = new WebAssembly.Module(Uint8Array.of(...header, ...type, ...imported, ...exported));
  return new WebAssembly.Instance(relay, { f: { f } }).exports.f;
}

/** Changes a piece, which imports its memory already, so that it takes a shared one. */
export function withSharedImport(piece: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const entry = [...nameOf('env'), ...nameOf('memory'), 2];
  const at = piece.findIndex((_, start) => entry.every((byte, i) => piece[start + i] === byte));
  piece[at + entry.length] = 3;
  return piece;
}
