import { loadProgram } from '../../transpile/analyse/program.js';
import type { Reader } from '../../transpile/reader.js';
import { candidates } from '../candidates.js';
import { isPrivate } from '../docs.js';
import type { Mention } from '../mentions/mention.js';
import { NameReader } from '../mentions/names.js';
import { Spelling } from '../mentions/spelling.js';
import { Scope } from '../scope.js';
import type { Named } from '../symbols.js';
import type { Suggestion } from './suggest.js';

/** The goals that a program takes, read from its text. A program with mistakes still has some. */
export function suggestTargets(file: string, typed: string, reader: Reader): Suggestion[] {
  const program = loadProgram(file, reader);
  if (program.modules.length === 0) return [];
  const scope = new Scope(program);
  const targets = matching([...scope.targets.values()].flat(), typed);
  const argument = lastArgument(typed, scope);
  if (!argument) return targets;

  const lead = typed.slice(0, argument.start);
  const names = matching(candidates(argument, scope), typed.slice(lead.length));
  return [
    ...targets.filter(({ word }) => word !== lead),
    ...names.map((name) => ({ ...name, word: lead + name.word })),
  ];
}

/** The name that is being typed within a goal such as `flux.and/lint,py.dispatch/te`. */
function lastArgument(typed: string, scope: Scope): Mention | undefined {
  // One more character, since the name may not have begun.
  const text = `${typed}_`;
  const reader = new NameReader(scope);
  reader.target(Spelling.of([{ kind: 'text', text, start: 0, end: text.length }]).spelling, 'never');
  return reader.mentions.findLast(({ start, end }) => start > 0 && end === text.length);
}

/** The runtime and the imports add hundreds of names, which wait until a `.` or a `/` is typed, or nothing else fits. */
function matching(targets: Named[], typed: string): Suggestion[] {
  const fitting = (targets: Named[]): Suggestion[] =>
    unique(targets.map(toSuggestion)).filter(
      ({ word }) =>
        word &&
        word.startsWith(typed) &&
        (typed || !word.startsWith('.')) &&
        isPrivate(word) === isPrivate(typed),
    );
  const main = /[./]/.test(typed) ? [] : fitting(targets.filter(isMain));
  return main.length > 0 ? main : fitting(targets);
}

function isMain({ name, origin, scaffold, below }: Named): boolean {
  return (
    (below?.origin ?? origin) === 'program' ||
    name === 'help' ||
    (name === scaffold?.name && !/[./]/.test(name))
  );
}

function toSuggestion({ name, doc }: Named): Suggestion {
  const [stem = '', ...rest] = name.split('%');
  const word = stem.replace(/\\([:#])|\$(\$)/g, '$1$2');
  return { word, description: doc.split('\n')[0], partial: rest.length > 0 };
}

/** A target may have several rules, of which one has the doc. */
function unique(suggestions: Suggestion[]): Suggestion[] {
  const byWord = new Map<string, Suggestion>();
  for (const next of suggestions) {
    const first = byWord.get(next.word) ?? next;
    byWord.set(next.word, { ...first, description: first.description || next.description });
  }
  return [...byWord.values()];
}
