// make reads `$HOME` as `$(H)` and `OME`.
import type { Inline, Node, Rule, Tree } from '../../../grammar/tree.js';
import { textOf, walk } from '../../../grammar/walk.js';
import type { Module } from '../../transpile/analyse/module.js';
import type { Scope } from '../scope.js';
import type { Lint } from './finding.js';

const BINDS = /^(?:foreach|let)\s+([^,]*),/;
/** `O=$O` and `O=../$O` pass make's variable on, and set nothing new. */
const SETS = /\b(?:for\s+(\w)\s+in\b|(\w)=(?!\S*\$\2)|read\s+(?:-\w+\s+)*(\w)\b)/g;
const READ_BY_MAKE = /(?<!\$)\$[({]([A-Za-z])[)}:]|\b(?:ifn?def|origin)[ \t]+([A-Za-z])(?![\w.-])/g;

export function shellVariables({ tree }: Module, scope: Scope): Lint[] {
  const expected = expectedLetters(tree);
  return tree.statements.flatMap((statement) =>
    statement.kind === 'rule' ? inRule(statement, expected, scope) : [],
  );
}

/** The one-letter variables that a file plainly reads as make's, and so leaves to one that includes it. */
function expectedLetters({ text, statements }: Tree): string[] {
  const letters = new Set([...text.matchAll(READ_BY_MAKE)].map((match) => match.slice(1).join('')));
  const outsideRecipes = statements.flatMap((statement): Node[] => {
    if (statement.kind === 'rule') return [...statement.targets, ...statement.prerequisites];
    return statement.kind === 'conditional' || statement.kind === 'include' ? [statement] : [];
  });
  walk(outsideRecipes, (node) => {
    if (node.kind === 'short-reference') letters.add(node.text.slice(1));
  });
  return [...letters];
}

function inRule({ command, body }: Rule, expected: readonly string[], scope: Scope): Lint[] {
  const lints: Lint[] = [];
  const lines = [command, ...body.flatMap((line) => (line.kind === 'recipe' ? [line.parts] : []))];
  let set: Set<string> | undefined;
  const setInShell = (name: string): boolean =>
    (set ??= new Set(
      [...lines.map(textOf).join('\n').matchAll(SETS)].map((match) => match.slice(1).join('')),
    )).has(name);

  const visit = (parts: readonly Inline[], bound: readonly string[]): void =>
    parts.forEach((part, index) => {
      if ('open' in part)
        visit(part.parts, bound.concat(BINDS.exec(textOf(part.parts.slice(0, 1)))?.[1]?.split(/\s+/) ?? []));
      if (part.kind !== 'short-reference') return;
      const letter = part.text.slice(1);
      if (!/\w/.test(letter) || bound.includes(letter) || scope.mayBeSet(letter)) return;

      const next = parts[index + 1];
      const isPositional = /\d/.test(letter);
      const rest = next?.kind === 'text' && !isPositional ? (/^\w*/.exec(next.text)?.[0] ?? '') : '';
      // `$V` alone, or the `$Q` of `$Qecho`, may be given on make's command line.
      if (rest ? /^[A-Z][a-z]/.test(letter + rest) : !isPositional && !setInShell(letter)) return;
      lints.push(lintFor(letter + rest, part.start, scope));
    });
  for (const line of lines) visit(line, expected);
  return lints;
}

function lintFor(name: string, start: number, scope: Scope): Lint {
  const reading = `$(${name[0]})${name.length > 1 ? ` followed by '${name.slice(1)}'` : ', which is empty'}`;
  const alternative = scope.variables.has(name) ? `, or $(${name}) for make's` : '';
  return {
    code: 'shell-variable',
    start,
    end: start + 1 + name.length,
    message: `make reads $${name} as ${reading}`,
    hint: `write $$${name} for the shell's variable${alternative}`,
  };
}
