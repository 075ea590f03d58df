// Every glyph has an ASCII spelling that no working Makefile can hold: a line with no separator for a
// block, and a form of `cmk.NAME(` or `.dispatch(` for an operator.

/** Swapping one spelling for the other, in place, keeps the meaning. */
export const OPERATORS = {
  decorator: { glyph: 'ᝏ', ascii: 'cmk.bind.' },
  dispatch: { glyph: '⧐', ascii: '.dispatch(>)' },
  get: { glyph: '🡆', ascii: 'cmk.json.get()' },
  put: { glyph: '🡄', ascii: 'cmk.json.put()' },
  this: { glyph: 'this.', ascii: 'this.' },
} as const;

/** `@NAME(…)` is also an archive member to make, so it is a decorator only where `bind.NAME` is defined. */
export const SHORT_DECORATOR = '@';

export interface Marks {
  open: string;
  close: string;
}

/** A block's fences are three or more of the ASCII character, and as long as each other. */
export const BLOCKS = {
  compose: { glyph: { open: '⋘', close: '⋙' }, ascii: { open: '<', close: '>' } },
  dockerfile: { glyph: { open: '⫻', close: '⫻' }, ascii: { open: '/', close: '/' } },
  text: { glyph: { open: '🞹', close: '🞹' }, ascii: { open: '*', close: '*' } },
  code: { glyph: { open: '⟦', close: '⟧' }, ascii: { open: '[', close: ']' } },
  script: { glyph: { open: '⨖', close: '⨖' }, ascii: { open: '~', close: '~' } },
} as const satisfies Record<string, { glyph: Marks; ascii: Marks }>;

export const SHORTEST_FENCE = 3;

/** Asks for a glyph's emoji style. Some keyboards add it. */
export const VARIATION_SELECTOR = '\ufe0f';

/** The shortest fences made of these characters that no line of the body would close. */
export function fencesFor(ascii: Marks, body: string): Marks {
  const taken = new Set(body.split('\n').map((line) => runLength(line, 0, ascii.close)));
  let length = SHORTEST_FENCE;
  while (taken.has(length)) length++;
  return { open: ascii.open.repeat(length), close: ascii.close.repeat(length) };
}

export function runLength(text: string, start: number, character: string): number {
  let end = start;
  while (text[end] === character) end++;
  return end - start;
}
