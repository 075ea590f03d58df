import type { Mention } from './mentions/mention.js';
import type { Scope } from './scope.js';
import type { Named } from './symbols.js';

/** The names that could stand in a mention's place, as they would be written there. */
export function candidates({ kind, macro }: Pick<Mention, 'kind' | 'macro'>, scope: Scope): Named[] {
  const firsts = (groups: Map<string, Named[]>): Named[] =>
    [...groups.values()].flatMap((group) => group.slice(0, 1));
  const under = (prefix: string): Named[] =>
    firsts(scope.variables).flatMap((named) =>
      named.name.startsWith(prefix) ? [{ ...named, name: named.name.slice(prefix.length) }] : [],
    );

  switch (kind) {
    case 'target':
    case 'twin':
      return firsts(scope.targets);
    case 'service':
      return firsts(scope.services);
    case 'place':
      return firsts(scope.places);
    case 'container':
      return firsts(scope.targets).flatMap((named) =>
        named.scaffold && named.name.endsWith('.dispatch/%') ? [{ ...named, name: named.scaffold.name }] : [],
      );
    case 'dockerfile':
      return under('Dockerfile.');
    case 'decorator':
      return under('bind.');
    case 'define':
      return firsts(scope.variables).filter(({ origin }) => origin === 'program');
    case 'macro':
    case 'variable':
      return firsts(scope.variables);
    case 'keyword':
      return macro?.signature.keywords.map(({ name }) => ({ name, origin: 'runtime', doc: '' })) ?? [];
  }
}
