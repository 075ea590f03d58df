import type { Span } from '../../../grammar/tree.js';
import { failed } from '../reader.js';
import { type Compose, readCompose, type Service } from './compose.js';
import { type ComposeImport, readComposeImport } from './compose-import.js';
import { type Facts, factsOf } from './facts.js';
import { readArguments } from './macro-call.js';
import type { Module } from './module.js';
import type { Program } from './program.js';

/** A name that an import adds. The runtime's catalog lists the suffixes that each kind gets. */
export interface Scaffold extends Span {
  name: string;
  kind: 'service' | 'member' | 'stack' | 'image' | 'code' | 'script';
  module: Module;
  /** For a service: its entry, and the compose file in which that has its offsets. */
  declared?: { service: Service; path: string };
}

export interface Scaffolds {
  names: Scaffold[];
  /** Whether an import may add names that are not listed. */
  incomplete: boolean;
}

const SCRIPT_IMPORTS = new Set(['compose.import.script', 'docker.import.script', 'polyglot.import.file']);
const WITHOUT_SCAFFOLD = new Set(['dotenv.import', 'project.import']);

type Import = Facts['imports'][number];

interface Source {
  compose: Compose;
  path: string;
}

/** What the program's imports add. Reads the compose files that it imports. */
export function scaffoldsOf(program: Program): Scaffolds {
  const found: Scaffolds = { names: [], incomplete: false };
  const defines = new Map(
    program.modules.flatMap((module) =>
      factsOf(module).variables.map(({ name, statement }) => [name, { statement, path: module.path }]),
    ),
  );

  /** With `undefined` for one that cannot be read. */
  const sourcesOf = (
    module: Module,
    { statement }: Import,
    { def, paths }: ComposeImport,
  ): (Source | undefined)[] => {
    const own = statement.kind === 'block' && module.compose.get(statement);
    if (own) return [{ compose: own, path: module.path }];
    if (paths.length > 0) return paths.map((path) => readSource(path, program));
    const define = defines.get(def ?? '');
    if (define?.statement.kind !== 'define' && define?.statement.kind !== 'block') return [undefined];
    const { text, start } = define.statement.body;
    return [{ compose: readCompose(text, start), path: define.path }];
  };

  for (const module of program.modules) {
    for (const call of factsOf(module).imports) {
      const add = (
        kind: Scaffold['kind'],
        name: string | undefined,
        declared?: Scaffold['declared'],
      ): void => {
        if (name && !name.includes('$'))
          found.names.push({
            name,
            kind,
            module,
            start: call.start,
            end: call.end,
            ...(declared && { declared }),
          });
        else found.incomplete = true;
      };
      const { keywords } = readArguments(call.text);
      const [def, namespace] = [keywords.get('def'), keywords.get('namespace')];
      const stack = readComposeImport(call, program.files);

      if (stack) {
        const { stem, namespace: space, toRoot } = stack;
        const prefixes = new Set([...(toRoot ? [''] : []), `${stem}/`, `${space}/`, `${space}.`]);
        for (const name of new Set([stem, space])) add('stack', name);
        for (const source of sourcesOf(module, call, stack)) {
          const { compose, path = '' } = source ?? {};
          found.incomplete ||= !compose?.complete;
          for (const service of compose?.services ?? []) {
            for (const prefix of prefixes) add('service', prefix + service.name, { service, path });
            add('member', `${space}/${service.name}`, { service, path });
          }
        }
      } else if (SCRIPT_IMPORTS.has(call.name)) add('script', namespace ?? def);
      else if (call.name.startsWith('docker.import'))
        add('image', namespace ?? def?.replace(/^Dockerfile\./, ''));
      else if (call.name.startsWith('polyglot.__import__.')) add('code', call.text.split(',')[0]?.trim());
      else if (call.name === 'compose.import.code' || call.name === 'polyglot.import')
        add('code', namespace ?? def);
      else if (call.name === 'polyglots.import')
        for (const name of matching(defines.keys(), keywords.get('pattern'))) add('code', name);
      else if (!WITHOUT_SCAFFOLD.has(call.name)) found.incomplete = true;
    }
  }
  return found;
}

function readSource(path: string, { files }: Program): Source | undefined {
  const source = path.includes('$') ? undefined : files.text(path);
  return !source || failed(source) ? undefined : { compose: readCompose(source.text), path };
}

function matching(names: Iterable<string>, pattern = ''): (string | undefined)[] {
  try {
    const ending = new RegExp(`(?:${pattern.replaceAll('$$', '$')})$`);
    return [...names].filter((name) => ending.test(name));
  } catch {
    return [undefined];
  }
}
