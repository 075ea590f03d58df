import type { Program } from './program.js';

const UNREACHABLE = [
  // Another shell.
  /(?<![\w.])SHELL[ \t]*[:+?!]*=(?![^#\n]*\bbash\b)|\bdefine[ \t]+SHELL\b/,
  // A bash that does not read the runtime's BASH_ENV.
  /\bBASH_ENV[ \t]*[:+?!]*=|POSIXLY_CORRECT|SHELL.*posix/,
  // make buffers each recipe's stderr.
  /MAKEFLAGS.*(?:-O|--output-sync)/,
];

/** True only if every recipe starts in a bash that the runtime can prepare, which the report of a failure needs. */
export function runsInBash({ modules, incomplete }: Program): boolean {
  return !incomplete && !modules.some(({ tree }) => UNREACHABLE.some((sign) => sign.test(tree.text)));
}
