import { closeSync, fstatSync, openSync, readdirSync, readSync, type Stats, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { MAX_FILE_BYTES, NO_SUCH_FILE, type Reader, type ReadFailure } from './transpile/reader.js';

const CHUNK_BYTES = 1 << 16;
const RETRY_MS = 5;

export const diskReader: Reader = {
  read(path) {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      return readDescriptor(descriptor);
    } catch (error) {
      return toFailure(error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  },

  list(directory) {
    try {
      return readdirSync(directory);
    } catch {
      return [];
    }
  },
};

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;
export const isDirectory = (path: string): boolean => statsOf(path)?.isDirectory() ?? false;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The name of a program that is given as `-`. */
export const STDIN = '<stdin>';

export const diskOrStdinReader: Reader = {
  ...diskReader,
  read: (path) => (path === STDIN ? readDescriptor(0) : diskReader.read(path)),
};

/** Reads to the end, or to just past the limit, since a pipe or a device may have no end. */
export function readDescriptor(descriptor: number): Uint8Array | ReadFailure {
  try {
    const chunks: Uint8Array[] = [];
    let chunk = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, MAX_FILE_BYTES) + CHUNK_BYTES);
    for (let total = 0; total <= MAX_FILE_BYTES;) {
      const count = whenReady(() => readSync(descriptor, chunk));
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      chunk = count < chunk.length ? chunk.subarray(count) : Buffer.allocUnsafe(CHUNK_BYTES);
      total += count;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    return toFailure(error);
  }
}

/** A pipe that another process made non-blocking refuses a call when it would have waited. */
export function whenReady<Result>(call: () => Result): Result {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** The system's words for an error, such as `permission denied`. */
export function reasonOf(error: unknown): string {
  const { code, errno = 0, message } = error as NodeJS.ErrnoException;
  return code === 'EISDIR'
    ? 'it is a directory, not a file'
    : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

function toFailure(error: unknown): ReadFailure {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR' ? NO_SUCH_FILE : { absent: false, message: reasonOf(error) };
}
