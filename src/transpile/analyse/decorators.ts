// `@NAME(…)` is a decorator only where `bind.NAME` is defined, and it takes a parse to tell what is.
import { catalog } from '#runtime';
import { factsOf } from './facts.js';
import type { Module } from './module.js';

const PREFIX = 'bind.';

const decoratorsAmong = (macros: readonly string[]): string[] =>
  macros.flatMap((name) => (name.startsWith(PREFIX) ? name.slice(PREFIX.length) : []));

const RUNTIME_DECORATORS = new Set(decoratorsAmong(catalog.macros.flatMap(({ names }) => names)));

/** Analyses with the runtime's decorators, and once more if the modules turn out to define others. */
export function withDecorators<Result>(
  analyse: (decorators: ReadonlySet<string>) => Result,
  modulesOf: (result: Result) => readonly Module[],
): Result {
  const first = analyse(RUNTIME_DECORATORS);
  const own = modulesOf(first)
    .filter(({ tree }) => tree.text.includes(PREFIX))
    .flatMap((module) => decoratorsAmong(factsOf(module).variables.map(({ name }) => name)));
  return own.length === 0 ? first : analyse(new Set([...RUNTIME_DECORATORS, ...own]));
}
