import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { Span } from '../../../grammar/tree.js';
import { factsOf } from '../../transpile/analyse/facts.js';
import { docOf } from '../docs.js';
import { isSpecial } from '../symbols.js';
import type { View } from './workspace.js';

/** A file's rules, variables and blocks, with the services of each compose block. */
export function outline({ module, source }: View): DocumentSymbol[] {
  if (!module) return [];
  const file = source(module.path);
  const symbol = (name: string, kind: SymbolKind, at: Span, whole = at): DocumentSymbol => ({
    name,
    kind,
    range: file.rangeOf(whole),
    selectionRange: file.rangeOf(at),
  });
  const { targets, variables } = factsOf(module);
  const named = [...targets, ...variables]
    .filter(({ name, statement }) => name.trim() && statement.kind !== 'block' && !isSpecial(name))
    .map(({ name, statement, ...at }) =>
      statement.kind === 'rule'
        ? {
            ...symbol(name, SymbolKind.Function, at, statement),
            detail: docOf(statement, module.tree).split('\n')[0] ?? '',
          }
        : symbol(name, SymbolKind.Variable, at, statement),
    );
  const blocks = module.tree.statements.flatMap((block) => {
    if (block.kind !== 'block' || !block.name) return [];
    const services = module.compose.get(block)?.services.filter(({ name }) => name.trim()) ?? [];
    return {
      ...symbol(block.name.text, SymbolKind.Module, block.name, block),
      detail: block.sugar.kind ?? '',
      children: services.map((service) => symbol(service.name, SymbolKind.Object, service)),
    };
  });
  return [...named, ...blocks].sort((a, b) => a.range.start.line - b.range.start.line);
}
