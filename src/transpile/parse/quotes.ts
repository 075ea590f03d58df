/** A shell string in single or double quotes, or a character after a backslash. */
export const QUOTED = /\\[^]|'[^']*'|"[^"\\]*(?:\\[^][^"\\]*)*"/g;

export function unquoted(text: string): string {
  return text.replace(QUOTED, '');
}
