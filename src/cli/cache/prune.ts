import { lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const KEPT_VERSIONS = 3;
const KEPT_FOLDERS = 40;
const KEPT_RECORDS = 500;
const GRACE_MS = 10_000;

/** Removes the compiled programs that were used least recently, except those that are running. */
export function pruneFolders(home: string): void {
  const versions = new Map<string, number>();
  let kept = 0;
  for (const name of newestFirst(home, 'pids')) {
    const program = name.replace(/-[^-]*$/, '');
    const version = (versions.get(program) ?? 0) + 1;
    versions.set(program, version);
    if (version <= KEPT_VERSIONS && kept < KEPT_FOLDERS) kept++;
    else if (!inUse(join(home, name))) remove(join(home, name));
  }
}

export function pruneRecords(folder: string): void {
  for (const name of newestFirst(folder, '').slice(KEPT_RECORDS)) remove(join(folder, name));
}

function newestFirst(folder: string, stamp: string): string[] {
  return readdirSync(folder)
    .map((name) => ({ name, time: modified(join(folder, name, stamp)) }))
    .sort((a, b) => b.time - a.time)
    .map(({ name }) => name);
}

function inUse(folder: string): boolean {
  try {
    return readFileSync(join(folder, 'pids'), 'utf8').split('\n').map(Number).some(isRunning);
  } catch {
    // Another run may have only just made the folder.
    return Math.abs(Date.now() - modified(folder)) < GRACE_MS;
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 1 && process.kill(pid, 0);
  } catch {
    return false;
  }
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
