import { makeText, runtimeText } from '#runtime';
import { dirname, resolve } from 'node:path';
import { literalValue } from '../../transpile/make-text.js';
import type { Staged } from '../../transpile/stage.js';

/** Files by their path in a folder. */
export type Layout = Map<string, Uint8Array>;

const UNITS = 'units/1/2/3/4/5/6/7';

/** The `BASH_ENV` of recipes; see `src/runtime-mk/journal/capture.sh`. */
const START =
  '{ CMK_JOURNAL_OPTIONS=$- && set +x; } 2>/dev/null; eval "$CMK_JOURNAL_START"; [[ $CMK_JOURNAL_OPTIONS != *x* ]] || set -x\n';

/** The files of a compiled program. `src/runtime-mk/program/staged.mk` is the other half of this. */
export function layOut(file: string, { units, prelude, runsInBash }: Staged): Layout {
  const layout: Layout = new Map([['compose.mk', Buffer.from(runtimeText)]]);
  if (runsInBash) layout.set('start', Buffer.from(START));
  const names = units.map(({ name, bytes }) => {
    let shown = ` ${shownName(name)}`;
    while (layout.has(`${UNITS}/${shown}`)) shown = ` ${shown}`;
    layout.set(`${UNITS}/${shown}`, bytes);
    return shown;
  });
  const head = [
    '# Compiled by cmk. This folder is a cache.',
    'cmk.staged.folder := $(subst /Makefile?,,$(filter-out $(MAKEFILES),$(MAKEFILE_LIST))?)',
    'cmk.runtime.file := $(cmk.staged.folder)/compose.mk',
    makeText,
    `cmk.staged.file := ${literalValue(file)}`,
    ...names.map((name, index) => `cmk.unit.${index} := ${literalValue(name)}`),
    '',
  ];
  const tail = '$(cmk.include.program)\n';
  return layout.set('Makefile', Buffer.concat([Buffer.from(head.join('\n')), prelude, Buffer.from(tail)]));
}

/** A path that stays inside the folder once a space is put in front, and that `include` takes literally. */
function shownName(path: string): string {
  const name = path.includes('/../') ? resolve(path) : path.replace(/^(\.\/+)+/, '');
  return name.replace(/[*?[\]()\\\n\t]/g, '_');
}

/** The folders that hold the files, parents first. */
export function foldersOf(layout: Layout): string[] {
  const above = (path: string): string[] => (path === '.' ? [] : [...above(dirname(path)), dirname(path)]);
  return [...new Set([...layout.keys()].flatMap(above))];
}
