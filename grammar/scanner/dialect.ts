import { OPERATORS, VARIATION_SELECTOR } from '../spelling.js';
import { escapeRegExp } from './lines.js';

/** A line as the scanner should see it. */
export interface Rewritten {
  text: string;
  /** For each offset in `text`, and its end, the offset in the written line. Absent if they are the same. */
  origins?: Uint32Array;
}

const GLYPHS = Object.values(OPERATORS).flatMap(({ glyph, ascii }) => (glyph === ascii ? [] : [glyph]));
const BESIDE_GLYPH = `(?:${GLYPHS.join('|')})${VARIATION_SELECTOR}?`;
const LAYOUT_BLANKS = new RegExp(
  `(?<=^|\\n|${BESIDE_GLYPH})[ \\t\\u00a0]+|(?<![ \\t\\u00a0])[ \\t\\u00a0]+(?=${BESIDE_GLYPH})`,
  'g',
);

export function plainSpaces(text: string): string {
  return text.replaceAll('\u00a0', ' ');
}

/** Makes a function that applies a dialect's literal replacements to a line, the longest match first. */
export function rewriter(replacements: ReadonlyMap<string, string>): (line: string) => Rewritten {
  const alternatives = [...replacements.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const pattern =
    alternatives.length > 0 && new RegExp(`(${alternatives.join('|')})${VARIATION_SELECTOR}?`, 'g');

  return (written) => {
    const line = written.includes('\u00a0') ? written.replace(LAYOUT_BLANKS, plainSpaces) : written;
    if (!pattern || line.search(pattern) < 0) return { text: line };

    const replacementOf = (from = ''): string => replacements.get(from) ?? from;
    const text = line.replace(pattern, (_, from: string) => replacementOf(from));
    const origins = new Uint32Array(text.length + 1);
    let [from, to] = [0, 0];
    for (const match of line.matchAll(pattern)) {
      while (from < match.index) origins[to++] = from++;
      origins.fill(from, to, (to += replacementOf(match[1]).length));
      from += match[0].length;
    }
    while (to < origins.length) origins[to++] = from++;
    return { text, origins };
  };
}
