import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { layers } from '../../../src/runtime-mk/layers.js';

const ROOT = 'src/runtime-mk';

export interface Source {
  /** Relative to `src/runtime-mk/`. */
  path: string;
  text: string;
}

/** Every module, in the order that make reads them. */
export function readSources(): Source[] {
  const inLayers = layers.flatMap((layer) =>
    readdirSync(join(ROOT, layer))
      .filter((name) => /\.(?:mk|sh|awk|script|Dockerfile)$/.test(name))
      .sort()
      .map((name) => `${layer}/${name}`),
  );
  return ['head.mk', ...inLayers, 'tail.mk'].map((path) => ({
    path,
    text: readFileSync(join(ROOT, path), 'utf8'),
  }));
}

export const folderOf = (path: string): string => posix.dirname(path);

/** Drops comment lines and blank lines, which every run would otherwise pay to read. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(#( .*)?)?\n/gm, '');
}
