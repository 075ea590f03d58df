// A prerequisite that make will not find, or will take for something else.
import { posix } from 'node:path';
import { escapeRegExp } from '../../../grammar/scanner/lines.js';
import type { Node, Rule } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import type { Module } from '../../transpile/analyse/module.js';
import { type Word, words } from '../../transpile/analyse/words.js';
import type { Mention } from '../mentions/mention.js';
import { NOT_LITERAL, type Scope } from '../scope.js';
import { isSpecial } from '../symbols.js';
import { isForCmk, unconditional } from './context.js';
import type { Lint } from './finding.js';
import { suggest } from './suggest.js';

/** A library, an archive's member, a file of the machine's, `.WAIT`, or a blank that configure fills in. */
const NOT_THE_PROGRAMS = /^[-/]|^\.\.\/|^\.[A-Z]+$|[@:()]/;
const LIKE_A_FILE = /[./]/;
/** What make's built-in rules can make an object or a program from. */
const SOURCES = ['.c', '.cc', '.cpp', '.C', '.s', '.S', '.f', '.y', '.l', '.o', '.sh', '.tex', '.texi'];
/** Each reads the whole program. */
const MAX_SEARCHES = 200;

export function prerequisites(module: Module, mentions: readonly Mention[], scope: Scope): Lint[] {
  // Whatever `check` requires has an error of its own.
  const optional = new Map(
    mentions.flatMap((mention) =>
      mention.kind === 'target' && mention.required === 'never' ? [[mention.start, mention]] : [],
    ),
  );
  let searches = 0;
  return unconditional(module.tree).flatMap((rule) => {
    if (rule.kind !== 'rule' || words(rule.targets).some(({ text }) => isSpecial(text))) return [];
    return words(rule.prerequisites).flatMap((word): Lint[] => {
      const mention = optional.get(word.start);
      if (mention?.name !== word.text || NOT_LITERAL.test(word.text)) return [];
      if (mention.found.length > 0) return shadowedFolder(word, mention, scope);
      if (scope.hidesImports || scope.mayBeMade(word.text) || searches++ >= MAX_SEARCHES) return [];
      return missing(word, rule, scope);
    });
  });
}

function shadowedFolder({ text, start, end }: Word, { found: [named] }: Mention, scope: Scope): Lint[] {
  if (!named?.scaffold?.declared || named.scaffold.name !== text) return [];
  if (!scope.program.files.exists(scope.beside(text))) return [];
  const message = `'${text}' is both a folder and a service, and as a prerequisite it runs the service`;
  const hint = `write '${text}/' for the folder, or '${text}.ready' to start the service`;
  return [{ code: 'folder-or-service', start, end, message, hint }];
}

function missing(word: Word, rule: Rule, scope: Scope): Lint[] {
  const { text, start, end } = word;
  // A pattern rule that lacks a prerequisite only does not apply.
  if (NOT_THE_PROGRAMS.test(text) || /[%(]/.test(textOf(rule.targets))) return [];
  if (words(rule.prerequisites).some(({ text, literal }) => literal && /[()]/.test(text))) return [];
  if (hasSource(text, scope) || mayBeWritten(word, rule, scope)) return [];

  const own = words(rule.targets).map(({ text }) => text);
  const suggestion = suggest(
    text,
    [...scope.targets.keys()].filter((name) => !own.includes(name)),
  );
  if (!isForCmk(scope.program) && (LIKE_A_FILE.test(text) || !suggestion?.close)) return [];
  const meant = suggestion ? `; did you mean '${suggestion.name}'?` : '';
  return [
    { code: 'unknown-prerequisite', start, end, message: `no rule, file or import gives '${text}'${meant}` },
  ];
}

function hasSource(name: string, scope: Scope): boolean {
  const stem = name.slice(0, name.length - posix.extname(name).length);
  const hasBuiltInRules =
    !isForCmk(scope.program) || scope.variables.get('CMK_BUILTIN_RULES')?.[0]?.origin === 'program';
  return hasBuiltInRules && SOURCES.some((suffix) => scope.mayBeMade(stem + suffix));
}

/** A recipe may write more files than its target: an earlier prerequisite's, that of a folder above, or any that names it. */
function mayBeWritten({ text, start }: Word, rule: Rule, scope: Scope): boolean {
  const isMade = (name: string): boolean => scope.target(name).length > 0;
  if (LIKE_A_FILE.test(text) && !scope.targets.has(text.split('.')[0] ?? '')) {
    if (words(rule.prerequisites).some((other) => other.start < start && isMade(other.text))) return true;
    if ([...text.matchAll(/\//g)].some(({ index }) => isMade(text.slice(0, index)))) return true;
  }
  const named = new RegExp(`(?<![\\w.-])${escapeRegExp(posix.basename(text))}(?![\\w.-])`);
  return scope.program.modules.some(({ tree }) =>
    tree.statements.some((statement) => {
      if (statement === rule || statement.kind === 'blank') return false;
      const commands: Node[] =
        statement.kind === 'rule' ? [...statement.command, ...statement.body] : [statement];
      return named.test(textOf(commands));
    }),
  );
}
