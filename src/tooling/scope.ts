import { posix } from 'node:path';
import type { Program } from '../transpile/analyse/program.js';
import { type Scaffolds, scaffoldsOf } from '../transpile/analyse/scaffolds.js';
import { hiddenIn } from './hidden.js';
import { Patterns } from './patterns.js';
import { type Named, placesOf, servicesOf, targetsOf, variablesOf } from './symbols.js';

/** Where make or the shell may put other text. */
export const NOT_LITERAL = /[$%*?[{~=\\'"`]/;
/** A pattern of the runtime's or of an import's ends in `/%`, and has no more slashes than `STEM/SERVICE.logs/%`. */
const HEADS = [/^[^/]+\/[^/]+\//, /^[^/]+\//];

/** Looks names up in a program, and knows where a name that is not found may still be defined. */
export class Scope {
  readonly targets: Map<string, Named[]>;
  readonly variables: Map<string, Named[]>;
  readonly services: Map<string, Named[]>;
  readonly places: Map<string, Named[]>;
  readonly scaffolds: Scaffolds;
  private readonly hidesAnything: boolean;
  private readonly written: Patterns;
  private readonly makeable: Patterns;
  private readonly phony: Patterns;
  private readonly hiddenVariables: Patterns;

  constructor(readonly program: Program) {
    this.scaffolds = scaffoldsOf(program);
    const targets = targetsOf(program, this.scaffolds.names);
    this.targets = byName(targets);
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
    return this.targets.get(key ?? '') ?? [];
  }

  /** Whether make might accept this goal, with no help from the runtime or an import. */
  mayBeMade(name: string): boolean {
    if (this.hidesAnything) return true;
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
