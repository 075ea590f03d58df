import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { claim } from './home.js';

/**
 * Who uses a compiled program: a file of process ids, named like its folder. It lies in the user's cache,
 * because a file in the project that changed with every run would spoil the cache of a docker build.
 */
export class Leases {
  readonly folder: string;

  constructor(userCache: string) {
    this.folder = join(userCache, 'leases');
  }

  join(name: string, pid: string): void {
    if (claim(this.folder, 0o700)) appendFileSync(join(this.folder, name), `${pid}\n`);
  }

  held(name: string): boolean {
    try {
      return readFileSync(join(this.folder, name), 'utf8').split('\n').map(Number).some(isRunning);
    } catch {
      return false;
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 1 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
