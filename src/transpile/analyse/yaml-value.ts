import * as yaml from 'yaml';

const ALIAS_LIMIT = 1_000_000;

export class YamlError extends Error {
  constructor(
    message: string,
    readonly range: yaml.Range | null | undefined,
  ) {
    super(message);
  }
}

/** A value, and how many nodes it has once its aliases are expanded. */
interface Sized {
  value: unknown;
  size: number;
}

/**
 * A node as plain values, with a `Map` for each mapping. An alias shares its anchor's value. The package's own
 * `toJS` searches the document for each alias, which takes quadratic time, and cannot limit the expanded size.
 */
export function yamlValue(root: yaml.Node): unknown {
  // An anchor has no value yet while its own node is being read.
  const anchors = new Map<string, { sized?: Sized }>();
  let expanded = 0;

  function read(node: unknown): Sized {
    if (yaml.isAlias(node)) return follow(node);
    if (yaml.isPair(node)) return readMap([node]);
    if (!yaml.isNode(node)) return { value: node, size: 1 };
    const anchor: { sized?: Sized } = {};
    if (node.anchor) anchors.set(node.anchor, anchor);
    if (yaml.isMap(node)) anchor.sized = readMap(node.items);
    else if (yaml.isSeq(node)) anchor.sized = readList(node.items);
    else anchor.sized = { value: (node as yaml.Scalar).value, size: 1 };
    return anchor.sized;
  }

  function follow({ source, range }: yaml.Alias): Sized {
    const sized = anchors.get(source)?.sized;
    if (!sized) throw new YamlError(`the anchor '&${source}' holds an alias of itself`, range);
    expanded += sized.size;
    if (expanded <= ALIAS_LIMIT) return sized;
    throw new YamlError('its aliases expand past the limit of a million nodes', range);
  }

  function readList(nodes: unknown[]): Sized {
    const items = nodes.map(read);
    return { value: items.map(({ value }) => value), size: items.reduce((sum, { size }) => sum + size, 1) };
  }

  function readMap(pairs: yaml.Pair[]): Sized {
    const map = new Map<unknown, unknown>();
    let size = 1;
    for (const pair of pairs) {
      const [key, item] = [read(pair.key), read(pair.value)];
      size += key.size + item.size;
      // The parser gives `<<` as a symbol.
      if (typeof key.value === 'symbol') merge(map, item.value, pair.key);
      else map.set(key.value, item.value);
    }
    return { value: map, size };
  }

  return read(root).value;
}

function merge(map: Map<unknown, unknown>, sources: unknown, key: unknown): void {
  for (const source of Array.isArray(sources) ? (sources as unknown[]) : [sources]) {
    if (!(source instanceof Map))
      throw new YamlError('<< merges a mapping, or a list of them', yaml.isNode(key) ? key.range : undefined);
    for (const [name, value] of source) if (!map.has(name)) map.set(name, value);
  }
}
