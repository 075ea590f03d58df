import type { OperatorRole } from '../language.js';
import * as t from '../tokens.js';
import type { Cursor } from './cursor.js';
import { scanInline } from './inline.js';
import { Shell } from './shell.js';

const FLAGS = /[ \t@+-]*/y;
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]*\\?['"]?([A-Za-z_]\w*)/;

/** Scans recipe lines, and remembers what one line of a recipe means for the next. */
export class RecipeScanner {
  /** What make wants at the start of a recipe line. */
  prefix = '\t';
  /** The blanks that stand for the prefix in this recipe. */
  private margin: string | undefined;
  private shell: Shell | undefined;
  private hereDocumentEnd: string | undefined;

  constructor(
    private readonly glyphs: ReadonlySet<OperatorRole>,
    private readonly oneShell: boolean,
  ) {}

  endRecipe(): void {
    this.margin = this.shell = this.hereDocumentEnd = undefined;
  }

  /** Scans a line that starts with the prefix, or else with `indent` in its place. */
  scanLine(cursor: Cursor, indent?: string): void {
    if (indent !== undefined && !(this.margin && indent.startsWith(this.margin))) this.margin = indent;
    const written = (indent !== undefined && this.margin) || this.prefix;
    cursor.emit(t.RecipePrefix, written.length, undefined, this.prefix);
    this.scanCommand(cursor, written);
  }

  scanCommand(cursor: Cursor, written = this.prefix): void {
    const command = cursor.text.slice(cursor.at);
    cursor.at += cursor.peek(FLAGS)?.length ?? 0;
    const shell = this.oneShell ? this.sharedShell(command) : new Shell('command');
    scanInline(cursor, {
      glyphs: this.glyphs,
      place: 'recipe',
      shell,
      margin: { written, meant: this.prefix },
    });
  }

  /** Under `.ONESHELL`, a quote or a here-document can span the lines of a recipe. */
  private sharedShell(command: string): Shell {
    if (this.hereDocumentEnd !== undefined) {
      if (command.trim() === this.hereDocumentEnd) this.hereDocumentEnd = undefined;
      return Shell.literal();
    }
    this.hereDocumentEnd = HERE_DOCUMENT.exec(command)?.[1];
    this.shell?.feed('\n');
    return (this.shell ??= new Shell('command'));
  }
}
