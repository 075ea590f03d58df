// A shell's script passes on what has been typed, and reads lines back: `files`, `whole<TAB>ENTRY` or
// `part<TAB>ENTRY`. People save these scripts, so both sides of this exchange must stay as they are.
import { escapeWithin, splitLine } from './bash-line.js';
import bashScript from './cmk.bash';
import fishScript from './cmk.fish';
import zshScript from './cmk.zsh';
import type { Answer, Suggestion } from './suggest.js';

interface Request {
  /** The words after `cmk`. The last one is being typed. */
  words: string[];
  entry(suggestion: Suggestion): string;
}

interface Shell {
  script: string;
  request(args: string[]): Request;
}

const CONTROL = /[\p{Cc}\p{Cs}]/gu;

export const SHELLS = {
  bash: {
    script: bashScript,
    // readline replaces only the tail of the word that follows a `:`, a `=` or an open quote.
    request([line = '', tail = '']) {
      const { words, quote } = splitLine(line);
      const typed = words.at(-1) ?? '';
      return {
        words: words.slice(1),
        entry: ({ word }) => tail + escapeWithin(quote, word.slice(typed.length)),
      };
    },
  },
  zsh: {
    script: zshScript,
    request: (words) => ({
      words,
      entry: ({ word, description }) =>
        word.replace(/[\\:]/g, '\\$&') + (description ? `:${description}` : ''),
    }),
  },
  fish: {
    script: fishScript,
    request: (words) => ({ words, entry: ({ word, description }) => `${word}\t${description}` }),
  },
} satisfies Record<string, Shell>;

/** A program's text must not break the lines, nor act on the terminal. */
export function printAnswer({ suggestions, files }: Answer, { entry }: Request): string {
  const lines = suggestions
    .filter(({ word }) => word.search(CONTROL) < 0)
    .map(({ word, description = '', partial }) => {
      const text = entry({ word, description: description.replace(CONTROL, ' ') });
      return `${partial ? 'part' : 'whole'}\t${text}\n`;
    });
  return (files ? 'files\n' : '') + lines.join('');
}
