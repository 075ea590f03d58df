import { readFileSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Staged } from '../../transpile/stage.js';
import { writeAtomically } from '../write.js';
import { digest } from './digest.js';
import { foldersOf, type Layout } from './layout.js';

export interface Compiled {
  file: string;
  interpreter: string;
  folder: string;
  hooks: 'no' | 'probe';
  inputs: Staged['inputs'];
  layout: Layout;
}

/**
 * Writes what `bin/cmk` needs to run a program again without Node: a `KIND TEXT` line for each fact, with
 * the checksum of every source, every compiled file and this build of cmk. The record lies in the user's own
 * cache, so a `.cmk/cache` from elsewhere cannot vouch for itself. It is only a cache: a path that does not
 * survive the format just fails the check.
 */
export function writeRecord(
  path: string,
  algorithm: string,
  { file, interpreter, folder, hooks, inputs, layout }: Compiled,
): void {
  const buildId = join(__dirname, 'build-id');
  const sum = (name: string, bytes: Uint8Array): string => `sum ${digest(bytes, algorithm)}  ${name}`;
  const searched = foldersOf(layout).flatMap((name) => (name === '.' ? [] : [`${folder}/${name}`]));
  const lines = [
    `root ${dirname(__dirname)}`,
    `file ${file}`,
    `interpreter ${interpreter}`,
    `folder ${folder}`,
    `hooks ${hooks}`,
    sum(buildId, readFileSync(buildId)),
    ...inputs.map((input) => (input.bytes ? sum(input.path, input.bytes) : `absent ${input.path}`)),
    ...[...layout].map(([name, bytes]) => sum(`${folder}/${name}`, bytes)),
    ...searched.map((name) => `untouched ${name}`),
  ];
  writeAtomically(path, Buffer.from(`${lines.join('\n')}\nlines ${lines.length}\n`), 0o600);

  // A folder is untouched if it is no newer than the record, whose disk may have a slower clock.
  const newest = Math.max(...searched.map((name) => statSync(name).mtimeMs));
  if (statSync(path).mtimeMs < newest) utimesSync(path, new Date(), new Date(newest + 1));
}
