import type { Block, Statement } from '../../../grammar/tree.js';
import { printBlock } from './block.js';
import { type Context, printComment, printNodes } from './inline.js';
import { firstChange } from './meaning.js';
import { printRule } from './rule.js';
import { paragraphs } from './spacing.js';
import { Unformattable } from './unformattable.js';

/** The formatted file. `bodies` holds the blocks whose text is to be replaced. */
export function printFile(context: Context, bodies: ReadonlyMap<Block, string> = new Map()): string {
  const { tree } = context;
  const bodyOf = (block: Block): string => bodies.get(block) ?? block.body.text;
  const print = (statement: Statement): string =>
    statement.kind === 'block'
      ? printBlock(statement, bodyOf(statement), context)
      : printStatement(statement, context);

  const printed = paragraphs(tree.statements)
    .map((paragraph) => paragraph.map(print).join(''))
    .join('\n');
  // After a backslash or a CR, a newline would not be just the end of the line.
  const text = /[^\n\r\\]/.test(printed.slice(-1)) ? `${printed}\n` : printed;

  const change = text === tree.text ? undefined : firstChange(tree, text, bodyOf);
  if (!change) return text;
  const message = 'formatting would change what this line means';
  const hint = "look for a clash with the file's dialect, sugar or .RECIPEPREFIX";
  throw new Unformattable(tree.text, [{ start: change.start, end: change.end, message, hint }]);
}

function printStatement(statement: Statement, context: Context): string {
  if (statement.kind === 'rule') return printRule(statement, context);
  if (statement.kind !== 'blank' || !statement.comment) return printNodes([statement], context);
  const { indent, comment, newline } = statement;
  return printNodes([indent], context) + printComment(comment, context) + printNodes([newline], context);
}
