import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = 'src/runtime-mk';

export interface Source {
  /** Relative to `src/runtime-mk/`. */
  path: string;
  text: string;
}

export function readSource(path: string): Source {
  return { path, text: readFileSync(join(ROOT, path), 'utf8') };
}

export function readLayer(layer: string, ...extensions: string[]): Source[] {
  if (!existsSync(join(ROOT, layer))) return [];
  return readdirSync(join(ROOT, layer))
    .filter((name) => extensions.some((extension) => name.endsWith(extension)))
    .sort()
    .map((name) => readSource(`${layer}/${name}`));
}

/** Drops comment lines and blank lines, which every run would otherwise pay to read. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(#( .*)?)?\n/gm, '');
}
