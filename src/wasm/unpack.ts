// Restores the embedded binary, with the small module that native/unpack/unpack.c compiles to.
import { decodeBase64 } from './base64.js';

interface Decoder {
  memory: WebAssembly.Memory;
  unpack(from: number, to: number, end: number): void;
}

/** A binary as the package embeds it. */
export interface Packed {
  /** The decoder, in base64. Its memory holds both forms of the binary, and a little more. */
  readonly decoder: string;
  /** The length of the binary. */
  readonly size: number;
  /** The compressed binary, in base64 that is cut at multiples of four letters. */
  readonly pieces: readonly string[];
}

export function decoderOf({ decoder }: Packed): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array((decoder.length / 4) * 3);
  return bytes.subarray(0, decodeBase64([decoder], bytes));
}

export function unpack(
  { size, pieces }: Packed,
  decoder: WebAssembly.Module,
): Uint8Array<ArrayBuffer> {
  const exports = new WebAssembly.Instance(decoder).exports as unknown as Decoder;
  const bytes = new Uint8Array(exports.memory.buffer);
  const start = decodeBase64(pieces, bytes);
  exports.unpack(0, start, start + size);
  return bytes.subarray(start, start + size);
}
