import type { Program } from './program.js';

/** What gives a recipe another shell, keeps its bash from reading `BASH_ENV`, or has make buffer its stderr. */
const OTHER_START =
  /(?<![\w.])SHELL[ \t]*[:+?!]*=(?![ \t]*(?:\S*env[ \t]+)?(?:\S*\/)?bash\b)|\bdefine[ \t]+SHELL\b|BASH_ENV|POSIX|posix\b|MAKEFLAGS.*(?:-O|--output-sync)/;

/** True only if every recipe starts in a bash that the runtime can prepare, which the report of a failure needs. */
export function runsInBash({ modules, incomplete }: Program): boolean {
  return !incomplete && !modules.some(({ tree }) => OTHER_START.test(tree.text));
}
