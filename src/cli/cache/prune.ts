import { lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { diskReader } from '../../disk.js';
import type { Leases } from './leases.js';

const KEPT_VERSIONS = 3;
const KEPT_FOLDERS = 40;
const KEPT_FILES = 500;

/** Removes the compiled programs that were used least recently, except those that are running. */
export function pruneFolders(home: string, leases: Leases): void {
  const versions = new Map<string, number>();
  let kept = 0;
  for (const name of newestFirst(home, leases.folders[0])) {
    const program = name.replace(/-[^-]*$/, '');
    const version = (versions.get(program) ?? 0) + 1;
    versions.set(program, version);
    if (version <= KEPT_VERSIONS && kept < KEPT_FOLDERS) kept++;
    else if (!leases.held(name)) remove(join(home, name));
  }
}

/** Bounds the records and the leases. */
export function pruneFiles(folder: string, inUse: (name: string) => boolean = () => false): void {
  for (const name of newestFirst(folder).slice(KEPT_FILES)) if (!inUse(name)) remove(join(folder, name));
}

function newestFirst(folder: string, stamps = folder): string[] {
  return diskReader
    .list(folder)
    .map((name) => ({ name, time: modified(join(stamps, name)) || modified(join(folder, name)) }))
    .sort((a, b) => b.time - a.time)
    .map(({ name }) => name);
}

function modified(path: string): number {
  try {
    return lstatSync(path).mtimeMs;
  } catch {
    return 0;
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true });
  } catch {
    // A container may have left files of root's there. That is no reason not to run.
  }
}
