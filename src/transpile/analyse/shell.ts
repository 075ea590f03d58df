import type { Module } from './module.js';
import type { Program } from './program.js';

const UNREACHABLE = [
  // Another shell.
  /(?<![\w.])SHELL[ \t]*[:+?!]*=(?![^#\n]*\bbash\b)|\bdefine[ \t]+SHELL\b/,
  // A bash that does not read the runtime's BASH_ENV.
  /\bBASH_ENV[ \t]*[:+?!]*=|POSIXLY_CORRECT|SHELL.*posix/,
  // make buffers each recipe's stderr.
  /MAKEFLAGS.*(?:-O|--output-sync)/,
];

/** Dependency files and lists of variables, which choose no shell. */
const DATA = /\.(?:d|env)\b/;

/** Whether every recipe starts in a bash that the runtime can prepare, which the report of a failure needs. */
export function runsInBash({ modules, incomplete }: Program): boolean {
  if (incomplete && modules.some(hidesInclude)) return false;
  return !modules.some(({ tree }) => UNREACHABLE.some((sign) => sign.test(tree.text)));
}

/** A plain path hides nothing: the program is compiled again when that file appears. */
function hidesInclude({ includes }: Module): boolean {
  return [...includes.values()]
    .flat()
    .some(
      (included) =>
        included.kind === 'makefile' && /[$*?[]/.test(included.word.text) && !DATA.test(included.word.text),
    );
}
