// Decompresses the embedded binary, with the small decoder that native/unpack/unpack.c compiles to.
import { decodeBase64 } from './base64.js';

/** The address of the compressed bytes in the decoder's memory. It is not 0, which is null in C. */
const FROM = 16;

interface Decoder {
  memory: WebAssembly.Memory;
  unpack(from: number, to: number, end: number): void;
}

/** A binary as the package embeds it. */
export interface Packed {
  /** The length of the binary. */
  readonly size: number;
  /** The compressed binary, in base64 that is cut at multiples of four letters. */
  readonly parts: readonly string[];
}

/** The binary that an entry point starts from. */
export interface PackedBase extends Packed {
  /**
   * The decoder, in base64. Its memory has room for this binary, or any of its modules, both
   * compressed and decompressed.
   */
  readonly decoder: string;
}

export function decoderOf({ decoder }: PackedBase): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array((decoder.length / 4) * 3);
  return bytes.subarray(0, decodeBase64([decoder], bytes));
}

/** The bytes of each base that has been unpacked, since the thread pool needs them again. */
const bases = /* @__PURE__ */ new WeakMap<Packed, Uint8Array<ArrayBuffer>>();

export function unpack(packed: Packed, decoder: WebAssembly.Module): Uint8Array<ArrayBuffer> {
  const { size, parts } = packed;
  if (bases.has(packed)) return bases.get(packed)!;
  const exports = new WebAssembly.Instance(decoder).exports as unknown as Decoder;
  const bytes = new Uint8Array(exports.memory.buffer);
  const start = FROM + decodeBase64(parts, bytes.subarray(FROM));
  exports.unpack(FROM, start, start + size);
  // A view would keep the decoder's memory, and all the address space that it reserves.
  const binary = bytes.slice(start, start + size);
  if ('decoder' in packed) bases.set(packed, binary);
  return binary;
}

/**
 * The functions that decompress. An entry point that embeds a binary hands them to the loader, so
 * that the other entry points are bundled without them.
 */
export const UNPACKER = { decoderOf, unpack };
