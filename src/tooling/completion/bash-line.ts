// bash hands over the line as it was typed, and inserts a suggestion as it is, so the quoting is done here.

export interface BashLine {
  /** Without their quotes. The last one is being typed, and may be empty. */
  words: string[];
  /** The quote that is still open, if any. */
  quote: string;
}

export function splitLine(line: string): BashLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let at = 0; at < line.length; at++) {
    const [character, next] = [line.charAt(at), line.charAt(at + 1)];
    if (!quote && /[ \t\n]/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else if (character === '\\' && (!quote || (quote === '"' && /[$`"\\\n]/.test(next)))) {
      if (next !== '\n') word = (word ?? '') + next;
      at++;
    } else if (quote ? character === quote : /['"]/.test(character)) {
      quote = quote ? '' : character;
      word ??= '';
    } else word = (word ?? '') + character;
  }
  return { words: [...words, word ?? ''], quote };
}

/** Text that stands for itself after the given open quote. */
export function escapeWithin(quote: string, text: string): string {
  if (quote === "'") return text.replaceAll("'", String.raw`'\''`);
  if (quote === '"') return text.replace(/[$`"\\]/g, '\\$&').replaceAll('!', String.raw`"\!"`);
  return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&');
}
