import type { Position, Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Span } from '../../../grammar/tree.js';

/** Maps between the tree's offsets and the editor's positions. Both count UTF-16 code units. */
export class Source {
  private readonly lines: TextDocument;

  /** `text` is decoded. `mark` is the length of a byte-order mark that the editor counts as text. */
  constructor(
    readonly uri: string,
    readonly text: string,
    private readonly mark: number,
  ) {
    this.lines = TextDocument.create(uri, 'cmk', 0, text);
  }

  offsetAt({ line, character }: Position): number {
    return this.lines.offsetAt({ line, character: line === 0 ? character - this.mark : character });
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  private positionAt(offset: number): Position {
    const { line, character } = this.lines.positionAt(offset);
    return { line, character: line === 0 ? character + this.mark : character };
  }
}
