import type { TokenType } from 'chevrotain';
import * as t from '../tokens.js';
import type { Rewritten } from './dialect.js';
import { matchAt } from './lines.js';

export interface Bookmark {
  at: number;
  emitted: number;
  count: number;
}

/** Cuts one logical line into tokens. Whatever it steps over between two tokens becomes a Text. */
export class Cursor {
  readonly tokens: t.Token[] = [];
  text: string;
  at = 0;
  private emitted = 0;

  constructor(
    private readonly source: string,
    private readonly start: number,
    private readonly line: Rewritten,
  ) {
    this.text = line.text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  peek(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.text, this.at);
  }

  /** Emits what the sticky pattern matches here, if it matches any text. */
  accept(type: TokenType, pattern: RegExp, payload?: unknown): boolean {
    const image = this.peek(pattern);
    if (image) this.emit(type, image.length, payload);
    return Boolean(image);
  }

  emit(type: TokenType, length: number, payload?: unknown, image?: string): void {
    this.flush();
    this.at += length;
    this.cut(type, payload, image);
  }

  /** A comment keeps its written text, whatever the dialect would replace in it. */
  emitComment(type: TokenType, length: number): void {
    const written = this.source.slice(this.offset(this.at + 1), this.offset(this.at + length));
    this.emit(type, length, undefined, `#${written}`);
  }

  /** Leaves the last `length` characters that were stepped over to the next token. */
  stepBack(length: number): void {
    this.at = Math.max(this.emitted, this.at - length);
  }

  /** Scans as if the line ended at `end`. */
  within(end: number, scan: () => void): void {
    this.text = this.line.text.slice(0, end);
    scan();
    this.text = this.line.text;
  }

  flush(): void {
    if (this.at > this.emitted) this.cut(t.Text);
  }

  bookmark(): Bookmark {
    return { at: this.at, emitted: this.emitted, count: this.tokens.length };
  }

  rewind({ at, emitted, count }: Bookmark): void {
    this.at = at;
    this.emitted = emitted;
    this.tokens.length = count;
  }

  private cut(type: TokenType, payload?: unknown, image = this.text.slice(this.emitted, this.at)): void {
    const start = this.emitted === 0 && this.tokens.length === 0 ? this.start : this.offset(this.emitted);
    this.tokens.push(t.makeToken(type, image, start, this.offset(this.at), payload));
    this.emitted = this.at;
  }

  private offset(at: number): number {
    return this.start + (this.line.origins?.[at] ?? at);
  }
}
