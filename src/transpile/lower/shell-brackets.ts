import type { Inline } from '../../../grammar/tree.js';

const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

/**
 * make joins the continued lines within a reference, and takes the shell's `$$(…)` and `$${…}` for references
 * too. A quoted script in one may depend on that, so it is done here for the commands that make will not see as written.
 */
export function joinWithinShellBrackets(parts: readonly Inline[]): readonly Inline[] {
  if (!parts.some(({ kind }) => kind === 'continuation')) return parts;
  const joined: Inline[] = [];
  let [opener, depth, afterJoin] = ['', 0, false];

  for (const part of parts) {
    if (part.kind === 'continuation' && depth > 0) {
      const last = joined.at(-1);
      if (last?.kind === 'text') joined[joined.length - 1] = { ...last, text: `${last.text.trimEnd()} ` };
      else joined.push({ ...part, kind: 'text', text: ' ' });
      afterJoin = true;
      continue;
    }
    if (part.kind === 'text') {
      for (const { 0: bracket, index } of part.text.matchAll(/[(){}]/g)) {
        if (depth > 0) depth += bracket === opener ? 1 : bracket === CLOSERS[opener] ? -1 : 0;
        else if (bracket in CLOSERS && part.text[index - 1] === '$') [opener, depth] = [bracket, 1];
      }
    }
    const text = part.kind === 'text' && afterJoin ? part.text.trimStart() : undefined;
    if (text !== '') joined.push(text === undefined ? part : { ...part, kind: 'text', text });
    afterJoin &&= text === '';
  }
  return joined;
}
