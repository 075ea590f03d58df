// The programs that `project.import` names. Each is read as it runs: from its own folder.
import { posix } from 'node:path';
import { nesting } from '../../../grammar/recipes.js';
import type { Node, Span } from '../../../grammar/tree.js';
import { walk } from '../../../grammar/walk.js';
import { type Diagnostic, locate } from '../diagnostic.js';
import type { Reader } from '../reader.js';
import type { Files } from './files.js';
import { macroCall } from './macro-call.js';
import type { Module } from './module.js';
import type { Program } from './program.js';

export const PROJECT_FILE = 'main.cmk';
const MAX_DEPTH = 8;
const PLAIN_FOLDER = /^[^\s:;=%$#*?[\]()\\'"|&+]+$/;
const CALL_HEAD = /^call\s+project\.import\s*,?/;

export interface Project {
  /** What its targets start with, before the slash. */
  name: string;
  /** Where it was found, as a path of the importing program's. */
  folder: string;
  /** Its paths are relative to that folder. */
  program: Program;
}

/** One folder that a program names. */
interface Request extends Span {
  name: string;
  module: Module;
  conditional: boolean;
}

/** Reads the sub-projects into the program. `chain` has the folders from the top program down to this one. */
export function addProjects(
  program: Program,
  chain: readonly string[],
  load: (reader: Reader, chain: readonly string[]) => Program,
): void {
  const { files } = program;
  for (const { name, module, conditional, start, end } of requestsOf(program)) {
    if (program.projects.some((project) => project.name === name)) continue;
    const refuse = (message: string): void =>
      void program.diagnostics.push(...locate(module.path, module.tree.text, [{ start, end, message }]));
    const places = [name, posix.join(posix.dirname(program.modules[0]?.path ?? ''), name)];
    const folder = places.find((place) => !files.absent(posix.join(place, PROJECT_FILE)));
    const path = posix.join(chain.at(-1) ?? '.', folder ?? name);

    if (!PLAIN_FOLDER.test(name)) refuse(`cannot import '${name}': a target's name cannot start with that`);
    else if (folder === undefined) {
      if (conditional) program.incomplete = true;
      else refuse(`cannot import ${name}: there is no ${name}/${PROJECT_FILE}`);
    } else if (chain.includes(path)) refuse(`import cycle: ${[...chain, path].join(' -> ')}`);
    else if (chain.length > MAX_DEPTH) refuse(`projects are nested deeper than the limit of ${MAX_DEPTH}`);
    else {
      const inner = load(readerIn(folder, files), [...chain, path]);
      const project = { name, folder, program: inner };
      program.projects.push(project);
      program.diagnostics.push(...inner.diagnostics.map((diagnostic) => fromOutside(project, diagnostic)));
    }
  }
}

/** A sub-project's path, as the importing program would write it. */
export function pathIn({ folder }: Project, path: string): string {
  return posix.isAbsolute(path) ? path : posix.join(folder, path);
}

export function fromOutside<Found extends Pick<Diagnostic, 'file'>>(project: Project, found: Found): Found {
  return { ...found, file: pathIn(project, found.file) };
}

/** Goes through the importing program's files, whose result depends on all that is read here. */
function readerIn(folder: string, files: Files): Reader {
  const outer = (path: string): string => (posix.isAbsolute(path) ? path : posix.join(folder, path));
  return { read: (path) => files.bytes(outer(path)), list: (path) => files.list(outer(path)) };
}

function requestsOf(program: Program): Request[] {
  const requests: Request[] = [];
  for (const module of program.modules.filter(({ tree }) => tree.text.includes('project.import'))) {
    let depth = 0;
    const visit = (node: Node): void => {
      if (!('open' in node) || !macroCall(node, (name) => name === 'project.import')) return;
      const text = program.constants.expand(node.parts)?.replace(CALL_HEAD, '');
      program.incomplete ||= text === undefined;
      for (const word of text?.match(/[^\s,]+/g) ?? []) {
        const name = word.replace(/\/$/, '').replace(/^\.\//, '');
        requests.push({ name, module, conditional: depth > 0, start: node.start, end: node.end });
      }
    };
    for (const statement of module.tree.statements) {
      if (statement.kind === 'conditional') depth += nesting(statement);
      else if (statement.kind === 'expansion') walk(statement.parts, visit);
    }
  }
  return requests;
}
