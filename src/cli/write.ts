import { realpathSync, renameSync, rmSync, statSync, writeFileSync, writeSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { reasonOf, whenReady } from './disk.js';
import { reportFileError } from './report.js';

const STDOUT = 1;
const EXECUTABLE = 0o777;

/** Replaces a file in one step, so that no reader sees half of it. The umask applies to `mode`. */
export function writeAtomically(path: string, bytes: Uint8Array, mode = 0o666): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/null, is to be written to and not replaced.
  if (existing && !existing.isFile()) return writeFileSync(path, bytes);

  const destination = existing ? realpathSync(path) : path;
  const unique = `${process.pid}.${Math.random().toString(36).slice(2)}`;
  const temporary = join(dirname(destination), `.${basename(destination).slice(0, 64)}.${unique}`);
  try {
    writeFileSync(temporary, bytes, { mode, flag: 'wx' });
    renameSync(temporary, destination);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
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
