// A script block is a rule, and a target has one recipe: the last.
import type { Rule } from '../../../grammar/tree.js';
import type { Module } from '../../transpile/analyse/module.js';
import { words } from '../../transpile/analyse/words.js';
import type { Scope } from '../scope.js';
import { unconditional } from './context.js';
import type { Lint } from './finding.js';

export function replacedScripts({ tree }: Module, scope: Scope): Lint[] {
  const certain = new Set(scope.program.modules.flatMap(({ tree }) => unconditional(tree)));
  return tree.statements.flatMap((rule) => {
    if (rule.kind !== 'rule' || !certain.has(rule) || !hasRecipe(rule)) return [];
    return words(rule.targets).flatMap(({ text, start, end }): Lint[] => {
      const statements = scope.targets.get(text)?.flatMap(({ statement }) => statement ?? []) ?? [];
      const block = statements.findIndex((statement) => statement.kind === 'block' && certain.has(statement));
      if (block < 0) return [];
      const message =
        block < statements.indexOf(rule)
          ? `this rule replaces the recipe of the script block '${text}', which will not run`
          : `the script block '${text}' replaces this rule's recipe, which will not run`;
      const hint = 'rename one of them; a rule with no recipe and no decorator only adds prerequisites';
      return [{ code: 'replaced-script', start, end, message, hint }];
    });
  });
}

function hasRecipe({ semicolon, prerequisites, body }: Rule): boolean {
  return (
    semicolon !== undefined ||
    [...prerequisites, ...body].some(({ kind }) => kind === 'decorator' || kind === 'recipe')
  );
}
