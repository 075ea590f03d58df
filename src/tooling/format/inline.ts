import { OPERATORS, SHORT_DECORATOR } from '../../../grammar/spelling.js';
import type { Comment, Decorator, Leaf, Node, Operator, Tree } from '../../../grammar/tree.js';
import { children } from '../../../grammar/walk.js';

export type Spelling = 'preserve' | 'ascii' | 'glyphs';

/** What printing needs to know besides the node. */
export interface Context {
  tree: Tree;
  spelling: Spelling;
}

const withoutBlanks = (text: string): string => text.replace(/[ \t\u00a0]+/g, '');

/** The nodes as written, but for the spelling of operators and for blanks that stand for other blanks. */
export function printNodes(nodes: readonly (Node | undefined)[], context: Context): string {
  return nodes.map((node) => (node ? printNode(node, context) : '')).join('');
}

function printNode(node: Node, context: Context): string {
  if (node.kind === 'decorator') return printDecorator(node, context);
  if (!('text' in node)) return printNodes(children(node), context);
  if (isReplaced(node, context)) return context.tree.text.slice(node.start, node.end);
  return node.kind === 'operator' ? printOperator(node, context) : node.text;
}

/** Whether the file's own dialect made this text out of other text. */
export function isReplaced({ text, start, end }: Leaf<string>, { tree }: Context): boolean {
  const written = tree.text.slice(start, end);
  return written !== text && withoutBlanks(written) !== withoutBlanks(text);
}

function printOperator({ role, text }: Operator, context: Context): string {
  const written = text.trim();
  return text.replace(written, spell(role, written, context));
}

function printDecorator({ open, name, parts, close }: Decorator, context: Context): string {
  if (isReplaced(open, context)) return printNodes([open, ...parts, close], context);
  return `${decoratorMark(open.text, name, context)}${name}(${printNodes([...parts, close], context)}`;
}

/** `@` is written only for a name that this file shows to be a decorator. */
function decoratorMark(written: string, name: string, context: Context): string {
  const { decorators, replacements } = context.tree.language;
  const mark = spell('decorator', written, context);
  if (mark === OPERATORS.decorator.glyph) return mark;
  if (context.spelling !== 'ascii') return written.startsWith(SHORT_DECORATOR) ? SHORT_DECORATOR : mark;
  const replaced = [...replacements.keys()].some((from) => `${SHORT_DECORATOR}${name}(`.includes(from));
  return decorators.has(name) && !replaced ? SHORT_DECORATOR : mark;
}

/** A spelling is not taken up if the file's dialect lacks it, or would replace a part of it. */
function spell(role: keyof typeof OPERATORS, written: string, { tree, spelling }: Context): string {
  const { glyph, ascii } = OPERATORS[role];
  const { glyphs, replacements } = tree.language;
  if (!written.startsWith(glyph)) return spelling === 'glyphs' && glyphs.has(role) ? glyph : ascii;
  return spelling === 'ascii' && ![...replacements.keys()].some((from) => ascii.includes(from))
    ? ascii
    : glyph;
}

export function printComment(comment: Comment, context: Context): string {
  const written = printNode(comment, context);
  const trimmed = written.trimEnd();
  // Without the blanks after it, a backslash would draw the next line into the comment.
  return trimmed.endsWith('\\') ? written : trimmed;
}
