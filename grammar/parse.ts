import type { Language } from './language.js';
import { StatementParser } from './parser.js';
import { attachRecipes } from './recipes.js';
import { Scanner } from './scanner/scanner.js';
import type { Statement, Tree } from './tree.js';

let parser: StatementParser | undefined;

/** Gives the tree of any text. It never fails: mistakes show in the tree. */
export function parseTree(text: string, language: Language): Tree {
  const oneShell = /^\.ONESHELL[ \t]*:/m.test(text);
  // A tab may be in a block or a continued line, so only a parse tells whether any recipe has one.
  const scanner = new Scanner(text, { language, oneShell, tabs: text.includes('\n\t') });
  let statements = parseAll(scanner);
  if (scanner.sawDoubtfulLine && !scanner.sawTabbedRecipe) {
    statements = parseAll(new Scanner(text, { language, oneShell, tabs: false }));
  }
  return { text, language, oneShell, statements };
}

function parseAll(scanner: Scanner): Statement[] {
  // The grammar is fixed, so a test validates it and each run need not.
  parser ??= new StatementParser({ validate: false });
  const lines: Statement[] = [];
  for (let tokens; (tokens = scanner.next());) lines.push(parser.parse(tokens));
  return attachRecipes(lines);
}
