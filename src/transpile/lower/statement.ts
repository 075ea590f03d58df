import type { Block, Inline, Node, Statement } from '../../../grammar/tree.js';
import { children } from '../../../grammar/walk.js';
import { countLines } from '../make-text.js';
import { lowerDefine } from './block.js';
import type { Context } from './context.js';
import { lowerInclude } from './include.js';
import { lowerPart } from './inline.js';
import { lowerRule } from './rule.js';

export function lowerModule(context: Context): string {
  return context.module.tree.statements
    .map((statement) =>
      statement.kind === 'block'
        ? lowerBlock(statement, context)
        : align(lower(statement, context), statement, context),
    )
    .join('');
}

function lower(statement: Statement, context: Context): string {
  if (statement.kind === 'rule') return lowerRule(statement, context, (node) => lowerPlainly(node, context));
  return (
    (statement.kind === 'include' ? lowerInclude(statement, context) : undefined) ??
    lowerPlainly(statement, context)
  );
}

/** Lowers the calls and operators in a node, and keeps all else. */
function lowerPlainly(node: Node, context: Context, next?: Node): string {
  if ('text' in node || 'open' in node) return lowerPart(node, context, next as Inline | undefined);
  let text = '';
  children(node).forEach((child, index, all) => (text += lowerPlainly(child, context, all[index + 1])));
  return text;
}

function lowerBlock(block: Block, context: Context): string {
  const closer = block.closer ?? block;
  const inTemplate = { ...context, lineOf: () => context.lineOf(closer.start) };
  const template = (context.module.templates.get(block) ?? [])
    .map((line) => lower(line, inTemplate))
    .join('');
  return lowerDefine(block, context) + align(template, closer, context);
}

/** Where lines must keep their numbers, gives text as many lines as its source had. */
function align(text: string, { start, end }: Statement, { hoist, module }: Context): string {
  if (!hoist) return text;
  const source = module.tree.text.slice(start, end);
  if (text === source) return text;
  const wanted = countLines(source);
  const excess = countLines(text) - wanted;
  // Nothing follows a last line that has no newline, so it may grow.
  if (excess <= 0 || !source.endsWith('\n')) return text + '\n'.repeat(Math.max(0, -excess));
  return hoist(text) + '\n'.repeat(wanted);
}
