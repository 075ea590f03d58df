import type { Problem } from '../../grammar/tree.js';

export interface Diagnostic {
  file: string;
  severity: 'error' | 'warning';
  message: string;
  hint?: string;
  /** Absent when the whole file is at fault. */
  location?: Location;
}

export interface Location {
  /** Offsets into the decoded text, in UTF-16 code units. */
  start: number;
  end: number;
  /** From 1. The column counts code points. */
  line: number;
  column: number;
  /** The source line, cut at the column. Each side is clipped if it is long. */
  before: string;
  after: string;
}

const CONTEXT = 120;

/** Turns offsets into line numbers. */
export class LineIndex {
  private readonly starts = [0];

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  /** From 1. */
  lineOf(offset: number): number {
    let [low, high] = [1, this.starts.length];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  startOf(line: number): number {
    return this.starts[line - 1] ?? Infinity;
  }
}

/** Gives problems their lines and columns, in source order. */
export function locate<Found extends Problem>(
  file: string,
  text: string,
  problems: readonly Found[],
  severity: Diagnostic['severity'] = 'error',
): (Diagnostic & Omit<Found, 'start' | 'end'>)[] {
  if (problems.length === 0) return [];
  const lines = new LineIndex(text);
  // Counting on from the previous problem keeps many problems on one long line linear.
  let [counted, column] = [0, 1];
  return problems
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, ...words }) => {
      const line = lines.lineOf(start);
      const lineStart = lines.startOf(line);
      const lineEnd = Math.min(lines.startOf(line + 1) - 1, text.length);
      if (counted < lineStart) [counted, column] = [lineStart, 1];
      for (; counted < start; column++) counted += (text.codePointAt(counted) ?? 0) > 0xffff ? 2 : 1;

      const [from, to] = [Math.max(lineStart, start - CONTEXT), Math.min(lineEnd, start + CONTEXT)];
      const before = (from > lineStart ? '...' : '') + text.slice(from, start);
      const after = text.slice(start, to) + (to < lineEnd ? '...' : '');
      return { file, severity, ...words, location: { start, end, line, column, before, after } };
    });
}

/** `FILE:LINE:COLUMN: error: MESSAGE`, the source line, a caret and the hint. Ends with a newline. */
export function formatDiagnostic({ file, severity, message, hint, location }: Diagnostic): string {
  const place = location ? `${file}:${location.line}:${location.column}` : file;
  const lines = [`${place}: ${severity}: ${printable(message)}`];
  if (location) {
    const before = printable(location.before);
    lines.push(`  ${before}${printable(location.after)}`.trimEnd(), `  ${blanksUnder(before)}^`);
  }
  if (hint) lines.push(`  hint: ${printable(hint)}`);
  return `${lines.join('\n')}\n`;
}

/** Keeps a file's control characters from acting on the terminal. */
function printable(text: string): string {
  return text.replace(/\r$/, '').replace(/(?!\t)[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

function blanksUnder(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (character < '\x80') return ' ';
    if (/\p{Mn}|\p{Cf}/u.test(character)) return '';
    return /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/u.test(character)
      ? '  '
      : ' ';
  });
}
