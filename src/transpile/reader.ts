/** The compiler's only way to files. Paths are relative to the working directory, as make's are. */
export interface Reader {
  /** May stop after `MAX_FILE_BYTES + 1` bytes. */
  read(path: string): Uint8Array | ReadFailure;
  /** The names in a directory; none if it cannot be listed. */
  list(directory: string): string[];
}

export interface ReadFailure {
  /** Whether nothing is at the path. */
  absent: boolean;
  message: string;
}

export const MAX_FILE_BYTES = 32 * 1024 * 1024;

export const NO_SUCH_FILE: ReadFailure = { absent: true, message: 'no such file' };

export function failed(result: object): result is ReadFailure {
  return 'absent' in result;
}

/** Reads `path` from memory, and all else through another reader. */
export function withFile(reader: Reader, path: string, bytes: Uint8Array): Reader {
  return {
    read: (wanted) => (wanted === path ? bytes : reader.read(wanted)),
    list: (dir) => reader.list(dir),
  };
}
