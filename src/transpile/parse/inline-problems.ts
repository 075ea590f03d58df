import { nesting } from '../../../grammar/recipes.js';
import { MAX_CALL_DEPTH } from '../../../grammar/scanner/inline.js';
import type { Inline, Invalid, Problem, Rule, Statement } from '../../../grammar/tree.js';
import { walk } from '../../../grammar/walk.js';

const INVALID: Record<Invalid['reason'], Pick<Problem, 'message' | 'hint'>> = {
  'too-deep': { message: `calls are nested deeper than the limit of ${MAX_CALL_DEPTH}` },
  'bad-decorator': {
    message: 'a decorator needs a name and parentheses',
    hint: 'write ᝏNAME(ARGS) or ᝏNAME()',
  },
  'misplaced-decorator': {
    message: 'a decorator belongs after the colon of a rule',
    hint: "write 'TARGET: ᝏNAME(ARGS)', and end a line with \\ to go on in the next",
  },
};

/** Mistakes in calls, dispatches and decorators. */
export function inlineProblems(statements: readonly Statement[]): Problem[] {
  const problems: Problem[] = [];
  walk(statements, (node) => {
    if (node.kind === 'invalid') problems.push({ start: node.start, end: node.end, ...INVALID[node.reason] });
    else if (node.kind === 'rule') problems.push(...splitRecipe(node));
    else if ('open' in node && node.kind !== 'reference' && !node.close && !cutShort(node.parts)) {
      problems.push({
        start: node.open.start,
        end: node.open.end,
        message: `unbalanced parentheses: '${node.open.text}' is not closed`,
        hint: 'add the missing ), or end the line with \\ to go on in the next',
      });
    }
  });
  return problems;
}

export function nestsTooDeep(statements: readonly Statement[]): boolean {
  let found = false;
  walk(statements, (node) => (found ||= node.kind === 'invalid' && node.reason === 'too-deep'));
  return found;
}

/** Whether the text ends in something that is itself the reason why it was not closed. */
function cutShort(parts: readonly Inline[]): boolean {
  const last = parts.at(-1);
  if (!last || !('open' in last)) return last?.kind === 'invalid';
  return !last.close && (last.kind !== 'reference' || cutShort(last.parts));
}

/** A decorated recipe runs when its end is reached, so that end must not depend on a conditional. */
function splitRecipe({ prerequisites, body }: Rule): Problem[] {
  const decorator = prerequisites.find(({ kind }) => kind === 'decorator');
  if (!decorator) return [];
  const depth = body.reduce(
    (depth, line) => Math.max(0, depth + (line.kind === 'conditional' ? nesting(line) : 0)),
    0,
  );
  if (depth === 0) return [];
  const message = 'a conditional in a decorated recipe must end before the next statement';
  return [{ start: decorator.start, end: decorator.end, message }];
}
