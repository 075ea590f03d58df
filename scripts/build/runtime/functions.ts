import { basename } from 'node:path';
import type { Source } from './sources.js';

/** A whole function, as shfmt lays it out. */
export const FUNCTION = /^(\w+::\w+)\(\) [{(](?: .*\}$|\n[^]*?^[})].*)/gm;

export const mentionedFunctions = (code: string): string[] => [...new Set(code.match(/\b[a-z]+::\w+/g))];

/** `json.parse.awk` is the function `json::parse`, and `toolbox.Dockerfile` is `toolbox::Dockerfile`. */
export function definedFunctions({ path, text }: Source): string[] {
  if (/\.(?:awk|script|Dockerfile)$/.test(path)) return [basename(path).split('.', 2).join('::')];
  return [...text.matchAll(FUNCTION)].map(([, name = '']) => name);
}
