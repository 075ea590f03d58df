import { defineLanguage, type DialectPair, type Language, type SugarTriple } from './language.js';
import { VARIATION_SELECTOR } from './spelling.js';
import type { Problem, Span } from './tree.js';

const SHAPES = {
  dialect: { fields: ['from', 'to'], marks: 1 },
  sugar: { fields: ['open', 'close', 'template'], marks: 2 },
};
type HintName = keyof typeof SHAPES;

const MARK = ':::';

/** Reads `cmk_dialect ::: JSON :::` and `cmk_sugar ::: JSON :::` from the comments that open a file. */
export function readHints(text: string): { language: Language; problems: Problem[] } {
  const header = uncommentedHeader(text);
  const opening = /(?<=(?:^|:::)[ \t]{0,80})cmk_(dialect|sugar)\s*:::/gm;
  const hints: Partial<Record<HintName, string[][]>> = {};
  const problems: Problem[] = [];

  for (let match; (match = opening.exec(header));) {
    const name = match[1] as HintName;
    const span = { start: match.index, end: opening.lastIndex };
    const end = closingMark(header, span.end);
    if (end < 0) {
      const hint = `end its JSON with ${MARK}, and start each of its lines with #`;
      problems.push({ ...span, message: `the cmk_${name} hint is not closed`, hint });
      break;
    }
    const rows = parseRows(name, header.slice(span.end, end), span);
    if (!Array.isArray(rows)) problems.push(rows);
    else if (hints[name]) problems.push({ ...span, message: `a second cmk_${name} hint`, hint: 'join them' });
    else hints[name] = rows;
    opening.lastIndex = end;
  }
  const language = defineLanguage(
    hints.dialect as DialectPair[] | undefined,
    hints.sugar as SugarTriple[] | undefined,
  );
  return { language, problems };
}

/** The leading comments with blanks for their `#` marks, so that offsets stay those of the file. */
function uncommentedHeader(text: string): string {
  const firstCode = text.search(/(?<![^\n])[^\S\n]*[^\s#]/);
  const header = firstCode < 0 ? text : text.slice(0, firstCode);
  if (!header.includes(MARK)) return '';
  return header.replace(/(?<![^\n])[^\S\n]*#+[^\S\n]*/g, (margin) => ' '.repeat(margin.length));
}

function closingMark(header: string, start: number): number {
  let inString = false;
  for (let at = start; at < header.length; at++) {
    if (header[at] === '\\') at++;
    else if (header[at] === '"') inString = !inString;
    else if (!inString && header.startsWith(MARK, at)) return at;
  }
  return header.indexOf(MARK, start);
}

function parseRows(name: HintName, json: string, opening: Span): string[][] | Problem {
  const { fields, marks } = SHAPES[name];
  const hint = `write [[${fields.map((field) => `"${field}"`).join(', ')}], ...]`;
  let rows: unknown;
  try {
    rows = JSON.parse(json);
  } catch (error) {
    // V8 words these differently from one release to the next, and gives a position only for some.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const start = position ? opening.end + Number(position) : opening.start;
    return { start, end: start + 1, message: `the cmk_${name} hint is not valid JSON`, hint };
  }

  const fits = (row: unknown): row is string[] =>
    Array.isArray(row) && row.length === fields.length && row.every((field) => typeof field === 'string');
  if (!Array.isArray(rows) || !rows.every(fits)) {
    return {
      ...opening,
      message: `the cmk_${name} hint must be a list of [${fields.join(', ')}] strings`,
      hint,
    };
  }
  const cleaned = rows.map((row) =>
    row.map((field, index) => (index < marks ? field.replaceAll(VARIATION_SELECTOR, '') : field)),
  );
  if (cleaned.some((row) => row.slice(0, marks).some((mark) => !mark.trim() || mark.includes('\n')))) {
    const names = fields.slice(0, marks).join(' and ');
    return { ...opening, message: `in the cmk_${name} hint, ${names} must be visible text on one line` };
  }
  return cleaned;
}
