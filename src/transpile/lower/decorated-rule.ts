// The decorators and the lines of the recipe must share one shell. make expands a whole recipe before it runs
// any of it, so each of them becomes a call that only records it, and `$(cmk.steps)` at the end runs them all.
import type { Decorator, Inline, Rule } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import { joinLines } from '../analyse/words.js';
import { literalArgument } from '../make-text.js';
import type { Context } from './context.js';
import { lowerPart, lowerParts } from './inline.js';
import { emptyCommands, padding } from './recipe.js';
import { stepText } from './step.js';

const RUN_STEPS = '$(cmk.steps)';

export function lowerDecoratedRule(
  rule: Rule,
  context: Context,
  lowerLine: (line: Rule['body'][number]) => string,
): string {
  const { recipePrefix, body } = rule;
  const decorators = rule.prerequisites.filter((part) => part.kind === 'decorator');
  const prerequisites = rule.prerequisites.filter((part) => part.kind !== 'decorator');
  const head = joinLines(lowerParts([...rule.targets, rule.colon, ...prerequisites], context)).trimEnd();
  const setup = [
    `$(call cmk.source,${literalArgument(context.sourceName)})${decorators.map((part) => decorate(part, context)).join('')}`,
    step(rule.command, context),
  ].join('');

  const firstCommand = body.findIndex(
    (line) => line.kind !== 'blank' && !(line.kind === 'recipe' && isDoc(line.parts)),
  );
  const docCount = firstCommand < 0 ? body.length : firstCommand;
  const lines = body.map((line, index) => {
    if (line.kind === 'blank' && context.hoist) return emptyCommands(rule, line);
    if (line.kind !== 'recipe' || index < docCount) return lowerLine(line).replace(/(?<!\n)$/, '\n');
    const run = index === body.length - 1 ? RUN_STEPS : '';
    return (
      recipePrefix + step(line.parts, context) + run + (context.hoist ? padding(rule, textOf([line])) : '\n')
    );
  });
  if (body.at(-1)?.kind === 'conditional') lines.push(`${recipePrefix}${RUN_STEPS}\n`);

  const opening = setup + (firstCommand < 0 ? RUN_STEPS : '');
  if (context.hoist)
    return `${head} ; ${opening}${padding(rule, textOf([{ ...rule, body: [] }]))}${lines.join('')}`;
  lines.splice(docCount, 0, `${recipePrefix}${opening}\n`);
  return `${head}${rule.comment ? ` ${rule.comment.text}` : ''}\n${lines.join('')}`;
}

function decorate(decorator: Decorator, context: Context): string {
  return `$(call cmk.decorate,${decorator.name},${joinLines(lowerPart(decorator, context))})`;
}

function step(parts: readonly Inline[], context: Context): string {
  const text = stepText(parts, context).trimStart();
  return parts[0] && /[^\s@+-]/.test(text)
    ? `$(call cmk.step,${context.lineOf(parts[0].start)},${text})`
    : '';
}

function isDoc([flags, comment]: readonly Inline[]): boolean {
  return flags?.kind === 'text' && flags.text.trim() === '@' && comment?.kind === 'comment';
}
