import { EmbeddedActionsParser, type IToken, type TokenType } from 'chevrotain';
import * as t from './tokens.js';
import type * as n from './tree.js';

type Parts = n.Inline[];
/** A statement before it is given its indentation and its span. */
type Content<S = n.Statement> = S extends unknown ? Omit<S, 'indent' | 'start' | 'end'> : never;

function leaf<Kind extends string = 'text'>(token: IToken, kind = 'text' as Kind): n.Leaf<Kind> {
  return { kind, text: token.image, start: token.startOffset, end: (token as t.Token).end };
}

/**
 * The grammar of one statement. What people leave out by mistake (a bracket, a name, a closer) is optional
 * here, so every text has a tree, and the tree shows what is missing.
 */
export class StatementParser extends EmbeddedActionsParser {
  constructor({ validate }: { validate: boolean }) {
    super([...t.ALL], { maxLookahead: 1, skipValidations: !validate });
    this.performSelfAnalysis();
  }

  parse(tokens: t.Token[]): n.Statement {
    this.input = tokens;
    const statement = this.statement();
    if (this.errors[0]) throw new Error(`the scanner broke the grammar: ${this.errors[0].message}`);
    return statement;
  }

  private readonly statement = this.RULE('statement', (): n.Statement => {
    const start = this.ACTION(() => this.LA(1).startOffset);
    const indent = this.optional(0, t.Indent);
    const content = this.OR<Content>([
      { ALT: () => this.SUBRULE(this.recipe) },
      { ALT: () => this.SUBRULE(this.block) },
      { ALT: () => this.SUBRULE(this.closer) },
      { ALT: () => this.SUBRULE(this.directive) },
      { ALT: () => this.SUBRULE(this.modified) },
      { ALT: () => this.SUBRULE(this.unmarked) },
    ]);
    return this.ACTION(() => Object.assign(content, { indent, start, end: this.offset() }));
  });

  private readonly recipe = this.RULE('recipe', (): Content<n.RecipeLine> => ({
    kind: 'recipe',
    prefix: leaf(this.CONSUME(t.RecipePrefix)),
    parts: this.SUBRULE(this.parts),
    newline: this.newline(),
  }));

  private readonly block = this.RULE('block', (): Content<n.Block> => {
    const mark = this.CONSUME(t.BlockOpen);
    return {
      kind: 'block',
      sugar: mark.payload as n.Block['sugar'],
      mark: leaf(mark),
      name: this.optional(0, t.Name),
      trailing: this.optional(1, t.Trailing),
      comment: this.comment(),
      newline: this.newline(),
      body: leaf(this.CONSUME(t.Body)),
      closer: this.OPTION2(() => this.SUBRULE(this.closer)),
    };
  });

  private readonly closer = this.RULE('closer', (): n.Closer => {
    const mark = leaf(this.CONSUME(t.BlockClose));
    return {
      kind: 'closer',
      indent: undefined,
      mark,
      with: this.optional(0, t.With),
      parts: this.SUBRULE(this.parts),
      as: this.optional(1, t.As),
      binding: this.optional(2, t.Name),
      trailing: this.optional(3, t.Trailing),
      comment: this.comment(),
      newline: this.newline(),
      start: mark.start,
      end: this.offset(),
    };
  });

  private readonly directive = this.RULE(
    'directive',
    (): Content<n.Conditional | n.Include | n.Directive> => {
      const head = this.OR<{ kind: 'conditional' | 'include' | 'directive'; keyword: n.Leaf }>([
        { ALT: () => ({ kind: 'conditional', keyword: leaf(this.CONSUME(t.ConditionalKeyword)) }) },
        { ALT: () => ({ kind: 'include', keyword: leaf(this.CONSUME(t.IncludeKeyword)) }) },
        { ALT: () => ({ kind: 'directive', keyword: leaf(this.CONSUME(t.DirectiveKeyword)) }) },
      ]);
      return { ...head, parts: this.SUBRULE(this.parts), comment: this.comment(), newline: this.newline() };
    },
  );

  /** A `define`, or an assignment after `export`, `override` or `private`. */
  private readonly modified = this.RULE('modified', (): Content<n.Define | n.Assignment> => {
    const modifiers: n.Leaf[] = [];
    const variable = this.OR<Content<n.Define | n.Assignment>>([
      { ALT: () => this.SUBRULE(this.define) },
      {
        ALT: () => {
          this.AT_LEAST_ONE(() => modifiers.push(leaf(this.CONSUME(t.Modifier))));
          return this.OR1<Content<n.Define | n.Assignment>>([
            { ALT: () => this.SUBRULE1(this.define) },
            { ALT: () => this.SUBRULE(this.assignment, { ARGS: [this.SUBRULE(this.parts)] }) },
          ]);
        },
      },
    ]);
    return { ...variable, modifiers };
  });

  private readonly define = this.RULE('define', (): Content<n.Define> => ({
    kind: 'define',
    modifiers: [],
    keyword: leaf(this.CONSUME(t.Define)),
    name: this.SUBRULE(this.parts),
    operator: this.optional(0, t.Assign),
    value: this.SUBRULE1(this.parts),
    comment: this.comment(),
    newline: this.newline(),
    body: leaf(this.CONSUME(t.Body)),
    closer: this.optional(1, t.Endef),
  }));

  /** A line that starts with no keyword: what follows its first words tells its kind. */
  private readonly unmarked = this.RULE('unmarked', (): Content => {
    const parts = this.SUBRULE(this.parts);
    return this.OR<Content>([
      { ALT: () => this.SUBRULE(this.assignment, { ARGS: [parts] }) },
      { ALT: () => this.SUBRULE(this.afterTargets, { ARGS: [parts] }) },
      {
        ALT: () => {
          const [comment, newline] = [this.comment(), this.newline()];
          return parts.length > 0
            ? { kind: 'expansion', parts, comment, newline }
            : { kind: 'blank', comment, newline };
        },
      },
    ]);
  });

  private readonly assignment = this.RULE('assignment', (name: Parts): Content<n.Assignment> => ({
    kind: 'assignment',
    targets: [],
    colon: undefined,
    modifiers: [],
    name,
    operator: leaf(this.CONSUME(t.Assign)),
    value: this.SUBRULE(this.parts),
    comment: this.comment(),
    newline: this.newline(),
  }));

  /** A rule, or a target-specific assignment. */
  private readonly afterTargets = this.RULE('afterTargets', (targets: Parts): Content => {
    const token = this.CONSUME(t.Colon);
    const colon = leaf(token);
    const modifiers: n.Leaf[] = [];
    this.MANY(() => modifiers.push(leaf(this.CONSUME(t.Modifier))));
    const parts = this.SUBRULE(this.parts);
    return this.OR<Content>([
      { ALT: () => ({ ...this.SUBRULE(this.assignment, { ARGS: [parts] }), targets, colon, modifiers }) },
      {
        ALT: () => ({
          kind: 'rule',
          targets,
          colon,
          prerequisites: parts,
          semicolon: this.optional(0, t.Semicolon),
          command: this.SUBRULE1(this.parts),
          comment: this.comment(),
          newline: this.newline(),
          body: [],
          recipePrefix: token.payload as string,
        }),
      },
    ]);
  });

  private readonly parts = this.RULE('parts', (): Parts => {
    const parts: Parts = [];
    this.MANY(() => parts.push(this.OR(this.inline)));
    // A copy has no spare capacity, which would be much of the tree's size.
    return parts.slice();
  });

  private readonly inline: { ALT: () => n.Inline }[] = [
    { ALT: () => leaf(this.CONSUME(t.Text), 'text') },
    { ALT: () => leaf(this.CONSUME(t.Continuation), 'continuation') },
    { ALT: () => leaf(this.CONSUME(t.ShellComment), 'comment') },
    { ALT: () => leaf(this.CONSUME(t.ShortReference), 'short-reference') },
    { ALT: () => this.detailed(t.Operator, 'operator', (role: n.Operator['role']) => ({ role })) },
    { ALT: () => this.detailed(t.Invalid, 'invalid', (reason: n.Invalid['reason']) => ({ reason })) },
    { ALT: () => this.detailed(t.This, 'this', (call: Pick<n.This, 'target' | 'certain'>) => call) },
    { ALT: () => this.SUBRULE(this.bracketed) },
  ];

  private readonly opening: { ALT: () => [IToken, 'reference' | 'call' | 'decorator' | 'dispatch'] }[] = [
    { ALT: () => [this.CONSUME(t.ReferenceOpen), 'reference'] },
    { ALT: () => [this.CONSUME(t.CallOpen), 'call'] },
    { ALT: () => [this.CONSUME(t.DecoratorOpen), 'decorator'] },
    { ALT: () => [this.CONSUME(t.DispatchOpen), 'dispatch'] },
  ];

  private readonly bracketed = this.RULE('bracketed', (): n.Inline => {
    const opening = this.OR(this.opening);
    const parts = this.SUBRULE(this.parts);
    const close = this.optional(0, t.Close);
    return this.ACTION(() => {
      const [token, kind] = opening;
      const [open, start, end] = [leaf(token), token.startOffset, this.offset()];
      if (kind === 'reference' || kind === 'dispatch') return { kind, open, parts, close, start, end };
      return { kind, name: token.payload as string, open, parts, close, start, end };
    });
  });

  private comment(): n.Comment | undefined {
    return this.OPTION9(() => leaf(this.CONSUME(t.Comment), 'comment'));
  }

  private newline(): n.Leaf {
    return leaf(this.CONSUME(t.Newline));
  }

  private optional(index: number, type: TokenType): n.Leaf | undefined {
    return this.option(index, () => leaf(this.consume(index, type)));
  }

  private detailed<Kind extends string, Payload, Details>(
    type: TokenType,
    kind: Kind,
    details: (payload: Payload) => Details,
  ): n.Leaf<Kind> & Details {
    const token = this.CONSUME(type);
    return Object.assign(leaf(token, kind), details(token.payload as Payload));
  }

  /** The end of the last token consumed. */
  private offset(): number {
    return this.ACTION(() => (this.LA(0) as t.Token).end);
  }
}
