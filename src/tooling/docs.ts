// The docs that a program gives its own names. The runtime's reflect.locate.awk reads comments by the same rules.
import type { Inline, Rule, Statement, Tree } from '../../grammar/tree.js';
import { textOf } from '../../grammar/walk.js';

/** A shebang, or a hint to the compiler. */
const NO_PROSE = /^#!|:::/;
const RULER = /^[ #=*_~-]*$/;

const commentsAbove = new WeakMap<Tree, Map<Statement, string>>();

/** Twins and helpers, which lists leave out. */
export const isPrivate = (name: string): boolean => /(?:^|\/)(?:self\.|_)/.test(name);

/** The `@#` lines that open a recipe; else `## text` after the prerequisites; else the comment directly above. */
export function docOf(statement: Statement, tree: Tree): string {
  if (statement.kind === 'assignment') return '';
  const above = commentsAbove.get(tree) ?? readComments(tree);
  commentsAbove.set(tree, above);
  const own = statement.kind === 'rule' ? recipeDoc(statement) || remark(statement) : '';
  return own || (above.get(statement) ?? '');
}

function recipeDoc({ command, body }: Rule): string {
  const recipe = body.flatMap((line) => (line.kind === 'recipe' ? [line.parts] : []));
  const lines = (command.length > 0 ? [command, ...recipe] : recipe).map(docLine);
  const end = lines.indexOf(undefined);
  return lines.slice(0, end < 0 ? undefined : end).join('\n');
}

function docLine([flags, comment]: readonly Inline[]): string | undefined {
  const isDoc = flags?.kind === 'text' && flags.text.trim() === '@' && comment?.kind === 'comment';
  return isDoc ? comment.text.replace(/^# ?/, '') : undefined;
}

function remark({ comment }: Rule): string {
  return /^##+(.*)/.exec(comment?.text ?? '')?.[1]?.trim() ?? '';
}

function readComments({ statements }: Tree): Map<Statement, string> {
  const comments = new Map<Statement, string>();
  let lines: string[] = [];
  for (const statement of statements) {
    const text = statement.kind === 'blank' ? statement.comment?.text.trimEnd() : undefined;
    if (text !== undefined) {
      if (NO_PROSE.test(text)) lines = [];
      else if (!RULER.test(text) || (text === '#' && lines.length > 0)) lines.push(text.replace(/^#+ ?/, ''));
    } else if (statement.kind !== 'rule' || textOf(statement.targets).trim() !== '.PHONY') {
      if (lines.length > 0) comments.set(statement, lines.join('\n').trimEnd());
      lines = [];
    }
  }
  return comments;
}
