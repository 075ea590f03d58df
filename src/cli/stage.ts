import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stage } from '../transpile/stage.js';
import { attempt, claim, type Home, homes, isOwn } from './cache/home.js';
import { type Layout, layOut } from './cache/layout.js';
import { Leases } from './cache/leases.js';
import { pruneFiles, pruneFolders } from './cache/prune.js';
import { writeRecord } from './cache/record.js';
import { folderName, store } from './cache/store.js';
import { diskReader, reasonOf } from '../disk.js';
import { report, reportFileError } from './report.js';

export interface StageOptions {
  /** Where the launcher will look for the record, and the hash that it can check. */
  record: string;
  algorithm: string;
  /** The launcher's, which goes on as the supervisor. */
  pid: string;
  /** The makefile whose `mk.interpret!` started this run, or nothing. */
  interpreter: string;
}

/** The slow half of `cmk exec`: compiles into the cache, and tells `bin/cmk` what to run. */
export function stageCommand(file: string, { record, algorithm, pid, interpreter }: StageOptions): void {
  const staged = stage(file, diskReader, interpreter || undefined);
  if (!staged.ok) return report(staged.diagnostics);

  const records = dirname(record);
  const layout = layOut(file, staged);
  const name = folderName(file, layout);
  const home = storeAnywhere(dirname(records), name, layout, pid);
  if (typeof home === 'string') return reportFileError(file, `cannot store the compiled program: ${home}`);

  const folder = join(home.path, name);
  const hooks = staged.mayHaveHooks ? 'probe' : 'no';
  if (!staged.volatile && !home.temporary && claim(records, 0o700)) {
    attempt(() =>
      writeRecord(record, algorithm, { file, interpreter, folder, hooks, inputs: staged.inputs, layout }),
    );
    pruneFiles(records);
  }
  process.stdout.write(`${hooks} ${home.temporary ? 'temporary' : 'kept'} ${folder}\n`);
}

/** Gives the first home that took the program, or else why none did. */
function storeAnywhere(userCache: string, name: string, layout: Layout, pid: string): Home | string {
  const refusals: string[] = [];
  for (const home of homes(userCache)) {
    const leases = new Leases(userCache, home.path);
    try {
      leases.join(name, pid);
      store(home.path, name, layout);
    } catch (error) {
      refusals.push(`${home.path}: ${reasonOf(error)}`);
      if (home.temporary) rmSync(dirname(home.path), { recursive: true, force: true });
      continue;
    }
    pruneFolders(home.path, leases);
    for (const folder of leases.folders) {
      if (isOwn(folder, 'isDirectory')) pruneFiles(folder, (other) => leases.held(other));
    }
    return home;
  }
  return refusals.join('; ') || 'no folder can be written; set TMPDIR to one that can';
}
