// Tells make's kinds of line apart, trying them in the order that make does.
import type { Language } from '../language.js';
import * as t from '../tokens.js';
import type { Place } from './constructs.js';
import type { Cursor } from './cursor.js';
import { scanInline } from './inline.js';
import type { RecipeScanner } from './recipe.js';
import { type Position, Shell } from './shell.js';

export type LineKind = 'blank' | 'conditional' | 'directive' | 'assignment' | 'define' | 'rule' | 'expansion';

const GAP = String.raw`[ \t]*(?:\\\r?\n[ \t]*){0,1000}`;
const keyword = (words: string): RegExp => new RegExp(String.raw`(?:${words})(?=[\s#]|\\\r?\n|$)${GAP}`, 'y');

const INDENT = new RegExp(GAP, 'y');
const CONDITIONAL = keyword('ifeq|ifneq|ifdef|ifndef|else|endif');
const INCLUDE = keyword('include|-include|sinclude');
const DIRECTIVE = keyword('export|unexport|vpath|undefine|override[ \\t]+undefine|-?load');
const MODIFIER = keyword('export|unexport|override|private');
const DEFINE = keyword('define');
const ASSIGN = new RegExp(`${GAP}(?::{1,3}|[+?!])?=${GAP}`, 'y');
const COLON = new RegExp(`&?::?${GAP}`, 'y');

const NAME_END = /[\s#:=;]|[+?!]=|\\\r?\n/y;
const TARGETS_END = /[#:;]|&:/y;
const PREREQUISITES_END = /[#;]/y;
const COMMENT_START = /#/y;

export class MakeLineScanner {
  constructor(
    private readonly cursor: Cursor,
    private readonly language: Language,
    private readonly recipes: RecipeScanner,
  ) {}

  scan(): LineKind {
    const { cursor } = this;
    cursor.accept(t.Indent, INDENT);
    const blank = cursor.done || cursor.peek(COMMENT_START);
    const kind = blank ? 'blank' : (this.variable('statement') ?? this.directive() ?? this.rule());
    if (!cursor.done) cursor.emitComment(t.Comment, cursor.text.length - cursor.at);
    return kind;
  }

  /** `place` is what the text is if it turns out to set no variable. An `=` inside a call or a decorator sets none. */
  private variable(place: Place): LineKind | undefined {
    if (place !== 'statement' && !this.cursor.text.includes('=', this.cursor.at)) return undefined;
    const start = this.cursor.bookmark();
    do {
      if (this.assignment(place)) return 'assignment';
      if (place === 'statement' && this.cursor.accept(t.Define, DEFINE)) {
        if (!this.assignment(place)) this.text('value', COMMENT_START);
        return 'define';
      }
    } while (this.cursor.accept(t.Modifier, MODIFIER));
    this.cursor.rewind(start);
    return undefined;
  }

  private assignment(place: Place): boolean {
    const { cursor } = this;
    const start = cursor.bookmark();
    this.text(place, NAME_END);
    const operator = cursor.peek(ASSIGN);
    if (!operator) {
      cursor.rewind(start);
      return false;
    }
    cursor.emit(t.Assign, operator.length);
    this.text('value', COMMENT_START, operator.includes('!') ? 'command' : 'unknown');
    return true;
  }

  private directive(): LineKind | undefined {
    const { cursor } = this;
    const conditional = cursor.accept(t.ConditionalKeyword, CONDITIONAL);
    if (
      !conditional &&
      !cursor.accept(t.IncludeKeyword, INCLUDE) &&
      !cursor.accept(t.DirectiveKeyword, DIRECTIVE)
    ) {
      return undefined;
    }
    this.text('statement', COMMENT_START);
    return conditional ? 'conditional' : 'directive';
  }

  private rule(): LineKind {
    const { cursor, recipes } = this;
    this.text('statement', TARGETS_END);
    if (!cursor.accept(t.Colon, COLON, recipes.prefix)) {
      this.text('statement', COMMENT_START);
      return 'expansion';
    }
    if (this.variable('prerequisites')) return 'assignment';

    this.text('prerequisites', PREREQUISITES_END);
    if (cursor.accept(t.Semicolon, /;/y)) recipes.scanCommand(cursor);
    return 'rule';
  }

  private text(place: Place, stop: RegExp, position: Position = 'argument'): void {
    const { glyphs, decorators } = this.language;
    scanInline(this.cursor, { glyphs, decorators, place, stop, shell: new Shell(position) });
  }
}
