export interface Options {
  detach: boolean;
  /** Absolute. Without one, the user's own tmux is used. */
  socket?: string;
}

/** One word, for bash and zsh alike. */
export const quote = (text: string): string =>
  /^[\w./:@+,-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;

export const commandLine = (words: string[]): string => words.map(quote).join(' ');

export const exportLines = (variables: Record<string, string | undefined>): string[] =>
  Object.entries(variables).map(([name, value]) =>
    value === undefined ? `unset ${name}` : `export ${name}=${quote(value)}`,
  );

/** The body runs in a subshell, so that pasting the script into a terminal leaves that shell as it was. */
export function script(folder: string, body: string[]): string {
  return ['#!/usr/bin/env bash', '(', 'set -e', `cd ${quote(folder)}`, ...body, ')', ''].join('\n');
}
