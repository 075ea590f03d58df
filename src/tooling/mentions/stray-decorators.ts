import type { Statement } from '../../../grammar/tree.js';
import type { Scope } from '../scope.js';
import type { Mention } from './mention.js';
import { Spelling } from './spelling.js';

const SHORT_NAME = /(?<=(?:^|[\s|:])@)[\w.-]+(?=\()/g;

/** Each `@NAME(…)` that the parser left to make, since no `bind.NAME` is in sight. */
export function strayDecorators(statement: Statement, scope: Scope): Mention[] {
  // To make, `t: @NAME(k=v)` sets a variable.
  const parts =
    statement.kind === 'rule'
      ? statement.prerequisites
      : statement.kind === 'assignment' && statement.colon
        ? statement.name
        : [];
  const isArchive = (name: string): boolean => scope.targets.has(name) || scope.onDisk(name);
  return Spelling.of(parts)
    .spelling.all(SHORT_NAME)
    .filter(({ text }) => !scope.variables.has(`bind.${text}`) && !isArchive(`@${text}`))
    .map(({ text, span }) => ({
      kind: 'decorator',
      name: text,
      found: [],
      required: 'always',
      stray: true,
      ...span,
    }));
}
