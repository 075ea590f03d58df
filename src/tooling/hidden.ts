// What keeps a program's names from being read off its text. Where it applies, `check` stays quiet.
import type { Node, Statement } from '../../grammar/tree.js';
import { textOf, walk } from '../../grammar/walk.js';
import { factsOf, isImport } from '../transpile/analyse/facts.js';
import { macroCall } from '../transpile/analyse/macro-call.js';
import type { Module } from '../transpile/analyse/module.js';
import type { Program } from '../transpile/analyse/program.js';
import { type Word, words } from '../transpile/analyse/words.js';

export interface Hidden {
  /** Whether the program may define anything at all. */
  anything: boolean;
  /** Names and `%` patterns that cover the targets and the variables whose names are not written out. */
  targets: string[];
  variables: string[];
  /** The same for the prerequisites of `.PHONY`, written out or not. */
  phony: string[];
}

const EVAL = /\$[({]eval\s/;
const SUFFIX_RULE = /^(?:\.\w+){2}$/;

export function hiddenIn(program: Program): Hidden {
  const hidden: Hidden = {
    anything: program.incomplete || program.diagnostics.length > 0,
    targets: [],
    variables: [],
    phony: [],
  };
  const cover = (list: Word[]): string[] => list.flatMap((word) => namesOf(word, program));

  for (const module of program.modules) {
    const { targets, variables, unspelled, expands, imports } = factsOf(module);
    const { statements } = module.tree;
    hidden.anything ||= expands || skipsInclude(module) || imports.some(({ name }) => name.startsWith('mk.'));
    hidden.anything ||= statements.some((statement) => statement.kind !== 'rule' && evaluates(statement));
    hidden.targets = hidden.targets.concat(cover(unspelled.targets));
    hidden.variables = hidden.variables.concat(cover(unspelled.variables));

    // In a recipe, `$(eval)` can set a variable but cannot add a rule.
    if (statements.some((statement) => statement.kind === 'rule' && evaluates(statement)))
      hidden.variables.push('%');
    if (variables.some(({ name }) => name === 'VPATH') || statements.some(isVpath)) hidden.targets.push('%');
    for (const { name, statement } of targets) {
      if (name === '.DEFAULT') hidden.targets.push('%');
      else if (SUFFIX_RULE.test(name)) hidden.targets.push(`%${name.slice(name.lastIndexOf('.'))}`);
      else if (name === '.PHONY' && statement.kind === 'rule') {
        for (const phony of cover(words(statement.prerequisites))) hidden.phony.push(phony);
      }
    }
  }
  return hidden;
}

/** The names that a word expands to, or else a pattern made of its literal ends. */
function namesOf({ text, literal, parts }: Word, { constants }: Program): string[] {
  const expanded = literal ? text : constants.expand(parts);
  if (expanded !== undefined) return expanded.split(/\s+/).filter(Boolean);
  const [prefix, suffix] = [parts[0], parts.at(-1)].map((part) => (part?.kind === 'text' ? part.text : ''));
  return [`${prefix?.split('%')[0]}%${suffix?.split('%').at(-1)}`];
}

/** An absent `.cmk` file may be there when the program runs. */
function skipsInclude({ includes }: Module): boolean {
  return [...includes].some(
    ([{ parts }, files]) =>
      files.length < words(parts).length || files.some(({ kind }) => kind === 'missing'),
  );
}

function evaluates(statement: Statement): boolean {
  if (statement.kind === 'define' || statement.kind === 'block') return EVAL.test(statement.body.text);
  let found = false;
  walk([statement], (node) => (found ||= isEval(node)));
  return found;
}

/** `$(eval $(call compose.import, …))` is only an import. */
function isEval(node: Node): boolean {
  if (node.kind !== 'reference' || !/^eval\s/.test(textOf(node.parts.slice(0, 1)))) return false;
  const [head, call, ...rest] = node.parts;
  const onlyCall = call && rest.length === 0 && textOf(head ? [head] : []).trim() === 'eval';
  return !(onlyCall && macroCall(call, isImport));
}

function isVpath(statement: Statement): boolean {
  return statement.kind === 'directive' && statement.keyword.text.startsWith('vpath');
}
