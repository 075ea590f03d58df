import { runtimeText } from '#runtime';
import { resolve } from 'node:path';
import type { Staged } from '../../transpile/stage.js';

/** Files by their path in a folder. */
export type Layout = Map<string, Uint8Array>;

/** The files of a compiled program. `src/runtime-mk/base/staged.mk` is the other half of this. */
export function layOut(file: string, { units, prelude }: Staged): Layout {
  const layout: Layout = new Map([['compose.mk', Buffer.from(runtimeText)]]);
  const names = units.map(({ name, bytes }) => {
    let path = ` ${shownName(name)}`;
    while (layout.has(path)) path = ` ${path}`;
    layout.set(path, bytes);
    return path;
  });
  layout.set('text', Buffer.concat(units.map(({ bytes }) => bytes)));
  const head = [
    '# Compiled by cmk. This folder is a cache.',
    'cmk.staged.folder := $(subst /Makefile?,,$(filter-out $(MAKEFILES),$(MAKEFILE_LIST))?)',
    'include $(subst $(or ) ,\\ ,$(cmk.staged.folder))/compose.mk',
    `cmk.staged.file := ${literal(file)}`,
    ...names.map((name, index) => `cmk.unit.${index} := ${literal(name)}`),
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

function literal(text: string): string {
  const spelled: Record<string, string> = { $: '$$', '#': '$(cmk.hash)', '\n': '$(cmk.newline)' };
  return `$(cmk.nothing)${text.replace(/[$#\n]/g, (char) => spelled[char] ?? char)}$(cmk.nothing)`;
}
