import {
  chmodSync,
  chownSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { reasonOf, whenReady } from '../disk.js';
import { reportFileError } from './report.js';

const STDOUT = 1;
const EXECUTABLE = 0o777;

/**
 * Replaces a file in one step, so that no reader sees half of it. `access` is a mode, to which the umask
 * applies, or the stats of the file that is being edited.
 */
export function writeAtomically(path: string, bytes: Uint8Array, access: number | Stats = 0o666): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/null, is to be written to and not replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, bytes);

  const destination = existing ? realpathSync(path) : path;
  const unique = `${process.pid}.${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(destination), `.${basename(destination).slice(0, 64)}.${unique}`);
  try {
    if (typeof access === 'number') writeFileSync(temporary, bytes, { mode: access, flag: 'wx' });
    else writeSuccessor(temporary, bytes, access);
    renameSync(temporary, destination);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** What replaces a user's own file must be on the disk before that file goes, and be open to the same people. */
function writeSuccessor(path: string, bytes: Uint8Array, { mode, uid, gid }: Stats): void {
  writeFileSync(path, bytes, { mode: 0o600, flag: 'wx', flush: true });
  try {
    chownSync(path, -1, gid);
    chownSync(path, uid, -1);
  } catch {
    // Only root may give a file away, and some file systems have no owners.
  }
  chmodSync(path, mode);
}

/** Writes a command's product to stdout, or to an executable file. Reports a failure. */
export function writeOutput(bytes: Uint8Array, path = '-'): void {
  try {
    if (path !== '-') return writeAtomically(path, bytes, EXECUTABLE);
    for (let written = 0; written < bytes.length;)
      written += whenReady(() => writeSync(STDOUT, bytes, written));
  } catch (error) {
    // A reader such as `head` may stop when it has enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    reportFileError(path === '-' ? '<stdout>' : path, `cannot write: ${reasonOf(error)}`);
  }
}
