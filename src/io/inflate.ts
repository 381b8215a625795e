// Inflates a raw deflate stream a part at a time.
import { Inflate } from 'fflate/browser';

/** Deflate cannot expand data by more than this. */
export const MAX_RATIO = 1032;
/** The first step is short, for a caller that wants only a header. */
const FIRST_STEP = 256;
/** Inflating in steps of this many bytes bounds how far a stream can overrun its claimed size. */
const STEP = 16_384;

/**
 * Yields the contents of a deflate stream of `size` bytes, which `read` provides. Throws the result
 * of `damaged` if the stream is invalid or cut short.
 */
export function* inflateParts(
  size: number,
  read: (position: number, length: number) => Uint8Array,
  damaged: () => Error,
): Generator<Uint8Array, undefined> {
  const parts: Uint8Array[] = [];
  const stream = new Inflate((part) => {
    if (part.length > 0) parts.push(part);
  });
  // Input after the end of the stream would only pile up inside fflate, so a stall ends the loop.
  for (let at = 0, idle = 0; at < size && idle < 16;) {
    const input = read(at, Math.min(at === 0 ? FIRST_STEP : STEP, size - at));
    at += input.length;
    try {
      stream.push(input, at === size);
    } catch {
      throw damaged();
    }
    idle = parts.length === 0 ? idle + 1 : 0;
    yield* parts.splice(0);
  }
}
