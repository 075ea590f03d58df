import type { Tree } from '../../../grammar/tree.js';
import type { Module } from '../../transpile/analyse/module.js';
import { keepsCarriageReturns } from '../../transpile/parse/line-ends.js';
import type { Lint } from './finding.js';

const HINT = 'save the file with one kind of line end';

export function mixedLineEnds({ tree, compiled }: Module): Lint[] {
  const lints = inBlocks(tree);
  return lints.length > 0 || !compiled ? lints : betweenBlocks(tree);
}

/** The first line that ends otherwise than the file's first. What a block or a define holds is not looked at. */
function betweenBlocks({ text, statements }: Tree): Lint[] {
  const [usual] = /\r?\n/.exec(text) ?? [];
  for (const statement of text.includes('\r\n') ? statements : []) {
    const end =
      statement.kind === 'block' || statement.kind === 'define' ? statement.body.start : statement.end;
    const odd = [...text.slice(statement.start, end).matchAll(/\r?\n/g)].find(([found]) => found !== usual);
    if (!odd) continue;
    const start = statement.start + odd.index;
    const [own, first] = usual === '\n' ? ['CRLF', 'LF'] : ['LF', 'CRLF'];
    const message = `this line ends in ${own}, but the file's first line ends in ${first}`;
    return [{ code: 'mixed-line-ends', start, end: start + 1, message, hint: HINT }];
  }
  return [];
}

/** Code that reaches its interpreter with CRLF. A text block may mean to hold it. */
function inBlocks(tree: Tree): Lint[] {
  return tree.statements.filter(keepsCarriageReturns).flatMap(({ sugar, body }): Lint[] => {
    const at = body.text.indexOf('\r\n');
    if (at < 0 || sugar.kind === 'text') return [];
    return [
      {
        code: 'mixed-line-ends',
        start: body.start + at,
        end: body.start + at + 1,
        message: 'this line ends in CRLF, but its block starts with LF, so the CR is part of the code',
        hint: HINT,
      },
    ];
  });
}
