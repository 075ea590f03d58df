import type { Inline } from '../../../grammar/tree.js';
import { joinLines } from '../analyse/words.js';
import { CONTINUED, escapeArgument, escapeParentheses } from '../make-text.js';
import type { Context } from './context.js';
import { lowerPart, lowerParts } from './inline.js';
import { joinWithinShellBrackets } from './shell-brackets.js';

/** A line of a decorated recipe, as one argument of `$(call)` that expands to what the line would. */
export function stepText(parts: readonly Inline[], context: Context): string {
  return joinWithinShellBrackets(parts)
    .map((part, index, all) => stepPart(part, context, all[index + 1]))
    .join('');
}

function stepPart(part: Inline, context: Context, next: Inline | undefined): string {
  switch (part.kind) {
    case 'text':
      return escapeArgument(part.text);
    case 'continuation':
      return CONTINUED;
    case 'comment':
      return next ? '#' : '';
    case 'short-reference':
      return part.text === '$,' ? '$(,)' : part.text === '$)' ? '' : part.text;
    case 'dispatch':
      return lowerPart({ ...part, parts: [] }, context) + stepText(part.parts, context).trim();
    case 'reference':
      return part.open.text === '${' ? braced(part.parts, context) : joinLines(lowerPart(part, context));
    default:
      return joinLines(lowerPart(part, context, next));
  }
}

/** `$(call)` does not see braces, so it would split `${subst a,b,c}`. The last argument of `$(if)` is never split. */
function braced(parts: readonly Inline[], context: Context): string {
  const safe = parts.map((part) =>
    part.kind === 'text' ? { ...part, text: escapeParentheses(part.text) } : part,
  );
  const text = `\${${joinLines(lowerParts(safe, context))}}`;
  return text.includes(',') ? `$(if ,,${text})` : text;
}
