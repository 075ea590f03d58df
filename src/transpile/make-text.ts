// Ways to write text that make would otherwise act on. The runtime defines the `cmk.*` constants.

/** Expands to nothing. */
export const NOTHING = '$(cmk.nothing)';
/** Expands to a backslash and a newline. */
export const CONTINUED = '$(cmk.continued)';
export const HASH = '$(cmk.hash)';

const ESCAPES: Record<string, string> = { ',': '$(cmk.comma)', '(': '$(cmk.lparen)', ')': '$(cmk.rparen)' };

/** Keeps text within one argument of a `$(call)`. */
export function escapeArgument(text: string): string {
  return text.replace(/[,()]/g, (character) => ESCAPES[character] ?? character);
}

export function escapeParentheses(text: string): string {
  return text.replace(/[()]/g, escapeArgument);
}

/** An argument that expands to exactly this text. */
export function literalArgument(text: string): string {
  return escapeArgument(text.replaceAll('$', '$$$$').replaceAll('\n', ' '));
}

/** The value of an assignment that is exactly this text, blanks at its ends included. */
export function literalValue(text: string): string {
  const spelled: Record<string, string> = { $: '$$', '#': HASH, '\n': '$(cmk.newline)' };
  const value = text.replace(/[$#\n]/g, (character) => spelled[character] ?? character);
  return /^\s|[\s\\]$/.test(value) ? NOTHING + value + NOTHING : value;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function withFinalNewline(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}
