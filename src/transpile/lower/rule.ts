import type { Node, Rule } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import { joinLines } from '../analyse/words.js';
import type { Context } from './context.js';
import { lowerDecoratedRule } from './decorated-rule.js';
import { lowerParts } from './inline.js';
import { emptyCommands, joinCommand, padding } from './recipe.js';

export function lowerRule(rule: Rule, context: Context, lowerPlainly: (node: Node) => string): string {
  if (rule.prerequisites.some(({ kind }) => kind === 'decorator'))
    return lowerDecoratedRule(rule, context, lowerPlainly);
  // Under `.ONESHELL` an empty line is part of the script, and make names only its first line anyway.
  if (!context.hoist || context.module.tree.oneShell) return lowerPlainly(rule);

  const header = { ...rule, body: [] };
  let started = rule.semicolon !== undefined;
  let text = lowerPlainly(header);
  if (rule.semicolon && rule.body.length > 0) {
    const head = joinLines(lowerParts([...rule.targets, rule.colon, ...rule.prerequisites], context));
    text = `${head};${joinCommand(rule.command, context)}${padding(rule, textOf([header]))}`;
  }
  const lastCommand = rule.body.findLast(({ kind }) => kind === 'recipe');
  for (const line of rule.body) {
    if (line.kind === 'blank' && started) text += emptyCommands(rule, line);
    else if (line.kind !== 'recipe' || line === lastCommand) text += lowerPlainly(line);
    else text += rule.recipePrefix + joinCommand(line.parts, context) + padding(rule, textOf([line]));
    started ||= line.kind === 'recipe';
  }
  return text;
}
