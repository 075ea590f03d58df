// The rules whose targets are variables, as in `$(BIN): main.o`, where the text tells their values.
import { words } from '../../transpile/analyse/words.js';
import type { Program } from '../../transpile/analyse/program.js';
import type { Named } from '../symbols.js';

const cache = new WeakMap<Program, Map<string, Named[]>>();

export function computedTargets(program: Program): Map<string, Named[]> {
  const known = cache.get(program);
  if (known) return known;
  const targets = new Map<string, Named[]>();
  for (const statement of program.modules.flatMap(({ tree }) => tree.statements)) {
    const names = (statement.kind === 'rule' ? words(statement.targets) : []).flatMap(({ literal, parts }) =>
      literal ? [] : (program.constants.expand(parts)?.match(/\S+/g) ?? []),
    );
    for (const name of names)
      targets.set(name, [...(targets.get(name) ?? []), { name, origin: 'program', doc: '', statement }]);
  }
  cache.set(program, targets);
  return targets;
}
