import type { Module } from '../../transpile/analyse/module.js';
import { keepsCarriageReturns } from '../../transpile/parse/line-ends.js';
import type { Lint } from './finding.js';

/** Code that reaches its interpreter with CRLF. A text block may mean to hold it. */
export function mixedLineEnds({ tree }: Module): Lint[] {
  return tree.statements.filter(keepsCarriageReturns).flatMap(({ sugar, body }): Lint[] => {
    const at = body.text.indexOf('\r\n');
    if (at < 0 || sugar.kind === 'text') return [];
    return [
      {
        code: 'mixed-line-ends',
        start: body.start + at,
        end: body.start + at + 1,
        message: 'this line ends in CRLF, but its block starts with LF, so the CR is part of the code',
        hint: 'save the file with one kind of line end',
      },
    ];
  });
}
