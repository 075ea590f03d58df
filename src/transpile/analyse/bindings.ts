import type { Problem } from '../../../grammar/tree.js';
import { factsOf } from './facts.js';
import type { Module } from './module.js';

const BUILT_IN = new Set(['container', 'target']);

/** A code object bound `as` something unknown would call an undefined macro, and make would say nothing. */
export function bindingProblems(module: Module, modules: readonly Module[], incomplete: boolean): Problem[] {
  const bindings = [...module.templates.keys()].flatMap(({ sugar, closer }) =>
    sugar.kind === 'code' &&
    closer?.binding &&
    /^[\w.-]+$/.test(closer.binding.text) &&
    !BUILT_IN.has(closer.binding.text)
      ? [closer.binding]
      : [],
  );
  if (bindings.length === 0 || incomplete) return [];

  const defined = new Set(modules.flatMap((module) => factsOf(module).variables.map(({ name }) => name)));
  return bindings
    .filter(({ text }) => !defined.has(`polyglot.__import__.${text}`))
    .map(({ start, end, text }) => ({
      start,
      end,
      message: `a code object cannot be bound as '${text}'`,
      hint: "write 'with IMAGE, INTERPRETER as container' or 'with TARGET as target'",
    }));
}
