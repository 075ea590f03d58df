// Compose refuses a whole file for one key that it does not know, and only when a target first needs it.
import * as yaml from 'yaml';
import { composeText } from '../../transpile/analyse/compose.js';
import type { Module } from '../../transpile/analyse/module.js';
import { COMPOSE_FILE, type Shape } from './compose-shape.js';
import type { Lint } from './finding.js';
import { suggest } from './suggest.js';

export function unknownComposeKeys({ compose }: Module): Lint[] {
  return [...compose].flatMap(([{ body }, { problems }]) => {
    if (problems.length > 0) return [];
    const documents = yaml.parseAllDocuments(composeText(body.text), {
      uniqueKeys: false,
      logLevel: 'error',
    });
    return documents.flatMap(({ contents }) => unknownKeys(contents, COMPOSE_FILE, '', body.start));
  });
}

function unknownKeys(node: unknown, shape: Shape | undefined, path: string, base: number): Lint[] {
  if (!shape || !yaml.isMap(node)) return [];
  return node.items.flatMap(({ key, value }): Lint[] => {
    if (!yaml.isScalar(key) || typeof key.value !== 'string' || /^x-|^<<$|\$/.test(key.value)) return [];
    const name = key.value;
    const inner = path ? `${path}.${name}` : name;
    if ('each' in shape) return unknownKeys(value, shape.each, inner, base);
    if (shape.keys.has(name)) return unknownKeys(value, shape.keys.get(name), inner, base);

    const [start = 0, end = start] = key.range ?? [];
    const meant = suggest(name, shape.keys.keys())?.name;
    const message = `Compose knows no key '${name}' ${path ? `in ${path}` : 'at the top of a file'}`;
    return [
      {
        code: 'unknown-compose-key',
        start: base + start,
        end: base + end,
        ...(meant
          ? { message: `${message}; did you mean '${meant}'?` }
          : { message, hint: "a key of your own starts with 'x-'" }),
      },
    ];
  });
}
