// CMK's own additions to a line: calls, decorators, dispatches and operators.
import type { TokenType } from 'chevrotain';
import type { OperatorRole } from '../language.js';
import { OPERATORS, SHORT_DECORATOR, VARIATION_SELECTOR } from '../spelling.js';
import * as t from '../tokens.js';
import type { Cursor } from './cursor.js';
import { escapeRegExp, matchAt } from './lines.js';
import type { Shell } from './shell.js';

/** Which part of a line is being read. */
export type Place = 'statement' | 'prerequisites' | 'value' | 'recipe' | 'clause';

export interface Context {
  cursor: Cursor;
  glyphs: ReadonlySet<OperatorRole>;
  decorators: ReadonlySet<string> | undefined;
  place: Place;
  shell: Shell;
  /** Whether this is outside every call and reference. */
  outermost: boolean;
  /** Whether a word of a list, such as a prerequisite, would start here. */
  betweenWords: boolean;
  /** Whether the current word began with `this.`. */
  afterThis: boolean;
}

export interface Construct {
  type: TokenType;
  /** How far its start lies from the cursor. */
  offset?: number;
  length: number;
  payload?: unknown;
}

const CALL = 'cmk.';
const DISPATCH = '.dispatch';
/** The macros that may be written as statements. */
export const IMPORT =
  /^(?:compose\.import(?:\.(?:as|string|script|code))?|(?:polyglots?|dotenv|project)\.import|polyglot\.import\.file|docker\.import(?:\.def)?)$/;
const DECORATOR_NAME = /[ \t]*[\w.-]+\(/y;
const SHORT_DECORATOR_NAME = /[\w.-]+(?=\()/y;
const TARGET = new RegExp(`[^\\s;&|<>()'"\`$\\\\${OPERATORS.dispatch.glyph}]{0,256}`, 'y');
const DISPATCH_OPERATOR = new RegExp(
  `[ \\t]*(?:${Object.values(OPERATORS.dispatch).map(escapeRegExp).join('|')})`,
  'y',
);
const BLANKS = /[ \t]*/y;
const INFIX_ROLES = ['dispatch', 'get', 'put'] as const;

/** The construct that starts within `piece`, the word or character at the cursor. */
export function findConstruct(context: Context, piece: string): Construct | undefined {
  const { text, at } = context.cursor;
  if (piece === SHORT_DECORATOR) return shortDecorator(context);
  if (piece.startsWith(OPERATORS.this.glyph)) {
    const found = thisCall(context);
    if (found) return found;
  }
  if (text[at + piece.length] === '(' && piece.length > CALL.length) {
    return asciiOperator(context, piece) ?? call(context, piece) ?? dispatch(context, piece);
  }
  return piece.charCodeAt(0) > 0x7f && !context.shell.quoted ? glyph(context, piece) : undefined;
}

function thisCall({ cursor: { text, at }, glyphs, place, shell }: Context): Construct | undefined {
  if (!glyphs.has('this') || !shell.atWordStart) return undefined;
  if ((place === 'statement' || place === 'prerequisites') && shell.position !== 'command') return undefined;

  const { length } = OPERATORS.this.glyph;
  const target = matchAt(TARGET, text, at + length) ?? '';
  const end = at + length + target.length;
  if (!target && !/[$'"]/.test(text[end] ?? '')) return undefined;
  const dispatches =
    (target.endsWith(DISPATCH) && text[end] === '(') || matchAt(DISPATCH_OPERATOR, text, end) !== undefined;
  return { type: t.This, length, payload: { target, certain: dispatches || shell.position === 'command' } };
}

function asciiOperator({ cursor: { text, at }, shell }: Context, word: string): Construct | undefined {
  for (const role of INFIX_ROLES) {
    const { ascii } = OPERATORS[role];
    const offset = word.length - ascii.indexOf('(');
    if (offset < 0 || !text.startsWith(ascii, at + offset)) continue;
    if (shell.quoted) return { type: t.Text, length: offset + ascii.length };
    return operator(role, text, at, offset, ascii.length);
  }
  return undefined;
}

function call({ cursor, place, outermost }: Context, word: string): Construct | undefined {
  const length = word.length + 1;
  const { ascii } = OPERATORS.decorator;
  if (place === 'prerequisites' && outermost && word.startsWith(ascii) && word !== ascii) {
    return { type: t.DecoratorOpen, length, payload: word.slice(ascii.length) };
  }
  if (word.startsWith(CALL)) return { type: t.CallOpen, length, payload: word.slice(CALL.length) };
  if (place === 'statement' && IMPORT.test(word) && startsLine(cursor)) {
    return { type: t.CallOpen, length, payload: word };
  }
  return undefined;
}

function shortDecorator({
  cursor,
  decorators,
  place,
  outermost,
  betweenWords,
}: Context): Construct | undefined {
  if (place !== 'prerequisites' || !outermost || !betweenWords) return undefined;
  const name = matchAt(SHORT_DECORATOR_NAME, cursor.text, cursor.at + SHORT_DECORATOR.length);
  if (!name || !decorators?.has(name)) return undefined;
  return { type: t.DecoratorOpen, length: `${SHORT_DECORATOR}${name}(`.length, payload: name };
}

/** Elsewhere, such as in a variable that holds a script, `.dispatch(` may belong to another language. */
function dispatch(context: Context, word: string): Construct | undefined {
  const { cursor, place, shell, outermost, afterThis } = context;
  if (!word.endsWith(DISPATCH) || shell.quoted || cursor.text[cursor.at + word.length + 1] === ')')
    return undefined;
  if (word === DISPATCH && shell.atWordStart) return undefined;
  if (!afterThis && place !== 'prerequisites' && !(place === 'recipe' && outermost)) return undefined;
  return { type: t.DispatchOpen, offset: word.length - DISPATCH.length, length: DISPATCH.length + 1 };
}

function glyph(context: Context, character: string): Construct | undefined {
  const { cursor, glyphs, place, outermost } = context;
  const { text, at } = cursor;
  const length = character.length + (text[at + character.length] === VARIATION_SELECTOR ? 1 : 0);

  const role = INFIX_ROLES.find((role) => OPERATORS[role].glyph === character);
  if (role) return glyphs.has(role) ? operator(role, text, at, 0, length) : undefined;
  if (character !== OPERATORS.decorator.glyph || !glyphs.has('decorator') || !outermost) return undefined;

  if (place !== 'prerequisites') {
    const misplaced = place === 'statement' || (place === 'recipe' && startsLine(cursor));
    return misplaced ? { type: t.Invalid, length, payload: 'misplaced-decorator' } : undefined;
  }
  const name = matchAt(DECORATOR_NAME, text, at + length);
  if (!name) return { type: t.Invalid, length, payload: 'bad-decorator' };
  return { type: t.DecoratorOpen, length: length + name.length, payload: name.slice(0, -1).trim() };
}

/** `⧐` takes the blanks on both sides with it, since the two sides become one word. */
function operator(role: OperatorRole, text: string, at: number, offset: number, length: number): Construct {
  if (role !== 'dispatch') return { type: t.Operator, offset, length, payload: role };
  const end = at + offset + length + (matchAt(BLANKS, text, at + offset + length)?.length ?? 0);
  while (text[at + offset - 1] === ' ' || text[at + offset - 1] === '\t') offset--;
  return { type: t.Operator, offset, length: end - at - offset, payload: role };
}

function startsLine({ text, at }: Cursor): boolean {
  while (text[at - 1] === ' ' || text[at - 1] === '\t') at--;
  return at === 0;
}
