/** `unknown` is the start of a variable's value or of a macro's argument, which may or may not be run. */
export type Position = 'command' | 'argument' | 'unknown';

const LEADS_TO_COMMAND = /^(?:[!{]|if|then|elif|else|while|until|do|time|exec)$|^[A-Za-z_]\w*\+?=/;
/** Enough of a word to tell a keyword or an assignment. */
const WORD_HEAD = 256;

interface Scope {
  /** What ends it: `)`, a backtick or a quote. Empty at the top. */
  closer: string;
  position: Position;
  word: string;
  /** Whether this is `$'…'`, the single quotes in which a backslash escapes. */
  escapes?: boolean;
}

/** Follows shell text just far enough to know what is quoted and where a command starts. */
export class Shell {
  private readonly outer: Scope[] = [];
  private scope: Scope;
  private previous = '';
  private escaped = false;

  constructor(position: Position, closer = '') {
    this.scope = { closer, position, word: '' };
  }

  /** The text of a here-document, in which nothing is a command. */
  static literal(): Shell {
    return new Shell('argument', '\n');
  }

  get quoted(): boolean {
    const { closer } = this.scope;
    return this.escaped || closer === '"' || closer === "'" || closer === '\n';
  }

  get position(): Position {
    return this.scope.position;
  }

  get atWordStart(): boolean {
    return !this.quoted && this.scope.word === '';
  }

  get startsComment(): boolean {
    return this.atWordStart && this.outer.length === 0;
  }

  /** The state in which an argument of a make function starts. Its quotes do not reach past its end. */
  argument(position: Position): Shell {
    if (!this.quoted) return new Shell(position);
    return this.scope.closer === '"' ? new Shell(position, '"') : Shell.literal();
  }

  /** Takes a run of word characters, a run of blanks, or one other character. */
  feed(piece: string): void {
    const { closer } = this.scope;
    if (this.escaped) {
      this.escaped = false;
      this.extendWord('\\');
      piece = '';
    } else if (piece === closer) this.leave();
    else if (piece === '\\' && this.scope.escapes) this.escaped = true;
    else if (closer === "'" || closer === '\n') return;
    else if (piece === '\\') this.escaped = true;
    else if (piece === '`') this.enter('`', 'command');
    else if (piece === '(' && this.previous === '$') this.enter(')', 'command');
    else if (closer !== '"') this.feedUnquoted(piece);
    this.previous = piece;
  }

  private feedUnquoted(piece: string): void {
    const redirecting = this.previous === '>' || this.previous === '<';
    switch (piece[0]) {
      case '"':
        return this.enter(piece, 'argument');
      case "'":
        return this.enter(piece, 'argument', this.previous === '$');
      case '(':
        return this.enter(
          ')',
          this.scope.word === '' && (redirecting || this.position !== 'argument') ? 'command' : 'argument',
        );
      case ' ':
      case '\t':
        return this.endWord();
      case '<':
      case '>':
        return this.endWord('argument');
      case ';':
        return this.endWord(this.previous === ';' ? 'argument' : 'command');
      case '&':
      case '|':
        return this.endWord(redirecting ? 'argument' : 'command');
      case ')': // Ends a pattern of `case`.
      case '\n':
        return this.endWord('command');
      default:
        return this.extendWord(piece);
    }
  }

  private extendWord(piece: string): void {
    if (this.scope.word.length < WORD_HEAD) this.scope.word += piece;
  }

  private endWord(next?: Position): void {
    const { word, position } = this.scope;
    if (next) this.scope.position = next;
    else if (word && position !== 'argument')
      this.scope.position = LEADS_TO_COMMAND.test(word) ? 'command' : 'argument';
    this.scope.word = '';
  }

  private enter(closer: string, position: Position, escapes = false): void {
    this.extendWord(closer);
    this.outer.push(this.scope);
    this.scope = { closer, position, word: '', escapes };
  }

  private leave(): void {
    // The quotes around a make function cannot be closed from within its arguments.
    this.scope = this.outer.pop() ?? this.scope;
  }
}
