import { posix } from 'node:path';
import type { Program } from '../transpile/analyse/program.js';
import type { Project } from '../transpile/analyse/projects.js';
import { type Scaffolds, scaffoldsOf } from '../transpile/analyse/scaffolds.js';
import { hiddenIn } from './hidden.js';
import { Patterns } from './patterns.js';
import { fromProject, type Named, placesOf, servicesOf, targetsOf, variablesOf } from './symbols.js';

/** Where make or the shell may put other text. */
export const NOT_LITERAL = /[$%*?[{~=\\'"`]/;
/** A pattern of the runtime's or of an import's ends in `/%`, and has no more slashes than `STEM/SERVICE.logs/%`. */
const HEADS = [/^[^/]+\/[^/]+\//, /^[^/]+\//];
const EACH_PROJECT = 'projects';

/** Looks names up in a program, and knows where a name that is not found may still be defined. */
export class Scope {
  readonly targets: Map<string, Named[]>;
  readonly variables: Map<string, Named[]>;
  readonly services: Map<string, Named[]>;
  readonly places: Map<string, Named[]>;
  readonly scaffolds: Scaffolds;
  /** Each sub-project's own scope, whose paths are relative to its folder. */
  readonly projects: Map<Project, Scope>;
  private readonly hidesAnything: boolean;
  private readonly written: Patterns;
  private readonly makeable: Patterns;
  private readonly phony: Patterns;
  private readonly hiddenVariables: Patterns;

  constructor(readonly program: Program) {
    this.scaffolds = scaffoldsOf(program);
    const targets = targetsOf(program, this.scaffolds.names);
    this.projects = new Map(program.projects.map((project) => [project, new Scope(project.program)]));
    this.targets = byName([...targets, ...this.targetsBelow(targets)]);
    this.variables = byName(variablesOf(program, this.scaffolds.names));
    this.services = byName(servicesOf(this.scaffolds.names));
    this.places = byName(placesOf(program, this.scaffolds.names));

    const hidden = hiddenIn(program);
    const written = targets.flatMap(({ name, origin }) => (origin === 'program' ? [name] : []));
    this.hidesAnything = hidden.anything;
    // The runtime's targets get past a rule that matches anything.
    this.written = new Patterns(written.filter((name) => name !== '%'));
    this.makeable = new Patterns([
      ...written,
      ...hidden.targets,
      ...hidden.phony.filter((name) => !name.includes('%')),
    ]);
    this.phony = new Patterns(hidden.phony);
    this.hiddenVariables = new Patterns(hidden.variables);
  }

  /** The rules or the entries of the runtime that serve a name. The program's own win. */
  target(name: string): Named[] {
    const patterns = HEADS.map((head) => `${head.exec(name)?.[0] ?? '/'}%`);
    const key = [name, this.written.match(name) ?? '', ...patterns].find((key) => this.targets.has(key));
    const found = this.targets.get(key ?? '') ?? [];
    if (found[0]?.origin === 'program') return found;
    const below = this.leadsTo(name).flatMap(({ project, scope, prefix, rest }) =>
      scope.target(rest).map((named) => fromProject(project, prefix, named)),
    );
    return below.length > 0 ? below : found;
  }

  /** What the sub-projects define or import, unless a rule of the program's has the name. */
  private targetsBelow(own: Named[]): Named[] {
    const taken = new Set(own.flatMap(({ name, origin }) => (origin === 'program' ? name : [])));
    return [...this.projects]
      .flatMap(([project, scope]) =>
        [...scope.targets.values()]
          .flat()
          .filter(({ name, origin }) => origin !== 'runtime' && name !== '%')
          .flatMap((named) =>
            [project.name, EACH_PROJECT].map((prefix) => fromProject(project, prefix, named)),
          ),
      )
      .filter(({ name }) => !taken.has(name));
  }

  /** The sub-projects in which a name may be a target. */
  private leadsTo(name: string): { project: Project; scope: Scope; prefix: string; rest: string }[] {
    return [...this.projects].flatMap(([project, scope]) => {
      const prefix = [project.name, EACH_PROJECT].find((prefix) => name.startsWith(`${prefix}/`));
      return prefix ? { project, scope, prefix, rest: name.slice(prefix.length + 1) } : [];
    });
  }

  /** Whether make might accept this goal, with no help from the runtime or an import. */
  mayBeMade(name: string): boolean {
    if (this.hidesAnything) return true;
    if (this.leadsTo(name).some(({ scope, rest }) => scope.hidesImports || scope.mayBeMade(rest)))
      return true;
    const open = name.search(NOT_LITERAL);
    if (open < 0) return this.makeable.match(posix.normalize(name)) !== undefined || this.onDisk(name);
    const folder = name.slice(0, name.lastIndexOf('/', open) + 1);
    if (!folder || this.makeable.mayMatchIn(folder) || this.onDisk(folder)) return true;
    return this.scaffolds.names.some((scaffold) => scaffold.name.startsWith(folder));
  }

  get hidesImports(): boolean {
    return this.hidesAnything || this.scaffolds.incomplete;
  }

  mayBeSet(variable: string): boolean {
    return (
      this.hidesAnything || this.variables.has(variable) || this.hiddenVariables.match(variable) !== undefined
    );
  }

  mayBePhony(target: string): boolean {
    return this.hidesAnything || this.phony.match(target) !== undefined;
  }

  /** The path of a file that lies beside the program. */
  beside(path: string): string {
    return posix.isAbsolute(path)
      ? path
      : posix.join(posix.dirname(this.program.modules[0]?.path ?? ''), path);
  }

  /** A program is run from the working directory, or from its own folder. */
  onDisk(path: string): boolean {
    return this.program.files.exists(path) || this.program.files.exists(this.beside(path));
  }
}

function byName(list: Named[]): Map<string, Named[]> {
  const groups = new Map<string, Named[]>();
  for (const named of list) {
    const group = groups.get(named.name);
    if (group) group.push(named);
    else groups.set(named.name, [named]);
  }
  return groups;
}
