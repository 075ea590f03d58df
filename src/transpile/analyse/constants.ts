import type { Assignment, Inline } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import type { Files } from './files.js';

const WILDCARD_CALL = 'wildcard ';
const MAX_DEPTH = 16;
const MAX_LENGTH = 1 << 16;

/** The variables whose values are plain from the text, for the paths of includes. */
export class Constants {
  /** `undefined` for a variable that is set, but to what only make can tell. */
  private readonly values = new Map<string, Inline[] | undefined>();
  /** What is left of the work that one expansion may do, so that variables which double each other end. */
  private budget = 0;

  constructor(private readonly files: Files) {}

  assign({ name, operator, value, colon }: Assignment, conditional: boolean): void {
    if (colon) return;
    const key = textOf(name);
    // The environment decides a `?=`, and a value set twice depends on where it is used.
    const plain = !conditional && /^:*=$/.test(operator.text.trim()) && !this.values.has(key);
    this.values.set(key, plain ? value : undefined);
  }

  /** The expansion of the text, if it needs only constants and `$(wildcard)` of `.cmk` files. */
  expand(parts: readonly Inline[]): string | undefined {
    this.budget = MAX_LENGTH;
    return this.expandAll(parts, 0);
  }

  private expandAll(parts: readonly Inline[], depth: number): string | undefined {
    let text = '';
    for (const part of parts) {
      const piece = this.expandOne(part, depth);
      if (piece === undefined || (this.budget -= piece.length + 1) < 0) return undefined;
      text += piece;
    }
    return text;
  }

  private expandOne(part: Inline, depth: number): string | undefined {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'continuation') return ' ';
    if (part.kind !== 'reference' || depth === MAX_DEPTH) return undefined;

    const inner = this.expandAll(part.parts, depth + 1);
    if (inner?.startsWith(WILDCARD_CALL)) {
      const patterns = inner.slice(WILDCARD_CALL.length).trim().split(/\s+/);
      if (!patterns.every((pattern) => pattern.endsWith('.cmk'))) return undefined;
      return patterns.flatMap((pattern) => this.files.glob(pattern)).join(' ');
    }
    const value = inner === undefined ? undefined : this.values.get(inner);
    return value && this.expandAll(value, depth + 1);
  }
}
