import type { Tree } from '../grammar/tree.js';
import { diskReader } from './disk.js';
import { analyseProgramFile } from './transpile/analyse/module.js';
import { type Diagnostic, locate } from './transpile/diagnostic.js';
import { decode, encode } from './transpile/parse/encoding.js';
import { failed, type Reader, withFile } from './transpile/reader.js';
import { type Failure, type RuntimeMode, type Transpiled, transpileFile } from './transpile/transpile.js';

export type * from '../grammar/tree.js';
export { children, walk } from '../grammar/walk.js';
export { type Diagnostic, formatDiagnostic, type Location } from './transpile/diagnostic.js';
export type { Reader, ReadFailure } from './transpile/reader.js';
export type { Failure, RuntimeMode, Transpiled };

export type Source = string | Uint8Array;

export interface ParseOptions {
  /** The source's name in messages. Default: `<input>`. */
  path?: string;
}

export interface TranspileOptions extends ParseOptions {
  /** Default: `bundle`. */
  runtime?: RuntimeMode;
  /** Where included files come from. Default: the disk. */
  reader?: Reader;
}

export interface Parsed {
  /** A source that is not text gives an empty tree. */
  tree: Tree;
  diagnostics: Diagnostic[];
}

const UNNAMED = '<input>';

const bytesOf = (source: Source): Uint8Array => (typeof source === 'string' ? encode(source) : source);

/** Compiles a CMK program to a Makefile. Mistakes in the program are returned, not thrown. */
export function transpile(source: Source, options: TranspileOptions = {}): Transpiled | Failure {
  const { path = UNNAMED, runtime = 'bundle', reader = diskReader } = options;
  return transpileFile(path, withFile(reader, path, bytesOf(source)), runtime);
}

/** Gives the lossless tree of one file, mistakes and all. Includes are not followed. */
export function parse(source: Source, { path = UNNAMED }: ParseOptions = {}): Parsed {
  const decoded = decode(bytesOf(source));
  const { tree, problems } = analyseProgramFile(path, failed(decoded) ? '' : decoded.text);
  if (failed(decoded))
    return { tree, diagnostics: [{ file: path, severity: 'error', message: decoded.message }] };
  return { tree, diagnostics: locate(path, tree.text, problems) };
}
