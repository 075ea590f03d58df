import { type Sugar, takesWithClause } from '../language.js';
import { runLength, SHORTEST_FENCE, VARIATION_SELECTOR } from '../spelling.js';
import { matchAt, nextLine, physicalEnd } from './lines.js';

/** An opening or closing mark, as found in the text. */
export interface Mark {
  sugar: Sugar;
  length: number;
  /** The length of an ASCII fence, or 0 for the sugar's own mark. */
  fence: number;
}

/** A line that make could read as a rule or an assignment is never a fence. */
const NO_SEPARATOR = /[^\n#:=\\]*(?:[#\n]|$)/y;
const ONE_NAME = /[^\S\n]*(?!with\s|as\s)[^\s#\\]+\s*$/y;
const WORD_CHARACTER = /\w/;

/** Finds the marks of blocks in one text. */
export class BlockMarks {
  /** For each sugar that has an unclosed block: the last closer in the text, by length of fence. */
  private readonly lastClosers = new Map<Sugar, Map<number, number>>();

  constructor(
    private readonly text: string,
    private readonly sugars: readonly Sugar[],
  ) {}

  /** The mark that starts a statement. A sugar's own marks come before any fence. */
  find(side: 'open' | 'close', at: number): Mark | undefined {
    for (const sugar of this.sugars) {
      const mark = this.ownMark(sugar, side, at);
      if (mark) return mark;
    }
    for (const sugar of this.sugars) {
      const mark = this.fence(sugar, side, at);
      if (mark && matchAt(NO_SEPARATOR, this.text, at) !== undefined) return mark;
    }
    return undefined;
  }

  /** The line that closes a block whose body starts at `start`. */
  closerOf({ sugar, fence }: Mark, start: number): { at: number; mark: Mark } | undefined {
    const last = this.lastClosers.get(sugar);
    if (last && (last.get(fence) ?? -1) < start) return undefined;

    for (let at = start; at < this.text.length; at = nextLine(this.text, at)) {
      const mark = this.closerAt(sugar, at);
      if (mark?.fence === fence) return this.opensAnother(mark, at) ? undefined : { at, mark };
    }
    this.indexClosers(sugar);
    return undefined;
  }

  private closerAt(sugar: Sugar, at: number): Mark | undefined {
    return this.ownMark(sugar, 'close', at) ?? this.fence(sugar, 'close', at);
  }

  /** Where one mark both opens and closes, a mark with just a name after it shows that a closer was forgotten. */
  private opensAnother({ sugar, length }: Mark, at: number): boolean {
    if (sugar.open !== sugar.close || sugar.template.includes('__REST__')) return false;
    const rest = this.text.slice(at + length, physicalEnd(this.text, at));
    return (
      matchAt(ONE_NAME, rest, 0) !== undefined &&
      !(takesWithClause(sugar) && /^\s*(?:with|as)\s*$/.test(rest))
    );
  }

  /** Spares each further unclosed block a search to the end of the text. */
  private indexClosers(sugar: Sugar): void {
    const last = new Map<number, number>();
    for (let at = 0; at < this.text.length; at = nextLine(this.text, at)) {
      const mark = this.closerAt(sugar, at);
      if (mark) last.set(mark.fence, at);
    }
    this.lastClosers.set(sugar, last);
  }

  private ownMark(sugar: Sugar, side: 'open' | 'close', at: number): Mark | undefined {
    const mark = sugar[side];
    if (!this.text.startsWith(mark, at)) return undefined;
    const next = this.text[at + mark.length] ?? '';
    if (WORD_CHARACTER.test(next) && WORD_CHARACTER.test(mark.slice(-1))) return undefined;
    return { sugar, length: mark.length + (next === VARIATION_SELECTOR ? 1 : 0), fence: 0 };
  }

  private fence(sugar: Sugar, side: 'open' | 'close', at: number): Mark | undefined {
    const length = sugar.ascii ? runLength(this.text, at, sugar.ascii[side]) : 0;
    return length >= SHORTEST_FENCE ? { sugar, length, fence: length } : undefined;
  }
}
