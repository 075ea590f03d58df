import { factsOf } from './facts.js';
import type { Program } from './program.js';

/** False only if the program surely has no `T.pre` or `T.post` target. */
export function mayHaveHooks({ modules, incomplete }: Program): boolean {
  if (incomplete) return true;
  const facts = modules.map(factsOf);
  const names = facts.flatMap(({ targets, variables }) => [...targets, ...variables]);
  return (
    names.some(({ name }) => /\.(?:pre|post)$/.test(name)) ||
    facts.some(({ imports }) =>
      imports.some(({ name, text }) => name.startsWith('mk.') || /\.(?:pre|post)\b/.test(text)),
    ) ||
    (facts.some(({ computed }) => computed) && modules.some(({ tree }) => /\b(?:pre|post)\b/.test(tree.text)))
  );
}
