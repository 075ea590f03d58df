// make reports a failing command at the line where its recipe starts, plus the number of commands before it.
// So where lines must keep their numbers, every line of a recipe is made one command, if only an empty one.
import type { Inline, Rule } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import { joinLines } from '../analyse/words.js';
import { CONTINUED, countLines } from '../make-text.js';
import type { Context } from './context.js';
import { lowerPart } from './inline.js';
import { joinWithinShellBrackets } from './shell-brackets.js';

/** A command as one physical line that expands to the same text. */
export function joinCommand(parts: readonly Inline[], context: Context): string {
  return joinWithinShellBrackets(parts)
    .map((part, index, all) =>
      part.kind === 'continuation' ? CONTINUED : joinLines(lowerPart(part, context, all[index + 1])),
    )
    .join('');
}

/** Ends a joined line, with an empty command for each further line that its source had. */
export function padding({ recipePrefix }: Rule, source: string): string {
  return `\n${`${recipePrefix}\n`.repeat(countLines(source.replace(/\n$/, '')))}`;
}

/** A comment or blank lines within a recipe, as empty commands. */
export function emptyCommands(rule: Rule, line: Rule['body'][number]): string {
  return rule.recipePrefix + padding(rule, textOf([line]));
}
