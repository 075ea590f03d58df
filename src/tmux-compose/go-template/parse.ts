import { EmbeddedActionsParser, EOF, type IToken } from 'chevrotain';
import type { Span } from '../../../grammar/tree.js';
import { FUNCTIONS } from './functions.js';
import * as t from './tokens.js';
import {
  type Block,
  type Command,
  type Node,
  type Operand,
  type Pipeline,
  TemplateError,
  type Value,
} from './tree.js';

export function parseTemplate(text: string): Node[] {
  const { tokens, errors } = t.lexer.tokenize(text);
  if (errors[0]) {
    const start = errors[0].offset;
    throw new TemplateError({ start, end: start + 1 }, `unexpected '${text[start]}' in an action`);
  }
  return new TemplateParser().parse(tokens);
}

class TemplateParser extends EmbeddedActionsParser {
  /** The openers of the blocks that the parser is in. */
  private readonly unclosed: IToken[] = [];

  constructor() {
    super(Object.values(t.MODES).flat(), { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  parse(tokens: IToken[]): Node[] {
    this.input = tokens;
    const nodes = this.nodes();
    const [error] = this.errors;
    if (!error) return nodes;
    if (error.token.tokenType !== EOF) {
      throw new TemplateError(spanOf(error.token), `unexpected '${error.token.image.trim()}'`);
    }
    const last = tokens.findLast(({ tokenType }) => tokenType.PUSH_MODE || tokenType.POP_MODE);
    const opener = (last?.tokenType === t.Close ? this.unclosed.at(-1) : last) ?? error.token;
    const closer = opener === last ? '}}' : '{{end}}';
    throw new TemplateError(spanOf(opener), `'${opener.image.trim()}' has no '${closer}'`);
  }

  private readonly nodes = this.RULE('nodes', (): Node[] => {
    const nodes: Node[] = [];
    this.MANY(() => {
      const node = this.OR<Node>([
        { ALT: () => ({ kind: 'text', text: this.CONSUME(t.Text).image }) },
        { ALT: () => this.SUBRULE(this.action) },
        { ALT: () => this.SUBRULE(this.block) },
      ]);
      nodes.push(node);
    });
    return nodes;
  });

  private readonly action = this.RULE('action', (): Node => {
    this.CONSUME(t.Open);
    const pipeline = this.SUBRULE(this.pipeline);
    this.CONSUME(t.Close);
    return { kind: 'action', pipeline };
  });

  private readonly block = this.RULE('block', (): Block => {
    const opener = this.CONSUME(t.OpenBlock);
    this.ACTION(() => this.unclosed.push(opener));
    const branches = this.SUBRULE(this.branches);
    this.CONSUME(t.End);
    this.CONSUME(t.Close);
    this.ACTION(() => this.unclosed.pop());
    return { ...branches, kind: opener.image.replace(/\W/g, '') as Block['kind'] };
  });

  private readonly branches = this.RULE('branches', (): Omit<Block, 'kind'> => {
    const pipeline = this.SUBRULE(this.pipeline);
    this.CONSUME(t.Close);
    const body = this.SUBRULE(this.nodes);
    return { pipeline, body, otherwise: this.OPTION(() => this.SUBRULE(this.otherwise)) ?? [] };
  });

  private readonly otherwise = this.RULE('otherwise', (): Node[] =>
    this.OR<Node[]>([
      {
        ALT: () => {
          this.CONSUME(t.ElseIf);
          return [{ ...this.SUBRULE(this.branches), kind: 'if' }];
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Else);
          this.CONSUME(t.Close);
          return this.SUBRULE(this.nodes);
        },
      },
    ]),
  );

  private readonly pipeline = this.RULE('pipeline', (): Pipeline => {
    const span = this.ACTION(() => spanOf(this.LA(1)));
    const assignment = this.OPTION(() => this.CONSUME(t.Assignment))?.image ?? '';
    const commands: Command[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: t.Pipe, DEF: () => commands.push(this.SUBRULE(this.command)) });
    return {
      ...span,
      variables: assignment.match(/\$\w*/g) ?? [],
      declares: assignment.endsWith(':='),
      commands,
    };
  });

  private readonly command = this.RULE('command', (): Command => {
    const command: Command = [this.SUBRULE(this.operand)];
    this.MANY(() => command.push(this.SUBRULE2(this.operand)));
    return command;
  });

  private readonly operand = this.RULE('operand', (): Operand => {
    const leaf = (token: IToken, read: (token: IToken) => Operand): Operand => this.ACTION(() => read(token));
    return this.OR<Operand>([
      { ALT: () => leaf(this.CONSUME(t.Path), readPath) },
      { ALT: () => leaf(this.CONSUME(t.Constant), readConstant) },
      { ALT: () => leaf(this.CONSUME(t.Name), readFunction) },
      {
        ALT: () => {
          const span = spanOf(this.CONSUME(t.LeftParen));
          const pipeline = this.SUBRULE(this.pipeline);
          this.CONSUME(t.RightParen);
          return { ...span, kind: 'group', pipeline };
        },
      },
    ]);
  });
}

function spanOf({ startOffset, image }: IToken): Span {
  const end = startOffset + image.length;
  return { start: end - image.trimStart().length, end };
}

function readPath(token: IToken): Operand {
  const [root, ...fields] = token.image.split('.');
  return { ...spanOf(token), kind: 'path', root: root || '.', fields: fields.filter(Boolean) };
}

function readConstant(token: IToken): Operand {
  const { image } = token;
  try {
    const value = image.startsWith('`') ? image.slice(1, -1) : (JSON.parse(image) as Value);
    return { ...spanOf(token), kind: 'constant', value };
  } catch {
    throw new TemplateError(spanOf(token), `the constant ${image} is not supported`, 'write it as in JSON');
  }
}

function readFunction(token: IToken): Operand {
  if (FUNCTIONS.has(token.image)) return { ...spanOf(token), kind: 'function', name: token.image };
  const hint = `a template may use if, else, range, with, and the functions ${[...FUNCTIONS.keys()].join(', ')}`;
  throw new TemplateError(spanOf(token), `'${token.image}' is not supported`, hint);
}
