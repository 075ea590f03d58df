// The names that a program can use, with their docs: its own, those that its imports add, and the runtime's.
import { catalog } from '#runtime';
import type { Span, Statement } from '../../grammar/tree.js';
import type { Entry } from '../runtime-mk/catalog.js';
import { type Definition, factsOf } from '../transpile/analyse/facts.js';
import type { Program } from '../transpile/analyse/program.js';
import { pathIn, type Project } from '../transpile/analyse/projects.js';
import { type Scaffold, scaffoldsOf } from '../transpile/analyse/scaffolds.js';
import { docOf } from './docs.js';

export interface Place extends Span {
  path: string;
}

export interface Named {
  /** A pattern has its `%`. */
  name: string;
  origin: 'program' | 'import' | 'runtime';
  /** Its first line stands alone. Empty if there is none. */
  doc: string;
  /** Where it is defined or imported; nowhere for the runtime's. */
  place?: Place;
  /** For the program's own. */
  statement?: Statement;
  /** For the runtime's, and the targets that an import adds. */
  entry?: Entry;
  /** For those that an import adds. */
  scaffold?: Scaffold;
  /** For a sub-project's target: the project, and the origin that it has where it is defined. */
  below?: { project: Project; origin: Named['origin'] };
}

const DOCKERFILE = 'Dockerfile.';

/** make's own, such as `.PHONY`. */
export const isSpecial = (name: string): boolean => /^\.[A-Z_]+$/.test(name);

/** Every target that can be seen without running make, the program's first. One with several rules comes once for each. */
export function targetsOf(program: Program, scaffolds: Scaffold[] = scaffoldsOf(program).names): Named[] {
  const imported = scaffolds.flatMap((scaffold) =>
    (catalog.scaffolds[scaffold.kind] ?? []).flatMap((entry) =>
      entry.names.map((suffix) => ({
        ...fromImport(scaffold, scaffold.name + suffix),
        doc: (suffix === '' && blockDoc(scaffold)) || entry.doc,
        entry,
      })),
    ),
  );
  const own = written(program, 'targets').filter(({ name }) => !isSpecial(name));
  return [...own, ...imported, ...catalog.targets.flatMap(fromRuntime)];
}

/** A sub-project's target, as the importing program knows it under a prefix: its folder, or `projects`. */
export function fromProject(
  project: Project,
  prefix: string,
  { name, doc, place, origin, below }: Named,
): Named {
  return {
    name: `${prefix}/${name}`,
    origin: 'import',
    doc,
    below: { project, origin: below?.origin ?? origin },
    ...(place && { place: { ...place, path: pathIn(project, place.path) } }),
  };
}

/** Every variable, define, block and macro, in the same order. */
export function variablesOf(program: Program, scaffolds: Scaffold[]): Named[] {
  const imported = scaffolds.flatMap((scaffold) => {
    if (scaffold.kind === 'image') return [fromImport(scaffold, `${scaffold.name}.img`)];
    return scaffold.kind === 'code' ? [fromImport(scaffold, scaffold.name)] : [];
  });
  return [...written(program, 'variables'), ...imported, ...catalog.macros.flatMap(fromRuntime)];
}

/** Every name that `svc=` accepts. A bare name works also where the service is not imported to the root. */
export function servicesOf(scaffolds: Scaffold[]): Named[] {
  return scaffolds.flatMap((scaffold) => {
    const name = scaffold.kind === 'member' ? scaffold.declared?.service.name : scaffold.name;
    return scaffold.declared && name ? [fromImport(scaffold, name)] : [];
  });
}

/** Every name that says where a recipe runs, other than an image's: services, then image blocks and their imports. */
export function placesOf(program: Program, scaffolds: Scaffold[]): Named[] {
  const blocks = written(program, 'variables').flatMap((named) =>
    named.name.startsWith(DOCKERFILE) ? { ...named, name: named.name.slice(DOCKERFILE.length) } : [],
  );
  const images = scaffolds.flatMap((scaffold) =>
    scaffold.kind === 'image' && !blocks.some(({ name }) => name === scaffold.name)
      ? fromImport(scaffold, scaffold.name)
      : [],
  );
  return [...servicesOf(scaffolds).filter(({ name }) => !name.includes('/')), ...blocks, ...images];
}

function written({ modules }: Program, list: 'targets' | 'variables'): Named[] {
  return modules.flatMap((module) =>
    factsOf(module)[list].map(({ name, statement, start, end }: Definition) => ({
      name,
      origin: 'program',
      doc: docOf(statement, module.tree),
      place: { path: module.path, start, end },
      statement,
    })),
  );
}

/** The doc of the define or block that a code object, a script or an image is made of, or else of its import. */
function blockDoc({ name, kind, module, start }: Scaffold): string {
  if (kind !== 'code' && kind !== 'script' && kind !== 'image') return '';
  const { variables, imports } = factsOf(module);
  const sources = [
    variables.find((variable) => variable.name === name || variable.name === DOCKERFILE + name),
    imports.find((call) => call.start === start),
  ];
  return sources.map((source) => source && docOf(source.statement, module.tree)).find(Boolean) ?? '';
}

function fromImport(scaffold: Scaffold, name: string): Named {
  const { start, end } = scaffold.declared?.service ?? scaffold;
  const path = scaffold.declared?.path ?? scaffold.module.path;
  return { name, origin: 'import', doc: '', place: { path, start, end }, scaffold };
}

function fromRuntime(entry: Entry): Named[] {
  return entry.names.map((name) => ({ name, origin: 'runtime', doc: entry.doc, entry }));
}
