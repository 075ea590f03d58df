import type { Catalog, Entry } from '../../../src/runtime-mk/catalog.js';
import type { MakeModule } from './make.js';
import { quote } from './shell.js';

const KIND = /^<(\w+)>/;

export function collectCatalog(modules: MakeModule[]): Catalog {
  const catalog: Catalog = { targets: [], macros: modules.flatMap(({ macros }) => macros), scaffolds: {} };
  const targets = modules.flatMap((module) => module.targets);
  rejectRepeats(targets);
  rejectRepeats(catalog.macros);

  for (const entry of targets) {
    const names = entry.names.filter((name) => !name.startsWith('cmk.'));
    for (const kind of new Set(names.map(kindOf))) {
      const list = kind === '' ? catalog.targets : (catalog.scaffolds[kind] ??= []);
      const own = names.filter((name) => kindOf(name) === kind);
      list.push({ ...entry, names: own.map((name) => name.replace(KIND, '')) });
    }
  }
  return catalog;
}

/**
 * The docs for `help`, as the function `catalog::print`. It writes a line for each entry: `target` or
 * `macro`, the names, and the doc's lines, with tabs between. Scaffolded names start with `<KIND>`.
 */
export function catalogFunction({ targets, macros, scaffolds }: Catalog): string {
  const line = (sort: string, { names, doc }: Entry, prefix = ''): string =>
    [sort, names.map((name) => prefix + name).join(' '), ...doc.split('\n')].join('\t');
  const lines = [
    ...targets.map((entry) => line('target', entry)),
    ...Object.entries(scaffolds).flatMap(([kind, all]) =>
      all.map((entry) => line('target', entry, `<${kind}>`)),
    ),
    ...macros.map((entry) => line('macro', entry)),
  ];
  return `catalog::print() {\n  printf '%s\\n' ${quote(lines.join('\n'))}\n}\n`;
}

const kindOf = (name: string): string => KIND.exec(name)?.[1] ?? '';

function rejectRepeats(entries: Entry[]): void {
  const names = entries.flatMap((entry) => entry.names);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`${repeated} is declared twice`);
}
