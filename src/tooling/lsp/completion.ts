// To learn what may stand at the cursor, this writes a word there and asks what the program then takes it for.
import { type CompletionItem, CompletionItemKind, type Position, type Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BLOCKS, OPERATORS, SHORT_DECORATOR } from '../../../grammar/spelling.js';
import { candidates } from '../candidates.js';
import type { Mention, MentionKind } from '../mentions/mention.js';
import { mentionsOf } from '../mentions/mentions.js';
import { UNKNOWN } from '../mentions/spelling.js';
import type { Named } from '../symbols.js';
import { describe } from './describe.js';
import { covers } from './navigation.js';
import { statementItems } from './snippets.js';
import type { View } from './workspace.js';

export const TRIGGERS = [
  '.',
  '/',
  ',',
  '(',
  '{',
  '=',
  SHORT_DECORATOR,
  OPERATORS.decorator.glyph,
  OPERATORS.dispatch.glyph,
];

const PROBE = 'cursor_is_here';
const OPEN_CALL = new RegExp(
  `(?:${OPERATORS.decorator.glyph}\\ufe0f? *|[ \\t|:]${SHORT_DECORATOR}|(?<![\\w.-])cmk\\.)[\\w.-]*$`,
);
const OPEN_CLAUSE = new RegExp(
  `^(?:${BLOCKS.script.glyph.close}|${BLOCKS.script.ascii.close}+)\\s*with\\s(?!.*\\sas\\s)[^\\\\]*$`,
);
const ORIGINS: Named['origin'][] = ['program', 'import', 'runtime'];
const KINDS: Partial<Record<MentionKind, CompletionItemKind>> = {
  target: CompletionItemKind.Function,
  macro: CompletionItemKind.Method,
  decorator: CompletionItemKind.Method,
  variable: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Property,
};

/** The document with the probe at the cursor, and what an unfinished construct needs in order to be read. */
export function withProbe(document: TextDocument, position: Position): TextDocument {
  const text = document.getText();
  const at = document.offsetAt(position);
  const before = text.slice(document.offsetAt({ line: position.line, character: 0 }), at);
  const [after = ''] = /^.*/.exec(text.slice(at)) ?? [];
  const brackets = OPEN_CALL.test(before) && !/^[\w.-]*\(/.test(after) ? '()' : '';
  const binding = OPEN_CLAUSE.test(before + after) ? ' as compose_context' : '';
  const probed = text.slice(0, at) + PROBE + brackets + after + binding + text.slice(at + after.length);
  return TextDocument.create(document.uri, document.languageId, document.version, probed);
}

/** `view` is of the document with the probe. */
export function completions(view: View, position: Position, snippets: boolean): CompletionItem[] {
  const { module, scope } = view;
  if (!module) return [];
  const source = view.source(module.path);
  const offset = source.offsetAt(position);
  const mentions = mentionsOf(module, scope).filter(
    (mention) => covers(mention, offset) && mention.name.includes(PROBE),
  );
  const items = mentions.flatMap((mention) =>
    itemsFor(mention, source.rangeOf({ start: mention.start, end: offset }), view),
  );

  const line = module.tree.statements.find(
    (statement) => statement.start <= offset && offset < statement.end,
  );
  if (line?.kind === 'expansion' && /^[\w.]*$/.test(source.text.slice(line.start, offset)))
    return statementItems(module.tree.language, source.rangeOf({ start: line.start, end: offset }), snippets);
  return [...new Map(items.map((item) => [item.label, item])).values()];
}

function itemsFor(mention: Mention, range: Range, view: View): CompletionItem[] {
  const wantsPattern = mention.name.endsWith(`/${UNKNOWN}`);
  const hasValue = view.module?.tree.text[mention.end] === '=';
  const offered = candidates(mention, view.scope).filter(
    ({ name }) => !name.includes(PROBE) && (wantsPattern ? name.endsWith('/%') : !/%./.test(name)),
  );
  return offered.map((named) => {
    const label =
      mention.kind === 'keyword' && !hasValue
        ? `${named.name}=`
        : named.name.replace(wantsPattern ? /\/%$/ : /(?<=.)%$/, '');
    return {
      label,
      kind: KINDS[mention.kind] ?? CompletionItemKind.Module,
      sortText: `${ORIGINS.indexOf(named.origin)}${label}`,
      textEdit: { range, newText: label },
      ...(mention.kind !== 'keyword' && { documentation: describe(named, view) }),
    };
  });
}
