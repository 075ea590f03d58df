// Where the empty lines between statements go.
import { nesting } from '../../../grammar/recipes.js';
import type { Statement } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';

/** The statements that are not empty lines, in groups that one empty line is to keep apart. */
export function paragraphs(statements: readonly Statement[]): Statement[][] {
  const found: Statement[][] = [[]];
  for (const statement of statements) {
    if (statement.kind === 'blank' && !statement.comment) found.push([]);
    else found.at(-1)?.push(statement);
  }
  return found.filter((paragraph) => paragraph.length > 0).flatMap(split);
}

/** Comments stay with the statement below them, unless they read as part of the recipe above. */
function split(paragraph: Statement[]): Statement[][] {
  const starts = [0];
  let previous: Statement | undefined;
  let afterPrevious = 0;
  paragraph.forEach((statement, index) => {
    if (statement.kind === 'blank') {
      if (index === afterPrevious && previous?.kind === 'rule' && /^(?:[ \t]|#\t)/.test(textOf([statement])))
        afterPrevious++;
      return;
    }
    if (previous && standApart(previous, statement)) starts.push(afterPrevious);
    [previous, afterPrevious] = [statement, index + 1];
  });
  return starts.map((start, index) => paragraph.slice(start, starts[index + 1]));
}

function standApart(above: Statement, below: Statement): boolean {
  if (above.kind === 'conditional' && nesting(above) >= 0) return false;
  if (below.kind === 'conditional' && nesting(below) <= 0) return false;
  if (above.kind === 'block' || below.kind === 'block') return true;
  const declaresPhony = below.kind === 'rule' && textOf(below.targets).trim() === '.PHONY';
  return above.kind === 'rule' && above.body.length > 0 && !declaresPhony;
}
