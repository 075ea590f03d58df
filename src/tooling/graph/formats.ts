import { type Node, reachable } from './graph.js';

/** In dot and mermaid, a prerequisite is a solid arrow and a target that a recipe runs is a dashed one. */
export const FORMATS = { tree, dot, mermaid } satisfies Record<string, (roots: Node[]) => string[]>;

export type Format = keyof typeof FORMATS;

function label({ name, place }: Node): string {
  return place ? `${name} [in ${place}]` : name;
}

function tree(roots: Node[]): string[] {
  const lines: string[] = [];
  const seen = new Set<Node>();
  const stack = roots.map((node) => ({ node, head: '', margin: '' })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { node, head, margin } = next;
    const repeats = seen.has(node) && node.edges.length > 0;
    lines.push(`${head}${label(node)}${repeats ? ' (see above)' : ''}`);
    seen.add(node);
    if (repeats) continue;
    for (const [index, { to }] of node.edges.toReversed().entries()) {
      const [branch, trunk] = index === 0 ? ['└── ', '    '] : ['├── ', '│   '];
      stack.push({ node: to, head: margin + branch, margin: margin + trunk });
    }
  }
  return lines;
}

function dot(roots: Node[]): string[] {
  const id = (node: Node): string => `"${label(node).replace(/["\\]/g, '\\$&')}"`;
  const lines = reachable(roots).flatMap((node) => [
    ...(node.edges.length === 0 && roots.includes(node) ? [`  ${id(node)};`] : []),
    ...node.edges.map(
      ({ kind, to }) => `  ${id(node)} -> ${id(to)}${kind === 'runs' ? ' [style=dashed]' : ''};`,
    ),
  ]);
  return ['digraph {', '  rankdir=LR;', '  node [shape=box];', ...new Set(lines), '}'];
}

function mermaid(roots: Node[]): string[] {
  const nodes = reachable(roots);
  const labels = [...new Set(nodes.map(label))];
  const ids = new Map(labels.map((text, index) => [text, `n${index}`]));
  const escaped = (text: string): string => text.replace(/["#&<>`]/g, (mark) => `#${mark.charCodeAt(0)};`);
  const arrows = nodes.flatMap((node) =>
    node.edges.map(
      ({ kind, to }) => `  ${ids.get(label(node))} ${kind === 'runs' ? '-.->' : '-->'} ${ids.get(label(to))}`,
    ),
  );
  return [
    'flowchart LR',
    ...labels.map((text) => `  ${ids.get(text)}["${escaped(text)}"]`),
    ...new Set(arrows),
  ];
}
