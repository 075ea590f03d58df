import { posix } from 'node:path';
import { escapeRegExp } from '../../../grammar/scanner/lines.js';
import { decode } from '../parse/encoding.js';
import { failed, type Reader, type ReadFailure } from '../reader.js';

/** A file that a result depends on. */
export interface Input {
  path: string;
  /** Absent if the file was looked for and could not be read. */
  bytes?: Uint8Array;
}

export const WILDCARD = /[*?[]/;

/** Reads each file once, and keeps a record of all that was asked for. */
export class Files {
  /** Whether a directory or the environment was consulted, so that the inputs alone do not decide the result. */
  volatile = false;
  private readonly results = new Map<string, Uint8Array | ReadFailure>();
  private readonly listings = new Map<string, Set<string>>();

  constructor(private readonly reader: Reader) {}

  get inputs(): Input[] {
    return [...this.results].map(([path, bytes]) => (failed(bytes) ? { path } : { path, bytes }));
  }

  bytes(path: string): Uint8Array | ReadFailure {
    const result = this.results.get(path) ?? this.reader.read(path);
    this.results.set(path, result);
    return result;
  }

  text(path: string): { text: string } | ReadFailure {
    const bytes = this.bytes(path);
    return failed(bytes) ? bytes : decode(bytes);
  }

  absent(path: string): boolean {
    const bytes = this.bytes(path);
    return failed(bytes) && bytes.absent;
  }

  list(directory: string): string[] {
    this.volatile = true;
    return this.reader.list(directory);
  }

  /** Whether anything is at the path. It is not opened, so it may be large, or a pipe. */
  exists(path: string): boolean {
    this.volatile = true;
    const { dir, base } = posix.parse(posix.normalize(path));
    if (['', '.', '..'].includes(base)) return true;
    const names = this.listings.get(dir) ?? new Set(this.reader.list(dir || '.'));
    this.listings.set(dir, names);
    return names.has(base);
  }

  /** The paths that match one of make's wildcards, sorted. */
  glob(pattern: string): string[] {
    this.volatile = true;
    let paths = [pattern.startsWith('/') ? '/' : ''];
    for (const segment of pattern.split('/').filter(Boolean)) {
      const matcher = WILDCARD.test(segment) ? segmentMatcher(segment) : undefined;
      paths = paths.flatMap((path) => {
        const names = matcher
          ? this.reader.list(path || '.').filter((name) => matcher.test(name))
          : [segment];
        return names.map((name) => posix.join(path, name));
      });
    }
    return paths.filter((path) => !this.absent(path)).sort();
  }
}

function segmentMatcher(segment: string): RegExp {
  const source = segment.replace(
    /\*+|\[([!^]?)((?:\w-\w|[\w.])+)\]|[^]/g,
    (piece, not?: string, set?: string) => {
      if (set !== undefined)
        return `[${not ? '^' : ''}${set.replace(/(\w)-(\w)/g, (range, a: string, b: string) => (a <= b ? range : ''))}]`;
      return piece === '?' ? '.' : piece[0] === '*' ? '.*' : escapeRegExp(piece);
    },
  );
  return new RegExp(`^${segment.startsWith('.') ? '' : '(?!\\.)'}${source}$`);
}
