/** Names, and patterns with one `%`, that match as make's do. */
export class Patterns {
  private readonly names = new Set<string>();
  private readonly patterns: { pattern: string; prefix: string; suffix: string }[] = [];

  constructor(list: Iterable<string>) {
    for (const pattern of new Set(list)) {
      const stem = pattern.indexOf('%');
      if (stem < 0) this.names.add(pattern);
      else this.patterns.push({ pattern, prefix: pattern.slice(0, stem), suffix: pattern.slice(stem + 1) });
    }
  }

  /** The name itself, or a pattern that matches it. A pattern with no slash may match the last part of a path. */
  match(name: string): string | undefined {
    if (this.names.has(name)) return name;
    const base = name.slice(name.lastIndexOf('/') + 1);
    return this.patterns.find(
      ({ prefix, suffix }) => name.endsWith(suffix) && (name.startsWith(prefix) || base.startsWith(prefix)),
    )?.pattern;
  }

  /** Whether some name that starts with this text would match. */
  mayMatch(start: string): boolean {
    return (
      this.patterns.some(({ prefix }) => prefix.startsWith(start) || start.startsWith(prefix)) ||
      [...this.names].some((name) => name.startsWith(start))
    );
  }
}
