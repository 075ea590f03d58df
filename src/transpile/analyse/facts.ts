import type { Inline, Span, Statement } from '../../../grammar/tree.js';
import { textOf, walk } from '../../../grammar/walk.js';
import { type MacroCall, macroCall } from './macro-call.js';
import type { Module } from './module.js';
import { type Word, words } from './words.js';

/** A name and where it is given. What a template defines is placed at its block's name. */
export interface Definition extends Span {
  name: string;
  statement: Statement;
}

/** What one file says about the program, read without running anything. */
export interface Facts {
  /** Rule targets with literal names, patterns included. */
  targets: Definition[];
  /** Variables, defines and blocks with literal names. */
  variables: Definition[];
  /** Calls of the runtime's import macros. */
  imports: (MacroCall & { statement: Statement })[];
  /** Whether the file may define names that are not listed: by `$(eval)`, a macro, or a computed name. */
  computed: boolean;
  /** Two of the reasons for that: the names that hold a reference, and a line whose expansion is not known. */
  unspelled: { targets: Word[]; variables: Word[] };
  expands: boolean;
}

const IMPORT_MACRO = /^(?:compose|docker|dotenv|project|polyglots?|mk)\.(?:import|__import__)(?:\.|$)/;
const HARMLESS = /^(?:info|warning|error|shell|file)\s/;

export const isImport = (macro: string): boolean => IMPORT_MACRO.test(macro);

const cache = new WeakMap<Module, Facts>();

export function factsOf(module: Module): Facts {
  let facts = cache.get(module);
  if (!facts) {
    facts = {
      targets: [],
      variables: [],
      imports: [],
      computed: /\$[({]eval\s/.test(module.tree.text),
      unspelled: { targets: [], variables: [] },
      expands: false,
    };
    for (const statement of module.tree.statements) {
      if (statement.kind !== 'block') collect(facts, statement, statement);
      else if (statement.name) {
        const place = { start: statement.name.start, end: statement.name.end };
        facts.variables.push({ name: statement.name.text, statement, ...place });
        for (const line of module.templates.get(statement) ?? []) collect(facts, line, statement, place);
      }
    }
    cache.set(module, facts);
  }
  return facts;
}

function collect(facts: Facts, line: Statement, statement: Statement, place?: Span): void {
  const define = (list: 'targets' | 'variables', parts: Inline[]): void => {
    for (const word of words(parts)) {
      const { text, literal, start, end } = word;
      if (literal) facts[list].push({ name: text, statement, start, end, ...place });
      else facts.unspelled[list].push(word);
      facts.computed ||= !literal;
    }
  };

  if (line.kind === 'rule') define('targets', line.targets);
  else if (line.kind === 'assignment' || line.kind === 'define') define('variables', line.name);
  else if (line.kind === 'expansion') {
    const known = facts.imports.length;
    walk(line.parts, (node) => {
      const call = macroCall(node, isImport);
      if (call) facts.imports.push({ ...call, statement, ...place });
    });
    const harmless = line.parts.every(
      (part) => part.kind === 'text' || ('open' in part && HARMLESS.test(textOf(part.parts.slice(0, 1)))),
    );
    if (facts.imports.length === known && !harmless) facts.computed = facts.expands = true;
  }
}
