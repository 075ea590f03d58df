import type { TokenType } from 'chevrotain';
import type { Language } from '../language.js';
import * as t from '../tokens.js';
import { scanCloser, scanOpener } from './block-lines.js';
import { BlockMarks, type Mark } from './block-marks.js';
import { Cursor } from './cursor.js';
import { plainSpaces, type Rewritten, rewriter } from './dialect.js';
import { logicalEnd, matchAt, nextLine, physicalEnd } from './lines.js';
import { type LineKind, MakeLineScanner } from './make-line.js';
import { RecipeScanner } from './recipe.js';
import { makeRejects, newRecipePrefix, width } from './recipe-prefix.js';

const INDENT = /[ \t\u00a0]*/y;
const EMPTY_LINES = /\n+/y;
const DEFINE_OR_ENDEF = /[^\S\n]*(?:define|endef)(?=\s|$)/y;

export interface Settings {
  language: Language;
  oneShell: boolean;
  /** Whether to take the file for one whose recipes are indented with tabs. */
  tabs: boolean;
}

/** Gives the tokens of a text, one statement at a time. */
export class Scanner {
  sawTabbedRecipe = false;
  /** Whether some line was left to make only because the file is taken to use tabs. */
  sawDoubtfulLine = false;

  private at = 0;
  private tokens: t.Token[] = [];
  /** The indentation of the rule that a recipe line would belong to. */
  private ruleIndent: number | undefined;
  private readonly marks: BlockMarks;
  private readonly recipes: RecipeScanner;
  private readonly rewrite: (line: string) => Rewritten;

  constructor(
    private readonly text: string,
    private readonly settings: Settings,
  ) {
    const { sugar, glyphs, replacements } = settings.language;
    this.marks = new BlockMarks(text, sugar);
    this.recipes = new RecipeScanner(glyphs, settings.oneShell);
    this.rewrite = rewriter(replacements);
  }

  next(): t.Token[] | undefined {
    if (this.at === this.text.length) return undefined;
    this.tokens = [];
    const empty = matchAt(EMPTY_LINES, this.text, this.at);
    if (empty) this.take(t.Newline, this.at + empty.length);
    else this.statement();
    return this.tokens;
  }

  private statement(): void {
    const { text, at, marks } = this;
    const indent = plainSpaces(matchAt(INDENT, text, at) ?? '');
    const prefixed = text[at] === this.recipes.prefix;
    if (prefixed && this.ruleIndent !== undefined) return this.recipe();

    const opener = marks.find('open', at + indent.length);
    if (opener) return this.block(opener);
    // A closer that a file chose for itself, such as `}` or `end`, may well start an indented command.
    const stray = marks.find('close', at + indent.length);
    if (stray && (!indent || (stray.sugar.ascii && !stray.fence))) return this.closer(stray);
    this.makeLine(indent, prefixed);
  }

  private makeLine(indent: string, prefixed: boolean): void {
    const { recipes, ruleIndent, settings } = this;
    const end = logicalEnd(this.text, this.at);
    const cursor = this.cursor(end);
    const kind = new MakeLineScanner(cursor, settings.language, recipes).scan();

    if (prefixed && (kind === 'rule' || kind === 'expansion')) return this.recipe();
    const underRule = ruleIndent !== undefined && width(indent) > ruleIndent && recipes.prefix === '\t';
    if (underRule && kind !== 'conditional' && cursor.text.length > indent.length) {
      if (!settings.tabs || (kind === 'expansion' && makeRejects(cursor.tokens))) return this.recipe(indent);
      this.sawDoubtfulLine = true;
    }
    this.endLine(cursor, end);
    this.follow(kind, indent, cursor);
  }

  private follow(kind: LineKind, indent: string, { tokens }: Cursor): void {
    if (kind === 'blank' || kind === 'conditional') return;
    this.ruleIndent = kind === 'rule' ? width(indent) : undefined;
    this.recipes.endRecipe();
    if (kind === 'assignment') this.recipes.prefix = newRecipePrefix(tokens) ?? this.recipes.prefix;
    if (kind === 'define') this.defineBody();
  }

  private recipe(indent?: string): void {
    const end = logicalEnd(this.text, this.at);
    const cursor = this.cursor(end);
    if (indent === undefined && cursor.text.trim()) this.sawTabbedRecipe = true;
    this.recipes.scanLine(cursor, indent);
    this.endLine(cursor, end);
  }

  private defineBody(): void {
    const { text } = this;
    let depth = 1;
    for (let at = this.at; at < text.length; at = nextLine(text, logicalEnd(text, at))) {
      const word = text[at] === this.recipes.prefix ? undefined : matchAt(DEFINE_OR_ENDEF, text, at);
      if (word) depth += word.endsWith('define') ? 1 : -1;
      if (depth > 0) continue;
      this.take(t.Body, at);
      return this.take(t.Endef, nextLine(text, logicalEnd(text, at)));
    }
    this.take(t.Body, text.length);
  }

  private block(opener: Mark): void {
    const { text, at } = this;
    const end = physicalEnd(text, at);
    const cursor = new Cursor(text, at, { text: plainSpaces(text.slice(at, end)) });
    scanOpener(cursor, opener);
    this.endLine(cursor, end);
    this.ruleIndent = undefined;

    const closer = this.marks.closerOf(opener, this.at);
    this.take(t.Body, closer?.at ?? this.at);
    if (closer) this.closer(closer.mark);
  }

  private closer(mark: Mark): void {
    const { text, at } = this;
    const end = logicalEnd(text, at);
    const cursor = new Cursor(text, at, { text: plainSpaces(text.slice(at, end)) });
    scanCloser(cursor, mark, this.settings.language.glyphs);
    this.endLine(cursor, end);
  }

  private cursor(end: number): Cursor {
    return new Cursor(this.text, this.at, this.rewrite(this.text.slice(this.at, end)));
  }

  private endLine({ tokens }: Cursor, end: number): void {
    this.tokens = this.tokens.length > 0 ? this.tokens.concat(tokens) : tokens;
    this.at = tokens.at(-1)?.end ?? this.at;
    const next = nextLine(this.text, end);
    this.tokens.push(t.makeToken(t.Newline, this.text.slice(end, next), this.at, next));
    this.at = next;
  }

  private take(type: TokenType, end: number): void {
    this.tokens.push(t.makeToken(type, this.text.slice(this.at, end), this.at, end));
    this.at = end;
  }
}
