import { dirname, join } from 'node:path';
import { stage } from '../transpile/stage.js';
import { claim, findHome } from './cache/home.js';
import { layOut } from './cache/layout.js';
import { Leases } from './cache/leases.js';
import { pruneFiles, pruneFolders } from './cache/prune.js';
import { writeRecord } from './cache/record.js';
import { folderName, store } from './cache/store.js';
import { diskReader, reasonOf } from './disk.js';
import { report, reportFileError } from './report.js';

export interface StageOptions {
  /** Where the launcher will look for the record, and the hash that it can check. */
  record: string;
  algorithm: string;
  /** The launcher's, which goes on as the supervisor. */
  pid: string;
}

/** The slow half of `cmk exec`: compiles into the cache, and tells `bin/cmk` what to run. */
export function stageCommand(file: string, { record, algorithm, pid }: StageOptions): void {
  const staged = stage(file, diskReader);
  if (!staged.ok) return report(staged.diagnostics);

  const records = dirname(record);
  const layout = layOut(file, staged);
  const name = folderName(file, layout);
  const leases = new Leases(dirname(records));
  const hooks = staged.mayHaveHooks ? 'probe' : 'no';
  try {
    const home = findHome(dirname(records));
    const folder = join(home.path, name);
    leases.join(name, pid);
    store(home.path, name, layout);
    pruneFolders(home.path, leases);
    pruneFiles(leases.folder, (other) => leases.held(other));
    if (!staged.volatile && !home.temporary && claim(records, 0o700)) {
      writeRecord(record, algorithm, { file, folder, hooks, inputs: staged.inputs, layout });
      pruneFiles(records);
    }
    process.stdout.write(`${hooks} ${home.temporary ? 'temporary' : 'kept'} ${folder}\n`);
  } catch (error) {
    const { path = 'the cache' } = error as NodeJS.ErrnoException;
    reportFileError(file, `cannot store the compiled program in ${path}: ${reasonOf(error)}`);
  }
}
