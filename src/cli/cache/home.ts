import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const PROJECT_CACHE = '.cmk/cache';

/** The folder that compiled programs go into. A temporary one is the caller's to remove. */
export interface Home {
  path: string;
  temporary: boolean;
}

/** The places to try, in turn. Containers see only the working directory, so that comes first, if it is ours. */
export function* homes(userCache: string): Generator<Home> {
  if (['.cmk', PROJECT_CACHE, `${PROJECT_CACHE}/run`].every((folder) => claim(folder)) && ignoreInGit()) {
    yield { path: `${PROJECT_CACHE}/run`, temporary: false };
  }
  if (claim(join(userCache, 'run'), 0o700)) yield { path: join(userCache, 'run'), temporary: false };

  for (const parent of new Set([resolve(tmpdir()), '/tmp', '/var/tmp'])) {
    const path = attempt(() => join(mkdtempSync(join(parent, 'cmk-')), 'run'));
    if (path && claim(path)) yield { path, temporary: true };
  }
}

function ignoreInGit(): boolean {
  const path = `${PROJECT_CACHE}/.gitignore`;
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats && (!stats.isFile() || stats.size > 0)) return true;
  return attempt(() => (writeFileSync(path, '*\n'), true)) ?? false;
}

/** For a step that a run can do without, as when a disk is full. */
export function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    return undefined;
  }
}

/** Makes the folder if need be. A link, which may have come with a clone, is not followed. */
export function claim(folder: string, mode?: number): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode });
    accessSync(folder, constants.W_OK);
    return isOwn(folder, 'isDirectory');
  } catch {
    return false;
  }
}

export function isOwn(path: string, kind: 'isDirectory' | 'isFile'): boolean {
  const stats = attempt(() => lstatSync(path));
  return stats !== undefined && stats[kind]() && stats.uid === process.geteuid?.();
}
