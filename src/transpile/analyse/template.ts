import { parseTree } from '../../../grammar/parse.js';
import type { Language } from '../../../grammar/language.js';
import { rewriter } from '../../../grammar/scanner/dialect.js';
import type { Block, Closer, Statement } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import { escapeArgument, HASH } from '../make-text.js';
import { QUOTED } from '../parse/quotes.js';
import type { Compose } from './compose.js';
import { joinLines } from './words.js';

const PLACEHOLDER = /__(NAME|WITH|AS|REST)__/g;
/** Holds the place of a reference or call while the quotes around it are read. No source has one. */
const HOLE = '\0';

/** Makes a function that fills in a block's template and parses it, since a template may hold calls too. */
export function templateExpander(language: Language): (block: Block, compose?: Compose) => Statement[] {
  const rewrite = rewriter(language.replacements);
  const templateLanguage = { ...language, replacements: new Map(), sugar: [] };

  return ({ name, sugar, closer }, compose) => {
    if (!name || !closer) return [];
    const afterMark = [closer.with, ...closer.parts, closer.as, closer.binding, closer.trailing];
    const values: Record<string, () => string> = {
      NAME: () => name.text,
      WITH: () => rewrite(withClause(closer)).text,
      AS: () => closer.binding?.text ?? '',
      REST: () => rewrite(joinLines(textOf(afterMark.filter((node) => node !== undefined))).trim()).text,
    };
    let text = sugar.template.replace(PLACEHOLDER, (_, key: string) => values[key]?.() ?? '');
    if (compose?.static)
      text = `${text.slice(0, -1)} services='${compose.services.map(({ name }) => name).join(' ')}')`;
    return parseTree(`${text}\n`, templateLanguage).statements;
  };
}

/** The clause goes into a `$(call)`, and make would not see that a comma, a parenthesis or a `#` is in quotes. */
function withClause({ parts }: Closer): string {
  const held: string[] = [];
  const text = parts.map((part) => ('open' in part ? (held.push(textOf([part])), HOLE) : part.text)).join('');
  let next = 0;
  const escaped = joinLines(text)
    .replace(QUOTED, (quoted) => escapeArgument(quoted).replaceAll('#', HASH))
    .replaceAll(HOLE, () => joinLines(held[next++] ?? ''));
  return escaped.trim();
}
