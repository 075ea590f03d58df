/** Names, and patterns with one `%`, that match as make's do. */
export class Patterns {
  private readonly names = new Set<string>();
  /** The suffixes of the patterns, by prefix. */
  private readonly suffixes = new Map<string, Set<string>>();
  private readonly prefixLengths = new Set<number>();
  /** Each start of a name or a prefix that ends in a slash. */
  private readonly folders = new Set<string>();

  constructor(list: Iterable<string>) {
    for (const pattern of list) {
      const [prefix = '', suffix] = pattern.split('%');
      for (const { index } of prefix.matchAll(/\//g)) this.folders.add(prefix.slice(0, index + 1));
      if (suffix === undefined) this.names.add(pattern);
      else {
        this.suffixes.set(prefix, (this.suffixes.get(prefix) ?? new Set<string>()).add(suffix));
        this.prefixLengths.add(prefix.length);
      }
    }
  }

  /** The name itself, or a pattern that matches it or the last part of its path. */
  match(name: string): string | undefined {
    if (this.names.has(name)) return name;
    for (const prefix of [name, name.slice(name.lastIndexOf('/') + 1)].flatMap((text) =>
      this.prefixesOf(text),
    )) {
      for (const suffix of this.suffixes.get(prefix) ?? [])
        if (name.endsWith(suffix)) return `${prefix}%${suffix}`;
    }
    return undefined;
  }

  /** Whether some name in this folder would match. */
  mayMatchIn(folder: string): boolean {
    return this.folders.has(folder) || this.prefixesOf(folder).length > 0;
  }

  private prefixesOf(text: string): string[] {
    return [...this.prefixLengths]
      .map((length) => text.slice(0, length))
      .filter((prefix) => this.suffixes.has(prefix));
  }
}
