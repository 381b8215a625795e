// Writes a file so that a failure leaves the old one as it was.
import { randomUUID } from 'node:crypto';
import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The most bytes that one system call reads or writes. */
export const MAX_IO_BYTES = 2 ** 30;

/** The errors of a file that has no room, for which a write in place would fail too. */
const NO_ROOM = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'];

function writeAll(file: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += writeSync(file, bytes.subarray(at, at + MAX_IO_BYTES));
}

/**
 * The path that symbolic links lead to, which need not exist. Undefined if they lead to an open
 * descriptor, as /dev/stdout does: its owner would not see a file that took its place.
 */
function followLinks(path: string): string | undefined {
  for (;;) {
    const folder = realpathSync.native(dirname(path));
    if (/^\/(?:proc\/|dev\/fd$)/.test(folder)) return undefined;
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    const target = readlinkSync(path);
    path = isAbsolute(target) ? target : folder + sep + target;
  }
}

/** Gives an open file the owner and mode of `old`. */
function copyPermissions(file: number, old: Stats): void {
  const own = fstatSync(file);
  if (own.uid !== old.uid || own.gid !== old.gid) fchownSync(file, old.uid, old.gid);
  if (own.mode !== old.mode) fchmodSync(file, old.mode & 0o7777);
}

/**
 * Writes a new file beside `path`, and renames it. Returns false if no new file can take the place
 * of `old`: its folder is read-only, say, or it is a mount point, or has another owner or name.
 */
function writeBeside(path: string, bytes: Uint8Array, old: Stats | undefined): boolean {
  let temporary: string | undefined;
  let isWriting = false;
  try {
    const target = followLinks(path);
    if (target === undefined) return false;
    const name = `${dirname(target)}${sep}.lnarray-${randomUUID()}.tmp`;
    const file = openSync(name, 'wx', old ? 0o600 : 0o666);
    temporary = name;
    isWriting = true;
    try {
      writeAll(file, bytes);
      isWriting = false;
      if (old) copyPermissions(file, old);
    } finally {
      closeSync(file);
    }
    // A rename would separate the file from its hard links, so it must be written in place. The
    // temporary file has shown that the disk has room for that.
    if (old && old.nlink > 1) return false;
    renameSync(name, target);
    return true;
  } catch (error) {
    if (isWriting || NO_ROOM.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    return false;
  } finally {
    if (temporary !== undefined) rmSync(temporary, { force: true });
  }
}

/** Sets the contents of a file. A pipe or a device is written in place. */
export function replaceFile(location: string | URL, bytes: Uint8Array): void {
  const path = typeof location === 'string' ? location : fileURLToPath(location);
  const old = statSync(path, { throwIfNoEntry: false });
  // A rename would replace a read-only file, so open it first to get the usual error. access() would
  // do too, but in Deno it needs the permission for system information.
  if (old?.isFile()) closeSync(openSync(path, constants.O_WRONLY));
  if ((!old || old.isFile()) && writeBeside(path, bytes, old)) return;
  const file = openSync(path, 'w');
  try {
    writeAll(file, bytes);
  } finally {
    closeSync(file);
  }
}
