import { takesWithClause } from '../../../grammar/language.js';
import { nesting } from '../../../grammar/recipes.js';
import type { Block, Closer, Problem, Span, Tree } from '../../../grammar/tree.js';
import { textOf, walk } from '../../../grammar/walk.js';
import { LineIndex } from '../diagnostic.js';
import { unquoted } from './quotes.js';

const NOT_IN_NAME = /[:=;,\\'"`]/;
const DOCKERFILE = 'Dockerfile.';
/** The bindings that have nothing to run on unless the with-clause names it. */
const NEEDS_CLAUSE = new Set(['container', 'target', 'compose_context', 'docker_context', 'local_context']);

function problem({ start, end }: Span, message: string, hint?: string): Problem {
  return { start, end, message, ...(hint && { hint }) };
}

/** Mistakes in the opening and closing lines of blocks. */
export function blockProblems({ statements, text }: Tree): Problem[] {
  const problems: Problem[] = [];
  /** The blocks of each open branch of a conditional, by name. */
  const branches = [new Map<string, Block>()];
  let lines: LineIndex | undefined;

  for (const statement of statements) {
    for (const line of statement.kind === 'rule' ? statement.body : [statement]) {
      if (line.kind === 'conditional') {
        if (nesting(line) <= 0 && branches.length > 1) branches.pop();
        if (nesting(line) >= 0) branches.push(new Map());
      } else if (line.kind === 'closer') {
        problems.push(problem(line.mark, `stray '${line.mark.text}': no block is open`));
      } else if (line.kind === 'block') {
        const twin = line.name && branches.at(-1)?.get(line.name.text);
        if (line.name && twin) {
          const first = (lines ??= new LineIndex(text)).lineOf(twin.start);
          problems.push(
            problem(line.name, `duplicate block '${line.name.text}': line ${first} already defines it`),
          );
        } else if (line.name) branches.at(-1)?.set(line.name.text, line);
        problems.push(...[nameProblem(line), closerProblem(line)].filter((found) => found !== undefined));
      }
    }
  }
  return problems;
}

function nameProblem({ mark, name, trailing, sugar }: Block): Problem | undefined {
  const opener = mark.text.trim();
  if (!name) {
    return problem(
      mark,
      'this block has no name',
      `write '${opener} ${sugar.kind === 'dockerfile' ? DOCKERFILE : ''}NAME'`,
    );
  }
  if (trailing?.text.trim()) {
    return problem(
      trimmed(trailing),
      "unexpected text after the block's name",
      'a name is one word; the body starts on the next line',
    );
  }
  const forbidden = NOT_IN_NAME.exec(name.text);
  if (forbidden) return problem(name, `a block's name cannot hold '${forbidden[0]}'`);
  if (sugar.kind === 'dockerfile' && (!name.text.startsWith(DOCKERFILE) || name.text === DOCKERFILE)) {
    return problem(name, `the name of a Dockerfile block has the form ${DOCKERFILE}NAME`);
  }
  return undefined;
}

function closerProblem(block: Block): Problem | undefined {
  const { mark, name, sugar, closer } = block;
  if (!closer) {
    const fence = sugar.ascii && !mark.text.startsWith(sugar.open);
    const close = fence ? sugar.ascii?.close.repeat(mark.text.trim().length) : sugar.close;
    const line = `${close}${takesWithClause(sugar) ? ' with ... as ...' : ''}`;
    return problem(
      mark,
      `${name ? `block '${name.text}'` : 'this block'} is not closed`,
      `end it with '${line}' at the start of a line`,
    );
  }
  if (takesWithClause(sugar)) return withClauseProblem(block, closer);
  const rest = closer.parts.find((part) => textOf([part]).trim());
  if (!rest || sugar.template.includes('__REST__')) return undefined;
  return problem(rest.kind === 'text' ? trimmed(rest) : rest, `unexpected text after '${closer.mark.text}'`);
}

function withClauseProblem({ sugar }: Block, closer: Closer): Problem | undefined {
  const { mark, parts, binding, trailing } = closer;
  const example =
    { code: 'IMAGE, INTERPRETER as container', script: 'svc=SERVICE as compose_context' }[
      sugar.kind as string
    ] ?? 'ARGUMENTS as NAME';
  const hint = `for example '${mark.text} with ${example}'`;

  if (!closer.with) return problem(mark, `missing 'with ... as ...' after '${mark.text}'`, hint);
  if (!closer.as) {
    return sugar.template.includes('__AS__')
      ? problem(trimmed(closer.with), "this 'with' has no 'as'", hint)
      : undefined;
  }
  if (!binding) return problem(closer.as, "missing name after 'as'", hint);
  if (trailing?.text.trim() || !/^[\w.$(){}-]+$/.test(binding.text)) {
    return problem(binding, "expected one name after 'as'", hint);
  }
  if (!textOf(parts).replaceAll('\\\n', '').trim() && NEEDS_CLAUSE.has(binding.text)) {
    return problem(trimmed(closer.with), `nothing between 'with' and 'as ${binding.text}'`, hint);
  }
  return balanced(closer)
    ? undefined
    : problem(trimmed(closer.with), 'unbalanced parentheses or quotes in the with-clause');
}

function balanced({ parts }: Closer): boolean {
  let closed = true;
  walk(parts, (node) => (closed &&= node.kind !== 'reference' || node.close !== undefined));
  let depth = 0;
  for (const character of unquoted(parts.map((part) => (part.kind === 'text' ? part.text : '')).join(''))) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    if (depth < 0 || character === '"' || character === "'") return false;
  }
  return closed && depth === 0;
}

function trimmed({ text, end }: Span & { text: string }): Span {
  return { start: end - text.trimStart().length, end };
}
