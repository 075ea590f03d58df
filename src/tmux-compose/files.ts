import { existsSync, statSync } from 'node:fs';
import { decode } from '../transpile/parse/encoding.js';
import type { Reader } from '../transpile/reader.js';
import { Refusal } from './refusal.js';

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function readText(path: string, reader: Reader): string {
  const bytes = reader.read(path);
  const result = bytes instanceof Uint8Array ? decode(bytes) : bytes;
  if ('message' in result) throw Refusal.of(path, result.message);
  return result.text;
}
