// The opening and closing lines of a block.
import { type OperatorRole, takesWithClause } from '../language.js';
import * as t from '../tokens.js';
import type { Mark } from './block-marks.js';
import type { Cursor } from './cursor.js';
import { scanInline } from './inline.js';
import { Shell } from './shell.js';

const BLANKS = /[ \t]*/y;
const NAME = /[^\s#]+/y;
const UNTIL_COMMENT = /[^#]+/y;
const WITH = /(?:\s|\\\r?\n){0,1000}with(?=\s|\\\r?\n|$)/y;
const AS = /(?<=\s)as(?=\s|\\\r?\n|$)(?:\s|\\\r?\n){0,1000}/g;
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|(?<=\s)#/g;

export function scanOpener(cursor: Cursor, { sugar, length }: Mark): void {
  cursor.accept(t.Indent, BLANKS);
  const blanks = /^[ \t]*/.exec(cursor.text.slice(cursor.at + length))?.[0] ?? '';
  cursor.emit(t.BlockOpen, length + blanks.length, sugar);
  cursor.accept(t.Name, NAME);
  cursor.accept(t.Trailing, UNTIL_COMMENT);
  if (!cursor.done) cursor.emitComment(t.Comment, cursor.text.length - cursor.at);
}

export function scanCloser(cursor: Cursor, { sugar, length }: Mark, glyphs: ReadonlySet<OperatorRole>): void {
  const { text } = cursor;
  cursor.accept(t.Indent, BLANKS);
  cursor.emit(t.BlockClose, length);

  const raw = sugar.template.includes('__REST__') && !takesWithClause(sugar);
  const end = raw ? text.length : commentStart(cursor);
  const hasWith = takesWithClause(sugar) && cursor.accept(t.With, WITH);
  const as = hasWith ? [...text.slice(0, end).matchAll(AS)].at(-1) : undefined;

  cursor.within(Math.max(cursor.at, as?.index ?? end), () =>
    scanInline(cursor, { glyphs, place: 'clause', shell: new Shell('unknown') }),
  );
  if (as && as.index === cursor.at) {
    cursor.emit(t.As, as[0].length);
    cursor.within(end, () => cursor.accept(t.Name, /[^\s\\]+/y));
  }
  if (cursor.at < end) cursor.emit(t.Trailing, end - cursor.at);
  if (!cursor.done) cursor.emitComment(t.Comment, text.length - cursor.at);
}

function commentStart({ text, at }: Cursor): number {
  if (text[at] === '#') return at;
  for (const match of text.slice(at).matchAll(QUOTED_OR_COMMENT)) {
    if (match[0] === '#') return at + match.index;
  }
  return text.length;
}
