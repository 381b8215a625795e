// Recognises a binary file by its first bytes, so that a reader can say which function to use.
import { startsWith } from './source.js';

/** How many bytes `describeFormat` needs. */
export const SIGNATURE_BYTES = 128;

/** Whether a file starts as a safetensors file does: with the 64-bit length of a JSON object. */
export function isSafetensors(head: Uint8Array): boolean {
  return startsWith(head.subarray(4), '\0\0\0\0{');
}

/** Whether a file has the header of MATLAB's level 5, or of its version 7.3. */
export function isMat(head: Uint8Array): boolean {
  return ['\0\x01IM', '\x01\0MI', '\0\x02IM', '\x02\0MI'].some((mark) =>
    startsWith(head.subarray(124), mark),
  );
}

/** Names a file's format and says how to read it, to follow "but got" in a message. */
export function describeFormat(head: Uint8Array): string | undefined {
  if (startsWith(head, '\x93NUMPY')) return 'a .npy file. Use load';
  if (startsWith(head, 'PK\x03\x04')) {
    return 'a zip archive. Use load for .npz, and save a spreadsheet as CSV';
  }
  if (isMat(head)) return 'a MATLAB file. Use loadmat';
  if (isSafetensors(head)) return 'a safetensors file. Use loadSafetensors';
  if (startsWith(head, '\x1f\x8b')) return 'a gzip file. Decompress it first';
  return undefined;
}
