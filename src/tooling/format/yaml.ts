import type { Options } from 'prettier';
import * as yamlPlugin from 'prettier/plugins/yaml';
import { format } from 'prettier/standalone';
import * as yaml from 'yaml';
import { composeText } from '../../transpile/analyse/compose.js';

/** Prettier does not always reach its final layout in one pass. */
const MAX_PASSES = 4;

/** The body as Prettier lays it out; as it was if Prettier fails on it, or would change a value or a comment. */
export async function formatYaml(body: string, options: Options): Promise<string> {
  const { printWidth, tabWidth, singleQuote, bracketSpacing, proseWrap, trailingComma } = options;
  const style = { printWidth, tabWidth, singleQuote, bracketSpacing, proseWrap, trailingComma };
  const original = composeText(body);
  let text = original;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = await format(text, { ...style, parser: 'yaml', plugins: [yamlPlugin] }).catch(
      () => undefined,
    );
    if (next === undefined) break;
    if (next === text) return text === original || content(text) === content(original) ? text : body;
    text = next;
  }
  return body;
}

/**
 * All that the text says, in a form to compare. Aliases stay unresolved and scalars stay strings, so that
 * it does not matter whose rules are used to read `yes`, `022` or `<<`.
 */
function content(text: string): string {
  const nodes: unknown[] = [];
  const comments: string[] = [];
  const note = ({
    commentBefore,
    comment,
  }: Pick<yaml.Document, 'comment' | 'commentBefore'> | yaml.Node): void => {
    for (const line of `${commentBefore ?? ''}\n${comment ?? ''}`.split('\n')) comments.push(line.trim());
  };

  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;
  for (const document of yaml.parseAllDocuments(text, options)) {
    nodes.push(document.errors.length);
    note(document);
    yaml.visit(document, {
      Node(key, node) {
        nodes.push([key, node.tag, node.anchor, shape(node)]);
        note(node);
      },
    });
  }
  return JSON.stringify([nodes, comments.filter(Boolean).sort()]);
}

function shape(node: yaml.Node): unknown {
  if (yaml.isAlias(node)) return node.source;
  return yaml.isScalar(node) ? [node.type === 'PLAIN', node.source] : [yaml.isMap(node), node.items.length];
}
