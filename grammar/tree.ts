// The syntax tree. It is lossless: the leaves, in the order of `children()`, cover the source with no gap.
import type { Language, OperatorRole, Sugar } from './language.js';

/** Offsets into the source in UTF-16 code units, the end excluded. */
export interface Span {
  start: number;
  end: number;
}

export interface Problem extends Span {
  message: string;
  hint?: string;
}

/**
 * `text` is what make should read. It differs from the source only where the file's own dialect replaced
 * something, or where spaces stand for a recipe's tab or no-break spaces for spaces.
 */
export interface Leaf<Kind extends string = 'text'> extends Span {
  kind: Kind;
  text: string;
}

/** A make comment, or a shell comment in a recipe. */
export type Comment = Leaf<'comment'>;
/** A backslash and a newline. In a recipe it includes the next line's recipe prefix. */
export type Continuation = Leaf<'continuation'>;
/** `$@`, `$X`: a variable with a name of one character. */
export type ShortReference = Leaf<'short-reference'>;
/** Source that fits nowhere. */
export interface Invalid extends Leaf<'invalid'> {
  reason: 'too-deep' | 'bad-decorator' | 'misplaced-decorator';
}

/** `🡄`, `🡆` or `⧐`, in either spelling. */
export interface Operator extends Leaf<'operator'> {
  role: Exclude<OperatorRole, 'decorator' | 'this'>;
}

/** `this.` at the start of an unquoted shell word. */
export interface This extends Leaf<'this'> {
  /** The literal start of the rest of the word. */
  target: string;
  /** Whether its place alone makes it a call. If not, it is one only when `target` is defined. */
  certain: boolean;
}

export interface Bracketed<Kind extends string> extends Span {
  kind: Kind;
  open: Leaf;
  parts: Inline[];
  close: Leaf | undefined;
}

/** `$(…)` or `${…}`. */
export type Reference = Bracketed<'reference'>;
/** The `.dispatch(TARGET)` that follows a service. */
export type Dispatch = Bracketed<'dispatch'>;
/** `cmk.NAME(…)`, or an import statement such as `compose.import(…)`. */
export interface Call extends Bracketed<'call'> {
  name: string;
}
/** `ᝏNAME(…)`, in any spelling, among a rule's prerequisites. */
export interface Decorator extends Bracketed<'decorator'> {
  name: string;
}

export type Inline =
  | Leaf
  | Comment
  | Continuation
  | ShortReference
  | Invalid
  | Operator
  | This
  | Reference
  | Dispatch
  | Call
  | Decorator;

/** A logical line. Its keywords and operators include the blanks beside them. */
interface Line<Kind extends string> extends Span {
  kind: Kind;
  indent: Leaf | undefined;
  comment: Comment | undefined;
  /** Empty at the end of a file that has no final newline. */
  newline: Leaf;
}

/** A comment line, or a run of empty lines. */
export type Blank = Line<'blank'>;

/** A line that starts with a keyword. Conditionals do not nest in the tree, as they may cut across rules. */
export interface Directive<Kind extends string = 'directive'> extends Line<Kind> {
  keyword: Leaf;
  parts: Inline[];
}
export type Conditional = Directive<'conditional'>;
export type Include = Directive<'include'>;

/** A line that only expansion gives a meaning, such as `$(info …)` or `compose.import(…)`. */
export interface Expansion extends Line<'expansion'> {
  parts: Inline[];
}

export interface Assignment extends Line<'assignment'> {
  /** With `colon`, present in a target-specific assignment. */
  targets: Inline[];
  colon: Leaf | undefined;
  modifiers: Leaf[];
  name: Inline[];
  operator: Leaf;
  value: Inline[];
}

export interface Define extends Line<'define'> {
  modifiers: Leaf[];
  keyword: Leaf;
  name: Inline[];
  operator: Leaf | undefined;
  value: Inline[];
  body: Leaf;
  /** The whole `endef` line. */
  closer: Leaf | undefined;
}

export interface RecipeLine extends Span {
  kind: 'recipe';
  prefix: Leaf;
  parts: Inline[];
  newline: Leaf;
}

export interface Rule extends Line<'rule'> {
  targets: Inline[];
  colon: Leaf;
  /** Decorators included. */
  prerequisites: Inline[];
  semicolon: Leaf | undefined;
  /** The recipe line that follows the semicolon. */
  command: Inline[];
  /** The recipe, with the comments and conditionals that lie within it. */
  body: (RecipeLine | Blank | Conditional)[];
  /** What starts a recipe line here: a tab, unless `.RECIPEPREFIX` is set. */
  recipePrefix: string;
}

/** A block's closing line. By itself, as a statement, it is a stray. */
export interface Closer extends Line<'closer'> {
  mark: Leaf;
  with: Leaf | undefined;
  /** The with-clause, or without one all that follows the mark. */
  parts: Inline[];
  as: Leaf | undefined;
  binding: Leaf | undefined;
  /** Blanks, unless the line is malformed. */
  trailing: Leaf | undefined;
}

export interface Block extends Line<'block'> {
  sugar: Sugar;
  mark: Leaf;
  name: Leaf | undefined;
  /** Blanks, unless the line is malformed. */
  trailing: Leaf | undefined;
  /** Whole lines. Empty if the block is not closed: its lines are then read as statements. */
  body: Leaf;
  closer: Closer | undefined;
}

export type Statement =
  | Blank
  | Conditional
  | Include
  | Directive
  | Expansion
  | Assignment
  | Define
  | Rule
  | RecipeLine
  | Block
  | Closer;

export type Node = Statement | Inline;

export interface Tree {
  text: string;
  language: Language;
  /** Whether the file has a `.ONESHELL` rule. */
  oneShell: boolean;
  statements: Statement[];
}
