import { meaningOf } from '../../../grammar/language.js';
import type { Inline, Span } from '../../../grammar/tree.js';

/** Stands for text that only make or the shell can tell. */
export const UNKNOWN = '$';

/** Text as make will read it, in which each character still knows its place in the source. */
export class Spelling {
  private constructor(
    readonly text: string,
    private readonly offsets: readonly number[],
    private readonly from: number,
  ) {}

  /** Also gives the index at which each part ends. */
  static of(parts: readonly Inline[]): { spelling: Spelling; ends: number[] } {
    let text = '';
    const offsets: number[] = [];
    const add = (piece: string, { start, end }: Span): void => {
      text += piece;
      for (let index = 0; index < piece.length; index++) offsets.push(Math.min(start + index, end - 1));
    };
    const spell = (part: Inline, inDispatch = false): number => {
      if (part.kind === 'text') {
        for (const { 0: piece, index } of part.text.matchAll(inDispatch ? ARGUMENT_PIECE : PIECE)) {
          add(piece, { start: part.start + index, end: part.end });
        }
      } else if (part.kind === 'dispatch') {
        add(meaningOf('dispatch'), part.open);
        for (const inner of part.parts) if (inner.kind !== 'continuation') spell(inner, true);
      } else if (part.kind === 'operator' && part.role === 'dispatch') add(meaningOf('dispatch'), part);
      else add(['continuation', 'comment', 'decorator'].includes(part.kind) ? ' ' : UNKNOWN, part);
      return text.length;
    };
    const ends = parts.map((part) => spell(part));
    offsets.push(parts.at(-1)?.end ?? 0);
    return { spelling: new Spelling(text, offsets, 0), ends };
  }

  /** Text that is in no file. */
  static plain(text: string): Spelling {
    return Spelling.of([{ kind: 'text', text, start: 0, end: text.length }]).spelling;
  }

  get span(): Span {
    const start = this.offsets[this.from] ?? 0;
    return { start, end: this.text ? (this.offsets[this.from + this.text.length - 1] ?? start) + 1 : start };
  }

  slice(start: number, end?: number): Spelling {
    return new Spelling(this.text.slice(start, end), this.offsets, this.from + start);
  }

  /** The parts before and after the first separator. */
  cut(separator: string | undefined): [Spelling, Spelling?] {
    const at = separator ? this.text.indexOf(separator) : -1;
    return at < 0 ? [this] : [this.slice(0, at), this.slice(at + 1)];
  }

  /** Each match of a global pattern. */
  all(pattern: RegExp): Spelling[] {
    return [...this.text.matchAll(pattern)].map(({ 0: text, index }) =>
      this.slice(index, index + text.length),
    );
  }
}

/** All but the backslash of `\:`, which make drops. */
const PIECE = /[^\\]+|\\(?!:)/g;
/** The same, without the blanks at either end, which a dispatch drops. */
const ARGUMENT_PIECE = /[^\\\s]+(?:\s+(?=\S))?|\\(?!:)/g;
