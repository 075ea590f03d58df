import type { TokenType } from 'chevrotain';
import type { OperatorRole } from '../language.js';
import * as t from '../tokens.js';
import { type Construct, type Context, findConstruct, type Place } from './constructs.js';
import type { Cursor } from './cursor.js';
import { physicalEnd } from './lines.js';
import { type Position, Shell } from './shell.js';

export const MAX_CALL_DEPTH = 200;
/** References deeper than this stay text, which bounds the depth of the tree. */
const MAX_REFERENCE_DEPTH = 64;

const PIECE = /[\w.][\w.-]*|[ \t]+|\\\r?\n|\\[\\#:; ]|\$[^\s\\]|[^]/uy;
const ENDS_WORD = /^[ \t|:]/;
const FUNCTION = /[a-z-]+[ \t]/y;

export interface Options {
  glyphs: ReadonlySet<OperatorRole>;
  /** Among prerequisites: the names for which `@NAME(…)` is a decorator. */
  decorators?: ReadonlySet<string>;
  place: Place;
  shell: Shell;
  /** A sticky pattern that ends the text when it matches outside every call and reference. */
  stop?: RegExp;
  /** In a recipe: how the start of a continued line is written, and how make wants it. */
  margin?: { written: string; meant: string };
}

/** An open call or reference. Like make, it counts only its own kind of bracket, quoted or not. */
interface Frame {
  type: TokenType;
  brackets: '()' | '{}';
  depth: number;
  outerShell: Shell;
  /** Where the text after each comma stands. */
  laterArguments: Position | undefined;
}

/** Emits the tokens of text that may hold references, calls and operators. */
export function scanInline(cursor: Cursor, options: Options): void {
  new InlineScanner(cursor, options).run();
}

class InlineScanner implements Context {
  readonly glyphs: ReadonlySet<OperatorRole>;
  readonly decorators: ReadonlySet<string> | undefined;
  readonly place: Place;
  shell: Shell;
  afterThis = false;
  private readonly frames: Frame[] = [];
  private references = 0;
  /** The offset just after the last thing that ends a word. */
  private boundary: number;

  constructor(
    readonly cursor: Cursor,
    private readonly options: Options,
  ) {
    this.glyphs = options.glyphs;
    this.decorators = options.decorators;
    this.boundary = cursor.at;
    this.place = options.place;
    this.shell = options.shell;
  }

  get outermost(): boolean {
    return this.frames.length === 0;
  }

  get betweenWords(): boolean {
    return this.boundary === this.cursor.at;
  }

  run(): void {
    const { cursor } = this;
    const { stop } = this.options;
    while (!cursor.done && !(stop && this.outermost && cursor.peek(stop) !== undefined)) {
      const piece = cursor.peek(PIECE) ?? '';
      const construct = findConstruct(this, piece);
      if (construct) this.construct(construct);
      else if (piece.endsWith('\n') && piece.length > 1) this.continuation(piece);
      else if (piece[0] === '$' && piece.length > 1) this.dollar(piece);
      else if (piece === '#' && this.place === 'recipe' && this.outermost && this.shell.startsComment)
        this.comment();
      else this.plain(piece);
    }
    cursor.flush();
  }

  private construct({ type, offset = 0, length, payload }: Construct): void {
    const { cursor } = this;
    const end = cursor.at + offset + length;
    if (offset < 0) cursor.stepBack(-offset);
    else cursor.at += offset;

    const opens = type === t.CallOpen || type === t.DecoratorOpen || type === t.DispatchOpen;
    if (opens && this.frames.length - this.references === MAX_CALL_DEPTH) {
      return cursor.emit(t.Invalid, cursor.text.length - cursor.at, 'too-deep');
    }
    cursor.emit(type, end - cursor.at, payload);
    if (type === t.DispatchOpen) this.open(type, '()', this.shell.argument('argument'));
    else if (opens) this.open(type, '()', this.shell.argument('unknown'), 'unknown');
    else this.shell.feed('_');
    if (type === t.This) this.afterThis = true;
  }

  private dollar(piece: string): void {
    const { cursor, shell } = this;
    if (piece === '$$') {
      cursor.at += 2;
      return shell.feed('$');
    }
    const frame = this.frames.at(-1);
    if (piece !== '$(' && piece !== '${') {
      if (piece[1] === frame?.brackets[1]) return this.plain('$');
      cursor.emit(t.ShortReference, piece.length);
      return shell.feed('_');
    }
    if (this.references === MAX_REFERENCE_DEPTH) return this.plain('$');

    cursor.emit(t.ReferenceOpen, 2);
    this.references++;
    const brackets = piece === '$(' ? '()' : '{}';
    const name = cursor.peek(FUNCTION) ?? '';
    cursor.at += name.length;
    const called = name.trim();
    if (called === 'shell') return this.open(t.ReferenceOpen, brackets, new Shell('command'));
    if (!called) return this.open(t.ReferenceOpen, brackets, Shell.literal());
    // The branches of `$(if)` stand where the `$(if)` itself does.
    const branches = called === 'if' && shell.atWordStart ? shell.position : 'unknown';
    this.open(t.ReferenceOpen, brackets, shell.argument('argument'), branches);
  }

  private open(type: TokenType, brackets: Frame['brackets'], shell: Shell, laterArguments?: Position): void {
    this.frames.push({ type, brackets, depth: 0, outerShell: this.shell, laterArguments });
    this.shell = shell;
  }

  private close({ type, outerShell }: Frame): void {
    this.cursor.emit(t.Close, 1);
    this.frames.pop();
    if (type === t.ReferenceOpen) this.references--;
    if (type === t.DecoratorOpen) this.boundary = this.cursor.at;
    this.shell = outerShell;
    this.shell.feed('_');
  }

  private plain(piece: string): void {
    const frame = this.frames.at(-1);
    if (frame && piece === frame.brackets[1] && frame.depth-- === 0) return this.close(frame);
    if (frame && piece === frame.brackets[0]) frame.depth++;
    this.cursor.at += piece.length;
    if (this.decorators && ENDS_WORD.test(piece)) this.boundary = this.cursor.at;

    if (piece === ',' && frame?.laterArguments && frame.depth === 0 && !this.shell.quoted) {
      this.shell = frame.outerShell.argument(frame.laterArguments);
    } else {
      this.shell.feed(piece);
    }
    if (this.afterThis && frame?.type !== t.DispatchOpen && this.shell.atWordStart) this.afterThis = false;
  }

  private continuation(piece: string): void {
    const { cursor, options } = this;
    const { written = '', meant = '' } = options.margin ?? {};
    const next = cursor.at + piece.length;
    const margin = [written, meant].find((margin) => cursor.text.startsWith(margin, next)) ?? '';
    cursor.emit(t.Continuation, piece.length + margin.length, undefined, piece + (margin && meant));
    this.boundary = cursor.at;
    // The shell joins the two lines of a recipe as they are; make puts a space between others.
    if (this.place !== 'recipe' || !this.outermost) this.shell.feed(' ');
  }

  /** For the shell a comment ends with the physical line, even after a backslash. */
  private comment(): void {
    const { text, at } = this.cursor;
    const end = physicalEnd(text, at);
    this.cursor.emitComment(
      t.ShellComment,
      (end < text.length && text[end - 1] === '\\' ? end - 1 : end) - at,
    );
    this.shell.feed('\n');
  }
}
