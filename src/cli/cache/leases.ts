import { appendFileSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, claim, isOwn } from './home.js';

/**
 * Who uses a compiled program: a file of process ids, named like its folder. It lies in the user's cache,
 * because a file in the project that changed with every run would spoil the cache of a docker build. Where
 * that cannot be written, it lies beside the compiled programs.
 */
export class Leases {
  readonly folders: [string, string];

  constructor(userCache: string, home: string) {
    this.folders = [join(userCache, 'leases'), join(dirname(home), 'leases')];
  }

  join(name: string, pid: string): void {
    this.folders.some(
      (folder) => claim(folder, 0o700) && attempt(() => (appendOwn(join(folder, name), `${pid}\n`), true)),
    );
  }

  held(name: string): boolean {
    return this.folders.some((folder) =>
      attempt(() => readFileSync(join(folder, name), 'utf8'))
        ?.split('\n')
        .map(Number)
        .some(isRunning),
    );
  }
}

/** A link that came with a clone is not followed. */
function appendOwn(path: string, text: string): void {
  if (!isOwn(path, 'isFile')) rmSync(path, { recursive: true, force: true });
  appendFileSync(path, text);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 1 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
