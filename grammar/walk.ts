import type { Node } from './tree.js';

type Slot = Node | Node[] | undefined;

function slots(node: Node): Slot[] {
  if ('text' in node) return [];
  if ('open' in node) return [node.open, node.parts, node.close];
  if (node.kind === 'recipe') return [node.prefix, node.parts, node.newline];

  const line = (...content: Slot[]): Slot[] => [node.indent, ...content, node.comment, node.newline];
  switch (node.kind) {
    case 'blank':
      return line();
    case 'conditional':
    case 'include':
    case 'directive':
      return line(node.keyword, node.parts);
    case 'expansion':
      return line(node.parts);
    case 'assignment':
      return line(node.targets, node.colon, node.modifiers, node.name, node.operator, node.value);
    case 'define':
      return [
        ...line(node.modifiers, node.keyword, node.name, node.operator, node.value),
        node.body,
        node.closer,
      ];
    case 'rule':
      return [...line(node.targets, node.colon, node.prerequisites, node.semicolon, node.command), node.body];
    case 'block':
      return [...line(node.mark, node.name, node.trailing), node.body, node.closer];
    case 'closer':
      return line(node.mark, node.with, node.parts, node.as, node.binding, node.trailing);
  }
}

/** A node's children, in source order. */
export function children(node: Node): Node[] {
  const found: Node[] = [];
  for (const slot of slots(node)) {
    if (Array.isArray(slot)) for (const child of slot) found.push(child);
    else if (slot) found.push(slot);
  }
  return found;
}

/** Visits the nodes and all below them, in source order, parents first. */
export function walk(nodes: readonly Node[], visit: (node: Node) => void): void {
  for (const node of nodes) {
    visit(node);
    if (!('text' in node)) walk(children(node), visit);
  }
}

/** The text of the nodes, not lowered. */
export function textOf(nodes: readonly Node[]): string {
  return nodes.map((node) => ('text' in node ? node.text : textOf(children(node)))).join('');
}
