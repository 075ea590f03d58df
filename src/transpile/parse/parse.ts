import { readHints } from '../../../grammar/hints.js';
import { parseTree } from '../../../grammar/parse.js';
import type { Problem, Tree } from '../../../grammar/tree.js';
import { blockProblems } from './block-problems.js';
import { inlineProblems } from './inline-problems.js';
import { withCleanLineEnds } from './line-ends.js';

/** The tree of a text, in the language that its hints give, and its syntax errors. */
export function parseText(
  text: string,
  decorators: ReadonlySet<string>,
): { tree: Tree; problems: Problem[] } {
  const hints = readHints(text);
  const written = parseTree(text, { ...hints.language, decorators });
  const tree = { ...written, statements: written.statements.map(withCleanLineEnds) };
  return { tree, problems: hints.problems.concat(blockProblems(tree), inlineProblems(tree.statements)) };
}
