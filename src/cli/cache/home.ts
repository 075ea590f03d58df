import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PROJECT_CACHE = '.cmk/cache';

/** The folder that compiled programs go into. A temporary one is the caller's to remove. */
export interface Home {
  path: string;
  temporary: boolean;
}

/** Containers see only the working directory, so that comes first, if it is writable and ours. */
export function findHome(userCache: string): Home {
  if (['.cmk', PROJECT_CACHE, `${PROJECT_CACHE}/run`].every((folder) => claim(folder))) {
    const ignore = `${PROJECT_CACHE}/.gitignore`;
    if (!lstatSync(ignore, { throwIfNoEntry: false })) writeFileSync(ignore, '*\n');
    return { path: `${PROJECT_CACHE}/run`, temporary: false };
  }
  if (claim(join(userCache, 'run'), 0o700)) return { path: join(userCache, 'run'), temporary: false };

  const path = join(mkdtempSync(join(tmpdir(), 'cmk-')), 'run');
  mkdirSync(path);
  return { path, temporary: true };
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
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats[kind]() && stats.uid === process.geteuid?.();
}
