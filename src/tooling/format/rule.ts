import type { Inline, Rule } from '../../../grammar/tree.js';
import { children, walk } from '../../../grammar/walk.js';
import { type Context, isReplaced, printComment, printNodes } from './inline.js';

/** Beside these a blank may count: in `a\ b`, `$$(subst  ,…)`, `a & :`, `a b :=`, and an included file's `@NAME(a  b)`. */
const SENSITIVE = /[\\$&=]|@[\w.-]+\(/;

export function printRule(rule: Rule, context: Context): string {
  const header = isPlain(rule, context)
    ? printHeader(rule, context)
    : printNodes([{ ...rule, body: [] }], context);
  return header + printNodes(rule.body, context);
}

/** Whether the blanks in the rule's first line do nothing but keep words apart. */
function isPlain(rule: Rule, context: Context): boolean {
  let replaced = false;
  const header = children({ ...rule, command: [], body: [] });
  walk(header, (node) => (replaced ||= 'text' in node && isReplaced(node, context)));
  const words = [...rule.targets, ...rule.prerequisites];
  return !replaced && !words.some((part) => part.kind === 'text' && SENSITIVE.test(part.text));
}

function printHeader(rule: Rule, context: Context): string {
  const { indent, colon, semicolon, command, comment, newline } = rule;
  const [, separator = '', gap = ''] = /^([&:]+)[ \t]*([^]*)/.exec(colon.text) ?? [];
  const targets = printWords(rule.targets, context);
  const prerequisites = gap + printWords(rule.prerequisites, context);
  return [
    printNodes([indent], context),
    targets,
    separator.startsWith('&') && targets.slice(-1).trim() ? ` ${separator}` : separator,
    prerequisites && ` ${prerequisites}`,
    printNodes([semicolon, ...command], context),
    comment ? ` ${printComment(comment, context)}` : '',
    printNodes([newline], context),
  ].join('');
}

/** One space between words. Continued lines keep their breaks and their indentation. */
function printWords(parts: readonly Inline[], context: Context): string {
  let text = '';
  let place = 'start' as 'start' | 'margin' | 'word' | 'gap';
  const add = (piece: string): void => {
    text += place === 'gap' ? ` ${piece}` : piece;
    place = 'word';
  };

  for (const part of parts) {
    if (part.kind === 'text') {
      for (const [piece, blanks] of part.text.matchAll(/([ \t]+)|[^ \t]+/g)) {
        if (!blanks) add(piece);
        else if (place === 'margin') text += blanks;
        else if (place === 'word') place = 'gap';
      }
      continue;
    }
    if (place === 'word' && (part.kind === 'continuation' || part.kind === 'decorator')) place = 'gap';
    const printed = printNodes([part], context);
    add(part.kind === 'operator' ? printed.trim() : printed);
    if (part.kind === 'continuation') place = 'margin';
  }
  return text;
}
