// Restores the embedded binary, with the small module that native/unpack/unpack.c compiles to.
import { decodeBase64, decodedSize } from './base64.js';

const PAGE = 2 ** 16;
/** The decoder reads and writes a little past the end of each of its buffers. */
const SLACK = 64;

/** A binary as the package embeds it. */
export interface Packed {
  /** The decoder, in base64. */
  readonly decoder: string;
  /** The length of the binary. */
  readonly size: number;
  /** The compressed binary, in base64 that is cut at multiples of four letters. */
  readonly pieces: readonly string[];
}

export function decoderOf({ decoder }: Packed): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(decodedSize([decoder]));
  return bytes.subarray(0, decodeBase64([decoder], bytes));
}

export function unpack(
  { size, pieces }: Packed,
  decoder: WebAssembly.Module,
): Uint8Array<ArrayBuffer> {
  const start = decodedSize(pieces) + SLACK;
  const memory = new WebAssembly.Memory({ initial: Math.ceil((start + size + SLACK) / PAGE) });
  const bytes = new Uint8Array(memory.buffer);
  decodeBase64(pieces, bytes);
  const { exports } = new WebAssembly.Instance(decoder, { env: { memory } });
  (exports.unpack as (from: number, to: number, end: number) => void)(0, start, start + size);
  return bytes.subarray(start, start + size);
}
