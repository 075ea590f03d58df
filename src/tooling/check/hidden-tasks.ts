// make takes a task for done when a file has its name. The hard part is to tell a task from a rule for that file.
import { escapeRegExp } from '../../../grammar/scanner/lines.js';
import type { Rule } from '../../../grammar/tree.js';
import { textOf } from '../../../grammar/walk.js';
import { factsOf } from '../../transpile/analyse/facts.js';
import type { Module } from '../../transpile/analyse/module.js';
import { words } from '../../transpile/analyse/words.js';
import type { Scope } from '../scope.js';
import type { Lint } from './finding.js';

/** Paths, files with an extension, and what tools make without being told the name. */
const LIKE_A_FILE = /[./%]|^(?:node_modules|vendor|venv|configure|tags|TAGS|.*[Mm]akefile)$/;
const WRITES = String.raw`(?:>|\s-[a-zA-Z]*[oOdBC]\b|\s--(?:out|target|dest|dir)\S*?|\b(?:mkdir|mkfifo|touch|tee|cp|mv|ln|install|rsync|venv|virtualenv|clone|tar|unzip|curl|wget)\b)`;

export function hiddenTasks(module: Module, scope: Scope): Lint[] {
  return factsOf(module).targets.flatMap(({ name, statement, start, end }) => {
    if (scope.mayBePhony(name) || !scope.program.files.exists(scope.beside(name))) return [];
    const rules = scope
      .target(name)
      .flatMap(({ statement }) => (statement?.kind === 'rule' ? [statement] : []));
    // With a prerequisite, it is either a real file or remade each time.
    if (rules.some(({ prerequisites }) => words(prerequisites).length > 0)) return [];
    if (statement.kind === 'rule' && !isTask(name, statement)) return [];
    if (alwaysMakes(scope)) return [];
    const message = `the task '${name}' will not run, because a file or folder has its name`;
    return { code: 'hidden-task', start, end, message, hint: `add '.PHONY: ${name}'` };
  });
}

function isTask(name: string, rule: Rule): boolean {
  if (rule.colon.text.includes('::') || LIKE_A_FILE.test(name)) return false;
  const commands: string[] = [];
  for (const parts of [
    rule.command,
    ...rule.body.map((line) => (line.kind === 'recipe' ? line.parts : [])),
  ]) {
    commands.push(textOf(parts.filter(({ kind }) => kind !== 'comment')));
  }
  const recipe = commands.join('\n');
  if (!/[^\s@+-]/.test(recipe)) return rule.prerequisites.some(({ kind }) => kind === 'decorator');

  // A line that starts with a variable may be any command, and one that is written to may be any file.
  const ownName = String.raw`(?<![\w.-])${escapeRegExp(name)}(?![\w.-])`;
  const writesIt = new RegExp(String.raw`${WRITES}[^\n;&|]*(?:${ownName}|\$)`);
  const usesName = commands.some(
    (command) => /\$[({]?@/.test(command) && !/^[\s@+-]*(?:echo|printf|cmk\.log)\b[^>|;&]*$/.test(command),
  );
  return (
    !usesName && !writesIt.test(recipe) && !(/^[\s@+-]*\$/m.test(recipe) && new RegExp(ownName).test(recipe))
  );
}

function alwaysMakes({ variables }: Scope): boolean {
  return (variables.get('MAKEFLAGS') ?? []).some(
    ({ statement }) =>
      statement?.kind === 'assignment' &&
      /(?:^|\s)(?:-[a-zA-Z]*B|--always-make)/.test(textOf(statement.value)),
  );
}
