import { fencesFor, type Marks } from '../../../grammar/spelling.js';
import type { Block, Closer } from '../../../grammar/tree.js';
import { type Context, printComment, printNodes } from './inline.js';

export function printBlock(block: Block, body: string, context: Context): string {
  const { name, comment, newline, closer } = block;
  const { open, close } = marksFor(block, body, context);
  const opener = spaced(open, name?.text, comment && printComment(comment, context));
  return opener + newline.text + body + (closer ? printCloser(block, closer, close, context) : '');
}

/** A file's own marks have one spelling, and a body that holds the closing glyph needs its fences. */
function marksFor({ sugar, mark, closer }: Block, body: string, { spelling }: Context): Marks {
  if (!sugar.ascii) return sugar;
  if (mark.text.startsWith(sugar.open)) return spelling === 'ascii' ? fencesFor(sugar.ascii, body) : sugar;
  if (spelling === 'glyphs' && !`\n${body}`.includes(`\n${sugar.close}`)) return sugar;
  return { open: mark.text.trimEnd(), close: closer?.mark.text ?? '' };
}

function printCloser({ sugar }: Block, closer: Closer, mark: string, context: Context): string {
  const { parts, as, binding, trailing, comment, newline } = closer;
  const rest = printNodes([closer.with, ...parts, as, binding, trailing, comment], context);
  if (rest.includes('\n') || sugar.template.includes('__REST__')) return mark + rest + newline.text;

  const words = [[closer.with], parts, [as], [binding]].map((nodes) => printNodes(nodes, context).trim());
  return spaced(mark, ...words, comment && printComment(comment, context)) + newline.text;
}

function spaced(mark: string, ...words: (string | undefined)[]): string {
  const rest = words.filter(Boolean).join(' ');
  return rest && !mark.endsWith(' ') ? `${mark} ${rest}` : mark + rest;
}
