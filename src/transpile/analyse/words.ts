import type { Inline, Span } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';

/** A word of a list such as a rule's targets. */
export interface Word extends Span {
  /** As written, with `SVC.dispatch/T` for every form of dispatch. */
  text: string;
  /** Whether it holds no reference or call, so that make reads just this text. */
  literal: boolean;
  parts: Inline[];
}

/** Splits at blanks outside references. Decorators are not words. */
export function words(parts: readonly Inline[]): Word[] {
  const found: Word[] = [];
  let word: Word | undefined;
  const add = (part: Inline, text: string, literal: boolean): void => {
    if (!word) found.push((word = { text: '', literal: true, parts: [], start: part.start, end: part.end }));
    word.parts.push(part);
    word.text += text;
    word.literal &&= literal;
    word.end = part.end;
  };

  for (const part of parts) {
    if (part.kind === 'text') {
      for (const { 0: text, index } of part.text.matchAll(/\s+|\S+/g)) {
        const [start, end] = [index, index + text.length].map((at) => Math.min(part.start + at, part.end));
        if (text.trim()) add({ kind: 'text', text, start: start ?? 0, end: end ?? 0 }, text, true);
        else word = undefined;
      }
    } else if (part.kind === 'continuation' || part.kind === 'decorator') word = undefined;
    else if (part.kind === 'operator' && part.role === 'dispatch') add(part, '.dispatch/', true);
    else if (part.kind === 'dispatch') {
      const inner = words(part.parts);
      add(
        part,
        `.dispatch/${inner.map(({ text }) => text).join(' ')}`,
        inner.every(({ literal }) => literal),
      );
    } else add(part, textOf([part]), false);
  }
  return found;
}

/** Joins continued lines as make does outside a recipe. */
export function joinLines(text: string): string {
  if (!text.includes('\n')) return text;
  return text
    .split(/\\\r?\n/)
    .map((line, index, { length }) =>
      index === 0 ? line.trimEnd() : index < length - 1 ? line.trim() : line.trimStart(),
    )
    .filter((line, index) => line || index === 0)
    .join(' ');
}
