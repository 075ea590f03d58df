// A file's own dialect, sugar or recipe prefix can give any text a meaning, even a space that was added.
// So the formatted text is parsed again, and used only if it says the same.
import type { Block, Inline, Node, Span, Statement, Tree } from '../../../grammar/tree.js';
import { children } from '../../../grammar/walk.js';
import { words } from '../../transpile/analyse/words.js';
import { parseText } from '../../transpile/parse/parse.js';

/** The first line of the tree that the text does not say again. `bodyOf` gives what a block should now hold. */
export function firstChange(tree: Tree, text: string, bodyOf: (block: Block) => string): Span | undefined {
  const reparsed = parseText(text, tree.language.decorators);
  const [before, after] = [linesOf(tree), linesOf(reparsed.tree)];
  const changed = before.find((line, index) => {
    const twin = after[index];
    return !twin || meaning(line, bodyOf) !== meaning(twin, ({ body }) => body.text);
  });
  const sound = after.length === before.length && reparsed.problems.length === 0;
  return changed ?? (sound ? undefined : { start: 0, end: 0 });
}

function linesOf({ statements }: Tree): Statement[] {
  return statements
    .flatMap((line): Statement[] => (line.kind === 'rule' ? [line, ...line.body] : [line]))
    .filter((line) => line.kind !== 'blank' || line.comment);
}

function meaning(line: Statement, bodyOf: (block: Block) => string): string {
  return JSON.stringify([line.kind, essentials(line, bodyOf)]);
}

function essentials(line: Statement, bodyOf: (block: Block) => string): unknown {
  switch (line.kind) {
    case 'blank':
      return line.comment?.text.trimEnd();
    case 'rule':
      return [
        list(line.targets),
        /^[&:]+/.exec(line.colon.text),
        list(line.prerequisites),
        unspelled(line.prerequisites.filter(({ kind }) => kind === 'decorator')),
        line.semicolon && unspelled(line.command),
      ];
    case 'block':
      return [
        line.sugar.template,
        line.name?.text,
        bodyOf(line),
        unspelled(line.closer?.parts ?? []).trim(),
        line.closer?.binding?.text,
      ];
    default:
      return unspelled(children(line)).replace(/\n$/, '');
  }
}

function list(parts: readonly Inline[]): string[] {
  return words(parts).map((word) => unspelled(word.parts));
}

/** The text, with CMK's constructs named between NULs, which no source holds. */
function unspelled(nodes: readonly Node[]): string {
  return nodes
    .map((node) => {
      if (node.kind === 'operator') return `\0${node.role}\0`;
      if (node.kind === 'this') return `\0this ${node.certain || node.target}\0`;
      if ('open' in node && node.kind !== 'reference')
        return `\0${node.kind} ${'name' in node ? node.name : ''}(${unspelled(node.parts)})\0`;
      return 'text' in node ? node.text : unspelled(children(node));
    })
    .join('');
}
