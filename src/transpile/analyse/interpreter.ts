import { posix } from 'node:path';

const SHEBANG = /^#!.*?(\S+)[ \t]+mk\.interpret!(?:\s|$)/;
const RUNTIME_END = '\n# End of compose.mk.\n';

/** The makefile that a program's shebang names, as in `#!/usr/bin/env -S ./lib.mk mk.interpret!`. */
export function interpreterOf(text: string): string | undefined {
  return SHEBANG.exec(text)?.[1]?.replace(/^#!/, '');
}

/** Whether an interpreter adds nothing to the runtime. `text` is absent if the file cannot be read. */
export function isBareRuntime(path: string, text: string | undefined): boolean {
  if (text?.includes(RUNTIME_END)) return text.endsWith(RUNTIME_END);
  return posix.basename(path) === 'compose.mk';
}

/** The text of a fork or a bundle, with empty lines in place of the runtime that it starts with. */
export function withoutRuntime(text: string): string {
  const end = text.indexOf(RUNTIME_END) + RUNTIME_END.length;
  return end < RUNTIME_END.length ? text : text.slice(0, end).replace(/[^\n]+/g, '') + text.slice(end);
}
