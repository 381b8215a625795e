// Decodes the base64 in which the binary is embedded.
interface Decoders {
  Buffer?: { from(memory: ArrayBuffer, at: number): { write(text: string, as: 'base64'): number } };
}

type Bytes = Uint8Array<ArrayBuffer> & { setFromBase64?: (text: string) => { written: number } };

/** Decodes with the quickest means that the engine has, and returns the number of bytes. */
function decodeInto(bytes: Bytes, text: string): number {
  if (bytes.setFromBase64) return bytes.setFromBase64(text).written;
  const { Buffer } = globalThis as unknown as Decoders;
  if (Buffer) return Buffer.from(bytes.buffer, bytes.byteOffset).write(text, 'base64');
  const letters = atob(text);
  for (let i = 0; i < letters.length; i++) bytes[i] = letters.charCodeAt(i);
  return letters.length;
}

/**
 * Decodes a text in base64, which is cut into parts at multiples of four letters, into the start of
 * `bytes`. Returns the number of bytes.
 */
export function decodeBase64(parts: readonly string[], bytes: Uint8Array<ArrayBuffer>): number {
  return parts.reduce((length, part) => length + decodeInto(bytes.subarray(length), part), 0);
}
