// The files of a compiled program. `src/runtime-mk/program/staged.mk` is the other half of this.
import { posix } from 'node:path';
import { literalValue } from './make-text.js';
import type { Staged } from './stage.js';

/** The whole runtime, or its make half, for which the whole can stand in. */
export type Piece = string | { runtime: 'whole' | 'make' };

const UNITS = 'units/1/2/3/4/5/6/7';

/** The `BASH_ENV` of recipes; see `src/runtime-mk/journal/capture.sh`. */
const START =
  '{ CMK_JOURNAL_OPTIONS=$- && set +x; } 2>/dev/null; eval "$CMK_JOURNAL_START"; [[ $CMK_JOURNAL_OPTIONS != *x* ]] || set -x\n';

/** The pieces of each file, by its path in the folder. Sub-projects have folders of their own inside it. */
export function filesOf(
  file: string,
  { units, prelude, projects, runsInBash }: Staged,
): Map<string, Piece[]> {
  const files = new Map<string, Piece[]>([['compose.mk', [{ runtime: 'whole' }]]]);
  if (runsInBash) files.set('start', [START]);
  const names = units.map(({ name, text }) => {
    let shown = ` ${shownName(name)}`;
    while (files.has(`${UNITS}/${shown}`)) shown = ` ${shown}`;
    files.set(`${UNITS}/${shown}`, [text]);
    return shown;
  });
  files.set('Makefile', [
    '# Compiled by cmk. This folder is a cache.\n',
    'cmk.staged.folder := $(subst /Makefile?,,$(filter-out $(MAKEFILES),$(MAKEFILE_LIST))?)\n',
    'cmk.runtime.file := $(cmk.staged.folder)/compose.mk\n',
    { runtime: 'make' },
    `\ncmk.staged.file := ${literalValue(file)}\n`,
    ...names.map((name, index) => `cmk.unit.${index} := ${literalValue(name)}\n`),
    prelude,
    '$(cmk.include.program)\n',
  ]);
  for (const { name, file, staged } of projects) {
    for (const [path, pieces] of filesOf(file, staged))
      files.set(`projects/${name.replaceAll('/', '+')}/${path}`, pieces);
  }
  return files;
}

/** A path that stays inside the folder once a space is put in front, and that `include` takes literally. */
function shownName(path: string): string {
  const name = path.includes('/../') ? posix.resolve(path) : path.replace(/^(\.\/+)+/, '');
  return name.replace(/[*?[\]()\\\n\t]/g, '_');
}
