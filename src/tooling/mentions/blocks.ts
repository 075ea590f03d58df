import { escapeRegExp } from '../../../grammar/scanner/lines.js';
import type { Block } from '../../../grammar/tree.js';
import type { Mention } from './mention.js';

/** The offsets in a block's template are not the file's, so each of its mentions is looked for in the closing line. */
export function placeInBlock(
  mentions: readonly Mention[],
  { name, closer, sugar }: Block,
  text: string,
): Mention[] {
  if (!name || !closer) return [];
  const { binding } = closer;
  const base = (closer.with ?? closer.mark).end;
  const clause = text.slice(base, closer.as?.start ?? closer.end);
  let previous = 0;

  return mentions.flatMap((mention) => {
    if (mention.kind === 'macro' && binding && mention.name.endsWith(binding.text)) {
      // The compiler checks what a code object is bound as.
      return {
        ...mention,
        start: binding.start,
        end: binding.end,
        required: sugar.kind === 'script' ? 'always' : 'never',
      };
    }
    const written = mention.name.slice(0, mention.end - mention.start);
    const word = new RegExp(`(?<![\\w-])${escapeRegExp(written)}(?![\\w-])`, 'g');
    word.lastIndex = previous;
    // A search that fails starts the next from the beginning.
    const match = written && (word.exec(clause) ?? word.exec(clause));
    if (match) {
      previous = match.index;
      return { ...mention, start: base + match.index, end: base + match.index + written.length };
    }
    return mention.found.length === 0 && mention.required === 'always'
      ? { ...mention, start: name.start, end: name.end }
      : [];
  });
}
